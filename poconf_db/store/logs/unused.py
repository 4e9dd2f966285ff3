"""Deletes the logs that nobody can reach any more."""

from sqlalchemy import Connection, delete, exists, select

from poconf_db.store.tables import LOG_TABLES, analysis, log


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
