"""The arrays into which the exact kernel writes its findings, for many variants end to end."""

from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from poconf_db.engine.answer import Findings
from poconf_db.engine.arrays import Floats, Ints, Longs, ints

# The columns of `Sheet.figures`. The expected cost is NaN for a variant past the budget.
LATTICE_STATUS, FALLBACK, EXPECTED_COST, CONFORMANCE, MIN_COST, MAX_COST = range(6)
# The columns of `Sheet.starts`.
COSTS, DEVIATIONS, RESOLUTIONS, MOVES, TIE_ORDERS, TIES = range(6)

MOST_VARIANTS = 1_024


class Sheet(NamedTuple):
    """Row v of `starts` says where the parts of variant v begin, and row v + 1 where they end."""

    written: Longs  # One number: the variants written.
    figures: Floats
    starts: Longs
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
    return Sheet(
        written=np.zeros(1, np.int64),
        figures=np.empty((MOST_VARIANTS, 6)),
        starts=np.zeros((MOST_VARIANTS + 1, 6), np.int64),
        costs=ints(room),
        cost_probabilities=np.empty(room),
        deviations=ints(room),
        deviation_counts=np.empty(room),
        avoidable_counts=np.empty(room),
        resolution_probabilities=np.empty(room),
        resolution_ends=ints(room),
        moves=ints(room),
        tie_orders=ints(room),
        tie_figures=np.empty((room // 4, 4)),
    )


def read_sheet(sheet: Sheet) -> list[Findings | Unsolved]:
    """Copies what it holds, so the sheet can be used again."""
    count = int(sheet.written[0])
    figures, starts = sheet.figures[:count].T.tolist(), sheet.starts[: count + 1].T.tolist()

    def parts(values: NDArray[Any], column: int) -> list[NDArray[Any]]:
        kept = values[: starts[column][-1]].copy()
        return [kept[start:end] for start, end in pairwise(starts[column])]

    columns = {
        "uniform_fallback": list(map(bool, figures[FALLBACK])),
        "expected_cost": figures[EXPECTED_COST],
        "conformance_probability": figures[CONFORMANCE],
        "min_cost": figures[MIN_COST],
        "max_cost": figures[MAX_COST],
        "cost_at_least": figures[MIN_COST],
        "cost_at_most": figures[MAX_COST],
        "costs": parts(sheet.costs, COSTS),
        "cost_probabilities": parts(sheet.cost_probabilities, COSTS),
        "deviations": parts(sheet.deviations, DEVIATIONS),
        "deviation_counts": parts(sheet.deviation_counts, DEVIATIONS),
        "avoidable_counts": parts(sheet.avoidable_counts, DEVIATIONS),
        "resolution_probabilities": parts(sheet.resolution_probabilities, RESOLUTIONS),
        "resolution_ends": parts(sheet.resolution_ends, RESOLUTIONS),
        "moves": parts(sheet.moves, MOVES),
        "tie_orders": parts(sheet.tie_orders, TIE_ORDERS),
        "tie_figures": parts(sheet.tie_figures, TIES),
    }
    rows = map(Findings._make, zip(*(columns[name] for name in Findings._fields), strict=True))
    return [
        findings
        if findings.expected_cost >= 0
        else Unsolved(int(status), findings.uniform_fallback)
        for findings, status in zip(rows, figures[LATTICE_STATUS], strict=True)
    ]
