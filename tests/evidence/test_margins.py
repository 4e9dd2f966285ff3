"""The range for the share that deviates, on logs whose truth is known."""

import pytest

from tests.support.logs import sets
from tests.support.solvers import deviating_ends, net_of_words, solver_for


def ends(counts, *words, estimator="learned", **options):
    log = [sets(text) for text, count in counts.items() for _ in range(count)]
    return deviating_ends(solver_for(net_of_words(*words), log, estimator, **options), log)


def swapped(known, tied):
    return {"a bc d": tied, "a b c d": known * 7 // 10, "a c b d": known * 3 // 10}


def test_known_cases_narrow_it_and_tied_ones_do_not():
    def width(known, tied):
        low, _, high = ends(swapped(known, tied), "abcd")
        assert low < 0.3 < high
        return (high - low) * (known + tied) / tied

    assert width(30, 2700) > 2 * width(300, 2700) > 4 * width(3000, 2700)
    assert width(300, 27_000) > 0.9 * width(300, 2700)
    assert 0.05 < 0.9 * width(300, 2700) < 0.14


@pytest.mark.parametrize("estimator", ["uniform", "2gram", "weak-order", "guided"])
def test_it_holds_the_truth_under_any_estimator(estimator):
    low, mean, high = ends(swapped(300, 2700), "abcd", estimator=estimator)
    assert 0.05 < low <= min(mean, 0.3) and max(mean, 0.3) <= high < 0.6


@pytest.mark.parametrize("by_search", [False, True])
def test_pairs_that_always_tie_may_all_go_either_way(by_search):
    assert ends({"a bcdefg h": 50}, "abcdefgh", by_search=by_search)[::2] == [0, 1]


def test_one_known_case_settles_no_tie_of_three():
    low, _, high = ends({"a bcd e": 99, "a b c d e": 1}, "abcde")
    assert (low, high) == (0, 0.99)


def test_the_next_turn_of_a_loop_is_no_swap():
    counts = {"a b c b c d": 300, "a bc bc d": 300}
    assert ends(counts, "abcbcd")[2] < 0.03


def test_tied_cases_may_be_like_the_quick_known_ones():
    def high(quick, slow):
        counts = {"xab c d": 200 - quick, "xac b d": quick, "x a b c d": 800 - slow}
        return ends(counts | {"x a c b d": slow, "x a bc d": 1000}, "xabcd", "axbcd")[2]

    assert high(quick=160, slow=40) > high(quick=40, slow=160) + 0.15


def test_a_case_too_large_to_draw_keeps_its_proven_range():
    counts = {"a" * 150 + "b" * 150: 1}
    assert ends(counts, "a" * 150 + "b" * 150, estimator="uniform")[::2] == [0, 1]
