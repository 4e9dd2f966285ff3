"""Settles which exceptions are new, and reads them."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from sqlalchemy import Connection, CursorResult, Row, text

from poconf_db.store.analyses.records import ROW_ORDER
from poconf_db.store.database.queries import query, run

_ROWS_PER_FETCH = 2_000


class Checked(NamedTuple):
    totals: Row[Any]
    top: Sequence[Row[Any]]


def settle_exceptions(connection: Connection, analysis_id: int) -> None:
    """Part of finishing. An earlier analysis that is still unfinished is passed over."""
    earlier_id = run(connection, "worklist/earlier", analysis_id=analysis_id).scalar()
    run(connection, "worklist/settle", analysis_id=analysis_id, earlier_id=earlier_id)


def read_totals(connection: Connection, analysis_id: int) -> Sequence[Row[Any]]:
    """For each check, its exceptions by verdict and by review."""
    return run(connection, "worklist/totals", analysis_id=analysis_id).all()


def read_exceptions(
    connection: Connection,
    analysis_id: int,
    *,
    only_new: bool = False,
    only_open: bool = True,
    check: str | None = None,
    limit: int | None = None,
) -> CursorResult[Any]:
    """Rows of `poconf.exceptions`, surest first."""
    conditions = {
        "analysis_id = :analysis_id": True,
        "is_new IS NOT FALSE": only_new,
        "review = 'open'": only_open,
        "check_name = :check": check is not None,
    }
    where = " AND ".join(condition for condition, applies in conditions.items() if applies)
    statement = f"SELECT * FROM poconf.exceptions WHERE {where} ORDER BY {ROW_ORDER['exceptions']}"
    values = {"analysis_id": analysis_id, "check": check, "limit": limit}
    return connection.execute(text(f"{statement} LIMIT :limit"), values)


def read_top_exceptions(connection: Connection, analysis_id: int, most: int) -> list[Checked]:
    """Every check, with its share of the surest open exceptions."""
    totals = read_totals(connection, analysis_id)
    listed = sorted((row for row in totals if row.open), key=lambda row: -row.failing)[:most]
    tops = {
        row.check_name: read_exceptions(
            connection, analysis_id, check=row.check_name, limit=most // len(listed)
        ).all()
        for row in listed
    }
    return [Checked(row, tops.get(row.check_name, ())) for row in totals]


def stream_workpaper_rows(connection: Connection, analysis_id: int) -> Iterator[Row[Any]]:
    statement = query("worklist/workpaper").execution_options(yield_per=_ROWS_PER_FETCH)
    with connection.execute(statement, {"analysis_id": analysis_id}) as rows:
        yield from rows


def read_attribute_names(connection: Connection, analysis_id: int) -> list[str]:
    return sorted(run(connection, "worklist/attribute_names", analysis_id=analysis_id).scalars())


def read_log_size(connection: Connection, analysis_id: int) -> Row[Any]:
    return run(connection, "worklist/log_size", analysis_id=analysis_id).one()
