"""Turns the constraints of a Declare file, as Declare4Py and RuM write it, into rows of rules."""

import re
from collections import Counter
from collections.abc import Collection, Iterator
from dataclasses import replace

from poconf_db.conditions import Comparison, Condition, Junction, Name, Not, Parser, names, write
from poconf_db.errors import InputError
from poconf_db.readers.reading import quoted
from poconf_db.rules import Row, join_activities

CONSTRAINT = re.compile(r"([A-Za-z][A-Za-z _-]*+)([0-9]{0,9}) *\[(.*?)\]\s*(?:\|(.*))?")
# Activities, their attributes, and the values of those.
DECLARATION = re.compile(r"(?:activity|bind)\s.*|[^\[|]+?:(?:\s.*)?")

_SINGLE = {
    "existence": "at least {}",
    "exactly": "exactly {}",
    "absence": "at most {}",
    "init": "first",
    "end": "last",
}
# The rule with the first activity as the trigger, and the rule with the second.
_PAIRS: dict[str, tuple[str | None, str | None]] = {
    "respondedexistence": ("with", None),
    "coexistence": ("with", "with"),
}
for _prefix, _reach in ("", ""), ("alternate", "in turn "), ("chain", "directly "):
    _PAIRS[f"{_prefix}response"] = f"{_reach}followed by", None
    _PAIRS[f"{_prefix}precedence"] = None, f"{_reach}preceded by"
    _PAIRS[f"{_prefix}succession"] = f"{_reach}followed by", f"{_reach}preceded by"
_CHOICES = ("choice", "exclusivechoice")


def declare_rows(source: str, text: str) -> Iterator[tuple[str, Row]]:
    lines = [line.strip() for line in re.split(r"\r\n?|\n", text)]
    declared = {line[8:].strip() for line in lines if line.startswith("activity ")}
    seen = Counter[str]()
    for number, line in enumerate(lines, 1):
        if not line or line.startswith("#") or DECLARATION.fullmatch(line):
            continue
        place = f"{source}, line {number}"
        try:
            name, rows = _constraint(line, declared)
        except InputError as error:
            raise InputError(f"{place}: {error}") from None
        seen[name] += 1
        name += f" #{seen[name]}" if seen[name] > 1 else ""
        yield from ((place, {"name": name, **row}) for row in rows)


def _constraint(line: str, declared: Collection[str]) -> tuple[str, list[Row]]:
    if not (found := CONSTRAINT.fullmatch(line)):
        raise InputError(f"{quoted(line)} is no constraint. Write it as Response[A, B] | | |")
    written, digits = found[1].strip(), found[2]
    template = re.sub("[ _-]", "", written.lower())
    is_known = template in (*_SINGLE, *_CHOICES) or template.removeprefix("not") in _PAIRS
    if not is_known or (digits and not (int(digits) and "{}" in _SINGLE.get(template, ""))):
        raise InputError(
            f"{quoted(written + digits)} is no template. Use ExistenceN, AbsenceN, ExactlyN, Init, "
            "End, [Exclusive] Choice, [Not] Responded Existence, [Not] Co-Existence, or [Not] "
            "[Alternate | Chain] Response, Precedence or Succession."
        )
    activities = [found[3].strip()] if template in _SINGLE else _two(found[3], declared)
    first, second, limit, *more = [*map(str.strip, (found[4] or "").split("|")), "", ""]
    if any(more):
        raise InputError("there are too many bars. Write |activation |target |min,max,unit.")
    activation = _Dialect(first, has_trigger=False).condition() if first else None
    cells = [join_activities([each]) for each in activities]
    if template in _SINGLE or template in _CHOICES:
        if limit or second not in ("", first):
            raise InputError(f"{written} takes one condition and no time limit. Remove the rest.")
        count = int(digits or 1) - (template == "absence")
        rule = _SINGLE.get(template, "required").format(count)
        rows = [_row(join_activities(activities), activation, rule)]
        if template == "exclusivechoice":
            rows.append(_row(cells[0], activation, "never with", cells[1], activation))
    else:
        target = _Dialect(second, has_trigger=True).condition() if second else None
        rows = [row | _within(limit) for row in _pair(template, cells, activation, target)]
    return f"{written}{digits}[{', '.join(activities)}]", list(rows)


def _two(text: str, declared: Collection[str]) -> list[str]:
    """Where names hold commas, the declared activities tell which one parts them."""
    cuts = [m.start() for m in re.finditer(", " if ", " in text else ",", text[:10_000])]
    pairs = [[text[:cut].strip(), text[cut + 1 :].strip()] for cut in cuts[:100]]
    if len(pairs) > 1:
        pairs = [pair for pair in pairs if all(name in declared for name in pair)]
    if len(pairs) != 1:
        raise InputError(
            f"{quoted(text)} is not two activities. Write [A, B], and declare a name that holds a "
            "comma in a line `activity NAME`."
        )
    return pairs[0]


def _pair(
    template: str, cells: list[str], activation: Condition | None, target: Condition | None
) -> Iterator[dict[str, str]]:
    never = "never " if template.startswith("not") else ""
    forward, backward = _PAIRS[template.removeprefix("not")]
    if forward:
        yield _row(cells[0], activation, never + forward, cells[1], target)
    if forward and backward:
        # Each condition stays with its activity, while trigger and match change places.
        is_and = isinstance(target, Junction) and target.operator == "and"
        parts = target.parts if isinstance(target, Junction) and is_and else filter(None, [target])
        own: list[Condition] = []
        other = [activation] if activation else []
        for part in parts:
            if any(name.of_trigger for name in names(part)):
                other.append(_swapped(part))
            else:
                own.append(part)
        activation, target = _all_of(own), _all_of(other)
    if backward:
        yield _row(cells[1], activation, never + backward, cells[0], target)


def _swapped(condition: Condition) -> Condition:
    if isinstance(condition, Not):
        return Not(_swapped(condition.part))
    if isinstance(condition, Junction):
        return replace(condition, parts=tuple(map(_swapped, condition.parts)))
    if condition.is_shared:
        return condition
    left, right = condition.left, condition.right
    right = Name(right.key, not right.of_trigger) if isinstance(right, Name) else right
    return Comparison(Name(left.key, not left.of_trigger), condition.operator, right)


def _all_of(parts: list[Condition]) -> Condition | None:
    return Junction("and", tuple(parts)) if len(parts) > 1 else next(iter(parts), None)


def _row(
    activity: str,
    condition: Condition | None,
    rule: str,
    other: str = "",
    other_condition: Condition | None = None,
) -> dict[str, str]:
    own, others = (write(each) if each else "" for each in (condition, other_condition))
    return {"activity": activity, "if": own, "rule": rule, "other": other, "other_if": others}


def _within(text: str) -> dict[str, str]:
    if not text:
        return {}
    if not (found := re.fullmatch(r"([0-9.]+) *, *([0-9.]+) *, *([smhd])", text, re.I)):
        raise InputError(f"{quoted(text)} is no time limit. Write min,max,unit, such as 0,90,d.")
    return {"within": f"{found[1]}{found[3]}..{found[2]}{found[3]}"}


class _Dialect(Parser):
    """`A.` is the activation and `T.` the target. `is` compares, and spaces need no quotes."""

    def name(self) -> Name:
        first = self.next
        text = self._words("a name", "is", "in", "not")
        owner, key = (text[0].upper(), text[2:]) if re.match(r"(?i)[ATB]\..", text) else ("", text)
        if owner in ("T", "B") and not self.has_trigger:
            self.refuse("the activation cannot name the target", "Move this behind a bar", first)
        return Name(key, self.has_trigger and owner == "A")

    def operator(self) -> str:
        if self.take("is"):
            return "!=" if self.take("not") else "="
        return super().operator()

    def operand(self) -> Name | str:
        is_name = self.next.kind == "bare" and re.match(r"[AT]\..", self.next.text)
        return self.name() if is_name else self.value()

    def value(self) -> str:
        return self._words("a value")

    def _words(self, what: str, *ends: str) -> str:
        first = last = self.next
        if first.kind not in ("bare", "quoted"):
            self.refuse(f"expected {what}", "Write a condition such as A.amount > 5")
        if self.advance().kind == "quoted":
            return first.text
        while self.next.kind == "bare" and self.next.keyword not in ("and", "or", *ends):
            last = self.advance()
        text = self.text[first.start : last.end]
        if re.search(r"\s[-+*/]\s", text) and re.search(r"(?:^|\s)[AT]\.", text):
            self.refuse(f"expected {what}", "Conditions cannot calculate", first)
        return text
