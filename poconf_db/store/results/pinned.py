"""Reads a log as an analysis saw it, whatever was appended or replaced since."""

from collections.abc import Iterator, Sequence
from datetime import UTC, datetime, timedelta, timezone
from functools import cache
from itertools import zip_longest
from typing import Any, NamedTuple

from sqlalchemy import Connection, Row, select

from poconf_db.settings import Settings
from poconf_db.store import tables
from poconf_db.store.analyses.log_states import read_activities
from poconf_db.store.analyses.records import read_analysis, read_codes
from poconf_db.store.database.queries import query, run
from poconf_db.timezones import parse_timezone

_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
_MICROSECOND = timedelta(microseconds=1)
_CASES_PER_FETCH = 200


class Activity(NamedTuple):
    code: int
    label: str  # As analysed, after --rename and --lifecycle.
    name: str  # As ingested.
    lifecycle: str | None


class Event(NamedTuple):
    activity: Activity
    time: datetime | None  # In the UTC offset that it was written in.
    attributes: dict[str, Any]
    position: int
    start: datetime | None = None  # Only under --overlap.
    is_dateless: bool = False  # Whether only its date counts.


class Case(NamedTuple):
    case_id: str
    attributes: dict[str, Any]
    variant_no: int
    events: list[Event]  # In file order. For a partial order, in that of the variant.
    precedence: Sequence[tuple[int, int]] = ()  # The variant's, as indexes into `events`.


class PinnedLog(NamedTuple):
    analysis_id: int
    event_count: int  # With those that the analysis left out.
    activities: dict[int, Activity]  # By activity_no, without those left out.
    attributes: dict[str, Any]
    date_keys: set[str]  # The attributes whose text stands for a date.
    has_times: bool
    settings: Settings


def read_pinned_log(connection: Connection, analysis_id: int) -> PinnedLog:
    analysis = read_analysis(connection, analysis_id)
    of_log = {"log_id": analysis.log_id}
    written = read_activities(connection, analysis)
    load = tables.log_load.c
    seen = select(load.details).filter_by(**of_log).where(load.load_no <= analysis.load_count)
    loads = connection.scalars(seen).all()
    # A later load may add attributes to the log, but changes none.
    keys = {key for details in loads for key in details.get("log_attribute_keys", ())}
    attributes = connection.scalars(select(tables.log.c.attributes).filter_by(**of_log)).one()
    return PinnedLog(
        analysis_id,
        analysis.last_position,
        {
            number: Activity(row.code, row.name, *written[number - 1])
            for row in read_codes(connection, analysis_id)
            for number in row.log_activity_nos
        },
        {key: value for key, value in attributes.items() if key in keys},
        {key for details in loads for key in details.get("date_attributes", ())},
        any("timestamp" in details for details in loads),
        Settings(**analysis.settings),
    )


def read_cases(
    connection: Connection, log: PinnedLog, case_ids: Sequence[str] | None = None
) -> Iterator[Case]:
    """Streams all cases, or those named, in the order in which they were ingested."""
    wanted = {"analysis_id": log.analysis_id, "case_ids": None if case_ids is None else [*case_ids]}
    statement = query("report/pinned_cases").execution_options(yield_per=_CASES_PER_FETCH)
    with connection.execute(statement, wanted) as rows:
        for row in rows:
            events = {
                position: Event(log.activities[number], _time(time, offset), attributes, position)
                for number, time, offset, attributes, position in row.events
                if number in log.activities
            }
            case = Case(row.case_id, row.attributes, row.variant_no, list(events.values()))
            if row.positions is not None:
                placed = zip_longest(map(events.__getitem__, row.positions), row.starts)
                case = case._replace(
                    events=[_in_block(event, start, log.settings) for event, start in placed],
                    precedence=list(zip(row.precedence[::2], row.precedence[1::2], strict=True)),
                )
            yield case


def _in_block(event: Event, start: int | None, settings: Settings) -> Event:
    assert event.time is not None
    zone = None if settings.timezone is None else parse_timezone(settings.timezone)
    local = event.time.astimezone(zone) if zone else event.time
    name = settings.rename.get(event.activity.name, event.activity.name)
    return event._replace(
        start=None
        if start is None
        else _EPOCH.astimezone(event.time.tzinfo) + start * _MICROSECOND,
        is_dateless=(settings.midnight == "day" and local.time() == datetime.min.time())
        or not {name, event.activity.label}.isdisjoint(settings.date_only),
    )


def read_likeliest_orders(connection: Connection, analysis_id: int) -> Sequence[Row[Any]]:
    return run(connection, "report/likeliest_orders", analysis_id=analysis_id).all()


def _time(microseconds: int | None, offset: int) -> datetime | None:
    if microseconds is None:
        return None
    return _local_epoch(offset) + timedelta(microseconds=microseconds)


@cache
def _local_epoch(offset: int) -> datetime:
    return _EPOCH.astimezone(timezone(timedelta(seconds=offset)))
