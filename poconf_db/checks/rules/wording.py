"""Says in words what is wrong with a case. SQL adds the events and times that it knows."""

from collections.abc import Sequence
from typing import Any

from poconf_db.conditions import write
from poconf_db.rules import Clause, events_in_words

_WHERE = {
    ("with", "any"): "in the case",
    ("followed", "any"): "after it",
    ("followed", "directly"): "directly after it",
    ("followed", "in turn"): "after it in its turn",
    ("preceded", "any"): "before it",
    ("preceded", "directly"): "directly before it",
    ("preceded", "in turn"): "before it in its turn",
}


def wording_of(clauses: Sequence[Clause]) -> dict[str, list[Any]]:
    """The arrays that rules/verdicts.sql takes, by clause."""
    return {
        "if_broken": list(map(_if_broken, clauses)),
        "if_pending": list(map(_if_pending, clauses)),
        "if_matched": [
            f" ({write(one.other_condition)})" if one.other_condition else "" for one in clauses
        ],
        "is_count": [one.kind == "count" for one in clauses],
        "in_days": [one.within and one.within.in_days for one in clauses],
    }


def _if_broken(clause: Clause) -> str:
    trigger = events_in_words(clause.activities, clause.condition)
    if clause.kind == "count":
        return f"{trigger} occurs"
    if not clause.others:
        return f"{trigger} is not the {clause.kind} event"
    match = events_in_words(clause.others, clause.other_condition)
    text = f"{trigger} has {'' if clause.is_never else 'no '}{match}"
    return f"{text} {_WHERE[clause.kind, clause.reach]}" + (
        f", {clause.within}" * bool(clause.within)
    )


def _if_pending(clause: Clause) -> str:
    trigger = events_in_words(clause.activities, clause.condition)
    if clause.others:
        return f"{trigger} still waits for {events_in_words(clause.others, clause.other_condition)}"
    return f"The case is running, and {trigger} may still come"
