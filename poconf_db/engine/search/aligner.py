"""Optimal alignments by search, for nets that are too large to compile or unbounded."""

from collections.abc import Mapping

import numpy as np

from poconf_db.engine.alignment.moves import LOG_MOVE, MODEL_MOVE, SYNC, move_of
from poconf_db.engine.arrays import Ints
from poconf_db.engine.search.flat_net import SILENT, Case, search_net, with_one_final
from poconf_db.engine.search.potentials import bounds_bytes, improve, new_bounds
from poconf_db.engine.search.stubborn_sets import new_stubborn_scratch
from poconf_db.engine.search.tree import (
    MAX_RANK,
    NO_PATH,
    NO_TRANSITION,
    NODES,
    OVER_LIMIT,
    Tree,
    find_goal,
    new_tree,
    node_bytes,
)
from poconf_db.engine.search.views import views_of
from poconf_db.errors import InputError, PoconfError
from poconf_db.models.markings import UNREACHABLE
from poconf_db.models.net import Net
from poconf_db.models.reduction import reduce_net

# Most sequences need little, so each attempt spends more than the last on bounds and on states:
# (rounds of improving the bounds, states).
_ATTEMPTS = ((0, 2_000), (4, 8_000), (16, 30_000), (64, 120_000), (256, 4_000_000))
_MAX_BYTES = 600 * 2**20
# Of improving the bounds in one attempt. A long case gets fewer rounds.
_MAX_STEPS = 4 * 10**9


class SearchLimitError(PoconfError):
    """A sequence needs more states than one search may hold."""


class NetSearch:
    """Aligns sequences with one net. `codes` holds the activity code of each of its labels.

    The costs of moves are by code, and 1 unless given.
    """

    def __init__(
        self,
        net: Net,
        codes: Mapping[str, int],
        log_costs: Ints | None = None,
        model_costs: Ints | None = None,
    ) -> None:
        if model_costs is None:
            model_costs = np.ones(max(codes.values(), default=0) + 1, np.int32)
        reduced, self._views = views_of(with_one_final(reduce_net(net)))
        self._net = search_net(reduced, codes, model_costs)
        self.steps = 0  # The work that the last alignment took.
        self._log_costs = None if log_costs is None else np.asarray(log_costs, np.int32)

    def align(self, sequence: Ints, running: bool = False) -> Ints:
        """The moves of an optimal alignment. The same sequence always gets the same one.

        Those of a running case end with its last event.
        """
        net, views, self.steps = self._net, self._views, 0
        if len(sequence) > MAX_RANK or bounds_bytes(net, views, len(sequence)) > _MAX_BYTES:
            raise SearchLimitError(
                f"A case of {len(sequence):,} events is too long to align with a model this "
                "large. Split the case or simplify the model."
            )
        events = np.minimum(sequence, len(net.carriers.starts) - 2).astype(np.int32)
        costs = np.ones_like(events) if self._log_costs is None else self._log_costs[sequence]
        case = Case(events, costs, bool(running))
        bounds = new_bounds(net, views, case)
        per_round = 10 * (len(events) + 1) * (len(views.sources) + len(views.states.values) + 1)
        for wanted, states in _ATTEMPTS:
            rounds = min(wanted, _MAX_STEPS // per_round)
            capacity = min(
                states + 8 * len(events), _ATTEMPTS[-1][1], _MAX_BYTES // node_bytes(net)
            )
            improve(views, net.carriers, events, bounds, rounds)
            tree = new_tree(net, capacity)
            goal = find_goal(net, views, bounds.by_state, case, tree, new_stubborn_scratch(net))
            self.steps += (rounds + 1) * per_round + 4 * node_bytes(net) * int(tree.sizes[NODES])
            if goal == NO_PATH:
                raise InputError(UNREACHABLE)
            if goal != OVER_LIMIT:
                while running and goal and tree.done[tree.parents[goal]] == len(events):
                    goal = tree.parents[goal]
                return self._moves(tree, goal, sequence)
        raise SearchLimitError(
            f"The search for an optimal alignment stopped at its limit of {capacity:,} states. "
            "Simplify the model: look at its parallel parts, and at steps that pile up tokens, "
            "above all those that are silent or cost nothing."
        )

    def _moves(self, tree: Tree, node: int, sequence: Ints) -> Ints:
        moves = []
        while node:
            parent, transition = tree.parents[node], tree.transitions[node]
            if tree.done[node] > tree.done[parent]:
                kind = LOG_MOVE if transition == NO_TRANSITION else SYNC
                moves.append(move_of(sequence[tree.done[parent]], kind))
            elif self._net.codes[transition] != SILENT:
                moves.append(move_of(self._net.codes[transition], MODEL_MOVE))
            node = parent
        return np.array(moves[::-1], np.int32)
