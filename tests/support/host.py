"""A dbt project that installs abcd, with a prod and a ci target and the plan as a model of its own."""

import json
import shutil

from project import ROOT, Project

VARS = {
    "abcd_forecasts": "{{ ref('shop', 'demand_plan') }}",
    "abcd_as_of": "2027-01-01",
    "abcd_horizon_months": 1,
    "abcd_passes": ["brand"],
}
BRANDS = {"a": "Big", "b": "Big", "c": "Wee", "d": "Big"}


class Host(Project):
    def __init__(self, folder):
        super().__init__(folder, folder)
        self.environment["DBT_PROFILES_DIR"] = str(folder)

    @classmethod
    def install(cls, folder):
        for name in ("models", "dbt_packages"):
            (folder / name).mkdir()
        (folder / "dbt_packages/abcd").symlink_to(ROOT)
        (folder / "packages.yml").write_text(json.dumps({"packages": [{"local": str(ROOT)}]}))
        outputs = {
            "prod": {"type": "duckdb", "path": "abcd.duckdb"},
            "ci": {"type": "duckdb", "path": "abcd.duckdb", "schema": "ci"},
        }
        (folder / "profiles.yml").write_text(json.dumps({"shop": {"target": "prod", "outputs": outputs}}))
        return cls(folder).configure()

    def copy(self, folder):
        shutil.copytree(self.folder, folder, symlinks=True, dirs_exist_ok=True)
        return Host(folder)

    def configure(self, vars=None, **config):
        project = {"name": "shop", "profile": "shop", "vars": VARS | (vars or {})} | config
        (self.folder / "dbt_project.yml").write_text(json.dumps(project))
        return self

    def plan(self, *revenues, config="materialized='table'"):
        """Give each item its revenue in January and February, and units that rank them the other way round."""
        rows = ", ".join(
            f"('{item}', '{BRANDS[item]}', {revenue}, {1000 - revenue})"
            for item, revenue in zip(BRANDS, revenues, strict=False)
        )
        (self.folder / "models/demand_plan.sql").write_text(f"""
            {{{{ config({config}) }}}}
            select *, date '2026-12-01' + ascii(item_id) - 97 as loaded_on
            from (values {rows}) as plan (item_id, brand, revenue, units)
            cross join (values (date '2027-01-01'), (date '2027-02-01')) as months (period)
        """)
        return self

    def history(self, schema="main"):
        """All that is published, as rows."""
        marts = ("abcd__runs", "abcd__decisions", "abcd__partitions")
        return [self.rows(f"from {schema}.{mart} order by all") for mart in marts]

    def stored(self):
        """The rows of every table in production's schema."""
        tables = self.column("select table_name from duckdb_tables() where schema_name = 'main'")
        return {table: self.rows(f"from main.{table} order by all") for table in tables}
