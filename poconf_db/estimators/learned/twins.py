"""Twins are activities of one set that hardly any case of the log puts in order.

Each round of training would widen a chance lead of one twin, until it was certain. Training
therefore reads twins under one symbol, by which no round can tell them apart.
"""

import numpy as np

from poconf_db.estimators.learned.groups import Flags, Longs, scrambled, spread
from poconf_db.estimators.learned.stream import UNKNOWN, Stream
from poconf_db.estimators.learned.stretches import Stretches


def mask_twins(stream: Stream, stretches: Stretches, are_twins: Flags) -> Longs:
    """The stream's symbols, with a new one for each group of twins in the stretches.

    `are_twins` is by two symbols, and holds for a symbol with itself.
    """
    symbols, sizes = stream.symbols.copy(), np.diff(stream.set_starts)[stream.set_of]
    stretch, place = spread(stretches.lengths)
    events = stretches.starts[stretch] + place
    events = events[stream.known[events] == UNKNOWN]
    event, place = spread(sizes[events])
    one, other = (
        symbols[events][event],
        symbols[stream.set_starts[stream.set_of[events]][event] + place],
    )
    is_twin = are_twins[one, other]
    has_twin = np.bincount(event, is_twin & (one != other), len(events)) > 0
    groups = np.add.reduceat(scrambled(other) * is_twin, np.flatnonzero(place == 0))
    symbols[events[has_twin]] = len(are_twins) + np.unique(groups[has_twin], return_inverse=True)[1]
    return symbols
