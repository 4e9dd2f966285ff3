"""Reads an analysis's variants and recorded orders as flat arrays."""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from sqlalchemy import Connection

from poconf_db.store.database.connection import driver_of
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


class Recordings(NamedTuple):
    codes: NDArray[np.int32]
    starts: NDArray[np.int64]
    case_counts: NDArray[np.int64]
    variant_nos: NDArray[np.int64]
    recording_nos: NDArray[np.int64]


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


def read_recordings(
    connection: Connection, analysis_id: int, first: int = 1, last: int = _LAST
) -> Recordings:
    return Recordings(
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
