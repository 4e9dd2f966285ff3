"""What is fuzzed. Each target takes any bytes, and raises nothing unless it has found a fault."""

import json
import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from datetime import UTC, timedelta, timezone
from pathlib import Path
from unittest.mock import patch
from zoneinfo import ZoneInfo

from poconf_db.checks.rules.rule_files import read_rules
from poconf_db.conditions import MOST_NESTING, parse, write
from poconf_db.errors import InputError
from poconf_db.models.model_files import read_model
from poconf_db.readers import encodings
from poconf_db.readers.costs import MOST_COST, read_costs
from poconf_db.readers.reading import Reading, ReadOptions, storable
from poconf_db.readers.tables import delimited, plain_lines
from poconf_db.readers.texts import as_texts
from poconf_db.readers.times.column import TimeColumn, try_times
from poconf_db.readers.times.zones import read_zones
from poconf_db.readers.xes.plain import PlainTraces
from poconf_db.rules import from_rows, to_rows
from poconf_db.store.analyses.predicates import Parameters, on_event
from tests.support import ingesting

ZONES = [UTC, timezone(timedelta(hours=-15))]
ZONES += map(
    ZoneInfo, ["Europe/Berlin", "America/Sao_Paulo", "Australia/Lord_Howe", "Pacific/Apia"]
)
# The length of an input picks its options, so that every input is also a file that users can have.
OPTIONS = [
    {},
    {"skip_invalid": True},
    {"skip_invalid": True, "day_first": False, "timezone": ZONES[2]},
    {"skip_invalid": True, "order_by": "n"},
    {"skip_invalid": True, "case": "n+concept:name"},
    {"skip_invalid": True, "wide": True, "no_time": ["9999-12-31"]},
    {"skip_invalid": True, "case_list": True, "activity": "activity+n", "timezone_column": "n"},
]
# So that traces are cut by the ends of blocks.
XES_BLOCK_BYTES = 300
_OWN_LITERALS = {"''", "'value'", "'number'", "'true'", "'false'", "'[-+Z]'"}


def _read_log(data: bytes, path: Path) -> ingesting.Log | str:
    try:
        log = ingesting.read(path, data, **OPTIONS[len(data) % len(OPTIONS)])
    except InputError as error:
        return str(error)
    # PostgreSQL must be able to hold all of it.
    stored = [log.events, log.cases, log.reading.detected, json.loads(log.reading.log_attributes)]
    _check_texts(stored)
    assert all(event.case_id.strip() and event.activity for event in log.events)
    return log


def _check_texts(value: object) -> None:
    if isinstance(value, str):
        assert storable(value) == value, value
    elif isinstance(value, dict | list | tuple):
        for each in value.items() if isinstance(value, dict) else value:
            _check_texts(each)


def _outcome(data: bytes, path: Path) -> str:
    log = _read_log(data, path)
    if isinstance(log, str):
        return log
    reading = log.reading
    return repr((log.events, log.cases, reading.detected, reading.notices, reading.first_skipped))


def csv(data: bytes, path: Path) -> None:
    """Arrow's road, which starts with the second block, and Python's must agree."""
    with patch.object(delimited, "_FIRST_BLOCK_LINES", 1):
        with_arrow = _outcome(data, path)
        with patch.object(plain_lines, "split_lines", lambda *_: None):
            without = _outcome(data, path)
    assert with_arrow == without, f"{with_arrow}\n{without}"


def xes(data: bytes, path: Path) -> None:
    """The parser alone, and the parser with the short cut, must agree."""
    with patch.object(encodings, "BLOCK_BYTES", XES_BLOCK_BYTES):
        with_short_cut = _outcome(data, path)
        with patch.object(PlainTraces, "parse", lambda *_: None):
            without = _outcome(data, path)
    assert with_short_cut == without, f"{with_short_cut}\n{without}"


def times(data: bytes, _path: Path) -> None:
    """One value a line, after a line with the values of --time-format, parted by |."""
    line, *texts = map(str.strip, data.decode(errors="replace").split("\n"))
    formats, zone = list(filter(None, line.split("|"))), ZONES[len(data) % len(ZONES)]
    options = ReadOptions(timezone=zone, time_formats=formats, no_time=texts[: len(data) % 3 // 2])
    zones = read_zones(as_texts(texts[::-1])) if len(data) % 5 == 0 else None
    with suppress(InputError):
        column = TimeColumn(Reading("", options), "time", formats, options.no_time)
        try_times(texts, replace(options, day_first=True))
        column.settle([texts])
        for text, instant, offset, _, is_valid in zip(
            texts, *column.read(texts, zones), strict=True
        ):
            assert ingesting.written(instant, offset) if is_valid else column.problem(text)
        column.report()


def model(data: bytes, path: Path) -> None:
    path.write_bytes(data)
    with suppress(InputError):
        net = read_model(path).net
        _check_texts([net.places, net.labels])
        sides = [net.initial, *net.finals]
        sides += [side for step in net.transitions for side in (step.consumes, step.produces)]
        assert all(0 <= place < len(net.places) and n > 0 for side in sides for place, n in side)


def costs(data: bytes, path: Path) -> None:
    path.write_bytes(data)
    with suppress(InputError):
        found = read_costs(path)
        _check_texts(found)
        assert all(0 <= cost <= MOST_COST for pair in found.values() for cost in pair)


def rules(data: bytes, path: Path) -> None:
    """What is stored gives the same rules again, and no text of a condition gets into its SQL."""
    path.write_bytes(data)
    try:
        found = read_rules(path)
    except InputError:
        return
    _check_texts([to_rows(found), [rule.description for rule in found]])
    assert from_rows(to_rows(found)) == found
    for clause in (clause for rule in found for clause in rule.clauses):
        for condition in filter(None, (clause.cases, clause.condition, clause.other_condition)):
            text = write(condition)
            # Writing gives each `not` brackets, which count as nesting.
            assert text.count("(") > MOST_NESTING / 2 or parse(text, has_trigger=True) == condition
            sql = on_event(condition, Parameters(), "e", "c", "t")
            assert set(re.findall("'[^']*'", sql)) <= _OWN_LITERALS and sql.isascii()


TARGETS: dict[str, Callable[[bytes, Path], None]] = {
    "csv": csv,
    "times": times,
    "xes": xes,
    **dict.fromkeys(("pnml", "bpmn", "ptml"), model),
    "costs": costs,
    **dict.fromkeys(("rules", "declare"), rules),
}
