"""Finds where a condition that can be read probably does not say what the user means."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from typing import Any

from sqlalchemy import Connection

from poconf_db import conditions
from poconf_db.conditions import CASE_NAMES, Comparison, Condition, is_date, is_number, word
from poconf_db.models.labels import listing, near_matches
from poconf_db.store.analyses.attribute_values import all_keys, sample_attributes
from poconf_db.store.analyses.log_states import LogState
from poconf_db.store.analyses.predicates import CASE_PREFIX


def condition_notices(
    connection: Connection,
    log: LogState,
    activities: Collection[str],
    on_cases: Iterable[Condition | None],
    on_events: Iterable[Condition | None] = (),
) -> Iterator[str]:
    compared = [each for one in on_cases for each in conditions.comparisons(one)]
    named = {
        value
        for each in compared
        if each.left.key == "activity" and each.operator[0] not in "<>"
        for value in each.values
    }
    if missing := named.difference(activities):
        yield lack_notice("activity", missing, activities)
    compared = [each for each in compared if each.left.key not in CASE_NAMES]
    compared += (each for one in on_events for each in conditions.comparisons(one))
    keys = {name.key for each in compared for name in conditions.names(each)}
    sample = sample_attributes(connection, log, keys | {k.removeprefix(CASE_PREFIX) for k in keys})
    values: dict[str, list[Any]] = {}
    for key, value in (pair for owner in sample for pair in owner.items()):
        values.setdefault(key, []).append(value)
    if missing := {
        key for key in keys if values.keys().isdisjoint([key, key.removeprefix(CASE_PREFIX)])
    }:
        lack = lack_notice("attribute", missing, all_keys(connection, log))
        yield f"{lack} A comparison with a missing value is false."
    yield from dict.fromkeys(filter(None, (_mix_up(each, values) for each in compared)))


def lack_notice(kind: str, missing: Collection[str], known: Collection[str]) -> str:
    near = near_matches(missing, known).values()
    advice = f"Did you mean {listing(near)}?" if near else f"It has {listing(known) or 'none'}."
    return f"The log has no {kind} {listing(missing)}. {advice}"


def _mix_up(comparison: Comparison, values: Mapping[str, list[Any]]) -> str | None:
    key, value = comparison.left.key, comparison.right
    if not isinstance(value, str):
        return None
    texts = [each for each in values.get(key, ()) if isinstance(each, str) and each]
    if value in values and value not in texts:
        return (
            f"{key!r} is compared with the text {value!r}. For the attribute of that name, write "
            f"{'event.' + word(value)!r}."
        )
    for is_kind, kind in (is_number, "number such as 1234.5"), (is_date, "date such as 2024-03-31"):
        if comparison.operator[0] in "<>" and is_kind(value):
            for odd in (each for each in texts if not is_kind(each)):
                return f"{key!r} has the value {odd[:60]!r}. It is no {kind}, and compares as text."
    return None
