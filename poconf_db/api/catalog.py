"""Lists and deletes logs and analyses."""

from dataclasses import dataclass, fields
from datetime import datetime

from poconf_db.api.database import Database, analysis_in, engine_of
from poconf_db.api.results import Analysis, locate


@dataclass(frozen=True, kw_only=True)
class Log:
    log_name: str
    case_count: int
    event_count: int
    created_at: datetime


def list_logs(*, database: Database | str | None = None) -> list[Log]:
    """The logs, by name."""
    from poconf_db.store.results.relations import list_relation

    with engine_of(database) as engine, engine.connect() as connection:
        rows = list_relation(connection, "logs", "log_name")
    return [Log(**{one.name: row[one.name] for one in fields(Log)}) for row in rows]


def list_analyses(*, database: Database | str | None = None) -> list[Analysis]:
    """The analyses at every stage, oldest first."""
    from poconf_db.store.results.relations import list_relation

    with engine_of(database) as engine, engine.connect() as connection:
        rows = list_relation(connection, "analyses", "analysis_id")
    return [Analysis(**row, _database=database) for row in rows]


def delete_analysis(
    analysis: Analysis | int | str, *, database: Database | str | None = None
) -> int:
    """Deletes an analysis with its results, even while it runs. Returns its id."""
    from poconf_db.store.analyses.removal import remove_analysis
    from poconf_db.workers.recovery import despite_frozen_workers

    with analysis_in(*locate(analysis, database)) as (engine, analysis_id):
        despite_frozen_workers(engine, lambda connection: remove_analysis(connection, analysis_id))
    return analysis_id


def delete_log(
    log: str, *, with_analyses: bool = False, database: Database | str | None = None
) -> list[int]:
    """Deletes a log with its evaluations. Returns the ids of the analyses deleted with it.

    A log that has analyses or reviews is refused, unless `with_analyses` is set.
    """
    from poconf_db.store.analyses.removal import remove_log
    from poconf_db.workers.recovery import despite_frozen_workers

    with engine_of(database) as engine:
        return despite_frozen_workers(
            engine, lambda connection: remove_log(connection, log, with_analyses=with_analyses)
        )
