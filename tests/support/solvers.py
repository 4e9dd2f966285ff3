"""The engine without a database, on counts from the reference."""

from collections import Counter, defaultdict
from functools import partial
from itertools import chain, permutations

import numpy as np

from poconf_db.checks.model.aligners import new_aligner
from poconf_db.engine.arrays import rows_of
from poconf_db.engine.solver import Solver
from poconf_db.engine.weights import uniform_weights
from poconf_db.estimators import paper
from poconf_db.estimators.counts import START, Cases, Evidence, PairCounts
from poconf_db.estimators.guided import guided
from poconf_db.estimators.learned.training import train
from poconf_db.estimators.neighbours import KnownPairs
from poconf_db.estimators.table import find_estimator, ngram_length
from poconf_db.evidence.conformance import OpenVariants, deviating_range
from poconf_db.models.compile import compile_net
from poconf_db.settings import Settings
from poconf_db.store.analyses.models import StoredModel
from tests.support import reference
from tests.support.nets import alignment_cost, net_of

NAMES = "abcdefghijklmnopqrstuvwxyz"


def events_of(case):
    coded = [2 * NAMES.index(a) + (i > 0) for events in case for i, a in enumerate(sorted(events))]
    return np.array(coded, np.int32)


def names_of(order):
    return tuple(NAMES[code] for code in order)


def cases_of(variants):
    """`variants` counts the cases by their events and their precedence, end to end."""
    events, precedence = (rows_of(variant[i] for variant in variants) for i in (0, 1))
    return Cases(*events, *precedence, np.array(list(variants.values()), np.float64))


def evidence_of(log):
    variants = Counter((tuple(events_of(case)), ()) for case in log)
    return Evidence(len(NAMES), 2, {}, pair_counts_of(log), cases_of(variants))


def pair_counts_of(log):
    totals = defaultdict(lambda: np.zeros(2, int))
    for case, count in Counter(tuple(map(tuple, case)) for case in log).items():
        for pair in permutations(set(chain(*case)), 2):
            totals[pair] += count * np.array(reference.pair_counts([case], *pair))
    rows = sorted((*map(NAMES.index, pair), *counts) for pair, counts in totals.items())
    return PairCounts(*np.array(rows, np.int32).reshape(-1, 4).T)


def weights_of(log, estimator):
    def coded(sequence):
        return tuple(START if a is reference.START else NAMES.index(a) for a in sequence)

    if length := ngram_length(estimator):
        started = [[[reference.START], *case] for case in log]
        runs = (c[i : i + n + 1] for c in started for i in range(len(c)) for n in range(length))
        grams = {tuple(chain(*run)) for run in runs if reference.is_certain(run)}
        counts = {coded(gram): reference.sequence_count(log, gram) for gram in grams}
        return paper.ngram_weights(counts, length, len(NAMES))
    if estimator == "trace":
        orders = {tuple(chain(*case)) for case in log if reference.is_certain(case)}
        return paper.trace_weights(
            {(START, *coded(order)): reference.score(log, "trace", order) for order in orders}
        )
    if estimator == "weak-order":
        return paper.weak_order_weights(pair_counts_of(log), len(NAMES))
    if estimator == "learned":
        return train(evidence_of(log))
    return uniform_weights(len(NAMES))


def solver_for(net, log, estimator, *, by_search=False, **settings):
    settings = Settings(estimator=estimator, **settings)
    model = StoredModel("", net, None if by_search else compile_net(net), alignment_cost(net, []))
    aligner = new_aligner(model, NAMES, settings)
    is_dense = find_estimator(estimator).is_dense
    solver = partial(
        Solver, activity_count=len(NAMES), aligner=aligner, settings=settings, is_dense=is_dense
    )
    if estimator == "guided":
        return solver(guided(evidence_of(log)._replace(solver_for=solver)))
    return solver(weights_of(log, estimator))


def net_of_words(*words):
    """A net that allows just these sequences."""
    steps = []
    for word in words:
        places = [0, *range(len(steps) + 2, len(steps) + len(word) + 1), 1]
        steps += [(label, [places[i]], [places[i + 1]]) for i, label in enumerate(word)]
    return net_of(steps)


def deviating_share(solver, log):
    variants = Counter(tuple(events_of(case)) for case in log)
    answers = (solver.solve(np.array(events, np.int32)) for events in variants)
    conforming = [answer.conformance_probability for answer in answers]
    return 1 - np.average(conforming, weights=list(variants.values()))


def deviating_ends(solver, log):
    """The low end of the range for the share that deviates, the estimate, and the high end."""
    counts = Counter((tuple(events_of(case)), ()) for case in log)
    cases, rows, proven = cases_of(counts), [], 0
    for index, ((events, _), count) in enumerate(counts.items()):
        answer = solver.solve(np.array(events, np.int32))
        costs = np.array([answer.cost_at_least, answer.expected_cost, answer.cost_at_most])
        losses = costs / (len(events) + solver.aligner.cheapest_run)
        proven += count * (costs[0] > 0)
        if costs[0] < costs[2]:
            rows.append([index, count, len(events), 1 - answer.conformance_probability, *losses])
    found, keys = OpenVariants(*np.reshape(rows, (-1, 7)).T), list(counts)
    margin = deviating_range(
        solver, found, lambda chosen: cases_of({keys[i]: 1 for i in chosen}), KnownPairs([cases])
    )
    ends = margin.low, found.undecided @ found.deviating, margin.high
    return [float(proven + end) / len(log) for end in ends]
