version: 2

macros:
  - name: doubted_totals
    description: The rules on lines that look like totals and do not add up.
  - name: total_remedy
    description: What to do about a line that may be a total.
  - name: label_rules
    description: The rules on currencies, filters and repeated rows.
  - name: receipt
    description: The whole of a receipt model.
  - name: receipt_columns
    description: The columns of a receipt.
  - name: ignored_columns_in_words
    description: A source's ignored columns with their reasons, as text.
  - name: rejected_rows
    description: The rules that name each row which was left out as a total or as unreadable.
  - name: total_lines
    description: The steps that judge which summed lines are totals.
  - name: valued_rows
    description: The steps that type the rows of the forecasts or the sales, and give each its month and amounts.
  - name: tidied_keys
    description: The tidied id, location and file of a summed row.
  - name: summed_row_left_out_as
    description: Why a summed row takes no part, or null.
  - name: without_totals
    description: The whole of a view that gives each summed row its final role.
