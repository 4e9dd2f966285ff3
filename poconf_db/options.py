"""How an option is declared and checked, and how it is written as a flag or a keyword."""

import inspect
import math
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from copy import copy
from dataclasses import dataclass, field, fields
from datetime import timedelta
from functools import wraps
from graphlib import CycleError, TopologicalSorter
from itertools import chain, pairwise
from typing import Any, NamedTuple, ParamSpec, Self, TypeVar
from unicodedata import normalize

from poconf_db.errors import InputError
from poconf_db.timezones import parse_timezone

# Takes the flag's name and what the user gave, and returns the value to store.
Check = Callable[[str, Any], Any]

_SECONDS = {"ms": 0.001, "s": 1, "m": 60, "min": 60, "h": 3600, "d": 86_400}
_LONGEST_TOLERANCE = 36_500 * 86_400

_Arguments = ParamSpec("_Arguments")
_Result = TypeVar("_Result")


class Option(NamedTuple):
    default: Any
    metavar: str
    help: str
    check: Check


def option(default: Any, metavar: str, help: str, check: Check = lambda _, value: value) -> Any:
    """A field of a subclass of `Options`."""
    declared = {"option": Option(default, metavar, help, check)}
    if isinstance(default, dict):
        return field(default_factory=lambda: copy(default), metadata=declared)
    return field(default=default, metadata=declared)


@dataclass(frozen=True, kw_only=True)
class Options:
    """Checks its fields, and holds them in the form in which they are stored."""

    def __post_init__(self) -> None:
        for name, one in self.declared().items():
            object.__setattr__(self, name, one.check(flag_of(name), getattr(self, name)))

    @classmethod
    def of(cls, given: Mapping[str, Any]) -> Self:
        """From what a caller passed, which may have any of the forms that the checks take."""
        return cls(**given)

    @classmethod
    def declared(cls) -> dict[str, Option]:
        return {one.name: one.metadata["option"] for one in fields(cls) if one.metadata}

    @classmethod
    def keywords(
        cls, taken: Any
    ) -> Callable[[Callable[_Arguments, _Result]], Callable[_Arguments, _Result]]:
        """Spells out a function's `**options: Unpack[taken]` for `help()`, and refuses others."""
        declared = cls.declared()
        spelled = [
            inspect.Parameter(
                name,
                inspect.Parameter.KEYWORD_ONLY,
                default=declared[name].default,
                annotation=kind,
            )
            for name, kind in taken.__annotations__.items()
        ]

        def decorate(function: Callable[_Arguments, _Result]) -> Callable[_Arguments, _Result]:
            own = inspect.signature(function)
            signature = own.replace(parameters=[*list(own.parameters.values())[:-1], *spelled])

            @wraps(function)
            def checked(*arguments: _Arguments.args, **keywords: _Arguments.kwargs) -> _Result:
                signature.bind(*arguments, **keywords)
                return function(*arguments, **keywords)

            checked.__signature__ = signature  # type: ignore[attr-defined]
            return checked

        return decorate

    def flags(self, names: Iterable[str]) -> list[str]:
        """The words of a command line that set these options, leaving out the defaults."""
        usual, words = type(self)(), []
        for name in names:
            flag, value = flag_of(name), getattr(self, name)
            if value is True:
                words.append(flag)
            elif value != getattr(usual, name):
                words += [word for text in _written(value) for word in (flag, text)]
        return words


def flag_of(name: str) -> str:
    return "--" + name.replace("_", "-")


def _written(value: Any) -> list[str]:
    if isinstance(value, Mapping):
        return [old.replace("=", "\\=") + f"={new}" for old, new in value.items()]
    if isinstance(value, list):
        return [one if isinstance(one, str) else order_text(one) for one in value]
    return [str(value)]


def order_text(order: Iterable[str]) -> str:
    """A list of activities as `--known-order` takes it."""
    return ",".join(name.replace(",", "\\,") for name in order)


def choice(*choices: str) -> Check:
    def check(flag: str, value: str) -> str:
        if value not in choices:
            raise InputError(f"{flag} is {value!r}. Use one of: {', '.join(choices)}.")
        return value

    return check


def whole_number(low: int, high: int) -> Check:
    def check(flag: str, value: int) -> int:
        if not isinstance(value, int) or not low <= value <= high:
            raise InputError(f"{flag} is {value!r}. Use a whole number from {low:,} to {high:,}.")
        return value

    return check


def share(flag: str, value: float) -> float:
    if not 0 < value < 1:
        raise InputError(f"{flag} is {value}. It must be above 0 and below 1.")
    return value


def positive(flag: str, value: float) -> float:
    if not 0 < value < math.inf:
        raise InputError(f"{flag} is {value}. It must be a number above 0.")
    return value


def switch(_flag: str, value: object) -> bool:
    return bool(value)


def zone(_flag: str, value: str | None) -> str | None:
    if value is not None:
        parse_timezone(value)
    return value


def condition(flag: str, value: str | None) -> str | None:
    if value is not None:
        # Most commands have no condition, and need not compile its patterns.
        from poconf_db.conditions import parse

        try:
            parse(value, on_cases=True)
        except InputError as error:
            raise InputError(f"{flag}: {error}") from None
    return value


def title(flag: str, value: str | None) -> str | None:
    if value is not None and not (value.strip() and value.isprintable() and len(value) <= 200):
        raise InputError(f"{flag} is {value[:60]!r}. Give one line of 1 to 200 characters.")
    return value and value.strip()


def seconds(flag: str, value: str | float | timedelta | None) -> float:
    """From a number of seconds, a timedelta or a text such as `5s`."""
    if isinstance(value, timedelta):
        found = value.total_seconds()
    elif isinstance(value, str):
        match = re.fullmatch(r"\s*([0-9]*\.?[0-9]+)\s*(ms|s|min|m|h|d)?\s*", value.lower())
        found = float(match[1]) * _SECONDS[match[2] or "s"] if match else math.nan
    else:
        found = float(value or 0)
    if not 0 <= found <= _LONGEST_TOLERANCE:
        raise InputError(f"{flag} is {value!r}. Give a duration such as 500ms, 5s, 2m, 1h or 1d.")
    return found


def names(_flag: str, value: str | Iterable[str] | None) -> list[str]:
    return [value] if isinstance(value, str) else list(value or ())


def activities(flag: str, value: str | Iterable[str] | None) -> list[str]:
    """In the form that ingest gives to activities."""
    return [normalize("NFC", name.strip()) for name in names(flag, value)]


def renames(flag: str, value: Mapping[str, str] | Sequence[str] | None) -> dict[str, str]:
    """From a mapping, or from texts `OLD=NEW`."""
    if isinstance(value, Mapping):
        return dict(value)
    found: dict[str, str] = {}
    for pair in names(flag, value):
        old, *new = (part.replace("\\=", "=") for part in re.split(r"(?<!\\)=", pair, maxsplit=1))
        if not (old and new and new[0]):
            raise InputError(f"{flag} is {pair!r}. Write OLD=NEW, and \\= for a = within OLD.")
        if found.setdefault(old, new[0]) != new[0]:
            raise InputError(f"{flag} gives {old!r} two new names. Keep one.")
    return found


def orders(flag: str, value: str | Sequence[str | Sequence[str]] | None) -> list[list[str]]:
    """From lists of activities, or from texts `A,B,C`."""
    found = []
    for one in [value] if isinstance(value, str) else value or ():
        if isinstance(one, str):
            order = [name.replace("\\,", ",").strip() for name in re.split(r"(?<!\\),", one)]
        else:
            order = list(one)
        if len(order) < 2 or not all(order):
            raise InputError(
                f"{flag} is {one!r}. Give two or more activities as A,B,C, and write \\, for a "
                "comma within a name."
            )
        found.append([normalize("NFC", name) for name in order])
    sorter = TopologicalSorter[str]()
    for earlier, later in chain.from_iterable(map(pairwise, found)):
        sorter.add(later, earlier)
    try:
        sorter.prepare()
    except CycleError as error:
        circle = " before ".join(map(repr, error.args[1]))
        raise InputError(f"{flag} contradicts itself: it puts {circle}. Drop one step.") from None
    return found
