"""Writes batches of events by COPY, numbering their cases and activities."""

from collections.abc import Iterable
from functools import partial
from itertools import compress, count
from typing import Any

import numpy as np
import orjson
from sqlalchemy import select

from poconf_db.readers.attributes import NO_ATTRIBUTES
from poconf_db.readers.reading import EventBatch
from poconf_db.store.database.binary_copy import (
    CopyQueue,
    jsonb_fields,
    sort_column,
    text_fields,
    timestamps,
)
from poconf_db.store.database.queries import run
from poconf_db.store.logs.case_numbers import CaseNumbers
from poconf_db.store.logs.loads import Load
from poconf_db.store.tables import log_activity


def write_events(load: Load, batches: Iterable[EventBatch]) -> None:
    with CopyQueue(load.connection) as copies:
        writer = _EventWriter(load, copies)
        for batch in batches:
            writer.write(batch)
    if writer.has_case_changes:
        load.apply_case_changes()


class _EventWriter:
    def __init__(self, load: Load, copies: CopyQueue) -> None:
        self.has_case_changes = False
        self._copies = copies
        self._load = load
        self._case_numbers = CaseNumbers()
        # By case number, the hash of the attributes last written, which most rows only repeat.
        self._written = np.zeros(0, np.int64)
        stored = select(log_activity).where(log_activity.c.log_id == load.log_id)
        self._activity_nos = {
            (row.name, row.lifecycle): row.activity_no for row in load.connection.execute(stored)
        }

    def write(self, batch: EventBatch) -> None:
        load, size = self._load, len(batch.case_ids)
        case_nos = dict(zip(batch.cases, self._write_cases(batch.cases).tolist(), strict=True))
        columns: dict[str, Any] = {
            "log_id": np.full(size, load.log_id, ">i4"),
            "position": (load.event_count + 1 + np.arange(size)).astype(">i8"),
            "case_no": np.fromiter(map(case_nos.__getitem__, batch.case_ids), ">i4"),
            "activity_no": self._write_activities(batch).astype(">i4"),
            "utc_offset": batch.utc_offsets.astype(">i4"),
            "attributes": jsonb_fields(batch.attributes),
        }
        if batch.instants is not None:
            columns["occurred_at"] = timestamps(batch.instants)
        if batch.sort_values is not None:
            columns |= sort_column(batch.sort_values)
        self._copies.send(load.event_table, columns)
        load.event_count += size

    def _write_cases(self, cases: dict[str, bytes]) -> np.ndarray:
        """Stores the cases that are new, and returns the numbers of all."""
        load, case_ids, attributes = self._load, list(cases), list(cases.values())
        numbers = self._case_numbers.find(case_ids)
        is_unseen = numbers == 0
        unseen = list(compress(case_ids, is_unseen.tolist()))
        if unseen and load.earlier_case_count:
            numbers[is_unseen] = self._numbers_from_earlier_loads(unseen)
            old = numbers[is_unseen & (numbers > 0)]
            self._copies.send("pg_temp.old_case", {"case_no": old.astype(">i4")})
        is_new = numbers == 0
        new = np.flatnonzero(is_new).tolist()
        numbers[is_new] = load.case_count + 1 + np.arange(len(new))
        load.case_count += len(new)
        self._case_numbers.add(unseen, numbers[is_unseen])
        self._copies.send(
            "poconf_store.log_case",
            {
                "log_id": np.full(len(new), load.log_id, ">i4"),
                "case_no": numbers[is_new].astype(">i4"),
                "case_id": text_fields([case_ids[index] for index in new]),
                "attributes": jsonb_fields([attributes[index] for index in new]),
            },
        )
        if attributes.count(NO_ATTRIBUTES) < len(attributes):
            self._write_case_changes(numbers, attributes, is_new)
        return numbers

    def _numbers_from_earlier_loads(self, case_ids: list[str]) -> list[int]:
        self._copies.wait()
        found = run(
            self._load.connection,
            "ingest/find_cases",
            log_id=self._load.log_id,
            case_ids=orjson.dumps(case_ids).decode(),
        )
        numbers = {row.case_id: row.case_no for row in found}
        return [numbers.get(case_id, 0) for case_id in case_ids]

    def _write_case_changes(
        self, numbers: np.ndarray, attributes: list[bytes], is_new: np.ndarray
    ) -> None:
        if len(self._written) <= self._load.case_count:
            self._written = np.pad(self._written, (0, self._load.case_count + 1))
        hashes = np.fromiter(map(hash, attributes), np.int64)
        differs = (self._written[numbers] != hashes) & (hashes != hash(NO_ATTRIBUTES))
        changed = np.flatnonzero(differs & ~is_new)
        self._written[numbers] = hashes
        if changed.size and not self.has_case_changes:
            self._copies.wait()
            run(self._load.connection, "ingest/create_case_changes")
            self.has_case_changes = True
        self._copies.send(
            "pg_temp.case_change",
            {
                "case_no": numbers[changed].astype(">i4"),
                "attributes": jsonb_fields([attributes[index] for index in changed]),
            },
        )

    def _write_activities(self, batch: EventBatch) -> np.ndarray:
        load, numbers = self._load, self._activity_nos
        pairs = partial(zip, batch.activities, batch.lifecycles)
        new = [pair for pair in dict.fromkeys(pairs()) if pair not in numbers]
        first_new = len(numbers) + 1
        numbers.update(zip(new, count(first_new)))
        self._copies.send(
            "poconf_store.log_activity",
            {
                "log_id": np.full(len(new), load.log_id, ">i4"),
                "activity_no": (first_new + np.arange(len(new))).astype(">i4"),
                "load_no": np.full(len(new), load.load_no, ">i4"),
                "name": text_fields([name for name, _ in new]),
                "lifecycle": text_fields([lifecycle for _, lifecycle in new]),
            },
        )
        return np.fromiter(map(numbers.__getitem__, pairs()), np.int64)
