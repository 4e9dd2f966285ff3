"""Twins are activities of one set that no case of the log ever puts in order.

Each round of training would widen a chance lead of one twin, until it was certain. Training
therefore reads twins under one symbol, by which no round can tell them apart.
"""

import numpy as np

from poconf_db.ordering.learned.arrays import Floats, Longs, scrambled, spread
from poconf_db.ordering.learned.stream import Stream

# Training reads no set of more activities.
_WIDEST_SET = 12


def mask_twins(stream: Stream, ordered: Floats) -> Longs:
    """The stream's symbols, with a new one for each group of twins.

    `ordered[a, b]` counts the cases with symbol a in an earlier set than symbol b.
    """
    widths = np.diff(stream.first_runs)
    sets, _ = spread(widths)
    runs = np.flatnonzero((widths[sets] > 1) & (widths[sets] <= _WIDEST_SET))
    run, place = spread(widths[sets[runs]])
    symbols = stream.symbols[stream.run_starts[:-1]]
    one, other = symbols[runs][run], symbols[stream.first_runs[sets[runs]][run] + place]
    is_twin = ordered[one, other] + ordered[other, one] == 0  # So is an activity of itself.
    has_twin = np.bincount(run, is_twin, len(runs)) > 1
    groups = np.add.reduceat(scrambled(other) * is_twin, np.flatnonzero(place == 0))
    symbols[runs[has_twin]] = len(ordered) + np.unique(groups[has_twin], return_inverse=True)[1]
    return np.repeat(symbols, np.diff(stream.run_starts))
