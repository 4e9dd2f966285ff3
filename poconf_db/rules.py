"""Rules, and the rows of text from which they are built.

A table, a Declare file and a stored analysis all give such rows, so one function reads them all.
"""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from difflib import get_close_matches
from fractions import Fraction
from typing import NamedTuple, NoReturn, TypeVar
from unicodedata import normalize

from poconf_db.conditions import UNSTORABLE, Condition, parse, write
from poconf_db.errors import InputError

COLUMNS = ("name", "cases", "activity", "if", "rule", "other", "other_if", "within")
MOST_ROWS = 1_000
LONGEST_NAME = 500
SECONDS = {"d": 86_400, "h": 3_600, "m": 60, "s": 1}
_UNIT_NAMES = {"d": "day", "h": "hour", "m": "minute", "s": "second"}
_MOST_DAYS = 100_000

_DURATION = re.compile(r"([0-9]{1,12}(?:\.[0-9]{1,9})?) ?([smhd])")
_COUNT = re.compile(r"(at least|at most|exactly) ?([0-9]{1,9})")
# By the words of the column `rule`, the fields of its clause.
_FORMS: dict[str, dict] = {
    "required": {"kind": "count", "least": 1},
    "forbidden": {"kind": "count", "most": 0},
    "first": {"kind": "first"},
    "last": {"kind": "last"},
    "with": {"kind": "with"},
    "never with": {"kind": "with", "is_never": True},
}
_FORMS |= {
    f"{never}{reach}{kind} by": {
        "kind": kind,
        "reach": reach.strip() or "any",
        "is_never": bool(never),
    }
    for never in ("", "never ")
    for reach in ("", "directly ", "in turn ")
    for kind in ("followed", "preceded")
}

Row = Mapping[str, str]
_Cell = TypeVar("_Cell")


class Within(NamedTuple):
    """Seconds, with both ends included."""

    low: int
    high: int | None
    in_days: bool  # Then it counts on the clock as written.

    def __str__(self) -> str:
        low, high = (self._length(each or 0) for each in (self.low, self.high))
        if self.high is None:
            return f"at least {low} apart"
        return f"{low} to {high} apart" if self.low else f"within {high}"

    def _length(self, seconds: int) -> str:
        units = "d" if self.in_days else "hms"
        unit = next(each for each in units if seconds % SECONDS[each] == 0)
        count = seconds // SECONDS[unit]
        return f"{count:,} {_UNIT_NAMES[unit]}{'s' * (count != 1)}"


@dataclass(frozen=True, kw_only=True)
class Clause:
    """One row. A trigger is an event of `activities` that meets `condition`."""

    cases: Condition | None = None
    activities: tuple[str, ...]
    condition: Condition | None = None
    kind: str  # count, first, last, with, followed or preceded
    reach: str = "any"  # For the last two kinds also `directly` or `in turn`.
    is_never: bool = False
    least: int = 0
    most: int | None = None
    others: tuple[str, ...] = ()
    other_condition: Condition | None = None
    within: Within | None = None
    # As it was written, for storing. The name is the rule's.
    row: Row = field(default_factory=dict, compare=False, repr=False)

    @property
    def sentence(self) -> str:
        trigger = events_in_words(self.activities, self.condition)
        if self.kind == "count":
            text = f"{trigger} {self._count()}"
        elif not self.others:
            text = f"The {self.kind} event is {trigger}"
        else:
            reach = "" if self.reach == "any" else f"{self.reach} "
            verb = "occurs with" if self.kind == "with" else f"is {reach}{self.kind} by"
            match = events_in_words(self.others, self.other_condition)
            text = f"{'No' if self.is_never else 'Each'} {trigger} {verb} {match}"
        if self.within:
            text += f"{' ' if str(self.within).startswith('within') else ', '}{self.within}"
        return f"{text}, in cases where {write(self.cases)}" if self.cases else text

    def _count(self) -> str:
        if self.most == 0 or (self.least, self.most) == (1, None):
            return "is required" if self.least else "is forbidden"
        bound = "at least" if self.most is None else "exactly" if self.least else "at most"
        count = self.most or self.least
        return f"occurs {bound} {'once' if count == 1 else f'{count:,} times'}"


class Rule(NamedTuple):
    """An order breaks it if it breaks any of the clauses."""

    name: str
    description: str
    clauses: tuple[Clause, ...]


def to_rows(rules: Iterable[Rule]) -> list[dict[str, str]]:
    """What an analysis stores: for each clause, the text of all eight columns."""
    return [{**clause.row, "name": rule.name} for rule in rules for clause in rule.clauses]


def from_rows(rows: Iterable[Row]) -> list[Rule]:
    return build_rules((f"row {number}", row) for number, row in enumerate(rows, 1))


def build_rules(rows: Iterable[tuple[str, Row]]) -> list[Rule]:
    """Each row comes with its place. The rules are in the order of their first rows."""
    named: dict[str, dict[Clause, None]] = {}
    for count, (place, cells) in enumerate(rows, 1):
        if count > MOST_ROWS:
            raise InputError(
                f"{place}: the rules have more than the limit of {MOST_ROWS:,} rows. Split them "
                "over several analyses."
            )
        row = _RowReader(place, {column: cells.get(column, "").strip() for column in COLUMNS})
        clause = row.clause()
        named.setdefault(row.name(clause), {})[clause] = None
    return [
        Rule(name, ". ".join(clause.sentence for clause in clauses), tuple(clauses))
        for name, clauses in named.items()
    ]


def join_activities(names: Sequence[str]) -> str:
    return " | ".join(name.replace("|", "\\|") for name in names)


class _RowReader(NamedTuple):
    place: str
    row: Row

    def clause(self) -> Clause:
        for column, text in self.row.items():
            if UNSTORABLE.search(text):
                self._refuse(column, "it holds a character that cannot be stored. Remove it.")
        for column in "activity", "rule":
            if not self.row[column]:
                self._refuse(column, "it is empty. Every row needs an activity and a rule.")
        form, words = self._read("rule", _form) or {}, self.row["rule"]
        if form["kind"] in ("count", "first", "last"):
            for column in filter(self.row.get, ("other", "other_if", "within")):
                fix = "Empty the cell, or use a rule such as 'followed by'."
                self._refuse(column, f"the rule {words!r} has no second event. {fix}")
        elif not self.row["other"]:
            self._refuse("other", f"it is empty. Name the activity that {words!r} refers to.")
        return Clause(
            cases=self._read("cases", lambda text: parse(text, on_cases=True)),
            activities=self._read("activity", _activities) or (),
            condition=self._read("if", parse),
            others=self._read("other", _activities) or (),
            other_condition=self._read("other_if", lambda text: parse(text, has_trigger=True)),
            within=self._read("within", _within),
            row=self.row,
            **form,
        )

    def name(self, clause: Clause) -> str:
        name = normalize("NFC", self.row["name"] or clause.sentence)
        if name == "model":
            self._refuse("name", "'model' is the name of the check against a model. Use another.")
        if len(name) > LONGEST_NAME:
            self._refuse("name", f"give the rule a name of at most {LONGEST_NAME} characters.")
        return name

    def _read(self, column: str, read: Callable[[str], _Cell]) -> _Cell | None:
        try:
            return read(self.row[column]) if self.row[column] else None
        except InputError as error:
            self._refuse(column, str(error))

    def _refuse(self, column: str, problem: str) -> NoReturn:
        raise InputError(f"{self.place}, column {column!r}: {problem}") from None


def events_in_words(activities: Sequence[str], condition: Condition | None) -> str:
    return " or ".join(activities) + (f" ({write(condition)})" if condition else "")


def _activities(text: str) -> tuple[str, ...]:
    names = [each.strip().replace("\\|", "|") for each in re.split(r"(?<!\\)\|", text)]
    if not all(names):
        raise InputError(
            f"{text[:60]!r} has a bar with no activity beside it. Write A|B for either of two, "
            "and \\| for a bar in a name."
        )
    return tuple(dict.fromkeys(normalize("NFC", name) for name in names))


def _form(text: str) -> dict:
    words = " ".join(text.lower().replace("_", " ").split())
    if count := _COUNT.fullmatch(words):
        least = 0 if count[1] == "at most" else int(count[2])
        most = None if count[1] == "at least" else int(count[2])
        return {"kind": "count", "least": least, "most": most}
    if words in _FORMS:
        return _FORMS[words]
    near = get_close_matches(words[:60].replace("not ", "never "), _FORMS, n=1, cutoff=0.8)
    raise InputError(
        f"{text[:60]!r} is no rule. {f'Did you mean {near[0]!r}? ' if near else ''}The rules are: "
        "required, forbidden, at least N, at most N, exactly N, first, last, [never] with, "
        "[never] [directly | in turn] followed by, and the same with preceded by."
    )


def _within(text: str) -> Within:
    if re.search(r"[0-9] ?M\b", text):
        raise InputError(f"In {text[:60]!r}, M may mean months. Write days as 30d, minutes as 30m.")
    low, _, high = (each.strip() for each in text.lower().rpartition(".."))
    ends = [_DURATION.fullmatch(each) for each in (low, high) if each]
    if not ends or not all(ends):
        raise InputError(
            f"{text[:60]!r} is no time limit. Write 90d, 1h, 2d..14d or 60d.., in s, m, h or d."
        )
    seconds = [Fraction(end[1]) * SECONDS[end[2]] for end in ends if end]
    if any(each % 1 or each > _MOST_DAYS * SECONDS["d"] for each in seconds):
        raise InputError(f"{text!r} is out of range. Give whole seconds, up to {_MOST_DAYS}d.")
    if seconds[0] > seconds[-1]:
        raise InputError(f"{text!r} ends before it starts. Put the shorter time first.")
    in_days = all(end and end[2] == "d" and Fraction(end[1]) % 1 == 0 for end in ends)
    return Within(int(seconds[0]) if low else 0, int(seconds[-1]) if high else None, in_days)
