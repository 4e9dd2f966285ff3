import random
from collections import Counter

import numpy as np
import pytest
from pytest import approx
from scipy.stats import binom, chisquare

from poconf_db.engine.approximate.intervals import sample_interval
from poconf_db.engine.chains.drawing import DRAWS_PER_CHAIN
from poconf_db.engine.randomness import random_for
from tests.support import reference
from tests.support.logs import sets
from tests.support.nets import net_of
from tests.support.solvers import NAMES, events_of, names_of, solver_for

LINE = net_of([(name, [i], [i + 1]) for i, name in enumerate("abcde")], [0], [5])


def uneven_log(rng, size):
    """Certain cases in which activities tend to come in alphabetical order."""
    orders = (rng.choices("abcde", k=rng.randint(3, 6)) for _ in range(size))
    return [
        [[a] for a in sorted(order, key=lambda a: ord(a) + 4 * rng.random())] for order in orders
    ]


@pytest.mark.parametrize("without_lattice", [False, True], ids=["lattice", "past the budget"])
@pytest.mark.parametrize("estimator", ["uniform", "2gram", "3gram", "weak-order"])
@pytest.mark.parametrize("seed", range(3))
def test_draws_follow_the_estimators_distribution(seed, estimator, without_lattice):
    rng = random.Random(seed)
    case = sets(["abbc de", "a bcdde", "ab bc cde"][seed])
    log = [*uneven_log(rng, 120), case]
    expected, fallback = reference.distribution(log, estimator, case)
    assert not fallback
    orders = solver_for(LINE, log, estimator).orders(events_of(case))
    if without_lattice:
        orders = orders._replace(lattice=None)
    # One draw from each chain, since the test needs them independent.
    drawn = orders.draw(DRAWS_PER_CHAIN * 1000, random_for(events_of(case), seed), 10**10).orders
    counts = Counter(map(names_of, drawn[::DRAWS_PER_CHAIN]))
    assert all(expected[order] > 0 for order in counts)
    common = [order for order, probability in expected.items() if probability >= 0.005]
    seen = [counts[order] for order in common]
    due = [1000 * expected[order] for order in common]
    test = chisquare([*seen, 1000 - sum(seen)], [*due, max(1000 - sum(due), 1e-9)])
    assert test.pvalue > 1e-3


def test_chains_find_the_only_possible_order_of_a_huge_set():
    line = net_of([(name, [i], [i + 1]) for i, name in enumerate(NAMES)], [0], [len(NAMES)])
    log = [[[name] for name in NAMES], [list(NAMES)]]
    for estimator in ("2gram", "weak-order"):
        answer = solver_for(line, log, estimator, budget=1).solve(events_of(log[1]))
        assert (answer.method, answer.conformance_probability) == ("sample", 1)
        assert np.isnan(answer.resolution_probabilities).tolist() == [True]


def test_a_huge_set_with_no_possible_order_falls_back_to_uniform():
    log = [sets("a b c d"), [list(NAMES)]]
    answer = solver_for(LINE, log, "2gram", budget=1).solve(events_of(log[1]))
    assert (answer.method, answer.uniform_fallback) == ("sample", True)


@pytest.mark.parametrize("share", [0.003, 0.03, 0.3, 0.5, 0.98])
def test_the_interval_holds_its_confidence(share):
    values, draws = np.array([0.2, 1.0]), 256
    truth = values @ [1 - share, share]
    intervals = (sample_interval(values, np.array([draws - k, k], float), 0.9) for k in range(257))
    covered = [low <= truth <= high for low, high in intervals]
    assert 0.9 <= binom.pmf(range(257), draws, share) @ covered < 1


@pytest.mark.parametrize("value", [0.0, 0.7, 1.0])
def test_draws_that_agree_leave_doubt(value):
    low, high = sample_interval(np.array([value]), np.array([256.0]), 0.99)
    assert 0 <= low <= value <= high <= 1
    assert 0.01 < high - low < 0.05


@pytest.mark.parametrize("measure", ["fitness", "binary"])
@pytest.mark.parametrize("precision", [0.1, 0.04])
def test_a_sample_reaches_the_precision_and_covers_the_exact_value(measure, precision):
    case = sets("a bc d e")
    log = [*uneven_log(random.Random(0), 60), case]
    exact = solver_for(LINE, log, "weak-order").solve(events_of(case))
    truth = 1 - exact.expected_cost / 10 if measure == "fitness" else exact.conformance_probability
    solver = solver_for(
        LINE, log, "weak-order", method="sample", measure=measure, precision=precision
    )
    answer = solver.solve(events_of(case))
    low, high = answer.interval
    assert answer.method == "sample"
    assert low < truth < high
    assert (high - low) / 2 < 1.25 * precision * truth
    assert answer.deviation_counts.sum() == approx(answer.expected_cost)
    assert answer.resolution_probabilities == approx(exact.resolution_probabilities)


def test_only_the_seed_changes_a_sample():
    def deviations(seed):
        solver = solver_for(LINE, [], "uniform", method="sample", seed=seed)
        return solver.solve(events_of(sets("abcde abc"))).deviation_counts.tolist()

    assert deviations(1) == deviations(1) != deviations(2)
