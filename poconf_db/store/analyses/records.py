"""Creates, finds and reads analyses."""

from collections.abc import Mapping, Sequence
from typing import Any

from sqlalchemy import Connection, Row, Table, TextClause, func, insert, select, text, update

from poconf_db.errors import InputError
from poconf_db.settings import Settings
from poconf_db.store import tables

_analysis = tables.analysis.c

ROW_ORDER = {
    "analyses": "analysis_id",
    "rule_results": 'violated_case_count DESC, depends_case_count DESC, rule COLLATE "C"',
    "case_rule_results": 'case_id COLLATE "C", rule COLLATE "C"',
    "case_results": 'case_id COLLATE "C"',
    "case_deviations": 'case_id COLLATE "C", activity COLLATE "C", kind',
    "case_fitness_distribution": 'case_id COLLATE "C", cost',
    "case_resolutions": 'case_id COLLATE "C", rank',
    "deviation_hotspots": 'expected_count DESC, activity COLLATE "C", kind',
    "case_findings": 'case_id COLLATE "C", activity COLLATE "C", finding',
    "findings": 'expected_count DESC, activity COLLATE "C", finding',
    "causes": 'explained_count DESC, activity COLLATE "C" NULLS FIRST, finding,'
    ' rule COLLATE "C" NULLS FIRST,'
    ' attribute COLLATE "C", value COLLATE "C"',
    "exceptions": "verdict <> 'violated', probability DESC NULLS LAST,"
    ' check_name COLLATE "C", case_id COLLATE "C"',
    "tie_patterns": "fitness_variance DESC, occurrences DESC, activities",
}


def find_analysis_id(connection: Connection, reference: int | str) -> int:
    """The id that an id or `latest` refers to. `latest` is the newest, at whatever stage."""
    query = select(func.max(_analysis.analysis_id))
    word = str(reference).strip().lower()
    if word != "latest":
        if not (word.isascii() and word.isdigit() and len(word) < 10):
            raise InputError(f"{reference!r} is no analysis. Give its id, or 'latest'.")
        query = query.where(_analysis.analysis_id == int(word))
    found = connection.scalar(query)
    if found is None and word == "latest":
        raise InputError(
            "There is no analysis yet. Run: poconf-db analyze LOG --rules FILE, or --model FILE"
        )
    if found is None:
        raise InputError(f"There is no analysis {word}. See them all with: poconf-db list")
    return found


def create_analysis(connection: Connection, **values: Any) -> int:
    statement = insert(tables.analysis).values(status="queued", uncertain_case_count=0, **values)
    return connection.execute(statement.returning(_analysis.analysis_id)).scalar_one()


def change_analysis(connection: Connection, analysis_id: int, **values: Any) -> None:
    connection.execute(update(tables.analysis).filter_by(analysis_id=analysis_id).values(values))


def add_rows(
    connection: Connection, table: Table, analysis_id: int, rows: Sequence[Mapping[str, Any]]
) -> None:
    if rows:
        connection.execute(insert(table), [{"analysis_id": analysis_id, **row} for row in rows])


def read_analysis(connection: Connection, analysis_id: int) -> Row[Any]:
    """The internal row."""
    return connection.execute(
        select(tables.analysis).where(_analysis.analysis_id == analysis_id)
    ).one()


def read_codes(connection: Connection, analysis_id: int) -> Sequence[Row[Any]]:
    """The rows of `activity_code`, by code."""
    code = tables.activity_code.c
    query = select(tables.activity_code).where(code.analysis_id == analysis_id)
    return connection.execute(query.order_by(code.code)).all()


def command_of(connection: Connection, analysis_id: int, **changes: Any) -> list[str]:
    """The words of a command that makes the analysis again, with these settings changed."""
    analysis = read_analysis(connection, analysis_id)
    log_name = connection.scalars(select(tables.log.c.name).filter_by(log_id=analysis.log_id)).one()
    settings = Settings(**analysis.settings | changes)
    words = ["poconf-db", "analyze", log_name]
    # Planning itself gives costs to the milestones that must stay.
    has_costs = "costs" in analysis.files or set(settings.costs) - set(settings.milestones)
    from_files = {"model": analysis.model_hash, "costs": has_costs, "rules": settings.rules}
    for name, value in from_files.items():
        words += [f"--{name}", analysis.files.get(name, "FILE")] if value else []
    return words + settings.flags(name for name in Settings.declared() if name not in from_files)


def relation_query(relation: str, condition: str = "true") -> TextClause:
    """For the rows that :analysis_id has in a public relation."""
    return text(
        f"SELECT * FROM poconf.{relation} WHERE analysis_id = :analysis_id AND {condition}"
        f" ORDER BY {ROW_ORDER[relation]}"
    )


def read_relation(
    connection: Connection, relation: str, analysis_id: int
) -> tuple[list[str], Sequence[Row[Any]]]:
    """The columns and the rows."""
    result = connection.execute(relation_query(relation), {"analysis_id": analysis_id})
    return list(result.keys()), result.all()
