import random

import pytest

from poconf_db.errors import InputError
from poconf_db.models.model_files import read_model
from tests.support.nets import net_of, random_net, to_pm4py, words


def test_pm4py_nets_keep_their_language_and_give_the_same_net_each_time():
    rng = random.Random(4)
    for net in (random_net(rng) for _ in range(40)):
        first, second = (read_model(to_pm4py(net)).net for _ in range(2))
        assert words(first, 4) == words(net, 4)
        assert first == second


def test_a_reset_arc_is_refused():
    net, initial, final = to_pm4py(net_of([("a", [0], [1])]))
    next(iter(net.arcs)).properties["arctype"] = "reset"
    with pytest.raises(InputError, match="is of type 'reset'"):
        read_model((net, initial, final))


def test_a_marking_of_another_net_is_refused():
    one, other = (to_pm4py(net_of([("a", [0], [1])])) for _ in range(2))
    with pytest.raises(InputError, match="not in the net"):
        read_model((one[0], *other[1:]))


def test_other_objects_are_refused():
    with pytest.raises(InputError, match="convert_to_petri_net"):
        read_model(object())
