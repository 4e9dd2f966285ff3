"""Carries stored weights over to other activity codes. It needs no numba."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray


def recode(
    weights: Mapping[str, NDArray[Any]], new_codes: Sequence[int], activity_count: int
) -> dict[str, NDArray[Any]]:
    """The arrays of `Weights`, with the activity c as `new_codes[c]`.

    Orders of the old activities keep their scores. An added activity is one that no context has
    seen: reading it backs off all the way, and stays there.
    """
    codes, starts = np.asarray(new_codes, np.int32), weights["arc_starts"]
    activities = codes[weights["arc_activity"]]
    added = np.setdiff1d(np.arange(activity_count, dtype=np.int32), activities)
    last_resorts = np.flatnonzero(weights["backoff"] < 0).repeat(len(added))
    sources = np.append(np.arange(len(starts) - 1).repeat(np.diff(starts)), last_resorts)
    activities = np.append(activities, np.resize(added, len(last_resorts)))
    order = np.lexsort((activities, sources))

    pairs = weights["pair_weight"]
    if pairs.size:
        known = codes[: len(pairs)]
        pairs = np.zeros((activity_count, activity_count))
        pairs[np.ix_(known, known)] = weights["pair_weight"]
    return {
        **weights,
        "arc_starts": np.searchsorted(sources[order], np.arange(len(starts))).astype(np.int32),
        "arc_activity": activities[order],
        "arc_target": np.append(weights["arc_target"], last_resorts)[order].astype(np.int32),
        "arc_weight": np.vstack([weights["arc_weight"], np.zeros((len(last_resorts), 2))])[order],
        "pair_weight": pairs,
    }
