"""One dataset of tables and views, queried by ZetaSQL: Google's own analyzer and evaluator of BigQuery's SQL."""

import re
from dataclasses import dataclass, field
from datetime import date, timedelta
from decimal import Decimal
from pathlib import Path
from sys import prefix
from unittest import mock

import wasmtime
from zetasql.core import ZetaSqlLocalService
from zetasql.types import LanguageOptions
from zetasql.wasi._pb2.zetasql.local_service.local_service_pb2 import (
    EvaluateQueryRequest,
    EvaluateQueryResponse,
    TableContent,
)
from zetasql.wasi._pb2.zetasql.public import options_pb2, type_pb2

# ZetaSQL with every feature on accepts these. BigQuery's documentation does not.
REFUSED = {
    r"\bas (big)?(decimal|numeric) *\(": "Parameterized types are not allowed in CAST expressions",
    r"\bgroup by [\w, ]+, (rollup|cube) *\(": "ROLLUP and CUBE cannot be mixed with other grouping elements",
}
SCALES = {"numeric_value": 9, "bignumeric_value": 38}


def compiled_once(engine, path, compile_module=wasmtime.Module.from_file):
    """Compiling ZetaSQL from WebAssembly takes most of a minute, so the result is kept in the environment."""
    kept = Path(prefix, "zetasql.cwasm")
    if not kept.exists():
        draft = kept.with_suffix(f".{id(engine)}")
        draft.write_bytes(compile_module(engine, path).serialize())
        draft.replace(kept)
    return wasmtime.Module.deserialize_file(engine, str(kept))


def python_value(cell):
    kind = cell.WhichOneof("value")
    value = kind and getattr(cell, kind)
    if kind in SCALES:
        return Decimal(f"{int.from_bytes(value, 'little', signed=True)}e-{SCALES[kind]}")
    if kind == "timestamp_value":
        return value.ToMicroseconds()
    return date(1970, 1, 1) + timedelta(value) if kind == "date_value" else value


@dataclass
class Table:
    types: dict
    content: TableContent = field(default_factory=TableContent)
    cluster_by: str | None = None

    @classmethod
    def of_text(cls, names, rows):
        table = cls({name: type_pb2.TypeProto(type_kind=type_pb2.TYPE_STRING) for name in names})
        for row in rows:
            cells = table.records.add().cell
            for text in row:
                cells.add(string_value=text or None)
        return table

    @property
    def records(self):
        return self.content.table_data.row

    def type_names(self):
        return {name: type_pb2.TypeKind.Name(own.type_kind).removeprefix("TYPE_") for name, own in self.types.items()}

    def rows(self):
        return [[python_value(cell) for cell in record.cell] for record in self.records]


@dataclass
class View:
    sql: str
    types: dict
    # Its rows, until any table changes.
    result: Table | None = None

    type_names = Table.type_names


class Dataset:
    def __init__(self):
        with mock.patch.object(wasmtime.Module, "from_file", compiled_once):
            self.service = ZetaSqlLocalService.get_instance().wasm_client
        self.language = LanguageOptions.maximum_features().to_proto()
        self.language.product_mode = options_pb2.PRODUCT_EXTERNAL
        self.relations = {}

    def store(self, name, relation):
        """Make or replace a table or a view, or with None drop it."""
        self.relations.pop(name, None)
        if relation is not None:
            self.relations[name] = relation
        self.forget_results_of(name)

    def forget_results_of(self, name):
        for reader, view in self.relations.items():
            if isinstance(view, View) and f"`{name}`" in view.sql:
                view.result = None
                self.forget_results_of(reader)

    def table(self, name):
        relation = self.relations[name]
        if isinstance(relation, View):
            relation.result = relation.result or self.query(relation.sql)
            return relation.result
        return relation

    def query(self, sql, only_types=False):
        code = re.sub(r"(?s)'(?:\\.|[^'\\])*'|--[^\n]*", "", sql).lower()
        for pattern, message in REFUSED.items():
            if re.search(pattern, code):
                raise ValueError(message)

        # BigQuery's other names for INT64.
        request = EvaluateQueryRequest(sql=re.sub(r"\b(as|[a-z_]+) (bigint|integer)(?=\s*[),>])", r"\1 int64", sql))
        request.options.language_options.CopyFrom(self.language)
        request.simple_catalog.name = "dataset"
        request.simple_catalog.builtin_function_options.language_options.CopyFrom(self.language)
        for name in self.relations.keys() & set(re.findall(r"`(\w+)`", sql)):
            declared = request.simple_catalog.table.add(name=name)
            for column, own in self.relations[name].types.items():
                declared.column.add(name=column).type.CopyFrom(own)
            request.table_content[name].table_data.SetInParent()
            if not only_types:
                request.table_content[name].CopyFrom(self.table(name).content)

        answer = self.service.call_grpc_func("ZetaSqlLocalService_EvaluateQuery", request, EvaluateQueryResponse)
        types = {column.name: column.type for column in answer.prepared.columns}
        if len(types) < len(answer.prepared.columns):
            raise ValueError("Duplicate column names in the result are not supported")
        return Table(types, answer.content)
