"""Small log files, and what the readers make of them without a database."""

import json
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta, timezone
from pathlib import Path
from typing import Any, NamedTuple

import openpyxl

from poconf_db.ingestion.sources import read_files
from poconf_db.readers.files import open_log_file
from poconf_db.readers.reading import Reading, ReadOptions

HEADER = "case_id,activity,timestamp"


class Event(NamedTuple):
    case_id: str
    activity: str
    # In ISO 8601, with the offset it was written in.
    time: str | None
    attributes: dict[str, Any]
    lifecycle: str | None = None
    sort_value: Any = None


@dataclass
class Log:
    events: list[Event]
    cases: dict[str, dict[str, Any]]
    reading: Reading

    @property
    def notices(self) -> str:
        return "\n".join(self.reading.notices)

    def column(self, name: str) -> list[Any]:
        return [getattr(event, name) for event in self.events]


def read(path: Path, content: str | bytes | None = None, **options: Any) -> Log:
    if content is not None:
        path.write_bytes(content.encode() if isinstance(content, str) else content)
    if form := options.pop("time_format", None):
        options["time_formats"] = [form] if isinstance(form, str) else form
    log = Log([], {}, Reading(path.name, ReadOptions(**options)))
    with open_log_file(path) as file:
        for batch in read_files([file], log.reading):
            case_ids = batch.case_ids.to_pylist()
            for case_id, attributes in zip(case_ids, batch.case_attributes, strict=True):
                log.cases.setdefault(case_id, {}).update(json.loads(attributes.as_py()))
            for i, attributes in enumerate(batch.attributes.to_pylist()):
                activity, lifecycle = batch.activities.pairs[batch.activities.of_event[i]]
                time = batch.times and written(batch.times.instants[i], batch.times.utc_offsets[i])
                sort_value = None if batch.sort_values is None else batch.sort_values[i]
                details = (json.loads(attributes), lifecycle, sort_value)
                log.events.append(Event(case_ids[batch.cases[i]], activity, time, *details))
    return log


def written(instant: int, utc_offset: int) -> str:
    moment = datetime(1970, 1, 1, tzinfo=UTC) + timedelta(microseconds=int(instant))
    return moment.astimezone(timezone(timedelta(seconds=int(utc_offset)))).isoformat()


def csv_text(*rows: str, header: str = HEADER) -> str:
    return "".join(f"{row}\n" for row in (header, *rows))


def write_workbook(path: Path, **sheets: list[list[Any]]) -> Path:
    workbook = openpyxl.Workbook()
    workbook.remove(workbook.active)
    for name, rows in sheets.items():
        sheet = workbook.create_sheet(name)
        for row in rows:
            sheet.append(row)
    workbook.save(path)
    return path


def xes_event(
    activity: str | None, time: str | None = "2024-03-14T10:00:00Z", more: str = ""
) -> str:
    name = "" if activity is None else f'<string key="concept:name" value="{activity}"/>'
    date = "" if time is None else f'<date key="time:timestamp" value="{time}"/>'
    return f"<event>{name}{date}{more}</event>\n"


def xes_trace(name: str | None, *content: str) -> str:
    named = "" if name is None else f'<string key="concept:name" value="{name}"/>'
    return f"<trace>{named}\n{''.join(content)}</trace>\n"


def xes_log(*content: str) -> str:
    return f"<log>\n{''.join(content)}</log>\n"
