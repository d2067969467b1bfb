version: 2

macros:
  - name: digest_steps
    description: The steps that take digests of rows.
  - name: covered_rows
    description: The condition on the rows that a publication's digest covers.
  - name: part_of
    description: One table's rows of a publication, as `digest_steps` takes them.
  - name: changed_tables
    description: The tables that no longer match their digests.
  - name: keep_history
    description: Configures a model as append-only, and refuses any config that would erase it.
  - name: unwritten_run
    description: The step that gives a history model its run, unless the table has its rows already.
  - name: materialization_abcd_kept_view_postgres
    description: A view that is replaced in place, so that the views on it are never dropped.
  - name: materialization_abcd_reusable_table_duckdb
    description: A table that is not built again while its SQL and its parents' rows are unchanged.
  - name: build_in_place
    description: The body of the materializations that replace a relation in place.
  - name: signature_of_build
    description: A hash of a model's SQL and of its parents' rows.
  - name: stored_signature
    description: The signature that a reusable table was last built from.
  - name: own_table
    description: This target's own table of a model, never a deferred or cloned one.
  - name: readable_table
    description: The table that a ref would read, found without making an edge.
  - name: node_of
    description: A model's node in the graph.
  - name: is_own
    description: Whether a ref leads to this target's own table.
  - name: require_all_parts
    description: Stops unless a ref names its database, schema and table.
  - name: prune_runs
    description: "Deletes superseded and unpublished runs from the history tables when given `confirm: true`, and otherwise lists them."
  - name: publication_log
    description: This target's log of publications, if it has one.
  - name: earlier_publications
    description: SQL for this target's publications so far.
  - name: log_columns
    description: The log's columns and their types.
  - name: unlogged_publications
    description: SQL for the publications that the log lacks.
  - name: log_publication
    description: Copies a new publication to the log.
  - name: current_run
    description: The current run's id and cycle.
  - name: history_tables
    description: This target's tables that hold runs.
  - name: remove_run
    description: Records that a run is pruned, and deletes its rows.
  - name: log_pruning
    description: Adds the row of the log that records a pruning.
  - name: refuse_partial_build
    description: Stops a model that was selected without the parents it needs.
  - name: has_run
    description: Whether a table exists and has this run's rows.
  - name: require_rows
    description: Stops unless a table has this run's rows, or should have none.
  - name: require_passes
    description: Stops unless the given passes have been built for this run.
  - name: plans_of_current_run
    description: SQL for the ids of the plans that have given the current run.
  - name: require_stock_cycle
    description: Stops unless the sales and the plan were staged for the current run.
  - name: seal_earlier_publications
    description: Seals what versions 1.0 and 1.1 published.
  - name: seal_publications
    description: Seals the given rows of the log, and their publications, in order.
  - name: add_columns_of_format_3
    description: Adds the columns that an earlier version's `abcd__runs` lacks.
  - name: tables_of_run
    description: The history tables that hold a run's rows.
  - name: sealed_columns
    description: The columns that a new digest covers.
  - name: sealed_types
    description: The types of the history columns that need care to become text.
  - name: seal_of
    description: A seal, from the one before it and a publication's digests.
  - name: seal_values
    description: A seal's columns, for rows that are sealed outside a model.
  - name: publication_rows
    description: Rows of `abcd__runs` or of the log.
  - name: seal_faults
    description: What is wrong with a seal, or with the rows that it covers.
  - name: require_seal
    description: Stops unless a run's stored rows match their seal.
  - name: require_sealed_log
    description: Stops unless the last publication has a seal.
  - name: ways_back
    description: What to do about a damaged run.
  - name: last_seal
    description: A sentence that gives the last publication's seal.
  - name: require_seal_of_current_run
    description: Stops unless the current run matches its seal.
  - name: sealed_objects
    description: The digests of a publication that belong to its run.
  - name: is_dry_run
    description: Whether dbt is building empty, or from a sample.
  - name: is_building
    description: Whether dbt is writing real rows, as against parsing, compiling, testing or building empty.
  - name: has_rows
    description: Whether a query returns any row.
  - name: staged_run
    description: The run being built. Stops if the portfolio or the settings have changed since it was staged.
  - name: rows_of_run
    description: SQL for one run's rows in a history table.
  - name: stamp_columns
    description: The columns that say what a working table was made from.
  - name: stamp
    description: The select list of a model's stamp. It stops the build if the parents disagree.
  - name: this_reading
    description: The end of the id of a table that this build reads.
  - name: stamp_values
    description: The select list of some ids, as a stamp.
  - name: agreed_ids
    description: The ids of today's settings and of the parents' inputs. It stops the build unless they agree.
  - name: merge_ids
    description: Adds a stamp to some ids, and names those that differ.
  - name: stamps_of
    description: The stamps of staged tables.
  - name: require_unchanged_input
    description: Stops if an input has changed since it was described.
  - name: verify_history
    description: Checks every publication against its seal, and fails with each run and table that differs. With `seal`, that one must be in the chain too.
  - name: publication_name
    description: A publication, as a message names it.
  - name: require_whole_history
    description: Stops unless every publication is still listed and still has its rows.
  - name: require_no_decisions
    description: Stops if there are decisions but no list of publications.
  - name: rows_due
    description: The history tables in which every published run has rows.
  - name: refuse_broken_history
    description: Stops, and says what to move or restore.
  - name: write_off_run
    description: "Deletes a damaged run when given `run_id`, `reason` and `confirm: true`, and keeps that on record."
