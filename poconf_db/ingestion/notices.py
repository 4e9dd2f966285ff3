"""What ingest says about a load as a whole: idle flags, look-alike names and changed readings."""

import re
from collections.abc import Iterator
from typing import Any
from unicodedata import normalize

from poconf_db.readers.reading import Reading, listed, quoted, spoiled_id_notice
from poconf_db.readers.start_columns import start_column
from poconf_db.readers.tables.roles import flag_for
from poconf_db.store.logs.event_starts import read_starts
from poconf_db.store.logs.loads import Load

_UNSEEN = re.compile(r"[\s\u00ad\u200b-\u200f\ufeff]")
_SOURCES = {
    "csv": "a CSV file",
    "xes": "an XES file",
    "xlsx": "a workbook",
    "parquet": "a Parquet file",
    "jsonl": "a JSON Lines file",
    "dataframe": "a DataFrame",
    "query": "a query",
}


def idle_flags(load: Load, reading: Reading) -> Iterator[str]:
    options, detected, count = reading.options, reading.detected, f"{load.read_count:,}"
    for key in ("encoding", "delimiter", "sheet", "timezone_column", "wide", "case_list"):
        if getattr(options, key) and key not in detected:
            yield f"{flag_for(key)} has no effect on {_SOURCES[detected['format']]}."
    order = "--day-first" if options.day_first else "--month-first"
    reasons = {
        "timezone": ("--timezone", "is without a UTC offset"),
        "day_first": (order, "leaves open whether the day or the month comes first"),
    }
    for key, (flag, reason) in reasons.items():
        # A start column is read later, and may need these.
        is_used = key in detected or "start" in detected
        if getattr(options, key) is not None and not is_used:
            if "timestamp" not in detected:
                yield f"{flag} has no effect: none of the {count} events has a time."
            elif not detected.get("time_format", "").startswith(("epoch", "elapsed")):
                yield f"{flag} has no effect: none of the {count} times {reason}."
            else:
                yield f"{flag} has no effect: all {count} times are numbers."
    for flag, is_given in (("--start", options.start), ("--time-format", options.time_formats)):
        if is_given and "timestamp" not in detected:
            yield f"{flag} has no effect: none of the {count} events has a time."
    if options.no_time and not reading.timeless_count:
        yield f"--no-time skipped nothing: no time is {listed(options.no_time)}."
    if options.case_list and "case_list" in detected and not reading.has_case_lists:
        yield "--case-list found no row with several cases. A list has , ; or | between its ids."
    if options.drop_duplicates and not load.duplicate_count:
        yield f"--drop-duplicates dropped nothing: the {count} events all differ."
    if options.skip_invalid and not reading.skipped_count:
        yield f"--skip-invalid skipped nothing: all {count} events are valid."
    if options.lifecycle is not None and not load.has_lifecycles():
        yield f"--lifecycle-column has no effect: it is empty in all {count} events."
    is_sorted = options.order_by is not None and "order_by" in detected
    if is_sorted and not load.earlier and not load.sort_orders_a_tie():
        yield (
            f"--order-by has no effect: among the {count} events, no two of one case and "
            f"time differ in {quoted(detected['order_by'])}."
        )


def left_out(load: Load, reading: Reading) -> Iterator[str]:
    if reading.skipped_count:
        yield (
            f"Skipped {reading.skipped_count:,} invalid events. The first: {reading.first_skipped}."
        )
    if reading.timeless_count:
        yield f"Skipped {reading.timeless_count:,} events whose time is {listed(reading.no_time)}."
    doubled = f"{load.duplicate_count:,} of the {load.read_count:,} events"
    if load.duplicate_count and reading.is_on("drop_duplicates"):
        yield f"Dropped {doubled}, which equal an earlier row in every column."
    elif load.duplicate_count:
        yield (
            f"{doubled} equal an earlier row in every column, and count as repeated steps. If a "
            "join or a paste has doubled them, ingest with --drop-duplicates."
        )


def overlaps(load: Load, reading: Reading) -> Iterator[str]:
    """How an append stands to the events that the log held."""
    options, known = reading.options, f"{load.known_count:,} of the {load.read_count:,} events"
    if options.skip_known and load.known_count:
        yield f"Skipped {known}, which the log holds already."
    elif options.skip_known:
        yield f"--skip-known skipped nothing: the log held none of the {load.read_count:,} events."
    elif load.known_count:
        yield (
            f"The log already held {known}, by case, activity, lifecycle and time, and has them "
            "twice now. If the exports overlap, ingest the log anew with --replace, and append "
            "with --skip-known."
        )
    if options.replace_cases and not load.replaced_case_count:
        yield "--replace-cases replaced nothing: all the cases are new."
    if load.missing_count:
        yield (
            f"{load.missing_count:,} stored events lie within this source's period, and are "
            "missing from their case in it. They stay in the log. If the source corrects them and "
            "holds its cases whole, ingest it again with --append --replace-cases."
        )


def unread_starts(load: Load, reading: Reading, details: dict[str, Any]) -> Iterator[str]:
    """Reads the column of --start as an analysis will, to tell of its faults at once."""
    column, added = start_column(details), load.added_count
    if reading.options.start is None or column is None or not added:
        return
    count, unread_count, example = 0, 0, ""
    positions = [(load.earlier_position + 1, load.earlier_position + load.read_count)]
    for part in read_starts(load.connection, load.log_id, {column: positions}, load.event_table):
        count += len(part.positions)
        unread_count += len(part.unread)
        example = example or next(iter(part.unread), "")
    name = quoted(reading.options.start)
    if unread_count and not count:
        raise reading.error(
            f"--start {name} holds no times, but values such as {quoted(example)}. Name the "
            "column in which each activity's start is."
        )
    if unread_count:
        yield (
            f"{unread_count:,} of {added:,} values of --start {name} are no times, such as "
            f"{quoted(example)}. Those events have no start."
        )
    elif not count:
        yield f"--start has no effect: {name} is empty in all {added:,} events."


def changed_readings(load: Load, reading: Reading) -> Iterator[str]:
    """Where an append was not read as the log's earlier loads were."""
    detected = reading.detected
    if (sorts := reading.recalled("order_by")) and "order_by" not in detected:
        yield (
            f"The log has the sort column {quoted(sorts[0])}, and this source has not. So "
            "without --order-by the ties of the new events stay unresolved."
        )
    if (starts := reading.recalled("start")) and "start" not in detected:
        yield (
            f"The log has the start column {quoted(starts[0])}, and this source has not. If "
            "another column holds the starts, name it with --start."
        )
    if (zoned := reading.recalled("timezone_column")) and "timezone_column" not in detected:
        yield (
            f"The log has its zones in the column {quoted(zoned[0])}, and this source has not. So "
            f"times without an offset were read in {reading.zone}."
        )
    has_new_cases = load.case_count > load.earlier_case_count or load.replaced_case_count
    if reading.recalled("case_table") and "case_table" not in detected and has_new_cases:
        yield (
            "The log has attributes from a table of cases, which new and replaced cases lack. Add "
            "them with --append --case-table FILE."
        )
    has_none = "lifecycle" not in detected and detected["format"] != "xes"
    if (reading.had_lifecycles and has_none) or (
        reading.had_lifecycles is False and load.has_lifecycles()
    ):
        yield (
            "Either the new events or the earlier ones have no lifecycle, so --skip-known cannot "
            "match them. Name its column with --lifecycle-column in every part of the log."
        )
    zones = reading.recalled("timezone")
    if zones and detected.get("timezone", zones[0]) != zones[0]:
        yield (
            f"The new times were read in {detected['timezone']}, and earlier ones in {zones[0]}. "
            "If they share a zone, ingest the log anew with the same --timezone for all its parts."
        )


def look_alike_activities(load: Load) -> Iterator[str]:
    first_of: dict[str, str] = {}
    for name in load.activity_names():
        first = first_of.setdefault(_UNSEEN.sub("", normalize("NFKC", name)).casefold(), name)
        if first != name:
            yield (
                f"Activities such as {quoted(first)} and {quoted(name)} differ only in spaces or "
                "letter case, and stay apart. To merge two, analyze with --rename OLD=NEW."
            )
            return


def doubtful_case_ids(load: Load) -> Iterator[str]:
    for case_id, twin in load.doubtful_case_ids():
        if twin is not None:
            yield (
                f"Case ids such as {quoted(twin)} and {quoted(case_id)} look like one id in two "
                "spellings, and stay two cases. If they are one, export the log again, with "
                "every id as text."
            )
        elif case_id == "\\N":
            yield spoiled_id_notice(case_id, "a database's mark for a missing value")
        else:
            yield spoiled_id_notice(case_id, "a long number that a spreadsheet has rounded")
