"""The first stage by itself, as any check uses it."""

import random
import subprocess
import sys
from collections import Counter

import numpy as np
import pytest
from pytest import approx

from poconf_db.engine.orders import Scorer, find_orders
from poconf_db.engine.randomness import random_for
from poconf_db.engine.variant import Variant
from poconf_db.engine.workspace import Workspace
from tests.support.blocks import NAMES, distribution, random_variant, random_weights


def test_it_loads_nothing_of_models_or_alignments():
    script = (
        "import sys, poconf_db.engine.best_order, poconf_db.engine.budgets; print(*sys.modules)"
    )
    loaded = subprocess.check_output([sys.executable, "-c", script], text=True).split()
    parts = {part for name in loaded if name.startswith("poconf_db") for part in name.split(".")}
    assert "lattice" in parts
    assert not parts & {"models", "solver", "alignment", "exact", "approximate", "bounds", "search"}


@pytest.mark.parametrize("seed", range(12))
def test_labels_tell_apart_the_events_of_one_activity(seed):
    rng = random.Random(seed)
    weights = random_weights(rng, spread=min(seed % 3, 1))
    events, precedence = random_variant(rng, (4, 2))
    labels = [events[0] // 2]
    for event in events[1:] // 2:
        is_alike = event == labels[-1] % 10 and rng.random() < 0.3
        labels.append(labels[-1] if is_alike else 10 * len(labels) + event)
    expected = distribution(weights, events, precedence, labels)
    variant = Variant(events, precedence, Workspace(), labels)
    scorer = Scorer(weights, False, len(NAMES))
    orders = find_orders(variant, scorer if seed % 3 else scorer.uniform, 10**6)
    found, probabilities = orders.likeliest(1000)
    assert dict(zip(map(tuple, found.tolist()), probabilities, strict=True)) == approx(expected)
    for source in orders, orders._replace(lattice=None):
        drawn = source.draw(8000, random_for(events, seed), 10**10).orders
        counts = Counter(map(tuple, drawn.tolist()))
        assert counts.keys() <= expected.keys()
        shares = np.array([counts[order] for order in expected]) / len(drawn)
        assert shares == approx(list(expected.values()), abs=0.03)
