"""Compares an append with what the log holds of the cases that it continues.

Writers list those cases in `old_case`, so the work follows the size of the append, not the log's.
"""

from sqlalchemy import Row

from poconf_db.store.database.queries import run
from poconf_db.store.logs.loads import Load


def begin_append(load: Load, *, skip_known: bool) -> None:
    run(load.connection, "ingest/create_append_tables")
    if skip_known:
        # The events wait there until it is known which of them get a position.
        load.event_table = "pg_temp.new_event"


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
    if skip_known:
        load.prefer_hash_joins()
        run(load.connection, "ingest/add_unknown_events", event_count=load.earlier_event_count)
        load.event_count -= load.known_count


def oversized_old_case(load: Load, most_events: int) -> Row[tuple[str, int]] | None:
    load.prefer_index_scans()
    found = run(load.connection, "ingest/oversized_old_case", log_id=load.log_id, most=most_events)
    return found.first()
