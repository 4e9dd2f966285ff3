"""Fits a conditional logistic regression with a Gaussian prior, by Newton's method.

scipy.optimize would do, but takes longer to import than this takes to run.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from poconf_db.estimators.learned.groups import Floats, Longs, dot, sums

_MOST_STEPS, _MOST_INNER_STEPS, _LEAST_GAIN = 30, 15, 0.01


class Choices(NamedTuple):
    """Candidates, sorted by contest. Within a contest, chances are in the ratio of exp(score).

    Each entry of `rows` and `columns` adds that column's parameter to that candidate's score.
    """

    contest: Longs
    wins: Floats
    scores: Floats
    rows: Longs
    columns: Longs


def fit(choices: Choices, spreads: Floats) -> Floats:
    """The likeliest parameters, where `spreads` are the standard deviations of their prior."""
    contest, wins, rows, columns = choices.contest, choices.wins, choices.rows, choices.columns
    firsts, played = np.flatnonzero(np.diff(contest, prepend=-1)), sums(contest, wins)[contest]

    # The unknowns are the parameters in units of their spreads.
    def by_candidate(unknowns: Floats) -> Floats:
        return sums(rows, (unknowns * spreads)[columns], len(wins))

    def by_unknown(values: Floats) -> Floats:
        return sums(columns, values[rows], len(spreads)) * spreads

    def loss_at(unknowns: Floats) -> tuple[float, Floats]:
        scores = choices.scores + by_candidate(unknowns)
        scores -= np.maximum.reduceat(scores, firsts)[contest]
        scores -= np.log(sums(contest, np.exp(scores)))[contest]
        return dot(unknowns, unknowns) / 2 - dot(wins, scores), np.exp(scores)

    def curvature(direction: Floats) -> Floats:
        change = by_candidate(direction)
        change -= sums(contest, chances * change)[contest]
        return by_unknown(played * chances * change) + direction

    unknowns = np.zeros(len(spreads))
    loss, chances = loss_at(unknowns)
    for _ in range(_MOST_STEPS):
        slope = by_unknown(played * chances - wins) + unknowns
        diagonal = by_unknown(played * chances * (1 - chances)) * spreads + 1
        step, before = _solve(curvature, -slope, diagonal), loss
        while (tried := loss_at(unknowns + step))[0] > loss + 1e-9 * abs(loss):
            step /= 2
        unknowns, (loss, chances) = unknowns + step, tried
        if before - loss < _LEAST_GAIN:
            break
    return unknowns * spreads


def _solve(times: Callable[[Floats], Floats], target: Floats, diagonal: Floats) -> Floats:
    """Roughly the x with times(x) = target, by preconditioned conjugate gradients."""
    found, direction = np.zeros(len(target)), target / diagonal
    left = at_first = dot(target, direction)
    for _ in range(_MOST_INNER_STEPS):
        if left <= 0.01 * at_first:
            break
        image = times(direction)
        length = left / dot(direction, image)
        found, target = found + length * direction, target - length * image
        left, before = dot(target, target / diagonal), left
        direction = target / diagonal + left / before * direction
    return found
