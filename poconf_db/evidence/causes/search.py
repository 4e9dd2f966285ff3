"""Looks for the causes of an analysis: counts, screens, selects, and stores the result."""

from collections.abc import Callable, Iterator, Sequence
from tempfile import TemporaryFile
from typing import Any

import numpy as np
from sqlalchemy import Connection, Row

from poconf_db.conditions import names
from poconf_db.evidence.causes import tallies
from poconf_db.evidence.causes.attribute_kinds import is_category, is_quantity
from poconf_db.evidence.causes.ranges import EXACT_COUNT, Quantity, cut
from poconf_db.evidence.causes.selection import select
from poconf_db.evidence.causes.significance import FEWEST_CASES, Candidate, screen
from poconf_db.rules import from_rows
from poconf_db.store.analyses.predicates import CASE_PREFIX
from poconf_db.store.analyses.records import read_analysis
from poconf_db.store.results import cause_counts
from poconf_db.store.results.attribute_scan import AttributeScan, Indexes
from poconf_db.store.results.cause_counts import Cases
from poconf_db.store.results.causes import claim_search, save_causes

_EXAMPLE_COUNT = 3
# About so much of the time goes to reading the attributes.
_READING_SHARE = 0.6


def fill_causes(
    connection: Connection, analysis_id: int, on_progress: Callable[[int, int], None]
) -> None:
    """Does nothing if another transaction has done it. The caller commits."""
    if claim_search(connection, analysis_id):
        analysis = read_analysis(connection, analysis_id)
        total = analysis.case_count
        with TemporaryFile() as file:
            scan = AttributeScan(file)
            rows = _search(
                connection, analysis, scan, lambda share: on_progress(int(share * total), total)
            )
        save_causes(connection, analysis_id, rows)
        on_progress(total, total)


def _search(
    connection: Connection,
    analysis: Row[Any],
    scan: AttributeScan,
    on_progress: Callable[[float], None],
) -> list[dict[str, Any]]:
    cases = cause_counts.stage_cases(connection, analysis)
    if not (tallies.hits(cases.table) > 1e-12).any():
        return []
    most_records = analysis.case_count + analysis.last_position
    scan.read(connection, analysis, lambda done: on_progress(_READING_SHARE * done / most_records))
    quantities, values = _cut_into_levels(connection)
    levels = cause_counts.read_levels(connection, scan.code_count)
    counted = tallies.count_levels(scan.members(levels), cases)
    on_progress(0.9)
    read_by_rule = _read_by_rule(analysis)
    barred = [read_by_rule.get(outcome.rule, set()) for outcome in cases.outcomes]
    rows: list[dict[str, Any]] = []
    for candidates in screen(counted, quantities, values, barred):
        # Of two groups with the same cases, a value is named before a range.
        candidates.sort(key=lambda each: (_quantity_of(each, quantities) is not None, each.levels))
        marks = tallies.mark_groups(scan, levels, [each.levels for each in candidates], cases)
        rows += _causes_of(connection, cases, candidates, marks, quantities)
    ids = cause_counts.read_case_ids(connection, [n for row in rows for n in row["example_cases"]])
    return [row | {"example_cases": [ids[n] for n in row["example_cases"]]} for row in rows]


def _read_by_rule(analysis: Row[Any]) -> dict[str | None, set[str]]:
    """The attributes that each rule's own conditions read. They would only restate it."""
    read: dict[str | None, set[str]] = {}
    for rule in from_rows(analysis.settings.get("rules", ())):
        parts = (p for one in rule.clauses for p in (one.cases, one.condition, one.other_condition))
        keys = {name.key for part in parts for name in names(part)}
        read[rule.name] = keys | {key.removeprefix(CASE_PREFIX) for key in keys}
    return read


def _cut_into_levels(connection: Connection) -> tuple[list[Quantity], dict[str, range]]:
    attributes = cause_counts.describe_attributes(connection)
    numeric = [each for each in attributes if is_quantity(each)]
    used: list[dict[str, Any]] = [
        {"attribute": each.name}
        for each in attributes
        if is_category(each) and not is_quantity(each)
    ]
    parts = cause_counts.read_numbers(connection, numeric, EXACT_COUNT)
    quantities, next_level = [], 1
    for each in numeric:
        quantity = cut(each.name, parts[each.name], next_level)
        quantities.append(quantity)
        used.append(quantity._asdict() | {"has_decimal_comma": each.has_decimal_comma})
        next_level = quantity.levels.stop
    values = cause_counts.stage_levels(
        connection, used, first_value_level=next_level, fewest_cases=FEWEST_CASES
    )
    return quantities, values


def _quantity_of(candidate: Candidate, quantities: Sequence[Quantity]) -> Quantity | None:
    return next((each for each in quantities if candidate.levels[0] in each.levels), None)


def _causes_of(
    connection: Connection,
    cases: Cases,
    candidates: Sequence[Candidate],
    marks: Indexes,
    quantities: Sequence[Quantity],
) -> Iterator[dict[str, Any]]:
    """Rows of `cause` for one outcome, with the places of their example cases."""
    outcome = candidates[0].outcome
    distinct, counts = tallies.sum_by(marks, cases.table, cases.kinds)
    is_in = (distinct[:, None] >> np.arange(len(candidates)) & 1).astype(bool)
    probabilities = tallies.hits(cases.table)[cases.kinds, outcome].round(6)
    for choice in select(is_in, tallies.without_dust(counts), cases.outcomes, candidates):
        chosen = candidates[choice.column]
        if quantity := _quantity_of(chosen, quantities):
            attribute, value = quantity.attribute, quantity.name(*chosen.levels)
        else:
            attribute, value = cause_counts.read_value(connection, chosen.levels[0])
        own = np.flatnonzero((marks >> choice.column & 1) * probabilities)
        likeliest = own[np.argsort(-probabilities[own], kind="stable")[:_EXAMPLE_COUNT]]
        yield cases.outcomes[outcome]._asdict() | {
            "attribute": attribute,
            "value": value,
            "case_count": choice.case_count,
            "rate": choice.rate,
            "rate_elsewhere": choice.rate_elsewhere,
            "example_cases": likeliest.tolist(),
        }
