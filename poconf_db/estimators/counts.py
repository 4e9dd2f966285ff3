"""What an estimator learns from. Activities are codes, and counts are numbers of cases."""

from collections.abc import Callable
from typing import TYPE_CHECKING, NamedTuple

import numpy as np
from numpy.typing import NDArray

from poconf_db.engine.weights import Weights

if TYPE_CHECKING:
    from poconf_db.engine.solver import Solver

START = -1

SequenceCounts = dict[tuple[int, ...], int]


class PairCounts(NamedTuple):
    """One entry for each ordered pair of distinct activities that some case has both of."""

    earlier: NDArray[np.int32]
    later: NDArray[np.int32]
    ordered: NDArray[np.int32]
    both: NDArray[np.int32]


class Cases(NamedTuple):
    """Variants end to end, coded as in the table `variant`."""

    events: NDArray[np.int32]
    starts: NDArray[np.int64]
    precedence: NDArray[np.int32]
    precedence_starts: NDArray[np.int64]
    case_counts: NDArray[np.float64]  # Not whole in a sample of a large log.

    def variant(self, index: int) -> tuple[NDArray[np.int32], NDArray[np.int32]]:
        """Its events, and its precedence with a row for each pair."""
        pairs = self.precedence[self.precedence_starts[index] : self.precedence_starts[index + 1]]
        return self.events[self.starts[index] : self.starts[index + 1]], pairs.reshape(-1, 2)


class Evidence(NamedTuple):
    """What the estimator's line in the table does not ask for is empty, or None."""

    activity_count: int
    length: int
    sequences: SequenceCounts
    pairs: PairCounts
    cases: Cases | None = None
    solver_for: "Callable[[Weights], Solver] | None" = None  # On the model.
