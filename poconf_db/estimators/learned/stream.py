"""A log's variants as one stream of events, with what training needs to know of their sets."""

from typing import NamedTuple

import numpy as np

from poconf_db.estimators.counts import Cases
from poconf_db.estimators.learned.groups import Flags, Floats, Longs, spread
from poconf_db.estimators.learned.outlines import Block, block_of

# An activity's symbol is its code plus FIRST_ACTIVITY.
UNKNOWN, START, END, FIRST_ACTIVITY = range(4)
# The events of a set are told apart by this many bits.
LARGEST_SET = 31


class Stream(NamedTuple):
    """Each variant is START, its sets and END. A set is a lone event, a tie or a block.

    The arrays are by position, but for `set_starts`, which closes with the length of the stream.
    """

    symbols: Longs
    tied: Flags  # In the set of the event before.
    known: Longs  # The symbol, or UNKNOWN where the set has several activities.
    cases: Floats
    set_of: Longs
    set_starts: Longs
    # A bit for each place in its set that must come before it. In a tie, an event waits for the
    # one before it if that is of its activity, so that no order is read twice.
    waits_for: Longs
    chain_of: Longs  # The first position of a chain of events, each of which waits for the last.


def streams_of(cases: Cases) -> tuple[Stream, Stream]:
    """The cases, and their outline: the same with each block cut down to a sequence of ties."""
    places = np.column_stack([cases.starts[:-1], cases.starts[1:]]).ravel()
    marks = np.tile([2 * START, 2 * END], len(cases.case_counts))
    marked = np.insert(cases.events.astype(np.int64) + 2 * FIRST_ACTIVITY, places, marks)
    counts = np.repeat(cases.case_counts.astype(np.float64), np.diff(cases.starts) + 2)
    stream = _stream_of_ties(marked >> 1, marked & 1 == 1, counts)
    if not len(cases.precedence):
        return stream, stream
    variants, _ = spread(np.diff(cases.precedence_starts) // 2)
    first_events = cases.starts[variants] + 2 * variants + 1
    pairs = cases.precedence.reshape(-1, 2).astype(np.int64)
    return _with_blocks(stream, pairs + first_events[:, np.newaxis])


def _stream_of_ties(symbols: Longs, tied: Flags, cases: Floats) -> Stream:
    positions, set_of, firsts = np.arange(len(symbols)), np.cumsum(~tied) - 1, np.flatnonzero(~tied)
    repeats = tied & (np.diff(symbols, prepend=UNKNOWN) == 0)
    is_mixed = np.bincount(set_of, tied & ~repeats)[set_of] > 0
    places = np.clip(positions - firsts[set_of], 1, LARGEST_SET)
    return Stream(
        symbols=symbols,
        tied=tied,
        known=np.where(is_mixed, UNKNOWN, symbols),
        cases=cases,
        set_of=set_of,
        set_starts=np.append(firsts, len(symbols)),
        waits_for=(repeats & is_mixed) * (1 << places - 1),
        chain_of=np.maximum.accumulate(positions * ~repeats),
    )


def _with_blocks(stream: Stream, pairs: Longs) -> tuple[Stream, Stream]:
    """`pairs` are sorted positions in the stream."""
    waits_for, chain_of = stream.waits_for.copy(), stream.chain_of.copy()
    levels = np.zeros(len(waits_for), np.int64)
    sets, cuts = np.unique(stream.set_of[pairs[:, 0]], return_index=True)
    pairs = pairs - stream.set_starts[stream.set_of[pairs]]
    bounds = stream.set_starts[sets].tolist(), stream.set_starts[sets + 1].tolist()
    seen: dict[tuple[int, bytes], Block] = {}
    for start, end, own in zip(*bounds, np.split(pairs, cuts[1:]), strict=True):
        key = end - start, own.tobytes()
        block = seen[key] = seen.get(key) or block_of(end - start, own.tolist())
        levels[start:end] = block.outline
        if end - start <= LARGEST_SET and stream.known[start] == UNKNOWN:
            waits_for[start:end] = block.earlier
            chain_of[start:end] = [start + place for place in block.chains]

    kept = np.flatnonzero(levels >= 0)
    kept = kept[np.lexsort((stream.symbols[kept], levels[kept], stream.set_of[kept]))]
    tied = (np.diff(stream.set_of[kept], prepend=-1) | np.diff(levels[kept], prepend=0)) == 0
    outline = _stream_of_ties(stream.symbols[kept], tied, stream.cases[kept])
    return stream._replace(waits_for=waits_for, chain_of=chain_of), outline
