"""Finds deviations that may come from reading a mere date as midnight, which no range can see."""

from functools import cache, partial

from sqlalchemy import Connection

from poconf_db.models.graphs import labels_after
from poconf_db.settings import Settings
from poconf_db.store.analyses.models import load_model
from poconf_db.store.analyses.records import read_analysis, read_codes
from poconf_db.store.database.queries import run

_SAMPLED_CASES, _LEAST_SHARE = 1_000, 0.03


def has_misread_dates(connection: Connection, analysis_id: int) -> bool:
    """Whether many cases deviate with an event at 00:00:00 that the model allows later that day."""
    analysis = read_analysis(connection, analysis_id)
    settings = Settings(**analysis.settings)
    if analysis.model_hash is None or settings.midnight == "day" or settings.granularity == "day":
        return False
    days = run(connection, "evidence/midnights", analysis_id=analysis_id, most=_SAMPLED_CASES).all()
    if not days:
        return False
    codes = read_codes(connection, analysis_id)
    names = {number: code.name for code in codes for number in code.log_activity_nos}
    after = cache(partial(labels_after, load_model(connection, analysis.model_hash).net))
    cases = set()
    for day in days:
        early, late = (
            {names[n] for n in own if n in names} for own in (day.at_midnight, day.later)
        )
        if any(after(name) & early - {name, *settings.date_only} for name in late):
            cases.add(day.case_no)
    return bool(len(cases) * days[0].share > _LEAST_SHARE)
