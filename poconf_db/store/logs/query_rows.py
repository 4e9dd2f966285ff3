"""The rows of a user's query, on their way into a log without leaving the server."""

from collections.abc import Collection, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from datetime import tzinfo
from typing import Any

import numpy as np
from sqlalchemy import Row, func, select, text

from poconf_db.errors import InputError
from poconf_db.readers.reading import SortValue
from poconf_db.store.database.binary_copy import (
    Columns,
    copy_now,
    sort_column,
    text_fields,
    timestamps,
)
from poconf_db.store.database.connection import driver_of
from poconf_db.store.database.failures import DRIVER_ERRORS, is_the_servers, reason
from poconf_db.store.database.queries import query, run
from poconf_db.store.logs.loads import Load, on_table

_TEXTS_PER_PART = 20_000
_CELLS_PER_PART = 10_000


class QueryRows:
    def __init__(self, load: Load, statement: str) -> None:
        self._load = load
        self._cursors = ExitStack()
        self._connection = load.connection
        driver = driver_of(self._connection)
        # A view can only be a SELECT, and asking for binary results makes psycopg use the
        # protocol that allows one statement.
        with _refused_as_input():
            driver.execute(f"CREATE TEMPORARY VIEW poconf_query AS {statement}", binary=True)
        columns = run(self._connection, "ingest/query_columns")
        self.column_types: dict[str, str] = {column.name: column.type for column in columns}

    def fetch(self) -> None:
        """Runs the query."""
        connection = self._connection
        run(connection, "ingest/create_query_rows")
        run(connection, "ingest/create_query_values")
        # The functions that a SELECT calls could write. Read-only ends with the savepoint, and
        # allows temporary tables.
        with _refused_as_input(), connection.begin_nested():
            connection.execute(text("SET LOCAL transaction_read_only = on"))
            run(connection, "ingest/run_query")
        connection.execute(text("DROP VIEW pg_temp.poconf_query"))

    def cells(self) -> Iterator[Sequence[list[str]]]:
        """The rows in parts, as text. They come to the client only as far as they are asked for."""
        names = list(self.column_types)
        size = max(200, _CELLS_PER_PART // max(len(names), 1))
        return self._stream("ingest/query_cells", size, names=names)

    def pick_columns(
        self, roles: dict[str, str | None], case_parts: list[str], attributes: Collection[str]
    ) -> None:
        """`roles` names the columns of the case, the activity and so on."""
        connection = self._connection
        run(
            connection,
            "ingest/pick_query_columns",
            padded=[name for name, kind in self.column_types.items() if kind == "bpchar"],
            no_attributes=[name for name in self.column_types if name not in attributes],
            case_parts=case_parts,
            **roles,
        )
        # A table cannot be dropped under a cursor that was left half read.
        self._cursors.close()
        connection.execute(text("DROP TABLE pg_temp.query_result"))
        connection.execute(text("ANALYZE pg_temp.query_row (case_id, written_time, written_sort)"))
        self._load.prefer_hash_joins()

    def read_times(self, zone: tzinfo, *, is_naive: bool) -> None:
        self._use_zone(zone)
        run(self._connection, "ingest/read_query_times", is_naive=is_naive)

    def unread_times(self) -> Iterator[Sequence[str]]:
        return self._stream("ingest/unread_query_times", _TEXTS_PER_PART)

    def time_findings(self, placeholders: list[str]) -> Row[Any]:
        return run(self._connection, "ingest/query_time_findings", placeholders=placeholders).one()

    def read_sorts(self, zone: tzinfo, *, is_time: bool) -> None:
        self._use_zone(zone)
        run(self._connection, "ingest/read_query_sorts", is_time=is_time)

    def distinct_texts(self, *, of_times: bool) -> Iterator[Sequence[str]]:
        return self._stream("ingest/query_texts", _TEXTS_PER_PART, of_times=of_times)

    def set_times(self, texts: Sequence[str], instants: np.ndarray, offsets: np.ndarray) -> None:
        columns: Columns = {
            "written_time": text_fields(texts),
            "occurred_at": timestamps(instants),
            "utc_offset": offsets.astype(">i4"),
        }
        copy_now(self._connection, "pg_temp.query_time", columns)

    def set_sorts(self, values: dict[str, SortValue]) -> None:
        columns = {"written_sort": text_fields(list(values)), **sort_column(list(values.values()))}
        copy_now(self._connection, "pg_temp.query_sort", columns)

    def drop_invalid(self, case_id_bytes: int) -> Row[Any] | None:
        dropped = run(
            self._connection, "ingest/drop_invalid_query_rows", case_id_bytes=case_id_bytes
        )
        return dropped.first()

    def add_to_log(self, case_columns: dict[str, str]) -> int:
        """Returns how many events have no sort value. `case_columns` are by attribute key."""
        load, connection, log_id = self._load, self._connection, self._load.log_id
        load.prefer_index_scans()
        cases = run(connection, "ingest/add_query_cases", log_id=log_id, case_count=load.case_count)
        load.case_count += cases.rowcount
        load.prefer_hash_joins()
        if load.earlier_case_count:
            run(connection, "ingest/add_query_old_cases", case_count=load.earlier_case_count)
        run(connection, "ingest/add_query_activities", log_id=log_id, load_no=load.load_no)
        keys, columns = list(case_columns), list(case_columns.values())
        insert = on_table("ingest/add_query_events", load.event_table)
        added = connection.execute(
            insert,
            {"log_id": log_id, "event_count": load.event_count, "case_columns": columns},
        ).one()
        load.event_count += added.event_count
        if case_columns:
            run(connection, "ingest/create_case_changes")
            run(
                connection,
                "ingest/add_query_case_changes",
                columns=columns,
                keys=keys,
            )
            load.apply_case_changes()
        return added.unsorted_count

    def _stream(self, name: str, size: int, **parameters: Any) -> Iterator[Sequence[Any]]:
        statement = query(name).execution_options(stream_results=True)
        with self._cursors.enter_context(self._connection.execute(statement, parameters)) as result:
            yield from result.scalars().partitions(size)

    def _use_zone(self, zone: tzinfo) -> None:
        fixed = zone.utcoffset(None)
        # PostgreSQL takes "+02:00" for west of Greenwich, and an interval for east.
        setting = str(zone) if fixed is None else f"INTERVAL '{fixed.total_seconds()} seconds'"
        self._connection.execute(select(func.set_config("TimeZone", setting, True)))


@contextmanager
def _refused_as_input() -> Iterator[None]:
    try:
        yield
    except DRIVER_ERRORS as error:
        if is_the_servers(error):
            raise
        raise InputError(
            f"--query failed: {reason(error)}. It must be one SELECT that only reads."
        ) from None
