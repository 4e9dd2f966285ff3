"""Blocks with precedence, under costs and for running cases, against plain enumeration."""

import math
import random
from collections import Counter
from functools import cache

import numpy as np
import pytest
from pytest import approx
from scipy.stats import chisquare

from poconf_db.engine.alignment.answer import TIE_OPENS, TIE_PROBABILITY, TIE_SIZE, TIE_VARIANCE
from poconf_db.engine.alignment.moves import MODEL_MOVE, activity_of_move, kind_of_move
from poconf_db.engine.alignment.problem import Problem
from poconf_db.engine.approximate.sampling import sample
from poconf_db.engine.best_order import best_order
from poconf_db.engine.chains.drawing import DRAWS_PER_CHAIN
from poconf_db.engine.orders import log10_order_count
from poconf_db.engine.randomness import random_for
from poconf_db.engine.weights import uniform_weights
from poconf_db.settings import Settings
from tests.support.blocks import (
    NAMES,
    distribution,
    linear_extensions,
    random_variant,
    random_weights,
    solver_with,
)
from tests.support.nets import alignment_cost, net_of, random_costs, random_net

LOOP = net_of([("a", [0], [1]), ("b", [1], [0]), ("c", [0], [0]), ("d", [0], [2])], [0], [2])


class Trial:
    def __init__(self, seed, sizes=None):
        rng = random.Random(seed)
        self.net, self.weights = random_net(rng), random_weights(rng, rng.choice([0, 0, 0.1]))
        self.variant = random_variant(rng, sizes or rng.choice([(5,), (1, 4, 2), (3, 3), (4, 1)]))
        costs, end = random_costs(rng, NAMES) if seed % 2 else {}, ["d"] if seed % 3 == 0 else []
        self.settings = {"costs": costs, "end": end}
        self.expected = distribution(self.weights, *self.variant)
        running = bool(end) and NAMES.index("d") not in self.variant[0] // 2
        self.cost_of = cache(
            lambda order: alignment_cost(
                self.net, [NAMES[code] for code in order], costs=costs, running=running
            )
        )

    def solver(self, **settings):
        return solver_with(self.net, self.weights, **self.settings, **settings)


def sequences_in(answer):
    alignments = np.split(answer.moves, answer.resolution_ends[:-1])
    return [tuple(activity_of_move(m[kind_of_move(m) != MODEL_MOVE]).tolist()) for m in alignments]


@pytest.mark.parametrize("seed", range(48))
def test_exact_answers_equal_enumeration(seed):
    trial = Trial(seed)
    solver = trial.solver(keep_resolutions=1000, by_search=seed % 8 == 7)
    answer = solver.solve(*trial.variant)
    found, by_cost, by_move = answer, Counter(), Counter()
    move_costs = solver.aligner.move_costs.of_move
    for order, probability in trial.expected.items():
        by_cost[trial.cost_of(order)] += probability
        moves = solver.aligner.align(np.array([order], np.int32)).values
        assert move_costs[moves].sum() == trial.cost_of(order)
        for move in moves[move_costs[moves] > 0]:
            by_move[move] += probability
    assert answer.method == "exact"
    assert dict(zip(found.costs, found.cost_probabilities, strict=True)) == approx(dict(+by_cost))
    assert dict(zip(found.deviations, found.deviation_counts, strict=True)) == approx(
        dict(+by_move)
    )
    assert found.min_cost == found.cost_at_least == min(by_cost)
    assert found.max_cost == found.cost_at_most == max(by_cost)
    unavoidable = (found.deviation_counts - found.avoidable_counts) @ move_costs[found.deviations]
    assert found.avoidable_counts.min(initial=0) >= 0 and unavoidable <= found.min_cost + 1e-9

    probabilities = found.resolution_probabilities.tolist()
    assert probabilities == approx(sorted(filter(None, trial.expected.values()), reverse=True))
    assert [trial.expected[order] for order in sequences_in(found)] == approx(probabilities)
    assert len(set(sequences_in(found))) == len(probabilities)
    variance = sum(p * (cost - found.expected_cost) ** 2 for cost, p in by_cost.items())
    assert found.tie_figures[:, TIE_VARIANCE].sum() == approx(variance, abs=1e-9)


@pytest.mark.parametrize("seed", range(12))
def test_a_blocks_orders_have_their_whole_probability(seed):
    trial = Trial(seed, sizes=(1, 4, 1))
    found, by_part = trial.solver().solve(*trial.variant), Counter()
    for order, probability in trial.expected.items():
        by_part[order[1:5]] += probability
    parts = map(tuple, found.tie_orders.reshape(-1, 4).tolist())
    assert dict(zip(parts, found.tie_figures[:, TIE_PROBABILITY], strict=True)) == approx(
        dict(+by_part)
    )
    assert (found.tie_figures[:, TIE_OPENS].sum(), *set(found.tie_figures[:, TIE_SIZE])) == (1, 4)
    order, probability = best_order(
        trial.weights, True, trial.variant[0], Settings(), trial.variant[1]
    )
    assert probability == approx(max(trial.expected.values()))
    assert probability == approx(trial.expected[tuple(order)])


@pytest.mark.parametrize("seed", range(20))
def test_orders_are_counted_or_else_bounded(seed):
    variant = random_variant(random.Random(seed), (6, 1, 3))
    count = math.log10(len(linear_extensions(*variant)))
    assert log10_order_count(*variant) == approx(count)
    assert count - 1e-9 <= log10_order_count(*variant, budget=1) <= math.log10(720 * 6) + 1e-9


@pytest.mark.parametrize("seed", range(36))
def test_past_the_budget_the_bounds_hold_and_the_lower_one_is_met(seed):
    trial = Trial(seed)
    by_search = seed % 9 == 8
    solver = trial.solver(budget=1, by_search=by_search)
    found, costs = solver.solve(*trial.variant), list(map(trial.cost_of, trial.expected))
    assert found.cost_at_least <= min(costs) <= max(costs) <= found.cost_at_most
    assert set(sequences_in(found)) <= trial.expected.keys()
    cheapest = solver.cheapest_order(*trial.variant)
    assert tuple(cheapest.order.tolist()) in trial.expected
    assert cheapest.at_least <= min(costs) <= cheapest.cost == trial.cost_of(tuple(cheapest.order))
    if not by_search:
        assert found.min_cost == found.cost_at_least == cheapest.at_least == cheapest.cost


@pytest.mark.parametrize("seed", range(36))
def test_a_search_that_runs_out_of_work_still_gives_a_bound(seed, monkeypatch):
    monkeypatch.setattr("poconf_db.engine.bounds.proving._WORK", 1)
    monkeypatch.setattr("poconf_db.engine.bounds.proving._LEAST_WORK_PER_BLOCK", 10 + 3 * seed)
    monkeypatch.setattr("poconf_db.engine.bounds.proving._WORK_PER_EVENT", seed % 4 * 20)
    trial = Trial(seed)
    cheapest = trial.solver().cheapest_order(*trial.variant)
    assert tuple(cheapest.order.tolist()) in trial.expected
    assert cheapest.at_least <= min(map(trial.cost_of, trial.expected))


@pytest.mark.parametrize("by_chains", [False, True], ids=["lattice", "chains"])
@pytest.mark.parametrize("seed", range(8))
def test_draws_keep_the_precedence_and_follow_the_distribution(seed, by_chains):
    rng = random.Random(seed)
    weights, variant = random_weights(rng), random_variant(rng, (5, 2))
    expected, orders = distribution(weights, *variant), solver_with(LOOP, weights).orders(*variant)
    orders = orders._replace(lattice=None) if by_chains else orders
    drawn = orders.draw(DRAWS_PER_CHAIN * 1000, random_for(variant[0], seed), 10**10).orders
    assert set(map(tuple, drawn.tolist())) <= expected.keys()
    # One draw from each chain, since the test needs them independent.
    counts = Counter(map(tuple, drawn[::DRAWS_PER_CHAIN].tolist()))
    common = [order for order, probability in expected.items() if probability >= 0.005]
    seen, due = [counts[order] for order in common], [1000 * expected[order] for order in common]
    test = chisquare([*seen, 1000 - sum(seen)], [*due, max(1000 - sum(due), 1e-9)])
    assert test.pvalue > 1e-3


def test_twenty_dateless_events_among_two_hundred_timed_ones():
    codes = [*[0, 1] * 100, *[2] * 10, *[5] * 5, 0, 1, 2, 3, 4]
    events = np.array([2 * code + (i > 0) for i, code in enumerate(codes)], np.int32)
    precedence = np.array([(i, i + 1) for i in range(199)], np.int32)
    solver = solver_with(LOOP, uniform_weights(len(NAMES)), estimator="uniform", budget=10_000)
    found = solver.solve(events, precedence)
    assert found.method == "sample"
    assert 6 == found.cost_at_least < found.expected_cost < found.cost_at_most <= 21
    count = sum(map(math.log10, range(201, 221)))
    assert solver.log10_order_count(events, precedence) == approx(count)
    # The one d is as likely in each of the places.
    places = (solver.draw_orders(events, precedence, 400) == 3).argmax(axis=1)
    assert np.histogram(places, 4, (0, 220))[0] == approx([100] * 4, abs=45)


@pytest.mark.parametrize("steps", [1, 500, 150_000], ids=["shuffles", "starts", "few chains"])
@pytest.mark.parametrize("seed", [1, 2, 4, 7])
def test_past_the_steps_the_interval_is_the_proven_bounds(seed, steps, monkeypatch):
    monkeypatch.setattr("poconf_db.engine.alignment.problem.steps_for", lambda _: steps)
    trial = Trial(seed, sizes=(5, 3))
    solver = trial.solver(by_search=seed == 7)
    orders = solver.orders(*trial.variant)._replace(lattice=None)
    draws = orders.draw(64, random_for(trial.variant[0], seed), steps)
    assert draws.is_rough and len(draws.orders) == 64
    assert set(map(tuple, draws.orders.tolist())) <= trial.expected.keys()
    problem = Problem(orders, solver.aligner, solver.settings)
    found = sample(problem)
    bounds = problem.measure(np.array([found.cost_at_most, found.cost_at_least]))
    truth = sum(p * trial.cost_of(order) for order, p in trial.expected.items())
    assert found.interval == tuple(bounds) and found.orders_aligned <= DRAWS_PER_CHAIN
    assert found.cost_at_least - 1e-9 <= truth <= found.cost_at_most + 1e-9


@pytest.mark.parametrize("method", ["auto", "top-k", "exact"])
def test_orders_are_aligned_by_search_only_while_the_steps_last(method, monkeypatch):
    events = np.array([0, 3, 5, 7], np.int32)
    solver = solver_with(LOOP, uniform_weights(len(NAMES)), by_search=True, method=method)
    exact = solver_with(LOOP, uniform_weights(len(NAMES))).solve(events)
    steps = 5 * solver.aligner.steps(events // 2)
    monkeypatch.setattr("poconf_db.engine.alignment.problem.steps_for", lambda _: steps)
    found = solver.solve(events)
    assert found.method == ("failed" if method == "exact" else "sample")
    if method != "exact":
        assert 1 < found.orders_aligned < 10
        assert found.interval[0] <= 1 - exact.expected_cost / 5 <= found.interval[1]
