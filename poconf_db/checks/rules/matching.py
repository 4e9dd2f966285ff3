"""Fits rules to a log before any work: refuses limits too fine for it, and names what it lacks."""

import logging
import math
from collections.abc import Collection, Sequence
from functools import cache

from sqlalchemy import Connection

from poconf_db.errors import InputError
from poconf_db.orders.activities import code_activities
from poconf_db.orders.condition_notices import condition_notices, lack_notice
from poconf_db.rules import SECONDS, Rule
from poconf_db.settings import Grouping
from poconf_db.store.analyses.attribute_values import has_time_of_day
from poconf_db.store.analyses.log_states import LogState

_UNITS = {"minute": SECONDS["m"], "hour": SECONDS["h"], "day": SECONDS["d"]}


def check_rules(
    connection: Connection, log: LogState, grouping: Grouping, rules: Sequence[Rule]
) -> None:
    """A name that the log lacks is no error, since a forbidden activity may never occur."""
    _check_limits(connection, log, grouping, rules)
    clauses = [clause for rule in rules for clause in rule.clauses]
    known = code_activities(log.activities, grouping).names
    named = {name for clause in clauses for name in (*clause.activities, *clause.others)}
    on_events = [each for clause in clauses for each in (clause.condition, clause.other_condition)]
    notices = [*condition_notices(connection, log, known, (c.cases for c in clauses), on_events)]
    if missing := named.difference(known):
        notices.insert(0, lack_notice("activity", missing, known))
    for notice in notices:
        logging.getLogger("poconf_db").warning(f"--rules: {notice}")


def _check_limits(
    connection: Connection, log: LogState, grouping: Grouping, rules: Collection[Rule]
) -> None:
    unit, has_clock = grouping.granularity, cache(lambda: has_time_of_day(connection, log))
    for name, clause in ((rule.name, clause) for rule in rules for clause in rule.clauses):
        if clause.within is None:
            continue
        step = math.gcd(clause.within.low, clause.within.high or 0)
        if not log.has_times:
            problem = "needs times, and the log has none. Empty the cell"
        elif step % _UNITS.get(unit, 1):
            problem = f"is finer than --granularity {unit}. Give whole {unit}s, or cut times less"
        elif step % SECONDS["d"] and not has_clock():
            problem = "is finer than a day, and the log has dates alone. Give whole days"
        else:
            continue
        limit = clause.row["within"]
        raise InputError(f"--rules: rule {name!r}, column 'within': {limit!r} {problem}.")
