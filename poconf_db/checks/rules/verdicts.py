"""Gives the verdict of a rule over all orders of a case, where SQL could not."""

import struct
from collections.abc import Sequence
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np

from poconf_db.checks.loading import Loaded
from poconf_db.checks.rules.monitors import UNMARKED, Part, Reading, build_monitor
from poconf_db.engine.arrays import Flags, Ints, is_tied
from poconf_db.engine.budgets import budgets_for, steps_for
from poconf_db.engine.chains.drawing import Draws
from poconf_db.engine.monitor import (
    BROKEN,
    PENDING,
    Monitor,
    MonitorScratch,
    follow_lattice,
    follow_orders,
)
from poconf_db.engine.orders import Orders, find_orders
from poconf_db.engine.randomness import random_for
from poconf_db.engine.variant import Variant
from poconf_db.rules import Clause
from poconf_db.store.analyses.rule_queries import Marks

# A draw from a chain costs several times what an independent one does.
_DRAWS, _DRAWS_OF_CHAINS, _FEWEST_DRAWS = 1_024, 128, 32
_MOST_EVENTS_DRAWN = 500_000

# Most cases repeat a few patterns of triggers and matches, whatever else they hold.
_cached_monitor, _MOST_EVENTS_CACHED = lru_cache(10_000)(build_monitor), 100
_EVENT = struct.Struct(">3i")

Clauses = Sequence[tuple[Clause, Marks]]


class Verdict(NamedTuple):
    verdict: str
    probability: float | None
    method: str = "exact"
    detail: str | None = None


_TIME_OF_DAY = Verdict(
    "unknown", None, detail="It turns on the time of day of an event that has only a date"
)
_ROUGH = "Its tie is too large to sample well, so the probability is rough. Raise --budget."


class TiedCase:
    """One variant. The lattices and draws that a rule needs are kept for the next."""

    def __init__(self, analysis: Loaded, events: Ints, precedence: Ints) -> None:
        self._analysis = analysis
        self.variant = Variant(events, precedence, analysis.workspace)
        self._orders: dict[bytes, Orders] = {}
        self._draws: dict[bytes, Draws] = {}

    def verdict(self, clauses: Clauses, is_pending: bool) -> Verdict:
        """`is_pending` says that another clause of the rule is pending in every order."""
        parts, indexes = self._parts(clauses)
        strict = self._judge(self._monitor(parts, indexes, Reading.STRICT), is_pending)
        if any(part.is_doubtful for part in parts):
            lenient = self._judge(self._monitor(parts, indexes, Reading.LENIENT), is_pending)
            gap = abs((strict.probability or 0) - (lenient.probability or 0))
            if strict.verdict != lenient.verdict or gap > 1e-12:
                return _TIME_OF_DAY
        return strict

    def are_broken(self, clauses: Clauses, orders: Ints) -> Flags:
        """The orders are rows of indexes of the events."""
        return follow_orders(self._monitor(*self._parts(clauses), Reading.STRICT), orders) == BROKEN

    def is_broken_as_recorded(self, clauses: Clauses) -> bool:
        parts, in_file_order = [], np.arange(self.variant.size, dtype=np.int32)
        for clause, marks in clauses:
            steps = tuple(step for step, _, _ in _EVENT.iter_unpack(marks.events))
            parts.append(Part(clause, marks.roles, marks.pairs or b"", steps, steps))
        last = max(max(part.labels) for part in parts)
        monitor = self._monitor(tuple(parts), list(range(last + 1)), Reading.AS_STAMPED)
        return bool(follow_orders(monitor, in_file_order[np.newaxis]) == BROKEN)

    def draw(self, count: int) -> Ints:
        """Orders from the estimator, as indexes of the events."""
        variant = self.variant
        labels = self._drawn(self._estimated(self._own_labels), count).orders
        # The events of a group take its places at random.
        luck = np.random.default_rng(random_for(variant.events, 0)).random(labels.shape)
        indexes = np.empty_like(labels)
        np.put_along_axis(indexes, np.argsort(labels + luck), np.arange(variant.size), axis=1)
        return indexes

    def _judge(self, monitor: Monitor, is_pending: bool) -> Verdict:
        """The estimator's lattice gives the probability. Where it lacks orders, it is no proof."""
        own_monitor, labels = _regrouped(monitor, self._own_labels)
        orders = self._estimated(labels)
        outcomes, probability = self._follow(own_monitor, orders)
        possible = outcomes if orders.has_every_order else 0
        if not possible:
            # All that the monitor reads alike can trade places, so this lattice is far smaller.
            shape, analysis = self._shape, self._analysis
            plain_monitor, shape_labels = _regrouped(monitor, _group_labels(shape))
            plain = Variant(shape.events, shape.precedence, shape.workspace, shape_labels)
            every = find_orders(plain, analysis.scorer.uniform, analysis.settings.budget)
            possible, share = self._follow(plain_monitor, every)
            if possible and orders.scorer.is_uniform:
                outcomes, probability = possible, share
        if possible == 1 << BROKEN:
            return Verdict("violated", 1.0)
        if possible and not possible & 1 << BROKEN:
            return Verdict("pending" if is_pending or possible & 1 << PENDING else "kept", 0.0)
        if outcomes:
            return Verdict("depends", min(probability, 1.0))
        # A sample proves nothing, so the verdict stays open even if all its orders agree.
        if (key := labels.tobytes()) not in self._draws:
            count = _DRAWS_OF_CHAINS if orders.needs_chains else _DRAWS
            count = max(min(count, _MOST_EVENTS_DRAWN // len(labels)), _FEWEST_DRAWS)
            self._draws[key] = self._drawn(orders, count)
        draws = self._draws[key]
        share = float(np.mean(follow_orders(own_monitor, draws.orders) == BROKEN))
        return Verdict("depends", share, "sample", _ROUGH if draws.is_rough else None)

    def _follow(self, monitor: Monitor, orders: Orders) -> tuple[int, float]:
        lattice, workspace = orders.lattice, self.variant.workspace
        if lattice is None:
            return 0, 0.0
        budget = self._analysis.settings.budget + self.variant.size * monitor.masks.shape[2]
        return workspace.run(
            lambda: follow_lattice(monitor, lattice, budget, workspace.record(MonitorScratch))
        )

    def _estimated(self, labels: Ints) -> Orders:
        if (key := labels.tobytes()) not in self._orders:
            analysis, own = self._analysis, self.variant
            variant = Variant(own.events, own.precedence, own.workspace, labels)
            budgets = budgets_for(np.array([own.size]), analysis.settings, analysis.is_dense)
            self._orders[key] = find_orders(variant, analysis.scorer, int(budgets.lattice[0]))
        return self._orders[key]

    def _drawn(self, orders: Orders, count: int) -> Draws:
        settings = self._analysis.settings
        random = random_for(self.variant.events, settings.seed)
        return orders.draw_exactly(count, random, steps_for(settings))

    def _parts(self, clauses: Clauses) -> tuple[tuple[Part, ...], list[int]]:
        """Also, for each label that the parts use, the index of its event in the variant."""
        labels: dict[int, int] = {}  # By place.
        indexes: list[int] = []
        parts, block_of = [], self._block_of
        # In a plain tie, any event of an activity will do that no other label has yet.
        free = None if self._analysis.settings.is_partial else self._first_of.copy()
        for clause, marks in clauses:
            own, blocks, ranks = [], [], dict[int, int]()
            for _, place, code in _EVENT.iter_unpack(marks.events):
                block = block_of[place]
                if place not in labels:
                    labels[place] = len(indexes)
                    if free is None:
                        indexes.append(place)
                    else:
                        indexes.append(free[block, code])
                        free[block, code] += 1
                own.append(labels[place])
                blocks.append(ranks.setdefault(block, len(ranks)))
            parts.append(Part(clause, marks.roles, marks.pairs or b"", tuple(own), tuple(blocks)))
        return tuple(parts), indexes

    def _monitor(self, parts: tuple[Part, ...], indexes: list[int], reading: Reading) -> Monitor:
        """Its labels are the indexes of the variant's events."""
        is_small = len(indexes) <= _MOST_EVENTS_CACHED
        masks, marked = (_cached_monitor if is_small else build_monitor)(parts, reading)
        symbol = np.full(self.variant.size, UNMARKED, np.int32)
        symbol[indexes] = marked
        return Monitor(masks, symbol)

    @cached_property
    def _block_of(self) -> list[int]:
        return self.variant.block_of.tolist()

    @cached_property
    def _first_of(self) -> dict[tuple[int, int], int]:
        keys = zip(self._block_of, self.variant.activities.tolist(), strict=True)
        return dict(zip(keys, self._own_labels.tolist(), strict=True))

    @cached_property
    def _own_labels(self) -> Ints:
        return _group_labels(self.variant)

    @cached_property
    def _shape(self) -> Variant:
        """The variant with all its activities alike."""
        own = self.variant
        return Variant(is_tied(own.events), own.precedence, own.workspace)


def _group_labels(variant: Variant) -> Ints:
    """For each event, the first of those with which it can trade places."""
    return variant.blocks.first_event[variant.blocks.group_of[: variant.size]]


def _regrouped(monitor: Monitor, groups: Ints) -> tuple[Monitor, Ints]:
    """Splits the groups by symbol. Returns the monitor for the new labels, and those by event."""
    if (monitor.symbol == monitor.symbol[groups]).all():
        return monitor, groups
    symbols = monitor.symbol[np.lexsort((monitor.symbol, groups))]
    opens = (np.diff(symbols, prepend=-1) != 0) | (np.diff(groups, prepend=-1) != 0)
    labels = np.maximum.accumulate(opens * np.arange(len(groups), dtype=np.int32))
    return monitor._replace(symbol=symbols), labels
