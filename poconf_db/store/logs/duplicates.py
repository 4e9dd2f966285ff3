"""Finds the events of one load that are equal in everything, however far apart their rows are."""

from contextlib import ExitStack
from tempfile import SpooledTemporaryFile

import numpy as np

from poconf_db.readers.batch import EventBatch
from poconf_db.readers.texts import hashes
from poconf_db.store.logs.loads import Load, on_table

# Marks wait on disk in so many piles, of which only one is in memory at a time.
_PILES = 32
_UNSPILLED_BYTES = 100_000
_ODD_FACTOR = 0x5851F42D4C957F2D


class Duplicates:
    """An event's mark is its case and a hash. SQL looks only at cases that have a mark twice."""

    def __init__(self, files: ExitStack) -> None:
        self._piles = [
            files.enter_context(SpooledTemporaryFile(_UNSPILLED_BYTES))  # noqa: SIM115
            for _ in range(_PILES)
        ]

    def add(self, batch: EventBatch, case_nos: np.ndarray, activity_nos: np.ndarray) -> None:
        if batch.times is None:
            return
        mixed = hashes(batch.attributes)
        for numbers in (activity_nos, batch.times.instants, batch.times.nanoseconds):
            mixed = (mixed + numbers) * _ODD_FACTOR
        marks = case_nos << 32 | mixed >> 32 & 0xFFFFFFFF
        piles = (case_nos % _PILES).astype(np.uint8)
        ends = np.cumsum(np.bincount(piles, minlength=_PILES))
        parts = np.split(marks[np.argsort(piles, kind="stable")], ends[:-1])
        for pile, part in zip(self._piles, parts, strict=True):
            pile.write(part.tobytes())

    def settle(self, load: Load, *, drop: bool) -> None:
        """Counts all but the first of equal events, and with `drop` deletes them."""
        case_nos: list[int] = []
        for pile in self._piles:
            pile.seek(0)
            marks = np.sort(np.frombuffer(pile.read(), np.int64))
            case_nos += np.unique(marks[1:][marks[1:] == marks[:-1]] >> 32).tolist()
        if case_nos:
            load.prefer_index_scans()
            ids = {"log_id": load.log_id, "earlier_position": load.earlier_position}
            statement = on_table("ingest/duplicates", load.event_table)
            found = load.connection.execute(statement, {"case_nos": case_nos, "drop": drop, **ids})
            load.duplicate_count = found.scalar_one()
            load.added_count -= load.duplicate_count if drop else 0
