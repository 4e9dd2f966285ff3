import numpy as np
from pytest import approx

from poconf_db.engine.arrays import NO_PRECEDENCE
from poconf_db.engine.lattice.graph import node_count
from poconf_db.engine.orders import Scorer, find_orders
from poconf_db.engine.variant import Variant
from poconf_db.engine.weights import uniform_weights
from poconf_db.engine.workspace import Workspace


def test_a_tie_with_more_parts_than_a_key_can_number():
    # Ninety activities must come in their order, but are free within each three.
    three = np.arange(90) // 3
    pairs = np.where(three[:, np.newaxis] > three, -np.inf, 0.0)
    events = np.array([2 * activity + (activity > 0) for activity in range(90)], np.int32)
    scorer = Scorer(uniform_weights(90)._replace(pair_weight=pairs), True, 90)
    orders = find_orders(Variant(events, NO_PRECEDENCE, Workspace()), scorer, 10**5)
    assert node_count(orders.lattice) == 30 * 7 + 1
    assert orders.sequence_count() == approx(6.0**30)
