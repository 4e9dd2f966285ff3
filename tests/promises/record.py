"""Records what a release stores and what it makes public, for the tests beside this file.

Run it with the release's own Python. The database must be empty, and on PostgreSQL 15, so that the
dump restores on every version that we support. `pg_dump` must be on the PATH.

    RELEASE/.venv/bin/python tests/promises/record.py URL tests/promises/release/SCHEMA

That folder must hold `history.txt`, the commands that fill the database. POCONF_HOME must be new.
"""

import dataclasses
import inspect
import io
import json
import re
import shlex
import subprocess
import sys
from contextlib import chdir, redirect_stdout, suppress
from pathlib import Path
from tempfile import TemporaryDirectory

import typer

import poconf_db
from poconf_db.cli.main import app, run

INPUTS = Path(__file__).resolve().with_name("inputs")

# These only read, and so must print the same values in every later release.
READING = """
explain 1 K11
explain 2 R3
explain 8 K07
causes 4
profile repairs --overlap
profile claims --midnight day --date-only Assess
sql 'SELECT log_name, case_count FROM logs ORDER BY 1'
"""
# These must print the same fields.
WORKING = """
list
status
status 1
report 1 -o {folder}/page.html
export 2 -o {folder}/ordered.csv --what log
export 1 -o {folder}/findings.csv --what findings
discover repairs --output {folder}/mined.pnml
ingest repairs.csv --log again
analyze again --model claims.pnml --detach
cancel latest
resume latest --workers 0
refresh latest
evaluate again --model claims.pnml --granularity hour --estimator 2gram
delete latest
delete --log again --with-analyses
db url
db status
db upgrade
"""
# These too. They run in a new home.
AT_HOME = """
db start
db reader board
db reader board --drop
demo --save {folder}
db stop
"""


def run_lines(lines, url=None, folder=None):
    """What each command prints with --json."""
    printed = {}
    for line in filter(None, lines):
        words = [word.format(folder=folder) for word in shlex.split(line, comments=True)]
        if words[0] in ("analyze", "refresh") and "--detach" not in words:
            words += ["--workers", "0"]
        with chdir(INPUTS), redirect_stdout(io.StringIO()) as output:
            status = run([*words, "--json", *(["--database", url] if url else [])])
        assert status == (3 if "failing" in line else 0), line
        printed[line] = json.loads(output.getvalue())
    return printed


def fill(url, folder):
    """Plays `history.txt`. A comment there gives the analysis's id, and a finished one like it."""

    def interrupt(done, _total):
        if done:
            raise KeyboardInterrupt

    history = (folder / "history.txt").read_text(encoding="utf-8")
    run_lines(history.splitlines(), url)
    half_done = int(re.search(r"# (\d+),.*half done", history)[1])
    with suppress(KeyboardInterrupt):
        poconf_db.resume(half_done, workers=0, on_progress=interrupt, database=url)


def dump(url):
    """Plain SQL with no commands of psql, so that any driver can run it."""
    options = "--schema=poconf*", "--no-owner", "--no-acl", "--rows-per-insert=1000"
    text = subprocess.check_output(["pg_dump", *options, url], encoding="utf-8")
    text = text.replace(f"{INPUTS}/", "")
    return re.sub(r"^(--.*|\\.*|)\n", "", text, flags=re.MULTILINE)


def fields_of(document, path=""):
    """The JSON type at each path that is not null."""
    if isinstance(document, dict):
        parts = [fields_of(value, f"{path}.{key}") for key, value in document.items()]
    elif isinstance(document, list):
        parts = [fields_of(value, f"{path}[]") for value in document]
    else:
        kinds = {bool: "boolean", int: "number", float: "number", str: "string"}
        return {path} if document is None else {path, f"{path}: {kinds[type(document)]}"}
    return {path}.union(*parts)


def python_names():
    """Each function's parameters, and each class's bases, fields and methods."""
    names = {}
    for name in poconf_db.__all__:
        value = getattr(poconf_db, name)
        if not inspect.isclass(value):
            names[name] = _parameters(value)
            continue
        members = (
            [f.name for f in dataclasses.fields(value)] if dataclasses.is_dataclass(value) else []
        )
        members += [*vars(value), *(base.__name__ for base in value.__mro__[1:])]
        names[name] = {member: "" for member in members if not member.startswith("_")}
    return names


def _parameters(function):
    found = {}
    for place, one in enumerate(inspect.signature(function).parameters.values()):
        kind = "keyword" if one.kind is one.KEYWORD_ONLY else f"argument {place}"
        found[one.name] = kind if one.default is one.empty else f"{kind} = {_default(one.default)}"
    return found


def _default(value):
    """None, 0 and an empty collection all mean that an option is off."""
    return "off" if not value and value is not False else repr(value)


def flags(command=None, name="poconf-db"):
    """By command, how each flag and argument is written, and its default."""
    command = command or typer.main.get_command(app)
    own, arguments = {}, 0
    for one in command.params:
        kind = (
            "switch"
            if getattr(one, "is_flag", False)
            else "repeatable"
            if one.multiple
            else "value"
        )
        text = f"{kind}, required" if one.required else f"{kind} = {_default(one.default)}"
        arguments += one.param_type_name == "argument"
        spellings = [f"argument {arguments}"] if one.param_type_name == "argument" else one.opts
        own |= dict.fromkeys([*spellings, *one.secondary_opts], text)
    found = {name: own}
    for word, below in getattr(command, "commands", {}).items():
        found |= flags(below, f"{name} {word}")
    return found


def main(url, folder):
    fill(url, folder)
    (folder / "dump.sql").write_text(dump(url), encoding="utf-8")
    records = {"python": python_names(), "flags": flags()}
    records["values"] = run_lines(READING.splitlines(), url)
    with TemporaryDirectory() as scratch:
        printed = run_lines(WORKING.splitlines(), url, scratch)
        at_home = run_lines(AT_HOME.splitlines(), folder=scratch)
        (folder / "ordered.csv").write_bytes(Path(scratch, "ordered.csv").read_bytes())
    for name, documents in {"fields": printed, "home_fields": at_home}.items():
        records[name] = {line: sorted(fields_of(one)) for line, one in documents.items()}
    for name, record in records.items():
        lines = [f"{json.dumps(key)}: {json.dumps(value)}" for key, value in record.items()]
        (folder / f"{name}.json").write_text("{\n" + ",\n".join(lines) + "\n}\n")


if __name__ == "__main__":
    main(sys.argv[1], Path(sys.argv[2]).resolve())
