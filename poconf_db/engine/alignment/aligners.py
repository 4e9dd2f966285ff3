"""Aligns given orders: on an automaton where the model has one, else by search in the net."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from contextlib import suppress
from functools import lru_cache

import numpy as np

from poconf_db.engine.alignment.moves import Costs
from poconf_db.engine.arrays import (
    Flags,
    Floats,
    Ints,
    Longs,
    NoRoomError,
    Rows,
    ints,
    rows_of,
    rows_of_matrix,
)
from poconf_db.engine.exact.alignments import align_orders, order_costs, part_length
from poconf_db.engine.exact.frontiers import frontier_room, new_frontiers
from poconf_db.engine.exact.indexed_model import index_model
from poconf_db.errors import PoconfError
from poconf_db.models.automaton import Automaton
from poconf_db.models.net import Net

_SEARCHES_CACHED = 20_000


class UnalignableError(PoconfError):
    """An order could not be aligned within the limits."""


class Aligner(ABC):
    """Orders are rows of activity codes. Whether a case is running follows from its activities."""

    move_costs: Costs
    cheapest_run: int  # The cost of the model's cheapest run, all as model moves.
    is_in_model: Flags  # By activity.

    @abstractmethod
    def align(self, orders: Ints) -> Rows:
        """The moves of an optimal alignment for each row. May raise UnalignableError."""

    @abstractmethod
    def costs_as(self, orders: Rows, running: Flags) -> Floats:
        """`costs`, where the caller says which orders count as running."""

    @abstractmethod
    def steps(self, order: Ints) -> int:
        """The work of aligning it, if nothing were kept from earlier orders."""

    def costs(self, orders: Rows) -> Floats:
        """NaN where a search gives up."""
        return self.costs_as(orders, self.move_costs.are_running(orders))

    def denominators(self, orders: Rows) -> Longs:
        """What the cost of each is divided by, for its fitness."""
        as_log_moves = orders.sums(self.move_costs.of_log_move[orders.values])
        return as_log_moves + self.cheapest_run * ~self.move_costs.are_running(orders)


class AutomatonAligner(Aligner):
    def __init__(
        self, automaton: Automaton, label_codes: Sequence[int], costs: Costs, budget: int
    ) -> None:
        """`label_codes` gives the activity code of each of the automaton's labels."""
        model = index_model(automaton, label_codes, costs)
        # One variant may fill half of the table, so that the other half lasts between variants.
        self.most_nodes = min(max(budget, 2**14), frontier_room(model) // 2)
        self.table = new_frontiers(model, 2 * self.most_nodes)
        self.move_costs = costs
        self.cheapest_run = int(self.table.costs[0, automaton.accepting].min())
        self.is_in_model = np.diff(model.label_starts)[model.label_of] > 0
        self.state_count = len(automaton.accepting)
        # At worst each event makes a new frontier.
        self._steps_per_event = 40 + 2 * (self.state_count + len(label_codes))

    def make_room(self, longest: int) -> None:
        """For the checkpoints of an order of this length."""
        if (parts := longest // part_length(self.table) + 1) > len(self.table.checkpoints):
            checkpoints = np.empty((parts, self.state_count), np.int32)
            self.table = self.table._replace(checkpoints=checkpoints)

    def steps(self, order: Ints) -> int:
        return len(order) * self._steps_per_event

    def align(self, orders: Ints) -> Rows:
        count, size = orders.shape
        self.make_room(size)
        orders = np.array(orders, np.int32, order="C")
        running = self.move_costs.are_running(rows_of_matrix(orders))
        room = count * (size + size // 2) + self.state_count
        while True:
            found = Rows(ints(room), np.empty(count + 1, np.int64))
            with suppress(NoRoomError):
                align_orders(self.table, orders, running, ints(size + 1), found)
                return Rows(found.values[: found.starts[-1]], found.starts)
            room *= 2

    def costs_as(self, orders: Rows, running: Flags) -> Floats:
        longest = int((orders.starts[1:] - orders.starts[:-1]).max(initial=0))
        self.make_room(longest)
        orders = Rows(np.array(orders.values, np.int32), np.array(orders.starts, np.int64))
        costs = np.empty(len(running))
        order_costs(self.table, orders, running, ints(longest + 1), costs)
        return costs


class SearchAligner(Aligner):
    def __init__(self, net: Net, codes: Mapping[str, int], costs: Costs, shortest_run: int) -> None:
        """`shortest_run` is the number of visible steps in the model's shortest run."""
        from poconf_db.engine.search.aligner import NetSearch, SearchLimitError

        search = NetSearch(net, codes, costs.of_log_move.copy(), costs.of_model_move.copy())

        @lru_cache(_SEARCHES_CACHED)
        def align_one(order: bytes, is_running: bool) -> tuple[Ints | str, int]:
            """The moves, or why there are none, and the steps taken."""
            try:
                return search.align(np.frombuffer(order, np.int32).copy(), is_running), search.steps
            except SearchLimitError as error:
                return str(error), search.steps

        self._align_one = align_one
        self.move_costs = costs
        self.is_in_model = np.zeros(len(costs.of_log_move), np.bool_)
        self.is_in_model[[codes[label] for label in net.labels]] = True
        self.cheapest_run = shortest_run
        if (costs.of_model_move[self.is_in_model] != 1).any():
            run, _ = align_one(b"", False)
            if isinstance(run, str):
                # Without the cheapest run no case has a fitness, so each fails for this reason.
                self._align_one = lru_cache(1)(lambda _order, _is_running: (run, 0))
            else:
                self.cheapest_run = int(costs.of_move[run].sum())

    def align(self, orders: Ints) -> Rows:
        alignments, rows = [], rows_of_matrix(orders)
        for row, is_running in enumerate(self.move_costs.are_running(rows).tolist()):
            moves, _ = self._align_one(rows.row(row).tobytes(), is_running)
            if isinstance(moves, str):
                raise UnalignableError(moves)
            alignments.append(moves)
        return rows_of(alignments)

    def costs_as(self, orders: Rows, running: Flags) -> Floats:
        costs = np.full(len(running), np.nan)
        for row, is_running in enumerate(running.tolist()):
            moves, _ = self._align_one(orders.row(row).astype(np.int32).tobytes(), is_running)
            if not isinstance(moves, str):
                costs[row] = self.move_costs.of_move[moves].sum()
        return costs

    def steps(self, order: Ints) -> int:
        """Only the search can tell. Its result is kept, so the order is not aligned twice."""
        row = rows_of([order])
        return self._align_one(row.values.tobytes(), bool(self.move_costs.are_running(row)[0]))[1]


class Allowance:
    """The steps that are left for aligning some of a variant's orders one by one."""

    def __init__(self, aligner: Aligner, steps: int) -> None:
        self._aligner, self.steps = aligner, steps

    def take(self, orders: Ints) -> Ints:
        """The first orders, up to the one that uses up the steps."""
        for row, order in enumerate(orders, 1):
            self.steps -= self._aligner.steps(order)
            if self.steps <= 0:
                return orders[:row]
        return orders
