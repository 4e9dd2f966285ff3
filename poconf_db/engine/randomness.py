"""Random numbers for kernels, by SplitMix64. They are the same on every machine."""

import hashlib

import numpy as np
from numpy.typing import NDArray

from poconf_db.engine.arrays import Ints, activity_of_event, is_tied
from poconf_db.engine.compiler import inline

Random = NDArray[np.uint64]  # One number: the generator's state.

_STEP = np.uint64(0x9E3779B97F4A7C15)
_FIRST_FACTOR, _SECOND_FACTOR = np.uint64(0xBF58476D1CE4E5B9), np.uint64(0x94D049BB133111EB)


def random_for(events: Ints, seed: int) -> Random:
    """Seeded by the ranks of a variant's activities, which stay when the log gains activities."""
    activities = activity_of_event(events)
    ranks = np.sort(activities).searchsorted(activities)
    words = np.concatenate([ranks, is_tied(events), [seed]]).astype("<i8")
    digest = hashlib.blake2b(words.tobytes(), digest_size=8).digest()
    return np.array([int.from_bytes(digest, "little")], np.uint64)


@inline
def uniform(random: Random) -> float:
    """At least 0, and below 1."""
    bits = random[0] = random[0] + _STEP
    bits = (bits ^ (bits >> np.uint64(30))) * _FIRST_FACTOR
    bits = (bits ^ (bits >> np.uint64(27))) * _SECOND_FACTOR
    return float(np.int64(bits >> np.uint64(11))) * 2.0**-53
