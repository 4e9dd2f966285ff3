import math
import random
from collections import Counter

import numpy as np
import pytest
from pytest import approx

from poconf_db.engine.alignment.aligners import AutomatonAligner
from poconf_db.engine.alignment.moves import costs_by_name
from poconf_db.engine.arrays import rows_of
from poconf_db.engine.exact.frontiers import new_frontiers
from poconf_db.engine.hashing import key_count
from poconf_db.models.compile import compile_net
from tests.support import reference
from tests.support.logs import random_log, sets
from tests.support.nets import net_of, random_net, to_pm4py
from tests.support.solvers import NAMES, events_of, names_of, solver_for

ESTIMATORS = ("uniform", "trace", "2gram", "3gram", "weak-order")
KINDS = ("sync", "log_move", "model_move")


@pytest.mark.parametrize("seed", range(60))
def test_equals_enumeration(seed):
    rng = random.Random(seed)
    log, net, estimator = random_log(rng), random_net(rng), ESTIMATORS[seed % len(ESTIMATORS)]
    solver, automaton = solver_for(net, log, estimator), compile_net(net)
    for case in log:
        orders, fallback = reference.distribution(log, estimator, case)
        costs, moves, every_cost = Counter(), Counter(), []
        for order, probability in orders.items():
            alignment = reference.alignment(automaton, net.labels, order)
            deviations = [move for move in alignment if move[1] != "sync"]
            every_cost.append(len(deviations))
            costs[len(deviations)] += probability
            for move in deviations:
                moves[move] += probability
        found = solver.solve(events_of(case))
        assert found.uniform_fallback == fallback
        assert (found.min_cost, found.max_cost) == (min(every_cost), max(every_cost))
        assert dict(zip(found.costs, found.cost_probabilities, strict=True)) == approx(dict(+costs))
        named = [(NAMES[move // 3], KINDS[move % 3]) for move in found.deviations]
        assert dict(zip(named, found.deviation_counts, strict=True)) == approx(dict(+moves))


@pytest.mark.parametrize("seed", range(12))
def test_costs_equal_those_of_pm4py(seed):
    from pm4py.algo.conformance.alignments.petri_net.variants import dijkstra_no_heuristics
    from pm4py.objects.log.obj import Event, Trace

    rng = random.Random(seed)
    net = random_net(rng)
    orders = [rng.choices("abcdex", k=rng.randint(0, 7)) for _ in range(10)]
    traces = [Trace([Event({"concept:name": name}) for name in order]) for order in orders]
    theirs = [dijkstra_no_heuristics.apply(t, *to_pm4py(net))["cost"] // 10_000 for t in traces]
    coded = rows_of([NAMES.index(name) for name in order] for order in orders)
    assert solver_for(net, [], "uniform").aligner.costs(coded).tolist() == theirs


@pytest.mark.parametrize("seed", range(10))
def test_search_gives_the_figures_of_the_automaton(seed):
    rng = random.Random(seed)
    log, net, estimator = random_log(rng), random_net(rng), ESTIMATORS[seed % len(ESTIMATORS)]
    compiled, searched = (solver_for(net, log, estimator, by_search=s) for s in (False, True))
    for case in log:
        expected, answer = compiled.solve(events_of(case)), searched.solve(events_of(case))
        assert answer.method == "exact"
        assert answer[:6] == approx(expected[:6])
        assert answer.cost_probabilities == approx(expected.cost_probabilities)
        assert answer.deviation_counts.sum() == approx(expected.expected_cost)
        assert answer.tie_figures.sum(0) == approx(expected.tie_figures.sum(0))


@pytest.mark.parametrize("estimator", ESTIMATORS)
def test_orders_come_most_probable_first(estimator):
    rng = random.Random(estimator)
    log = random_log(rng, size=40)
    solver = solver_for(random_net(rng), log, estimator)
    for case in log:
        expected, _ = reference.distribution(log, estimator, case)
        orders, probabilities = solver.orders(events_of(case)).likeliest(1000)
        assert probabilities == approx(sorted(filter(None, expected.values()), reverse=True))
        assert len(set(map(names_of, orders))) == len(orders)
        assert [expected[names_of(order)] for order in orders] == approx(probabilities)


@pytest.mark.parametrize("length", [7, 8, 9, 50])
def test_a_table_that_forgets_gives_the_same_alignments(length):
    """An order of more than eight events is then replayed in parts."""
    rng = random.Random(0)
    net = random_net(rng, size=12)
    orders = np.random.default_rng(0).integers(0, 5, (300, length), np.int32)
    small, large = (solver_for(net, [], "uniform").aligner for _ in range(2))
    small.table = new_frontiers(small.table.model, 14)
    assert np.array_equal(small.align(orders).values, large.align(orders).values)
    assert key_count(large.table.numbers) > 14


def test_a_case_longer_than_the_table_is_aligned():
    automaton = compile_net(net_of([("a", [0], [1])]))
    order = np.zeros(50_000, np.int32)
    aligner = AutomatonAligner(automaton, [0], costs_by_name("a", {}, ()), budget=1)
    assert aligner.costs(rows_of([order])) == [49_999]


def test_a_long_case_does_not_underflow():
    loop = net_of([("a", [0], [1]), ("b", [1], [0])], [0], [0])
    log = [sets("a b a b"), sets("b a"), sets("a a"), sets("b b"), *[sets("a"), sets("b")] * 20]
    found = solver_for(loop, log, "2gram").solve(events_of(sets("ab " * 600)))
    assert not found.uniform_fallback
    assert found.cost_probabilities.sum() == approx(1)
    assert (found.min_cost, found.deviation_counts.sum()) == (0, approx(found.expected_cost))


def test_a_set_of_twelve_is_exact_without_listing_its_orders():
    line = net_of([(name, [i], [i + 1]) for i, name in enumerate(NAMES[:12])], [0], [12])
    answer = solver_for(line, [], "uniform", budget=10**7).solve(events_of([NAMES[:12]]))
    assert (answer.method, answer.max_cost) == ("exact", 22)
    assert answer.conformance_probability == approx(1 / math.factorial(12))


def test_many_variants_at_once_get_the_answers_of_each_alone(monkeypatch):
    monkeypatch.setattr("poconf_db.engine.workspace._FIRST_ROOM", 16)
    rng = random.Random(1)
    log, net = random_log(rng), random_net(rng)
    variants = [events_of(case) for case in log] * 80
    together = solver_for(net, log, "2gram").solve_all(
        rows_of(variants), rows_of([[]] * len(variants))
    )
    alone = [solver_for(net, log, "2gram").solve(events_of(case)) for case in log] * 80
    for one, other in zip(together, alone, strict=True):
        assert all(map(np.array_equal, one, other))


def test_a_case_without_events_misses_the_cheapest_run():
    solver = solver_for(net_of([("a", [0], [1])]), [], "uniform", costs={"a": [1, 7]})
    found = solver.solve(events_of([]))
    assert (found.expected_cost, found.cost_at_least, found.cost_at_most) == (7, 7, 7)


def test_a_running_case_has_skipped_a_step_as_it_will_once_finished():
    line = net_of([(name, [i], [i + 1]) for i, name in enumerate("abcd")], [0], [4])
    solver = solver_for(line, [], "uniform", end=["d"])
    running, finished = (solver.solve(events_of(case)) for case in ("ac", "acd"))
    assert running.deviations.tolist() == finished.deviations.tolist() == [3 * 1 + 2]


def test_the_example_in_the_method_page():
    line = net_of([(name, [i], [i + 1]) for i, name in enumerate("oapc")], [0], [4])
    log = [*[sets("o a p c")] * 3, sets("o p a c"), sets("o ap c")]
    found = solver_for(line, log, "weak-order").solve(events_of(log[-1]))
    assert (found.conformance_probability, 1 - found.expected_cost / 8) == approx((0.75, 0.9375))
    assert (found.min_cost, found.max_cost) == (0, 2)
    assert [(NAMES[move // 3], KINDS[move % 3]) for move in found.deviations] == [
        ("a", "log_move"),
        ("a", "model_move"),
    ]
    assert found.deviation_counts == approx([0.25, 0.25])
