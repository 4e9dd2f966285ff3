"""Carries over to a refresh what an earlier analysis found."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray
from sqlalchemy import Connection, Row, func, select, text

from poconf_db.errors import InputError
from poconf_db.store import tables
from poconf_db.store.analyses.log_states import LogState
from poconf_db.store.database.queries import query, run
from poconf_db.store.database.wire import copy_columns

Tally = Callable[[Sequence[bytes], NDArray[np.int64]], Mapping[str, Sequence[Any]]]

_VARIANTS_PER_TALLY = 20_000


def hold_newest_of_line(connection: Connection, analysis_id: int) -> tuple[Row[Any], str]:
    """The analysis or its newest finished refresh, and its log's name.

    They have the same model, settings and estimator, and the newest leaves the least to do. It
    cannot be deleted before the transaction ends.
    """
    own = tables.analysis.c
    line = select(func.coalesce(own.origin_id, own.analysis_id)).filter_by(analysis_id=analysis_id)
    is_refresh = (own.origin_id == (connection.scalar(line) or 0)) & (own.status == "done")
    found = select(tables.analysis).where((own.analysis_id == analysis_id) | is_refresh)
    newest = found.order_by(own.analysis_id.desc()).limit(1)
    row = connection.execute(newest.with_for_update(read=True, key_share=True)).first()
    if row is None:
        raise InputError(f"There is no analysis {analysis_id}. See them all with: poconf-db list")
    name = select(tables.log.c.name).filter_by(log_id=row.log_id)
    return row, connection.scalars(name).one()


def find_changed_cases(connection: Connection, log: LogState, earlier: Row[Any]) -> None:
    run(
        connection,
        "refresh/changed_cases",
        log_id=log.log_id,
        seen_position=earlier.last_position,
        last_position=log.last_position,
        seen_case_count=earlier.case_count,
        case_count=log.case_count,
    )
    connection.execute(text("ANALYZE changed_cases"))


def add_kept_shapes(connection: Connection, earlier_id: int) -> None:
    run(connection, "refresh/kept_shapes", earlier_id=earlier_id)


def mark_solved_shapes(connection: Connection, earlier_id: int) -> None:
    run(connection, "refresh/solved_shapes", earlier_id=earlier_id)


def copy_kept_cases(connection: Connection, earlier_id: int, analysis_id: int) -> None:
    run(connection, "refresh/kept_cases", earlier_id=earlier_id, analysis_id=analysis_id)


def copy_taught_variants(
    connection: Connection, earlier_id: int, analysis_id: int, new_codes: list[int]
) -> None:
    ids = {"earlier_id": earlier_id, "analysis_id": analysis_id}
    run(connection, "refresh/taught_variants", **ids, new_codes=new_codes)


def copy_answers(connection: Connection, earlier_id: int, analysis_id: int, tally: Tally) -> int:
    """Returns how many variants have theirs. Their ties are tallied as batches below number 1."""
    result = tables.variant_result.c
    own = ("analysis_id", "variant_no", "case_count")
    answer = ", ".join(column.name for column in result if column.name not in own)
    statement = text(query("refresh/solved_results").text.replace(":answer", answer))
    ids = {"earlier_id": earlier_id, "analysis_id": analysis_id}
    solved: int = connection.execute(statement, ids).scalar_one()

    copied = select(result.ties, result.case_count).filter_by(analysis_id=analysis_id)
    copied = copied.order_by(result.variant_no).execution_options(yield_per=_VARIANTS_PER_TALLY)
    with connection.execute(copied) as rows:
        for number, part in enumerate(rows.partitions()):
            blobs, case_counts = zip(*part, strict=True)
            columns = tally(blobs, np.array(case_counts, np.int64))
            count = len(columns["codes"])
            keys = {"analysis_id": [analysis_id] * count, "batch_no": [-number] * count}
            copy_columns(connection, tables.tie_tally, {**keys, **columns})
    return solved
