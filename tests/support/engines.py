"""The project on a throwaway Postgres or Spark, with the same interface as on DuckDB."""

import os
import secrets
import shutil
import socket
import subprocess
import tempfile
from contextlib import closing, contextmanager
from pathlib import Path

import duckdb

from project import Project


class DuckDbProject(Project):
    def load(self, name, query):
        """Make the rows of a DuckDB query this project's input table of that name."""
        parquet = self.folder / f"{name}-{secrets.token_hex(4)}.parquet"
        with duckdb.connect() as connection:
            connection.sql(query).write_parquet(str(parquet))
        self.settings[f"abcd_{name}"] = self.create_table(f"given_{name}", parquet)

    def create_table(self, name, parquet):
        self.rows(f"create or replace table {name} as from '{parquet}'")
        return name


class PostgresProject(DuckDbProject):
    def __init__(self, folder, server, **settings):
        super().__init__(folder, **settings)
        self.server = server
        self.schema = f"test_{secrets.token_hex(4)}"
        self.environment |= {
            "ABCD_TARGET": "postgres",
            "ABCD_POSTGRES_HOST": server["host"],
            "ABCD_POSTGRES_PORT": str(server["port"]),
            "ABCD_POSTGRES_DATABASE": server["dbname"],
            "DBT_ENV_SECRET_ABCD_POSTGRES_PASSWORD": server["password"],
            "ABCD_SCHEMA": self.schema,
        }
        self.rows(f"create schema {self.schema}")

    @contextmanager
    def cursor(self):
        import psycopg2

        connection = psycopg2.connect(**self.server, options=f"-c search_path={self.schema}")
        with closing(connection), connection, connection.cursor() as cursor:
            yield cursor

    def rows(self, sql):
        with self.cursor() as cursor:
            cursor.execute(sql)
            return cursor.fetchall() if cursor.description else []

    def create_table(self, name, parquet):
        text = parquet.with_suffix(".csv")
        with duckdb.connect() as connection:
            table = connection.read_parquet(str(parquet))
            types = [str(kind).replace("DOUBLE", "float8") for kind in table.types]
            columns = ", ".join(f'"{column}" {kind}' for column, kind in zip(table.columns, types, strict=True))
            table.write_csv(str(text))
        with self.cursor() as cursor, text.open(encoding="utf-8") as file:
            cursor.execute(f"drop table if exists {name} cascade; create table {name} ({columns})")
            cursor.copy_expert(f"copy {name} from stdin with csv header", file)
            cursor.execute(f"analyze {name}")
        return f"{self.schema}.{name}"


class SparkProject(DuckDbProject):
    """A process has one Spark session, so every project in it must name the same `home`."""

    def __init__(self, folder, home, **settings):
        super().__init__(folder, **settings)
        self.schema = f"test_{secrets.token_hex(4)}"
        self.environment |= {
            "ABCD_TARGET": "spark",
            "ABCD_SPARK_DIR": str(home),
            "ABCD_SPARK_MASTER": "local[2]",
            "ABCD_SPARK_PARTITIONS": "2",
            "ABCD_SCHEMA": self.schema,
            "SPARK_LOCAL_IP": "127.0.0.1",
        }
        # The session is the one that dbt starts from the shipped profile.
        started = self.dbt("debug", "--connection")
        assert started.succeeded, started.console
        self.rows(f"create schema {self.schema}")
        # On a few rows, generating code for each stage takes far longer than running it.
        self.rows("set spark.sql.codegen.wholeStage = false")

    def rows(self, sql):
        from pyspark.sql import SparkSession

        spark = SparkSession.builder.getOrCreate()
        if not sql.startswith("create schema"):
            spark.sql(f"use {self.schema}")
        return [tuple(row) for row in spark.sql(sql).collect()]

    def create_table(self, name, parquet):
        self.rows(f"drop table if exists {name}")
        self.rows(f"create table {name} using parquet as select * from parquet.`{parquet}`")
        return f"{self.schema}.{name}"


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


@contextmanager
def postgres_server():
    """Yield the connection settings of a new server on loopback, and remove it afterwards."""
    found = shutil.which("initdb") or max(Path("/usr/lib/postgresql").glob("*/bin/initdb"), default=None)
    assert found, "Postgres is not installed"
    programs = Path(found).resolve().parent
    user = "nobody" if os.geteuid() == 0 else None  # Its programs refuse to run as root.
    port, password = free_port(), secrets.token_hex(16)

    with tempfile.TemporaryDirectory() as home:

        def run(program, *arguments):
            subprocess.run([programs / program, "-D", "data", *arguments], cwd=home, user=user, check=True)

        Path(home, "password").write_text(password)
        if user:
            shutil.chown(home, user)
        run("initdb", "-U", "abcd", "-A", "scram-sha-256", "--pwfile=password", "-E", "UTF8", "--locale=C", "-N")
        options = f"-h 127.0.0.1 -p {port} -k '' -c fsync=off -c work_mem=128MB -c shared_buffers=512MB"
        run("pg_ctl", "-l", "log", "-o", options, "--wait", "start")
        try:
            yield {"host": "127.0.0.1", "port": port, "user": "abcd", "password": password, "dbname": "postgres"}
        finally:
            run("pg_ctl", "-m", "immediate", "--wait", "stop")
