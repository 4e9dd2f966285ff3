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
    first, last = load.period or (None, None)
    counts = run(
        load.connection,
        "ingest/find_known_events",
        log_id=load.log_id,
        case_count=load.earlier_case_count,
        earlier_position=load.earlier_position,
        first=first,
        last=last,
    ).one()
    load.known_count, load.missing_count = counts.known_count, counts.missing_count
    if load.event_table == _WAITING:
        load.prefer_hash_joins()
        load.added_count = run(
            load.connection,
            "ingest/add_waiting_events",
            earlier_position=load.earlier_position,
            skip_known=skip_known,
        ).rowcount
        load.last_position = load.earlier_position + load.added_count


def replace_old_cases(load: Load) -> None:
    """Takes from those cases their earlier events and attributes. Earlier analyses keep both."""
    load.prefer_index_scans()
    ids = {"log_id": load.log_id, "load_no": load.load_no}
    found = run(
        load.connection, "ingest/replace_cases", earlier_position=load.earlier_position, **ids
    ).one()
    load.replaced_case_count, load.replaced_event_count = found.case_count, found.event_count
    doubtful = sorted(set(found.activity_nos or ()) - load.used_activities)
    gone = run(load.connection, "ingest/gone_activities", log_id=load.log_id, activity_nos=doubtful)
    load.gone_activities.update(gone.scalars())


def oversized_old_case(load: Load, most_events: int) -> Row[tuple[str, int]] | None:
    load.prefer_index_scans()
    found = run(load.connection, "ingest/oversized_old_case", log_id=load.log_id, most=most_events)
    return found.first()
