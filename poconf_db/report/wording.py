"""The words and number formats that the page and the terminal share."""

from collections import Counter
from collections.abc import Iterable, Sequence
from datetime import datetime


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


def tallied(activities: Iterable[str]) -> list[str]:
    """Each name once, with how often it occurs if that is more than once."""
    counts = Counter(activities)
    return [name if count == 1 else f"{name} ×{count}" for name, count in counts.items()]


def time_span(times: Sequence[datetime | None]) -> str:
    """The time of an event set as it was written, or its first and last."""
    first, last = times[0], times[-1]
    if first is None or last is None:
        return ""
    start = f"{first.date()} {_clock(first)}"
    if first == last:
        return start
    return f"{start} to {'' if first.date() == last.date() else f'{last.date()} '}{_clock(last)}"


def _clock(time: datetime) -> str:
    return time.time().isoformat().removesuffix("000")
