"""Lays a trained model out as the arrays of the engine's `Weights`."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from poconf_db.ordering.learned.arrays import Floats
from poconf_db.ordering.learned.grams import (
    Blend,
    Grams,
    find,
    gram_weights,
    log_spare_shares,
    seen_grams,
)
from poconf_db.ordering.learned.stream import END, FIRST_ACTIVITY, START, UNKNOWN


def weight_arrays(model: Grams, blend: Blend, pairs: Floats | None) -> dict[str, NDArray[Any]]:
    """A context is its last two symbols, where UNKNOWN stands for those it has forgotten."""
    base, (_, bigrams, trigrams) = model.base, model.levels
    activities = np.arange(FIRST_ACTIVITY, base)
    seen = seen_grams(trigrams)
    # Nothing comes before START, so the bigrams say all there is to say about it.
    seen = seen[seen // base % base != START]
    contexts = np.unique(np.concatenate([[UNKNOWN, START], activities, seen // base]))
    # A context of two symbols is entered by an arc, and never by backing off.
    arcs = np.unique(np.concatenate([activities, seen_grams(bigrams), seen // base, seen]))
    arcs = arcs[arcs % base != END]
    # Reading starts in the engine's context 0.
    numbers = np.append([1, 0], np.arange(2, len(contexts)))
    keys = np.append(contexts, base**2)
    sources = numbers[find(keys, arcs // base)]
    longest = find(keys, arcs % base**2)
    targets = numbers[np.where(longest < len(contexts), longest, find(keys, arcs % base))]
    order = np.argsort(sources, kind="stable")
    arcs, contexts = arcs[order], contexts[numbers]

    is_long = contexts >= base
    shorter = numbers[find(keys, np.where(is_long, contexts % base, UNKNOWN))]
    backoff_weight = np.where(
        is_long,
        blend.trigram * log_spare_shares(trigrams, contexts),
        (blend.bigram + blend.trigram) * log_spare_shares(bigrams, contexts),
    )
    tied_pairs = np.zeros((0, 0)) if pairs is None else pairs[FIRST_ACTIVITY:, FIRST_ACTIVITY:]
    return {
        "arc_starts": np.searchsorted(sources[order], range(len(contexts) + 1)).astype(np.int32),
        "arc_activity": (arcs % base - FIRST_ACTIVITY).astype(np.int32),
        "arc_target": targets[order].astype(np.int32),
        "arc_weight": np.column_stack([gram_weights(model, blend, arcs, tied) for tied in (0, 1)]),
        "backoff": np.where(contexts == UNKNOWN, -1, shorter).astype(np.int32),
        "backoff_weight": np.column_stack([backoff_weight, backoff_weight]),
        "end_weight": gram_weights(model, blend, contexts * base + END, 0),
        "pair_weight": blend.pair * tied_pairs,
    }
