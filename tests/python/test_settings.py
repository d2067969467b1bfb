import pytest
import yaml

from project import LEAN, ROOT, USUAL_PARSE, Project, copy_source

BAD_SETTINGS = [
    ({"abcd_threshold_a": 25}, "abcd_threshold_a is 25, but must be a number from 0.0001 to 1"),
    ({"abcd_threshold_b": 0.65001}, "abcd_threshold_b is 0.65001, but must be"),
    ({"abcd_threshold_a": 0.7}, "is [0.7, 0.65, 0.95], but must be rising"),
    ({"abcd_measure": "sales"}, 'abcd_measure is "sales", but must be one of "revenue", "gross_profit", "units"'),
    ({"abcd_as_of": "2027-01-15"}, 'abcd_as_of is "2027-01-15", but must be the first of a month'),
    ({"abcd_horizon_months": 0}, "abcd_horizon_months is 0, but must be positive"),
    ({"abcd_demote_after": 500}, "abcd_demote_after is 500, but must be a whole number from 1 to 120"),
    ({"abcd_local": "maybe"}, 'abcd_local is "maybe", but must be true or false'),
    ({"abcd_passes": "brand"}, 'abcd_passes is "brand", but must be a list'),
    ({"abcd_passes": ["brand", "brand"]}, "names each pass once"),
    ({"abcd_passes": [{"name": "brand", "by": ["x; drop table y"]}]}, "by of the brand pass in abcd_passes is"),
    ({"abcd_concentration_bands": [{"min_hhi": 800}]}, "an entry of abcd_concentration_bands is"),
    ({"abcd_passes": [{"name": "brand", "min_items": 0}]}, "min_items of the brand pass in abcd_passes is 0"),
    ({"abcd_passes": [{"name": "brand", "local": {"by": "x"}}]}, "local of the brand pass in abcd_passes is"),
    ({"abcd_passes": [{"name": "brand", "local": False}]}, "local of the brand pass in abcd_passes is False"),
    ({"abcd_classic": {"limits": [0.9, 0.8]}}, "but must be one to nine numbers, rising"),
    ({"abcd_classic": {"by": "amount"}}, "but must be one to nine numbers, falling"),
    ({"abcd_filter": {"Version": {"but": "x"}}}, "but must be a mapping from headers to values"),
    ({"abcd_fill_down": ["revenue"]}, "an amount would be counted twice"),
    ({"abcd_time_zone": "Chicago"}, 'abcd_time_zone is "Chicago", but must be the name of a zone'),
    ({"abcd_exchange_rates": {"USD": 0}}, "the rate of USD in abcd_exchange_rates is 0, but must be a number above 0"),
    ({"abcd_exchange_rates": {"USD": -1}}, "the rate of USD in abcd_exchange_rates is -1, but must be"),
    ({"abcd_exchange_rates": {"USD": "0,9"}}, 'the rate of USD in abcd_exchange_rates is "0,9", but must be'),
    ({"abcd_exchange_rates": {"USD": 1e-13}}, "with at most twelve decimal places"),
    ({"abcd_exchange_rates": {"USD": 1, "usd": 2}}, "names each currency once"),
    ({"abcd_control_total": "1,000"}, 'abcd_control_total is "1,000", but must be a number in plain digits'),
    ({"abcd_period_dates": "middle"}, 'abcd_period_dates is "middle", but must be one of "start", "end"'),
    ({"abcd_reverse_signs": {"Type": []}}, "but must be a mapping from headers to values"),
    ({"abcd_forecasts": "plan.csv"}, "A file goes in abcd_forecasts_file"),
    ({"abcd_forecasts": "t", "abcd_forecasts_file": "f"}, "left out when abcd_forecasts names a table"),
    (
        {"abcd_passes": ["channel"]},
        "'int_abcd__a_pass_channel'",
    ),
]


@pytest.fixture(scope="module")
def parsed(tmp_path_factory):
    """A sound parse, under which each case then has its settings checked."""
    assert Project(tmp_path_factory.mktemp("parsed"), **USUAL_PARSE).operation("settings").succeeded


@pytest.mark.parametrize(("settings", "message"), BAD_SETTINGS[:-1])
def test_a_bad_setting_is_named_with_what_is_allowed(project, parsed, settings, message):
    outcome = project.dbt("run-operation", "settings", parsed_with=USUAL_PARSE, **settings)
    assert not outcome.succeeded
    assert message in outcome.console


@pytest.mark.thorough
@pytest.mark.parametrize(("settings", "message"), [BAD_SETTINGS[0], BAD_SETTINGS[-1]])
def test_a_bad_setting_stops_the_parse(project, settings, message):
    assert message in project.refused("--no-partial-parse", **settings)


def test_a_default_that_is_written_out_changes_nothing(project, parsed):
    rules = project.evaluated("abcd.setting_rules()", parsed_with=USUAL_PARSE)
    written = {name: rule["default"] for name, rule in rules.items() if "default" in rule}
    written |= {"abcd_filter": {}, "abcd_items_filter": {}}
    assert len(written) > 35
    usual = project.evaluated("abcd.settings()", parsed_with=USUAL_PARSE)
    assert project.evaluated("abcd.settings()", parsed_with=USUAL_PARSE, **written | LEAN) == usual


@pytest.mark.thorough
def test_settings_in_vars_yml_shape_the_graph_and_a_misspelt_one_is_named(tmp_path):
    project = Project(tmp_path, copy_source(tmp_path / "source"))
    (tmp_path / "plan.csv").write_text("SKU,revenue\na,9\n")
    settings = {"abcd_forecasts_file": "plan.csv", "abcd_columns": {"item_id": "SKU"}, "abcd_passes": []}
    (project.root / "vars.yml").write_text(yaml.safe_dump({"vars": settings | {"abcd_treshold_a": 0.3}}))
    outcome = project.try_build("--select", "+abcd__items abcd__input_issues")
    assert outcome.named("error") == {"int_abcd__portfolio"}
    assert project.issues("issue") == {("unknown_setting",)}
    assert [name for name in outcome.statuses if "demo" in name or "brand" in name] == []


def test_the_version_that_runs_record_is_the_projects():
    version = yaml.safe_load((ROOT / "dbt_project.yml").read_text())["version"]
    assert f"return('{version}')" in (ROOT / "macros/settings/setting_rules.sql").read_text()
