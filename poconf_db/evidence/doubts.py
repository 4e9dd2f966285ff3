"""Which ties a result rests on, and how far the known cases bear the estimator out on them.

A pair of activities is at stake where swapping them in a case's cheapest order would cost. Its
doubt is that stake, times how wrong the estimator's chance of the swap may be.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from poconf_db.engine.arrays import Ints, rows_of
from poconf_db.engine.solver import Solver
from poconf_db.estimators.counts import Cases, DoubtedTie
from poconf_db.estimators.learned.groups import Longs
from poconf_db.estimators.learned.stream import (
    FIRST_ACTIVITY,
    LARGEST_SET,
    START,
    Stream,
    streams_of,
)

# The sample shares this many draws by its cases, and each variant gets some.
_DRAWS, _LEAST_DRAWS = 4_000, 32
# An event is moved past at most this many others to find the one that it must precede.
_LONGEST_MOVE = 3
# The known cases are counted for this many pairs. The rest are taken to be as doubtful as those.
_MOST_PAIRS = 60

Pair = tuple[int, int]


@dataclass
class _Stake:
    """Sums over the cases."""

    cost: float = 0.0  # Were the pair always swapped.
    fitness: float = 0.0
    swapped: float = 0.0  # The part of `fitness` that the estimator expects to be lost.
    repeated: float = 0.0  # The part of `fitness` in cases that have either activity twice.
    mixed: float = 0.0  # The part of `fitness` where the cheapest order has the pair both ways.


class Doubts(NamedTuple):
    fitness: float  # Summed over the cases.
    ties: list[DoubtedTie]  # Worst first.
    borne_out: set[int]  # The activities whose deviations the known cases mostly confirm.


def find_doubts(solver: Solver, sample: Cases, every_case: Iterable[Cases]) -> Doubts:
    """`sample` stands for the analysed cases. `every_case` has them all, in parts, as evidence."""
    stakes: dict[Pair, _Stake] = defaultdict(_Stake)
    for index, cases in enumerate(sample.case_counts.tolist()):
        draws = max(round(_DRAWS * cases / sample.case_counts.sum()), _LEAST_DRAWS)
        _add_stakes(stakes, solver, *sample.variant(index), cases, draws)
    ranked = sorted(stakes, key=lambda pair: (-_importance(stakes[pair]), pair))
    pairs = ranked[:_MOST_PAIRS]
    if not pairs:
        return Doubts(0.0, [], set())
    counts = sum(_count_cases(streams_of(part)[0], pairs) for part in every_case)

    total, ties = 0.0, []
    expected, doubted = np.zeros((2, max(map(max, pairs)) + 1))
    for pair, (tied, forwards, backwards) in zip(pairs, np.asarray(counts).tolist(), strict=True):
        stake = stakes[pair]
        miss = _miss(stake, forwards, backwards)
        total += stake.fitness * miss
        expected[list(pair)] += stake.swapped
        doubted[list(pair)] += min(stake.fitness * miss, stake.swapped)
        # One order for every occurrence would be false advice for a pair that goes both ways.
        is_plain = stake.mixed < 0.25 * stake.fitness
        tie = DoubtedTie(*pair, tied, forwards + backwards, stake.cost * miss)
        ties.append((is_plain, stake.fitness * miss, tie))
    total *= sum(map(_importance, stakes.values())) / sum(_importance(stakes[p]) for p in pairs)
    notable = [(is_plain, tie) for is_plain, doubt, tie in ties if doubt > 0.01 * total]
    named = [tie for is_plain, tie in notable if is_plain] or [tie for _, tie in notable]
    named.sort(key=lambda tie: -tie.doubt)
    return Doubts(total, named, set(np.flatnonzero(doubted < expected / 2).tolist()))


def _importance(stake: _Stake) -> float:
    return stake.swapped + 0.1 * stake.fitness


def _miss(stake: _Stake, forwards: int, backwards: int) -> float:
    """The gap from the estimator's chance of the swap to the known rate, or that rate's error."""
    known = forwards + backwards
    rate = (backwards + 0.5) / (known + 1)
    gap = stake.swapped / stake.fitness - backwards / (known + 1)
    # In a loop, the end of one turn before the start of the next looks like a swap.
    if stake.repeated < 0.1 * stake.fitness:
        gap = abs(gap)
    return max(gap, float(np.sqrt(rate * (1 - rate) / (known + 1))))


def _add_stakes(
    stakes: dict[Pair, _Stake],
    solver: Solver,
    events: Ints,
    precedence: Ints,
    cases: float,
    draws: int,
) -> None:
    order, aligner = solver.cheapest_order(events, precedence).order, solver.aligner
    moves, codes = list(_moves(events, precedence, order)), order.tolist()
    moved = (codes[:i] + codes[i + 1 : j + 1] + [codes[i]] + codes[j + 1 :] for i, j in moves)
    costs = aligner.costs(rows_of([codes, *moved]))
    denominator = max(int(aligner.denominators(rows_of([codes]))[0]), 1)
    # Where each event of the cheapest order stands in each draw.
    drawn = solver.draw_orders(events, precedence, draws, solver.settings.seed)
    places = np.empty_like(drawn)
    places[:, order.argsort(kind="stable")] = drawn.argsort(axis=1, kind="stable")
    block, settled = np.cumsum(events & 1 == 0), -1
    for (i, j), rise in zip(moves, (costs[1:] - costs[0]).tolist(), strict=True):
        if i != settled and rise > 0:
            settled, stake, fitness = i, stakes[codes[i], codes[j]], cases * rise / denominator
            ones, others = (
                np.flatnonzero((block == block[i]) & (order == codes[k])) for k in (i, j)
            )
            stake.cost += cases * rise
            stake.fitness += fitness
            stake.swapped += fitness * float(np.mean(places[:, j] < places[:, i]))
            stake.repeated += fitness * (codes.count(codes[i]) + codes.count(codes[j]) > 2)
            stake.mixed += fitness * bool(others[0] < ones[-1])


def _moves(events: Ints, precedence: Ints, order: Ints) -> Iterator[Pair]:
    """Places i < j in the order, such that event i may be moved to just after event j."""
    size, codes = len(events), order.tolist()
    block = np.cumsum(events & 1 == 0).tolist()
    earlier = [0] * size
    for first, second in precedence.tolist():
        earlier[second] |= earlier[first] | 1 << first
    # The events of one activity are taken to come in the order in which the variant lists them.
    event = np.empty(size, np.int64)
    event[order.argsort(kind="stable")] = (events >> 1).argsort(kind="stable")
    for i, own in enumerate(event.tolist()):
        for j in range(i + 1, min(i + 1 + _LONGEST_MOVE, size)):
            if block[j] != block[i] or codes[j] == codes[i] or earlier[event[j]] >> own & 1:
                break
            yield i, j


def _count_cases(stream: Stream, pairs: list[Pair]) -> Longs:
    """For each pair, the cases in which it ties, and those in which either is known to come first.

    Only known orders within a block or between neighbouring sets count. Those of events far apart
    say little about events that are close enough to tie.
    """
    firsts = stream.set_starts[:-1]
    places = np.arange(len(stream.symbols)) - firsts[stream.set_of]
    bits = 1 << np.minimum(places, LARGEST_SET)
    opens_case = np.flatnonzero(stream.symbols[firsts] == START)
    held, awaited = {}, {}
    for code in {code for pair in pairs for code in pair}:
        is_own = stream.symbols == code + FIRST_ACTIVITY
        held[code] = np.bitwise_or.reduceat(bits * is_own, firsts)
        awaited[code] = np.bitwise_or.reduceat(stream.waits_for * is_own, firsts)
    counts = []
    for one, other in pairs:
        has_one, has_other = held[one] > 0, held[other] > 0
        forwards, backwards = held[one] & awaited[other] > 0, held[other] & awaited[one] > 0
        # A tie that comes again in the next set shows no order.
        only_one, only_other = has_one & ~has_other, has_other & ~has_one
        by_set = (
            has_one & has_other & ~forwards & ~backwards,
            forwards | only_one & np.roll(only_other, -1),
            backwards | only_other & np.roll(only_one, -1),
        )
        by_case = np.logical_or.reduceat(by_set, opens_case, axis=1)
        counts.append(by_case @ stream.cases[firsts[opens_case]])
    return np.rint(counts).astype(np.int64)
