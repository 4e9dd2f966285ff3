import random
from statistics import mean, stdev

import pytest
from pytest import approx
from scipy import stats

from poconf_db.engine.approximate.top_k import MOST_ORDERS
from tests.support.logs import sets
from tests.support.nets import alignment_cost, net_of
from tests.support.solvers import events_of, names_of, solver_for

# a, then b to e in any order, then f.
FORK = net_of(
    [
        ("a", [0], [1, 2, 3, 4]),
        *[(name, [i], [i + 4]) for i, name in enumerate("bcde", 1)],
        ("f", [5, 6, 7, 8], [9]),
    ],
    [0],
    [9],
)


def the_papers_algorithm(values, probabilities, measure, precision):
    for count in range(20, len(values) + 1):
        taken, rest = values[:count], 1 - sum(probabilities[:count])
        estimate = sum(p * v for p, v in zip(probabilities, taken, strict=False)) + rest * mean(
            taken
        )
        if measure == "binary":
            low, high = stats.binomtest(sum(taken), count).proportion_ci(0.99, "wilson")
            margin = rest * (high - low) / 2
        else:
            margin = rest * stats.t.ppf(0.995, count - 1) * stdev(taken) / count**0.5
        if margin <= precision * estimate:
            return count, estimate, (max(estimate - margin, 0), min(estimate + margin, 1))


@pytest.mark.parametrize(
    "measure, precision", [("fitness", 0.1), ("fitness", 0.02), ("binary", 0.1)]
)
def test_follows_the_papers_equations(measure, precision):
    rng = random.Random(0)
    log = [
        [[a] for a in sorted("abcdef", key=lambda a: ord(a) + 15 * rng.random())] for _ in range(90)
    ]
    events = events_of(sets("abcdef"))
    solver = solver_for(FORK, log, "2gram", method="top-k", measure=measure, precision=precision)
    orders, probabilities = solver.orders(events).likeliest(720)
    costs = [alignment_cost(FORK, names_of(order)) for order in orders]
    values = [int(cost == 0) if measure == "binary" else 1 - cost / 12 for cost in costs]
    count, estimate, interval = the_papers_algorithm(values, probabilities, measure, precision)

    answer = solver.solve(events)
    found = answer
    assert (answer.method, answer.orders_aligned) == ("top-k", count)
    assert answer.interval == approx(interval)
    binary = measure == "binary"
    assert (found.conformance_probability if binary else 1 - found.expected_cost / 12) == approx(
        estimate
    )


@pytest.mark.parametrize("case, measure", [("abc d e f", "fitness"), ("a bcdx e f", "binary")])
def test_is_exact_when_the_resolutions_run_out(case, measure):
    events = events_of(sets(case))
    answer = solver_for(FORK, [], "uniform", method="top-k", measure=measure).solve(events)
    exact = solver_for(FORK, [], "uniform").solve(events)
    assert (answer.method, answer.interval) == ("exact", None)
    assert answer.expected_cost == approx(exact.expected_cost)


def test_an_estimate_of_zero_stops_at_the_cap():
    solver = solver_for(FORK, [], "uniform", method="top-k", measure="binary")
    answer = solver.solve(events_of(sets("abcdefxy")))
    assert (answer.orders_aligned, answer.conformance_probability) == (MOST_ORDERS, 0)
    assert 0 == answer.interval[0] < answer.interval[1] < 0.01
