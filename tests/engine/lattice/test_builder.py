import numpy as np
from pytest import approx

from poconf_db.engine.lattice.builder import build_lattice
from poconf_db.engine.lattice.graph import FITS, count_orders
from poconf_db.engine.weights import uniform_weights


def test_a_set_with_more_parts_than_a_key_can_number():
    # Ninety activities must come in their order, but are free within each three.
    block = np.arange(90) // 3
    pairs = np.where(block[:, np.newaxis] > block, -np.inf, 0.0)
    events = np.array([2 * activity + (activity > 0) for activity in range(90)], np.int32)
    lattice = build_lattice(uniform_weights(90)._replace(pair_weight=pairs), events, 10**5)
    assert lattice.status == FITS
    assert lattice.layer_starts[-1] == 30 * 7 + 1
    assert count_orders(lattice) == approx(6.0**30)
