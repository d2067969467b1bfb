"""The part of BigQuery's REST API that dbt uses, on the loopback port given. It holds one dataset.

Queries go to ZetaSQL as they are. The statements around them are imitated, so they prove nothing about BigQuery's own.
"""

import csv
import io
import json
import re
import sys
from decimal import Decimal
from http.server import BaseHTTPRequestHandler, HTTPServer
from urllib.parse import urlsplit

from googlesql import Dataset, Table, View

API_TYPES = {"INT64": "INTEGER", "DOUBLE": "FLOAT", "BOOL": "BOOLEAN"}
DATASET = {"projectId": "local", "datasetId": "abcd"}
LAST_RESULT = "_result"


class Statements:
    """Each method carries out the statement that its docstring matches, and gives the name of what it wrote."""

    def __init__(self, dataset):
        self.dataset = dataset

    def run(self, sql):
        sql = re.sub(r"(?s)\A(\s*(/\*.*?\*/|--[^\n]*))*", "", sql.replace("`local`.`abcd`.", "")).strip().rstrip(";")
        for kind in (
            "CREATE_VIEW",
            "CREATE_TABLE_AS_SELECT",
            "MERGE",
            "INSERT",
            "UPDATE",
            "DELETE",
            "DROP_TABLE",
            "ALTER_TABLE",
            "SELECT",
        ):
            method = getattr(self, kind.lower())
            if parts := re.fullmatch(method.__doc__, sql, re.DOTALL | re.IGNORECASE):
                return kind, method(*parts.groups())
        raise ValueError(f"This emulator has no such statement: {sql[:200]}")

    def create_view(self, name, query):
        r"create or replace view `(\w+)`\s*OPTIONS\(\)\s*as (.*)"
        self.dataset.store(name, View(query, self.dataset.query(query, only_types=True).types))
        return name

    def create_table_as_select(self, name, columns, cluster_by, query):
        r"create or replace table `(\w+)`\s*(\([^()]*\))?\s*(?:cluster by (\w+))?\s*OPTIONS\(.*?\)\s*as (\(.*\))"
        table = self.dataset.query(query)
        table.cluster_by = cluster_by
        self.dataset.store(name, table)
        return name

    def merge(self, name, query):
        r"merge into `(\w+)` as \w+\s+using \((.*)\) as \w+\s+on \(FALSE\)\s+when not matched then insert.*"
        return self.insert(name, None, query)

    def insert(self, name, columns, query):
        r"insert into `(\w+)`\s+(?:\(([\w, ]+)\)\s+)?(select.*)"
        table = self.dataset.table(name)
        if columns and columns.split(", ") != list(self.dataset.query(query, only_types=True).types):
            raise ValueError("This emulator inserts by name, so each column must be selected under its own")
        added = self.dataset.query(f"select `{'`, `'.join(table.types)}` from ({query})")
        if list(added.types.values()) != list(table.types.values()):
            raise ValueError(f"Cannot insert {added.type_names()} into {table.type_names()}")
        table.records.extend(added.records)
        self.dataset.store(name, table)
        return name

    def update(self, name, changes, condition):
        r"update `(\w+)` set (.*) where (run_id = .*)"
        values = dict(change.split(" = ", 1) for change in re.split(r", (?=\w+ = )", changes))
        replaced = ", ".join(f"if({condition}, {value}, {column}) as {column}" for column, value in values.items())
        return self.rewrite(name, f"select * replace ({replaced}) from `{name}`")

    def rewrite(self, name, query):
        table = self.dataset.query(query)
        table.cluster_by = self.dataset.table(name).cluster_by
        self.dataset.store(name, table)
        return name

    def delete(self, name, condition):
        r"delete from `(\w+)` where (.*)"
        return self.rewrite(name, f"select * from `{name}` where ({condition}) is not true")

    def drop_table(self, name):
        r"drop (?:table|view) (?:if exists )?`(\w+)`"
        self.dataset.store(name, None)
        return name

    def alter_table(self, name, column, kind):
        r"alter table `(\w+)` (?:set OPTIONS\(\)|add column (\w+) (\w+))"
        return self.rewrite(name, f"select *, cast(null as {kind}) as {column} from `{name}`") if column else name

    def select(self, query):
        r"((?:select|with|\().*)"
        self.dataset.store(LAST_RESULT, self.dataset.query(query, only_types=query.rstrip().endswith("limit 0")))
        return LAST_RESULT


def schema_of(relation):
    types = relation.type_names()
    return {
        "fields": [{"name": name, "type": API_TYPES.get(own, own), "mode": "NULLABLE"} for name, own in types.items()]
    }


def api_value(value):
    if isinstance(value, Decimal):
        return format(value, "f").rstrip("0").rstrip(".")
    return json.dumps(value) if isinstance(value, bool) else None if value is None else str(value)


class Api:
    """Each method answers the requests that its docstring matches."""

    def __init__(self):
        self.dataset, self.jobs, self.results = Dataset(), {}, {}

    def answer(self, verb, path, body):
        for route in (
            self.datasets,
            self.tables,
            self.table,
            self.routine,
            self.query,
            self.job,
            self.rows,
            self.begin_load,
            self.load,
        ):
            if parts := re.fullmatch(route.__doc__, f"{verb} {re.sub('/bigquery/v2/projects/local', '', path)}"):
                return route(body, *parts.groups())
        raise ValueError(f"This emulator has no {verb} {path}")

    def datasets(self, _):
        r"GET /datasets(?:/abcd|/abcd/routines)?"
        return {"datasetReference": DATASET, "datasets": [{"datasetReference": DATASET}]}

    def tables(self, _):
        r"GET /datasets/abcd/tables"
        return {"tables": [self.table(b"", "GET", name) for name in self.dataset.relations if name != LAST_RESULT]}

    def table(self, body, verb, name):
        r"(GET|PATCH|DELETE) /datasets/abcd/tables/(\w+)"
        for column in json.loads(body or "{}").get("schema", {}).get("fields", []):
            if column["name"] not in self.dataset.relations[name].types:
                Statements(self.dataset).alter_table(name, column["name"], column["type"])
        relation = self.dataset.relations[name]
        described = {"tableReference": DATASET | {"tableId": name}, "schema": schema_of(relation), "type": "VIEW"}
        if isinstance(relation, Table):
            described |= {"type": "TABLE", "numRows": str(len(relation.records))}
            described |= {"clustering": {"fields": [relation.cluster_by]}} if relation.cluster_by else {}
        if verb == "DELETE":
            self.dataset.store(name, None)
        return described

    def routine(self, _, name):
        r"GET /datasets/abcd/routines/(\w+)"
        raise KeyError(name)

    def query(self, body):
        r"POST /jobs"
        job = json.loads(body)
        kind, name = Statements(self.dataset).run(job["configuration"]["query"]["query"])
        job["configuration"]["query"]["destinationTable"] = DATASET | {"tableId": name}
        job["statistics"] = {"query": {"statementType": kind, "totalBytesProcessed": "0", "numDmlAffectedRows": "0"}}
        self.results[job["jobReference"]["jobId"]] = self.dataset.table(name) if kind == "SELECT" else Table({})
        return self.finish(job)

    def finish(self, job):
        self.jobs[job["jobReference"]["jobId"]] = job | {"status": {"state": "DONE"}}
        return self.job(b"", job["jobReference"]["jobId"])

    def job(self, _, job_id):
        r"GET /jobs/([\w-]+)"
        return self.jobs[job_id]

    def rows(self, _, job_id):
        r"GET /queries/([\w-]+)"
        table = self.results[job_id]
        return {
            "jobReference": self.jobs[job_id]["jobReference"],
            "jobComplete": True,
            "schema": schema_of(table),
            "totalRows": str(len(table.records)),
            "rows": [{"f": [{"v": api_value(value)} for value in row]} for row in table.rows()],
        }

    def begin_load(self, body):
        r"POST /upload/jobs"
        job = json.loads(body)
        self.jobs[job["jobReference"]["jobId"]] = job
        return {"location": f"http://127.0.0.1:{sys.argv[1]}/upload/{job['jobReference']['jobId']}"}

    def load(self, body, job_id):
        r"PUT /upload/([\w-]+)"
        config = self.jobs[job_id]["configuration"]["load"]
        types = {field["name"]: field["type"] for field in config["schema"]["fields"]}
        _, *rows = csv.reader(io.StringIO(body.decode(), newline=""))
        name = config["destinationTable"]["tableId"]
        self.dataset.store(name, Table.of_text(types, rows))
        columns = ", ".join(f"cast(`{column}` as {own}) as `{column}`" for column, own in types.items())
        self.dataset.store(name, self.dataset.query(f"select {columns} from `{name}`"))
        return self.finish(self.jobs[job_id])


class Handler(BaseHTTPRequestHandler):
    def respond(self):
        body = self.rfile.read(int(self.headers.get("content-length", 0)))
        try:
            status, answer = 200, self.server.api.answer(self.command, urlsplit(self.path).path, body)
        except Exception as error:
            status, reason = (404, "notFound") if isinstance(error, KeyError) else (400, "invalidQuery")
            answer = {"error": {"message": str(error), "errors": [{"reason": reason, "message": str(error)}]}}
        self.send_response(status)
        if "location" in answer:
            self.send_header("location", answer["location"])
        self.end_headers()
        self.wfile.write(json.dumps(answer).encode())

    do_GET = do_POST = do_PUT = do_PATCH = do_DELETE = respond

    def log_message(self, *_):
        pass


if __name__ == "__main__":
    api = Api()
    with HTTPServer(("127.0.0.1", int(sys.argv[1])), Handler) as server:
        server.api = api
        server.serve_forever()
