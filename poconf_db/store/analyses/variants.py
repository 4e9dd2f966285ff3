"""Stores an analysis's variants and recorded orders, and reads them as flat arrays."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from sqlalchemy import Connection, text

from poconf_db.store.database.connection import driver_of
from poconf_db.store.database.queries import run
from poconf_db.store.database.wire import unpack_integers

_LAST = 2**31 - 1


class Variants(NamedTuple):
    """Variants end to end, coded as in the table. `variant` gives one of them."""

    events: NDArray[np.int32]
    starts: NDArray[np.int64]
    precedence: NDArray[np.int32]
    precedence_starts: NDArray[np.int64]
    case_counts: NDArray[np.int64]
    variant_nos: NDArray[np.int64]

    def variant(self, index: int) -> tuple[NDArray[np.int32], NDArray[np.int32]]:
        """Its events, and its precedence with a row for each pair."""
        pairs = self.precedence[self.precedence_starts[index] : self.precedence_starts[index + 1]]
        return self.events[self.starts[index] : self.starts[index + 1]], pairs.reshape(-1, 2)


class RecordedOrders(NamedTuple):
    codes: NDArray[np.int32]
    starts: NDArray[np.int64]
    case_counts: NDArray[np.int64]
    variant_nos: NDArray[np.int64]
    recording_nos: NDArray[np.int64]


def store_variants(
    connection: Connection, analysis_id: int, *, as_evidence_alone: bool = False
) -> int:
    """Stores the shapes that were just found. Returns how many cases are uncertain."""
    # From here on, a merge join would sort all cases by their shape, or all pairs by variant.
    connection.execute(text("SET LOCAL enable_mergejoin = off"))
    sign = -1 if as_evidence_alone else 1
    return run(connection, "plan/variants", analysis_id=analysis_id, sign=sign).scalar_one()


def store_recorded_orders(connection: Connection, analysis_id: int) -> None:
    """The distinct file orders of each variant."""
    run(connection, "plan/numbers")
    run(connection, "plan/recordings", analysis_id=analysis_id)


def store_cases(connection: Connection, analysis_id: int, *, in_blocks: bool) -> None:
    """After `store_recorded_orders`."""
    run(connection, "plan/block_cases" if in_blocks else "plan/cases", analysis_id=analysis_id)


def read_recorded_starts(connection: Connection, first: int, last: int) -> list[int]:
    """After `store_recorded_orders`: each variant's first recording_no, and one past the last."""
    query = """
        SELECT array_agg(recording_no ORDER BY recording_no) FILTER (WHERE opens_variant)
            || max(recording_no) + 1
        FROM numbered WHERE variant_no BETWEEN :first AND :last
    """
    return list(connection.execute(text(query), {"first": first, "last": last}).scalar_one())


def read_partial_orders(connection: Connection) -> Sequence[Any]:
    """The events, the precedence and the cases of the variants that have precedence."""
    query = """
        SELECT events, precedence, sum(case_count) FROM shapes WHERE precedence <> '{}'
        GROUP BY 1, 2 ORDER BY 1, 2
    """
    return connection.execute(text(query)).all()


def profile_event_sets(connection: Connection) -> dict[str, Any]:
    return dict(run(connection, "plan/profile").mappings().one())


def read_variants(
    connection: Connection, analysis_id: int, first: int = 1, last: int = _LAST
) -> Variants:
    return Variants(
        *_read(
            connection,
            "SELECT array_send(events), array_send(precedence), case_count, variant_no"
            " FROM poconf_store.variant"
            " WHERE analysis_id = %s AND variant_no BETWEEN %s AND %s ORDER BY variant_no",
            (analysis_id, first, last),
            arrays=2,
        )
    )


def read_recorded_orders(
    connection: Connection, analysis_id: int, first: int = 1, last: int = _LAST
) -> RecordedOrders:
    return RecordedOrders(
        *_read(
            connection,
            "SELECT array_send(codes), case_count, variant_no, recording_no"
            " FROM poconf_store.recording"
            " WHERE analysis_id = %s AND recording_no BETWEEN %s AND %s ORDER BY recording_no",
            (analysis_id, first, last),
        )
    )


def _read(
    connection: Connection, query: str, keys: tuple[int, ...], arrays: int = 1
) -> list[NDArray[Any]]:
    """The first columns, which hold arrays, unpacked, and the others as arrays."""
    with driver_of(connection).cursor(binary=True) as cursor:
        rows = cursor.execute(query, keys).fetchall()
        columns = list(zip(*rows, strict=True)) or [()] * len(cursor.description or ())
    unpacked = [part for column in columns[:arrays] for part in unpack_integers(column)]
    return [*unpacked, *(np.array(column, np.int64) for column in columns[arrays:])]
