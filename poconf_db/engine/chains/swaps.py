"""The step of a Markov chain over orders: two neighbouring stretches of one block trade places.

It changes only three successions, so it suits n-grams, and its reverse is as likely as itself, so
the Metropolis rule applies. A swap that would break the precedence is never made.
"""

import math
from typing import NamedTuple

import numpy as np

from poconf_db.engine.arrays import Flags, Floats, Ints, Longs, ints, is_tied
from poconf_db.engine.backoff import read
from poconf_db.engine.blocks import Blocks, block_count
from poconf_db.engine.compiler import inline, kernel
from poconf_db.engine.hashing import wide
from poconf_db.engine.randomness import Random, uniform
from poconf_db.engine.variant import Variant
from poconf_db.engine.weights import Weights

# A factor of 0 weighs this much, so that one sum holds both their count and the other factors.
ZERO = -1e9
_MOST_REMEMBERED = 2**18


class Reader(NamedTuple):
    """`Weights` with ZERO for -inf, and a table that remembers the readings last made."""

    weights: Weights
    activity_count: int
    keys: Longs  # 0 where the entry is empty.
    contexts: Ints
    values: Floats
    pair_weight: Floats
    swap_gain: Floats  # [a, b] is what an order gains if b moves from after a to before it.


def new_reader(weights: Weights, activity_count: int) -> Reader:
    size = min(1 << (2 * len(weights.backoff) * activity_count).bit_length(), _MOST_REMEMBERED)
    pairs = np.maximum(weights.pair_weight, ZERO, order="C")
    np.fill_diagonal(pairs, 0)
    gains = np.ascontiguousarray(pairs.T - pairs)
    keys = np.zeros(size, np.int64)
    return Reader(weights, activity_count, keys, ints(size), np.empty(size), pairs, gains)


class Chain(NamedTuple):
    """An order being changed. Entry i of `context` and `weight` is for the event at place i.

    Their last entries are for the end of the case.
    """

    activity_of: Ints  # By event.
    tied: Ints  # By place.
    # Rows of (event, first place of its block, end of its block). A swap moves one of these.
    movers: Ints
    event: Ints  # By place.
    place: Ints  # By event.
    activity: Ints  # By place.
    context: Ints
    weight: Floats
    spare: Ints


def new_chain(variant: Variant) -> Chain:
    size, movers = variant.size, np.empty((2 * variant.size, 3), np.int32)
    if variant.has_precedence:
        is_fixed = variant.backbone(np.ones(size, np.int32))
    else:
        is_fixed = np.zeros(size, np.bool_)
    movers = movers[: _list_movers(variant.blocks, is_fixed, movers)]
    return Chain(
        activity_of=variant.activities,
        tied=is_tied(variant.events),
        movers=movers,
        event=ints(size),
        place=ints(size),
        activity=ints(size),
        context=np.zeros(size + 1, np.int32),
        weight=np.empty(size + 1),
        spare=ints(size),
    )


@kernel
def _list_movers(blocks: Blocks, is_fixed: Flags, movers: Ints) -> int:
    """Where a few events float beside a long chain of fixed ones, they get half of the rows."""
    count = 0
    for block in range(block_count(blocks)):
        start, end, fixed = blocks.starts[block], blocks.starts[block + 1], 0
        if blocks.group_starts[block + 1] - blocks.group_starts[block] == 1:
            continue
        for event in range(start, end):
            fixed += is_fixed[event]
        for event in range(start, end):
            for _ in range(1 if is_fixed[event] else 1 + fixed // (end - start - fixed)):
                movers[count, 0], movers[count, 1], movers[count, 2] = event, start, end
                count += 1
    return count


@inline
def weigh(reader: Reader, context: int, activity: int, tied: int) -> tuple[int, float]:
    """The context after an event, and the event's weight."""
    key = (wide(context) * reader.activity_count + activity) * 2 + tied + 1
    entry = key & (len(reader.keys) - 1)
    if reader.keys[entry] != key:
        _remember(reader, context, activity, tied, entry)
        reader.keys[entry] = key
    return reader.contexts[entry], reader.values[entry]


@kernel
def _remember(reader: Reader, context: int, activity: int, tied: int, entry: int) -> None:
    reader.contexts[entry], weight = read(reader.weights, context, activity, tied)
    reader.values[entry] = max(weight, ZERO)


@inline
def end_weight(reader: Reader, context: int) -> float:
    return max(reader.weights.end_weight[context], ZERO)


@kernel
def reread(reader: Reader, chain: Chain, first: int, end: int) -> None:
    """Bring `context` and `weight` up to date after the places `first` to `end` changed."""
    size = len(chain.event)
    for i in range(first, size):
        context, chain.weight[i] = weigh(reader, chain.context[i], chain.activity[i], chain.tied[i])
        if end <= i + 1 < size and chain.context[i + 1] == context:
            return
        chain.context[i + 1] = context
    chain.weight[size] = end_weight(reader, chain.context[size])


@kernel
def propose(blocks: Blocks, chain: Chain, random: Random) -> tuple[int, int, int]:
    """Places `first`, `middle` and `end` that bound two stretches, or three zeros for no swap.

    A stretch that starts with a random mover shifts along its block, as if that were a ring.
    Short stretches and short shifts are likelier, as they are accepted more often.
    """
    row = int(uniform(random) * len(chain.movers))
    start, end = chain.movers[row, 1], chain.movers[row, 2]
    old, length = chain.place[chain.movers[row, 0]], int(1 / (1 - uniform(random)))
    choices, direction = end - start - length + 1, 2 * uniform(random) - 1
    if old + length > end or choices < 2:
        return 0, 0, 0
    shift = 1 + int((choices - 1) * direction * direction)
    new = old + (shift if direction > 0 else choices - shift)
    new -= choices if new >= start + choices else 0
    if new == old:
        return 0, 0, 0
    first, middle, stop = (
        (old, old + length, new + length) if new > old else (new, old, old + length)
    )
    successor_starts = blocks.successor_starts
    for i in range(middle - 1, first - 1, -1):
        if successor_starts[start] == successor_starts[end]:
            break
        for pair in range(successor_starts[chain.event[i]], successor_starts[chain.event[i] + 1]):
            if middle <= chain.place[blocks.successors[pair]] < stop:
                return 0, 0, 0
    return first, middle, stop


@inline
def _moved(
    reader: Reader, chain: Chain, context: int, first: int, end: int, place: int
) -> tuple[int, float]:
    """The context after a stretch that is moved to `place`, and the change in its weight.

    Reading stops once the context is what it was, for the rest then weighs the same.
    """
    change = 0.0
    for i in range(first, end):
        if i > first and context == chain.context[i]:
            return chain.context[end], change
        context, weight = weigh(reader, context, chain.activity[i], chain.tied[place + i - first])
        change += weight - chain.weight[i]
    return context, change


@kernel
def swap_gain(reader: Reader, chain: Chain, first: int, middle: int, end: int) -> float:
    """By how much the swap would raise the order's weight."""
    size = len(chain.event)
    context, second = _moved(reader, chain, chain.context[first], middle, end, first)
    context, former = _moved(reader, chain, context, first, middle, first + end - middle)
    context, rest = _moved(reader, chain, context, end, size, end)
    gain = second + former + rest + (end_weight(reader, context) - chain.weight[size])
    for i in range(first, middle if len(reader.swap_gain) else 0):
        gains = reader.swap_gain[chain.activity[i]]
        for j in range(middle, end):
            gain += gains[chain.activity[j]]
    return gain


@inline
def is_accepted(gain: float, random: Random) -> bool:
    """The Metropolis rule."""
    return gain >= 0 or (gain > -30 and uniform(random) < math.exp(gain))


@kernel
def swap(reader: Reader, chain: Chain, first: int, middle: int, end: int) -> None:
    for i in range(first, end):
        chain.spare[i] = chain.event[i]
    for i in range(first, end):
        put(chain, chain.spare[i], i + end - middle if i < middle else i + first - middle)
    reread(reader, chain, first, end)


@inline
def put(chain: Chain, event: int, place: int) -> None:
    chain.event[place], chain.place[event] = event, place
    chain.activity[place] = chain.activity_of[event]
