"""What is known about the order of the events of one block."""

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Iterator, Sequence
from itertools import chain, combinations

# Of a block with more activities, only the commonest are paired.
_MOST_PAIRED = 200
_MOST_DEAD_ENDS = 10_000


class Precedence:
    """Events are numbered from 0. A set of them is an integer with a bit for each."""

    def __init__(self, size: int, pairs: Iterable[Sequence[int]]) -> None:
        """Each pair is an event and a higher-numbered one that is known to follow it."""
        self.size = size
        self.before, self.after = [0] * size, [0] * size
        ordered = sorted(map(tuple, pairs))
        self._next: list[list[int]] = [[] for _ in range(size)]
        for earlier, later in ordered:
            self._next[earlier].append(later)
            self.before[later] |= self.before[earlier] | 1 << earlier
        for earlier, later in reversed(ordered):
            self.after[earlier] |= self.after[later] | 1 << later

    def is_known(self, earlier: int, later: int) -> bool:
        return bool(self.after[earlier] >> later & 1)

    def unordered_with(self, event: int) -> int:
        everything = (1 << self.size) - 1
        return everything & ~(self.before[event] | self.after[event] | 1 << event)

    def unordered_activities(self, activities: Sequence[str]) -> list[tuple[str, str]]:
        """The pairs of activities that have two events with no known order."""
        events: defaultdict[str, int] = defaultdict(int)
        unordered: defaultdict[str, int] = defaultdict(int)
        paired = dict(Counter(activities).most_common(_MOST_PAIRED))
        for event, name in enumerate(activities):
            if name in paired:
                events[name] |= 1 << event
                unordered[name] |= self.unordered_with(event)
        return [(a, b) for a, b in combinations(sorted(events), 2) if unordered[a] & events[b]]

    def order_of(
        self, activities: Sequence[Hashable], wanted: Sequence[Hashable]
    ) -> list[int] | None:
        """An order of the events that keeps what is known, and whose activities are `wanted`.

        Where an activity repeats, the wrong event for one step may leave none for a later step.
        So this searches depth first, and remembers the sets of events that led nowhere. It gives
        None once those are too many.
        """
        events: defaultdict[Hashable, list[int]] = defaultdict(list)
        for event in sorted(range(self.size), key=lambda event: -self.after[event].bit_count()):
            events[activities[event]].append(event)
        # By event, its direct predecessors that are not used yet, or -1 once it is used itself.
        waits = [0] * self.size
        for later in chain.from_iterable(self._next):
            waits[later] += 1
        order: list[int] = []
        untried: list[Iterator[int]] = []
        used, dead_ends = 0, set[int]()
        while len(order) < self.size:
            if len(untried) == len(order):
                untried.append(self._choices(events[wanted[len(order)]], waits))
            chosen = next((e for e in untried[-1] if used | 1 << e not in dead_ends), None)
            if chosen is None and not order:
                raise ValueError("No order of the block's events has these activities.")
            if len(dead_ends) > _MOST_DEAD_ENDS:
                return None
            if chosen is None:
                dead_ends.add(used)
                untried.pop()
                chosen, change = order.pop(), 1
            else:
                order.append(chosen)
                change = -1
            used ^= 1 << chosen
            for event in (chosen, *self._next[chosen]):
                waits[event] += change
        return order

    def _choices(self, events: list[int], waits: list[int]) -> Iterator[int]:
        """Those that may come next, but for any that holds up only what an earlier choice does."""
        tried: list[int] = []
        for event in events:
            if waits[event] == 0 and all(self.after[event] & ~self.after[other] for other in tried):
                tried.append(event)
                yield event
