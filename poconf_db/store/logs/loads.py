"""One load: the transaction that starts a log, or adds to it."""

from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from sqlalchemy import (
    Connection,
    Engine,
    Result,
    Row,
    Text,
    TextClause,
    cast,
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
from poconf_db.store.database.failures import DRIVER_ERRORS
from poconf_db.store.database.queries import query, run
from poconf_db.store.tables import log, log_activity, log_event, log_load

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
    # Writers count these on.
    case_count: int
    event_count: int
    # Where writers put the events.
    event_table: str = log_event.fullname
    # The events that the log held already, whether they were skipped or not.
    known_count: int = 0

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

    def apply_case_changes(self) -> None:
        """Merges the temporary table `case_change` into the cases."""
        self.prefer_index_scans()
        run(
            self.connection,
            "ingest/apply_case_changes",
            log_id=self.log_id,
            load_no=self.load_no,
            earlier_case_count=self.earlier_case_count,
        )

    def activity_names(self) -> list[str]:
        names = select(log_activity.c.name).where(log_activity.c.log_id == self.log_id)
        return sorted(self.connection.scalars(names.distinct()))

    def has_lifecycles(self) -> bool:
        activity = log_activity.c
        found = exists().where(activity.log_id == self.log_id, activity.lifecycle.is_not(None))
        return bool(self.connection.scalar(select(found)))

    def sort_orders_a_tie(self) -> bool:
        return run(self.connection, "ingest/sort_orders_a_tie", log_id=self.log_id).scalar_one()

    def doubtful_case_ids(self) -> list[tuple[str, str | None]]:
        """Some new ids that look spoiled, each with its twin in another spelling or None."""
        found = self._of_new_cases("ingest/doubtful_case_ids", _IDS_TRIED_FOR_A_TWIN)
        return [(row.case_id, row.twin) for row in found]

    def oversized_new_case(self, most_events: int) -> Row[Any] | None:
        return self._of_new_cases("ingest/oversized_case", most_events).first()

    def _of_new_cases(self, name: str, most: int) -> Result[Any]:
        self.prefer_index_scans()
        cases = {"log_id": self.log_id, "case_count": self.earlier_case_count}
        return run(self.connection, name, most=most, **cases)

    def finish(
        self, source: str, sha256: str | None, details: dict[str, Any], log_attributes: bytes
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
        attributes = cast(literal(log_attributes.decode(), Text), JSONB)
        self.connection.execute(
            update(log)
            .where(log.c.log_id == self.log_id)
            .values(
                is_current=True,
                load_count=self.load_no,
                case_count=self.case_count,
                event_count=self.event_count,
                last_position=self.event_count,
                attributes=attributes.concat(log.c.attributes),
            )
        )


def begin_load(connection: Connection, name: str, *, append: bool, replace: bool) -> Load:
    """Waits for other loads of this name, then finds or makes the log's row."""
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
    counts = (row.case_count, row.event_count)
    earlier = list(connection.execute(loads))
    return Load(connection, row.log_id, name, earlier, *counts, *counts)


def on_table(name: str, event_table: str) -> TextClause:
    """A query of `log_event`, for that or a table like it. A name cannot be a parameter."""
    return text(query(name).text.replace(log_event.fullname, event_table))


def update_statistics(engine: Engine) -> None:
    """The load is stored by now, so a failure here must not tell the user to repeat it."""
    with suppress(*DRIVER_ERRORS), engine.begin() as connection:
        run(connection, "ingest/update_statistics")
