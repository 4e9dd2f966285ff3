"""Operations on arrays that the parts of training share."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Ints = NDArray[np.int32]
Longs = NDArray[np.int64]
Floats = NDArray[np.float64]
Flags = NDArray[np.bool_]
Hashes = NDArray[np.uint64]


def sums(groups: Longs, values: Floats, least_groups: int = 0) -> Floats:
    return np.asarray(np.bincount(groups, values, least_groups), np.float64)


def dot(one: Floats, other: Floats) -> float:
    """`@` shares a long sum among threads, so its last digit would depend on their number."""
    return float(np.einsum("i,i", one, other))


def spread(sizes: Longs) -> tuple[Longs, Longs]:
    """For groups of these sizes, laid end to end: each member's group and its place in it."""
    groups = np.repeat(np.arange(len(sizes)), sizes)
    return groups, np.arange(len(groups)) - (np.cumsum(sizes) - sizes)[groups]


def scrambled(values: NDArray[Any]) -> Hashes:
    """Hashes whose sums tell different collections of values apart."""
    mixed = values.astype(np.uint64) + np.uint64(1)
    for _ in range(3):
        mixed *= np.uint64(0x9E3779B97F4A7C15)
        mixed ^= mixed >> np.uint64(31)
    return mixed


def distinct_sample(
    hashes: Hashes, cases: Floats, work: Floats, budget: int
) -> tuple[Longs, Floats]:
    """An index for each distinct hash, and its cases. Past the budget, a weighted sample."""
    _, first, group = np.unique(hashes, return_index=True, return_inverse=True)
    cases, work = sums(group, cases), work[first]
    if work.sum() <= budget:
        return first, cases
    # Neyman's rule gives the proportions of the chances. Those that reach 1 leave budget over.
    merit, scale = cases / np.sqrt(work), 0.0
    for _ in range(8):
        is_sure = scale * merit >= 1
        scale = (budget - work[is_sure].sum()) / (merit * work)[~is_sure].sum()
    chances = np.minimum(scale * merit, 1)
    # The order of the hashes is as good as random, and always the same.
    is_taken = np.diff(np.floor(np.cumsum(chances) + 0.5), prepend=0) > 0
    return first[is_taken], (cases / chances)[is_taken]


def row_hashes(rows: Longs) -> Hashes:
    return np.asarray(rows.astype(np.uint64) @ scrambled(np.arange(rows.shape[1])), np.uint64)
