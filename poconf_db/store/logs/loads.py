"""Loads. Each is the transaction that starts a log, or adds to it."""

import logging
from dataclasses import dataclass, field
from typing import Any

from sqlalchemy import (
    Connection,
    Engine,
    Row,
    Select,
    Text,
    TextClause,
    cast,
    delete,
    exists,
    func,
    insert,
    literal,
    select,
    text,
    update,
)
from sqlalchemy.dialects.postgresql import JSONB

from poconf_db.errors import InputError
from poconf_db.store.database.failures import DRIVER_ERRORS, reason
from poconf_db.store.database.queries import query, run
from poconf_db.store.tables import LOG_TABLES, analysis, log, log_activity, log_event, log_load

_log = logging.getLogger("poconf_db")

_IDS_TRIED_FOR_A_TWIN = 10_000
_PLAN_METHODS = ("nestloop", "seqscan", "sort", "incremental_sort")


@dataclass
class Load:
    connection: Connection
    log_id: int
    name: str
    earlier: list[Row[Any]]
    earlier_case_count: int
    earlier_event_count: int
    earlier_position: int
    # Writers count these on.
    case_count: int
    last_position: int
    # The valid events of the source, and those of them that stay.
    read_count: int = 0
    added_count: int = 0
    # Where writers put the events.
    event_table: str = log_event.fullname
    # The events that the log held already, whether they were skipped or not.
    known_count: int = 0
    # The stored events that the source lacks, although it has their case and their period.
    missing_count: int = 0
    # The events that equal an earlier one of this load, whether they were dropped or not.
    duplicate_count: int = 0
    replaced_case_count: int = 0
    replaced_event_count: int = 0
    # The activities of this load's events, and those that no event of the log has any more.
    used_activities: set[int] = field(default_factory=set)
    gone_activities: set[int] = field(default_factory=set)
    # The first and the last instant of this load's events, in microseconds.
    period: tuple[int, int] | None = None

    @property
    def event_count(self) -> int:
        return self.earlier_event_count + self.added_count - self.replaced_event_count

    @property
    def load_no(self) -> int:
        return len(self.earlier) + 1

    def prefer_hash_joins(self) -> None:
        """The planner has no statistics on this load's rows, and would loop over them as if few."""
        self._plan_without("nestloop")

    def prefer_index_scans(self) -> None:
        """Keeps each look-up to a step in the one index that has its order.

        By the statistics, a new log has no rows, and any way to scan it would look as cheap.
        """
        self._plan_without("seqscan", "sort", "incremental_sort")

    def _plan_without(self, *methods: str) -> None:
        settings = {f"enable_{m}": "off" if m in methods else "on" for m in _PLAN_METHODS}
        # A method that is off, and cannot be avoided, makes a plan look worth compiling.
        settings |= {"work_mem": "64MB", "jit": "off"}
        self.connection.execute(select(*(func.set_config(*s, True) for s in settings.items())))

    def activity_names(self) -> list[str]:
        return sorted(self.connection.scalars(self._activities(log_activity.c.name).distinct()))

    def has_lifecycles(self) -> bool:
        return bool(self.connection.scalar(self._activities(func.count(log_activity.c.lifecycle))))

    def _activities(self, column: Any) -> Select[Any]:
        is_live = log_activity.c.activity_no.not_in(self.gone_activities - self.used_activities)
        return select(column).where(log_activity.c.log_id == self.log_id, is_live)

    def sort_orders_a_tie(self) -> bool:
        return run(self.connection, "ingest/sort_orders_a_tie", log_id=self.log_id).scalar_one()

    def doubtful_case_ids(self) -> list[tuple[str, str | None]]:
        """Some new ids that look spoiled, each with its twin in another spelling or None."""
        self.prefer_index_scans()
        cases = {"log_id": self.log_id, "case_count": self.earlier_case_count}
        found = run(
            self.connection, "ingest/doubtful_case_ids", most=_IDS_TRIED_FOR_A_TWIN, **cases
        )
        return [(row.case_id, row.twin) for row in found]

    def finish(
        self, source: str, sha256: str | None, details: dict[str, Any], log_attributes: str
    ) -> None:
        self.connection.execute(
            insert(log_load).values(
                log_id=self.log_id,
                load_no=self.load_no,
                source=source,
                sha256=sha256,
                details=details,
            )
        )
        is_replaced = (log.c.name == self.name) & log.c.is_current & (log.c.log_id != self.log_id)
        self.connection.execute(update(log).where(is_replaced).values(is_current=False))
        attributes = cast(literal(log_attributes, Text), JSONB)
        self.connection.execute(
            update(log)
            .where(log.c.log_id == self.log_id)
            .values(
                is_current=True,
                load_count=self.load_no,
                case_count=self.case_count,
                event_count=self.event_count,
                last_position=self.last_position,
                attributes=attributes.concat(log.c.attributes),
            )
        )


def begin_load(connection: Connection, name: str, *, append: bool, replace: bool) -> Load:
    """Waits for other loads of this name, then finds or makes the log's row."""
    if not run(connection, "ingest/try_lock_name", name=name).scalar_one():
        _log.warning(f"Another command is writing the log {name!r}. Waiting for it to end.")
        run(connection, "ingest/lock_name", name=name)
    is_named = (log.c.name == name) & log.c.is_current
    # The lock keeps the log from being deleted under an append, and lets analyses start.
    row = connection.execute(select(log).where(is_named).with_for_update(key_share=True)).first()
    if row is not None and not (append or replace):
        raise InputError(
            f"The log {name!r} exists already. Pass --append to add to it, --replace to start it "
            "anew, or --log with another name."
        )
    if row is None or replace:
        # Until `finish`, a query still sees the log that this one replaces.
        new = insert(log).values(name=name, is_current=False)
        row = connection.execute(new.returning(log)).one()
    loads = select(log_load).where(log_load.c.log_id == row.log_id).order_by(log_load.c.load_no)
    earlier = list(connection.execute(loads))
    return Load(
        connection,
        row.log_id,
        name,
        earlier,
        earlier_case_count=row.case_count,
        earlier_event_count=row.event_count,
        earlier_position=row.last_position,
        case_count=row.case_count,
        last_position=row.last_position,
        gone_activities=set(earlier[-1].details.get("gone_activities", ()) if earlier else ()),
    )


def on_table(name: str, event_table: str) -> TextClause:
    """A query of `log_event`, for that or a table like it. A name cannot be a parameter."""
    return text(query(name).text.replace(log_event.fullname, event_table))


def update_statistics(engine: Engine) -> None:
    """The load is stored by now, so a failure here must not tell the user to repeat it."""
    try:
        with engine.begin() as connection:
            run(connection, "ingest/update_statistics")
    except DRIVER_ERRORS as error:
        _log.warning(f"The log is stored, but its first queries may be slow: {reason(error)}.")


def drop_unused_logs(connection: Connection) -> None:
    """Deletes every replaced log to which no analysis refers.

    A log on which an analysis is being planned is locked, and is left for a later call.
    """
    unused = select(log.c.log_id).where(
        ~log.c.is_current, ~exists().where(analysis.c.log_id == log.c.log_id)
    )
    locked = connection.scalars(unused.with_for_update(skip_locked=True)).all()
    # An analysis may have been committed between the first statement's snapshot and its locks.
    for log_id in connection.scalars(unused.where(log.c.log_id.in_(locked))).all():
        for table in LOG_TABLES:
            connection.execute(delete(table).where(table.c.log_id == log_id))


def source_hashes(connection: Connection) -> dict[str, list[str | None]]:
    """For each log's name, the SHA-256 of each load. A query or a DataFrame has None."""
    hashes = (
        select(log.c.name, func.array_agg(log_load.c.sha256).label("hashes"))
        .join(log_load, log_load.c.log_id == log.c.log_id)
        .where(log.c.is_current)
        .group_by(log.c.name)
    )
    return {row.name: row.hashes for row in connection.execute(hashes)}
