"""Groups written times by their shape, so that each group is read at once."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

import numpy as np

from poconf_db.readers.times.layouts import TO_SHAPE

_LONGEST_TIME = 100


def by_shape(texts: Sequence[str]) -> Iterator[tuple[str, np.ndarray, Sequence[str]]]:
    """Each shape, with the rows and the texts that have it."""
    shapes = "\n".join(texts).translate(TO_SHAPE).split("\n")
    if len(shapes) != len(texts):
        shapes = [text.translate(TO_SHAPE) for text in texts]
    if len(set(shapes)) == 1 and len(shapes[0]) <= _LONGEST_TIME:
        yield shapes[0], np.arange(len(texts)), texts
        return
    rows_of = defaultdict(list)
    for row, shape in enumerate(shapes):
        rows_of[shape].append(row)
    for shape, rows in rows_of.items():
        if len(shape) <= _LONGEST_TIME:
            yield shape, np.array(rows), [texts[row] for row in rows]
