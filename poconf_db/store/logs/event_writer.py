"""Writes batches of events by COPY, numbering their cases and activities."""

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from itertools import compress

import numpy as np
import orjson
from sqlalchemy import select, text, update

from poconf_db.readers import limits
from poconf_db.readers.batch import Activities, EventBatch
from poconf_db.readers.jsonb import NO_ATTRIBUTES
from poconf_db.readers.reading import Reading, quoted
from poconf_db.readers.texts import Texts, hashes, lengths, taken
from poconf_db.store.database.binary_copy import CopyQueue, jsonb_fields, sort_column
from poconf_db.store.database.queries import run
from poconf_db.store.database.wire import POSTGRES_EPOCH, copy_columns
from poconf_db.store.logs import appends
from poconf_db.store.logs.case_numbers import CaseNumbers, with_room
from poconf_db.store.logs.duplicates import Duplicates
from poconf_db.store.logs.loads import Load
from poconf_db.store.logs.steady_columns import SteadyColumns
from poconf_db.store.tables import log_activity, log_case, log_event


def oversized_case(reading: Reading, case_id: str, event_count: int) -> Exception:
    return reading.error(
        f"the case {quoted(case_id)} has {event_count:,} events, more than the limit of "
        f"{limits.EVENTS_PER_CASE:,}. Check that --case names the right column."
    )


@contextmanager
def event_writer(load: Load, reading: Reading) -> Iterator["EventWriter"]:
    with ExitStack() as stack:
        copies = stack.enter_context(CopyQueue(load.connection))
        yield EventWriter(load, reading, copies, Duplicates(stack))


class EventWriter:
    def __init__(
        self, load: Load, reading: Reading, copies: CopyQueue, duplicates: Duplicates
    ) -> None:
        self._load = load
        self._reading = reading
        self._copies = copies
        self._duplicates = duplicates
        self._steady = SteadyColumns(load)
        self._case_numbers = CaseNumbers()
        # By case number: its events in this load, and the hash of the attributes last written,
        # which most rows only repeat.
        self._event_counts = np.zeros(0, np.int32)
        self._written = np.zeros(0, np.int64)
        self._has_case_changes = False
        self._has_nanoseconds = any(reading.recalled("has_nanoseconds"))
        # Whether some events were stored before the first time with nanoseconds showed.
        self._lacks_nanoseconds = False
        stored = select(log_activity).where(log_activity.c.log_id == load.log_id)
        self._activity_nos = {
            (row.name, row.lifecycle): row.activity_no for row in load.connection.execute(stored)
        }
        self._earlier_activity_count = len(self._activity_nos)

    def write(self, batch: EventBatch) -> None:
        load, size = self._load, len(batch.cases)
        case_nos = self._write_cases(batch)[batch.cases]
        if not size:
            return
        activity_nos = self._number_activities(batch.activities)
        columns = {
            "log_id": np.full(size, load.log_id, ">i4"),
            "position": (load.last_position + 1 + np.arange(size)).astype(">i8"),
            "case_no": case_nos.astype(">i4"),
            "activity_no": activity_nos.astype(">i4"),
            "utc_offset": np.zeros(size, ">i4"),
        }
        if batch.times is not None:
            instants = batch.times.instants
            columns["utc_offset"] = batch.times.utc_offsets.astype(">i4")
            columns["occurred_at"] = (instants - POSTGRES_EPOCH).astype(">i8")
            ends = [int(instants.min()), int(instants.max()), *(load.period or ())]
            load.period = min(ends), max(ends)
        columns["attributes"] = jsonb_fields(batch.attributes)
        if (sort_values := self._sort_values(batch)) is not None:
            columns |= sort_column(sort_values)
        # In the order of the index, the server takes a sixth less time.
        self._copies.send(load.event_table, columns, np.argsort(case_nos, kind="stable"))
        load.last_position += size
        load.read_count += size
        load.added_count += size
        # Equal events of an XES log are seldom a fault: it comes from no join.
        if self._reading.detected["format"] != "xes" or self._reading.is_on("drop_duplicates"):
            self._duplicates.add(batch, case_nos, activity_nos)

    def end_events(self) -> None:
        """Settles the events and the attributes that came with them."""
        load, reading = self._load, self._reading
        self._copies.wait()
        self._write_activities()
        self._duplicates.settle(load, drop=reading.is_on("drop_duplicates"))
        if reading.options.replace_cases and load.earlier:
            appends.replace_old_cases(load)
        if load.earlier:
            appends.finish_append(load, skip_known=reading.options.skip_known)
        # An analysis tells the log before a replacement from the log after it by this position.
        load.last_position += load.replaced_case_count > 0 and not load.added_count
        self.apply_case_changes()
        self._steady.mend_cases()
        if self._steady.keys:
            reading.detected["case_columns"] = sorted(self._steady.keys)
        if self._has_nanoseconds:
            reading.detected["has_nanoseconds"] = True
        if self._lacks_nanoseconds:
            unsorted = (log_event.c.log_id == load.log_id) & log_event.c.sort_number.is_(None)
            load.connection.execute(update(log_event).where(unsorted).values(sort_number=0))

    def add_case_attributes(self, case_ids: Texts, attributes: Texts) -> np.ndarray:
        """For cases of this load or of earlier ones. Returns their numbers, and 0 for the rest."""
        ids = case_ids.to_pylist()
        numbers = self._case_numbers.find(ids)
        if (is_unseen := numbers == 0).any() and self._load.earlier_case_count:
            numbers[is_unseen] = self._numbers_from_earlier_loads(list(compress(ids, is_unseen)))
        self._change_cases(numbers, attributes, np.flatnonzero(numbers))
        return numbers

    def apply_case_changes(self) -> None:
        if self._has_case_changes:
            self._copies.wait()
            self._load.prefer_index_scans()
            ids = {"log_id": self._load.log_id, "load_no": self._load.load_no}
            count = self._load.earlier_case_count
            run(self._load.connection, "ingest/apply_case_changes", earlier_case_count=count, **ids)
            self._load.connection.execute(text("DROP TABLE pg_temp.case_change"))
            self._has_case_changes = False

    def _sort_values(self, batch: EventBatch) -> np.ndarray | None:
        """Without a sort column, nanoseconds order the events of one microsecond."""
        if batch.sort_values is not None or not batch.times or self._reading.recalled("order_by"):
            return batch.sort_values
        if not self._has_nanoseconds and batch.times.nanoseconds.any():
            self._has_nanoseconds, self._lacks_nanoseconds = True, self._load.last_position > 0
        return batch.times.nanoseconds if self._has_nanoseconds else None

    def _write_cases(self, batch: EventBatch) -> np.ndarray:
        """Stores the cases that are new, and returns the numbers of all."""
        load, case_ids = self._load, batch.case_ids.to_pylist()
        written_count = load.case_count
        numbers = self._case_numbers.find(case_ids)
        is_unseen = numbers == 0
        unseen = list(compress(case_ids, is_unseen.tolist()))
        if unseen and load.earlier_case_count:
            numbers[is_unseen] = self._numbers_from_earlier_loads(unseen)
            old = numbers[is_unseen & (numbers > 0)]
            self._copies.send("pg_temp.old_case", {"case_no": old.astype(">i4")})
        is_new = numbers == 0
        new = np.flatnonzero(is_new)
        numbers[new] = load.case_count + 1 + np.arange(len(new))
        load.case_count += len(new)
        self._case_numbers.add(unseen, numbers[is_unseen])

        self._event_counts = counts = with_room(self._event_counts, load.case_count)
        counts[numbers] += np.bincount(batch.cases, minlength=len(numbers))
        for index in np.flatnonzero(counts[numbers] > limits.EVENTS_PER_CASE):
            raise oversized_case(self._reading, case_ids[index], counts[numbers[index]])

        attributes = self._steady.case_attributes(batch, numbers, written_count)
        self._copies.send(
            log_case.fullname,
            {
                "log_id": np.full(len(new), load.log_id, ">i4"),
                "case_no": numbers[new].astype(">i4"),
                "case_id": taken(batch.case_ids, new),
                "attributes": jsonb_fields(taken(attributes, new)),
            },
        )
        if (is_filled := lengths(attributes) > len(NO_ATTRIBUTES)).any():
            self._written, marks = with_room(self._written, load.case_count), hashes(attributes)
            changed = np.flatnonzero(is_filled & ~is_new & (self._written[numbers] != marks))
            self._written[numbers] = marks
            self._change_cases(numbers, attributes, changed)
        return numbers

    def _numbers_from_earlier_loads(self, case_ids: list[str]) -> list[int]:
        self._copies.wait()
        found = run(
            self._load.connection,
            "ingest/find_cases",
            log_id=self._load.log_id,
            case_ids=orjson.dumps([each for each in case_ids if "\0" not in each]).decode(),
        )
        numbers = {row.case_id: row.case_no for row in found}
        return [numbers.get(case_id, 0) for case_id in case_ids]

    def _change_cases(self, numbers: np.ndarray, attributes: Texts, rows: np.ndarray) -> None:
        if rows.size and not self._has_case_changes:
            self._copies.wait()
            run(self._load.connection, "ingest/create_case_changes")
            self._has_case_changes = True
        changes = jsonb_fields(taken(attributes, rows))
        self._copies.send(
            "pg_temp.case_change", {"case_no": numbers[rows].astype(">i4"), "attributes": changes}
        )

    def _number_activities(self, activities: Activities) -> np.ndarray:
        known = self._activity_nos
        numbers = [known.setdefault(pair, len(known) + 1) for pair in activities.pairs]
        self._load.used_activities.update(numbers)
        return np.array(numbers)[activities.of_event]

    def _write_activities(self) -> None:
        new = list(self._activity_nos.items())[self._earlier_activity_count :]
        columns: dict[str, list[object]] = {
            "log_id": [self._load.log_id] * len(new),
            "load_no": [self._load.load_no] * len(new),
            "activity_no": [number for _, number in new],
            "name": [name for (name, _), _ in new],
            "lifecycle": [lifecycle for (_, lifecycle), _ in new],
        }
        copy_columns(self._load.connection, log_activity, columns)
