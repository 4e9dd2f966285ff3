"""Hides the order of a log's events by coarsening, and lets each estimator find it again."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from sqlalchemy import Connection

from poconf_db.analysis.aligners import new_aligner
from poconf_db.analysis.estimators import gather_evidence, load_weights
from poconf_db.analysis.plan import match_inputs
from poconf_db.engine.aligners import Aligner
from poconf_db.engine.solver import Solver
from poconf_db.engine.weights import Weights
from poconf_db.evaluation.scores import Truth
from poconf_db.models.net import Net
from poconf_db.ordering.estimators import CERTAIN_ONLY
from poconf_db.settings import Grouping, Settings
from poconf_db.store.analyses.event_sets import build_event_sets, profile_event_sets, store_variants
from poconf_db.store.analyses.models import StoredModel
from poconf_db.store.analyses.variants import read_recordings, read_variants
from poconf_db.store.database.scratch import rolled_back, scratch_id


class Experiment(NamedTuple):
    """All that scoring needs, so that it holds no transaction open."""

    truth: Truth
    weights: dict[str, Weights]
    activity_count: int
    aligner: Aligner
    shortest_run: int
    settings: Settings

    def solver(self, estimator: str, **changes: Any) -> Solver:
        settings = replace(self.settings, estimator=estimator, keep_resolutions=1, **changes)
        weights = self.weights[estimator]
        return Solver(weights, self.activity_count, self.aligner, settings)

    def score(
        self, estimator: str, on_cases: Callable[[int], None] = lambda _: None
    ) -> dict[str, Any]:
        """`on_cases` hears of the uncertain cases as they are answered."""
        if estimator == CERTAIN_ONLY:
            return self.truth.score_certain_only()
        solver, answers = self.solver(estimator), []
        for events, cases in self.truth.uncertain_variants():
            answers.append(solver.solve(events))
            on_cases(cases)
        return self.truth.score(answers)


def set_up_on_log(
    connection: Connection, log_name: str, net: Net, settings: Settings, estimators: Sequence[str]
) -> tuple[Experiment, int]:
    """Also returns the number of cases that have ties even at full precision."""
    log, activities, model, names = match_inputs(connection, log_name, net, settings)
    with rolled_back(connection):
        build_event_sets(connection, log, activities.codes, Grouping())
        tied_anyway = profile_event_sets(connection)["uncertain_case_count"]
    with rolled_back(connection):
        build_event_sets(connection, log, activities.codes, settings)
        experiment = set_up(connection, model, names, len(activities.names), settings, estimators)
    return experiment, tied_anyway


def set_up(
    connection: Connection,
    model: StoredModel,
    names: Sequence[str],
    activity_count: int,
    settings: Settings,
    estimators: Sequence[str],
) -> Experiment:
    """On the event sets just built. `names` are by code. The caller must roll back."""
    scratch, weights = scratch_id(connection), {}
    store_variants(connection, scratch)
    for estimator in estimators:
        if estimator != CERTAIN_ONLY:
            with rolled_back(connection):
                gather_evidence(connection, scratch, estimator, activity_count)
                weights[estimator] = load_weights(connection, scratch, estimator, activity_count)
    aligner = new_aligner(model, names, settings)
    variants, recordings = read_variants(connection, scratch), read_recordings(connection, scratch)
    truth = Truth(variants, recordings, aligner, model.shortest_run)
    return Experiment(truth, weights, activity_count, aligner, model.shortest_run, settings)
