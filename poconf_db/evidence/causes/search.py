"""Looks for the causes of an analysis: counts in SQL, screens, selects, and stores the result."""

from collections.abc import Sequence
from typing import Any

from sqlalchemy import Connection

from poconf_db.evidence.causes.attributes import is_category, is_quantity
from poconf_db.evidence.causes.ranges import EXACT_COUNT, Quantity, cut
from poconf_db.evidence.causes.selection import Choice, select
from poconf_db.evidence.causes.significance import FEWEST_CASES, Candidate, screen
from poconf_db.store.results import cause_counts
from poconf_db.store.results.causes import claim_search, save_causes


def fill_causes(connection: Connection, analysis_id: int) -> None:
    """Does nothing if another transaction has done it. The caller commits."""
    if claim_search(connection, analysis_id):
        save_causes(connection, analysis_id, _search(connection, analysis_id))


def _search(connection: Connection, analysis_id: int) -> list[dict[str, Any]]:
    outcomes = cause_counts.stage_outcomes(connection, analysis_id)
    if not outcomes:
        return []
    outcome_count = max(outcomes) + 1
    candidates, quantities = _discover(connection, analysis_id, outcome_count)
    if not candidates:
        return []

    groups = sorted({candidate.levels for candidate in candidates})
    group_no = {levels: number for number, levels in enumerate(groups)}
    is_in, counts = cause_counts.count_overlaps(connection, groups, outcome_count)
    chosen: list[tuple[Candidate, Choice]] = []
    for outcome in sorted({candidate.outcome for candidate in candidates}):
        own = [candidate for candidate in candidates if candidate.outcome == outcome]
        # Of two groups with the same cases, a value is named before a range.
        own.sort(key=lambda each: (_quantity_of(each, quantities) is not None, each.levels))
        columns = is_in[:, [group_no[each.levels] for each in own]]
        choices = select(columns, counts[:, 0], counts[:, outcome], own)
        chosen += [(own[choice.column], choice) for choice in choices]

    names = _names(connection, [candidate for candidate, _ in chosen], quantities)
    examples = cause_counts.read_examples(
        connection,
        [candidate.outcome for candidate, _ in chosen],
        [group_no[candidate.levels] for candidate, _ in chosen],
    )
    return [
        {
            "activity": outcomes[candidate.outcome][0],
            "finding": outcomes[candidate.outcome][1],
            "attribute": attribute,
            "value": value,
            "case_count": choice.case_count,
            "rate": choice.rate,
            "rate_elsewhere": choice.rate_elsewhere,
            "example_cases": case_ids,
        }
        for (candidate, choice), (attribute, value), case_ids in zip(
            chosen, names, examples, strict=True
        )
    ]


def _discover(
    connection: Connection, analysis_id: int, outcome_count: int
) -> tuple[list[Candidate], list[Quantity]]:
    attributes = cause_counts.stage_attributes(connection, analysis_id)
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
    if not used:
        return [], []
    counted = cause_counts.count_levels(
        connection,
        used,
        first_value_level=next_level,
        fewest_cases=FEWEST_CASES,
        outcome_count=outcome_count,
    )
    return screen(counted, quantities), quantities


def _quantity_of(candidate: Candidate, quantities: Sequence[Quantity]) -> Quantity | None:
    return next((each for each in quantities if candidate.levels[0] in each.levels), None)


def _names(
    connection: Connection, candidates: Sequence[Candidate], quantities: Sequence[Quantity]
) -> list[tuple[str, str]]:
    """The attribute of each, and its value or range."""
    plain = [each.levels[0] for each in candidates if not _quantity_of(each, quantities)]
    values = cause_counts.read_values(connection, plain)
    return [
        (quantity.attribute, quantity.name(*each.levels))
        if (quantity := _quantity_of(each, quantities))
        else values[each.levels[0]]
        for each in candidates
    ]
