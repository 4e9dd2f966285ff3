"""One variant with all that the methods need to answer for it."""

from dataclasses import dataclass

import numpy as np

from poconf_db.engine.aligners import Aligner
from poconf_db.engine.arrays import Floats, Ints, Longs
from poconf_db.engine.lattice.graph import Lattice
from poconf_db.engine.lattice.likeliest import likeliest_orders
from poconf_db.engine.listing import Listing
from poconf_db.engine.weights import Weights
from poconf_db.settings import Settings


@dataclass(frozen=True)
class Problem:
    events: Ints
    weights: Weights | None  # None if all orders are equally likely.
    lattice: Lattice | None  # None if it is past the budget.
    uniform_fallback: bool
    aligner: Aligner
    shortest_run: int
    settings: Settings

    def measure(self, costs: Longs) -> Floats:
        """The chosen measure of conformance at each cost."""
        if self.settings.measure == "binary":
            return (costs == 0).astype(np.float64)
        return 1 - costs / max(len(self.events) + self.shortest_run, 1)

    def listed(self, orders: Ints, probabilities: Floats) -> Listing:
        return Listing(orders, self.aligner.align(orders), probabilities)

    def likeliest(self, lattice: Lattice, count: int) -> Listing:
        return self.listed(*likeliest_orders(lattice, count))
