"""Fills the gaps in `sql/rules/` for one clause. Whatever the user wrote is a bound parameter.

In these pieces `t` is a trigger, `m` a candidate for its match, and `c` their case.
"""

from typing import NamedTuple

from poconf_db.conditions import names
from poconf_db.rules import Clause
from poconf_db.store.analyses.predicates import (
    Parameters,
    attribute,
    lacks_shared_value,
    on_event,
)

MICROSECONDS, DAY = 1_000_000, 86_400_000_000
_NO_LIMIT = 2**62


class Clock(NamedTuple):
    """What a time limit needs of the log. Times are microseconds, as in rules/events.sql."""

    has_dates: bool  # Whether some events may be dateless.
    unit: int  # Of the granularity.
    last_instant: int
    last_clock: int


def reads_trigger(clause: Clause) -> bool:
    """Whether other_if compares the two events."""
    return any(name.of_trigger for name in names(clause.other_condition))


def pieces_of(clause: Clause, clock: Clock, given: Parameters) -> dict[str, str]:
    own, shared = clause.other_condition, None
    if reads_trigger(clause):
        own, shared = None, own
    # All that the clause can tell of an event when it looks at a pair.
    likeness = [attribute(name.key, given, "e", None) for name in names(shared)]
    likeness += ["instant", "clock", "is_dateless"] if clause.within else ["has_end"]
    return {
        "is_trigger": on_event(clause.condition, given, "e", "c"),
        "is_candidate": on_event(own, given, "e", "c"),
        "is_pair": on_event(shared, given, "m", "c", trigger="t"),
        "trigger_lacks_value": lacks_shared_value(shared, given, "t", "c"),
        "candidate_lacks_value": lacks_shared_value(shared, given, "m", "c"),
        "likeness": ", ".join(likeness),
        **_time_pieces(clause, clock, given),
    }


def _time_pieces(clause: Clause, clock: Clock, given: Parameters) -> dict[str, str]:
    def bound(microseconds: int) -> str:
        return given.bind(microseconds, "bigint")

    limit = clause.within
    can_wait = clause.kind in ("with", "followed", "last") and not clause.is_never
    pieces = {
        "is_in_time": "true",
        "can_wait": "(:has_ends AND NOT t.has_end)" if can_wait else "false",
        "is_doubtful": "false",
        "may_be_in_time_or_not": "false",
        "may_wait_or_not": "false",
    }
    if limit is None:
        return pieces
    low = bound(limit.low * MICROSECONDS)
    high = bound(_NO_LIMIT if limit.high is None else limit.high * MICROSECONDS)
    if limit.in_days:
        by_date = "t.is_dateless OR m.is_dateless"
        gap = f"abs(CASE WHEN {by_date} THEN t.day - m.day ELSE t.clock - m.clock END)"
        last_day = bound(clock.last_clock - clock.last_clock % DAY)
        so_far = f"{last_day} - t.day ELSE {bound(clock.last_clock)} - t.clock"
        so_far = f"CASE WHEN t.is_dateless THEN {so_far} END"
    else:
        gap, so_far = "abs(t.instant - m.instant)", f"{bound(clock.last_instant)} - t.instant"
    pieces["is_in_time"] = (
        f"({gap} BETWEEN {low} AND {high})" if limit.low else f"({gap} <= {high})"
    )
    has_deadline = can_wait and limit.high is not None
    if has_deadline:
        pieces["can_wait"] = f"(NOT t.has_end AND {so_far} <= {high})"
    if limit.in_days or not clock.has_dates:
        return pieces

    # A dateless event happened at some time of its day.
    t_first, m_first = (
        f"({e}.instant - {e}.is_dateless::integer * ({e}.clock - {e}.day))" for e in "tm"
    )
    t_last = f"({t_first} + t.is_dateless::integer * {bound(DAY - clock.unit)})"
    m_last = f"({m_first} + m.is_dateless::integer * {bound(DAY - clock.unit)})"
    least = f"greatest({t_first} - {m_last}, {m_first} - {t_last}, 0)"
    most = f"greatest({t_last} - {m_first}, {m_last} - {t_first})"
    pieces["is_doubtful"] = "t.is_dateless OR m.is_dateless"
    pieces["may_be_in_time_or_not"] = (
        f"({most} >= {low} AND {least} <= {high} AND ({least} < {low} OR {most} > {high}))"
    )
    if has_deadline:
        due = f"{bound(clock.last_instant)} - {high}"
        pieces["may_wait_or_not"] = f"(NOT t.has_end AND {t_first} < {due} AND {t_last} >= {due})"
    return pieces
