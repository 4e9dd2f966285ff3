"""Finds what is known of each case's order, by window queries.

A case's *shape* says that, and cases of one shape are one variant in one file order. This fills
two temporary tables: `case_shapes` has the cases, in bundles of one shape, and `shapes` has a row
for each distinct shape.

Three queries find shapes, and each could do the work of the one before. On BPI Challenge 2012
ties.sql takes 0.4 s, coarse_ties.sql 0.8 s and blocks.sql 4 s, where a whole analysis takes 3 s.
"""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any, NamedTuple
from zoneinfo import ZoneInfo

from sqlalchemy import (
    ARRAY,
    Column,
    Connection,
    CursorResult,
    Integer,
    LargeBinary,
    MetaData,
    Row,
    Table,
    select,
    text,
)

from poconf_db.settings import Grouping
from poconf_db.store.analyses.log_states import IN_SCOPE, LogState
from poconf_db.store.database.queries import query, run
from poconf_db.store.database.sessions import use_timezone
from poconf_db.store.database.slices import in_slices
from poconf_db.store.database.wire import copy_columns
from poconf_db.store.tables import log_case
from poconf_db.timezones import parse_timezone

# The server can give each slice of the cases to another process.
_EVENTS_PER_SLICE = 100_000
_BUNDLE_COLUMNS = (
    "shape integer[], case_nos integer[], first_times timestamptz[], case_count bigint,"
    " has_date_among_times bigint, is_coarsened bigint"
)
_SHAPES_PER_FETCH = 2_000

# The table of tie_shapes.sql. `places` says where each event of the variant stands in the file.
_block_shapes = Table(
    "shapes",
    MetaData(),
    Column("shape", LargeBinary),
    Column("case_count", Integer),
    *(Column(name, ARRAY(Integer)) for name in ("events", "precedence", "recorded", "places")),
    *(
        Column(f"{name}_no", Integer)
        for name in ("kept_recording", "solved_variant", "solved_recording")
    ),
    prefixes=["TEMPORARY"],
    postgresql_on_commit="DROP",
)


class Source(NamedTuple):
    """The events to read. `codes` is by activity_no, and None leaves such events out."""

    log: LogState
    codes: Sequence[int | None]
    grouping: Grouping
    only_changed: bool = False  # Those of the table `changed_cases`.

    @property
    def parameters(self) -> dict[str, Any]:
        return {"log_id": self.log.log_id, "last_position": self.log.last_position}

    def run(self, connection: Connection, statement: str, **parameters: Any) -> CursorResult[Any]:
        cases = IN_SCOPE if self.log.scope else "true"
        if self.only_changed:
            cases += " AND case_no IN (SELECT case_no FROM changed_cases)"
        statement = statement.replace(":cases", cases)
        return connection.execute(text(statement), self.parameters | parameters)


def prepare_bulk_work(connection: Connection) -> None:
    """For this transaction: sort in memory, and trust no estimate that a new table has one row."""
    connection.execute(text("SET LOCAL work_mem = '64MB'; SET LOCAL enable_nestloop = off"))
    # Variants all differ, so remembering what a subquery gave for one only takes time.
    connection.execute(text("SET LOCAL enable_memoize = off"))


def find_ties(connection: Connection, source: Source) -> None:
    """Fills both tables, where each case is a chain of ties."""
    grouping, log = source.grouping, source.log
    is_plain = not (grouping.is_coarse or grouping.timezone or log.has_sort_column)
    _find_case_shapes(connection, source, "ties" if is_plain else "coarse_ties", [])
    run(connection, "plan/tie_shapes")


def pair_starts(
    connection: Connection, source: Source, tasks: list[int], stages: list[int | None]
) -> int:
    """Adds start events to the starts in `event_starts`, and counts those that found their end."""
    prepare_bulk_work(connection)
    pairing = {"tasks": tasks, "stages": stages, "has_start_events": 1 in stages}
    source.run(connection, query("plan/spans").text, **pairing)
    return connection.scalar(text("SELECT count(*) FROM spans WHERE is_merged")) or 0


def find_blocks(
    connection: Connection, source: Source, date_only: list[bool]
) -> Iterator[Sequence[Row[Any]]]:
    """Fills `case_shapes`. Yields the distinct shapes and their cases, for `add_block_shapes`."""
    grouping = source.grouping
    if not grouping.overlap:
        run(connection, "plan/no_spans")
    _find_case_shapes(
        connection,
        source,
        "blocks",
        b"",
        date_only=date_only,
        has_dates=grouping.has_dates,
        midnight_is_date=grouping.midnight == "day",
        overlap=grouping.overlap,
    )
    _block_shapes.create(connection)
    distinct = text("SELECT shape, count(*) AS case_count FROM case_shapes GROUP BY shape")
    with connection.execute(distinct.execution_options(yield_per=_SHAPES_PER_FETCH)) as rows:
        yield from rows.partitions(_SHAPES_PER_FETCH)


def case_with(connection: Connection, source: Source, shape: bytes) -> str:
    """The id of the first case with a shape that `find_blocks` gave."""
    first = text("SELECT min(case_nos[1]) FROM case_shapes WHERE shape = :shape")
    own = {"log_id": source.log.log_id, "case_no": connection.scalar(first, {"shape": shape})}
    return str(connection.scalar(select(log_case.c.case_id).filter_by(**own)))


def add_block_shapes(connection: Connection, columns: Mapping[str, Sequence[Any]]) -> None:
    copy_columns(connection, _block_shapes, columns)


def count_cases(connection: Connection, *columns: str) -> tuple[int, ...]:
    """The sums of these columns of `case_shapes`, where true is 1."""
    sums = ", ".join(f"coalesce(sum({name}::integer), 0)" for name in columns)
    return tuple(connection.execute(text(f"SELECT {sums} FROM case_shapes")).one())


@contextmanager
def shapes_set_aside(connection: Connection) -> Iterator[None]:
    """Makes room for another log in the same transaction, and then puts the first one back."""
    names = "case_shapes", "shapes", "spans", "event_starts"
    for name in names:
        connection.execute(text(f"ALTER TABLE IF EXISTS pg_temp.{name} RENAME TO first_{name}"))
    yield
    for name in names:
        connection.execute(text(f"DROP TABLE IF EXISTS pg_temp.{name}"))
        connection.execute(text(f"ALTER TABLE IF EXISTS pg_temp.first_{name} RENAME TO {name}"))


def _find_case_shapes(
    connection: Connection, source: Source, name: str, empty_shape: object, **parameters: Any
) -> None:
    prepare_bulk_work(connection)
    log, statement = source.log, query(f"plan/{name}").text
    if name != "blocks":
        statement = query("plan/bundles").text.replace("(:query)", f"({statement})")
    parameters |= {"codes": list(source.codes), **set_clock(connection, source.grouping)}
    parameters["has_sort_column"] = log.has_sort_column
    create = "CREATE TEMPORARY TABLE case_shapes ON COMMIT DROP AS "
    count = log.event_count // _EVENTS_PER_SLICE + 1
    if count == 1 or name == "blocks" or source.only_changed or log.scope:
        source.run(connection, create + statement, **parameters)
    else:
        with in_slices(
            connection,
            statement.replace(":cases", "case_no >= $1 AND case_no < $2"),
            source.parameters | parameters,
            columns=_BUNDLE_COLUMNS,
            keys=range(1, log.case_count + 1),
            count=count,
        ) as slices:
            connection.execute(text(create + slices))
    if count_cases(connection, "case_count")[0] < log.counted_cases:
        empty = {"case_count": log.case_count, "empty_shape": empty_shape}
        source.run(connection, query("plan/empty_cases").text, **empty)


def set_clock(connection: Connection, grouping: Grouping) -> dict[str, Any]:
    """The parameters that say how timestamps are read."""
    zone = None if grouping.timezone is None else parse_timezone(grouping.timezone)
    offset = None if zone is None else zone.utcoffset(None)
    if isinstance(zone, ZoneInfo):
        # AT TIME ZONE would read a name such as CET as an abbreviation, which has no summer time.
        use_timezone(connection, zone.key)
    return {
        "unit": "microsecond" if grouping.granularity == "exact" else grouping.granularity,
        "in_session_zone": isinstance(zone, ZoneInfo),
        "fixed_offset": None if offset is None else int(offset.total_seconds()),
        "tolerance": grouping.tolerance,
        "is_coarse": grouping.is_coarse,
    }
