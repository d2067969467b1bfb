import pytest
import yaml

from bad_settings import BAD_SETTINGS
from project import LEAN, ROOT, USUAL_PARSE, Project, copy_source
from reading import default_options


@pytest.fixture(scope="module")
def parsed(tmp_path_factory):
    """A sound parse, under which each case then has its settings checked."""
    assert Project(tmp_path_factory.mktemp("parsed"), **USUAL_PARSE).operation("settings").succeeded


@pytest.mark.parametrize(("settings", "message"), BAD_SETTINGS[:-1])
def test_a_bad_setting_is_named_with_what_is_allowed(project, parsed, settings, message):
    outcome = project.dbt("run-operation", "settings", parsed_with=USUAL_PARSE, **settings)
    assert not outcome.succeeded
    assert message in outcome.console


@pytest.mark.slow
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


@pytest.mark.slow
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


def test_the_readers_tests_use_the_options_that_a_build_gives_it(project):
    assert project.evaluated("abcd.reader_options('forecasts', abcd.settings())", **USUAL_PARSE) == default_options()
