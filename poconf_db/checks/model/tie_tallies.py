"""What a case adds to the table `tie_tally`, as the bytes kept in `variant_result.ties`.

The bytes hold a number of rows, those rows, and then the rows' orders end to end. Stored results
have this layout, so it must stay readable. Nothing here loads numba.
"""

from collections.abc import Sequence
from itertools import pairwise
from typing import Any

import numpy as np
from numpy.typing import NDArray

# One order of one block. The first row of a block opens it, and holds its variance of fitness.
ROW = np.dtype([("size", "<i4"), ("opens", "u1"), ("probability", "<f8"), ("variance", "<f8")])
_CODE = np.dtype("<i4")
_COUNT_BYTES = 4


def pack(rows: NDArray[Any], orders: NDArray[np.int32], row_counts: Sequence[int]) -> list[bytes]:
    """The bytes of each variant. Their `rows` of type ROW and their `orders` stand end to end."""
    row_starts = np.cumsum([0, *row_counts])
    code_starts = np.append(0, np.cumsum(rows["size"]))[row_starts]
    row_bytes, code_bytes = rows.tobytes(), orders.astype(_CODE).tobytes()
    return [
        count.to_bytes(_COUNT_BYTES, "little") + row_bytes[a:b] + code_bytes[c:d] if count else b""
        for count, (a, b), (c, d) in zip(
            row_counts,
            pairwise((row_starts * ROW.itemsize).tolist()),
            pairwise((code_starts * _CODE.itemsize).tolist()),
            strict=True,
        )
    ]


def tally(
    blobs: Sequence[bytes], case_counts: Sequence[int] | NDArray[np.int64]
) -> dict[str, list[Any]]:
    """The columns of `tie_tally`: each distinct order of a block, summed over the cases."""
    cuts = list(map(_end_of_rows, blobs))
    parts = [blob[_COUNT_BYTES:cut] for blob, cut in zip(blobs, cuts, strict=True)]
    rows = np.frombuffer(b"".join(parts), ROW)
    codes = np.frombuffer(
        b"".join(blob[cut:] for blob, cut in zip(blobs, cuts, strict=True)), _CODE
    )
    row_counts = np.array([len(part) // ROW.itemsize for part in parts], np.int64)
    cases = np.repeat(np.asarray(case_counts, np.int64), row_counts)
    sizes = rows["size"].astype(np.int64)
    starts = np.cumsum(sizes) - sizes
    terms = {
        "occurrences": cases * rows["opens"],
        "probability_sum": cases * rows["probability"],
        "fitness_variance": cases * rows["variance"],
    }
    columns: dict[str, list[Any]] = {name: [] for name in ("codes", "ordering", *terms)}
    for size in np.flatnonzero(np.bincount(sizes)).tolist():
        chosen = np.flatnonzero(sizes == size)
        orders = codes[starts[chosen, np.newaxis] + np.arange(size)]
        first, group = _distinct_rows(orders)
        columns["ordering"].extend(orders[first])
        columns["codes"].extend(np.sort(orders[first]))
        for name, values in terms.items():
            columns[name].extend(np.bincount(group, values[chosen]).tolist())
    columns["occurrences"] = list(map(int, columns["occurrences"]))
    return columns


def _end_of_rows(blob: bytes) -> int:
    return _COUNT_BYTES + ROW.itemsize * int.from_bytes(blob[:_COUNT_BYTES], "little")


def _distinct_rows(matrix: NDArray[np.int32]) -> tuple[NDArray[np.int64], NDArray[np.int64]]:
    """The first index of each distinct row, and which of them each row is."""
    base, width = int(matrix.max()) + 1, matrix.shape[1]
    # Where a row fits one number, sorting is several times as fast.
    if width * base.bit_length() < 63:
        keys = matrix @ base ** np.arange(width)
    else:
        keys = np.ascontiguousarray(matrix).view(f"V{matrix.itemsize * width}").ravel()
    _, first, group = np.unique(keys, return_index=True, return_inverse=True)
    return first, group
