"""Stores one source as one load of a log: all of it, or nothing."""

import json
import logging
from collections.abc import Iterator
from typing import Any

from sqlalchemy import Engine

from poconf_db.ingestion import notices
from poconf_db.ingestion.sources import Source
from poconf_db.readers import limits
from poconf_db.readers.reading import Reading, ReadOptions, quoted, storable
from poconf_db.store.logs import appends
from poconf_db.store.logs.loads import Load, begin_load, update_statistics
from poconf_db.store.logs.unused import drop_unused_logs

logger = logging.getLogger("poconf_db")


def store_log(
    engine: Engine, name: str, source: Source, options: ReadOptions, *, append: bool, replace: bool
) -> tuple[Load, Reading]:
    with engine.begin() as connection:
        load = begin_load(connection, name, append=append, replace=replace)
        reading = Reading(source.name, options, [each.details for each in load.earlier])
        reading.had_lifecycles = load.has_lifecycles() if load.earlier_event_count else None
        if _is_stored(load, source, options):
            logger.warning(f"{source.name} is in the log {name!r} already, so nothing was added.")
            return load, reading
        read_count = _write(source, load, reading)
        _check(load, reading, read_count)
        details = _details(load, reading)
        reading.notices += [
            *(notices.changed_readings(load, reading) if read_count else ()),
            *notices.unread_starts(load, reading, details, read_count),
            *notices.look_alike_activities(load),
            *notices.doubtful_case_ids(load),
            *notices.idle_flags(load, reading, read_count),
            *_left_out(load, reading, read_count),
        ]
        load.finish(storable(source.name), source.sha256, details, reading.log_attributes)
        if replace:
            drop_unused_logs(connection)
    update_statistics(engine)
    for notice in dict.fromkeys(reading.notices):
        logger.warning(notice)
    return load, reading


def _write(source: Source, load: Load, reading: Reading) -> int:
    """Returns how many valid events the source has."""
    options = reading.options
    if load.earlier:
        # Starts are read back, and the log has no index by which to find the new events.
        appends.begin_append(load, hold_back=options.skip_known or options.start is not None)
    source.write(load, reading)
    read_count = load.event_count - load.earlier_event_count
    if load.earlier:
        appends.finish_append(load, skip_known=options.skip_known)
    return read_count


def _details(load: Load, reading: Reading) -> dict[str, Any]:
    """What is kept of how the source was read, for appends and analyses."""
    options = reading.options
    # Later loads and a start column may need these, even if this load's times did not.
    given = {
        "timezone": str(reading.zone) if options.timezone or reading.recalled("timezone") else None,
        "day_first": options.day_first,
    }
    return {
        **{key: value for key, value in given.items() if value is not None},
        **reading.detected,
        "skipped_count": reading.skipped_count,
        "log_attribute_keys": list(json.loads(reading.log_attributes)),
        "positions": [load.earlier_event_count + 1, load.event_count],
    }


def _left_out(load: Load, reading: Reading, read_count: int) -> Iterator[str]:
    if reading.skipped_count:
        yield (
            f"Skipped {reading.skipped_count:,} invalid events. The first: {reading.first_skipped}."
        )
    known = f"{load.known_count:,} of the {read_count:,} events"
    if reading.options.skip_known and load.known_count:
        yield f"Skipped {known}, which the log holds already."
    elif reading.options.skip_known:
        yield f"--skip-known skipped nothing: the log held none of the {read_count:,} events."
    elif load.known_count:
        yield (
            f"The log already held {known}, by case, activity, lifecycle and time, and has them "
            "twice now. If the exports overlap, ingest the log anew with --replace, and append "
            "with --skip-known."
        )


def _is_stored(load: Load, source: Source, options: ReadOptions) -> bool:
    return source.sha256 is not None and any(
        each.sha256 == source.sha256
        and options.sheet in (None, each.details.get("sheet", options.sheet))
        for each in load.earlier
    )


def _check(load: Load, reading: Reading, read_count: int) -> None:
    if reading.skipped_count and not read_count:
        raise reading.error(f"every event is invalid. The first: {reading.first_skipped}.")
    if load.case_count == 0:
        raise reading.error("there are no events. Check the export, or the query.")
    most = limits.EVENTS_PER_CASE
    if load.event_count > most and (
        case := load.oversized_new_case(most)
        or (appends.oversized_old_case(load, most) if load.earlier else None)
    ):
        raise reading.error(
            f"the case {quoted(case.case_id)} has {case.event_count:,} events, more than the "
            f"limit of {most:,}. Check that --case names the right column."
        )
    if not read_count:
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
