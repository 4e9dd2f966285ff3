"""Tells which files the logs were loaded from."""

from sqlalchemy import Connection, func, select

from poconf_db.store.tables import log, log_load


def source_hashes(connection: Connection) -> dict[str, list[str | None]]:
    """For each log's name, the SHA-256 of each load. A query or a DataFrame has None."""
    query = (
        select(log.c.name, func.array_agg(log_load.c.sha256).label("hashes"))
        .join(log_load, log_load.c.log_id == log.c.log_id)
        .where(log.c.is_current)
        .group_by(log.c.name)
    )
    return {row.name: row.hashes for row in connection.execute(query)}
