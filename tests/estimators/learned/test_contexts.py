"""The engine reads from the arrays what the trained model says."""

import numpy as np
import pytest

from poconf_db.engine.backoff import read
from poconf_db.estimators.learned.contexts import weights_of
from poconf_db.estimators.learned.corrections import Corrections
from poconf_db.estimators.learned.grams import (
    Blend,
    count_grams,
    gram_weights,
    log_probabilities,
    seen_grams,
)
from poconf_db.estimators.learned.stream import END, FIRST_ACTIVITY, START, UNKNOWN

BASE = FIRST_ACTIVITY + 5


def trigrams_of(order):
    row = np.array([UNKNOWN, START, *(order + FIRST_ACTIVITY), END])
    return (row[:-2] * BASE + row[1:-1]) * BASE + row[2:]


def random_model(rng):
    """The last activity is never seen, and some grams are too rare to be kept."""
    trigrams = np.concatenate([trigrams_of(rng.integers(4, size=size)) for size in range(9)])
    size = len(trigrams)
    return count_grams(trigrams, rng.integers(2, size=size), rng.random(size) ** 4 * 9, BASE)


@pytest.mark.parametrize("seed", range(5))
def test_reading_gives_the_models_weights(seed):
    rng = np.random.default_rng(seed)
    model, blend = random_model(rng), Blend(*rng.random(4))
    bigrams, trigrams = (np.append(seen_grams(level), BASE**3) for level in model.levels[1:])
    # Only grams with an arc of their own are corrected, and the sentinel is none.
    of_bigrams = rng.normal(size=(3, len(bigrams))) * (bigrams < BASE**3)
    has_arc = (trigrams < BASE**3) & (trigrams // BASE % BASE != START)
    of_trigrams = rng.normal(size=len(trigrams)) * has_arc
    markers = [FIRST_ACTIVITY + 2, FIRST_ACTIVITY]
    corrections = Corrections(markers, bigrams, trigrams, of_bigrams, of_trigrams)
    weights = weights_of(model, blend, None, corrections)
    for size in rng.integers(8, size=40):
        order, tied = rng.integers(5, size=size), rng.integers(2, size=size)
        context, found = 0, []
        for activity, is_tied in zip(order, tied, strict=True):
            context, weight = read(weights, context, activity, is_tied)
            found.append(weight)
        wanted = gram_weights(model, blend, trigrams_of(order), np.append(tied, 0))
        for place, gram in enumerate(trigrams_of(order)):
            applies = [True, *(marker in order[:place] + FIRST_ACTIVITY for marker in markers)]
            wanted[place] += of_trigrams[trigrams == gram].sum()
            wanted[place] += of_bigrams[applies][:, bigrams == gram % BASE**2].sum()
        assert [*found, weights.end_weight[context]] == pytest.approx(wanted)


@pytest.mark.parametrize("seed", range(5))
def test_the_symbols_after_any_context_have_probability_1(seed):
    model = random_model(np.random.default_rng(seed))
    trigrams = np.arange(BASE**3).reshape(-1, BASE)[:, END:]
    probabilities = np.exp(log_probabilities(model, trigrams.ravel()))
    assert probabilities.reshape(-1, BASE - END).sum(axis=1) == pytest.approx(1)
