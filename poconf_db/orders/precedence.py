"""Turns the ranges that SQL gave a case's events into a variant, with the order that users know.

A set of events is a Python integer with a bit for each.
"""

import struct
from bisect import bisect_right
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from itertools import combinations, groupby
from typing import NamedTuple

# An event of a shape: its block, the two ends of its range, its code, and how the sort column
# relates it to the event before it in the file.
_EVENT = struct.Struct(">iqqii")
_UNRELATED, _SORTED_ALIKE, _SORTED_LATER = range(3)

# The relation within a block takes memory by the square of its events.
MOST_BLOCK_EVENTS = 20_000
# Of two events in known order with no third between them. Each is stored.
MOST_BLOCK_PAIRS = 1_000_000
_BLOCKS_CACHED = 20_000


class TooLargeError(Exception):
    """It says what a case has too many of. The caller knows which case that is."""


def _check_pairs(count: int) -> None:
    if count > MOST_BLOCK_PAIRS:
        raise TooLargeError(
            f"over {MOST_BLOCK_PAIRS:,} pairs of events in known order within one block, which is "
            "the limit"
        )


class _Event(NamedTuple):
    low: int
    high: int
    code: int
    # The sort column puts an event before those of the same stamp and a higher turn.
    stamp: int
    turn: int


class _Block(NamedTuple):
    """A block's part of a variant. It may have fallen into several."""

    events: list[int]
    pairs: list[tuple[int, int]]
    places: list[int]
    has_used_lists: bool


class PartialOrder(NamedTuple):
    """The first three are columns of `variant` and `recording`."""

    events: list[int]
    precedence: list[int]
    recorded: list[int]
    places: list[int]  # For each of `events`, its place in file order, from 1.
    has_used_lists: bool
    has_cycle: bool  # If so, the lists were left out.
    is_misfit: bool  # A listed pair repeats within a block, or the timestamps reverse it.


class PartialOrders:
    """`known_order` holds the user's lists, as codes."""

    def __init__(self, known_order: Sequence[Sequence[int]]) -> None:
        self._later: dict[int, set[int]] = {}
        for order in known_order:
            for earlier, later in combinations(order, 2):
                self._later.setdefault(earlier, set()).add(later)
        self._block = lru_cache(_BLOCKS_CACHED)(self._order_block)

    def of(self, shape: bytes) -> PartialOrder:
        rows = list(_EVENT.iter_unpack(shape))
        found = self._assemble(rows, use_lists=True) or self._assemble(rows, use_lists=False)
        assert found is not None, "Timestamps alone have no cycle."
        return found

    def _assemble(self, rows: list[tuple[int, ...]], *, use_lists: bool) -> PartialOrder | None:
        events: list[int] = []
        precedence: list[int] = []
        places: list[int] = []
        has_used_lists = False
        for members in _blocks(rows):
            if len(members) == 1:
                events.append(2 * members[0][2])
                places.append(members[0][-1])
                continue
            block = self._block(_renumbered(members), use_lists)
            if block is None:
                return None
            precedence += [len(events) + place for pair in block.pairs for place in pair]
            events += block.events
            places += [members[place][-1] for place in block.places]
            has_used_lists |= block.has_used_lists
        recorded = [row[3] for row in rows]
        flags = has_used_lists, not use_lists, use_lists and self._is_misfit(rows)
        return PartialOrder(events, precedence, recorded, places, *flags)

    def _is_misfit(self, rows: list[tuple[int, ...]]) -> bool:
        if not self._later:
            return False
        ranges: dict[int, list[tuple[int, ...]]] = {}
        for block, low, high, code, _ in rows:
            ranges.setdefault(code, []).append((block, low, high))
        for code, ones in ranges.items():
            for others in map(ranges.__getitem__, self._later.get(code, set()) & ranges.keys()):
                blocks = [Counter(event[0] for event in own) for own in (ones, others)]
                if any(count * blocks[1][block] > 1 for block, count in blocks[0].items()):
                    return True
                if min((block, high) for block, _, high in others) < max(ones)[:2]:
                    return True
        return False

    def _order_block(self, events: tuple[_Event, ...], use_lists: bool) -> _Block | None:
        """None if the lists and the timestamps make a cycle."""
        after, before = _by_timestamps(events)
        has_used_lists = use_lists and _add_lists(events, self._later, after, before)
        if has_used_lists and not (_close(after, _lowest) and _close(before, _highest)):
            return None
        return _lay_out(events, after, before, has_used_lists)


def _blocks(rows: list[tuple[int, ...]]) -> Iterator[list[tuple[int, ...]]]:
    """Each block's events, sorted: the fields of `_Event`, and then the place in the file."""
    keyed, stamp, turn = [], 0, 0
    for place, (block, low, high, code, sorting) in enumerate(rows, 1):
        stamp += sorting == _UNRELATED
        turn = 0 if sorting == _UNRELATED else turn + (sorting == _SORTED_LATER)
        keyed.append((block, low, high, code, stamp, turn, place))
    is_sorted = {stamp for *_, stamp, turn, _ in keyed if turn}
    keyed = [row if row[4] in is_sorted else (*row[:4], 0, 0, row[6]) for row in keyed]
    for _, members in groupby(sorted(keyed), key=lambda row: row[0]):
        yield [row[1:] for row in members]


def _renumbered(members: list[tuple[int, ...]]) -> tuple[_Event, ...]:
    """With the smallest ranges that give the same order, so that equal blocks are worked once."""
    lows = sorted({member[0] for member in members})
    return tuple(
        _Event(bisect_right(lows, low), bisect_right(lows, high), code, stamp, turn)
        for low, high, code, stamp, turn, _ in members
    )


def _by_timestamps(events: Sequence[_Event]) -> tuple[list[int], list[int]]:
    """For each event, those known after it and those known before it."""
    if len(events) > MOST_BLOCK_EVENTS:
        raise TooLargeError(
            f"{len(events):,} events whose order hangs together, and the limit is "
            f"{MOST_BLOCK_EVENTS:,}"
        )
    last = max(event.high for event in events)
    starts_from, ends_by = [0] * (last + 2), [0] * (last + 2)
    for i, event in enumerate(events):
        starts_from[event.low] |= 1 << i
        ends_by[event.high] |= 1 << i
    for at in range(last):
        starts_from[last - 1 - at] |= starts_from[last - at]
        ends_by[at + 1] |= ends_by[at]
    after = [starts_from[event.high + 1] for event in events]
    before = [ends_by[event.low - 1] for event in events]

    stamps: dict[int, list[int]] = {}
    for i, event in enumerate(events):
        if event.stamp:
            stamps.setdefault(event.stamp, []).append(i)
    for members in stamps.values():
        members.sort(key=lambda i: events[i].turn)
        turns = [list(alike) for _, alike in groupby(members, lambda i: events[i].turn)]
        earlier, later = 0, sum(1 << i for i in members)
        for turn in turns:
            own = sum(1 << i for i in turn)
            later -= own
            for i in turn:
                after[i], before[i] = after[i] | later & ~before[i], before[i] | earlier & ~after[i]
            earlier += own
    if stamps and not (_close(after, _lowest) and _close(before, _highest)):
        # The sort column contradicts the starts, so it is left out.
        return _by_timestamps([event._replace(stamp=0) for event in events])
    return after, before


def _add_lists(
    events: Sequence[_Event], later: dict[int, set[int]], after: list[int], before: list[int]
) -> bool:
    """Orders the pairs that timestamps leave open. Returns whether there was any."""
    of_code: dict[int, int] = {}
    for i, event in enumerate(events):
        of_code[event.code] = of_code.get(event.code, 0) | 1 << i
    listed_after, listed_before = dict.fromkeys(of_code, 0), dict.fromkeys(of_code, 0)
    for code in of_code:
        for other in later.get(code, set()) & of_code.keys():
            listed_after[code] |= of_code[other]
            listed_before[other] |= of_code[code]
    is_used = False
    for i, event in enumerate(events):
        unordered = ~(after[i] | before[i])
        after[i] |= listed_after[event.code] & unordered
        before[i] |= listed_before[event.code] & unordered
        is_used |= bool(listed_after[event.code] & unordered)
    return is_used


def _close(reached: list[int], nearest: Callable[[int], int]) -> bool:
    """Makes the relation transitive, in place. Returns False if it has a cycle.

    Taking the nearest event first settles most of the others with it.
    """
    is_open, is_closed = [False] * len(reached), [False] * len(reached)
    pending = list(reached)  # What each event reaches, and is not yet known to be closed under.
    # Events that reach the same ones at first are closed alike.
    at_first, closures, pairs = list(reached), dict[int, int](), 0
    for root in range(len(reached)):
        path = [root]
        while path:
            i = path[-1]
            if not is_open[i] and at_first[i] in closures:
                reached[i], pending[i] = closures[at_first[i]], 0
            is_open[i] = True
            if not pending[i]:
                is_open[i], is_closed[i], closures[at_first[i]] = False, True, reached[i]
                path.pop()
            elif is_closed[j := nearest(pending[i])]:
                _check_pairs(pairs := pairs + 1)
                reached[i] |= reached[j]
                pending[i] &= ~(reached[j] | 1 << j)
            elif is_open[j]:
                return False
            else:
                path.append(j)
    return True


def _lay_out(
    events: Sequence[_Event], after: list[int], before: list[int], has_used_lists: bool
) -> _Block:
    """In an order that keeps the relation, like events together, cut into the shortest blocks."""

    def key(i: int) -> tuple[int, ...]:
        return before[i].bit_count(), -after[i].bit_count(), events[i].code, before[i], after[i]

    places = sorted(range(len(events)), key=key)
    coded, block_of, place_of = [], [0] * len(events), [0] * len(events)
    rest = after_all = (1 << len(events)) - 1
    block = 0
    for place, i in enumerate(places):
        opens = not rest & ~after_all
        block += opens
        coded.append(2 * events[i].code + (not opens))
        block_of[i], place_of[i] = block, place
        rest &= ~(1 << i)
        after_all &= after[i]
    members = [0] * (block + 1)
    for i in places:
        members[block_of[i]] |= 1 << i
    pairs: list[tuple[int, int]] = []
    directly = lru_cache(1)(lambda later: [place_of[j] for j in _nearest_of(later, after)])
    for i in places:
        pairs += [(place_of[i], place) for place in directly(after[i] & members[block_of[i]])]
        _check_pairs(len(pairs))
    return _Block(coded, sorted(pairs), places, has_used_lists)


def _nearest_of(later: int, after: list[int]) -> Iterator[int]:
    """Those of these events that are known after no other of them."""
    rest, implied = later, 0
    while rest:
        j = _lowest(rest)
        implied |= after[j]
        rest &= ~(implied | 1 << j)
    rest = later & ~implied
    while rest:
        yield _lowest(rest)
        rest &= rest - 1


def _highest(members: int) -> int:
    return members.bit_length() - 1


def _lowest(members: int) -> int:
    return (members & -members).bit_length() - 1
