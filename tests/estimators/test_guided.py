"""guided reads the model only where the log is silent."""

import pytest

from tests.support.logs import sets
from tests.support.solvers import deviating_share, net_of_words, solver_for


def share(counts, estimator, *words):
    log = [sets(text) for text, count in counts.items() for _ in range(count)]
    return deviating_share(solver_for(net_of_words(*words), log, estimator), log)


@pytest.mark.parametrize("right, wrong", [(0, 2), (3, 3), (20, 5), (200, 100)])
def test_it_is_learned_where_every_pair_has_evidence(right, wrong):
    counts = {"a bc d": 300, "a b c d": right, "a c b d": wrong}
    assert share(counts, "guided", "abcd") == share(counts, "learned", "abcd")


@pytest.mark.parametrize("right, wrong", [(3, 3), (20, 5), (200, 100)])
def test_a_silent_pair_leaves_the_others_to_the_log(right, wrong):
    counts = {"a xy z bc d": 300, "a xy z b c d": right, "a xy z c b d": wrong}
    either_way = share(counts, "learned", "ayxzbcd", "axyzbcd")
    assert share(counts, "guided", "ayxzbcd") == pytest.approx(either_way, abs=0.04)
