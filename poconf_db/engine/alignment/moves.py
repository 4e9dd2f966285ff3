"""How moves are coded, what each costs, and which cases are still running."""

from collections.abc import Collection, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from poconf_db.engine.arrays import Codes, Flags, Ints, Longs, Rows
from poconf_db.engine.compiler import inline

# The kinds of move in an alignment. Silent steps are no moves.
SYNC, LOG_MOVE, MODEL_MOVE = 0, 1, 2


@inline
def move_of(activity: Codes, kind: int) -> Codes:
    return 3 * activity + kind


@inline
def activity_of_move(move: Codes) -> Codes:
    return move // 3


@inline
def kind_of_move(move: Codes) -> Codes:
    return move % 3


class Costs(NamedTuple):
    of_move: Ints  # By the code of the move. A synchronous move costs 0.
    is_end: Flags | None  # By activity. None if every case counts as finished.

    @property
    def of_log_move(self) -> Ints:
        """By activity."""
        return self.of_move[LOG_MOVE::3]

    @property
    def of_model_move(self) -> Ints:
        """By activity."""
        return self.of_move[MODEL_MOVE::3]

    def of_alignments(self, alignments: Rows) -> Longs:
        return alignments.sums(self.of_move[alignments.values])

    def are_running(self, cases: Rows) -> Flags:
        """`cases` has a row of activities for each."""
        if self.is_end is None:
            return np.zeros(len(cases.starts) - 1, np.bool_)
        return cases.sums(self.is_end[cases.values]) == 0


def costs_by_name(
    names: Sequence[str], costs: Mapping[str, Sequence[int]], ends: Collection[str]
) -> Costs:
    """`names` are the activities by code. `costs` has those of a log move and of a model move."""
    of_move = np.zeros(3 * len(names), np.int32)
    for code, name in enumerate(names):
        of_move[move_of(code, LOG_MOVE)], of_move[move_of(code, MODEL_MOVE)] = costs.get(
            name, (1, 1)
        )
    return Costs(of_move, np.array([name in ends for name in names], np.bool_) if ends else None)
