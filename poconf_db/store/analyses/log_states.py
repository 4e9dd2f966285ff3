"""A log as it is at one moment, which is what an analysis is pinned to."""

from collections.abc import Sequence
from datetime import datetime
from typing import Any, NamedTuple

from sqlalchemy import Connection, func, select, text

from poconf_db.conditions import Condition
from poconf_db.errors import InputError
from poconf_db.store import tables
from poconf_db.store.analyses.predicates import Parameters, on_cases
from poconf_db.store.database.queries import run

IN_SCOPE = "case_no IN (SELECT case_no FROM scope_cases)"


class Scope(NamedTuple):
    """The cases in the temporary table `scope_cases`."""

    case_count: int
    activity_nos: frozenset[int]


class LogState(NamedTuple):
    """Later appends add only higher numbers."""

    log_id: int
    name: str
    load_count: int
    case_count: int
    event_count: int
    last_position: int
    activities: Sequence[tuple[str, str | None]]  # (name, lifecycle), by activity_no.
    has_times: bool
    has_sort_column: bool
    scope: Scope | None = None  # With one, `event_count` is that of the cases in it.

    @property
    def counted_cases(self) -> int:
        return self.scope.case_count if self.scope else self.case_count

    def has_activity(self, activity_no: int) -> bool:
        return self.scope is None or activity_no in self.scope.activity_nos


def pin_log(connection: Connection, name: str) -> LogState:
    """The current log of that name, which cannot be deleted before the transaction ends."""
    log, load = tables.log.c, tables.log_load.c
    # Not its attributes: those of an XES log can run to megabytes.
    counts = log.load_count, log.case_count, log.event_count, log.last_position
    columns = select(log.log_id, log.name, *counts)
    current = columns.where(log.name == name.replace("\0", "\ufffd"), log.is_current)
    pinned = current.with_for_update(read=True, key_share=True)
    # The row that the lock waited for may have been replaced, so we look again.
    while (row := connection.execute(pinned).first()) is None:
        if connection.scalar(current) is None:
            break
    if row is None:
        names = connection.scalars(select(log.name).where(log.is_current).order_by(log.name)).all()
        known = f"The logs are: {', '.join(names[:20])}. " if names else ""
        raise InputError(
            f"There is no log named {name!r}. {known}Store one with: poconf-db ingest FILE"
        )
    activities = read_activities(connection, row)
    # An activity whose last event was replaced keeps its number, under the name of a live one.
    last_load = select(load.details["gone_activities"]).where(load.log_id == row.log_id)
    gone = set(connection.scalar(last_load.where(load.load_no == row.load_count)) or ())
    live = [each for number, each in enumerate(activities, 1) if number not in gone]
    for number in gone if live else ():
        activities[number - 1] = live[0]
    detected = select(func.jsonb_object_keys(load.details)).distinct()
    keys = set(
        connection.scalars(
            detected.where(load.log_id == row.log_id, load.load_no <= row.load_count)
        )
    )
    return LogState(
        log_id=row.log_id,
        name=row.name,
        load_count=row.load_count,
        case_count=row.case_count,
        event_count=row.event_count,
        last_position=row.last_position,
        activities=activities,
        has_times="timestamp" in keys,
        has_sort_column="order_by" in keys or "has_nanoseconds" in keys,
    )


def read_activities(connection: Connection, pin: Any) -> list[tuple[str, str | None]]:
    """By activity_no, the (name, lifecycle) pairs that `pin.log_id` had after `pin.load_count`."""
    own = tables.log_activity.c
    found = select(own.name, own.lifecycle).filter_by(log_id=pin.log_id)
    found = found.where(own.load_no <= pin.load_count).order_by(own.activity_no)
    return [(name, lifecycle) for name, lifecycle in connection.execute(found)]


def stage_scope(
    connection: Connection, log: LogState, condition: Condition, labels: Sequence[str | None]
) -> LogState:
    """The log with only the cases that meet the condition, until the transaction ends."""
    parameters = Parameters()
    pin = {name: getattr(log, name) for name in ("log_id", "last_position")}
    chosen = on_cases(
        condition, parameters, labels, **pin, load_count=log.load_count, case_count=log.case_count
    )
    create = f"CREATE TEMPORARY TABLE scope_cases ON COMMIT DROP AS {chosen}"
    case_count = connection.execute(text(create), parameters).rowcount
    connection.execute(text("ANALYZE scope_cases"))
    scoped = log._replace(scope=Scope(case_count, frozenset()))
    counts = count_events(connection, scoped, list(range(1, len(labels) + 1)))
    return log._replace(
        event_count=sum(counts.values()), scope=Scope(case_count, frozenset(counts))
    )


def count_events(connection: Connection, log: LogState, activity_nos: list[int]) -> dict[int, int]:
    """How many events each of these stored activities has."""
    event = func.poconf_store.events_at(log.log_id, log.last_position).table_valued("activity_no").c
    counts = (
        select(event.activity_no, func.count())
        .where(event.activity_no.in_(activity_nos))
        .group_by(event.activity_no)
    )
    if log.scope:
        counts = counts.where(text(IN_SCOPE))
    return {row[0]: row[1] for row in connection.execute(counts)}


class Period(NamedTuple):
    first: datetime | None
    last: datetime | None
    event_count: int

    @property
    def mark(self) -> str:
        """It tells one log from another, whatever its name and the order of its rows."""
        times = [time.isoformat() for time in (self.first, self.last) if time]
        return " ".join([str(self.event_count), *times])


def read_period(connection: Connection, log_id: int, last_position: int) -> Period:
    return Period._make(
        run(connection, "report/period", log_id=log_id, last_position=last_position).one()
    )
