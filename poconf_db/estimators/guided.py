"""The guided estimator: `learned`, with a first guess that comes from the process model."""

import numpy as np

from poconf_db.engine.arrays import rows_of
from poconf_db.engine.weights import Weights, uniform_weights
from poconf_db.estimators.counts import Cases, Evidence
from poconf_db.estimators.learned.groups import distinct_sample, scrambled
from poconf_db.estimators.learned.training import train

# The variants that are put in their cheapest order have about this many events between them.
_MOST_EVENTS = 10_000


def guided(evidence: Evidence) -> Weights:
    """The known orders have the last word, as they have in `learned`."""
    cases, counts, size = evidence.cases, evidence.pairs, evidence.activity_count
    assert cases is not None and evidence.solver_for is not None
    # Among the orders that fit the model equally well, the log's pair counts choose.
    leaning = uniform_weights(size)
    if len(counts.ordered):
        pairs = np.zeros((size, size))
        pairs[counts.earlier, counts.later] = np.log(counts.ordered + 0.5)
        leaning = leaning._replace(pair_weight=(pairs - pairs.T) / 2)
    solver = evidence.solver_for(leaning)

    ties = np.diff(np.append(0, np.cumsum(cases.events & 1))[cases.starts])
    uncertain = np.flatnonzero(ties)
    lengths = np.diff(cases.starts)[uncertain].astype(np.float64)
    taken, case_counts = distinct_sample(
        scrambled(uncertain), cases.case_counts[uncertain], lengths, _MOST_EVENTS
    )
    variants = map(cases.variant, uncertain[taken].tolist())
    events, starts = rows_of(
        2 * solver.cheapest_order(*variant).order + (variant[0] & 1) for variant in variants
    )
    return train(evidence, Cases(events, starts, events[:0], 0 * starts, case_counts))
