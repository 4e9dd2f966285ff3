"""Where the parts of a written time are.

A value's *shape* is its text with every digit turned to 0. A column has few shapes, so each is
matched once, and its values are then read together from the same places.
"""

import re
from functools import lru_cache
from typing import NamedTuple

from poconf_db.errors import InputError

TO_SHAPE = str.maketrans("123456789\t\u00a0\u202f", "000000000   ")

_MONTH_NAMES = (
    "january januar jänner janvier enero januari gennaio janeiro",
    "february februar février febrero februari febbraio fevereiro",
    "march märz mrz mars marzo maart mrt março",
    "april avril abril aprile",
    "may mai mayo mei maggio maio",
    "june juni juin junio giugno junho",
    "july juli juillet julio luglio julho",
    "august août agosto augustus",
    "september septembre septiembre settembre setembro",
    "october oktober octobre octubre ottobre outubro",
    "november novembre noviembre novembro",
    "december dezember décembre diciembre dicembre dezembro",
)
# Abbreviations with several meanings, such as CST, IST and BST, are left unread.
ZONE_HOURS = {
    **dict.fromkeys(("Z", "UT", "UTC", "GMT", "WET"), 0),
    **{"WEST": 1, "CET": 1, "MEZ": 1, "CEST": 2, "MESZ": 2, "EET": 2, "EEST": 3, "JST": 9},
    **{"AEST": 10, "AEDT": 11, "EDT": -4, "EST": -5, "MDT": -6, "MST": -7, "PDT": -7, "PST": -8},
}

_YEAR = "(?P<year>0000)"
_ANY_YEAR = "(?P<year>0000|00)"
_MONTH = "(?P<month>00?)"
_DAY = "(?P<day>00?)"
_MONTH_NAME = r"(?P<month_name>[^\W\d_]{3,10})\.?"
_ORDINAL = "(?:st|nd|rd|th)?"
_WEEKDAY = r"(?:[^\W\d_]{2,10}\.?,? +)??"
_GAP = "(?:[-/.]|[.,]? +| de )"
_HALF = r"(?P<half>[ap])\.? ?m\.?"
_ZONE = (
    r"(?:(?:UTC|GMT)? ?(?P<sign>[-+−])(?P<zone_hour>00?)"
    r"(?::?(?P<zone_minute>00)(?::(?P<zone_second>00))?)?(?: ?[\[(].*[\])]| [a-z]{3,5})?"
    rf"|(?P<zone_name>{'|'.join(ZONE_HOURS)})(?:\[UTC\])?)"
)
_CLOCK = (
    r"(?P<hour>00?)(?:[:.h](?P<minute>00)(?:[:.](?P<second>00)(?:[.,](?P<fraction>0+)"
    rf"|:(?P<milliseconds>000))?)?|(?= ?[ap]\.? ?m))(?: ?{_HALF})?(?: Uhr)?(?: ?{_ZONE})?"
)
_COMPACT_CLOCK = r"(?P<hour>00)(?P<minute>00)(?:(?P<second>00)(?:\.?(?P<fraction>0{3,9}))?)?"
_DATES = (
    rf"{_YEAR}(?P<mark>[-/.]) ?{_MONTH}(?P=mark) ?{_DAY}",
    rf"{_YEAR}年 ?{_MONTH}月 ?{_DAY}日",
    rf"(?P<first>00?)(?P<mark>[-/.]) ?(?P<middle>00?)(?P=mark) ?{_ANY_YEAR}",
    rf"{_DAY}{_ORDINAL}{_GAP}?{_MONTH_NAME}{_GAP}?{_ANY_YEAR}",
    rf"{_MONTH_NAME}{_GAP}{_DAY}{_ORDINAL}{_GAP}{_ANY_YEAR}",
    rf"{_YEAR}{_GAP}{_MONTH_NAME}{_GAP}{_DAY}",
)
_DASHED_CLOCK = (
    r"(?P<hour>00)(?P<dash>[-_])(?P<minute>00)(?P=dash)(?P<second>00)(?:[-_.,](?P<fraction>0+))?"
)
_BETWEEN = (
    "(?:[,.]? +| *(?:--|[T:_/@|;,.*~#\\\\·•–—-]) *"
    "|,? (?:at|um|à|om|alle(?: ore)?|às|a las?|kl\\.?|klo|godz\\.?) )"
)
USUAL_PATTERNS = (
    *(rf"{_WEEKDAY}{date}(?:{_BETWEEN}{_CLOCK})?" for date in _DATES),
    *(rf"{_CLOCK}(?:,? | ?[/@|;_] ?| - | on ){date}" for date in _DATES),
    rf"{_WEEKDAY}{_MONTH_NAME} +{_DAY} {_CLOCK} {_YEAR}",
    rf"{_YEAR}(?P<month>00)(?P<day>00)(?:[T _/:@-]?{_COMPACT_CLOCK} ?{_ZONE}?)?",
    rf"{_YEAR}(?P<month>00)(?P<day>00){_BETWEEN}{_CLOCK}",
    *(rf"{date}[T _/@]{_COMPACT_CLOCK}(?P<zone_name>Z)?" for date in _DATES),
    *(rf"{date}[T _-]{_DASHED_CLOCK}" for date in _DATES),
)

# The patterns take long to compile, and most other text can be told from a date without them.
_DATE_LIKE = re.compile(r"0{8}|0[^0]+0+[^0]+0|0.*[^\W\d_]{3}.*0|[^\W\d_]{3}.*0[^0]+0")

_DIRECTIVES = {
    "%Y": _YEAR,
    "%y": "(?P<year>00)",
    "%m": _MONTH,
    "%d": _DAY,
    "%e": _DAY,
    "%j": "(?P<day_of_year>0{1,3})",
    "%b": _MONTH_NAME,
    "%B": _MONTH_NAME,
    "%a": r"[^\W\d_]+\.?",
    "%A": r"[^\W\d_]+",
    "%H": "(?P<hour>00?)",
    "%I": "(?P<hour>00?)",
    "%M": "(?P<minute>00?)",
    "%S": "(?P<second>00?)",
    "%f": "(?P<fraction>0+)",
    "%p": _HALF,
    "%z": _ZONE,
    "%Z": _ZONE,
    "%%": "%",
}
_WHOLE_DATES = ({"year", "month", "day"}, {"year", "month_name", "day"}, {"year", "day_of_year"})
_SHORTHANDS = {"%F": ["%Y", "-", "%m", "-", "%d"], "%T": ["%H", ":", "%M", ":", "%S"]}


class Layout(NamedTuple):
    # The place of each run of digits. `first` and `middle` are a day and a month in open order.
    spans: dict[str, tuple[int, int]]
    month: int | None
    is_afternoon: bool | None
    zone_sign: int
    zone_hours: int | None
    mark: str | None


def format_pattern(time_format: str) -> str:
    """The pattern for shapes that a strptime format stands for."""
    written = re.findall("%-?.?|[^%]", time_format.strip(), re.DOTALL)
    parts = [part for each in written for part in _SHORTHANDS.get(each, [each.replace("%-", "%")])]
    pattern = "".join(
        _DIRECTIVES.get(part) or (" +" if part == " " else re.escape(part.translate(TO_SHAPE)))
        for part in parts
    )
    groups = re.findall(r"\(\?P<(\w+)>", pattern)
    if (
        any(part.startswith("%") and part not in _DIRECTIVES for part in parts)
        or not any(date <= set(groups) for date in _WHOLE_DATES)
        or len(groups) != len(set(groups))
        or ("%I" in parts and "%p" not in parts)
    ):
        raise InputError(
            f"Cannot use --time-format {time_format!r}. Write it like '%d/%m/%Y %H:%M:%S', with a "
            f"date, each part once, %p beside %I, and only {' '.join(_DIRECTIVES)}; or give "
            "epoch-s, epoch-ms, epoch-us, epoch-ns, spreadsheet, or for elapsed time elapsed-ms, "
            "elapsed-s, elapsed-min, elapsed-h or elapsed-d."
        )
    return pattern


@lru_cache(maxsize=4096)
def find_layout(shape: str, patterns: tuple[str, ...]) -> Layout | None:
    if patterns is USUAL_PATTERNS and not _DATE_LIKE.search(shape):
        return None
    for pattern in patterns:
        match = re.fullmatch(pattern, shape, re.IGNORECASE)
        if match is None:
            continue
        parts = {name: text for name, text in match.groupdict().items() if text}
        month = _month_number(parts["month_name"]) if "month_name" in parts else None
        if "month_name" in parts and month is None:
            continue
        return Layout(
            spans={name: match.span(name) for name, text in parts.items() if text[0] == "0"},
            month=month,
            is_afternoon=parts["half"].lower() == "p" if "half" in parts else None,
            zone_sign=0 if "sign" not in parts else 1 if parts["sign"] == "+" else -1,
            zone_hours=ZONE_HOURS.get(parts.get("zone_name", "").upper()),
            mark=parts.get("mark"),
        )
    return None


def _month_number(name: str) -> int | None:
    numbers = [
        number
        for number, names in enumerate(_MONTH_NAMES, 1)
        if any(each.startswith(name.lower()) for each in names.split())
    ]
    return numbers[0] if len(numbers) == 1 else None
