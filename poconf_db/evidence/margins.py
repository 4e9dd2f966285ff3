"""The range that a log supports for the number of cases at fault, under any check.

The estimator puts A before B at some rate, and the known cases vouch for a rate at least so high.
What lies between is that kind's *doubt*: the share of its pairs that may in truth be the other way
round. In each order drawn for a sample of cases, the pairs in doubt are turned, once for the better
and once for the worse. The verdicts that change give the range. All cases share the doubt of a
kind, so tied cases do not narrow it, and a kind that no case shows is always turned.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from poconf_db.engine.arrays import Flags, Floats
from poconf_db.estimators.draws import Drawn, Kinds, OpenCase, draw_sample
from poconf_db.estimators.neighbours import KnownPairs

# A range is thin if it is wider than this share of the cases.
_WIDEST = 0.1
# The reach of every interval here, in standard errors.
_REACH = 2.1


class Doubted(NamedTuple):
    """The arrays are by `case.pair`."""

    case: Drawn
    rates: Floats  # How often the draws have such neighbours this way round.
    doubts: Floats
    known: Floats  # The cases that show such a pair, either way round.


class Margin(NamedTuple):
    low: float  # Cases at fault, as is `high`.
    high: float
    loss_width: float  # That of the range for the loss, summed over the cases.
    cases: list[Doubted]

    def is_thin(self, case_count: int) -> bool:
        return self.high - self.low > _WIDEST * case_count


def supported_range(
    sample: Sequence[OpenCase], known: KnownPairs, at_least: float, mean: float, at_most: float
) -> Margin:
    """The three figures are the proven and the expected numbers of cases at fault."""
    cases = _doubted(*draw_sample(sample, known))
    tables = [_turned(case, number) for number, case in enumerate(cases)]
    # Of a case that is too large to draw, all that is not proven is in doubt.
    tables += [
        np.array([[loss, c.least, c.most, c.least, c.weight / 2, 0] for loss in (c.least, c.most)])
        for c in sample
        if c.is_too_large
    ]
    drawn, better, worse, least, weight, variance = np.vstack([np.zeros((0, 6)), *tables]).T

    def share(changes: Flags, among: Flags) -> float:
        part = weight[among & changes].sum() / weight[among].sum() if among.any() else 1.0
        # Where much is in doubt, the known cases are few and unlike the rest, and vouch for less.
        return float(part * (1 + part / 2))

    # The sample gives only shares. So where all is in doubt, the range is exactly the proven one.
    fewer = (mean - at_least) * share(better == 0, (drawn > 0) & (least == 0))
    more = (at_most - mean) * share(worse > 0, drawn == 0)
    # Even at known rates, the cases are only one outcome of chance.
    chance = _REACH * math.sqrt(variance.sum())
    low = min(max(mean - math.hypot(fewer, chance), at_least), mean)
    high = max(min(mean + math.hypot(more, chance), at_most), mean)
    return Margin(low, high, float(np.sum(weight * (worse - better))), cases)


def _doubted(cases: list[Drawn], kinds: Kinds) -> list[Doubted]:
    # Neighbours that no draw has come up as others are turned, and are then sure to be there.
    rates = np.where(kinds.rates > 0, kinds.rates, 1)
    both = kinds.shown + kinds.shown[kinds.reverse]
    known = both.sum(axis=1)
    floors = (
        _bound(kinds.shown.sum(axis=1), known, -_REACH),
        # The estimator tells contexts apart that a kind does not, but from the same few cases.
        _bound(rates * known, known, -_REACH),
        # If quick and slow cases surely differ, the tied ones may be like any of them.
        _bound(kinds.shown, both, _REACH).min(axis=1),
    )
    columns = kinds.rates, np.maximum(1 - np.min(floors, axis=0) / rates, 0), known
    return [
        Doubted(case, *(column[own] for column in columns))
        for case, own in zip(cases, kinds.of_case, strict=True)
    ]


def _bound(shown: Floats, known: Floats, errors: float) -> Floats:
    """An end of a rate's interval. On the arcsine scale its error depends on `known` alone."""
    angle = np.arcsin(np.sqrt((shown + 0.375) / (known + 0.75))) + errors / np.sqrt(4 * known + 2)
    return np.asarray(np.sin(np.clip(angle, 0, np.pi / 2)) ** 2)


def _turned(doubted: Doubted, number: int) -> Floats:
    """A row for each draw: its loss, at best, at worst and in any order, weight and variance."""
    case, count = doubted.case, len(doubted.case.orders)
    # With even bars, a kind is turned in the share of the draws that its doubt says. Each case
    # starts them elsewhere, so that cases with few draws add up to the same.
    bars = (np.arange(count) + (0.5 + 0.618 * number) % 1) / count
    goals = case.best, case.orders[np.argmax(case.losses)], case.orders[:, ::-1]
    turned = case.turned(goals, doubted.doubts, bars)
    losses = np.vstack([case.losses, case.judge(turned).reshape(len(goals), -1)])
    at_fault = np.mean(case.losses > 0)
    constants = case.case.least, case.weight, case.weight * at_fault * (1 - at_fault)
    ends = losses.min(axis=0), losses.max(axis=0)
    if case.case.least == 0 < case.best_loss:
        # No order without fault was found. Where many pairs are free, one may have been missed.
        free = doubted.doubts[case.neighbours(case.orders)] > bars[:, np.newaxis]
        ends[0][free.sum(axis=1) >= 3] = 0
    return np.column_stack([case.losses, *ends, np.tile(constants, (count, 1))])
