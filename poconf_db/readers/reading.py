"""What every reader is given, and what it gives back."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import UTC, tzinfo
from decimal import Decimal
from functools import cached_property
from typing import Any, NamedTuple
from unicodedata import normalize

import numpy as np

from poconf_db.errors import InputError
from poconf_db.readers import limits
from poconf_db.timezones import parse_timezone

LIFECYCLE = "lifecycle:transition"
_UNSTORABLE = re.compile("[\x00\ud800-\udfff]")
_LONGEST_QUOTE = 60

SortValue = int | Decimal | str | None


@dataclass(frozen=True, kw_only=True)
class ReadOptions:
    """The user's choices. None leaves a choice to the reader."""

    case: str | None = None
    activity: str | None = None
    timestamp: str | None = None
    start: str | None = None
    lifecycle: str | None = None
    order_by: str | None = None
    time_format: str | None = None
    day_first: bool | None = None
    timezone: tzinfo | None = None
    encoding: str | None = None
    delimiter: str | None = None
    sheet: str | None = None
    skip_invalid: bool = False
    skip_known: bool = False


class EventBatch(NamedTuple):
    """Consecutive events, column by column, and the cases they belong to."""

    # Each case of the batch, in file order, with its attributes as JSON.
    cases: dict[str, bytes]
    case_ids: Sequence[str]
    activities: Sequence[str]
    lifecycles: Sequence[str | None]
    # Microseconds since 1970 in UTC; None in a log without timestamps.
    instants: np.ndarray | None
    utc_offsets: np.ndarray
    sort_values: Sequence[SortValue] | None
    attributes: Sequence[bytes]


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
    log_attributes: bytes = b"{}"
    notices: list[str] = field(default_factory=list)
    skipped_count: int = 0
    first_skipped: str | None = None

    def recalled(self, key: str) -> list[Any]:
        """What the log's earlier loads detected for a key, oldest first."""
        return list(dict.fromkeys(load[key] for load in self.earlier if key in load))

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
        self.first_skipped = self.first_skipped or f"{place}: {problem}"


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


def activity_names(written: Sequence[str]) -> Sequence[str]:
    """Without outer spaces, like a model's labels, and with é as one letter however typed."""
    names = {each: normalize("NFC", each.strip()) for each in set(written)}
    return list(map(names.__getitem__, written)) if names.keys() - names.values() else written


def joined_ids(columns: Sequence[Sequence[str]]) -> Sequence[str]:
    r"""Case ids of several parts, as `1+10`. A part's own `+` is `\+`, so no two ids collide.

    An id with an empty part is empty.
    """
    if len(columns) == 1:
        return columns[0]
    escaped = ([part.replace("\\", "\\\\").replace("+", "\\+") for part in c] for c in columns)
    return ["+".join(p) if all(map(str.strip, p)) else "" for p in zip(*escaped, strict=True)]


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


def name_problems(role: str, names: Sequence[str]) -> dict[int, str]:
    """`name_problem` for a column, by index. A clean column is passed without a loop."""
    distinct = set(names)
    if (
        all(map(str.strip, distinct))
        and not _UNSTORABLE.search("".join(distinct))
        and max(map(len, distinct), default=0) <= limits.CASE_ID_BYTES // 4
    ):
        return {}
    problems = {name: problem for name in distinct if (problem := name_problem(role, name))}
    return {index: problems[name] for index, name in enumerate(names) if name in problems}
