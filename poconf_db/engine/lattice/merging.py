"""Makes each activity sequence one path of a lattice, with the probability of all its orders.

In a block with precedence, two events of one activity may be unordered and in two groups. After a
prefix of activities, the draft may then be in any of several nodes. A node of the merged lattice
stands for those nodes, its members, each with its share of the prefix's probability.
"""

from typing import NamedTuple

from poconf_db.engine.arrays import Floats, Ints, require
from poconf_db.engine.compiler import kernel
from poconf_db.engine.hashing import HashTable, clear, key_count, number_of, salt
from poconf_db.engine.lattice.graph import Lattice, first_last_node, node_count

# Shares that agree this closely differ by rounding alone.
_SHARE_UNIT = 2.0**-40
_LEAST_MASS = 1e-300
_NO_ACTIVITY = 2**31
_MEMBERS_PER_EDGE = 4


class MergeScratch(NamedTuple):
    member_starts: Ints  # By node of the merged lattice.
    members: Ints
    shares: Floats  # Beside `members`.
    masses: Floats  # By node of the draft.
    table: HashTable


@kernel
def merge_sequences(draft: Lattice, budget: int, lattice: Lattice, scratch: MergeScratch) -> bool:
    """Fill `lattice` from the draft. Returns whether it fits the budget."""
    starts, members = scratch.member_starts, scratch.members
    size = lattice.length[0] = draft.length[0]
    lattice.layer_starts[0], lattice.layer_starts[1], lattice.edge_starts[0] = 0, 1, 0
    starts[0], starts[1], members[0], scratch.shares[0] = 0, 1, 0, 1.0
    for node in range(node_count(draft)):
        scratch.masses[node] = 0.0
    edge = 0
    for layer in range(size):
        first, end = lattice.layer_starts[layer], lattice.layer_starts[layer + 1]
        candidates = 0
        for member in members[starts[first] : starts[end]]:
            candidates += draft.edge_starts[member + 1] - draft.edge_starts[member]
        if edge + candidates > budget + size or starts[end] > _MEMBERS_PER_EDGE * (budget + size):
            return False
        require(edge + candidates + 2 <= len(lattice.target))
        require(starts[end] + candidates <= len(members))
        clear(scratch.table, candidates)
        for node in range(first, end):
            activity = _next_activity(draft, node, -1, scratch)
            while activity != _NO_ACTIVITY:
                target, probability = _follow(draft, node, activity, end, scratch)
                lattice.target[edge], lattice.probability[edge] = target, probability
                lattice.activity[edge] = activity
                edge += 1
                activity = _next_activity(draft, node, activity, scratch)
            lattice.edge_starts[node + 1] = edge
        lattice.layer_starts[layer + 2] = end + key_count(scratch.table)
    for node in range(first_last_node(lattice), node_count(lattice)):
        lattice.edge_starts[node + 1] = edge
    return True


@kernel
def _next_activity(draft: Lattice, node: int, after: int, scratch: MergeScratch) -> int:
    """The least activity beyond `after` that some member has an edge for."""
    starts, least = scratch.member_starts, _NO_ACTIVITY
    for member in scratch.members[starts[node] : starts[node + 1]]:
        for edge in range(draft.edge_starts[member], draft.edge_starts[member + 1]):
            if after < draft.activity[edge] < least:
                least = draft.activity[edge]
    return least


@kernel
def _follow(
    draft: Lattice, node: int, activity: int, next_layer: int, scratch: MergeScratch
) -> tuple[int, float]:
    """The node that an activity leads to, which is added if it is new, and the probability."""
    starts, members = scratch.member_starts, scratch.members
    shares, masses = scratch.shares, scratch.masses
    new = next_layer + key_count(scratch.table)
    first, count, total = starts[new], 0, 0.0
    for i in range(starts[node], starts[node + 1]):
        for edge in range(draft.edge_starts[members[i]], draft.edge_starts[members[i] + 1]):
            if draft.activity[edge] == activity:
                reached = draft.target[edge]
                mass = shares[i] * draft.probability[edge] + _LEAST_MASS
                if masses[reached] == 0:
                    members[first + count] = reached
                    count += 1
                masses[reached] += mass
                total += mass
    key = 0
    for i in range(first, first + count):
        shares[i] = masses[members[i]] / total
        key += salt(salt(members[i]) + int(shares[i] / _SHARE_UNIT + 0.5))
    while True:
        target = next_layer + number_of(scratch.table, key)
        if target == new:
            starts[new + 1] = first + count
        is_same = starts[target + 1] - starts[target] == count
        for i in range(starts[target], starts[target + 1]):
            mass = masses[members[i]]
            is_same &= (mass > 0) & (-_SHARE_UNIT <= mass / total - shares[i] <= _SHARE_UNIT)
        if is_same:
            break
        key += 1
    for i in range(first, first + count):
        masses[members[i]] = 0.0
    return target, total
