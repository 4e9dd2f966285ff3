"""Conditions as SQL, in which every name and value of the user's is a bound parameter.

A fragment is true or false, never NULL, and no stored value can make it fail: text is cast only
after a pattern has shown that it can be.
"""

from collections.abc import Callable, Sequence
from typing import Any

from poconf_db.conditions import (
    CASE_TIMES,
    DATE,
    LONGEST_NUMBER,
    NUMBER,
    Comparison,
    Condition,
    Name,
    Not,
    comparisons,
    is_date,
    is_number,
)

# A table's column `case:plant` is stored as the case's `plant`. Both names find it.
CASE_PREFIX = "case:"
# The time of the event `e` as it was written.
CLOCK = "(timezone('UTC', e.occurred_at) + e.utc_offset * interval '1 second')"
_BOOLEANS = ("true", "false")


class Parameters(dict[str, Any]):
    """The values that fragments refer to. Pass it to `execute`, beside the statement's own."""

    def __init__(self) -> None:
        self._names: dict[tuple[str, str], str] = {}

    def bind(self, value: str | int | Sequence[str | int | None], sql_type: str = "text") -> str:
        """SQL for the value. Equal values of one type share a parameter."""
        name = self._names.setdefault((sql_type, repr(value)), f"given_{len(self._names)}")
        self[name] = value if isinstance(value, str | int) else list(value)
        return f"CAST(:{name} AS {sql_type})"


def on_event(
    condition: Condition | None,
    parameters: Parameters,
    event: str,
    case: str,
    trigger: str | None = None,
) -> str:
    """Whether an event meets the condition. The aliases are of rows that have `attributes`."""
    if condition is None:
        return "true"
    return _joined(condition, lambda each: _compare(each, parameters, event, case, trigger))


def lacks_shared_value(
    condition: Condition | None, parameters: Parameters, event: str, case: str
) -> str:
    """Whether a name under `same` or `different` has no value for this event."""
    keys = dict.fromkeys(each.left.key for each in comparisons(condition) if each.is_shared)
    missing = [f"{attribute(key, parameters, event, case)} IS NULL" for key in keys]
    return f"({' OR '.join(missing) or 'false'})"


def attribute(key: str, parameters: Parameters, event: str | None, case: str | None) -> str:
    """The text of the event's attribute, else of the case's. NULL if it is missing or empty."""
    texts = []
    for row, own in (event, key), (case, key), (case, key.removeprefix(CASE_PREFIX)):
        if row is not None:
            # An attribute of XES that has attributes itself is an object, with its `value`.
            found = f"{row}.attributes ->> {parameters.bind(own)}"
            inner = f"{row}.attributes -> {parameters.bind(own)} ->> 'value'"
            texts.append(f"nullif(coalesce({inner}, {found}), '')")
    return f'(coalesce({", ".join(dict.fromkeys(texts))}) COLLATE "C")'


def pinned_cases(parameters: Parameters, log_id: int, load_count: int, case_count: int) -> str:
    """A subquery for a log's `case_no`s, with their `attributes` as they were after that load."""
    log, load, last = (parameters.bind(n, "integer") for n in (log_id, load_count, case_count))
    return f"""(
        SELECT case_no, coalesce(earlier.attributes, c.attributes) AS attributes
        FROM poconf_store.log_case c
        LEFT JOIN (
            SELECT DISTINCT ON (case_no) case_no, attributes
            FROM poconf_store.log_case_history
            WHERE log_id = {log} AND load_no > {load}
            ORDER BY case_no, load_no
        ) earlier USING (case_no)
        WHERE log_id = {log} AND case_no <= {last}
    )"""


def on_cases(
    condition: Condition,
    parameters: Parameters,
    activities: Sequence[str | None],
    *,
    log_id: int,
    last_position: int,
    load_count: int,
    case_count: int,
    case_nos: range | None = None,
) -> str:
    """A SELECT of the `case_no` of each case that meets the condition.

    `activities` has the analysis's name for each activity_no, or None if such events are left out.
    """
    bind = parameters.bind
    columns: dict[str, str] = {}  # What is gathered from a case's events, and its alias.
    tests: list[str] = []

    def gathered(aggregate: str) -> str:
        return "found." + columns.setdefault(aggregate, f"column_{len(columns)}")

    def holds(each: Comparison) -> str:
        if each.left.key in CASE_TIMES:
            tests.append("true")
            return _compare_case_time(each, gathered, parameters)
        if each.left.key == "activity":
            named = _compare_text('(name COLLATE "C")', each, parameters)
            numbered = f"unnest({bind(activities, 'text[]')}) WITH ORDINALITY a (name, n)"
            tests.append(f"e.activity_no = ANY (ARRAY(SELECT n FROM {numbered} WHERE {named}))")
            return f"{gathered(f'bool_or({tests[-1]})')} IS TRUE"
        # Of two names, one may be the event's and one the case's.
        case = "c" if isinstance(each.right, Name) else None
        tests.append(_compare(each, parameters, "e", case))
        own = _compare(each, parameters, None, "c")
        return f"({gathered(f'bool_or({tests[-1]})')} IS TRUE OR {own})"

    verdict = _joined(condition, holds)
    case_nos = range(1, case_count + 1) if case_nos is None else case_nos
    span = f"BETWEEN {bind(case_nos.start, 'integer')} AND {bind(case_nos.stop - 1, 'integer')}"
    left_out = [number for number, name in enumerate(activities, 1) if name is None]
    cases = pinned_cases(parameters, log_id, load_count, case_count)
    events = f"poconf_store.events_at({bind(log_id, 'integer')}, {bind(last_position, 'bigint')})"
    # The planner drops the inner join unless a test needs it.
    return f"""
        SELECT case_no
        FROM {cases} c
        LEFT JOIN (
            SELECT case_no, {", ".join(f"{sql} AS {alias}" for sql, alias in columns.items())}
            FROM {events} e
            LEFT JOIN {cases} c USING (case_no)
            WHERE case_no {span} AND e.activity_no <> ALL ({bind(left_out, "integer[]")})
                AND ({" OR ".join(tests)})
            GROUP BY case_no
        ) found USING (case_no)
        WHERE case_no {span} AND {verdict}
    """


def _holds_number(text: str, parameters: Parameters) -> str:
    pattern = parameters.bind(f"^(?:{NUMBER})$")
    return f"({text} ~ {pattern} AND octet_length({text}) <= {LONGEST_NUMBER})"


def _holds_date(text: str, parameters: Parameters) -> str:
    return f"{text} ~ {parameters.bind(f'^(?:{DATE})$')}"


def _joined(condition: Condition, holds: Callable[[Comparison], str]) -> str:
    if isinstance(condition, Comparison):
        return holds(condition)
    if isinstance(condition, Not):
        return f"(NOT {_joined(condition.part, holds)})"
    parts = (_joined(part, holds) for part in condition.parts)
    return f"({f' {condition.operator.upper()} '.join(parts)})"


def _compare(
    each: Comparison,
    parameters: Parameters,
    event: str | None,
    case: str | None,
    trigger: str | None = None,
) -> str:
    def text(name: Name) -> str:
        return attribute(name.key, parameters, trigger if name.of_trigger else event, case)

    def stored(name: Name) -> str:
        return (
            f"({trigger if name.of_trigger else event}.attributes -> {parameters.bind(name.key)})"
        )

    left, operator, right = each.left, each.operator, each.right
    if isinstance(right, Name):
        test = _compare_attributes(text(left), operator, text(right), parameters)
        sides = [stored(left), stored(right)]
    else:
        test = _compare_text(text(left), each, parameters)
        sides = [stored(left)] if isinstance(right, str) and is_number(right) else []
    if event and sides:
        # A number that is stored as one takes a quarter of the time if it does not become text.
        are_numbers = " AND ".join(f"jsonb_typeof({side}) = 'number'" for side in sides)
        other = parameters.bind(right, "numeric") if isinstance(right, str) else sides[1]
        typed = f"{sides[0]}::numeric {operator} {other}::numeric"
        test = f"CASE WHEN {are_numbers} THEN {typed} ELSE {test} END"
    return f"(({test}) IS TRUE)"


def _compare_text(text: str, each: Comparison, parameters: Parameters) -> str:
    if isinstance(each.right, str):
        return _compare_value(text, each.operator, each.right, parameters)
    return (
        f"{'NOT' if each.operator == 'not in' else ''} {_is_among(text, each.values, parameters)}"
    )


def _compare_value(text: str, operator: str, value: str, parameters: Parameters) -> str:
    as_text = f"{text} {operator} {parameters.bind(value)}"
    if is_number(value):
        test = _holds_number(text, parameters)
        typed = f"{text}::numeric {operator} {parameters.bind(value, 'numeric')}"
    elif is_date(value):
        test = _holds_date(text, parameters)
        typed = _compare_dates(text, operator, parameters.bind(value))
    elif value.lower() in _BOOLEANS:
        test = f"lower({text}) IN {_BOOLEANS}"
        typed = f"lower({text}) {operator} {parameters.bind(value.lower())}"
    else:
        return as_text
    return f"CASE WHEN {text} IS NULL THEN NULL WHEN {test} THEN {typed} ELSE {as_text} END"


def _is_among(text: str, values: Sequence[str], parameters: Parameters) -> str:
    """Texts and numbers are looked up in an array each, since a list may be long."""
    tests = [f"{text} = ANY ({parameters.bind(values, 'text[]')})"]
    if numbers := list(filter(is_number, values)):
        found = f"{text}::numeric = ANY ({parameters.bind(numbers, 'numeric[]')})"
        tests.append(f"CASE WHEN {_holds_number(text, parameters)} THEN {found} ELSE false END")
    others = (each for each in values if is_date(each) or each.lower() in _BOOLEANS)
    tests += (_compare_value(text, "=", each, parameters) for each in others)
    return f"({' OR '.join(tests)})"


def _compare_attributes(left: str, operator: str, right: str, parameters: Parameters) -> str:
    return f"""CASE
        WHEN {left} IS NULL OR {right} IS NULL THEN NULL
        WHEN {_holds_number(left, parameters)} AND {_holds_number(right, parameters)}
            THEN {left}::numeric {operator} {right}::numeric
        WHEN {_holds_date(left, parameters)} AND {_holds_date(right, parameters)}
            THEN {_compare_dates(left, operator, right)}
        WHEN lower({left}) IN {_BOOLEANS} AND lower({right}) IN {_BOOLEANS}
            THEN lower({left}) {operator} lower({right})
        ELSE {left} {operator} {right}
    END"""


def _compare_dates(left: str, operator: str, right: str) -> str:
    """A date alone stands for its whole day. Offsets count only if both sides have one."""
    return f"""CASE
        WHEN least(length({left}), length({right})) = 10
            THEN left({left}, 10) {operator} left({right}, 10)
        WHEN substr({left}, 17) ~ '[-+Z]' AND substr({right}, 17) ~ '[-+Z]'
            THEN {left}::timestamptz {operator} {right}::timestamptz
        ELSE {left}::timestamp {operator} {right}::timestamp
    END"""


def _compare_case_time(
    each: Comparison, gathered: Callable[[str], str], parameters: Parameters
) -> str:
    """By the rule of `_compare_dates`. Every event has an offset."""
    extreme = "min" if each.left.key == "started_at" else "max"
    tests = []
    for value in each.values:
        has_offset = any(sign in value[16:] for sign in "-+Z")
        kind = "timestamptz" if has_offset else "date" if len(value) == 10 else "timestamp"
        time = gathered(f"{extreme}({'e.occurred_at' if has_offset else CLOCK})")
        operator = "=" if "in" in each.operator else each.operator
        tests.append(f"{time}::{kind} {operator} {parameters.bind(value, kind)}")
    return f"(({' OR '.join(tests)}) IS {'FALSE' if each.operator == 'not in' else 'TRUE'})"
