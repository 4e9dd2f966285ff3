"""What a column seems to hold, and a date and a time of day from two columns as one text."""

import re
from collections.abc import Iterable, Sequence
from enum import Enum, auto
from functools import partial

from poconf_db.readers.texts import Texts, as_texts, concatenated, converted, matches, trimmed

_MIDNIGHT = re.compile(
    r"[ T](0?0:00(:00([.,]0+)?)?|12:00(:00)? ?AM)(Z|[-+]\d\d(:?\d\d)?)?$", re.IGNORECASE
)
# What Excel, Access, SQL Server and pandas put before a time of day.
_NO_DATE = re.compile(r"^((1899-12-3[01]|1900-01-01)[ T]|0 days )")
_CLOCK = re.compile(r"\d\d?:\d\d[\d:.,]*( ?[AP]M| Uhr|Z|[-+][\d:]+)?", re.IGNORECASE)
_CLOCK_DIGITS = re.compile(r"\d{1,6}|\d\d?\.\d\d(\.\d\d)?")
_DATE_ALONE = re.compile(r"[^\d:]*+(\d[^\d:]*+){1,8}")
_TRANSITIONS = {"start", "complete", "schedule", "assign", "suspend", "resume", "withdraw"}


class Kind(Enum):
    # 9:30, without a date.
    CLOCK = auto()
    # 093000 or 9.30, which is a time of day only beside its date.
    DIGITS = auto()
    # The transitions of the XES lifecycle.
    LIFECYCLE = auto()
    # Dates alone, or other text with no more digits than they have.
    DATE = auto()
    OTHER = auto()


def kind_of(texts: Sequence[str]) -> Kind:
    """Judges by some of a column's filled cells."""
    if 2 * sum(bool(_CLOCK.fullmatch(_NO_DATE.sub("", text))) for text in texts) > len(texts):
        return Kind.CLOCK
    if all(map(_CLOCK_DIGITS.fullmatch, texts)) and any(len(text) >= 4 for text in texts):
        return Kind.DIGITS
    if texts and _TRANSITIONS.issuperset(map(str.lower, texts)):
        return Kind.LIFECYCLE
    is_date = all(_DATE_ALONE.fullmatch(_MIDNIGHT.sub("", text)) for text in texts)
    return Kind.DATE if is_date else Kind.OTHER


def clock_width(column: Iterable[Texts | Sequence[str]]) -> int:
    """Whether digits are HHMM or HHMMSS. As numbers, they have lost their leading zeros."""
    return 6 if any(matches(as_texts(part), r"^\d{5,}$").any() for part in column) else 4


def joined(dates: Texts | Sequence[str], clocks: Texts | Sequence[str], width: int) -> Texts:
    def clock(text: str) -> str:
        return text.zfill(width) if text.isdigit() else _NO_DATE.sub("", text)

    days = converted(as_texts(dates), partial(_MIDNIGHT.sub, ""))
    return trimmed(concatenated(days, converted(as_texts(clocks), clock), between=" "))
