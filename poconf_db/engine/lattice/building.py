"""Builds a variant's lattice, but spares the work where it is bound to be too large or empty."""

from typing import NamedTuple

import numpy as np

from poconf_db.engine.arrays import Floats, Ints
from poconf_db.engine.backoff import read
from poconf_db.engine.blocks import (
    Blocks,
    block_count,
    event_count,
    group_size,
    has_precedence,
    list_ready,
)
from poconf_db.engine.compiler import kernel
from poconf_db.engine.lattice.graph import ALL_ZERO, FITS, TOO_LARGE, Lattice, Outcome
from poconf_db.engine.lattice.layers import LayerScratch, weigh_orders
from poconf_db.engine.lattice.merging import MergeScratch, merge_sequences
from poconf_db.engine.weights import Weights

# The estimate of a lattice's size can be somewhat too high.
_SLACK = 1.5
# Blocks this small need no look beforehand.
_FEW = 5


class Scoring(NamedTuple):
    weights: Weights
    can_score_zero: bool


class BuildScratch(NamedTuple):
    layers: LayerScratch
    merging: MergeScratch
    draft: Lattice  # Of a variant with precedence, before merging.
    counts: Ints  # By group, for `screen`.
    ready: Ints
    shares: Floats  # By context.


@kernel
def build_lattice(
    scoring: Scoring, blocks: Blocks, budget: int, lattice: Lattice, scratch: BuildScratch
) -> Outcome:
    status = screen(scoring, blocks, budget, scratch)
    if status != FITS:
        return Outcome(status, False, -np.inf)
    needs_merging = has_precedence(blocks, 0, block_count(blocks))
    first = scratch.draft if needs_merging else lattice
    outcome = weigh_orders(scoring.weights, blocks, budget, first, scratch.layers)
    is_unfinished = needs_merging and outcome.status == FITS
    if is_unfinished and not merge_sequences(first, budget, lattice, scratch.merging):
        return Outcome(TOO_LARGE, False, outcome.log_total)
    return outcome


@kernel
def screen(scoring: Scoring, blocks: Blocks, budget: int, scratch: BuildScratch) -> int:
    """The status that a look at the large blocks tells, or else FITS.

    The groups that can open a block come in any order, so each choice of counts is a node.
    """
    counts, ready, edges = scratch.counts, scratch.ready, 0.0
    for block in range(block_count(blocks)):
        if blocks.starts[block + 1] - blocks.starts[block] <= _FEW:
            continue
        first, end = blocks.group_starts[block], blocks.group_starts[block + 1]
        for group in range(first, end):
            counts[group - first] = group_size(blocks, group)
        width = list_ready(blocks, block, counts, ready)
        activities, parts, choices = ready[:width], 1.0, 0.0
        for i in range(width):
            counts[i], activities[i] = counts[ready[i]], blocks.activity[first + ready[i]]
            parts *= counts[i] + 1
            choices += counts[i] / (counts[i] + 1)
        if scoring.can_score_zero:
            if not _pairs_allow_an_order(scoring.weights.pair_weight, activities):
                return ALL_ZERO
            continue
        if parts * choices <= budget < parts * choices * width * width:
            choices *= _contexts_per_part(scoring.weights, activities, counts, scratch.shares)
        edges += parts * choices
    return FITS if edges <= _SLACK * (budget + event_count(blocks)) else TOO_LARGE


@kernel
def _contexts_per_part(weights: Weights, activities: Ints, counts: Ints, shares: Floats) -> float:
    """About how many contexts share a part of a block, going by the last two events read."""
    for context in range(len(weights.backoff)):
        shares[context] = 0.0
    total = 0.0
    for a in range(len(activities)):
        after_one, _ = read(weights, 0, activities[a], 1)
        for b in range(len(activities)):
            context, _ = read(weights, after_one, activities[b], 1)
            share = counts[a] / (counts[a] + 1) * (counts[b] - (a == b)) / (counts[b] + (a != b))
            if share > shares[context]:
                total += share - shares[context]
                shares[context] = share
    return total if total > 1 else 1.0


@kernel
def _pairs_allow_an_order(pairs: Floats, activities: Ints) -> bool:
    """Whether the activities can be lined up with no pair that scores 0. This reorders them."""
    for placed in range(len(activities) if len(pairs) else 0):
        for candidate in range(placed, len(activities) + 1):
            if candidate == len(activities):
                return False
            activity, is_free = activities[candidate], True
            for other in activities[placed:]:
                if other != activity and pairs[activity, other] == -np.inf:
                    is_free = False
                    break
            if is_free:
                activities[candidate], activities[placed] = activities[placed], activity
                break
    return True
