"""The arrays into which the exact kernel writes its answers, for many variants end to end."""

from itertools import pairwise, repeat, starmap
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from poconf_db.engine.alignment.answer import Answer
from poconf_db.engine.arrays import Floats, Ints
from poconf_db.engine.workspace import new_record

# The columns of `Sheet.figures`. The expected cost is NaN for a variant past the budget.
LATTICE_STATUS, FALLBACK, EXPECTED_COST, CONFORMANCE, MIN_COST, MAX_COST = range(6)
# The columns of `Sheet.starts`.
COSTS, DEVIATIONS, RESOLUTIONS, MOVES, TIE_ORDERS, TIES = range(6)

MOST_VARIANTS = 1_024


class Sheet(NamedTuple):
    """Row v of `starts` says where the parts of variant v begin, and row v + 1 where they end."""

    written: Ints  # One number: the variants written.
    figures: Floats
    starts: Ints
    costs: Ints
    cost_probabilities: Floats
    deviations: Ints
    deviation_counts: Floats
    avoidable_counts: Floats
    resolution_probabilities: Floats
    resolution_ends: Ints
    moves: Ints
    tie_orders: Ints
    tie_figures: Floats


class Unsolved(NamedTuple):
    """What the exact kernel learnt of a variant past the budget."""

    lattice_status: int
    uniform_fallback: bool


def new_sheet(room: int) -> Sheet:
    return new_record(Sheet, room)._replace(
        written=np.zeros(1, np.int32),
        figures=np.empty((MOST_VARIANTS, 6)),
        starts=np.zeros((MOST_VARIANTS + 1, 6), np.int32),
        tie_figures=np.empty((room // 4, 4)),
    )


def read_sheet(sheet: Sheet) -> list[Answer | Unsolved]:
    """Copies what it holds, so the sheet can be used again."""
    count = int(sheet.written[0])
    figures, starts = sheet.figures[:count].T.tolist(), sheet.starts[: count + 1].T.tolist()

    def parts(values: NDArray[Any], column: int) -> list[NDArray[Any]]:
        kept = values[: starts[column][-1]].copy()
        return [kept[start:end] for start, end in pairwise(starts[column])]

    rows = zip(
        # The fields of `Answer`, in their order.
        repeat("exact"),
        map(bool, figures[FALLBACK]),
        figures[EXPECTED_COST],
        figures[CONFORMANCE],
        *[figures[MIN_COST], figures[MAX_COST]] * 2,
        parts(sheet.costs, COSTS),
        parts(sheet.cost_probabilities, COSTS),
        parts(sheet.deviations, DEVIATIONS),
        parts(sheet.deviation_counts, DEVIATIONS),
        parts(sheet.avoidable_counts, DEVIATIONS),
        parts(sheet.resolution_probabilities, RESOLUTIONS),
        parts(sheet.resolution_ends, RESOLUTIONS),
        parts(sheet.moves, MOVES),
        parts(sheet.tie_orders, TIE_ORDERS),
        parts(sheet.tie_figures, TIES),
    )
    return [
        answer if answer.expected_cost >= 0 else Unsolved(int(status), answer.uniform_fallback)
        for answer, status in zip(starmap(Answer, rows), figures[LATTICE_STATUS], strict=True)
    ]
