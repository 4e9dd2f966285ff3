"""Holds the intervals of `sample` and `top-k` to the exact values, variant by variant.

    python -m benchmarks.intervals [LOG:GRANULARITY ...]

"Saved" is the share of alignments not computed, against one for each resolution of non-zero
probability. "Added RMSE" is the rise in the error against recorded fitness, over uncertain cases.
"""

import argparse
from dataclasses import replace
from itertools import pairwise

import numpy as np
from sqlalchemy import Connection

import poconf_db
from benchmarks.datasets import model_path, scratch_database, store_log
from poconf_db.analysis.solvers import load_solver
from poconf_db.api.database import engine_of
from poconf_db.cli.output import print_table
from poconf_db.engine.answer import Answer
from poconf_db.engine.arrays import Floats, Rows
from poconf_db.engine.lattice.graph import count_orders
from poconf_db.store.analyses.variants import read_recordings, read_variants

RUNS = ("permit:day", "helpdesk:day", "bpi2012:second")
HEADER = ("run", "estimator", "method", "measure", "variants", "covered", "half-width")
HEADER_OF_THE_PAPER = ("of cases", "saved", "added RMSE")


def compare(connection: Connection, analysis_id: int) -> list[tuple[object, ...]]:
    solver = load_solver(connection, analysis_id)
    variants = read_variants(connection, analysis_id)
    recordings = read_recordings(connection, analysis_id)
    events = [variants.events[start:end] for start, end in pairwise(variants.starts)]
    denominators = np.maximum(np.diff(variants.starts) + solver.shortest_run, 1)
    resolutions = np.array([count_orders(solver.problem(one).lattice) for one in events])
    owners = recordings.variant_nos - 1
    recorded_costs = solver.aligner.costs(Rows(recordings.codes, recordings.starts))
    uncertain = recordings.case_counts * np.array([(one & 1).any() for one in events])[owners]

    def solve(method: str, measure: str) -> tuple[list[Answer], dict[str, Floats], float]:
        solver.settings = replace(solver.settings, method=method, measure=measure)
        answers = [solver.solve(one) for one in events]
        costs = np.array([answer.findings.expected_cost for answer in answers])
        conforming = np.array([answer.findings.conformance_probability for answer in answers])
        errors = (costs[owners] - recorded_costs) / denominators[owners]
        rmse = float(np.sqrt(np.average(errors**2, weights=uncertain)))
        return answers, {"fitness": 1 - costs / denominators, "binary": conforming}, rmse

    answers, exact, exact_rmse = solve("exact", "fitness")
    assert all(answer.method == "exact" for answer in answers)
    rows: list[tuple[object, ...]] = []
    for method in ("sample", "top-k"):
        for measure in ("fitness", "binary"):
            answers, _, rmse = solve(method, measure)
            chosen = np.flatnonzero([answer.method == method for answer in answers])
            low, high = np.array([answers[i].interval for i in chosen]).reshape(-1, 2).T
            truth = exact[measure][chosen]
            covered = (low - 1e-12 <= truth) & (truth <= high + 1e-12)
            share = variants.case_counts[chosen].sum() / variants.case_counts.sum()
            spared = resolutions[chosen].sum() - sum(answers[i].orders_aligned for i in chosen)
            saved = f"{spared / resolutions.sum():.2%}" if method == "top-k" else None
            interval = len(chosen), f"{covered.mean():.2%}", float((high - low).mean() / 2)
            rows.append((method, measure, *interval, f"{share:.1%}", saved, rmse - exact_rmse))
    return rows


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("runs", nargs="*", default=RUNS)
    rows = []
    with scratch_database() as database, engine_of(database) as engine:
        for run in parser.parse_args().runs:
            log, granularity = run.split(":")
            store_log(log, database)
            for estimator in ("2gram", "weak-order"):
                options = {"granularity": granularity, "estimator": estimator, "detach": True}
                planned = poconf_db.analyze(log, model_path(log), database=database, **options)
                with engine.connect() as connection:
                    rows += [
                        (run, estimator, *row) for row in compare(connection, planned.analysis_id)
                    ]
    print_table(HEADER + HEADER_OF_THE_PAPER, rows)


if __name__ == "__main__":
    main()
