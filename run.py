"""Sets up abcd's Python environment, and calls dbt or the tests in it."""

from __future__ import annotations

import argparse
import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent
PYTHONS = ["3.11", "3.12", "3.13", "3.14"]
# On Windows, click would expand $NAME and * in dbt's arguments.
DBT = "from dbt.cli.main import cli; cli(prog_name='dbt', windows_expand_args=False)"
# This puts our own code on the path. pip's editable install would write the folder's whole name, and if that has an
# accent, Python 3.11 on Windows misreads it.
LINK = (
    "import os, pathlib, sysconfig; site = sysconfig.get_path('purelib'); "
    "pathlib.Path(site, 'abcd.pth').write_text(os.path.relpath('python', site))"
)
# dbt parses the whole project again if a var changes, and the month has no bearing on the graph.
MONTH_WHEN_RUN = "{{ env_var('ABCD_AS_OF') if execute else '2000-01' }}"
AFTER_DEMO = "\nClassify your own plan: python run.py classify plan.xlsx\nBrowse the lineage:     python run.py docs"
# The seal and the reminder of abcd_ignore are for auditors and scheduled jobs.
FOR_THE_LOG = re.compile("abcd: (Publication [0-9]|To have any new unused column)")
LOCKED = "abcd: another program has the database open, so nothing was done. Close that program, and run this again."
# Without its bytecode, dbt takes twice as long to start. A variable that is set for another dbt project, such as
# DBT_TARGET, would redirect the run. Windows would read and print in its own code page.
UNWANTED = re.compile("PYTHONDONTWRITEBYTECODE|DBT_(?!LOG_PATH|TARGET_PATH|ENV_).*")
ENVIRONMENT = {name: value for name, value in os.environ.items() if not UNWANTED.fullmatch(name)}
ENVIRONMENT.update(PYTHONUTF8="1")


def arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    commands = parser.add_subparsers(dest="command", required=True)
    demo = commands.add_parser("demo", help="classify a made-up portfolio")
    classify = commands.add_parser("classify", help="classify your plan")
    classify.add_argument("file", help="an Excel, CSV or Parquet file")
    classify.add_argument("--as-of", metavar="2027-01", help="the plan's first month")
    classify.add_argument("--items", metavar="FILE", help="an item list, with brands and categories")
    classify.add_argument("--sales", metavar="FILE", help="past sales, for stock levels")
    classify.add_argument("--inventory", metavar="FILE", help="what is on hand and on order, for this month's orders")
    classify.add_argument("--overrides", metavar="FILE", help="classes that you set by hand, or your saved abcd.xlsx")
    classify.add_argument("--baseline", metavar="FILE", help="the classes that your ERP holds now")
    classify.add_argument("--column", metavar="item_id=SKU", action="append", default=[], help="one of your headers")
    last_run = classify.add_mutually_exclusive_group()
    last_run.add_argument("--again", action="store_true", help="use the last run's other files, answers and settings")
    last_run.add_argument("--fresh", action="store_true", help="go on without them")
    classify.add_argument("--name", help="a portfolio with a history of its own, such as a business unit or the budget")
    classify.add_argument("--trial", action="store_true", help="keep the result apart from your history")
    classify.add_argument("--no-guess", action="store_true", help="take nothing from the file's looks, and ask nothing")
    docs = commands.add_parser("docs", help="build the lineage site")
    for command in (demo, classify, docs):
        command.add_argument("--vars", default="{}", metavar="'{abcd_threshold_a: 0.3}'", help="any other settings")
    commands.add_parser("test", help="run the quick tests; other arguments go to pytest")
    setup = commands.add_parser("setup", help="only set up an environment")
    setup.add_argument("group", nargs="?", default="run", help="a file of requirements/, such as test")
    if sys.argv[1:2] == ["test"]:
        return argparse.Namespace(command="test")
    return parser.parse_args()


def environment(group: str) -> str:
    """Return its Python. It keeps a copy of its pins once it is whole, so it is set up again only when they change."""
    folder = ROOT / (".venv" if group in ("run", "test") else f".venv-{group}")
    pins = ROOT / ("requirements.txt" if group == "run" else f"requirements/{group}.txt")
    installed = folder / ("requirements-test.txt" if group == "test" else "requirements.txt")
    python = str(folder / ("Scripts/python.exe" if os.name == "nt" else "bin/python"))

    is_usable = f"import sys, abcd; assert '%d.%d' % sys.version_info[:2] in {PYTHONS}"
    is_whole = any(folder.glob("requirements*.txt")) and runs(python, is_usable)
    if is_whole and installed.exists() and installed.read_bytes() == pins.read_bytes():
        return python

    print(f"Setting up {folder.name}. This takes a few minutes, and is needed only once.", flush=True)
    pip = [python, "-m", "pip", "install", "--no-deps", "--disable-pip-version-check"]
    steps = [] if is_whole else [[sys.executable, "-m", "venv", "--clear", str(folder)]]
    steps += [[*pip, "--requirement", str(pins), *([] if group == "run" else ["--no-compile"])], [python, "-c", LINK]]
    for copy in folder.glob("requirements*.txt"):
        copy.unlink()
    for step in steps:
        failure: list[str] = []
        for line in output_of(step, failure):
            if line.startswith(("Collecting ", "Installing collected")):
                show_progress(" ".join(line.split()[:2]) if line[0] == "C" else "Installing", is_passing=line[0] == "C")
        if failure:
            sys.exit("\n".join([*failure[-15:], f"abcd: {folder.name} could not be set up. Mend that, and try again."]))
    shutil.copyfile(pins, installed)
    if group == "test":
        shutil.copyfile(ROOT / "requirements.txt", folder / "requirements.txt")
    return python


def runs(python: str, code: str) -> bool:
    try:
        return subprocess.run([python, "-I", "-c", code], capture_output=True).returncode == 0
    except OSError:
        return False


def output_of(command: list[str], failure: list[str], **variables: str) -> Iterator[str]:
    """Yield its lines as they come. If it fails, they are put in `failure` too."""
    lines = []
    with subprocess.Popen(
        command,
        cwd=ROOT,
        env=dict(ENVIRONMENT, **variables),
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        errors="replace",
    ) as process:
        for line in process.stdout or ():
            lines.append(line.rstrip())
            yield lines[-1]
    show_progress("", is_passing=True)
    failure += [*lines, f"It ended with the code {process.returncode}."] if process.returncode else []


def show_progress(text: str, is_passing: bool = False) -> None:
    """At a terminal each line overwrites the last. In a log, passing ones are left out."""
    if sys.stdout.isatty():
        print(f"\r  {text[:76]:<76}\r", end="", flush=True)
    elif not is_passing:
        print(f"  {text}", flush=True)


def dbt(python: str, command: list[str], settings: str, again: str = "", **variables: str) -> str:
    """Show dbt's progress, and then what the project printed. If it fails, return its errors without dbt's wrapping."""
    options = ["--profiles-dir", "profiles", "--vars", settings, "--log-format", "json", "--no-use-colors"]
    options += ["--log-level-file", "info"]
    notices, warnings, errors, step = [], [], [], 0
    printed: list[str] = []
    of_files: list[str] = []
    failure: list[str] = []
    show_progress("Starting dbt")
    for line in output_of([python, "-P", "-c", DBT, *command, *options], failure, **variables):
        try:
            event = json.loads(line)
            name, text = event["info"]["name"], event["info"]["msg"]
        except (ValueError, LookupError, TypeError):
            # What a Python model says of its files follows the summary.
            (of_files if line.startswith("abcd: ") else printed).append(line.removeprefix("abcd: "))
            continue
        if name == "LogStartLine":
            step += 1
            show_progress(f"Step {event['data']['index']} of {event['data']['total']}", is_passing=step % 10 != 1)
        elif name == "JinjaLogWarning" and "abcd: " in text:
            warnings.append("\nWarnings:\n" + text.partition("\n")[2])
        elif name == "JinjaLogInfo" and text.startswith("abcd: ") and not FOR_THE_LOG.match(text):
            notices.append(text.removeprefix("abcd: "))
        elif name in ("RunResultError", "MainEncounteredError"):
            # A Python model's refusal ends a traceback.
            text = text.rpartition("abcd.refusal.Refusal: ")[2]
            ours = re.search(r"abcd: .*?(?=\n\s*> in |\n\s*compiled code at |\Z)", text, re.DOTALL)
            is_locked = re.search("Could not set lock on file|File is already open in", text)
            errors.append(
                ours[0].replace("\n  ", "\n").rstrip() if ours else f"{LOCKED}\n{text}" if is_locked else text
            )
        elif name == "RunResultFailure" and event["data"].get("resource_type") != "model":
            errors.append(text)
    notices = [own[0].upper() + own[1:] for own in notices]
    said = notices + (list(dict.fromkeys(errors)) or printed or failure[-1:]) if failure else printed + warnings
    said += ["\n" + "\n".join(notices)] if notices and not failure else []
    said += ["\n" + "\n".join(of_files)] if of_files else []
    if "run.py" in again and re.search(r"\babcd_[a-z]", "".join(said)):
        said.append('\nTo give a setting that is named above, add it to your command as: --vars "{name: value}"')
    if not failure:
        print("\n".join(said))
        return ""
    months = re.findall(r"Try abcd_as_of: ([\d-]{7})", "".join(said))[:1]
    said += [f"Run:\n\n    {again.replace('YYYY-MM', month)}" for month in months if again]
    log = ROOT / os.environ.get("DBT_LOG_PATH", "logs") / "dbt.log"
    return "\n\n".join(["", *map(str.strip, said), f"dbt's own log is {log}"])


def prepare(python: str, request: dict[str, Any]) -> dict[str, Any] | None:
    """Reading a file or the history needs the environment, so a module there turns the arguments into vars."""
    with tempfile.TemporaryDirectory() as scratch:
        answer = Path(scratch, "build.json")
        answer.write_text(json.dumps(request), encoding="utf-8")
        if subprocess.run([python, "-P", "-m", "abcd.launcher", str(answer)], cwd=ROOT, env=ENVIRONMENT).returncode:
            return None
        build: dict[str, Any] = json.loads(answer.read_text(encoding="utf-8"))
        return build


def classify(python: str, given: argparse.Namespace) -> str:
    """Return why it failed, if it did. At a terminal, a doubt is asked about, and the build is tried again."""
    launcher = [Path(getattr(sys, "orig_argv", ["python"])[0]).name, sys.argv[0]]
    request, failure = dict(vars(given), folder=str(Path.cwd()), launcher=launcher), " "
    while build := prepare(python, request):
        if given.command == "classify":
            print(f"\nClassifying {given.file}", flush=True)
        settings, variables = json.loads(build["vars"]), {"ABCD_SUMMARY": "true"}
        variables |= {"ABCD_DUCKDB_PATH": build["database"]} if build["database"] else {}
        if re.fullmatch(r"[\d-]+", str(settings.get("abcd_as_of"))):
            variables["ABCD_AS_OF"], settings["abcd_as_of"] = str(settings["abcd_as_of"]), MONTH_WHEN_RUN
        # The gates run without the tests. Only the demo has seeds.
        command = ["build"] if given.command == "demo" else ["run", "--no-write-json"]
        failure = dbt(python, command, json.dumps(settings, ensure_ascii=False), build["again"], **variables)
        for path, text in {} if failure else build["to_remember"].items():
            Path(path).write_text(text, encoding="utf-8")
        if "nothing was published, because of the input" not in failure or not (request := build.get("request", {})):
            break
    return failure


def main() -> None:
    sys.stdout.reconfigure(errors="replace")  # type: ignore[union-attr]
    given, version = arguments(), ".".join(map(str, sys.version_info[:2]))
    if version not in PYTHONS:
        other = ("py -" if os.name == "nt" else "python") + PYTHONS[-1]
        sys.exit(
            f"abcd needs Python {', '.join(PYTHONS[:-1])} or {PYTHONS[-1]}, and this is {version}. "
            f"Nothing was installed. Use one of those, as in: {other} run.py {given.command}"
        )
    python = environment(given.group if given.command == "setup" else "test" if given.command == "test" else "run")
    if given.command == "test":
        pytest = [python, "-m", "pytest", "--numprocesses", "auto", "--maxprocesses", "4", "--dist", "loadscope"]
        sys.exit(subprocess.run([*pytest, *sys.argv[2:]], cwd=ROOT, env=ENVIRONMENT).returncode)
    elif given.command == "setup":
        return
    elif given.command == "docs":
        failure = dbt(python, ["docs", "generate", "--static"], given.vars)
        next_step = f"Open {ROOT / os.environ.get('DBT_TARGET_PATH', 'target') / 'static_index.html'}"
    else:
        failure, next_step = classify(python, given), AFTER_DEMO if given.command == "demo" else ""
    print(failure or next_step, end="\n" * bool(failure.strip() or next_step))
    sys.exit(1 if failure else 0)


if __name__ == "__main__":
    try:
        main()
    except KeyboardInterrupt:
        sys.exit("\nabcd: stopped. Run it again to go on.")
