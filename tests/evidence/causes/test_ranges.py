from types import SimpleNamespace

import numpy as np
import pytest

from poconf_db.evidence.causes.ranges import cut


def quantity_of(numbers):
    values, weights = np.unique(numbers, return_counts=True)
    parts = zip(values.tolist(), weights.tolist(), strict=True)
    return cut("x", [SimpleNamespace(lowest=v, highest=v, weight=w) for v, w in parts], 7)


def holds(name, number):
    match name.split():
        case [low, "or", "more"]:
            return number >= float(low)
        case [high, "or", "less"]:
            return number <= float(high)
        case ["under", limit]:
            return number < float(limit)
        case [low, "to", "under", limit]:
            return float(low) <= number < float(limit)
        case [low, "to", high]:
            return float(low) <= number <= float(high)
    return number == float(name)


@pytest.mark.parametrize(
    "draw",
    [
        lambda rng: rng.integers(0, 6, 300).astype(float),
        lambda rng: rng.integers(18, 90, 300).astype(float),
        lambda rng: rng.normal(0, 1e-6, 300),
        lambda rng: np.append(np.zeros(150), -rng.lognormal(20, 4, 250)),
    ],
)
def test_the_name_of_a_range_says_which_numbers_it_holds(draw):
    numbers = draw(np.random.default_rng(0))
    quantity = quantity_of(numbers)
    levels = quantity.first_level - 1 + np.searchsorted(quantity.starts, numbers, side="right")

    assert len(quantity.ranges()) > 10
    for first, last in quantity.ranges():
        name = quantity.name(first, last)
        inside = (first <= levels) & (levels <= last)
        assert [holds(name, number) for number in numbers] == inside.tolist(), name
