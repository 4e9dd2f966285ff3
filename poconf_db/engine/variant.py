"""One variant, for the methods that are written in Python."""

import math
from functools import cached_property

import numpy as np

from poconf_db.engine.arrays import Flags, Ints, Longs, activity_of_event, ints, is_tied
from poconf_db.engine.blocks import Blocks, find_blocks, mark_backbone
from poconf_db.engine.randomness import Random
from poconf_db.engine.workspace import Workspace, new_record


class Variant:
    def __init__(
        self, events: Ints, precedence: Ints, workspace: Workspace, labels: Ints | None = None
    ) -> None:
        """Orders are sequences of labels, which are the activities unless they are given.

        A check gives labels to tell apart events of one activity, which the estimator weighs
        alike. Events of one label have one activity, and in a plain tie they stand together.
        """
        self.events: Ints = np.array(events, np.int32)
        self.precedence: Ints = np.array(precedence, np.int32, order="C").reshape(-1, 2)
        self.activities = activity_of_event(self.events)
        self.labels = self.activities if labels is None else np.array(labels, np.int32)
        self.size = len(self.events)
        self.has_precedence = len(self.precedence) > 0
        self.workspace = workspace
        workspace.fit(self.size)

    @cached_property
    def blocks(self) -> Blocks:
        blocks = new_record(Blocks, max(self.size, len(self.precedence)) + 2)
        find_blocks(self.events, self.labels, self.precedence.reshape(-1), blocks)
        return blocks

    @cached_property
    def block_starts(self) -> Longs:
        """The first event of each block, and last the number of events."""
        return self.blocks.starts[: self.blocks.total[0] + 1].astype(np.int64)

    @cached_property
    def block_of(self) -> Longs:
        """By event."""
        return np.cumsum(is_tied(self.events) == 0) - 1

    def shuffled(self, count: int, random: Random) -> Ints:
        """Orders with each plain tie shuffled evenly. Other blocks stay as they stand."""
        generator = np.random.default_rng(random)
        keys = generator.random((count, self.size))
        if self.has_precedence:
            stays = np.flatnonzero(np.isin(self.block_of, self.block_of[self.precedence[:, 0]]))
            keys[:, stays] = stays / self.size
        random[0] = generator.integers(2**63)
        return self.labels[(self.block_of + keys).argsort(axis=1)]

    def backbone(self, worth: Ints) -> Flags:
        """Which events to keep so that every order gives one sequence. `worth` is by event."""
        is_on_it = np.empty(self.size, np.bool_)
        mark_backbone(
            self.blocks, worth.astype(np.int32), is_on_it, ints(self.size), ints(self.size)
        )
        return is_on_it

    def log_orders_within_groups(self) -> float:
        """The logarithm of the number of ways in which events can trade places within groups."""
        group_of = self.blocks.group_of[: self.size]
        return float(np.log1p(np.arange(self.size) - self.blocks.first_event[group_of]).sum())

    def log_orders_at_most(self) -> float:
        """The logarithm of an upper bound on the number of orders, which is exact for plain ties.

        It counts the orders that keep only some chains of the precedence, which share no event.
        """
        rank_in_chain, is_followed = [1] * self.size, [False] * self.size
        for earlier, later in self.precedence.tolist():
            if not is_followed[earlier] and rank_in_chain[later] == 1:
                is_followed[earlier], rank_in_chain[later] = True, rank_in_chain[earlier] + 1
        free = sum(math.lgamma(size + 1) for size in np.diff(self.block_starts).tolist())
        return free - float(np.log(rank_in_chain).sum())

    def log_sequences_at_most(self) -> float:
        """The same for distinct sequences of labels."""
        if self.has_precedence:
            return self.log_orders_at_most()
        return max(self.log_orders_at_most() - self.log_orders_within_groups(), 0.0)
