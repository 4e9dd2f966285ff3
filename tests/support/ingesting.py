"""Small log files, and what the readers make of them without a database."""

import json
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta, timezone
from pathlib import Path
from typing import Any, NamedTuple

import openpyxl

from poconf_db.readers.files import open_log_file
from poconf_db.readers.formats import read_file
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
    log = Log([], {}, Reading(path.name, ReadOptions(**options)))
    with open_log_file(path) as file:
        for batch in read_file(file, log.reading):
            for case_id, attributes in batch.cases.items():
                log.cases.setdefault(case_id, {}).update(json.loads(attributes))
            for i, case_id in enumerate(batch.case_ids):
                time = None
                if batch.instants is not None:
                    time = written(batch.instants[i], batch.utc_offsets[i])
                sort_value = batch.sort_values[i] if batch.sort_values else None
                details = (json.loads(batch.attributes[i]), batch.lifecycles[i], sort_value)
                log.events.append(Event(case_id, batch.activities[i], time, *details))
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
