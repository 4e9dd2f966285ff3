"""An analysis's rules: their rows, their batches and their totals."""

from collections.abc import Sequence
from typing import Any

from sqlalchemy import Connection, Row, func, select

from poconf_db.rules import Rule
from poconf_db.store import tables
from poconf_db.store.analyses.log_states import LogState
from poconf_db.store.analyses.records import add_rows, change_analysis
from poconf_db.store.database.queries import run


def store_rules(
    connection: Connection, analysis_id: int, log: LogState, rules: Sequence[Rule]
) -> None:
    """Also the log's last timestamp, if a deadline may be pending at it."""
    rows = [
        {"rule_no": number, "name": rule.name, "description": rule.description}
        for number, rule in enumerate(rules, 1)
    ]
    add_rows(connection, tables.rule, analysis_id, rows)
    if any(one.within and one.kind != "preceded" for rule in rules for one in rule.clauses):
        events = func.poconf_store.events_at(log.log_id, log.last_position)
        time, offset = events.table_valued("occurred_at", "utc_offset").c
        last = select(time.label("last_time"), offset.label("last_offset"))
        if row := connection.execute(last.order_by(time.desc(), offset.desc()).limit(1)).first():
            change_analysis(connection, analysis_id, **row._asdict())


def cut_cases(
    connection: Connection, analysis_id: int, case_count: int, count: int
) -> list[dict[str, int]]:
    """The rows of up to `count` batches."""
    given = {"analysis_id": analysis_id, "case_count": case_count, "count": count}
    return [row._asdict() for row in run(connection, "rules/batches", **given)]


def fail_cases(analysis_id: int, case_nos: range, reason: str, connection: Connection) -> None:
    cases = {"first_case": case_nos[0], "last_case": case_nos[-1]}
    run(connection, "rules/failed", analysis_id=analysis_id, reason=reason, **cases)


def sample_open_cases(
    connection: Connection, analysis: Row[Any], rule_nos: list[int], count: int
) -> Sequence[Row[Any]]:
    given = {"analysis_id": analysis.analysis_id, "log_id": analysis.log_id, "count": count}
    return run(connection, "rules/open_cases", rule_nos=rule_nos, **given).all()


def read_rules(connection: Connection, analysis_id: int) -> Sequence[Row[Any]]:
    """The internal rows, in the order of the file."""
    own = select(tables.rule).filter_by(analysis_id=analysis_id)
    return connection.execute(own.order_by(tables.rule.c.rule_no)).all()
