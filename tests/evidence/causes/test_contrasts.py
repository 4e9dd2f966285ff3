import numpy as np
from scipy.special import ndtr
from scipy.stats import hypergeom

from poconf_db.evidence.causes.contrasts import Contrast


def test_small_p_values_err_on_the_safe_side_of_fishers_even_for_rare_outcomes():
    rng = np.random.default_rng(0)
    total = rng.choice([200, 5_000], 2_000)
    size, total_hits = (5 + rng.random((2, 2_000)) ** 3 * total / 2).astype(int)
    hits = rng.integers(0, np.minimum(size, total_hits) + 1)
    exact = hypergeom.sf(hits - 1, total, total_hits, size)
    ours = ndtr(-Contrast(size, hits, total, total_hits).strength())

    deciding = (exact > 1e-8) & (exact < 0.01)
    ratios = ours[deciding] / exact[deciding]
    assert len(ratios) > 200 and ratios.min() > 0.8 and ratios.max() < 10
