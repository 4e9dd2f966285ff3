"""Looks at a log's attributes and times, to tell whether a condition or a limit fits them."""

from collections.abc import Collection
from datetime import date
from typing import Any

from sqlalchemy import Connection, CursorResult, text

from poconf_db.store.analyses.log_states import LogState
from poconf_db.store.analyses.predicates import CLOCK, Parameters, attribute

_EVENTS = "poconf_store.events_at(:log_id, :last_position) e"
_OWNERS = f"""(
    SELECT attributes FROM {_EVENTS}
    UNION ALL
    SELECT attributes FROM poconf_store.log_case WHERE log_id = :log_id
) owner"""
_SAMPLE = 200


def sample_attributes(
    connection: Connection, log: LogState, keys: Collection[str]
) -> list[dict[str, Any]]:
    """The attributes of some events and cases, among which is each of the keys that the log has.

    Only a key that is rare or missing makes this read the whole log.
    """
    statement = f"SELECT attributes FROM {_OWNERS} WHERE attributes ?| :keys LIMIT {_SAMPLE}"
    found: list[dict[str, Any]] = []
    left = set(keys)
    while left and (more := _run(connection, log, statement, keys=list(left)).scalars().all()):
        found += more
        left.difference_update(*more)
    return found


def all_keys(connection: Connection, log: LogState) -> list[str]:
    statement = f"SELECT DISTINCT jsonb_object_keys(attributes) FROM {_OWNERS}"
    return list(_run(connection, log, statement).scalars())


def commonest_values(connection: Connection, log: LogState, key: str, count: int) -> list[str]:
    parameters = Parameters()
    statement = f"""
        SELECT value
        FROM {_OWNERS}, LATERAL (SELECT {attribute(key, parameters, None, "owner")}) own (value)
        WHERE value IS NOT NULL
        GROUP BY value ORDER BY count(*) DESC, value LIMIT :count
    """
    return list(_run(connection, log, statement, count=count, **parameters).scalars())


def has_time_of_day(connection: Connection, log: LogState) -> bool:
    statement = f"SELECT EXISTS (SELECT FROM {_EVENTS} WHERE {CLOCK}::time <> '00:00')"
    return bool(_run(connection, log, statement).scalar())


def read_period(connection: Connection, log: LogState) -> tuple[date | None, date | None]:
    statement = f"SELECT min({CLOCK})::date AS first, max({CLOCK})::date AS last FROM {_EVENTS}"
    row = _run(connection, log, statement).one()
    return row.first, row.last


def _run(connection: Connection, log: LogState, statement: str, **more: Any) -> CursorResult[Any]:
    pin = {"log_id": log.log_id, "last_position": log.last_position}
    return connection.execute(text(statement), pin | more)
