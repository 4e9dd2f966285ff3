import random

import numpy as np
import pytest

from poconf_db.errors import InputError
from poconf_db.models.compile import compile_net, shortest_run
from poconf_db.models.reduction import reduce_net
from tests.support.nets import alignment_cost, net_of, random_net, tangled_net, words


def accepted(automaton, labels, longest):
    runs = [(0, "")]
    for state, word in runs:
        edges = np.flatnonzero(automaton.sources == state) if len(word) < longest else []
        runs += [(automaton.targets[e], word + labels[automaton.labels[e]]) for e in edges]
    return {word for state, word in runs if automaton.accepting[state]}


def test_the_automaton_has_the_language_of_the_net():
    rng = random.Random(5)
    for net in (random_net(rng, size=9) for _ in range(100)):
        automaton = compile_net(net)
        assert accepted(automaton, net.labels, 4) == words(net, 4), net
        assert shortest_run(automaton) == alignment_cost(net, [])


def test_reduction_keeps_the_costs_of_nets_of_no_structure():
    rng = random.Random(6)
    for net in (tangled_net(rng) for _ in range(150)):
        sequence = rng.choices("abcde", k=rng.randint(0, 3))
        assert alignment_cost(reduce_net(net), sequence) == alignment_cost(net, sequence), net


def test_nets_of_one_language_give_one_minimal_automaton():
    parallel = net_of([(None, [0], [2, 3]), ("a", [2], [4]), ("b", [3], [5]), (None, [4, 5], [1])])
    choice = net_of([("b", [0], [2]), ("a", [2], [1]), ("a", [0], [3]), ("b", [3], [1])])
    one, other = compile_net(parallel), compile_net(choice)
    assert len(one.accepting) == 4
    assert all(map(np.array_equal, one, other))


def wide_net(width):
    starts, ends = range(2, 2 + width), range(2 + width, 2 + 2 * width)
    steps = [(f"a{start}", [start], [end]) for start, end in zip(starts, ends, strict=True)]
    return net_of([(None, [0], starts), *steps, (None, ends, [1])])


def nth_from_the_end(n):
    """A small net whose automaton has 2**n states."""
    steps = [("a", [0], [0]), ("b", [0], [0]), ("a", [0], [n])]
    return net_of(steps + [(label, [p], [p - 1]) for p in range(2, n + 1) for label in "ab"])


@pytest.mark.parametrize(
    "net",
    [
        wide_net(60),
        nth_from_the_end(40),
        net_of([("a", [0], [0, 2]), ("b", [2], []), ("c", [0], [1])]),
    ],
    ids=["2**60 markings", "2**40 states", "unbounded"],
)
def test_compiling_is_given_up(net):
    assert compile_net(net) is None


def test_an_unreachable_final_marking_is_refused():
    with pytest.raises(InputError, match="final marking cannot be reached"):
        compile_net(net_of([("a", [0], [2]), ("b", [0], [3]), ("c", [2, 3], [1])]))
