"""Chooses a variant's lattice, and spares building one that is bound to be too large or empty."""

import numpy as np

from poconf_db.engine.arrays import FALSE, Ints, kernel, wide
from poconf_db.engine.lattice.builder import build_lattice
from poconf_db.engine.lattice.graph import ALL_ZERO, TOO_LARGE, Lattice
from poconf_db.engine.sets import set_end, tally_set
from poconf_db.engine.weights import Weights, read

# The estimate of a lattice's size can be somewhat too high.
_SLACK = 1.5
# Sets this small need no look beforehand.
_FEW = 5


@kernel
def _contexts_per_part(weights: Weights, kinds: Ints, counts: Ints) -> float:
    """About how many contexts share a part of a set, going by the last two events read."""
    shares = np.zeros(len(weights.backoff), np.float64)
    total = 0.0
    for a in range(len(kinds)):
        after_one, _ = read(weights, wide(0), kinds[a], wide(1))
        for b in range(len(kinds)):
            context, _ = read(weights, after_one, kinds[b], wide(1))
            share = counts[a] / (counts[a] + 1) * (counts[b] - (a == b)) / (counts[b] + (a != b))
            total += max(share - shares[context], 0.0)
            shares[context] = max(share, shares[context])
    return max(total, 1.0)


@kernel
def _pairs_allow_an_order(weights: Weights, kinds: Ints) -> bool:
    """Whether the kinds can be lined up with no pair that scores 0. This reorders them."""
    for placed in range(len(kinds)):
        for candidate in range(placed, len(kinds) + 1):
            if candidate == len(kinds):
                return False
            is_free = True
            for other in range(placed, len(kinds)):
                if other != candidate:
                    is_free &= weights.pair_weight[kinds[candidate], kinds[other]] > -np.inf
            if is_free:
                kinds[placed], kinds[candidate] = kinds[candidate], kinds[placed]
                break
    return True


@kernel
def screened_lattice(weights: Weights, can_score_zero: bool, events: Ints, budget: int) -> Lattice:
    """`build_lattice`, unless a look at the large sets tells its status."""
    kinds, counts = np.empty(len(events), np.int32), np.empty(len(events), np.int32)
    edges, end, is_possible = 0.0, 0, True
    while end < len(events) and is_possible:
        start, end = end, set_end(events, end)
        if end - start <= _FEW:
            continue
        width = tally_set(events, start, end, kinds, counts)
        if can_score_zero:
            is_possible = not len(weights.pair_weight) or _pairs_allow_an_order(
                weights, kinds[:width]
            )
            continue
        parts, choices = 1.0, 0.0
        for count in counts[:width]:
            parts *= count + 1
            choices += count / (count + 1)
        if parts * choices <= budget < parts * choices * width**2:
            choices *= _contexts_per_part(weights, kinds[:width], counts[:width])
        edges += parts * choices
    if is_possible and edges <= _SLACK * (budget + len(events)):
        return build_lattice(weights, events, budget)
    status, none = TOO_LARGE if is_possible else ALL_ZERO, kinds[:0]
    return Lattice(status, False, -np.inf, none, none, none, none, none, np.empty(0, np.float64))


@kernel
def choose_lattice(
    weights: Weights, can_score_zero: bool, uniform: Weights, events: Ints, budget: int
) -> tuple[Lattice, bool]:
    """The estimator's lattice or, if every order scores 0, the uniform one and True."""
    lattice = screened_lattice(weights, can_score_zero, events, budget)
    if lattice.status != ALL_ZERO:
        return lattice, False
    return screened_lattice(uniform, FALSE, events, budget), True
