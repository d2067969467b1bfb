abcd:
  target: "{{ env_var('ABCD_TARGET', 'duckdb') }}"
  outputs:
    duckdb:
      type: duckdb
      path: "{{ env_var('ABCD_DUCKDB_PATH', 'abcd.duckdb') }}"
      threads: 2
      config_options:
        memory_limit: "{{ env_var('ABCD_DUCKDB_MEMORY', '4GB') }}"
        # So that analysts' tools with DuckDB 1.5 can open a new database.
        storage_compatibility_version: v1.5.0
      # This outlasts a lock of 15 seconds. dbt-duckdb goes through the waits three times before it fails, in 93 seconds.
      retries:
        connect_attempts: 5

    postgres:
      type: postgres
      host: "{{ env_var('ABCD_POSTGRES_HOST', 'localhost') }}"
      port: "{{ env_var('ABCD_POSTGRES_PORT', '5432') | as_number }}"
      user: "{{ env_var('ABCD_POSTGRES_USER', 'abcd') }}"
      password: "{{ env_var('DBT_ENV_SECRET_ABCD_POSTGRES_PASSWORD', '') }}"
      dbname: "{{ env_var('ABCD_POSTGRES_DATABASE', 'abcd') }}"
      schema: "{{ env_var('ABCD_SCHEMA', 'abcd') }}"
      threads: 2

    spark:
      type: spark
      method: session
      host: unused
      schema: "{{ env_var('ABCD_SCHEMA', 'abcd') }}"
      threads: 2
      server_side_parameters:
        spark.master: "{{ env_var('ABCD_SPARK_MASTER', 'local[*]') }}"
        spark.driver.host: "{{ env_var('ABCD_SPARK_DRIVER_HOST', '127.0.0.1') }}"
        spark.driver.bindAddress: "{{ env_var('ABCD_SPARK_DRIVER_HOST', '127.0.0.1') }}"
        spark.driver.memory: "{{ env_var('ABCD_SPARK_MEMORY', '4g') }}"
        spark.executor.memory: "{{ env_var('ABCD_SPARK_MEMORY', '4g') }}"
        spark.ui.enabled: "false"
        spark.ui.showConsoleProgress: "false"
        spark.sql.shuffle.partitions: "{{ env_var('ABCD_SPARK_PARTITIONS', '8') }}"
        spark.sql.warehouse.dir: "{{ env_var('ABCD_SPARK_DIR', 'spark') }}/warehouse"
        spark.hadoop.javax.jdo.option.ConnectionURL: "jdbc:derby:{{ env_var('ABCD_SPARK_DIR', 'spark') }}/metastore;create=true"

    databricks:
      type: databricks
      host: "{{ env_var('ABCD_DATABRICKS_HOST') }}"
      http_path: "{{ env_var('ABCD_DATABRICKS_HTTP_PATH') }}"
      token: "{{ env_var('DBT_ENV_SECRET_ABCD_DATABRICKS_TOKEN') }}"
      catalog: "{{ env_var('ABCD_DATABRICKS_CATALOG', 'main') }}"
      schema: "{{ env_var('ABCD_SCHEMA', 'abcd') }}"
      threads: 4

    bigquery:
      type: bigquery
      # Application default credentials.
      method: oauth
      project: "{{ env_var('ABCD_BIGQUERY_PROJECT') }}"
      dataset: "{{ env_var('ABCD_SCHEMA', 'abcd') }}"
      threads: 4

    snowflake:
      type: snowflake
      account: "{{ env_var('ABCD_SNOWFLAKE_ACCOUNT') }}"
      user: "{{ env_var('ABCD_SNOWFLAKE_USER', 'abcd') }}"
      private_key_path: "{{ env_var('ABCD_SNOWFLAKE_KEY_PATH') }}"
      warehouse: "{{ env_var('ABCD_SNOWFLAKE_WAREHOUSE', 'abcd') }}"
      database: "{{ env_var('ABCD_SNOWFLAKE_DATABASE', 'abcd') }}"
      schema: "{{ env_var('ABCD_SCHEMA', 'abcd') }}"
      threads: 4
