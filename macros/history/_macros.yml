version: 2

macros:
  - name: keep_history
    description: Configures a model as append-only, and refuses any config that would erase it.
  - name: unwritten_run
    description: The step that gives a history model its run, unless the table has its rows already.
  - name: prune_runs
    description: >
      Deletes superseded and unpublished runs from the history tables when given `confirm: true`, and otherwise
      lists them.
  - name: own_table
    description: This target's own table of a model, never a deferred or cloned one.
  - name: is_own
    description: Whether a ref leads to this target's own table.
  - name: earlier_publications
    description: SQL for this target's publications so far.
  - name: logged_columns
    description: What the log keeps of a publication.
  - name: unlogged_publications
    description: SQL for the publications that the log lacks.
  - name: log_publication
    description: Copies a new publication to the log.
  - name: current_cycle
    description: The first day of the current run's cycle.
  - name: refuse_partial_build
    description: Stops a model that was selected without the parents it needs.
  - name: has_run
    description: Whether a table exists and has this run's rows.
  - name: require_rows
    description: Stops unless a table has this run's rows, or should have none.
  - name: require_passes
    description: Stops unless the given passes have been built for this run.
  - name: require_stock_cycle
    description: Stops unless the sales were staged for the current run's cycle.
  - name: materialization_abcd_reusable_table_duckdb
    description: A table that is not built again while its SQL and its parents' rows are unchanged.
  - name: signature_of_build
    description: A hash of a model's SQL and of its parents' rows.
  - name: stored_signature
    description: The signature that a reusable table was last built from.
  - name: is_dry_run
    description: Whether dbt is building empty, or from a sample.
  - name: is_building
    description: Whether dbt is writing real rows, as against parsing, compiling, testing or building empty.
  - name: has_rows
    description: Whether a query returns any row.
  - name: staged_run
    description: The run being built. Stops if the portfolio or the settings have changed since it was staged.
  - name: from_portfolio
    description: The from and where of a query on this run's portfolio.
  - name: rows_of_run
    description: SQL for one run's rows in a history table.
  - name: stamp
    description: >
      What a staged table is made from. It stops if its parents disagree with each other or with the settings.
  - name: settings_stamp
    description: Hashes of the settings for staging and for the method.
  - name: stamps_of
    description: The stamps of staged tables.
  - name: stamp_column
    description: The `staged_from` column.
  - name: select_with_stamp
    description: The last select of a staged model that may have no rows.
  - name: require_whole_history
    description: Stops unless every publication is still listed and still has its rows.
  - name: rows_due
    description: The history tables in which every published run has rows.
  - name: refuse_broken_history
    description: Stops, and says what to move or restore.
