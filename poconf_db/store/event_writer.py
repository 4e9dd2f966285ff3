"""Writes batches of events by COPY, numbering their cases and activities."""

from collections.abc import Iterable
from concurrent.futures import Future, ThreadPoolExecutor
from itertools import count
from typing import Any

import numpy as np
import orjson
from sqlalchemy import select

from poconf_db.readers.attributes import NO_ATTRIBUTES
from poconf_db.readers.reading import EventBatch
from poconf_db.store.binary_copy import (
    copy_rows,
    jsonb_fields,
    sort_column,
    text_fields,
    timestamps,
)
from poconf_db.store.loads import Load
from poconf_db.store.queries import run
from poconf_db.store.tables import log_activity

# Past this many cases, numbers are looked up in the database, so that memory stays flat.
CACHED_CASES = 1_000_000


def write_events(load: Load, batches: Iterable[EventBatch]) -> None:
    writer = _EventWriter(load)
    # While the server takes one batch, the next is read.
    with ThreadPoolExecutor(1) as thread:
        writing: Future[None] | None = None
        for batch in batches:
            if writing:
                writing.result()
            writing = thread.submit(writer.write, batch)
        if writing:
            writing.result()
    if writer.has_case_changes:
        load.apply_case_changes()


class _EventWriter:
    def __init__(self, load: Load) -> None:
        self.has_case_changes = False
        self._load = load
        self._case_nos: dict[str, int] = {}
        self._knows_every_case = load.case_count == 0
        # By case number, the hash of the attributes last written, which most rows only repeat.
        self._written = np.zeros(0, np.int64)
        stored = select(log_activity).where(log_activity.c.log_id == load.log_id)
        self._activity_nos = {
            (row.name, row.lifecycle): row.activity_no for row in load.connection.execute(stored)
        }

    def write(self, batch: EventBatch) -> None:
        load, size = self._load, len(batch.case_ids)
        self._write_cases(batch.cases)
        columns: dict[str, Any] = {
            "log_id": np.full(size, load.log_id, ">i4"),
            "position": (load.event_count + 1 + np.arange(size)).astype(">i8"),
            "case_no": self._numbers_of(batch.case_ids).astype(">i4"),
            "activity_no": self._write_activities(batch).astype(">i4"),
            "utc_offset": batch.utc_offsets.astype(">i4"),
            "attributes": jsonb_fields(batch.attributes),
        }
        if batch.instants is not None:
            columns["occurred_at"] = timestamps(batch.instants)
        if batch.sort_values is not None:
            columns |= sort_column(batch.sort_values)
        copy_rows(load.connection, "poconf_store.log_event", columns)
        load.event_count += size

    def _numbers_of(self, case_ids: Iterable[str]) -> np.ndarray:
        return np.fromiter(map(self._case_nos.__getitem__, case_ids), np.int64)

    def _write_cases(self, cases: dict[str, bytes]) -> None:
        load, first_new = self._load, self._load.case_count + 1
        new = self._new_cases(cases)
        self._case_nos.update(zip(new, count(first_new)))
        load.case_count += len(new)
        copy_rows(
            load.connection,
            "poconf_store.log_case",
            {
                "log_id": np.full(len(new), load.log_id, ">i4"),
                "case_no": (first_new + np.arange(len(new))).astype(">i4"),
                "case_id": text_fields(new),
                "attributes": jsonb_fields([cases[case_id] for case_id in new]),
            },
        )
        described = {key: value for key, value in cases.items() if value != NO_ATTRIBUTES}
        if described:
            self._write_case_changes(described, first_new)

    def _new_cases(self, cases: dict[str, bytes]) -> list[str]:
        if len(self._case_nos) > CACHED_CASES:
            self._case_nos.clear()
            self._knows_every_case = False
        unknown = [case_id for case_id in cases if case_id not in self._case_nos]
        if self._knows_every_case or not unknown:
            return unknown
        found = run(
            self._load.connection,
            "ingest/find_cases",
            log_id=self._load.log_id,
            case_ids=orjson.dumps(unknown).decode(),
        )
        self._case_nos.update((row.case_id, row.case_no) for row in found)
        return [case_id for case_id in unknown if case_id not in self._case_nos]

    def _write_case_changes(self, cases: dict[str, bytes], first_new: int) -> None:
        if len(self._written) <= self._load.case_count:
            self._written = np.pad(self._written, (0, self._load.case_count + 1))
        numbers, attributes = self._numbers_of(cases), list(cases.values())
        hashes = np.fromiter(map(hash, attributes), np.int64)
        changed = np.flatnonzero((numbers < first_new) & (self._written[numbers] != hashes))
        self._written[numbers] = hashes
        if changed.size and not self.has_case_changes:
            run(self._load.connection, "ingest/create_case_changes")
            self.has_case_changes = True
        copy_rows(
            self._load.connection,
            "pg_temp.case_change",
            {
                "case_no": numbers[changed].astype(">i4"),
                "attributes": jsonb_fields([attributes[index] for index in changed]),
            },
        )

    def _write_activities(self, batch: EventBatch) -> np.ndarray:
        load, numbers = self._load, self._activity_nos
        pairs = list(zip(batch.activities, batch.lifecycles, strict=True))
        new = [pair for pair in dict.fromkeys(pairs) if pair not in numbers]
        first_new = len(numbers) + 1
        numbers.update(zip(new, count(first_new)))
        copy_rows(
            load.connection,
            "poconf_store.log_activity",
            {
                "log_id": np.full(len(new), load.log_id, ">i4"),
                "activity_no": (first_new + np.arange(len(new))).astype(">i4"),
                "load_no": np.full(len(new), load.load_no, ">i4"),
                "name": text_fields([name for name, _ in new]),
                "lifecycle": text_fields([lifecycle for _, lifecycle in new]),
            },
        )
        return np.fromiter(map(numbers.__getitem__, pairs), np.int64)
