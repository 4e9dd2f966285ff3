"""What every reader is given, and how it tells of what it finds."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import UTC, tzinfo
from functools import cached_property
from typing import Any

from poconf_db.errors import InputError
from poconf_db.readers import limits
from poconf_db.timezones import parse_timezone

LIFECYCLE = "lifecycle:transition"
_UNSTORABLE = re.compile("[\x00\ud800-\udfff]")
_LONGEST_QUOTE = 60


@dataclass(frozen=True, kw_only=True)
class ReadOptions:
    """The user's choices. None leaves a choice to the reader."""

    case: str | None = None
    activity: str | None = None
    timestamp: str | None = None
    start: str | None = None
    lifecycle: str | None = None
    order_by: str | None = None
    timezone_column: str | None = None
    time_formats: Sequence[str] = ()
    no_time: Sequence[str] = ()
    day_first: bool | None = None
    timezone: tzinfo | None = None
    encoding: str | None = None
    delimiter: str | None = None
    sheet: str | None = None
    wide: bool = False
    case_list: bool = False
    drop_duplicates: bool = False
    skip_invalid: bool = False
    skip_known: bool = False
    replace_cases: bool = False


@dataclass
class Reading:
    """One pass over one source: the choices that steer it, and what it finds on the way."""

    source: str
    options: ReadOptions
    # What earlier loads of the log detected, oldest first.
    earlier: Sequence[dict[str, Any]] = ()
    # Whether their events have lifecycles. None if there are no such events.
    had_lifecycles: bool | None = None
    detected: dict[str, Any] = field(default_factory=dict)
    log_attributes: str = "{}"
    notices: list[str] = field(default_factory=list)
    skipped_count: int = 0
    first_skipped: str | None = None
    # The events that --no-time left out.
    timeless_count: int = 0
    has_case_lists: bool = False

    def recalled(self, key: str) -> list[Any]:
        """What the log's earlier loads detected for a key, oldest first."""
        values = [load[key] for load in self.earlier if key in load]
        lists = (value if isinstance(value, list) else [value] for value in values)
        return list(dict.fromkeys(each for one in lists for each in one))

    def is_on(self, flag: str) -> bool:
        """Whether a flag was given to this load or to an earlier one."""
        return bool(getattr(self.options, flag) or any(self.recalled(flag)))

    @cached_property
    def no_time(self) -> tuple[str, ...]:
        """What stands for a missing time."""
        return tuple(dict.fromkeys([*self.options.no_time, *self.recalled("no_time")]))

    @cached_property
    def zone(self) -> tzinfo:
        """The zone of times that have no offset."""
        return self.options.timezone or next(map(parse_timezone, self.recalled("timezone")), UTC)

    def error(self, problem: str, place: str | None = None) -> InputError:
        return InputError(f"{self.source}{', ' + place if place else ''}: {problem}")

    def reject(self, place: str, problem: str, fix: str = "Correct it") -> None:
        """Refuses the source for one invalid event, unless such events are to be skipped."""
        if not self.options.skip_invalid:
            raise self.error(f"{problem}. {fix}, or pass --skip-invalid to skip it.", place)
        self.skipped_count += 1
        part = f"{self.source}, " if "parts" in self.detected else ""
        self.first_skipped = self.first_skipped or f"{part}{place}: {problem}"


def quoted(value: object) -> str:
    """A user's value, short enough for a message."""
    text = str(value)
    return repr(text if len(text) <= _LONGEST_QUOTE else text[:_LONGEST_QUOTE] + "...")


def listed(values: Sequence[object], most: int = 40) -> str:
    more = f" and {len(values) - most} more" if len(values) > most else ""
    return ", ".join(map(quoted, values[:most])) + more


def storable(text: str) -> str:
    """The text with U+FFFD for each character that PostgreSQL cannot hold."""
    return _UNSTORABLE.sub("\ufffd", text)


def spoiled_id_notice(case_id: str, suspicion: str) -> str:
    return (
        f"The case {quoted(case_id)} looks like {suspicion}, so different cases may have become "
        "one. If so, export the log again, with every id as text."
    )


def name_problem(role: str, name: str | None) -> str | None:
    """Why a value cannot serve as a case id or an activity, if it cannot."""
    if not name or name.isspace():
        return f"the {role} is empty"
    if _UNSTORABLE.search(name):
        return f"the {role} {quoted(name)} holds a character that cannot be stored"
    if role == "case" and len(name.encode()) > limits.CASE_ID_BYTES:
        return f"the case {quoted(name)} is longer than the limit of {limits.CASE_ID_BYTES:,} bytes"
    return None
