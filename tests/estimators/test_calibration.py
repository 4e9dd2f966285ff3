"""Swaps planted in a log come back at the rate that its untied cases show."""

from collections import Counter

import numpy as np
import pytest

from poconf_db.engine.solver import Solver
from poconf_db.estimators.counts import Evidence
from poconf_db.estimators.learned.training import train
from tests.support.logs import sets
from tests.support.solvers import (
    NAMES,
    cases_of,
    deviating_share,
    events_of,
    net_of_words,
    pair_counts_of,
    solver_for,
)

CASES = 2000
RATES = [(0.05, 0.95), (0.2, 0.8), (0.4, 0.95), (0.4, 0.5)]


def planted(before, right, wrong, swapped, tied):
    untied = round(CASES * (1 - tied))
    swaps = round(untied * swapped)
    middles = {" ".join(right): untied - swaps, " ".join(wrong): swaps, right: CASES - untied}
    return [
        sets(f"{' '.join(before)} {middle} z")
        for middle, count in middles.items()
        for _ in range(count)
    ]


@pytest.mark.parametrize("estimator", ["learned", "guided"])
@pytest.mark.parametrize("swapped, tied", RATES)
@pytest.mark.parametrize("right, wrong", [("bc", "cb"), ("bcdef", "bdcef"), ("bcdef", "bedcf")])
def test_a_swap_within_a_tie(estimator, swapped, tied, right, wrong):
    log = planted("a", right, wrong, swapped, tied)
    solver = solver_for(net_of_words(f"a{right}z"), log, estimator)
    assert deviating_share(solver, log) == pytest.approx(swapped, abs=0.03)


@pytest.mark.parametrize("estimator", ["learned", "guided"])
@pytest.mark.parametrize("swapped, tied", RATES[1:])
@pytest.mark.parametrize("between", ["", "a", "pqrs"])
def test_a_swap_that_depends_on_an_earlier_step(estimator, swapped, tied, between):
    """After x the swap is planted. After y the model asks for the other order, and gets it."""
    after_x = planted(f"x{between}", "bc", "cb", swapped, tied)
    after_y = planted(f"y{between}", "cb", "bc", 0, tied)
    net = net_of_words(f"x{between}bcz", f"y{between}cbz")
    solver = solver_for(net, after_x + after_y, estimator)
    assert deviating_share(solver, after_x) == pytest.approx(swapped, abs=0.03)
    assert deviating_share(solver, after_y) < 0.03


@pytest.mark.parametrize("estimator", ["learned", "guided"])
@pytest.mark.parametrize("swaps", [5, 20, 40])
def test_a_swap_that_shows_only_where_a_tie_is_cut_in_two(estimator, swaps):
    cuts = {"bcdef": 1600, "bc def": 100 - swaps, "bd cef": swaps}
    cuts |= dict.fromkeys(["b cdef", "bcd ef", "bcde f"], 100)
    log = [sets(f"a {middle} z") for middle, count in cuts.items() for _ in range(count)]
    solver = solver_for(net_of_words("abcdefz"), log, estimator)
    # No cut shows what follows the swap, so a few other wrong orders stay possible.
    assert -0.03 < deviating_share(solver, log) - swaps / 100 < 0.07


def block(order, *pairs):
    return tuple(2 * NAMES.index(a) + (i > 0) for i, a in enumerate(order)), pairs


def share_of_c_before_b(variants, variant, pair_counts):
    weights = train(Evidence(len(NAMES), 2, {}, pair_counts, cases_of(variants)))
    other = solver_for(net_of_words("abcd"), [], "uniform")
    solver = Solver(weights, len(NAMES), other.aligner, other.settings, False)
    events, pairs = (np.array(part, np.int32) for part in variant)
    orders, probabilities = solver.orders(events, pairs.reshape(-1, 2)).likeliest(20)
    return probabilities @ [order.index(2) < order.index(1) for order in orders.tolist()]


def test_a_swap_of_an_event_that_often_has_only_a_date():
    dateless = block("acdb", 0, 1, 1, 2)
    timed = [sets("a b c d")] * 140 + [sets("a c b d")] * 60
    variants = Counter((tuple(events_of(case)), ()) for case in timed) + Counter({dateless: 800})
    pair_counts = pair_counts_of(timed + [sets("a c d")] * 800)
    assert share_of_c_before_b(variants, dateless, pair_counts) == pytest.approx(0.3, abs=0.03)


@pytest.mark.parametrize("usual, share", [("abcdx", 0), ("acbdx", 1)])
def test_known_order_inside_a_block_is_evidence(usual, share):
    """x has only a date, so each case is one block. There are no pair counts to go by."""
    tie = block("abcdx", 0, 1, 0, 2, 1, 3, 2, 3)
    variants = {tie: 800, block(usual, 0, 1, 1, 2, 2, 3): 200}
    assert share_of_c_before_b(variants, tie, pair_counts_of([])) == pytest.approx(share, abs=0.03)


@pytest.mark.parametrize("word", ["abcdez", "adcebz"])
def test_the_model_decides_where_the_log_is_silent(word):
    log = [sets("a bcde z")] * 300
    assert deviating_share(solver_for(net_of_words(word), log, "guided"), log) < 0.01
    assert deviating_share(solver_for(net_of_words(word), log, "learned"), log) > 0.9


@pytest.mark.parametrize("known", [10, 30])
def test_the_log_overrules_a_model_that_is_wrong(known):
    log = [sets("a bc z")] * 1000 + [sets("a c b z")] * known
    assert deviating_share(solver_for(net_of_words("abcz"), log, "guided"), log) > 0.8


def test_guided_has_nothing_to_do_without_ties():
    log = [sets("a b z"), sets("b a z")]
    assert deviating_share(solver_for(net_of_words("abz"), log, "guided"), log) == 0.5
