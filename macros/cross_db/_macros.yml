version: 2

macros:
  - name: first_code
    description: SQL for the code of a text's first character.
  - name: without_outer_spaces
    description: SQL that trims plain spaces, and nothing else.
  - name: caseless
    description: SQL for text that compares regardless of case, alike on every engine.
  - name: default__lower_case
    description: Lower-cases text, accented letters included. The portable form.
  - name: postgres__lower_case
    description: Lower-cases text, accented letters included. For Postgres.
  - name: bytewise
    description: SQL for text that sorts by code point.
  - name: default__bytewise
    description: The portable form of `bytewise`.
  - name: postgres__bytewise
    description: "`bytewise` on Postgres."
  - name: uncollated
    description: SQL for text without the collation of the column that it came from.
  - name: columns_of
    description: What each of a table's columns holds.
  - name: default__column_types
    description: The names and types of a query's columns. The portable form.
  - name: duckdb__column_types
    description: The names and types of a query's columns. For DuckDB.
  - name: spark__column_types
    description: The names and types of a query's columns. For Spark and Databricks.
  - name: column_names
    description: A table's columns, in lower case.
  - name: iso_weekday
    description: SQL for a date's day of the week, from 1 for Monday.
  - name: default__iso_weekday
    description: The standard form.
  - name: spark__iso_weekday
    description: Spark's name for it.
  - name: bigquery__iso_weekday
    description: "`iso_weekday` on BigQuery."
  - name: snowflake__iso_weekday
    description: "`iso_weekday` on Snowflake."
  - name: add_months
    description: SQL for a date some months later.
  - name: default__add_months
    description: The portable form of `add_months`.
  - name: bigquery__add_months
    description: "`add_months` on BigQuery."
  - name: snowflake__add_months
    description: "`add_months` on Snowflake."
  - name: add_days
    description: SQL for a date some days later.
  - name: make_date
    description: SQL for a date, from its year, month and day.
  - name: date_in_zone
    description: SQL for the date of a moment in a zone.
  - name: default__date_in_zone
    description: With `at time zone`.
  - name: spark__date_in_zone
    description: From the session's zone.
  - name: bigquery__date_in_zone
    description: "`date_in_zone` on BigQuery."
  - name: snowflake__date_in_zone
    description: "`date_in_zone` on Snowflake."
  - name: zoned_timestamp
    description: SQL for text with an offset as a moment in time.
  - name: default__zoned_timestamp
    description: The standard type.
  - name: spark__zoned_timestamp
    description: Spark's name for it.
  - name: bigquery__zoned_timestamp
    description: "`zoned_timestamp` on BigQuery."
  - name: snowflake__zoned_timestamp
    description: "`zoned_timestamp` on Snowflake."
  - name: with_full_offset
    description: SQL that writes a time's offset with its minutes and a colon.
  - name: exact
    description: A decimal number as SQL that no engine reads as a float.
  - name: size_of
    description: The digits and decimal places of a type.
  - name: rounded
    description: SQL that rounds a number to one of our types.
  - name: in_words
    description: SQL for a quantity as text, to a tenth.
  - name: decimal_text
    description: SQL for a number as text, with its trailing zeros.
  - name: default__decimal_text
    description: The portable form of `decimal_text`.
  - name: duckdb__decimal_text
    description: "`decimal_text` on DuckDB."
  - name: bigquery__decimal_text
    description: "`decimal_text` on BigQuery."
  - name: ticks
    description: SQL for an amount as a whole number of ten-thousandths.
  - name: listed
    description: SQL that joins a group's distinct texts in order.
  - name: default__listed
    description: With `string_agg`.
  - name: spark__listed
    description: Through a sorted array.
  - name: snowflake__listed
    description: "`listed` on Snowflake."
  - name: in_order
    description: An aggregate that joins texts in the order of a number.
  - name: default__in_order
    description: The portable form of `in_order`.
  - name: spark__in_order
    description: "`in_order` on Spark."
  - name: snowflake__in_order
    description: "`in_order` on Snowflake."
  - name: joined_hashes
    description: SQL that joins a group's hashes in order.
  - name: default__joined_hashes
    description: With `string_agg`.
  - name: spark__joined_hashes
    description: Through a sorted array.
  - name: snowflake__joined_hashes
    description: With `listagg`.
  - name: literal
    description: Text as a SQL string literal.
  - name: literal_rows
    description: A select of the given rows, or of none.
  - name: default__literal_rows
    description: The portable form of `literal_rows`.
  - name: bigquery__literal_rows
    description: "`literal_rows` on BigQuery."
  - name: one_form
    description: SQL for text in one Unicode form and width.
  - name: default__one_form
    description: Leaves text as it is.
  - name: duckdb__one_form
    description: Folds widths, then composes accents.
  - name: character_widths
    description: The full-width and half-width characters, with their usual forms.
  - name: query_rows
    description: A query's rows, as mappings with lower-case keys.
  - name: quoted
    description: A user's column name as a quoted identifier.
  - name: pattern_literal
    description: A regular expression as a SQL literal.
  - name: replace_all
    description: SQL that replaces every match of a regular expression.
  - name: matches
    description: SQL for whether text holds a match of a regular expression.
  - name: default__matches
    description: The portable form of `matches`.
  - name: duckdb__matches
    description: "`matches` on DuckDB."
  - name: bigquery__matches
    description: "`matches` on BigQuery."
  - name: snowflake__matches
    description: "`matches` on Snowflake."
  - name: row_hash
    description: SQL for a number that fingerprints a row, and can be summed over a table.
  - name: default__from_hex
    description: Reads hexadecimal digits as a whole number. The portable form.
  - name: duckdb__from_hex
    description: Reads hexadecimal digits as a whole number. For DuckDB.
  - name: postgres__from_hex
    description: Reads hexadecimal digits as a whole number. For Postgres.
  - name: bigquery__from_hex
    description: Reads hexadecimal digits as a whole number. For BigQuery.
  - name: snowflake__from_hex
    description: Reads hexadecimal digits as a whole number. For Snowflake.
  - name: md5
    description: SQL for a text's MD5, in hexadecimal.
  - name: refresh_statistics
    description: SQL that updates the planner's statistics on a table, where the engine needs it.
  - name: default__refresh_statistics
    description: The portable form of `refresh_statistics`.
  - name: postgres__refresh_statistics
    description: "`refresh_statistics` on Postgres."
  - name: keyed_by_run
    description: The model config that lets a query read one run without the others.
  - name: default__keyed_by_run
    description: The portable form of `keyed_by_run`.
  - name: postgres__keyed_by_run
    description: "`keyed_by_run` on Postgres."
  - name: spark__keyed_by_run
    description: "`keyed_by_run` on Spark."
  - name: bigquery__keyed_by_run
    description: "`keyed_by_run` on BigQuery."
  - name: snowflake__keyed_by_run
    description: "`keyed_by_run` on Snowflake."
  - name: commit_statement
    description: Runs one statement and commits it.
  - name: is_plain_parquet
    description: Whether a table is one of Spark's that has no delete or update.
  - name: delete_run
    description: SQL that removes one run from a history table.
  - name: update_run
    description: Sets columns in some of a run's rows.
  - name: stored_text
    description: SQL for a stored value as text that is alike on every engine.
  - name: default__microseconds
    description: A timestamp as the microseconds since 1970.
  - name: duckdb__microseconds
    description: "`microseconds` on DuckDB."
  - name: postgres__microseconds
    description: "`microseconds` on Postgres."
  - name: snowflake__microseconds
    description: "`microseconds` on Snowflake."
  - name: require_supported_platform
    description: Stops on an engine that is not supported, or where a setting needs Python models that cannot run.
  - name: is_dbt_1
    description: Whether this is dbt 1, which alone runs the Python models.
  - name: try_decimal
    description: SQL for a value as a decimal, or null if it is not one or does not fit.
  - name: default__try_decimal
    description: The portable form of `try_decimal`.
  - name: postgres__try_decimal
    description: "`try_decimal` on Postgres."
  - name: bigquery__try_decimal
    description: "`try_decimal` on BigQuery."
  - name: snowflake__try_decimal
    description: "`try_decimal` on Snowflake."
  - name: try_iso_date
    description: SQL for YYYY-MM-DD text as a date, or null if there is no such day.
  - name: default__try_iso_date
    description: The portable form of `try_iso_date`.
  - name: postgres__try_iso_date
    description: "`try_iso_date` on Postgres."
  - name: snowflake__try_iso_date
    description: "`try_iso_date` on Snowflake."
  - name: checked_digits
    description: SQL that reads digits as a whole number.
  - name: standard_types
    description: The SQL type of each kind of column, before any engine has its say.
  - name: types
    description: The SQL types that the project uses, by role.
  - name: default__own_types
    description: The types that an engine spells in its own way. The portable form.
  - name: duckdb__own_types
    description: The types that an engine spells in its own way. For DuckDB.
  - name: spark__own_types
    description: The types that an engine spells in its own way. For Spark.
  - name: bigquery__own_types
    description: The types that differ on BigQuery.
  - name: utc_now
    description: The present time in UTC, as a SQL literal.
  - name: whole_quotient
    description: SQL for exact division of whole numbers, rounded down.
  - name: default__whole_quotient
    description: The portable form of `whole_quotient`.
  - name: duckdb__whole_quotient
    description: "`whole_quotient` on DuckDB."
  - name: snowflake__whole_quotient
    description: "`whole_quotient` on Snowflake."
  - name: scaled
    description: An amount times one number and over another, exactly, rounded to four places.
