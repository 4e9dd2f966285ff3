"""Moves a cheap order towards those that the estimator likes, without letting its cost rise."""

import numpy as np

from poconf_db.engine.alignment.aligners import AutomatonAligner
from poconf_db.engine.alignment.problem import Problem
from poconf_db.engine.arrays import Ints, ints
from poconf_db.engine.blocks import Blocks
from poconf_db.engine.chains.swaps import (
    Chain,
    Reader,
    is_accepted,
    new_chain,
    propose,
    put,
    reread,
    swap,
    swap_gain,
)
from poconf_db.engine.compiler import kernel
from poconf_db.engine.exact.alignments import replay
from poconf_db.engine.exact.frontiers import Frontiers
from poconf_db.engine.randomness import Random, random_for

_SWEEPS = 32
# Each swap is checked by aligning the whole case, so long cases get fewer.
_MOST_EVENTS_ALIGNED = 500_000


def polished(problem: Problem, aligner: AutomatonAligner, events: Ints, seed: int) -> Ints:
    """`events` is an order of the variant's events, by their numbers. Returns one of activities."""
    variant, reader = problem.orders.variant, problem.orders.scorer.reader
    chain, random = new_chain(variant), random_for(variant.events, seed)
    proposals = min(_SWEEPS * len(chain.movers), _MOST_EVENTS_ALIGNED // max(variant.size, 1))
    proposals = min(proposals, problem.steps // (aligner.steps(variant.activities) + 1))
    aligner.make_room(variant.size)
    start, path = events.astype(np.int32), ints(variant.size + 1)
    _polish(
        aligner.table,
        reader,
        variant.blocks,
        chain,
        start,
        problem.is_running,
        proposals,
        random,
        path,
    )
    return chain.activity


@kernel
def _polish(
    table: Frontiers,
    reader: Reader,
    blocks: Blocks,
    chain: Chain,
    start: Ints,
    is_running: bool,
    proposals: int,
    random: Random,
    path: Ints,
) -> None:
    """A Markov chain over the estimator's distribution that takes back every swap that costs."""
    for place in range(len(start)):
        put(chain, start[place], place)
    reread(reader, chain, 0, len(start))
    cost = replay(table, chain.activity, is_running, path)
    for _ in range(proposals):
        first, middle, end = propose(blocks, chain, random)
        if first < end and is_accepted(swap_gain(reader, chain, first, middle, end), random):
            swap(reader, chain, first, middle, end)
            new_cost = replay(table, chain.activity, is_running, path)
            if new_cost > cost:
                swap(reader, chain, first, first + end - middle, end)
            cost = min(cost, new_cost)
