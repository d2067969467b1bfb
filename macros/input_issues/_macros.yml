version: 2

macros:
  - name: reading_issues
    description: Queries for inputs that cannot be read, assumptions made in reading, and unknown settings.
  - name: column_issues
    description: Queries for columns that the settings need and the inputs lack.
  - name: mapping_issues
    description: Queries for entries of `abcd_columns` that match nothing.
  - name: issue
    description: The select list of one kind of issue.
  - name: stated_issue
    description: A query for an issue that is known before any row is read.
  - name: item_issues
    description: Queries for problems with single items.
  - name: conflicting_descriptions
    description: A query for items that the input describes in more than one way.
  - name: override_issues
    description: Queries for unknown, conflicting or idle overrides.
  - name: portfolio_issues
    description: Queries for problems with the portfolio as a whole.
  - name: drop_issues
    description: Queries for a sudden fall in value or items since the last run.
  - name: row_issues
    description: A query for one issue on each rejected row of an input.
  - name: stop_on_input_errors
    description: Prints the first issues of each kind, and stops the build if any is an error.
  - name: ignored_column_issues
    description: Queries for ignored columns that would have changed the result.
  - name: fill_down_hint
    description: SQL for the sentence that names `abcd_fill_down`.
  - name: currency_issues
    description: Queries for amounts in more than one currency.
  - name: filter_issues
    description: Queries for values of `abcd_filter` that no row has.
  - name: issue_lines
    description: The first issues of one kind, as lines for the console.
