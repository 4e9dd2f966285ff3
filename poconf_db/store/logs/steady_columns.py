"""Finds the columns of a table that never change within a case, while its rows are stored.

Such a column is an attribute of the case too. It must show that: some case has its value twice.
An empty cell beside a filled one is a change, or a rule would read another event's user into it.
A log's first load decides, and appends follow it.
"""

import numpy as np
import pyarrow.compute as pc

from poconf_db.readers.batch import EventBatch, last_values
from poconf_db.readers.jsonb import NO_ATTRIBUTES, json_objects
from poconf_db.readers.texts import (
    Texts,
    concatenated,
    from_numpy,
    hashes,
    lengths,
    taken,
    to_numpy,
)
from poconf_db.store.database.queries import run
from poconf_db.store.logs.case_numbers import with_room
from poconf_db.store.logs.loads import Load


class SteadyColumns:
    """Cases are written with the columns that look steady so far, and mended if that changes."""

    def __init__(self, load: Load) -> None:
        self._load = load
        self.keys = set(load.earlier[0].details.get("case_columns", ()) if load.earlier else ())
        self._changing: set[str] = set()
        # For each of the other columns, by case number: a hash of its value, or 0.
        self._seen: dict[str, np.ndarray] = {}
        # The cases up to this number were written before `keys` last changed.
        self._last_stale = 0
        self._ever_written: set[str] = set()

    def case_attributes(self, batch: EventBatch, numbers: np.ndarray, written_count: int) -> Texts:
        """Those of the batch's cases, which have these numbers, with the steady columns added."""
        before, steady = set(self.keys), {}
        for key in self.keys & batch.columns.keys() if self._load.earlier else batch.columns:
            if key not in self._changing:
                steady[key] = last_values(batch.columns[key], batch.cases, len(numbers))
                if not self._load.earlier:
                    self._judge(key, batch, steady[key], numbers)
        if self.keys != before:
            self._last_stale = written_count
            self._ever_written |= self.keys
        if not (steady := {key: values for key, values in steady.items() if key in self.keys}):
            return batch.case_attributes
        return _merged(batch.case_attributes, json_objects(steady, len(numbers)))

    def mend_cases(self) -> None:
        if self._last_stale:
            self._load.prefer_index_scans()
            run(
                self._load.connection,
                "ingest/mend_steady_columns",
                log_id=self._load.log_id,
                last_case=self._last_stale,
                keys=sorted(self.keys),
                written_keys=sorted(self._ever_written),
            )

    def _judge(self, key: str, batch: EventBatch, last: Texts, numbers: np.ndarray) -> None:
        values, is_filled = batch.columns[key], lengths(batch.columns[key]) > 0
        differs = to_numpy(pc.not_equal(values, taken(last, batch.cases)), bool)
        seen = with_room(self._seen.pop(key, np.zeros(0, np.uint32)), self._load.case_count)
        now, earlier = hashes(last).astype(np.uint32) | 1, seen[numbers]
        if differs.any() or ((earlier != 0) & (earlier != now)).any():
            self._changing.add(key)
            self.keys.discard(key)
            return
        seen[numbers] = now
        self._seen[key] = seen
        has_value = lengths(last) > 0
        if is_filled.sum() > has_value.sum() or earlier[has_value].any():
            self.keys.add(key)


def _merged(first: Texts, second: Texts) -> Texts:
    """JSON objects, pair by pair."""
    has_first, has_second = (lengths(each) > len(NO_ATTRIBUTES) for each in (first, second))
    opened = pc.binary_replace_slice(second, 0, 1, "")
    closing = pc.if_else(from_numpy(has_first & has_second), concatenated(",", opened), opened)
    return concatenated(pc.utf8_slice_codeunits(first, 0, -1), closing)
