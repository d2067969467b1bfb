version: 2

macros:
  - name: keep_history
    description: Configures a model as append-only, and refuses any config that would erase it.
  - name: append_once
    description: A query's rows under the run's id, unless the table has them already.
  - name: is_written
    description: Whether the model being built already holds this run.
  - name: prune_runs
    description: "Deletes superseded and unpublished runs from the history tables when given `confirm: true`, and otherwise lists them."
  - name: find_table
    description: The existing table of one of our models, even if today's settings turn the model off.
  - name: publications
    description: The `abcd__runs` table, or none before the first publication.
  - name: is_published
    description: Whether `abcd__runs` lists the run.
  - name: previous_run_id
    description: SQL for the run that holds are read from.
  - name: refuse_partial_build
    description: Stops a model that was selected without the parents it needs.
  - name: require_rows
    description: Stops unless a parent has this run's rows, or rightly has none.
  - name: require_tests
    description: Runs the gating tests that this dbt command skips, and stops if one fails.
  - name: require_passes
    description: Stops unless the given passes have been built for this run.
  - name: materialization_abcd_reusable_table_duckdb
    description: A table that is not built again while its SQL and its parents' rows are unchanged.
  - name: signature_of_build
    description: A hash of a model's SQL and of its parents' rows.
  - name: stored_signature
    description: The signature that a reusable table was last built from.
  - name: is_building
    description: Whether dbt is writing real rows, as against parsing, compiling, testing or building empty.
  - name: has_rows
    description: Whether a query returns any row.
  - name: staged_run
    description: The run being built. Stops if the portfolio or the settings have changed since it was staged.
  - name: staged_portfolio
    description: SQL for the portfolio that the run was staged from.
  - name: valued_rows
    description: SQL for the staged portfolio's rows with a positive value.
  - name: rows_of_run
    description: SQL for one run's rows in a history table.
