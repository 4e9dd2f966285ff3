"""What the database counted in a log. Activities are codes, and counts are numbers of cases."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

START = -1

SequenceCounts = dict[tuple[int, ...], int]


class PairCounts(NamedTuple):
    """One entry for each ordered pair of distinct activities that some case has both of."""

    earlier: NDArray[np.int32]
    later: NDArray[np.int32]
    ordered: NDArray[np.int32]
    both: NDArray[np.int32]
