"""Narrows a log to the cases that meet --where."""

import logging
from collections.abc import Sequence

from sqlalchemy import Connection

from poconf_db.conditions import CASE_TIMES, Condition, names, parse
from poconf_db.errors import InputError
from poconf_db.orders.condition_notices import condition_notices
from poconf_db.store.analyses.attribute_values import commonest_values, read_period
from poconf_db.store.analyses.log_states import LogState, count_events, stage_scope

_SHOWN = 8


def narrow(
    connection: Connection, log: LogState, labels: Sequence[str | None], where: str
) -> LogState:
    """`labels` names each stored activity, or is None if its events are left out."""
    condition, known = parse(where, on_cases=True), set(filter(None, labels))
    narrowed = stage_scope(connection, log, condition, labels)
    notices = list(condition_notices(connection, log, known, [condition]))
    if not narrowed.counted_cases:
        hints = " ".join(notices + _values(connection, log, labels, condition))
        raise InputError(f"No case of the log {log.name!r} meets --where {where[:200]!r}. {hints}")
    for notice in notices:
        logging.getLogger("poconf_db").warning(f"--where: {notice}")
    return narrowed


def _values(
    connection: Connection, log: LogState, labels: Sequence[str | None], condition: Condition
) -> list[str]:
    """What the log has under the condition's first names."""
    hints = []
    for key in [name.key for name in names(condition)][:3]:
        if key in CASE_TIMES:
            first, last = read_period(connection, log)
            hints.append(f"Its times run from {first} to {last}." if first else "It has no times.")
            continue
        if key == "activity":
            counts = count_events(connection, log, [n for n, name in enumerate(labels, 1) if name])
            ranked = (labels[n - 1] for n in sorted(counts, key=lambda n: -counts[n]))
            values = list(dict.fromkeys(filter(None, ranked)))[:_SHOWN]
        else:
            values = commonest_values(connection, log, key, _SHOWN)
        if values:
            shown = ", ".join(repr(value[:60]) for value in values)
            hints.append(f"The commonest values of {key!r} are {shown}.")
    return list(dict.fromkeys(hints))
