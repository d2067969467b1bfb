"""What can be checked of the docs without following them."""

import re
import subprocess

import yaml

from pages import BLOCK, PAGES
from project import ROOT


def test_no_command_stands_outside_a_block_that_is_run():
    indented = re.compile(r"^ {4,}(?:\.venv/bin/|[A-Z_]+=\S+ )*(?:python|dbt|make|select|create|cp) .*", re.MULTILINE)
    assert [line for text in PAGES.values() for line in indented.findall(BLOCK.sub("", text))] == []
    # The changelog names targets that are gone.
    pages = [text for name, text in PAGES.items() if name != "CHANGELOG.md"]
    targets = {target for text in pages for target in re.findall(r"`make ([\w-]+)", text)}
    assert len(targets) > 5
    subprocess.run(["make", "--dry-run", *targets], cwd=ROOT, check=True, capture_output=True)


def test_the_examples_name_only_real_settings():
    known = set(re.findall(r"'(abcd_\w+)':", (ROOT / "macros/settings/setting_rules.sql").read_text()))
    named = {name for text in PAGES.values() for name in re.findall(r"\b(abcd_[a-z]\w*): ", text)}
    assert len(named) > 15
    assert named - known == set()
    assert all(
        yaml.safe_load(text) for page in PAGES.values() for _, kind, text in BLOCK.findall(page) if kind == "yaml"
    )


def test_every_link_leads_somewhere():
    def anchors(text):
        return {re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for title in re.findall(r"(?m)^#+ (.+)", text)}

    links = [(name, *link) for name, text in PAGES.items() for link in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", text)]
    assert len(links) > 50
    for name, file, anchor in links:
        target = (ROOT / name).parent / file if file else ROOT / name
        assert target.exists() and (not anchor or anchor in anchors(target.read_text())), (name, file, anchor)
