"""Finds the ranges of a stored analysis and its order_evidence, once all its batches are done."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from sqlalchemy import Engine

from poconf_db.checks.loading import Loaded
from poconf_db.checks.model.midnights import has_misread_dates
from poconf_db.checks.model.stand_ins import find_stand_ins
from poconf_db.checks.rules.case_batch import open_cases
from poconf_db.engine.arrays import Longs, activity_of_event, is_tied
from poconf_db.estimators.counts import Cases
from poconf_db.estimators.learned.groups import spread
from poconf_db.estimators.neighbours import KnownPairs
from poconf_db.evidence import conformance
from poconf_db.evidence.margins import Doubted, supported_range
from poconf_db.models.graphs import labels_after
from poconf_db.store.analyses import counts
from poconf_db.store.analyses.finishing import ThinTie, Weighed, add_up_verdicts

_VARIANTS_AT_ONCE = 5_000
# The rules share a sample of cases, and each gets some.
_RULE_CASES, _LEAST_RULE_CASES = 240, 24
# A rule's proven range serves as it is, if it is within this share of its cases.
_NARROW = 0.005


def weigh_evidence(engine: Engine, analysis: Loaded) -> Weighed:
    known = KnownPairs(_every_case(engine, analysis.row.analysis_id))
    rules = list(_weigh_rules(engine, analysis, known)) if analysis.rules else []
    if analysis.aligner is None:
        return Weighed(any(rule["order_evidence"] == "thin" for rule in rules), rules=rules)
    return _weigh_model(engine, analysis, known)._replace(rules=rules)


def _weigh_rules(engine: Engine, analysis: Loaded, known: KnownPairs) -> Iterator[dict[str, Any]]:
    with engine.connect() as connection:
        rules = add_up_verdicts(connection, analysis.row.analysis_id)
    wide = [r.rule_no for r in rules if r.depends_case_count > _NARROW * r.triggered_case_count]
    count = max(_RULE_CASES // max(len(wide), 1), _LEAST_RULE_CASES)
    samples = open_cases(engine, analysis, wide, count) if wide else {}
    for rule in rules:
        proven = rule.violated_case_count
        figures = proven, rule.expected_violations, proven + rule.depends_case_count
        margin = supported_range(samples.get(rule.rule_no, []), known, *figures)
        evidence = "thin" if margin.is_thin(rule.triggered_case_count) else "enough"
        ends = {"violations_low": margin.low, "violations_high": margin.high}
        yield {**rule._asdict(), **ends, "order_evidence": evidence}


def _weigh_model(engine: Engine, analysis: Loaded, known: KnownPairs) -> Weighed:
    analysis_id, cases = analysis.row.analysis_id, analysis.row.case_count
    with engine.connect() as connection:
        found = conformance.OpenVariants(*counts.read_open_variants(connection, analysis_id))
        is_misread = has_misread_dates(connection, analysis_id)
        stand_ins = list(find_stand_ins(connection, analysis))

    def read(numbers: Longs) -> Cases:
        with engine.connect() as connection:
            return counts.read_chosen_cases(connection, analysis_id, numbers.tolist())

    margin = conformance.deviating_range(analysis.solver, found, read, known)
    conforming = float(found.undecided.sum()) - margin.high
    weighed = Weighed(is_misread, is_misread, margin.low, conforming, stand_ins=stand_ins)
    estimator = analysis.settings.estimator
    if margin.is_thin(cases) or conformance.is_fitness_in_doubt(margin, found, estimator, cases):
        return _with_ties(weighed, engine, analysis, margin.cases)
    return weighed


def _with_ties(
    weighed: Weighed, engine: Engine, analysis: Loaded, cases: Sequence[Doubted]
) -> Weighed:
    blame, net = conformance.blame_ties(cases), analysis.model.net
    tallies = np.zeros((len(blame.doubts), 2), np.int64)
    for part in _every_case(engine, analysis.row.analysis_id):
        tallies += np.array([_tally(part, *pair) for pair in blame.doubts], int).reshape(-1, 2)
    ties = []
    for (pair, doubt), (tied, misfits) in zip(blame.doubts.items(), tallies.tolist(), strict=True):
        earlier, later = (analysis.codes[code].name for code in pair)
        # Where the model allows just this order, stating it makes no case deviate.
        is_one_way = later in labels_after(net, earlier)
        is_one_way &= earlier not in labels_after(net, later)
        ties.append(ThinTie(*pair, tied, blame.known[pair], doubt, is_one_way and not misfits))
    return weighed._replace(is_thin=True, ties=ties, confirmed=blame.confirmed)


def _tally(cases: Cases, earlier: int, later: int) -> tuple[float, int]:
    """The cases in which a pair ties, and the events for which no one order of it can be true."""
    variants, blocks = spread(np.diff(cases.starts))[0], np.cumsum(1 - is_tied(cases.events))
    one, other = (np.flatnonzero(activity_of_event(cases.events) == c) for c in (earlier, later))
    shared = np.intersect1d(blocks[one], blocks[other])
    tied = np.append(one, other)[np.isin(blocks[np.append(one, other)], shared)]
    first_later = np.full(len(cases.case_counts), len(blocks))
    np.minimum.at(first_later, variants[other], blocks[other])
    repeats, reversed_ = len(tied) - 2 * len(shared), first_later[variants[one]] < blocks[one]
    return cases.case_counts[np.unique(variants[tied])].sum(), repeats + int(reversed_.sum())


def _every_case(engine: Engine, analysis_id: int) -> Iterator[Cases]:
    """Those of --learn-from too."""
    with engine.connect() as connection:
        numbers = counts.read_variant_range(connection, analysis_id)
    for first in numbers[::_VARIANTS_AT_ONCE]:
        with engine.connect() as connection:
            part = counts.read_cases(connection, analysis_id, first, first + _VARIANTS_AT_ONCE - 1)
        yield part
