"""The words and number formats that the page and the terminal share."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from datetime import datetime
from typing import Any

DOUBTFUL = "Doubtful: it rests mainly on ties whose order the log does not show."
LINE_WIDTH = 100

_MOST_NAMES = 8


def percent(share: float | None) -> str:
    """Never rounds a doubt away: only 0 is 0%, and only 1 is 100%."""
    if share is None:
        return "unknown"
    if 0 < share < 0.001:
        return "<0.1%"
    if 0.999 < share < 1 - 1e-12:
        return ">99.9%"
    return f"{share:.1%}".replace(".0%", "%")


def fitness(value: float | None, digits: int = 3) -> str:
    """Only a perfect fit is rounded to 1."""
    if value is None:
        return "unknown"
    looks_perfect = round(value, digits) == 1 and value < 1 - 1e-12
    return f">0.{'9' * digits}" if looks_perfect else f"{value:.{digits}f}"


def amount(count: float) -> str:
    """An expected count, with a decimal only while it is small."""
    return f"{count:,.0f}" if count >= 10 else f"{count:.1f}".removesuffix(".0")


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'s' * (number != 1)}"


def finding_name(finding: str) -> str:
    return finding.replace("_", " ")


def shortened(words: Sequence[str]) -> str:
    rest = len(words) - _MOST_NAMES
    return ", ".join(words[:_MOST_NAMES]) + (f" and {rest:,} more" if rest > 0 else "")


def tallied(activities: Iterable[str]) -> list[str]:
    """Each name once, with how often it occurs if that is more than once."""
    counts = Counter(activities)
    return [name if count == 1 else f"{name} ×{count}" for name, count in counts.items()]


def set_time(event_set: Mapping[str, Any]) -> str:
    """When one of an explanation's event sets happened, as it was written."""
    times = event_set["times"]
    if any(event_set["is_dateless"]):
        first, last = min(times).date(), max(times).date()
        return f"{first}" if first == last else f"{first} to {last}"
    return _time_span([*times, *event_set["starts"]])


def event_time(time: datetime | None, start: datetime | None, is_dateless: bool) -> str:
    return f"{time.date()}, no time" if time and is_dateless else _time_span([start, time])


def _time_span(times: Sequence[datetime | None]) -> str:
    known = [time for time in times if time]
    if not known:
        return ""
    first, last = min(known), max(known)
    start = f"{first.date()} {_clock(first)}"
    if first == last:
        return start
    return f"{start} to {'' if first.date() == last.date() else f'{last.date()} '}{_clock(last)}"


def _clock(time: datetime) -> str:
    return time.time().isoformat().removesuffix("000")
