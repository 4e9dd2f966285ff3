"""Cuts the work on rules into batches, and says afterwards what calls for a word."""

import logging
import math
from collections.abc import Sequence

from sqlalchemy import Connection

from poconf_db.rules import Rule
from poconf_db.store.analyses import rule_results
from poconf_db.store.analyses.log_states import LogState

# Staging an event takes as long as checking this many clauses on it.
_CLAUSES_PER_STAGING = 12
# A batch takes a few seconds, and its events stay in the server's cache for temporary tables.
_WORK_PER_BATCH, _MOST_EVENTS = 10_000_000, 200_000


def cut_cases(
    connection: Connection, analysis_id: int, log: LogState, rules: Sequence[Rule]
) -> list[dict[str, int]]:
    """Stores the rules, and returns the rows of their batches."""
    if not rules:
        return []
    rule_results.store_rules(connection, analysis_id, log, rules)
    per_event = _CLAUSES_PER_STAGING + sum(len(rule.clauses) for rule in rules)
    count = log.event_count / min(_WORK_PER_BATCH / per_event, _MOST_EVENTS)
    # An even count keeps two or four workers equally busy.
    count = 1 if count < 0.1 else 2 * math.ceil(count / 2)
    return rule_results.cut_cases(connection, analysis_id, log.counted_cases, count)


def mention_missing_values(connection: Connection, analysis_id: int) -> None:
    for rule in rule_results.read_rules(connection, analysis_id):
        if count := rule.missing_value_count:
            logging.getLogger("poconf_db").warning(
                f"Rule {rule.name!r}: `same` or `different` met a missing value for {count:,} "
                f"trigger{'s' * (count != 1)}. Such a comparison is false, so check that the "
                "attribute is filled in."
            )
