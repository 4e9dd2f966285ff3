"""The counts that estimators learn from, and the parameters of the learned one."""

import io
from collections.abc import Mapping
from typing import Any, cast

import numpy as np
from numpy.typing import NDArray
from sqlalchemy import Connection, insert, select

from poconf_db.store import tables
from poconf_db.store.database.queries import run


def count_ngrams(connection: Connection, analysis_id: int, length: int) -> None:
    run(connection, "counts/ngrams", analysis_id=analysis_id, length=length)


def count_traces(connection: Connection, analysis_id: int) -> None:
    run(connection, "counts/traces", analysis_id=analysis_id)


def count_weak_order(connection: Connection, analysis_id: int) -> None:
    run(connection, "counts/weak_order", analysis_id=analysis_id)


def read_sequence_counts(connection: Connection, analysis_id: int) -> dict[tuple[int, ...], int]:
    counts = tables.ngram_count.c
    query = select(counts.codes, counts.case_count).where(counts.analysis_id == analysis_id)
    return {
        tuple(codes): count for codes, count in connection.execute(query.order_by(counts.codes))
    }


def read_pair_counts(connection: Connection, analysis_id: int) -> NDArray[np.int32]:
    """Four rows: the earlier activity, the later one, the ordered cases and those with both."""
    counts = tables.weak_order_count.c
    query = (
        select(counts.earlier, counts.later, counts.ordered_case_count, counts.both_case_count)
        .where(counts.analysis_id == analysis_id)
        .order_by(counts.earlier, counts.later)
    )
    return np.array(list(map(tuple, connection.execute(query))), np.int32).reshape(-1, 4).T.copy()


def store_parameters(
    connection: Connection, analysis_id: int, arrays: Mapping[str, NDArray[Any]]
) -> None:
    buffer = io.BytesIO()
    np.savez(buffer, **cast(dict[str, Any], arrays))
    row = {"analysis_id": analysis_id, "parameters": buffer.getvalue()}
    connection.execute(insert(tables.estimator), row)


def read_parameters(connection: Connection, analysis_id: int) -> dict[str, NDArray[Any]]:
    estimator = tables.estimator.c
    query = select(estimator.parameters).where(estimator.analysis_id == analysis_id)
    return dict(np.load(io.BytesIO(connection.execute(query).scalar_one())))
