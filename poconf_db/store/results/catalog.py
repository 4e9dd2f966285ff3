"""Lists what the database holds. It reads only public relations, so a reader's login will do."""

from typing import Any

from sqlalchemy import Connection, text


def log_rows(connection: Connection) -> list[dict[str, Any]]:
    columns = "log_name, case_count, event_count, created_at"
    return _rows(connection, f"SELECT {columns} FROM poconf.logs ORDER BY log_name")


def analysis_rows(connection: Connection) -> list[dict[str, Any]]:
    return _rows(connection, "SELECT * FROM poconf.analyses ORDER BY analysis_id")


def _rows(connection: Connection, statement: str) -> list[dict[str, Any]]:
    return [dict(row) for row in connection.execute(text(statement)).mappings()]
