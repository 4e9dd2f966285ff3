"""What training needs to know of a block that has some known order in it.

Sets of a block's events are masks, with a bit for each place in the block.
"""

from itertools import pairwise
from typing import NamedTuple

# A larger block is not taken apart, and counts as one tie.
_LARGEST_BLOCK = 200


class Block(NamedTuple):
    """Each list is by place."""

    earlier: list[int]  # The events known to come before it.
    chains: list[int]  # The first place of its chain. The events of a chain are in known order.
    # Its set in the block's outline, from 0, or -1 if it is left out of that.
    outline: list[int]


def block_of(size: int, pairs: list[list[int]]) -> Block:
    """`pairs` are sorted, and each has the lower place first."""
    if size > _LARGEST_BLOCK:
        return Block([0] * size, list(range(size)), [0] * size)
    earlier, later = [0] * size, [0] * size
    for first, second in pairs:
        earlier[second] |= earlier[first] | 1 << first
    for first, second in reversed(pairs):
        later[first] |= later[second] | 1 << second
    return Block(earlier, _chains(earlier), _outline(earlier, later))


def _chains(earlier: list[int]) -> list[int]:
    chains: list[int] = []
    ends: dict[int, int] = {}
    for place, before in enumerate(earlier):
        chain = next((chain for chain, end in ends.items() if before >> end & 1), place)
        ends[chain] = place
        chains.append(chain)
    return chains


def _outline(earlier: list[int], later: list[int]) -> list[int]:
    """A plain sequence of ties, found by leaving out the events whose place is least known.

    A day's timed events thus stay in their order, without the events that have only a date.
    """
    kept = list(range(len(earlier)))
    while True:
        mask = sum(1 << place for place in kept)
        before = {place: earlier[place] & mask for place in kept}
        levels = sorted(set(before.values()), key=int.bit_count)
        members = dict.fromkeys(levels, 0)
        for place in kept:
            members[before[place]] |= 1 << place
        if all(high == low | members[low] for low, high in pairwise(levels)):
            number = {level: i for i, level in enumerate(levels)}
            return [number[before[i]] if i in before else -1 for i in range(len(earlier))]
        known = {place: ((earlier[place] | later[place]) & mask).bit_count() for place in kept}
        least = min(known.values())
        kept = [place for place in kept if known[place] > least]
