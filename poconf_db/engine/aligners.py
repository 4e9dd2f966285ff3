"""Aligns given orders: on an automaton where the model has one, else by search in the net."""

from collections.abc import Mapping, Sequence
from functools import lru_cache
from itertools import pairwise

import numpy as np

from poconf_db.engine.arrays import Floats, Ints, Rows, rows_of
from poconf_db.engine.exact.frontiers import align_orders, frontier_room, new_frontiers, order_costs
from poconf_db.engine.exact.product import Budget
from poconf_db.engine.listing import alignment_costs
from poconf_db.errors import PoconfError
from poconf_db.models.automaton import Automaton
from poconf_db.models.net import Net

_SEARCHES_CACHED = 20_000


class UnalignableError(PoconfError):
    """An order could not be aligned within the limits."""


class AutomatonAligner:
    def __init__(
        self,
        automaton: Automaton,
        label_codes: Sequence[int],
        code_count: int,
        budget: int,
        shortest_run: int,
    ) -> None:
        """`label_codes` gives the activity code of each of the automaton's labels."""
        self.shortest_run = shortest_run
        self._model = (automaton, label_codes, code_count)
        # One variant may fill half of the table, so that the other half lasts between variants.
        nodes = min(max(budget, 2**14), frontier_room(automaton, len(label_codes)) // 2)
        self.budget = Budget(budget, nodes)
        self.table = new_frontiers(*self._model, 2 * nodes)

    def _make_room(self, longest: int) -> None:
        if longest + 4 > len(self.table.costs):
            self.table = new_frontiers(*self._model, 2 * longest + 4)

    def align(self, orders: Ints) -> Rows:
        self._make_room(orders.shape[1])
        return align_orders(self.table, orders)

    def costs(self, orders: Rows) -> Floats:
        self._make_room(int(np.diff(orders.starts).max(initial=0)))
        return order_costs(self.table, orders)


class SearchAligner:
    def __init__(self, net: Net, codes: Mapping[str, int], shortest_run: int) -> None:
        from poconf_db.engine.search.aligner import NetSearch, SearchLimitError

        self.shortest_run = shortest_run
        search = NetSearch(net, codes)

        @lru_cache(_SEARCHES_CACHED)
        def align_one(order: bytes) -> Ints | str:
            try:
                return search.align(np.frombuffer(order, np.int32).copy())
            except SearchLimitError as error:
                return str(error)

        self._align_one = align_one

    def align(self, orders: Ints) -> Rows:
        alignments = []
        for order in orders:
            moves = self._align_one(order.tobytes())
            if isinstance(moves, str):
                raise UnalignableError(moves)
            alignments.append(moves)
        return rows_of(alignments)

    def costs(self, orders: Rows) -> Floats:
        """NaN where the search gives up."""
        costs = np.full(len(orders.starts) - 1, np.nan)
        for row, (start, end) in enumerate(pairwise(orders.starts)):
            moves = self._align_one(orders.values[start:end].tobytes())
            if not isinstance(moves, str):
                costs[row] = alignment_costs(rows_of([moves]))[0]
        return costs


Aligner = AutomatonAligner | SearchAligner
