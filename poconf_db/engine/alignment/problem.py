"""One variant with all that the methods need to answer for it."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from poconf_db.engine.alignment.aligned_orders import AlignedOrders
from poconf_db.engine.alignment.aligners import Aligner, Allowance
from poconf_db.engine.arrays import Floats, Ints, Longs, Rows, rows_of_matrix
from poconf_db.engine.budgets import steps_for
from poconf_db.engine.orders import Orders
from poconf_db.settings import Settings


@dataclass(frozen=True)
class Problem:
    orders: Orders
    aligner: Aligner
    settings: Settings

    @cached_property
    def is_running(self) -> bool:
        case = rows_of_matrix(self.orders.variant.activities[np.newaxis])
        return bool(self.aligner.move_costs.are_running(case)[0])

    @cached_property
    def denominator(self) -> int:
        log_costs = self.aligner.move_costs.of_log_move[self.orders.variant.activities]
        return int(log_costs.sum()) + (0 if self.is_running else self.aligner.cheapest_run)

    @property
    def steps(self) -> int:
        return steps_for(self.settings)

    def allowance(self) -> Allowance:
        return Allowance(self.aligner, self.steps)

    def measure(self, costs: Longs) -> Floats:
        """The chosen measure of conformance at each cost."""
        if self.settings.measure == "binary":
            return (costs == 0).astype(np.float64)
        return 1 - costs / max(self.denominator, 1)

    def cost_of(self, order: Ints) -> float:
        """Of some or all of the case's activities. NaN where a search gives up."""
        row = Rows(order, np.array([0, len(order)]))
        return float(self.aligner.costs_as(row, np.array([self.is_running]))[0])

    def aligned(
        self, orders: Ints, probabilities: Floats | None = None, allowance: Allowance | None = None
    ) -> AlignedOrders:
        """As many of the orders as the steps allow. Without probabilities they count alike."""
        orders = (allowance or self.allowance()).take(orders)
        alignments = self.aligner.align(orders)
        costs = self.aligner.move_costs.of_alignments(alignments)
        shares = np.ones(len(orders)) if probabilities is None else probabilities[: len(orders)]
        return AlignedOrders(orders, alignments, costs, shares)

    def likeliest(self, count: int) -> AlignedOrders:
        return self.aligned(*self.orders.likeliest(count))
