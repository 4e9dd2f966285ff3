"""A model's automaton with the costs of its moves, indexed for the kernels."""

import heapq
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from poconf_db.engine.alignment.moves import Costs
from poconf_db.engine.arrays import Ints
from poconf_db.models.automaton import Automaton

# The columns of an edge. COST is that of taking it as a model move.
SOURCE, TARGET, ACTIVITY, COST = range(4)


class Model(NamedTuple):
    """The edges stand in three orders, each with the index of where a key's edges start."""

    move_costs: Ints  # By the code of the move.
    # By activity. Those that the model lacks share a label with no edges for each log move cost.
    label_of: Ints
    label_starts: Ints
    label_edges: Ints
    out_starts: Ints
    out_edges: Ints
    in_starts: Ints
    in_edges: Ints  # A state's are sorted by the activity's name, and then by source.
    # The states in which a finished case may end, and then all states, for a running one. Those
    # stand furthest first, so that at equal cost it has skipped a step, as it will once finished.
    end_starts: Ints
    end_states: Ints


def index_model(automaton: Automaton, label_codes: Sequence[int], costs: Costs) -> Model:
    """`label_codes` gives the activity code of each of the automaton's labels."""
    sources, labels, targets, accepting = automaton
    states, codes = len(accepting), np.array(label_codes, np.int32)
    log_costs, rank = np.unique(costs.of_log_move, return_inverse=True)
    label_of = (len(codes) + rank).astype(np.int32)
    label_of[codes] = np.arange(len(codes))
    activities, finals = codes[labels], np.flatnonzero(accepting)
    edges = np.column_stack([sources, targets, activities, costs.of_model_move[activities]])
    edges = edges.astype(np.int32)

    def starts(keys: Ints, count: int) -> Ints:
        return np.searchsorted(np.sort(keys), np.arange(count + 1)).astype(np.int32)

    return Model(
        move_costs=costs.of_move,
        label_of=label_of,
        label_starts=starts(labels, len(codes) + len(log_costs)),
        label_edges=edges[np.argsort(labels, kind="stable")],
        out_starts=starts(sources, states),
        out_edges=edges,
        in_starts=starts(targets, states),
        in_edges=edges[np.lexsort((sources, labels, targets))],
        end_starts=np.array([0, len(finals), len(finals) + states], np.int32),
        end_states=np.append(finals, np.arange(states)[::-1]).astype(np.int32),
    )


def costs_from_start(model: Model) -> Ints:
    """The least cost of reaching each state by model moves alone."""
    starts, edges = model.out_starts.tolist(), model.out_edges[:, [TARGET, COST]].tolist()
    costs, waiting = [0] + [2**30] * (len(starts) - 2), [(0, 0)]
    while waiting:
        cost, state = heapq.heappop(waiting)
        if cost == costs[state]:
            for target, extra in edges[starts[state] : starts[state + 1]]:
                if cost + extra < costs[target]:
                    costs[target] = cost + extra
                    heapq.heappush(waiting, (cost + extra, target))
    return np.array(costs, np.int32)
