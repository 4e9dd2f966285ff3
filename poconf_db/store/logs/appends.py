"""Compares an append with what the log holds of the cases that it continues.

Writers list those cases in `old_case`, so the work follows the size of the append, not the log's.
"""

from sqlalchemy import Row

from poconf_db.store.database.queries import run
from poconf_db.store.logs.loads import Load

_WAITING = "pg_temp.new_event"


def begin_append(load: Load, *, hold_back: bool) -> None:
    """With `hold_back`, the events wait in a table of their own until the append is finished."""
    run(load.connection, "ingest/create_append_tables")
    if hold_back:
        load.event_table = _WAITING
    load.prefer_index_scans()


def finish_append(load: Load, *, skip_known: bool) -> None:
    """Counts the new events that the log held already. With `skip_known`, only the rest stay."""
    load.prefer_index_scans()
    load.known_count = run(
        load.connection,
        "ingest/find_known_events",
        log_id=load.log_id,
        case_count=load.earlier_case_count,
        event_count=load.earlier_event_count,
    ).rowcount
    if load.event_table == _WAITING:
        load.prefer_hash_joins()
        added = run(
            load.connection,
            "ingest/add_waiting_events",
            event_count=load.earlier_event_count,
            skip_known=skip_known,
        )
        load.event_count = load.earlier_event_count + added.rowcount


def oversized_old_case(load: Load, most_events: int) -> Row[tuple[str, int]] | None:
    load.prefer_index_scans()
    found = run(load.connection, "ingest/oversized_old_case", log_id=load.log_id, most=most_events)
    return found.first()
