"""Puts a case's events into the blocks of its variant. A tie is a block with no known order."""

from bisect import bisect_right
from collections import defaultdict, deque
from collections.abc import Hashable, Sequence
from typing import NamedTuple

from poconf_db.report.known_order import Precedence
from poconf_db.store.results.pinned import Case, Event


class Block(NamedTuple):
    first: int  # How many events of the case come before it.
    events: list[Event]
    pairs: list[tuple[int, int]]  # Places in `events`: the first is known to precede the second.

    def order(self, activities: Sequence[Hashable], of_case: Sequence[Hashable]) -> list[int]:
        """The places of its events in an order of the whole case. `activities` are their own."""
        wanted = of_case[self.first : self.first + len(self.events)]
        if self.pairs and (
            found := Precedence(len(wanted), self.pairs).order_of(activities, wanted)
        ):
            return found
        # The events of each activity come as they stand. So too where that search gave up.
        waiting: defaultdict[Hashable, deque[int]] = defaultdict(deque)
        for place, activity in enumerate(activities):
            waiting[activity].append(place)
        return [waiting[activity].popleft() for activity in wanted]


def split_into_blocks(case: Case, variant: Sequence[int]) -> list[Block]:
    blocks: list[Block] = []
    for place, (event, coded) in enumerate(zip(case.events, variant, strict=True)):
        if coded & 1:
            blocks[-1].events.append(event)
        else:
            blocks.append(Block(place, [event], []))
    for earlier, later in case.precedence:
        block = blocks[bisect_right(blocks, earlier, key=lambda block: block.first) - 1]
        block.pairs.append((int(earlier) - block.first, int(later) - block.first))
    return blocks
