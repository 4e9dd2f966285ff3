"""Reads the public relations: whole, streamed, for a few cases, or in sum."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from sqlalchemy import Connection, Row, text

from poconf_db.store.analyses.records import read_relation, relation_query
from poconf_db.store.database.queries import run

_ROWS_PER_FETCH = 2_000


def column_types(connection: Connection, relation: str) -> dict[str, str]:
    statement = text(
        "SELECT attname AS name, format_type(atttypid, NULL) AS type FROM pg_attribute"
        " WHERE attrelid = CAST(:relation AS regclass) AND attnum > 0 ORDER BY attnum"
    )
    rows = connection.execute(statement, {"relation": f"poconf.{relation}"})
    return {row.name: row.type for row in rows}


def count_rows(connection: Connection, relation: str, analysis_id: int) -> int:
    statement = text(f"SELECT count(*) FROM poconf.{relation} WHERE analysis_id = :analysis_id")
    return connection.execute(statement, {"analysis_id": analysis_id}).scalar_one()


def stream_relation(connection: Connection, relation: str, analysis_id: int) -> Iterator[Row[Any]]:
    statement = relation_query(relation).execution_options(yield_per=_ROWS_PER_FETCH)
    with connection.execute(statement, {"analysis_id": analysis_id}) as rows:
        yield from rows


def rows_by_case(
    connection: Connection, relation: str, analysis_id: int, case_ids: Sequence[str]
) -> dict[str, list[dict[str, Any]]]:
    """Each case's rows, without the two columns that name the analysis and the case."""
    statement = relation_query(relation, "case_id = ANY (CAST(:case_ids AS text[]))")
    found: dict[str, list[dict[str, Any]]] = {case_id: [] for case_id in case_ids}
    for row in connection.execute(statement, {"analysis_id": analysis_id, "case_ids": [*case_ids]}):
        values = row._asdict()
        del values["analysis_id"]
        found[values.pop("case_id")].append(values)
    return found


def read_stages(connection: Connection, analysis_id: int) -> Sequence[Row[Any]]:
    """The figures of the completed cases, and of those still running."""
    return run(connection, "report/stages", analysis_id=analysis_id).all()


def read_absent_steps(connection: Connection, analysis_id: int) -> Sequence[Any]:
    return run(connection, "report/absent_steps", analysis_id=analysis_id).all()


def read_mappings(
    connection: Connection, relation: str, analysis_id: int
) -> list[Mapping[str, Any]]:
    return [row._asdict() for row in read_relation(connection, relation, analysis_id)[1]]


def read_verdicts(
    connection: Connection, analysis_id: int, case_ids: Sequence[str]
) -> Sequence[Row[Any]]:
    """Unlike `case_rule_results`, they have the positions of both events at fault."""
    wanted = {"analysis_id": analysis_id, "case_ids": [*case_ids]}
    return run(connection, "report/rule_verdicts", **wanted).all()


def list_relation(connection: Connection, relation: str, order: str) -> list[dict[str, Any]]:
    """All rows. It reads nothing else, so a reader's login will do."""
    rows = connection.execute(text(f"SELECT * FROM poconf.{relation} ORDER BY {order}"))
    return [row._asdict() for row in rows]


def read_wide_intervals(connection: Connection, analysis_id: int, most: int) -> Sequence[Row[Any]]:
    return run(connection, "results/wide_intervals", analysis_id=analysis_id, most=most).all()
