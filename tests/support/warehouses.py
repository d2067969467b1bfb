"""The project on an emulator of BigQuery or Snowflake, with the same interface as on DuckDB."""

import csv
import io
import os
import re
import secrets
import socket
import subprocess
import sys
import time
from contextlib import contextmanager

import duckdb
import yaml

from engines import DuckDbProject, free_port
from project import ROOT


@contextmanager
def emulator(name):
    """Yield the port of a new server."""
    assert os.environ.get("ABCD_OFFLINE"), "Cloud clients run only under .ci/offline, as make test-engines has them"
    port = free_port()
    with subprocess.Popen([sys.executable, ROOT / f"tests/engines/emulators/{name}_server.py", str(port)]) as server:
        try:
            while not is_listening(port):
                assert server.poll() is None, f"The {name} emulator did not start"
                time.sleep(0.2)
            yield port
        finally:
            server.kill()


def is_listening(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


class EmulatedProject(DuckDbProject):
    def use_target(self, name, **changes):
        """Take the shipped target, but for where it connects and how it signs in."""
        shipped = yaml.safe_load((ROOT / "profiles/profiles.yml").read_text())["abcd"]["outputs"][name]
        output = {key: value for key, value in (shipped | changes | {"threads": 1}).items() if value is not None}
        (self.folder / "profiles.yml").write_text(yaml.safe_dump({"abcd": {"target": name, "outputs": {name: output}}}))
        self.environment |= {"ABCD_TARGET": name, "DBT_PROFILES_DIR": str(self.folder)}

    def create_table(self, name, parquet):
        with duckdb.connect() as connection:
            table = connection.read_parquet(str(parquet))
            types = {column: self.type_for(str(own)) for column, own in zip(table.columns, table.types, strict=True)}
            connection.execute("set timezone = 'UTC'")
            return self.fill_table(name, types, table.project("columns(*)::varchar").fetchall())


class BigQueryProject(EmulatedProject):
    def __init__(self, folder, port, **settings):
        from google.auth.credentials import AnonymousCredentials
        from google.cloud import bigquery

        super().__init__(folder, **settings)
        address = f"http://127.0.0.1:{port}"
        # The emulator runs a job as it is created, and a client that gave up on it would only create it again.
        patience = {"job_creation_timeout_seconds": 900, "job_retries": 0}
        self.use_target("bigquery", method="oauth-secrets", token="none", api_endpoint=address, **patience)
        self.environment["ABCD_BIGQUERY_PROJECT"] = "local"
        self.client = bigquery.Client("local", AnonymousCredentials(), client_options={"api_endpoint": address})
        for table in self.client.list_tables("abcd"):
            self.client.delete_table(table)

    def rows(self, sql):
        sql = re.sub(r"\b(\w*abcd__|abcd_demo_)\w+", r"`\g<0>`", sql)
        return [row.values() for row in self.client.query(sql).result()]

    def type_for(self, own):
        names = {"VARCHAR": "string", "DOUBLE": "float64", "TIMESTAMP WITH TIME ZONE": "timestamp"}
        return "bignumeric" if own.startswith("DECIMAL") else names.get(own, own.lower())

    def fill_table(self, name, types, rows):
        from google.cloud import bigquery

        text = io.StringIO()
        csv.writer(text).writerows([types, *rows])
        config = bigquery.LoadJobConfig(schema=[bigquery.SchemaField(*column) for column in types.items()])
        self.client.load_table_from_file(
            io.BytesIO(text.getvalue().encode()), f"abcd.{name}", job_config=config
        ).result()
        return f"`local`.`abcd`.`{name}`"


class SnowflakeProject(EmulatedProject):
    def __init__(self, folder, port, **settings):
        from snowflake import connector

        super().__init__(folder, **settings)
        server = {"host": "127.0.0.1", "port": port, "protocol": "http", "password": "none"}
        server["platform_detection_timeout_seconds"] = 0
        self.use_target("snowflake", private_key_path=None, connect_retries=0, **server)
        self.schema = f"test_{secrets.token_hex(4)}"
        self.environment |= {"ABCD_SNOWFLAKE_ACCOUNT": "local", "ABCD_SCHEMA": self.schema}
        self.connection = connector.connect(account="local", user="abcd", database="abcd", schema=self.schema, **server)

    def rows(self, sql):
        return self.connection.cursor().execute(sql).fetchall()

    def type_for(self, own):
        return "timestamp_tz" if own == "TIMESTAMP WITH TIME ZONE" else own

    def fill_table(self, name, types, rows):
        self.rows(f"create or replace table {name} ({', '.join(map(' '.join, types.items()))})")
        self.connection.cursor().executemany(f"insert into {name} values ({', '.join(['%s'] * len(types))})", rows)
        return f"abcd.{self.schema}.{name}"
