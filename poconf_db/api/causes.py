"""Tells what the deviating cases have in common."""

from dataclasses import dataclass

from poconf_db.api.database import Database, engine_of
from poconf_db.api.results import Analysis, finished


@dataclass(frozen=True, kw_only=True)
class Cause:
    """A row of `poconf.causes`. `activity` and `finding` are None for deviating at all."""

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


def causes(
    analysis: Analysis | int | str = "latest", *, database: Database | str | None = None
) -> list[Cause]:
    """The attribute values that go with deviating, and with each main finding.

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

            fill_causes(connection, found.analysis_id)
            connection.commit()
        _, rows = read_relation(connection, "causes", found.analysis_id)
    if not rows:
        # An analysis that was deleted or resumed meanwhile must not pass for one without causes.
        finished(found)
    return [Cause(**row._asdict()) for row in rows]
