"""Draws orders by Markov chain Monte Carlo, where a set is too large for a lattice.

A proposal swaps two neighbouring blocks of one set. It changes only three successions, so it
suits n-grams, and its reverse is as likely as itself, so the Metropolis rule applies.
"""

import math
from typing import NamedTuple

import numpy as np

from poconf_db.engine.arrays import Floats, Ints, kernel, leaf, wide
from poconf_db.engine.sets import set_end, tally_set
from poconf_db.engine.weights import Weights, read

# A factor of 0 weighs this much, so that one sum holds both their count and the other factors.
_ZERO = -1e9
# While a chain looks for an order with no such factor, each one counts as this weight.
_ZERO_WHILE_SEARCHING = -5.0

# A sweep is one proposal for each tied event, but no fewer than this.
_LEAST_SWEEP = 100
_SEARCH_SWEEPS, _SEARCH_TRIES = 100, 4
_BURN_IN_SWEEPS, _SWEEPS_PER_DRAW = 32, 2


class _Chain(NamedTuple):
    """An order being changed. Entry i of `context` and `weight` is for reading event i.

    Their last entries are for the end of the case.
    """

    events: Ints
    order: Ints
    context: Ints
    weight: Floats
    spare: Ints


@leaf
def _read_at(
    weights: Weights, chain: _Chain, context: int, source: int, place: int
) -> tuple[int, float]:
    """Read the event that is now at `source` as though it stood at `place`."""
    if source == len(chain.order):
        return context, max(weights.end_weight[context], _ZERO)
    context, weight = read(weights, context, chain.order[source], chain.events[place] & 1)
    return context, max(weight, _ZERO)


@leaf
def _reread(weights: Weights, chain: _Chain, first: int, end: int) -> None:
    """Bring `context` and `weight` up to date after events `first` to `end` changed."""
    for i in range(first, len(chain.order) + 1):
        context, chain.weight[i] = _read_at(weights, chain, chain.context[i], i, i)
        if i == len(chain.order) or (i + 1 >= end and chain.context[i + 1] == context):
            break
        chain.context[i + 1] = context


@leaf
def _moved(
    weights: Weights, chain: _Chain, context: int, first: int, end: int, place: int
) -> tuple[int, float]:
    """The context after a block that is moved to `place`, and the change in its weight.

    Reading stops once the context is what it was, for the rest then weighs the same.
    """
    change = 0.0
    for i in range(first, end):
        if i > first and context == chain.context[i]:
            return chain.context[min(end, len(chain.order))], change
        context, weight = _read_at(weights, chain, context, i, place + i - first)
        change += weight - chain.weight[i]
    return context, change


@leaf
def _swap_change(weights: Weights, chain: _Chain, first: int, middle: int, end: int) -> float:
    context, second = _moved(weights, chain, chain.context[first], middle, end, first)
    context, former = _moved(weights, chain, context, first, middle, first + end - middle)
    _, rest = _moved(weights, chain, context, end, len(chain.order) + 1, end)
    change, pairs = second + former + rest, weights.pair_weight
    if len(pairs):
        for i in range(first, middle):
            for j in range(middle, end):
                a, b = chain.order[i], chain.order[j]
                if a != b:
                    change += max(pairs[b, a], _ZERO) - max(pairs[a, b], _ZERO)
    return change


@leaf
def _swap(weights: Weights, chain: _Chain, first: int, middle: int, end: int) -> None:
    for i in range(first, end):
        chain.spare[i] = chain.order[i]
    for i in range(first, end):
        chain.order[i + end - middle if i < middle else i + first - middle] = chain.spare[i]
    _reread(weights, chain, first, end)


@kernel
def _start(weights: Weights, chain: _Chain, random: np.random.Generator) -> float:
    """Make a first order by picking each event from those left. Returns its weight.

    This is not the right distribution, only near it. But it breaks no rule of `pair_weight`
    if any order keeps them all.
    """
    events, pairs = chain.events, weights.pair_weight
    kinds, left = np.empty(len(events), np.int32), np.empty(len(events), np.int32)
    before_rest = np.empty(len(events), np.float64)
    total, width = 0.0, 0
    for i in range(len(events)):
        if not events[i] & 1:
            width = tally_set(events, i, set_end(events, i), kinds, left)
            for a in range(width):
                before_rest[a] = 0.0
                for b in range(width if len(pairs) else 0):
                    if a != b:
                        before_rest[a] += left[b] * max(pairs[kinds[a], kinds[b]], _ZERO)
        best, best_score = 0, -np.inf
        for a in range(width):
            if left[a]:
                _, weight = read(weights, chain.context[i], kinds[a], events[i] & 1)
                gumbel = -math.log(-math.log(random.random() + 1e-300) / left[a])
                score = max(weight, _ZERO) + before_rest[a] + gumbel
                if score > best_score:
                    best, best_score = a, score
        chain.order[i] = kinds[best]
        chain.context[i + 1], chain.weight[i] = _read_at(weights, chain, chain.context[i], i, i)
        total += chain.weight[i] + before_rest[best]
        left[best] -= 1
        for a in range(width if len(pairs) else 0):
            if a != best:
                before_rest[a] -= max(pairs[kinds[a], kinds[best]], _ZERO)
    chain.weight[-1] = max(weights.end_weight[chain.context[-1]], _ZERO)
    return total + chain.weight[-1]


@kernel
def _run(
    weights: Weights,
    chain: _Chain,
    sets: Ints,
    sweeps: int,
    total: float,
    random: np.random.Generator,
) -> float:
    """Run the chain from an order of weight `total`, and return the weight it ends with.

    From an order of score 0 it only searches, and stops at the first that scores more.
    `sets` has a row (start, size) for each tied event.
    """
    searching = total < _ZERO / 2
    for _ in range(sweeps * max(len(sets), _LEAST_SWEEP)):
        row = int(random.random() * len(sets))
        start, size = sets[row, 0], sets[row, 1]
        # Short blocks are likelier, as they are more often accepted and cheaper to weigh.
        one = 1 + int((size - 1) * random.random() ** 2)
        other = int(1 / (1 - random.random() * (1 - 1 / (size - one + 1))))
        if random.random() < 0.5:
            one, other = other, one
        if one + other > size:
            continue
        first = start + int(random.random() * (size - one - other + 1))
        change = gain = _swap_change(weights, chain, first, first + one, first + one + other)
        if searching:
            gain = round(change / _ZERO) * _ZERO_WHILE_SEARCHING
        if gain >= 0 or (gain > -40 and random.random() < math.exp(gain)):
            _swap(weights, chain, first, first + one, first + one + other)
            total += change
            if searching and total > _ZERO / 2:
                break
    return total


@kernel
def run_chains(
    weights: Weights, events: Ints, chains: int, draws_each: int, random: np.random.Generator
) -> tuple[Ints, Floats]:
    """Draws from independent chains, chain by chain, and the logarithms of their scores.

    There are none if no order of non-zero score was found.
    """
    size = len(events)
    order, spare = np.empty(size, np.int32), np.empty(size, np.int32)
    chain = _Chain(events, order, np.zeros(size + 1, np.int32), np.empty(size + 1), spare)
    sets = np.empty((size, 2), np.int32)
    tied = end = 0
    while end < size:
        start, end = end, set_end(events, end)
        if events[start] >> 1 != events[end - 1] >> 1:
            for _ in range(start, end):
                sets[tied, 0], sets[tied, 1] = start, end - start
                tied += 1
    sets = sets[:tied]
    orders, scores = np.empty((chains * draws_each, size), np.int32), np.empty(chains * draws_each)
    for row in range(len(orders)):
        sweeps = _SWEEPS_PER_DRAW
        total = scores[row - 1] if row else _ZERO
        if row % draws_each == 0:
            sweeps = _BURN_IN_SWEEPS
            for _ in range(1 if row else _SEARCH_TRIES):
                total = _start(weights, chain, random)
                if total < _ZERO / 2:
                    total = _run(weights, chain, sets, wide(_SEARCH_SWEEPS), total, random)
                if total > _ZERO / 2:
                    break
            if total < _ZERO / 2:
                if row == 0:
                    return orders[:0], scores[:0]
                # This chain found no start of its own, so it goes on from the one before.
                for i in range(size):
                    order[i] = orders[row - 1, i]
                _reread(weights, chain, wide(0), size)
                total = scores[row - 1]
        scores[row] = _run(weights, chain, sets, sweeps, total, random)
        for i in range(size):
            orders[row, i] = order[i]
    return orders, scores
