"""Loads the kernels before they are needed."""

import numpy as np

from poconf_db.engine.aligners import AutomatonAligner
from poconf_db.engine.arrays import rows_of
from poconf_db.engine.costs import costs_by_name
from poconf_db.engine.solver import Solver
from poconf_db.engine.weights import uniform_weights
from poconf_db.models.automaton import Automaton
from poconf_db.settings import Settings


def warm_up() -> None:
    """Load the kernels that every analysis of a compiled model needs, or compile them."""
    edge = np.zeros(1, np.int32)
    automaton = Automaton(edge, edge, edge, np.ones(1, bool))
    aligner = AutomatonAligner(automaton, [0], costs_by_name(["a"], {}, ()), 1)
    Solver(uniform_weights(1), 1, aligner, Settings()).solve(edge)
    aligner.costs(rows_of([edge]))
