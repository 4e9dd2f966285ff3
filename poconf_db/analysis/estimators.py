"""Gathers an estimator's evidence when an analysis is planned, and gives workers its weights."""

from typing import TYPE_CHECKING

from sqlalchemy import Connection

from poconf_db.ordering.estimators import ngram_length
from poconf_db.ordering.evidence import PairCounts
from poconf_db.ordering.learned.stream import stream_of
from poconf_db.ordering.learned.training import can_count_pairs, train
from poconf_db.store.analyses import evidence
from poconf_db.store.analyses.variants import read_variants

if TYPE_CHECKING:
    from poconf_db.engine.weights import Weights


def gather_evidence(
    connection: Connection, analysis_id: int, estimator: str, activity_count: int
) -> None:
    """The analysis's variants are stored already."""
    if length := ngram_length(estimator):
        evidence.count_ngrams(connection, analysis_id, length)
    elif estimator == "trace":
        evidence.count_traces(connection, analysis_id)
    elif estimator == "weak-order":
        evidence.count_weak_order(connection, analysis_id)
    elif estimator == "learned":
        # Training does not read these. They are evidence that a person can follow.
        evidence.count_ngrams(connection, analysis_id, 2)
        variants = read_variants(connection, analysis_id)
        stream, pairs = stream_of(variants.events, variants.starts, variants.case_counts), None
        if can_count_pairs(stream, activity_count):
            evidence.count_weak_order(connection, analysis_id)
            pairs = PairCounts(*evidence.read_pair_counts(connection, analysis_id))
        evidence.store_parameters(connection, analysis_id, train(stream, pairs, activity_count))


def load_weights(
    connection: Connection, analysis_id: int, estimator: str, activity_count: int
) -> "Weights":
    # These load numba, which planning does without.
    from poconf_db.engine.weights import Weights, uniform_weights
    from poconf_db.ordering import paper

    if length := ngram_length(estimator):
        counts = evidence.read_sequence_counts(connection, analysis_id)
        return paper.ngram_weights(counts, length, activity_count)
    if estimator == "trace":
        return paper.trace_weights(evidence.read_sequence_counts(connection, analysis_id))
    if estimator == "weak-order":
        pairs = PairCounts(*evidence.read_pair_counts(connection, analysis_id))
        return paper.weak_order_weights(pairs, activity_count)
    if estimator == "learned":
        return Weights(**evidence.read_parameters(connection, analysis_id))
    return uniform_weights(activity_count)
