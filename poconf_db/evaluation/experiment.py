"""Hides the order of a log's events by coarsening, and lets each estimator find it again."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cached_property, partial
from typing import Any

from sqlalchemy import Connection, Engine

from poconf_db.checks.model.aligners import new_aligner
from poconf_db.checks.model.matching import match_model, names_with_model
from poconf_db.engine.alignment.aligners import Aligner
from poconf_db.engine.solver import Solver
from poconf_db.estimators.counts import Evidence
from poconf_db.estimators.table import CERTAIN_ONLY, find_estimator
from poconf_db.evaluation.scores import Truth
from poconf_db.models.net import Net
from poconf_db.orders.activities import pin_activities
from poconf_db.orders.grouping import build_checked_shapes, build_shapes
from poconf_db.orders.learning import gather_evidence, read_evidence, weights_from
from poconf_db.settings import Settings
from poconf_db.store.analyses.models import StoredModel
from poconf_db.store.analyses.variants import (
    profile_event_sets,
    read_recorded_orders,
    read_variants,
    store_recorded_orders,
    store_variants,
)
from poconf_db.store.database.rehearsal import rolled_back, scratch_id


class Experiment:
    """Making one only reads. It trains and aligns later, when no transaction need be open."""

    def __init__(
        self,
        connection: Connection,
        model: StoredModel,
        names: Sequence[str],
        activity_count: int,
        settings: Settings,
        estimators: Sequence[str],
    ) -> None:
        """On the shapes just built. `names` are by code. The caller must roll back."""
        self._model, self._names, self._settings = model, names, settings
        self._evidence: dict[str, Evidence] = {}
        scratch = scratch_id(connection)
        store_variants(connection, scratch)
        store_recorded_orders(connection, scratch)
        for name in estimators:
            if name != CERTAIN_ONLY:
                with rolled_back(connection):
                    gather_evidence(connection, scratch, name, activity_count)
                    self._evidence[name] = read_evidence(connection, scratch, name, activity_count)
        self._variants = read_variants(connection, scratch)
        self._recordings = read_recorded_orders(connection, scratch)

    @cached_property
    def aligner(self) -> Aligner:
        return new_aligner(self._model, self._names, self._settings)

    @cached_property
    def truth(self) -> Truth:
        return Truth(self._variants, self._recordings, self.aligner)

    def solver(self, estimator: str, **changes: Any) -> Solver:
        evidence = self._evidence[estimator]
        solver_for = partial(
            Solver,
            activity_count=evidence.activity_count,
            aligner=self.aligner,
            settings=replace(self._settings, estimator=estimator, keep_resolutions=1, **changes),
            is_dense=find_estimator(estimator).is_dense,
        )
        return solver_for(weights_from(evidence._replace(solver_for=solver_for), estimator))

    def score(
        self, estimator: str, on_cases: Callable[[int], None] = lambda _: None
    ) -> dict[str, Any]:
        """`on_cases` hears of the uncertain cases as they are answered."""
        if estimator == CERTAIN_ONLY:
            return self.truth.score_certain_only()
        solver, answers = self.solver(estimator), []
        for events, precedence, cases in self.truth.uncertain_variants():
            answers += solver.solve_all(events, precedence)
            on_cases(cases)
        return self.truth.score(answers) | self.truth.supported_shares(solver, answers)


def set_up_on_log(
    engine: Engine, log_name: str, net: Net, settings: Settings, estimators: Sequence[str]
) -> tuple[Experiment, int]:
    """Also returns the number of cases whose true order even the full timestamps do not tell."""
    model = match_model(engine, log_name, net, settings)()
    precise = replace(settings, granularity="exact", tolerance=0.0, date_only=(), overlap=False)
    with engine.connect() as connection:
        log, activities = pin_activities(connection, log_name, settings)
        names = names_with_model(activities.names, model)
        with rolled_back(connection):
            build_shapes(connection, log, activities, precise)
            tied_anyway = profile_event_sets(connection)["uncertain_case_count"]
        build_checked_shapes(connection, log, activities, settings)
        count = len(activities.names)
        return Experiment(connection, model, names, count, settings, estimators), tied_anyway
