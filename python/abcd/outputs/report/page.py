"""Fills the report's template and writes it to the export folder."""

import base64
import hashlib
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import jinja2

from abcd.calibration.written import WHERE_THEY_GO
from abcd.outputs.current import Current
from abcd.outputs.drafts import drafts_folder, publish_drafts
from abcd.outputs.report.charts import draw_charts
from abcd.outputs.report.facts import gather_facts

FILE_NAME = "report.html"


def write_page(current: Current, folder: Path) -> Path:
    with drafts_folder(folder, FILE_NAME) as drafts:
        (drafts / FILE_NAME).write_text(render(gather_facts(current)), encoding="utf-8")
        publish_drafts(drafts, folder, [FILE_NAME])
    return folder / FILE_NAME


def render(facts: Mapping[str, Any]) -> str:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).parent), autoescape=True, undefined=jinja2.StrictUndefined
    )
    environment.filters["number"] = lambda value: (
        f"{float(value):,.{0 if abs(float(value)) >= 100 or float(value).is_integer() else 2}f}"
    )
    environment.filters["exact"] = lambda value: f"{value:,.2f}"
    environment.filters["plain"] = lambda value: f"{value:,.4f}".rstrip("0").rstrip(".")
    environment.filters["percent"] = lambda share: f"{float(share):.1%}".replace(".0%", "%")
    script = Path(__file__).with_name("search.js").read_text(encoding="utf-8")
    # The page's policy lets this one script run, and no other.
    script_hash = base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()
    return environment.get_template("template.html").render(
        facts,
        charts=draw_charts(facts),
        advice=advice(facts),
        lists=[],
        where_they_go=WHERE_THEY_GO,
        script=script,
        script_hash=script_hash,
    )


def advice(facts: Mapping[str, Any]) -> list[str]:
    """One sentence for each segment on where its first pass should end."""
    configured = {row["segment"]: row for row in facts["curve"] if row["is_configured"]}
    sentences = []
    for best in (row for row in facts["curve"] if row["is_optimum"]):
        if best["segment"] == "promotional" and len(configured) > 1:
            continue
        today, name = configured[best["segment"]], best["segment"].replace("_", "-")
        if best is today:
            sentences.append(f"For {name} items, a longer first pass would not raise the value per A: leave it.")
            continue
        change = f"{best['share']:.1%} of value ({best['item_count']:,} items, not {today['item_count']:,})"
        gain = f"{best['blended'] / today['blended'] - 1:.1%}"
        if facts["method"]["solve_first_pass"]:
            sentences.append(f"For {name} items, the first pass was solved to {change}, for {gain} more value per A.")
        else:
            sentences.append(
                f"For {name} items, taking the first pass to {change} would raise the value per A by {gain}."
            )
    return sentences
