"""Stores one source as one load of a log: all of it, or nothing."""

import json
import logging
import re
from unicodedata import normalize

from sqlalchemy import Engine

from poconf_db.ingestion.sources import Source
from poconf_db.readers import limits
from poconf_db.readers.reading import Reading, ReadOptions, quoted, storable
from poconf_db.store.logs.loads import Load, begin_load, update_statistics
from poconf_db.store.logs.unused import drop_unused_logs

logger = logging.getLogger("poconf_db")

_UNSEEN = re.compile(r"[\s\u00ad\u200b-\u200f\ufeff]")


def store_log(
    engine: Engine, name: str, source: Source, options: ReadOptions, *, append: bool, replace: bool
) -> tuple[Load, Reading]:
    with engine.begin() as connection:
        load = begin_load(connection, name, append=append, replace=replace)
        reading = Reading(source.name, options, [each.details for each in load.earlier])
        if _is_stored(load, source, options):
            logger.warning(f"{source.name} is in the log {name!r} already, so nothing was added.")
            return load, reading
        source.write(load, reading)
        _check(load, reading)
        _mention_look_alikes(load.activity_names(), reading)
        details = reading.detected | {"skipped_count": reading.skipped_count}
        details["log_attribute_keys"] = list(json.loads(reading.log_attributes))
        load.finish(storable(source.name), source.sha256, details, reading.log_attributes)
        if replace:
            drop_unused_logs(connection)
    with engine.begin() as connection:
        update_statistics(connection)
    if reading.skipped_count:
        reading.notices.append(
            f"Skipped {reading.skipped_count:,} invalid events. The first: {reading.first_skipped}."
        )
    for notice in dict.fromkeys(reading.notices):
        logger.warning(notice)
    return load, reading


def _is_stored(load: Load, source: Source, options: ReadOptions) -> bool:
    return source.sha256 is not None and any(
        each.sha256 == source.sha256
        and options.sheet in (None, each.details.get("sheet", options.sheet))
        for each in load.earlier
    )


def _check(load: Load, reading: Reading) -> None:
    if reading.skipped_count and load.event_count == load.earlier_event_count:
        raise reading.error(f"every event is invalid. The first: {reading.first_skipped}.")
    if load.case_count == 0:
        raise reading.error("there are no events. Check the export, or the query.")
    if case := load.oversized_case(limits.EVENTS_PER_CASE):
        raise reading.error(
            f"the case {quoted(case.case_id)} has {case.event_count:,} events, more than the "
            f"limit of {limits.EVENTS_PER_CASE:,}. Check that --case names the right column."
        )
    if load.event_count == load.earlier_event_count:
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
        if before and not now:
            reading.notices.append(
                f"The log has the sort column {quoted(earlier['order_by'])}, but without "
                "--order-by the ties of the new events stay unresolved."
            )
        zones = earlier.get("timezone"), detected.get("timezone")
        if all(zones) and zones[0] != zones[1]:
            reading.notices.append(
                f"The new times were read in {zones[1]}, and earlier ones in {zones[0]}. If they "
                "share a zone, ingest the log anew with the same --timezone for all its parts."
            )


def _mention_look_alikes(activities: list[str], reading: Reading) -> None:
    first_of: dict[str, str] = {}
    for name in activities:
        first = first_of.setdefault(_UNSEEN.sub("", normalize("NFKC", name)).casefold(), name)
        if first != name:
            reading.notices.append(
                f"Activities such as {quoted(first)} and {quoted(name)} differ only in spaces or "
                "letter case, and stay apart. To merge two, analyze with --rename OLD=NEW."
            )
            return
