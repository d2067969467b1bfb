{{- config(enabled=abcd.is_enabled()) -}}

-- The item list's unused cells that may hold a currency, a price's quantity or a lead time.
{{ abcd.unread_cells('items', ref('stg_abcd__items'), abcd.settings()) }}
