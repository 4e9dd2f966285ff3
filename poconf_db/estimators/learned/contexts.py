"""Lays a trained model out as the engine's `Weights`."""

import numpy as np

from poconf_db.engine.weights import Weights
from poconf_db.estimators.learned.corrections import Corrections
from poconf_db.estimators.learned.grams import (
    Blend,
    Grams,
    find,
    gram_weights,
    log_spare_shares,
    seen_grams,
)
from poconf_db.estimators.learned.groups import Floats, Ints, Longs
from poconf_db.estimators.learned.stream import END, FIRST_ACTIVITY, START, UNKNOWN


def weights_of(
    model: Grams, blend: Blend, pairs: Floats | None, corrections: Corrections
) -> Weights:
    """A context is its last two symbols, where UNKNOWN stands for those it has forgotten.

    There is a copy of all contexts for each set of markers that a case may have had so far.
    `pairs` has its power already.
    """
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
    backoff = np.where(contexts == UNKNOWN, -1, shorter)

    pairs = np.zeros((0, 0)) if pairs is None else pairs[FIRST_ACTIVITY:, FIRST_ACTIVITY:].copy()
    copies = np.arange(2 ** len(corrections.markers))[:, np.newaxis]
    marks = np.zeros(base, np.int64)
    marks[corrections.markers] = 1 << np.arange(len(corrections.markers))

    def weights(grams: Longs, tied: int) -> Floats:
        bigrams = corrections.of_bigrams[:, find(corrections.bigrams, grams % base**2)]
        applies = (2 * copies + 1) >> np.arange(len(bigrams)) & 1
        trigrams = corrections.of_trigrams[find(corrections.trigrams, grams)]
        return np.ravel(gram_weights(model, blend, grams, tied) + trigrams + applies @ bigrams)

    def renumbered(context: Longs, copy: Longs) -> Ints:
        return np.where(context < 0, -1, context + len(contexts) * copy).ravel().astype(np.int32)

    sources = renumbered(sources[order], copies)
    return Weights(
        arc_starts=np.searchsorted(sources, range(len(copies) * len(contexts) + 1)).astype(
            np.int32
        ),
        arc_activity=np.tile(arcs % base - FIRST_ACTIVITY, len(copies)).astype(np.int32),
        arc_target=renumbered(targets[order], copies | marks[arcs % base]),
        arc_weight=np.column_stack([weights(arcs, 0), weights(arcs, 1)]),
        backoff=renumbered(backoff, copies),
        backoff_weight=np.tile(backoff_weight[:, np.newaxis], (len(copies), 2)),
        end_weight=weights(contexts * base + END, 0),
        pair_weight=pairs,
    )
