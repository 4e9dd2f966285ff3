"""The language of a model, as its minimal deterministic automaton."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray


class Automaton(NamedTuple):
    """State 0 is the start, and every state can reach an accepting one.

    States are numbered breadth first by label, and edges are sorted by source and label, so two
    nets with the same labels and language give equal arrays. Labels index `Net.labels`.
    """

    sources: NDArray[np.int32]
    labels: NDArray[np.int32]
    targets: NDArray[np.int32]
    accepting: NDArray[np.bool_]
