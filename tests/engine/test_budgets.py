import numpy as np
import pytest

from poconf_db.engine.budgets import budgets_for
from poconf_db.estimators.table import find_estimator
from poconf_db.settings import Settings


@pytest.mark.parametrize(
    "settings, lattice, product",
    [
        ({"estimator": "2gram"}, [10**6] * 3, [10**6] * 3),
        ({"method": "exact"}, [10**6] * 3, [10**6] * 3),
        ({}, [20_000, 40_000, 10**6], [100_000, 200_000, 10**6]),
        ({"budget": 30_000}, [20_000, 30_000, 30_000], [30_000] * 3),
        ({"budget": 10**7}, [200_000, 400_000, 10**7], [10**6, 2 * 10**6, 10**7]),
    ],
)
def test_only_auto_with_a_dense_estimator_spends_less_than_the_budget(settings, lattice, product):
    settings = Settings(**settings)
    is_dense = find_estimator(settings.estimator).is_dense
    budgets = budgets_for(np.array([10, 128, 10_000]), settings, is_dense)
    assert (budgets.lattice.tolist(), budgets.product.tolist()) == (lattice, product)
