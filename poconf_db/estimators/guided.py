"""The guided estimator: `learned`, with the model's order for the pairs that no case shows."""

import numpy as np

from poconf_db.engine.arrays import activity_of_event, is_tied, rows_of
from poconf_db.engine.weights import Weights, uniform_weights
from poconf_db.estimators.counts import Cases, Evidence
from poconf_db.estimators.draws import as_events, case_on_model, draw_sample
from poconf_db.estimators.learned.groups import distinct_sample, scrambled
from poconf_db.estimators.learned.training import train
from poconf_db.estimators.neighbours import KnownPairs

# The variants that are put to the model have about this many events between them.
_MOST_EVENTS = 10_000
# The log is silent on an order that no case shows, if fewer than the first show the opposite.
_FEW_CASES, _MANY_CASES = 10, 30
# The share of a case's draws to mend, above which it takes the model's order throughout.
_MUCH = 0.25


def guided(evidence: Evidence) -> Weights:
    """Draws orders from `learned`, mends them by the model, and trains again on those."""
    cases, learned = evidence.cases, train(evidence)
    assert cases is not None and evidence.solver_for is not None
    solver, usual = map(evidence.solver_for, (learned, _usual_order(evidence)))
    ties = np.diff(np.append(0, np.cumsum(is_tied(cases.events)))[cases.starts])
    uncertain = np.flatnonzero(ties)
    lengths = np.diff(cases.starts)[uncertain].astype(np.float64)
    taken, weights = distinct_sample(
        scrambled(uncertain), cases.case_counts[uncertain], lengths, _MOST_EVENTS
    )
    sample = [
        case_on_model(solver, *cases.variant(index), weight)
        for index, weight in zip(uncertain[taken].tolist(), weights.tolist(), strict=True)
    ]
    drawn, kinds = draw_sample(sample, KnownPairs([cases]))
    shown = kinds.shown.sum(axis=1)
    against = shown[kinds.reverse]
    is_silent = 1.0 * (shown == 0) * (against < _FEW_CASES)
    # The last steps of training restore the rate that many known cases show, but not that of a few.
    is_restored = 1.0 * ((shown * against == 0) | (shown + against >= _MANY_CASES))

    examples, case_counts, has_mended = [], [], False
    for case, own in zip(drawn, kinds.of_case, strict=True):
        events, bars = case.case.events, np.zeros(len(case.orders))
        turned = case.turned([case.best], is_silent[own], bars)
        is_mended = case.judge(turned) < case.losses
        has_mended |= bool(is_mended.any())
        orders = np.where(is_mended[:, np.newaxis], turned, case.orders)
        if is_mended.mean() > _MUCH:
            # Known cases are often unlike such a case, so they get their say only later.
            goal = as_events(events, usual.cheapest_order(events, case.case.precedence).order)
            orders = case.turned([goal], is_restored[own], bars)
        examples += list(2 * activity_of_event(events)[orders] + is_tied(events))
        case_counts += [case.weight] * len(orders)
    if not has_mended:
        return learned
    events, starts = rows_of(examples)
    return train(evidence, Cases(events, starts, events[:0], 0 * starts, np.array(case_counts)))


def _usual_order(evidence: Evidence) -> Weights:
    """Among the orders that fit the model equally well, the log's pair counts choose."""
    counts, size = evidence.pairs, evidence.activity_count
    if not len(counts.ordered):
        return uniform_weights(size)
    pairs = np.zeros((size, size))
    pairs[counts.earlier, counts.later] = np.log(counts.ordered + 0.5)
    return uniform_weights(size)._replace(pair_weight=(pairs - pairs.T) / 2)
