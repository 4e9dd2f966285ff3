"""Builds the monitor of a rule for one case, from the events that SQL has marked.

Each kind of trigger gets a bit. Looking forward, a trigger sets its bit and a match clears it.
Looking back, a match sets the bit and a trigger asks for it.
"""

from collections.abc import Iterator, Sequence
from enum import Enum, auto
from functools import reduce
from itertools import accumulate, groupby
from operator import or_
from typing import NamedTuple

import numpy as np

from poconf_db.engine.monitor import END, PENDING_BIT, Monitor
from poconf_db.rules import Clause
from poconf_db.store.analyses.rule_queries import DOUBTFUL

# The masks of one symbol, in the order that the engine gives them.
_Masks = tuple[int, int, int, int, int]
# No event sets this bit, so an event that needs it breaks every order.
_UNSET_BIT = 2
_FIRST_OWN_BIT = 2
UNMARKED = END + 1


class Reading(Enum):
    """How to take a time limit that turns on the time of day of a dateless event."""

    AS_STAMPED = auto()
    STRICT = auto()
    LENIENT = auto()


class Part(NamedTuple):
    """A clause in a case, with nothing that tells the case from others of the same pattern."""

    clause: Clause
    roles: bytes  # These two are those of `Marks`.
    pairs: bytes
    labels: Sequence[int]  # By event, its number among the marked events of all parts.
    blocks: Sequence[int]  # By event. Only their order matters.

    @property
    def is_doubtful(self) -> bool:
        return bool(self.pairs.translate(None, b"\0\1")) or max(self.roles[11::12]) >= DOUBTFUL


class _Event(NamedTuple):
    block: int
    label: int
    trigger: int  # Its bit, or 0.
    matches: int  # The bits of the triggers that it would match.


class _Program(NamedTuple):
    """The masks of one clause."""

    start: _Masks
    end: _Masks
    unmarked: _Masks
    marked: dict[int, _Masks]


def build_monitor(parts: Sequence[Part], reading: Reading) -> Monitor:
    """Events that no part has marked are the symbol UNMARKED. Each part has bits of its own."""
    programs, bit_count = [], _FIRST_OWN_BIT
    for part in parts:
        events, waiting, added = _events(part, reading, bit_count)
        own = ((1 << added) - 1) << bit_count
        programs.append(_program(part.clause, events, own, waiting))
        bit_count += added
    start, end, unmarked, marked = programs[0] if len(programs) == 1 else _joined(programs)
    numbers = {unmarked: UNMARKED}
    symbol = np.full(1 + max(max(part.labels) for part in parts), UNMARKED, np.int32)
    for index, masks in marked.items():
        symbol[index] = numbers.setdefault(masks, UNMARKED + len(numbers))
    words = -(-bit_count // 32)
    rows = [start, end, *numbers]
    data = bytearray().join(mask.to_bytes(4 * words, "little") for row in rows for mask in row)
    return Monitor(np.frombuffer(data, "<i4").reshape(len(rows), -1, words), symbol)


def _joined(programs: Sequence[_Program]) -> _Program:
    def union(rows: Iterator[_Masks]) -> _Masks:
        masks = next(rows)
        for row in rows:
            masks = _masks(*map(or_, masks, row))
        return masks

    indexes = sorted({index for each in programs for index in each.marked})
    return _Program(
        union(each.start for each in programs),
        union(each.end for each in programs),
        union(each.unmarked for each in programs),
        {i: union(each.marked.get(i, each.unmarked) for each in programs) for i in indexes},
    )


def _masks(
    needs: int = 0, forbids: int = 0, defers: int = 0, clears: int = 0, sets: int = 0
) -> _Masks:
    return needs, forbids, defers, clears, sets


def _events(part: Part, reading: Reading, first_bit: int) -> tuple[list[_Event], int, int]:
    """The events by block, the bits of the triggers that can wait, and the number of bits."""

    def holds(value: int, is_bad: bool = False) -> bool:
        if value & DOUBTFUL and reading is not Reading.AS_STAMPED:
            return (reading is Reading.LENIENT) != is_bad
        return bool(value & 1)

    roles = np.frombuffer(part.roles, ">i4").reshape(-1, 3).T.tolist()
    rows, columns, waits = _ranks(roles[0]), _ranks(roles[1]), roles[2]
    width = max(columns) + 1
    truth = bytes(holds(value, part.clause.is_never) for value in range(4)).ljust(256)
    table = part.pairs.translate(truth) or b"\1" * width * (max(rows) + 1)
    # Triggers that have the same matches, and wait alike, share a bit.
    kinds: dict[tuple[bytes, bool], int] = {}
    bits = {
        row: kinds.setdefault(
            (table[row * width : (row + 1) * width], holds(wait)), 1 << len(kinds)
        )
        for row, wait in dict(zip(rows, waits, strict=True)).items()
        if row >= 0
    }
    cells = np.frombuffer(b"".join(row for row, _ in kinds), bool).reshape(len(kinds), width)
    packed = np.packbits(cells.T, axis=1, bitorder="little")
    matched = {n: int.from_bytes(column.tobytes(), "little") for n, column in enumerate(packed)}
    triggers = [bits.get(row, 0) << first_bit for row in rows]
    matches = [matched.get(column, 0) << first_bit for column in columns]
    events = sorted(map(_Event, part.blocks, part.labels, triggers, matches))
    return events, sum(bit for (_, wait), bit in kinds.items() if wait) << first_bit, len(kinds)


def _ranks(kinds: list[int]) -> list[int]:
    """The kinds counted from 0. -1 stays."""
    rank = {kind: number for number, kind in enumerate(sorted(set(kinds) - {-1}))}
    return [rank.get(kind, -1) for kind in kinds]


def _program(clause: Clause, events: list[_Event], own: int, waiting: int) -> _Program:
    at_end = _masks(forbids=own & ~waiting, defers=waiting)
    if clause.kind == "first":
        marked = {event.label: _masks(clears=own) for event in events}
        return _Program(_masks(sets=own), _masks(), _masks(forbids=own), marked)
    if clause.kind == "last":
        marked = {event.label: _masks(clears=own) for event in events}
        return _Program(_masks(), at_end, _masks(sets=own), marked)
    if clause.reach == "any":
        return _program_at_any_distance(clause, events, waiting)

    def masks(trigger: int, matches: int) -> _Masks:
        # The next event closes the question, or else the next trigger.
        return _step(clause, trigger, matches, own if clause.reach == "directly" or trigger else 0)

    marked = {event.label: masks(event.trigger, event.matches) for event in events}
    is_owed = clause.kind == "followed" and not clause.is_never
    return _Program(_masks(), at_end if is_owed else _masks(), masks(0, 0), marked)


def _step(clause: Clause, trigger: int, matches: int, closed: int) -> _Masks:
    """An event is a match for the events before it first, and a trigger afterwards."""
    if clause.kind == "followed":
        forbids = matches if clause.is_never else closed & ~matches
        return _masks(forbids=forbids, clears=matches | closed, sets=trigger)
    needs, forbids = (0, trigger) if clause.is_never else (trigger, 0)
    return _masks(needs, forbids, clears=closed, sets=matches)


def _program_at_any_distance(clause: Clause, events: list[_Event], waiting: int) -> _Program:
    """Only a trigger whose matches all lie in its own block needs watching. The rest is known."""
    if clause.kind == "with":
        blocks = [[event] for event in events]
    else:
        blocks = [list(members) for _, members in groupby(events, lambda event: event.block)]
    matched = [reduce(or_, (event.matches for event in block)) for block in blocks]
    earlier = [0, *accumulate(matched, or_)]
    later = [*reversed([*accumulate(reversed(matched), or_)]), 0][1:]
    is_owed = clause.kind != "preceded" and not clause.is_never

    def closing(bits: int) -> _Masks:
        owed = bits if is_owed else 0
        return _masks(forbids=owed & ~waiting, defers=owed & waiting, clears=bits)

    marked, faults, watched = {}, 0, 0
    for number, block in enumerate(blocks):
        sure = earlier[number] if clause.kind != "followed" else 0
        sure |= later[number] if clause.kind != "preceded" else 0
        triggers = reduce(or_, (event.trigger for event in block))
        tied = triggers & matched[number] & ~sure if len(block) > 1 else 0
        faults |= triggers & (sure if clause.is_never else ~(sure | tied))
        if tied:
            # This block ends the questions of the last one that had any.
            closes, watched = closing(watched), tied
            for event in block:
                step = _step(clause, event.trigger & tied, event.matches & tied, 0)
                marked[event.label] = _masks(*map(or_, step, closes))
    end = closing(watched)
    if faults & ~(waiting if is_owed else 0):
        return _Program(_masks(), _masks(needs=_UNSET_BIT), _masks(), {})
    return _Program(_masks(sets=PENDING_BIT if faults else 0), end, _masks(), marked)
