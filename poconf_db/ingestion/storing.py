"""Stores one source as one load of a log: all of it, or nothing."""

import json
import logging
from collections.abc import Iterator
from contextlib import closing
from itertools import chain, islice
from typing import Any

import numpy as np
from sqlalchemy import Engine

from poconf_db.ingestion import notices
from poconf_db.ingestion.sources import Source
from poconf_db.readers import limits
from poconf_db.readers.reading import Reading, ReadOptions, quoted, storable
from poconf_db.readers.tables.case_table import read_cases
from poconf_db.store.logs import appends
from poconf_db.store.logs.event_writer import EventWriter, event_writer, oversized_case
from poconf_db.store.logs.loads import Load, begin_load, drop_unused_logs, update_statistics

logger = logging.getLogger("poconf_db")


def store_log(
    engine: Engine,
    name: str,
    source: Source | None,
    case_table: Source | None,
    options: ReadOptions,
    *,
    append: bool,
    replace: bool,
) -> tuple[Load, Reading]:
    with engine.begin() as connection:
        load = begin_load(connection, name, append=append, replace=replace)
        source = source and _without_stored_files(load, source, options)
        named = source or case_table
        reading = Reading(named.name if named else "", options, [e.details for e in load.earlier])
        if named is None:
            return load, reading
        reading.had_lifecycles = load.has_lifecycles() if load.earlier_event_count else None
        _write(source, case_table, load, reading)
        _check(load, reading)
        hashes = [file.sha256 for file in source.files] if source else []
        details = _details(load, reading, hashes)
        if source:
            reading.notices += [
                *(notices.changed_readings(load, reading) if load.read_count else ()),
                *notices.unread_starts(load, reading, details),
                *notices.look_alike_activities(load),
                *notices.doubtful_case_ids(load),
                *notices.idle_flags(load, reading),
                *notices.left_out(load, reading),
                *notices.overlaps(load, reading),
            ]
        sha256 = hashes[0] if len(hashes) == 1 else None
        load.finish(storable(named.name), sha256, details, reading.log_attributes)
        if replace:
            drop_unused_logs(connection)
    update_statistics(engine)
    for notice in dict.fromkeys(reading.notices):
        logger.warning(notice)
    return load, reading


def _write(source: Source | None, case_table: Source | None, load: Load, reading: Reading) -> None:
    options = reading.options
    # A query runs before the planner's settings are changed for our own statements.
    with closing((source or Source("")).batches(load.connection, reading)) as batches:
        first = list(islice(batches, 1))
        if load.earlier:
            # Starts are read back, and the log has no index by which to find the new events.
            appends.begin_append(load, hold_back=options.skip_known or options.start is not None)
        with event_writer(load, reading) as writer:
            for batch in chain(first, batches):
                writer.write(batch)
            writer.end_events()
            if case_table:
                reading.notices += _add_case_table(case_table, writer, load, reading)


def _add_case_table(
    source: Source, writer: EventWriter, load: Load, reading: Reading
) -> Iterator[str]:
    """Yields its notices."""
    case = reading.options.case or next(iter(reading.recalled("case")), None)
    if not (case := reading.detected.get("case", case)) or not load.case_count:
        raise reading.error("there are no events for the table of cases. Give their file too.")
    own = Reading(source.name, ReadOptions(encoding=reading.options.encoding))
    counts, example = np.zeros(load.case_count + 1, np.int64), None
    with source.table(load.connection, own) as table:
        for case_ids, attributes in read_cases(table, case, own):
            numbers = writer.add_case_attributes(case_ids, attributes)
            np.add.at(counts, numbers, 1)
            if example is None and not numbers.all():
                example = case_ids[numbers.argmin()].as_py()
    writer.apply_case_changes()
    dates = {*reading.detected.get("date_attributes", ()), *own.detected["date_attributes"]}
    reading.detected.update(case_table=storable(source.name), date_attributes=sorted(dates))
    yield from own.notices
    if not counts[1:].any():
        such = "" if example is None else f", such as {quoted(example)}"
        raise own.error(f"no row has a case of the log{such}. Write the ids alike in both tables.")
    if counts[0]:
        yield (
            f"{counts[0]:,} of the {counts.sum():,} rows of {source.name} have no case in the log, "
            f"such as {quoted(example)}, and were left out."
        )
    if lacking := int((counts[load.earlier_case_count + 1 :] == 0).sum()):
        yield f"{lacking:,} new cases have no row in {source.name}."
    if repeated := int((counts[1:] > 1).sum()):
        yield f"{repeated:,} cases have several rows in {source.name}. The last value holds."


def _details(load: Load, reading: Reading, hashes: list[str]) -> dict[str, Any]:
    """What is kept of how the source was read, for appends and analyses."""
    options = reading.options
    # Later loads and a start column may need these, even if this load's times did not.
    given = {
        "timezone": str(reading.zone) if options.timezone or reading.recalled("timezone") else None,
        "day_first": options.day_first,
        "no_time": list(map(storable, reading.no_time)) or None,
        "drop_duplicates": reading.is_on("drop_duplicates") or None,
        "file_hashes": hashes if len(hashes) > 1 else None,
        "gone_activities": sorted(load.gone_activities - load.used_activities) or None,
    }
    return {
        **{key: value for key, value in given.items() if value is not None},
        **reading.detected,
        "skipped_count": reading.skipped_count,
        "log_attribute_keys": list(json.loads(reading.log_attributes)),
        "positions": [load.earlier_position + 1, load.last_position],
    }


def _without_stored_files(load: Load, source: Source, options: ReadOptions) -> Source | None:
    """A file adds its events once. It may replace its cases again and again."""
    stored = {
        sha256
        for each in (() if options.replace_cases else load.earlier)
        if options.sheet in (None, each.details.get("sheet", options.sheet))
        for sha256 in each.details.get("file_hashes", [each.sha256])
    }
    new = []
    for file in source.files:
        if file.sha256 in stored:
            logger.warning(
                f"{file.name} is in the log {load.name!r} already, so nothing was added."
            )
        else:
            stored.add(file.sha256)
            new.append(file)
    return source._replace(files=new) if new or not source.files else None


def _check(load: Load, reading: Reading) -> None:
    if reading.skipped_count and not load.read_count:
        raise reading.error(f"every event is invalid. The first: {reading.first_skipped}.")
    if load.case_count == 0:
        raise reading.error("there are no events. Check the export, or the query.")
    most = limits.EVENTS_PER_CASE
    may_exceed = load.earlier and load.event_count > most
    if may_exceed and (case := appends.oversized_old_case(load, most)):
        raise oversized_case(reading, case.case_id, case.event_count)
    if not load.read_count:
        for key in ("timestamp", "sort_kind"):
            reading.detected.pop(key, None)
        reading.detected["is_empty"] = True
    else:
        _check_fits_earlier_loads(reading)


def _check_fits_earlier_loads(reading: Reading) -> None:
    detected = reading.detected
    for earlier in reading.earlier:
        if earlier.get("is_empty"):
            continue
        if ("timestamp" in earlier) != ("timestamp" in detected):
            raise reading.error(
                "events with and without timestamps cannot share a log. Give this one a name of "
                "its own with --log."
            )
        before, now = earlier.get("sort_kind"), detected.get("sort_kind")
        if before and now and before != now:
            raise reading.error(
                f"--order-by {quoted(detected['order_by'])} holds {now} values, but the log is "
                f"sorted by {before} values. Name a column of the same kind."
            )
