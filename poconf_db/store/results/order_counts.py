"""The 2-gram and weak-order counts of any analysis, whether or not its estimator stored them."""

from typing import NamedTuple

from psycopg.errors import InsufficientPrivilege, ReadOnlySqlTransaction
from sqlalchemy import Connection, delete
from sqlalchemy.exc import DBAPIError

from poconf_db.store import tables
from poconf_db.store.analyses import counts
from poconf_db.store.analyses.shapes import prepare_bulk_work
from poconf_db.store.database.rehearsal import rolled_back

Pair = tuple[int, ...]


class OrderCounts(NamedTuple):
    """Cases, by two activity codes."""

    directly: dict[Pair, int]
    ordered: dict[Pair, int]
    both: dict[Pair, int]


def read_order_counts(
    connection: Connection, analysis_id: int, estimator: str
) -> OrderCounts | None:
    """What is lacking is counted now, and not kept. None if the connection may not do that."""
    try:
        return _count(connection, analysis_id, estimator)
    except DBAPIError as error:
        if isinstance(error.orig, ReadOnlySqlTransaction | InsufficientPrivilege):
            return None
        raise


def _count(connection: Connection, analysis_id: int, estimator: str) -> OrderCounts:
    with rolled_back(connection):
        prepare_bulk_work(connection)
        directly = counts.read_sequence_counts(connection, analysis_id)
        # The trace estimator's sequences are whole cases, not n-grams.
        if estimator == "trace" or max(map(len, directly), default=0) < 2:
            connection.execute(delete(tables.ngram_count).filter_by(analysis_id=analysis_id))
            counts.count_ngrams(connection, analysis_id, 2)
            directly = counts.read_sequence_counts(connection, analysis_id)
        pairs = counts.read_pair_counts(connection, analysis_id)
        if not pairs.size:
            counts.count_weak_order(connection, analysis_id)
            pairs = counts.read_pair_counts(connection, analysis_id)
    earlier, later, ordered, both = pairs.tolist()
    keys = list(zip(earlier, later, strict=True))
    return OrderCounts(
        directly, dict(zip(keys, ordered, strict=True)), dict(zip(keys, both, strict=True))
    )
