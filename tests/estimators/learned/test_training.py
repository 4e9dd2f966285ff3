"""What the learned estimator promises, read off the engine's lattice."""

import random

import pytest

from poconf_db.engine.arrays import NO_PRECEDENCE
from poconf_db.engine.orders import Scorer, find_orders
from poconf_db.engine.variant import Variant
from poconf_db.engine.weights import can_score_zero
from poconf_db.engine.workspace import Workspace
from poconf_db.estimators.learned.training import train
from tests.support.logs import random_log, sets
from tests.support.reference import resolutions
from tests.support.solvers import (
    NAMES,
    events_of,
    evidence_of,
    names_of,
    pair_counts_of,
    weights_of,
)


def log_of(counts):
    return [sets(text) for text, count in counts.items() for _ in range(count)]


def distribution(weights, case):
    variant = Variant(events_of(case), NO_PRECEDENCE, Workspace())
    orders, probabilities = find_orders(variant, Scorer(weights, True, 26), 10**6).likeliest(1000)
    return {"".join(names_of(order)): p for order, p in zip(orders, probabilities, strict=True)}


def learn(counts, text):
    return distribution(weights_of(log_of(counts), "learned"), sets(text))


@pytest.mark.parametrize(
    "counts",
    [
        {"a bc d": 1},
        {"a bc d": 500},
        {"a bc d": 300, "abc d": 100, "a bcd": 50, "e bc": 70, "a d": 9},
        # One case in which b ends the case is no reason to be sure that it comes last.
        {"a bc d": 500, "a b": 1},
        {"a bc d": 500, "a c e": 3, "f b d": 2},
    ],
    ids=str,
)
def test_activities_that_are_always_tied_stay_near_even(counts):
    assert learn(counts, "a bc d") == pytest.approx({"abcd": 0.5, "acbd": 0.5}, abs=0.05)


def test_three_activities_that_are_always_tied_stay_even():
    assert list(learn({"a bcd e": 200}, "a bcd e").values()) == pytest.approx([1 / 6] * 6)


@pytest.mark.parametrize("first, second", ["bc", "cb"])
def test_it_follows_the_known_orders(first, second):
    found = learn({f"a {first} {second} d": 30, "a bc d": 100}, "a bc d")
    assert found[f"a{first}{second}d"] > 0.99


def test_it_learns_from_cases_in_which_every_event_is_tied():
    found = learn({"dc ba": 40, "d cb a": 40, "dcb a": 40, "d cba": 40, "dcba": 40}, "dcba")
    assert found["dcba"] > 0.99


def test_the_order_can_depend_on_what_came_before():
    counts = {"a c d e": 30, "b d c e": 30, "a cd e": 30, "b cd e": 30}
    assert learn(counts, "a cd e")["acde"] > 0.95
    assert learn(counts, "b cd e")["bdce"] > 0.95


def test_it_doubts_where_the_known_orders_disagree():
    found = learn({"a b c d": 750, "a c b d": 250, "a bc d": 200}, "a bc d")
    assert 0.7 < found["abcd"] < 0.87


@pytest.mark.parametrize("seed", range(10))
def test_every_order_is_possible(seed):
    log = random_log(random.Random(seed), size=30)
    weights = weights_of(log, "learned")
    assert not can_score_zero(weights, len(NAMES))
    for case in log:
        found = distribution(weights, case)
        assert found.keys() == set(map("".join, resolutions(case)))
        assert min(found.values()) > 0


@pytest.mark.parametrize("seed", range(10))
def test_names_and_the_order_of_cases_change_nothing(seed):
    rng = random.Random(seed)
    log = random_log(rng, size=30)
    names = str.maketrans(NAMES, "".join(rng.sample(NAMES, len(NAMES))))
    renamed = [[[name.translate(names) for name in events] for events in case] for case in log]
    first, second = weights_of(log, "learned"), weights_of(renamed[::-1], "learned")
    for case, other in zip(log, renamed, strict=True):
        found = {order.translate(names): p for order, p in distribution(first, case).items()}
        assert found == pytest.approx(distribution(second, other), abs=1e-9)


def test_huge_sets_and_long_cases_leave_the_rest_to_learn_from():
    odd = ["a " + NAMES[4:] * 10 + " d", "ef gh " * 35, "k" * 100, ""]
    found = learn({"a c b d": 20, **dict.fromkeys(odd, 1)}, "a bc d")
    assert found["acbd"] > 0.95


@pytest.mark.parametrize("text", ["", "a", "ab", NAMES])
def test_a_log_with_nothing_to_learn_from(text):
    weights = weights_of([sets(text)], "learned")
    assert distribution(weights, sets("ab")) == pytest.approx({"ab": 0.5, "ba": 0.5}, abs=0.1)


def test_it_trains_without_pairs():
    evidence = evidence_of(log_of({"a c b d": 30, "a bc d": 30}))
    weights = train(evidence._replace(pairs=pair_counts_of([])))
    assert distribution(weights, sets("a bc d"))["acbd"] > 0.95


@pytest.mark.parametrize("tied", [1, 5, 200, 5000])
def test_one_known_case_leaves_doubt(tied):
    assert 0.6 < learn({"a c b d": 1, "a bc d": tied}, "a bc d")["acbd"] < 0.9


@pytest.mark.parametrize("tied", [3, 200])
def test_one_known_case_leaves_doubt_in_a_larger_tie(tied):
    assert 1 / 6 < learn({"a d c b e": 1, "a bcd e": tied}, "a bcd e")["adcbe"] < 0.9


def test_a_log_of_no_cases():
    assert distribution(weights_of([], "learned"), sets("ab")) == {"ab": 0.5, "ba": 0.5}
