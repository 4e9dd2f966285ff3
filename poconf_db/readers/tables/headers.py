"""The names that tools give to columns, and the row that holds them."""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache

from poconf_db.readers import limits
from poconf_db.readers.reading import Reading, storable

CASE_PREFIX = "case:"
_TIME_WORDS = "(timestamp|datetime|time|date|ts|at)"
_END = "(event|activity|time)?(complete|completed|completion|end|ended|finish|finished)"
_EVENT_TIME = "timestamp(utc)?|event(time|timestamp|datetime)|occurredat|zeitstempel"
START_TIMES = f"(event|activity|time)?(start|started|begin){_TIME_WORDS}?|{_TIME_WORDS}start"
# For each role, patterns from the surest to the least sure, for names as `plain_name` leaves them.
ROLE_NAMES = {
    "case": (
        "caseconceptname",
        "case(id|key|identifier)",
        "case(no|nr|number|name)?",
        "trace(id)?|(process)?instanceid|processinstance|procinstid|fall(id|nr|nummer)?",
        "(id)?(caso|cas|zaak|vorgang)(s?(id|nr|nummer))?",
    ),
    "activity": (
        "conceptname",
        "activity(name)?",
        "activity(en|label)",
        "event(name|type)|task(name)?|actname|aktivität|activity(de|fr|es|nl)",
        "event|activityid",
        "aktivitaet|activiteit|activit[eé]|actividad|attivit[aà]|atividade",
    ),
    "timestamp": (
        "timetimestamp",
        f"{_END}(timestamp|datetime|time|ts)|{_TIME_WORDS}(complete|end)",
        _EVENT_TIME,
        # Beside a timestamp, these are mostly the end of the whole case.
        f"{_END}(date|at)",
        "datetime|activity(time|timestamp)|ts|complete|end",
        "time|zeit(punkt)?",
        "(event|activity)?date|datum",
        START_TIMES,
    ),
    "lifecycle": ("lifecycletransition", "lifecycle(id)?", "transition|(event)?(type|status)"),
}
EVENT_TIMES = f"{_EVENT_TIME}|{_END}{_TIME_WORDS}"
# The names of a time that do not say whether it is a start or an end.
PLAIN_TIMES = (
    f"timetimestamp|{_EVENT_TIME}|(event|activity)?(datetime|timestamp|time|date)|ts|zeit(punkt)?"
    "|datum"
)
SORT_NAMES = "sort(ing|order|key|index)?|seq(uence)?(no|nr|number)?|event(order|index|no|nr|number)"
REQUIRED_ROLES = ("case", "activity", "timestamp")
ROLE_COUNT = len(REQUIRED_ROLES)
HEADER_SEARCH_ROWS = 50


def recalled_names(reading: Reading, role: str) -> list[str]:
    """The columns that had a role in the log's earlier loads, as its flag would name them."""
    clock = {"timestamp": "clock", "start": "start_clock"}.get(role, "")
    names = []
    for load in reading.earlier:
        if role == "case" and load.get("format") == "xes":
            # A table has the attributes of a trace under this prefix.
            names.append("+".join(CASE_PREFIX + key for key in load[role].split("+")))
        elif role in load and not (role == "timestamp" and "steps" in load):
            names.append(f"{load[role]}+{load[clock]}" if clock in load else load[role])
    return list(dict.fromkeys(names))


def header_score(cells: Iterable[object], reading: Reading) -> int:
    """How many of case, activity and time a row would name, were it the header."""
    names = {plain_name(cell) for cell in cells if isinstance(cell, str) and len(cell) < 200}

    def has(name: str) -> bool:
        return plain_name(name) in names or names.issuperset(map(plain_name, name.split("+")))

    return sum(
        has(asked)
        if (asked := getattr(reading.options, role)) is not None
        else any(re.fullmatch("|".join(ROLE_NAMES[role]), name) for name in names)
        or any(map(has, recalled_names(reading, role)))
        for role in REQUIRED_ROLES
    )


def find_header(rows: Sequence[Sequence[object]], reading: Reading) -> tuple[int, int]:
    """Which of a table's first rows is the header, and its `header_score`."""
    scores = [header_score(row, reading) for row in rows]
    filled = [sum(cell not in ("", None) for cell in row) for row in rows]
    # A title may hold a word such as "Date", but it is narrower than the table.
    wide = [i for i in range(len(rows)) if scores[i] == ROLE_COUNT or 2 * filled[i] > max(filled)]
    best = max(wide, key=lambda i: scores[i] if scores[i] > 1 else 0, default=0)
    return best, scores[best] if rows else 0


def missing_header_hint(header: Sequence[str], reading: Reading) -> str:
    """The end of a message on missing columns, for a row that may not be the header at all."""
    hint = f" The header must be within the first {HEADER_SEARCH_ROWS} rows."
    return hint if len(header) < ROLE_COUNT or not header_score(header, reading) else ""


def clean_header(cells: Sequence[object], reading: Reading) -> list[str]:
    if len(cells) > limits.COLUMNS:
        raise reading.error(
            f"{len(cells):,} columns are more than the limit of {limits.COLUMNS:,}. Drop some."
        )
    names = ("" if cell is None else storable(str(cell)).strip() for cell in cells)
    return [name or f"column {number}" for number, name in enumerate(names, 1)]


@lru_cache(maxsize=2 * limits.COLUMNS)
def plain_name(name: str) -> str:
    return re.sub(r"[\W_]+", "", name.casefold())


def matching(header: Sequence[str], pattern: str) -> list[int]:
    matches = re.compile(pattern).fullmatch
    return [index for index, name in enumerate(header) if matches(plain_name(name))]
