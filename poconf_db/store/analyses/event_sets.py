"""Turns a stored log into event sets and variants, in SQL."""

from collections.abc import Sequence
from typing import Any, NamedTuple
from zoneinfo import ZoneInfo

from sqlalchemy import Connection, exists, func, or_, select, text

from poconf_db.errors import InputError
from poconf_db.settings import Grouping
from poconf_db.store import tables
from poconf_db.store.database.queries import run
from poconf_db.timezones import parse_timezone


class LogState(NamedTuple):
    """A log as it is now. Later appends add only higher numbers."""

    log_id: int
    name: str
    load_count: int
    case_count: int
    event_count: int
    activities: Sequence[tuple[str, str | None]]  # (name, lifecycle), by activity_no.


class VariantTotals(NamedTuple):
    uncertain_case_count: int
    variant_count: int
    recording_starts: list[int]  # The first recording of each variant, and one past the last.


def pin_log(connection: Connection, name: str) -> LogState:
    """The current log of that name, which cannot be deleted before the transaction ends."""
    log, activity = tables.log.c, tables.log_activity.c
    current = select(tables.log).where(log.name == name.replace("\0", "\ufffd"), log.is_current)
    pinned = current.with_for_update(read=True, key_share=True)
    # The row that the lock waited for may have been replaced, and only a new look finds its heir.
    while (row := connection.execute(pinned).first()) is None:
        if connection.scalar(current) is None:
            break
    if row is None:
        names = connection.scalars(select(log.name).where(log.is_current).order_by(log.name)).all()
        known = f"The logs are: {', '.join(names[:20])}. " if names else ""
        raise InputError(
            f"There is no log named {name!r}. {known}Store one with: poconf-db ingest FILE"
        )
    activities = connection.execute(
        select(activity.name, activity.lifecycle)
        .where(activity.log_id == row.log_id, activity.load_no <= row.load_count)
        .order_by(activity.activity_no)
    )
    pairs = [(name, lifecycle) for name, lifecycle in activities]
    return LogState(row.log_id, row.name, row.load_count, row.case_count, row.event_count, pairs)


def prepare_bulk_work(connection: Connection) -> None:
    """For this transaction: sort in memory, and trust no estimate that a new table has one row."""
    connection.execute(text("SET LOCAL work_mem = '128MB'; SET LOCAL enable_nestloop = off"))


def build_event_sets(
    connection: Connection, log: LogState, codes: Sequence[int | None], grouping: Grouping
) -> None:
    """Fill the temporary table `case_sets`. `codes` is by activity_no, and None drops an event."""
    prepare_bulk_work(connection)
    source = {"log_id": log.log_id, "last_position": log.event_count, "codes": list(codes)}
    is_coarse = grouping.granularity != "exact" or grouping.tolerance > 0
    if is_coarse or _has_order_beyond_time(connection, log):
        found = _build_general(connection, source, grouping, use_sort_column=not is_coarse)
    else:
        found = run(connection, "plan/event_sets", **source).rowcount
    if found < log.case_count:
        run(connection, "plan/empty_cases", case_count=log.case_count)


def _has_order_beyond_time(connection: Connection, log: LogState) -> bool:
    event = tables.log_event.c
    beyond = or_(
        event.sort_number.is_not(None), event.sort_text.is_not(None), event.occurred_at.is_(None)
    )
    return bool(connection.scalar(select(exists().where(event.log_id == log.log_id, beyond))))


def _build_general(
    connection: Connection, source: dict[str, Any], grouping: Grouping, *, use_sort_column: bool
) -> int:
    zone = None if grouping.timezone is None else parse_timezone(grouping.timezone)
    offset = None if zone is None else zone.utcoffset(None)
    if isinstance(zone, ZoneInfo):
        # AT TIME ZONE would read a name such as CET as an abbreviation, which has no summer time.
        connection.execute(select(func.set_config("TimeZone", zone.key, True)))
    return run(
        connection,
        "plan/event_sets_general",
        **source,
        unit="microsecond" if grouping.granularity == "exact" else grouping.granularity,
        in_session_zone=isinstance(zone, ZoneInfo),
        fixed_offset=None if offset is None else int(offset.total_seconds()),
        tolerance=grouping.tolerance,
        use_sort_column=use_sort_column,
    ).rowcount


def store_variants(connection: Connection, analysis_id: int) -> VariantTotals:
    """Store the variants of `case_sets` under an analysis."""
    return VariantTotals._make(run(connection, "plan/variants", analysis_id=analysis_id).one())


def profile_event_sets(connection: Connection) -> dict[str, Any]:
    return dict(run(connection, "plan/profile").mappings().one())
