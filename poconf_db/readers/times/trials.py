"""Reads times that must not refuse a source: a column on trial, or the starts of events."""

from collections.abc import Sequence
from contextlib import suppress
from datetime import tzinfo

import numpy as np

from poconf_db.errors import InputError
from poconf_db.readers.reading import Reading, ReadOptions
from poconf_db.readers.times.column import TimeColumn, Times


def try_times(
    texts: Sequence[str], time_format: str | None, day_first: bool, zone: tzinfo
) -> Times:
    """Reads by `time_format`, and what does not fit it in the usual ways."""
    reading = Reading("", ReadOptions(day_first=day_first, timezone=zone))
    times = Times.unread(len(texts))
    is_filled = np.fromiter(map(bool, texts), bool, len(texts))
    for form in dict.fromkeys((time_format, None)):
        rows = np.flatnonzero(is_filled & ~times.is_valid)
        if not rows.size:
            break
        rest = [texts[row] for row in rows.tolist()]
        column = TimeColumn(reading, "", form)
        with suppress(InputError):
            column.settle([rest])
        for whole, part in zip(times, column.read(rest), strict=True):
            whole[rows] = part
    return times
