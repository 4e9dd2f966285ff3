"""Reads an analysis's variants and recorded orders as flat arrays."""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from sqlalchemy import Connection

from poconf_db.store.database.wire import unpack_integers

_LAST = 2**31 - 1


class Variants(NamedTuple):
    """Variant i has the events `events[starts[i] : starts[i + 1]]`, coded as in the table."""

    events: NDArray[np.int32]
    starts: NDArray[np.int64]
    case_counts: NDArray[np.int64]


class Recordings(NamedTuple):
    codes: NDArray[np.int32]
    starts: NDArray[np.int64]
    case_counts: NDArray[np.int64]
    variant_nos: NDArray[np.int64]


def read_variants(
    connection: Connection, analysis_id: int, first: int = 1, last: int = _LAST
) -> Variants:
    return Variants(
        *_read(
            connection,
            "SELECT array_send(events), case_count FROM poconf_store.variant"
            " WHERE analysis_id = %s AND variant_no BETWEEN %s AND %s ORDER BY variant_no",
            (analysis_id, first, last),
        )
    )


def read_recordings(
    connection: Connection, analysis_id: int, first: int = 1, last: int = _LAST
) -> Recordings:
    return Recordings(
        *_read(
            connection,
            "SELECT array_send(codes), case_count, variant_no FROM poconf_store.recording"
            " WHERE analysis_id = %s AND recording_no BETWEEN %s AND %s ORDER BY recording_no",
            (analysis_id, first, last),
        )
    )


def _read(connection: Connection, query: str, keys: tuple[int, ...]) -> list[NDArray[Any]]:
    """The first column unpacked, and the others as arrays."""
    result = connection.exec_driver_sql(query, keys)
    arrays, *numbers = list(zip(*result.all(), strict=True)) or [()] * len(result.keys())
    return [*unpack_integers(arrays), *(np.array(column, np.int64) for column in numbers)]
