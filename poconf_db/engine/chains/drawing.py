"""Draws orders by Markov chain Monte Carlo, where a block is too large for a lattice."""

import math
from typing import NamedTuple

import numpy as np

from poconf_db.engine.arrays import Floats, Ints
from poconf_db.engine.blocks import (
    Blocks,
    block_count,
    group_size,
    has_precedence,
    list_ready,
    mark_known_after,
)
from poconf_db.engine.chains.swaps import (
    ZERO,
    Chain,
    Reader,
    is_accepted,
    new_chain,
    propose,
    put,
    reread,
    swap,
    swap_gain,
    weigh,
)
from poconf_db.engine.compiler import kernel
from poconf_db.engine.randomness import Random, uniform
from poconf_db.engine.variant import Variant

DRAWS_PER_CHAIN = 8


class Schedule(NamedTuple):
    """In sweeps. A sweep is one proposal for each mover, but no fewer than `least_sweep`."""

    least_sweep: int = 30
    burn_in: int = 20
    between_draws: int = 2
    # After its last draw a chain takes only the swaps that gain, to find a likely order.
    climb: int = 3
    # A chain that starts in an order of score 0 first looks for a better one.
    search: int = 300
    search_tries: int = 4


SCHEDULE = Schedule()

# While a chain searches, each factor of 0 counts as this weight.
_ZERO_WHILE_SEARCHING = -5.0
# Rough draws carry no interval, so they get only this share of the steps.
_ROUGH_SHARE = 0.25


class Draws(NamedTuple):
    """Orders, one a row. Those from chains come chain by chain, and are not independent."""

    orders: Ints
    # From chains alone: the likeliest orders that they met, best first.
    peaks: Ints | None = None
    # The steps ran out. A few orders then fill all rows, and their distribution is not known.
    is_rough: bool = False


class ChainScratch(NamedTuple):
    last_events: Ints  # The order in which the chain before ended.
    # The rest is by group of one block.
    left: Ints
    ready: Ints
    known_after: Ints
    before_rest: Floats  # The pair weights of coming before all that is left.
    chances: Floats


class Effort(NamedTuple):
    """In steps, for one chain."""

    start: float
    sweep: float

    def chains_within(self, steps: float) -> int:
        sweeps = SCHEDULE.burn_in + SCHEDULE.between_draws * DRAWS_PER_CHAIN + SCHEDULE.climb
        return int(steps / (self.start + sweeps * self.sweep))


def effort_of(reader: Reader, variant: Variant) -> Effort:
    """An estimate. Both parts grow with the square of a block's size."""
    blocks, sizes = variant.blocks, np.diff(variant.block_starts)
    widths = np.diff(blocks.group_starts[: len(sizes) + 1])
    # Each event of a start is picked from all groups, and a swap may span the block.
    per_pick, per_swap = (
        8.0 * widths,
        sizes * (2 + np.log(sizes) * bool(len(reader.pair_weight)) / 3),
    )
    if variant.has_precedence:
        earlier = variant.precedence[:, 0]
        block, is_first = (
            variant.block_of[earlier],
            blocks.first_event[blocks.group_of[earlier]] == earlier,
        )
        per_pick += 2 * np.bincount(block, is_first, len(sizes))
        per_swap += np.bincount(block, None, len(sizes))
    return Effort(float(sizes @ per_pick + 1), float(sizes @ ((100 + per_swap) * (widths > 1))))


def run_chains(reader: Reader, variant: Variant, count: int, random: Random, steps: int) -> Draws:
    """Draws from independent chains. There are none if no order of non-zero score was found."""
    effort, chain = effort_of(reader, variant), new_chain(variant)
    scratch = variant.workspace.record(ChainScratch)
    chains = math.ceil(count / DRAWS_PER_CHAIN)
    if is_rough := effort.chains_within(steps) < chains:
        chains = effort.chains_within(_ROUGH_SHARE * steps)
    if is_rough and not chains:
        # The start of a chain is near the right distribution. Where even one is too much, the
        # estimator has no say.
        starts = []
        for _ in range(min(math.ceil(_ROUGH_SHARE * (steps // effort.start)), DRAWS_PER_CHAIN)):
            start_chain(reader, variant.blocks, chain, random, scratch)
            starts.append(variant.labels[chain.event])
        few = np.array(starts) if starts else variant.shuffled(DRAWS_PER_CHAIN, random)
        return Draws(np.resize(few, (count, variant.size)), few, is_rough)
    search = steps / (effort.sweep + 1) / (chains + SCHEDULE.search_tries)
    schedule = SCHEDULE._replace(search=min(SCHEDULE.search, int(search)))
    orders = np.empty((chains, DRAWS_PER_CHAIN + 1, variant.size), np.int32)
    scores = np.empty(orders.shape[:2])
    if not _run_chains(reader, variant.blocks, chain, schedule, random, orders, scores, scratch):
        return Draws(orders[0, :0])
    peaks = orders.reshape(-1, variant.size)[np.argsort(-scores.ravel(), kind="stable")]
    drawn = orders[:, :-1].reshape(-1, variant.size)
    return Draws(np.resize(drawn, (count, variant.size)) if is_rough else drawn, peaks, is_rough)


@kernel
def _run_chains(
    reader: Reader,
    blocks: Blocks,
    chain: Chain,
    schedule: Schedule,
    random: Random,
    orders: Ints,
    scores: Floats,
    scratch: ChainScratch,
) -> bool:
    """Fill `orders[chain, draw]` and their log scores. A chain's last draw ends its climb."""
    sweep = max(len(chain.movers), schedule.least_sweep) if len(chain.movers) else 0
    last_events, last_total = scratch.last_events, ZERO
    for number in range(len(orders)):
        total = ZERO
        for _ in range(1 if number else schedule.search_tries):
            total = start_chain(reader, blocks, chain, random, scratch)
            if total < ZERO / 2:
                total = _run(reader, blocks, chain, schedule.search * sweep, total, False, random)
            if total > ZERO / 2:
                break
        if total < ZERO / 2:
            if number == 0:
                return False
            # This chain found no start of its own, so it goes on from the one before.
            for place in range(len(chain.event)):
                put(chain, last_events[place], place)
            reread(reader, chain, 0, len(chain.event))
            total = last_total
        for draw in range(orders.shape[1]):
            climbs = draw == orders.shape[1] - 1
            sweeps = (
                schedule.climb if climbs else schedule.between_draws if draw else schedule.burn_in
            )
            total = last_total = _run(reader, blocks, chain, sweeps * sweep, total, climbs, random)
            scores[number, draw] = total
            for place in range(len(chain.event)):
                orders[number, draw, place] = blocks.label[blocks.group_of[chain.event[place]]]
                last_events[place] = chain.event[place]
    return True


@kernel
def _run(
    reader: Reader,
    blocks: Blocks,
    chain: Chain,
    proposals: int,
    total: float,
    climbs: bool,
    random: Random,
) -> float:
    """Run the chain from an order of weight `total`, and return the weight it ends with.

    From an order of score 0 it only searches, and stops at the first that scores more.
    """
    is_searching = total < ZERO / 2
    for _ in range(proposals):
        first, middle, end = propose(blocks, chain, random)
        if first == end:
            continue
        change = gain = swap_gain(reader, chain, first, middle, end)
        if is_searching:
            gain = math.floor(change / ZERO + 0.5) * _ZERO_WHILE_SEARCHING
        if gain > 0 if climbs else is_accepted(gain, random):
            swap(reader, chain, first, middle, end)
            total += change
            if is_searching and total > ZERO / 2:
                break
    return total


@kernel
def start_chain(
    reader: Reader, blocks: Blocks, chain: Chain, random: Random, scratch: ChainScratch
) -> float:
    """Make a first order by picking each event from those that are ready. Returns its weight.

    This is not the right distribution, only near it. But in plain ties it breaks no rule of
    `pair_weight` if any order keeps them all.
    """
    _, left, ready, known_after, before_rest, chances = scratch
    pairs, total, context = reader.pair_weight, 0.0, 0
    for block in range(block_count(blocks)):
        first = blocks.group_starts[block]
        activities = blocks.activity[first : blocks.group_starts[block + 1]]
        width, is_plain = len(activities), not has_precedence(blocks, block, block + 1)
        for group in range(width):
            left[group], before_rest[group] = group_size(blocks, first + group), 0.0
        for group in range(width if len(pairs) else 0):
            if not is_plain:
                mark_known_after(blocks, block, group, known_after)
            for other in range(width):
                if is_plain or not known_after[other]:
                    before_rest[group] += left[other] * pairs[activities[group], activities[other]]
        for place in range(blocks.starts[block], blocks.starts[block + 1]):
            count, best, tied = list_ready(blocks, block, left, ready), -np.inf, chain.tied[place]
            for i in range(count):
                _, weight = weigh(reader, context, activities[ready[i]], tied)
                chances[i] = weight + before_rest[ready[i]]
                best = max(best, chances[i])
            so_far, pick = 0.0, 0
            for i in range(count):
                so_far += left[ready[i]] * math.exp(chances[i] - best)
                chances[i] = so_far
            threshold = uniform(random) * so_far
            while pick < count - 1 and chances[pick] <= threshold:
                pick += 1
            group = ready[pick]
            put(chain, blocks.first_event[first + group + 1] - left[group], place)
            context, _ = weigh(reader, context, activities[group], tied)
            total += before_rest[group]
            left[group] -= 1
            for other in range(width if len(pairs) else 0):
                before_rest[other] -= pairs[activities[other], activities[group]]
    reread(reader, chain, 0, len(chain.event))
    for place in range(len(chain.weight)):
        total += chain.weight[place]
    return total
