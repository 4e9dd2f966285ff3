"""Gives the planning queries the starts that events hold as an attribute."""

import logging

from sqlalchemy import Connection

from poconf_db.readers.reading import quoted
from poconf_db.store.logs import event_starts

_log = logging.getLogger("poconf_db")


def stage_starts(connection: Connection, log_id: int, load_count: int) -> int:
    """Fills the temporary table `event_starts` anew, and returns how many events have a start."""
    event_starts.create_event_starts(connection)
    columns = event_starts.find_start_columns(connection, log_id, load_count)
    count, unread_count, example = 0, 0, ""
    for part in event_starts.read_starts(connection, log_id, columns):
        event_starts.add_event_starts(connection, part)
        count += len(part.positions)
        unread_count += len(part.unread)
        example = example or next(iter(part.unread), "")
    if unread_count:
        _log.warning(
            f"{unread_count:,} events have a start that is no time, such as {quoted(example)}. "
            "They start when they complete."
        )
    return count
