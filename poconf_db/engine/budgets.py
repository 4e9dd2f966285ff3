"""How much work one variant may take. These are counts, not seconds, so that results repeat."""

from typing import NamedTuple

import numpy as np

from poconf_db.engine.arrays import Longs
from poconf_db.settings import DEFAULT_BUDGET, Settings

# A dense estimator rules out no order and keeps many contexts apart, so an exact answer for a large
# block takes far longer than a sample. With one, `auto` stops at these shares of the budget.
_LATTICE_SHARE, _PRODUCT_SHARE = 0.02, 0.1
# A sample takes time for each event. So the shares grow with cases that are longer than this.
_USUAL_EVENTS = 64

# Drawing a variant's orders may take this many steps for each edge of the budget, and so may
# aligning them one by one. A step is about a nanosecond's work.
_STEPS_PER_EDGE = 5_000
# The orders that are held at once have about this many events between them.
MOST_EVENTS = 5_000_000


def steps_for(settings: Settings) -> int:
    """A small budget asks for samples in place of exact answers, so it does not cut them."""
    return _STEPS_PER_EDGE * max(settings.budget, DEFAULT_BUDGET)


class Budgets(NamedTuple):
    """By variant, the edges allowed beyond one for each event."""

    lattice: Longs
    product: Longs
    steps: int  # For the distribution of cost over a product.


def budgets_for(event_counts: Longs, settings: Settings, is_dense: bool) -> Budgets:
    whole = np.full(len(event_counts), settings.budget, np.int64)
    if settings.method != "auto" or not is_dense:
        return Budgets(whole, whole, steps_for(settings))
    scale = max(settings.budget, DEFAULT_BUDGET) * np.maximum(event_counts / _USUAL_EVENTS, 1)
    return Budgets(
        lattice=np.minimum(whole, scale * _LATTICE_SHARE).astype(np.int64),
        product=np.minimum(whole, scale * _PRODUCT_SHARE).astype(np.int64),
        steps=steps_for(settings),
    )
