"""The language of conditions: `amount > 5000 and not (region in (North, "South East"))`.

The place tells a name from a value, so that a condition means the same on every log. A name stands
left of the operator, and a value right of it. Quotes only protect spaces and signs. To have a name
on the right, write `event.NAME` or `trigger.NAME`.
"""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import NamedTuple, NoReturn

from poconf_db.errors import InputError

MOST_CHARACTERS = 10_000
MOST_NESTING = 20
# In a condition on cases, these are no attributes.
CASE_TIMES = ("started_at", "ended_at")
CASE_NAMES = ("activity", *CASE_TIMES)

# PostgreSQL reads these two patterns too, and can cast whatever they match.
NUMBER = r"[-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]{1,3})?"
DATE = (
    r"(?:[1-9][0-9]{3}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])"
    r"|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)"
    r"|(?:[1-9][0-9](?:0[48]|[2468][048]|[13579][26])|(?:[2468][048]|[13579][26])00)-02-29)"
    r"(?:[T ](?:[01][0-9]|2[0-3]):[0-5][0-9](?::[0-5][0-9](?:\.[0-9]{1,9})?)?"
    r"(?:Z| ?[-+](?:0[0-9]|1[0-4])(?::?[0-5][0-9])?)?)?"
)
LONGEST_NUMBER = 1_000

UNSTORABLE = re.compile("[\x00\ud800-\udfff]")
_BARE = r"""[^\s()=!<>,|"'“”‘’][^\s()=!<>,|"]*"""
_TOKEN = re.compile(
    r"""(?P<sign>[=!<>]=|<>|[=<>(),])|(?P<owner>(?i:trigger|event)\.)?"""
    r"""(?:(?P<quoted>"(?:[^"]|"")*+"|'(?:[^']|'')*+'|“[^”]*”|‘[^’]*’)"""
    rf"|(?P<bare>[0-9-]{{10}} [0-9]{{2}}:{_BARE}|{_BARE}))|\S"
)
_OPERATORS = {each: each for each in ("=", "!=", "<", "<=", ">", ">=")} | {"==": "=", "<>": "!="}
_SHARED = {"same": "=", "different": "!="}
_KEYWORDS = ("and", "or", "not", "in", *_SHARED)
_DATE_LIKE = re.compile(r"[0-9]+([-./])[0-9]+\1[0-9]+")


@dataclass(frozen=True)
class Name:
    key: str
    of_trigger: bool = False


@dataclass(frozen=True)
class Comparison:
    left: Name
    operator: str
    # A name, a value, or the values of `in` and `not in`.
    right: Name | str | tuple[str, ...]

    @property
    def is_shared(self) -> bool:
        """Whether this is `same X` or `different X`."""
        is_of_both = not self.left.of_trigger and self.right == Name(self.left.key, True)
        return is_of_both and self.operator in _SHARED.values()

    @property
    def values(self) -> tuple[str, ...]:
        if isinstance(self.right, Name):
            return ()
        return (self.right,) if isinstance(self.right, str) else self.right


@dataclass(frozen=True)
class Not:
    part: "Condition"


@dataclass(frozen=True)
class Junction:
    operator: str  # `and` or `or`
    parts: tuple["Condition", ...]


Condition = Comparison | Not | Junction


def parse(text: str, *, has_trigger: bool = False, on_cases: bool = False) -> Condition:
    """The error says what is wrong and where in the text. The caller adds whose text it is."""
    return Parser(text, has_trigger=has_trigger, on_cases=on_cases).condition()


def is_number(value: str) -> bool:
    return len(value) <= LONGEST_NUMBER and bool(re.fullmatch(NUMBER, value))


def is_date(value: str) -> bool:
    return bool(re.fullmatch(DATE, value))


def comparisons(condition: Condition | None) -> Iterator[Comparison]:
    match condition:
        case Comparison():
            yield condition
        case Not(part):
            yield from comparisons(part)
        case Junction(_, parts):
            for part in parts:
                yield from comparisons(part)


def names(condition: Condition | None) -> list[Name]:
    sides = (side for each in comparisons(condition) for side in (each.left, each.right))
    return list(dict.fromkeys(side for side in sides if isinstance(side, Name)))


def write(condition: Condition) -> str:
    """Text that parses to the same tree."""
    if isinstance(condition, Not):
        return f"not ({write(condition.part)})"
    if isinstance(condition, Junction):
        texts = (f"({write(p)})" if isinstance(p, Junction) else write(p) for p in condition.parts)
        return f" {condition.operator} ".join(texts)
    left, right = condition.left, condition.right
    key = f'"{left.key}"' if is_number(left.key) or is_date(left.key) else word(left.key)
    if condition.is_shared:
        return f"{'same' if condition.operator == '=' else 'different'} {key}"
    if isinstance(right, Name):
        other = f"{'trigger' if right.of_trigger else 'event'}.{word(right.key)}"
    elif left.of_trigger and right == left.key:
        other = _in_quotes(left.key)
    else:
        other = word(right) if isinstance(right, str) else f"({', '.join(map(word, right))})"
    return f"{'trigger.' * left.of_trigger}{key} {condition.operator} {other}"


def word(text: str) -> str:
    """A name or a value, in quotes if it needs them."""
    token = _TOKEN.fullmatch(text)
    is_plain = token and token["bare"] == text and text.lower() not in _KEYWORDS
    if is_plain and (is_date(text) or not _DATE_LIKE.match(text)):
        return text
    return _in_quotes(text)


def _in_quotes(text: str) -> str:
    return '"' + text.replace('"', '""') + '"'


class Token(NamedTuple):
    start: int
    end: int
    kind: str | None  # `sign`, `quoted` or `bare`. None for the end, and for a stray character.
    text: str  # Without its owner and its quotes.
    owner: str = ""

    @property
    def keyword(self) -> str | None:
        return None if self.owner or self.kind == "quoted" else self.text.lower()


class Parser:
    """Recursive descent. A dialect overrides `name`, `operator`, `operand` and `value`."""

    def __init__(self, text: str, *, has_trigger: bool = False, on_cases: bool = False) -> None:
        if len(text) > MOST_CHARACTERS:
            raise InputError(
                f"the condition has {len(text):,} characters, more than the limit of "
                f"{MOST_CHARACTERS:,}. Shorten it."
            )
        if UNSTORABLE.search(text):
            raise InputError(f"{text[:60]!r} holds a character that cannot be stored. Remove it.")
        self.text, self.has_trigger, self.on_cases = text, has_trigger, on_cases
        self._tokens = map(_token, _TOKEN.finditer(text))
        self.next = Token(0, 0, None, "")
        self.advance()

    def condition(self) -> Condition:
        tree = self._either(0)
        if self.next.start < len(self.text):
            self.refuse(
                "expected `and`, `or` or the end",
                "Put quotes around a value with spaces or signs, and write numbers as 5000.25",
            )
        return tree

    def name(self) -> Name:
        token = self.next
        if token.kind not in ("bare", "quoted") or token.keyword in _KEYWORDS or not token.text:
            self.refuse("expected the name of an attribute", "Write a comparison, as amount > 5")
        if token.keyword and (is_number(token.text) or is_date(token.text)):
            self.refuse("expected a name, not a value", "Put the name first, as in amount > 5")
        if token.owner == "trigger.":
            self.need_trigger(token)
        return Name(self.advance().text, token.owner == "trigger.")

    def operator(self) -> str:
        if self.next.keyword in _OPERATORS:
            return _OPERATORS[self.advance().text]
        is_negated = self.take("not")
        if not self.take("in"):
            self.refuse(
                "expected one of = != < <= > >= in", "Put quotes around a name with spaces or signs"
            )
        return "not in" if is_negated else "in"

    def operand(self) -> Name | str:
        return self.name() if self.next.owner else self.value()

    def value(self) -> str:
        if self.next.kind not in ("bare", "quoted") or self.next.owner:
            self.refuse("expected a value", "If it holds signs, put it between two quotes")
        return self.advance().text

    def advance(self) -> Token:
        end = Token(len(self.text), len(self.text), None, "")
        token, self.next = self.next, next(self._tokens, end)
        return token

    def take(self, keyword: str) -> bool:
        return self.next.keyword == keyword and bool(self.advance())

    def need_trigger(self, token: Token) -> None:
        if not self.has_trigger:
            self.refuse("there is no trigger to compare with", "Use this in other_if alone", token)

    def refuse(self, problem: str, fix: str, token: Token | None = None) -> NoReturn:
        start = (token or self.next).start
        before, after = self.text[max(0, start - 30) : start], self.text[start : start + 30]
        place = f"at character {start + 1}, {after!r}" if after else f"at the end of {before!r}"
        raise InputError(f"{problem} {place}. {fix}.")

    def _either(self, depth: int) -> Condition:
        return self._joined("or", lambda: self._joined("and", lambda: self._single(depth)))

    def _joined(self, operator: str, part: Callable[[], Condition]) -> Condition:
        parts = [part()]
        while self.take(operator):
            parts.append(part())
        return parts[0] if len(parts) == 1 else Junction(operator, tuple(parts))

    def _single(self, depth: int) -> Condition:
        if depth > MOST_NESTING:
            self.refuse(f"brackets and `not` nest more than {MOST_NESTING} deep", "Use fewer")
        if self.take("not"):
            return Not(self._single(depth + 1))
        if self.take("("):
            inner = self._either(depth + 1)
            self._expect(")", "Close the bracket, and put quotes around a value with spaces")
            return inner
        if self.next.keyword in _SHARED:
            self.need_trigger(self.next)
            operator, key = _SHARED[self.advance().text.lower()], self.name().key
            return Comparison(Name(key), operator, Name(key, True))
        return self._comparison()

    def _comparison(self) -> Comparison:
        left, operator, first = self.name(), self.operator(), self.next
        found = Comparison(left, operator, self._list() if "in" in operator else self.operand())
        # Nobody who writes `trigger.sum <= sum` means the word "sum".
        if left.of_trigger and first.kind == "bare" and found.right == left.key:
            found = Comparison(left, operator, Name(left.key))
        is_dated = bool(found.values) and all(map(is_date, found.values))
        # As text, 31.01.2024 would come after 01.02.2024.
        needs_date = operator[0] in "<>" and _DATE_LIKE.match(first.keyword or "")
        if not is_dated and (needs_date or (self.on_cases and left.key in CASE_TIMES)):
            self.refuse("expected a date", "Write it as 2024-03-31 or 2024-03-31T17:30", first)
        keys = [name.key for name in names(found)]
        if self.on_cases and not found.values and any(key in CASE_NAMES for key in keys):
            self.refuse("expected a value", f"Compare {', '.join(CASE_NAMES)} with one", first)
        return found

    def _list(self) -> tuple[str, ...]:
        fix = 'Write a list as (North, "South East")'
        self._expect("(", fix)
        values = [self.value()]
        while self.take(","):
            values.append(self.value())
        self._expect(")", fix)
        return tuple(values)

    def _expect(self, sign: str, fix: str) -> None:
        if not self.take(sign):
            self.refuse(f"expected {sign!r}", fix)


def _token(match: re.Match[str]) -> Token:
    text = match[match.lastgroup or 0]
    if match.lastgroup == "quoted":
        text = text[1:-1].replace(2 * text[-1], text[-1])
    return Token(*match.span(), match.lastgroup, text, (match["owner"] or "").lower())
