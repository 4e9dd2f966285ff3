"""A variant as blocks, with the order that is known inside each. A plain tie has none."""

from typing import NamedTuple

from poconf_db.engine.arrays import Flags, Ints, activity_of_event, is_tied
from poconf_db.engine.compiler import inline, kernel


class Blocks(NamedTuple):
    """Events of one block with the same label, predecessors and successors are interchangeable.

    They form a group, and kernels only count how many of a group are left. In a plain tie there is
    a group for each label. Events and groups are numbered in an order that keeps the precedence.
    """

    total: Ints  # One number: how many blocks there are.
    starts: Ints  # Block b has the events `starts[b]` up to `starts[b + 1]`.
    group_starts: Ints  # And these groups.
    first_event: Ints  # Group g has the events `first_event[g]` up to `first_event[g + 1]`.
    activity: Ints  # By group.
    label: Ints  # By group.
    group_of: Ints  # By event.
    successor_starts: Ints  # By event, where its direct successors begin in `successors`.
    successors: Ints


@inline
def block_count(blocks: Blocks) -> int:
    return blocks.total[0]


@inline
def event_count(blocks: Blocks) -> int:
    return blocks.starts[block_count(blocks)]


@inline
def group_size(blocks: Blocks, group: int) -> int:
    return blocks.first_event[group + 1] - blocks.first_event[group]


@inline
def has_precedence(blocks: Blocks, first_block: int, end_block: int) -> bool:
    """Whether any of these blocks is more than a plain tie."""
    pair_starts, starts = blocks.successor_starts, blocks.starts
    return pair_starts[starts[first_block]] < pair_starts[starts[end_block]]


@kernel
def find_blocks(events: Ints, labels: Ints, pairs: Ints, blocks: Blocks) -> None:
    """`pairs` is the variant's precedence, end to end. Only neighbours are grouped."""
    starts, successors = blocks.successor_starts, blocks.successors
    # Until an event has its group, this counts the predecessors in which it differs from the
    # event before it.
    unshared = blocks.group_of
    for event in range(len(events) + 1):
        unshared[event] = 0
    pair = 0
    for event in range(len(events) + 1):
        starts[event] = pair
        while 2 * pair < len(pairs) and pairs[2 * pair] == event:
            later = successors[pair] = pairs[2 * pair + 1]
            unshared[later] += (
                -1 if pair > starts[event] and successors[pair - 1] == later - 1 else 1
            )
            unshared[later + 1] += 1
            pair += 1

    block = group = 0
    for event in range(len(events)):
        joins = False
        if event == 0 or not is_tied(events[event]):
            blocks.starts[block], blocks.group_starts[block] = event, group
            block += 1
        elif labels[event] == labels[event - 1] and unshared[event] == 0:
            count = starts[event + 1] - starts[event]
            joins = count == starts[event] - starts[event - 1]
            for pair in range(starts[event], starts[event] + count * joins):
                joins &= successors[pair] == successors[pair - count]
        if not joins:
            blocks.first_event[group], blocks.label[group] = event, labels[event]
            blocks.activity[group] = activity_of_event(events[event])
            group += 1
        blocks.group_of[event] = group - 1
    blocks.total[0], blocks.starts[block], blocks.group_starts[block] = block, len(events), group
    blocks.first_event[group] = len(events)


@kernel
def mark_successors(blocks: Blocks, group: int, first_group: int, marks: Ints) -> None:
    """Set the marks of the groups directly after this one. `marks[0]` is that of `first_group`."""
    event = blocks.first_event[group]
    for pair in range(blocks.successor_starts[event], blocks.successor_starts[event + 1]):
        marks[blocks.group_of[blocks.successors[pair]] - first_group] = 1


@kernel
def list_ready(blocks: Blocks, block: int, left: Ints, ready: Ints) -> int:
    """List the groups that can come next, and return how many there are.

    `left` counts what each group of the block has left. It and `ready` count the groups from 0.
    """
    first, count = blocks.group_starts[block], 0
    width = blocks.group_starts[block + 1] - first
    is_plain = not has_precedence(blocks, block, block + 1)
    # The list grows behind the marks of the groups that must wait, in the same array.
    for group in range(0 if is_plain else width):
        ready[group] = 0
    for group in range(width):
        must_wait = not is_plain and ready[group] > 0
        if left[group] > 0 and not is_plain:
            mark_successors(blocks, first + group, first, ready)
        ready[count] = group
        count += (left[group] > 0) & (not must_wait)
    return count


@kernel
def mark_known_after(blocks: Blocks, block: int, group: int, marks: Ints) -> None:
    """Mark the groups known to come after one, directly or not. All count from 0 in the block."""
    first = blocks.group_starts[block]
    width = blocks.group_starts[block + 1] - first
    for other in range(width):
        marks[other] = 0
    for other in range(group, width):
        if other == group or marks[other]:
            mark_successors(blocks, first + other, first, marks)


@kernel
def mark_backbone(blocks: Blocks, worth: Ints, is_on_it: Flags, best: Ints, previous: Ints) -> None:
    """Mark events whose activities come in one sequence in every order, of the most total worth.

    In each block they are a chain of events, each known to be before the next or in its group.
    `best` and `previous` are scratch, by event.
    """
    for event in range(event_count(blocks)):
        best[event], previous[event], is_on_it[event] = 0, -1, False
    for block in range(block_count(blocks)):
        last = blocks.starts[block]
        for event in range(blocks.starts[block], blocks.starts[block + 1]):
            if event > blocks.first_event[blocks.group_of[event]]:
                best[event], previous[event] = best[event - 1], event - 1
            best[event] += worth[event]
            last = event if best[event] >= best[last] else last
            for pair in range(blocks.successor_starts[event], blocks.successor_starts[event + 1]):
                later = blocks.successors[pair]
                if best[event] >= best[later]:
                    best[later], previous[later] = best[event], event
        while last >= 0:
            is_on_it[last], last = True, previous[last]
