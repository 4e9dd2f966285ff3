"""Tells what the deviating cases have in common."""

from collections.abc import Callable
from dataclasses import dataclass

from poconf_db.api.database import Database, engine_of
from poconf_db.api.results import Analysis, finished


@dataclass(frozen=True, kw_only=True)
class Cause:
    """A row of `poconf.causes`. `activity` and `finding` are None for deviating at all, and for a
    broken `rule`."""

    analysis_id: int
    activity: str | None
    finding: str | None
    attribute: str
    value: str
    case_count: int
    rate: float
    rate_elsewhere: float
    explained_count: float
    example_cases: list[str]
    rule: str | None = None


def causes(
    analysis: Analysis | int | str = "latest",
    *,
    on_progress: Callable[[int, int], None] | None = None,
    database: Database | str | None = None,
) -> list[Cause]:
    """The attribute values that go with deviating, with each main finding and each broken rule.

    Those that explain the most come first. The first call for an analysis looks for them, and
    stores them in `poconf.causes`.
    """
    from poconf_db.store.analyses.records import read_relation
    from poconf_db.store.results.causes import has_causes

    found = finished(analysis, database)
    with engine_of(found._database) as engine, engine.connect() as connection:
        if not has_causes(connection, found.analysis_id):
            connection.rollback()
            # scipy is slow to load, so it loads only here, while no transaction is open.
            from poconf_db.evidence.causes.search import fill_causes

            fill_causes(connection, found.analysis_id, on_progress or (lambda *_: None))
            connection.commit()
        _, rows = read_relation(connection, "causes", found.analysis_id)
    if not rows:
        # An analysis that was deleted or resumed meanwhile must not pass for one without causes.
        finished(found)
    return [Cause(**row._asdict()) for row in rows]
