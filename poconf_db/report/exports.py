"""Exports an analysis's results, or its log in the likeliest order."""

import gzip
import logging
import pickle
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from tempfile import TemporaryFile
from typing import Any, BinaryIO, cast

from sqlalchemy import Connection

from poconf_db.orders.reordering import orders_of_analysis
from poconf_db.report.resolved import NAME, ORIGINAL_START, ORIGINAL_TIME, TIME, Trace, resolve
from poconf_db.report.table_files import TABLE_WRITERS, write_csv
from poconf_db.report.wording import counted
from poconf_db.report.workbook_files import refuse_too_many
from poconf_db.report.xes import write_xes
from poconf_db.store.results.pinned import PinnedLog, read_cases, read_pinned_log
from poconf_db.store.results.relations import column_types, count_rows, stream_relation

_CASE_PREFIX = "case:"

logger = logging.getLogger("poconf_db")


def export_relation(
    connection: Connection, analysis_id: int, relation: str, file: BinaryIO, ending: str
) -> int:
    """Returns the number of rows."""
    count, columns = 0, column_types(connection, relation)
    if ending == ".xlsx":
        refuse_too_many(count_rows(connection, relation, analysis_id), len(columns))

    def rows() -> Iterator[Sequence[Any]]:
        nonlocal count
        for row in stream_relation(connection, relation, analysis_id):
            count += 1
            yield row

    TABLE_WRITERS[ending](file, columns, rows())
    return count


def export_log(connection: Connection, analysis_id: int, file: BinaryIO, ending: str) -> int:
    """Returns the number of events."""
    log = read_pinned_log(connection, analysis_id)
    orders = orders_of_analysis(connection, log)
    tally: Counter[str] = Counter()

    def traces() -> Iterator[Trace]:
        for case in read_cases(connection, log):
            order = orders[case.variant_no]
            tally["events"] += len(case.events)
            tally["empty"] += not case.events
            tally["started"] += any(event.start for event in case.events)
            tally["unsure"] += order.probability is None
            yield resolve(case, order)

    date_keys = log.date_keys | {ORIGINAL_TIME, ORIGINAL_START}
    if ending == ".csv":
        _write_csv_log(file, traces(), log)
    elif ending == ".xes":
        write_xes(file, traces(), log.attributes, date_keys)
    else:
        with gzip.GzipFile("", "wb", 6, file, mtime=0) as packed:
            write_xes(cast(BinaryIO, packed), traces(), log.attributes, date_keys)
    _mention(tally, log, is_csv=ending == ".csv")
    return tally["events"]


def _write_csv_log(file: BinaryIO, traces: Iterable[Trace], log: PinnedLog) -> None:
    """The columns are known only after the last event, so the rows wait on disk till then."""
    first = [_CASE_PREFIX + NAME, NAME, *([TIME] if log.has_times else [])]
    keys: set[str] = set()
    with TemporaryFile() as waiting:
        count = 0
        for trace in traces:
            case = {_CASE_PREFIX + key: value for key, value in trace.attributes.items()}
            rows = [case | {_column(key): event[key] for key in event} for event in trace.events]
            keys.update(*rows)
            pickle.dump(rows, waiting)
            count += 1
        waiting.seek(0)
        columns = first + sorted(keys - set(first), key=lambda k: (k.startswith(_CASE_PREFIX), k))
        stored = (row for _ in range(count) for row in pickle.load(waiting))
        write_csv(file, columns, ([*map(row.get, columns)] for row in stored))


def _column(event_key: str) -> str:
    return f"event:{event_key}" if event_key.startswith(_CASE_PREFIX) else event_key


def _mention(tally: Counter[str], log: PinnedLog, *, is_csv: bool) -> None:
    if (left_out := log.event_count - tally["events"]) and not log.settings.where:
        reason = "--overlap or --lifecycle" if tally["started"] else "--lifecycle"
        reason += " or model" * bool(log.settings.milestones)
        logger.warning(f"Left out {counted(left_out, 'event')}, as the analysis's {reason} did.")
    if tally["unsure"]:
        logger.warning(
            f"Exact search was out of reach for {counted(tally['unsure'], 'case')}. Each is in "
            "the best order found, with no probability."
        )
    if is_csv and tally["empty"]:
        logger.warning(
            f"Left out {counted(tally['empty'], 'empty case')}, which only XES can hold."
        )
    if is_csv and not log.has_times:
        logger.warning("The log has no timestamps. To ingest it again, export it as XES.")
