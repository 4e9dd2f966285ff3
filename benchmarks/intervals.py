"""Holds the intervals of approximate answers to the exact values, variant by variant.

    python -m benchmarks.intervals {chains,sample,top-k} [LOG:GRANULARITY ...]

`chains` solves an even choice of the variants exactly, and makes the Markov chains sample the
largest that it could solve. `sample` draws independently, for an even choice of the variants.
`top-k` takes all. "Saved" is its share of alignments not computed, against one for each order of
non-zero probability. "Added RMSE" is the rise in the error against the file order's fitness, over
uncertain cases.
"""

import argparse
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
from sqlalchemy import Engine

import poconf_db
from benchmarks.datasets import model_path, scratch_database, store_log
from poconf_db.api.database import engine_of
from poconf_db.checks.loading import Loaded
from poconf_db.cli.output import print_table
from poconf_db.engine.alignment.answer import Answer
from poconf_db.engine.alignment.problem import Problem
from poconf_db.engine.approximate.sampling import sample
from poconf_db.engine.arrays import Floats, Ints, Rows, activity_of_event, is_tied, rows_of
from poconf_db.engine.solver import Solver
from poconf_db.estimators.table import find_estimator
from poconf_db.store.analyses.variants import read_recorded_orders, read_variants

MEASURES = ("fitness", "binary")
SMALL_TIES = ("permit:day", "helpdesk:day", "bpi2012:second")
RUNS = {"chains": ("bpi2012:day", "permit:day"), "sample": SMALL_TIES, "top-k": SMALL_TIES}
ESTIMATORS = {"chains": ("learned", "guided")}
MORE_COLUMNS = {
    "chains": ("median log10 orders", "mean error", "RMSE"),
    "sample": (),
    "top-k": ("of cases", "saved", "added RMSE"),
}

Row = tuple[object, ...]


class Subject:
    """A planned analysis, to be solved in this process under other settings."""

    def __init__(self, engine: Engine, analysis_id: int) -> None:
        self.planned = Loaded(engine, analysis_id).solver
        scorer = self.planned.orders(np.zeros(1, np.int32)).scorer
        self.weights, self.activity_count = scorer.scoring.weights, scorer.activity_count
        with engine.connect() as connection:
            self.variants = read_variants(connection, analysis_id)
            self.recordings = read_recorded_orders(connection, analysis_id)
        self.events = [self.variants.variant(i)[0] for i in range(len(self.variants.case_counts))]

    def solver(self, **changes: object) -> Solver:
        settings = replace(self.planned.settings, **changes)
        return Solver(
            self.weights,
            self.activity_count,
            self.planned.aligner,
            settings,
            find_estimator(settings.estimator).is_dense,
        )

    def solve(self, events: Sequence[Ints], **changes: object) -> list[Answer]:
        return self.solver(**changes).solve_all(rows_of(events), rows_of([[]] * len(events)))

    def even_choice(self, count: int) -> list[Ints]:
        uncertain = [one for one in self.events if is_tied(one).any()]
        return uncertain[:: max(len(uncertain) // count, 1)]

    def values(self, events: Sequence[Ints], answers: Sequence[Answer], measure: str) -> Floats:
        if measure == "binary":
            return np.array([answer.conformance_probability for answer in answers])
        denominators = self.planned.aligner.denominators(rows_of(map(activity_of_event, events)))
        costs = np.array([answer.expected_cost for answer in answers])
        return 1 - costs / np.maximum(denominators, 1)


def coverage(answers: Sequence[Answer], exact: Floats) -> Row:
    """How many answers have an interval, the share that holds the value, and the half-width."""
    chosen = np.flatnonzero([answer.interval is not None for answer in answers])
    low, high = np.array([answers[i].interval for i in chosen]).reshape(-1, 2).T
    covered = (low - 1e-12 <= exact[chosen]) & (exact[chosen] <= high + 1e-12)
    return len(chosen), f"{covered.mean():.2%}", float((high - low).mean() / 2)


def of_chains(subject: Subject, count: int) -> Iterator[Row]:
    """The larger half of the variants that are solved exactly, each with five seeds for fitness."""
    events, solver = subject.even_choice(count), subject.solver()
    solved = [
        (solver.log10_order_count(one, one[:0]), one, answer)
        for one, answer in zip(events, subject.solve(events, method="exact"), strict=True)
        if answer.method == "exact" and not answer.uniform_fallback
    ]
    if not solved:
        return
    solved.sort(key=lambda entry: entry[0])
    sizes, events, exact = zip(*solved[len(solved) // 2 :], strict=True)
    orders = [solver.orders(one)._replace(lattice=None) for one in events]
    for measure, seeds in (("fitness", 5), ("binary", 1)):
        settings = [replace(solver.settings, measure=measure, seed=seed) for seed in range(seeds)]
        answers = [
            sample(Problem(one, solver.aligner, each)) for each in settings for one in orders
        ]
        truth = subject.values(events * seeds, exact * seeds, measure)
        errors = subject.values(events * seeds, answers, measure) - truth
        accuracy = float(errors.mean()), float(np.sqrt((errors**2).mean()))
        yield measure, *coverage(answers, truth), float(np.median(sizes)), *accuracy


def of_sample(subject: Subject, count: int) -> Iterator[Row]:
    events = subject.even_choice(count)
    exact = subject.solve(events, method="exact")
    assert all(answer.method == "exact" for answer in exact)
    for measure in MEASURES:
        answers = subject.solve(events, method="sample", measure=measure)
        yield measure, *coverage(answers, subject.values(events, exact, measure))


def of_top_k(subject: Subject, _count: int) -> Iterator[Row]:
    events, recordings, solver = subject.events, subject.recordings, subject.solver()
    sequences = np.array([solver.orders(one).sequence_count() for one in events])
    in_file, owners = Rows(recordings.codes, recordings.starts), recordings.variant_nos - 1
    recorded = 1 - solver.aligner.costs(in_file) / np.maximum(
        solver.aligner.denominators(in_file), 1
    )
    uncertain = recordings.case_counts * np.array([is_tied(one).any() for one in events])[owners]

    def rmse(answers: Sequence[Answer]) -> float:
        errors = subject.values(events, answers, "fitness")[owners] - recorded
        return float(np.sqrt(np.average(errors**2, weights=uncertain)))

    exact, cases = subject.solve(events, method="exact"), subject.variants.case_counts
    assert all(answer.method == "exact" for answer in exact)
    for measure in MEASURES:
        answers = subject.solve(events, method="top-k", measure=measure)
        chosen = np.flatnonzero([answer.method == "top-k" for answer in answers])
        spared = sequences[chosen].sum() - sum(answers[i].orders_aligned for i in chosen)
        shares = f"{cases[chosen].sum() / cases.sum():.1%}", f"{spared / sequences.sum():.2%}"
        covered = coverage(answers, subject.values(events, exact, measure))
        yield measure, *covered, *shares, rmse(answers) - rmse(exact)


def main() -> None:
    methods = {"chains": of_chains, "sample": of_sample, "top-k": of_top_k}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("method", choices=methods)
    parser.add_argument("runs", nargs="*")
    parser.add_argument("--estimator", action="append")
    parser.add_argument("--variants", type=int, default=200, help="about how many to choose")
    arguments = parser.parse_intermixed_args()
    method, rows = arguments.method, []
    runs = [run.split(":") for run in arguments.runs or RUNS[method]]
    with scratch_database() as database, engine_of(database) as engine:
        for log in dict.fromkeys(log for log, _ in runs):
            store_log(log, database)
        for log, granularity in runs:
            for estimator in arguments.estimator or ESTIMATORS.get(method, ("2gram", "weak-order")):
                options = {"granularity": granularity, "estimator": estimator, "detach": True}
                planned = poconf_db.analyze(log, model_path(log), database=database, **options)
                found = methods[method](Subject(engine, planned.analysis_id), arguments.variants)
                rows += [(log, granularity, estimator, *row) for row in found]
    header = "log", "granularity", "estimator", "measure", "intervals", "covered", "half-width"
    print_table(header + MORE_COLUMNS[method], rows)


if __name__ == "__main__":
    main()
