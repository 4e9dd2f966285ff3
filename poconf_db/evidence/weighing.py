"""Decides an analysis's order_evidence, once all its batches are done."""

from collections.abc import Iterator

from sqlalchemy import Engine

from poconf_db.checks.loading import load_analysis
from poconf_db.engine.alignment.aligners import AutomatonAligner, UnalignableError
from poconf_db.estimators.counts import Cases, Verdict
from poconf_db.estimators.table import find_estimator
from poconf_db.evidence.doubts import find_doubts
from poconf_db.store.analyses import counts
from poconf_db.store.analyses.finishing import read_leeway

# Both are in mean fitness. With less leeway than the first, the ties are not looked into.
_LEAST_LEEWAY, _MOST_DOUBT = 0.005, 0.008
# The sample that is looked into. A model that does not compile is far slower to align with.
_SAMPLED_EVENTS, _SAMPLED_EVENTS_BY_SEARCH = 4_000, 400
_VARIANTS_AT_ONCE, _MOST_TIES = 20_000, 20


def weigh_evidence(engine: Engine, analysis_id: int) -> Verdict | None:
    """None unless the analysis is ready to finish. No transaction is open while it computes."""
    with engine.connect() as connection:
        leeway = read_leeway(connection, analysis_id)
    if leeway is None:
        return None
    # An estimator that follows the model errs towards the cheapest order, the others away from it.
    follows_model = find_estimator(leeway.estimator).reads_model
    if (leeway.to_worst if follows_model else leeway.to_best) <= _LEAST_LEEWAY:
        return Verdict(is_thin=False)
    try:
        return _look_into(engine, analysis_id, leeway.case_count)
    except UnalignableError:
        # The results stand. That they are safe could not be shown.
        return Verdict(is_thin=True)


def _look_into(engine: Engine, analysis_id: int, case_count: int) -> Verdict | None:
    analysis = load_analysis(engine, analysis_id)
    if analysis is None:
        return None
    solver = analysis.solver
    is_compiled = isinstance(solver.aligner, AutomatonAligner)
    events = _SAMPLED_EVENTS if is_compiled else _SAMPLED_EVENTS_BY_SEARCH
    with engine.connect() as connection:
        sample = counts.read_open_cases(connection, analysis_id, events)
    doubts = find_doubts(solver, sample, _every_case(engine, analysis_id))
    if doubts.fitness <= _MOST_DOUBT * case_count:
        return Verdict(is_thin=False)
    return Verdict(True, doubts.ties[:_MOST_TIES], sorted(doubts.borne_out))


def _every_case(engine: Engine, analysis_id: int) -> Iterator[Cases]:
    """Those of --learn-from too."""
    with engine.connect() as connection:
        numbers = counts.read_variant_range(connection, analysis_id)
    for first in numbers[::_VARIANTS_AT_ONCE]:
        with engine.connect() as connection:
            part = counts.read_cases(connection, analysis_id, first, first + _VARIANTS_AT_ONCE - 1)
        yield part
