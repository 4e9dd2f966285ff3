"""What a condition means, in plain Python, and random conditions to hold the SQL to it."""

import json
import operator
import re
from datetime import datetime
from decimal import Decimal

from poconf_db.conditions import Comparison, Junction, Name, Not

OPERATORS = {"=": "eq", "!=": "ne", "<": "lt", "<=": "le", ">": "gt", ">=": "ge"}


def _number(text):
    is_number = re.fullmatch(r"[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d{1,3})?", text, re.I | re.A)
    return Decimal(text) if is_number else None


def _time(text):
    try:
        return datetime.fromisoformat(text) if re.match(r"[1-9]\d{3}-\d\d-\d\d", text) else None
    except ValueError:
        return None


def _comparable(a, b):
    if None not in (_number(a), _number(b)):
        return _number(a), _number(b)
    x, y = _time(a), _time(b)
    if x and y and 10 in (len(a), len(b)):
        return x.date(), y.date()
    if x and y:
        return (x, y) if x.tzinfo and y.tzinfo else (x.replace(tzinfo=None), y.replace(tzinfo=None))
    return (a.lower(), b.lower()) if {a.lower(), b.lower()} <= {"true", "false"} else (a, b)


def compares(comparison, value_of):
    left, sign, right = value_of(comparison.left), comparison.operator, comparison.right
    right = value_of(right) if isinstance(right, Name) else right
    if left is None or right is None:
        return False
    if isinstance(right, tuple):
        return any(operator.eq(*_comparable(left, each)) for each in right) == (sign == "in")
    return getattr(operator, OPERATORS[sign])(*_comparable(left, right))


def _holds(condition, test):
    if isinstance(condition, Not):
        return not _holds(condition.part, test)
    if isinstance(condition, Junction):
        found = (_holds(part, test) for part in condition.parts)
        return all(found) if condition.operator == "and" else any(found)
    return condition is None or test(condition)


def value(key, *owners):
    found = (each[key] for each in owners if each.get(key) not in (None, ""))
    return next((each if isinstance(each, str) else json.dumps(each) for each in found), None)


def holds_for_event(condition, event, case, trigger=None):
    """Of three dicts of attributes."""

    def value_of(name):
        return value(name.key, trigger if name.of_trigger else event, case)

    return _holds(condition, lambda comparison: compares(comparison, value_of))


def holds_for_case(condition, case, events):
    """`events` have an `activity`, a `time` and `attributes`."""
    owners = [{}, *(event.attributes | {"activity": event.activity} for event in events)]

    def holds(each):
        if extreme := {"started_at": min, "ended_at": max}.get(each.left.key):
            times = [event.time for event in events]
            # Against a value without an offset, the earliest or the latest clock counts.
            on_clock = extreme(times, key=lambda time: time.replace(tzinfo=None))
            time = extreme(times) if _time(each.values[0]).tzinfo else on_clock
            return compares(each, lambda _: time.isoformat())
        return any(holds_for_event(each, own, case) for own in owners)

    return _holds(condition, holds)


def random_condition(rng, values, *, has_trigger=False, depth=2):
    """`values` has, for each name, the values to compare it with."""
    more = {"has_trigger": has_trigger, "depth": depth - 1}
    if depth and rng.random() < 0.15:
        return Not(random_condition(rng, values, **more))
    if depth and rng.random() < 0.3:
        parts = tuple(random_condition(rng, values, **more) for _ in range(2))
        return Junction(rng.choice(["and", "or"]), parts)
    key, sign = rng.choice(list(values)), rng.choice([*OPERATORS, "=", "!="])
    attributes = [each for each in values if each not in ("activity", "started_at", "ended_at")]
    if has_trigger and rng.random() < 0.6:
        return Comparison(Name(key), sign, Name(rng.choice([key, key, *attributes]), True))
    if key in attributes and rng.random() < 0.1:
        return Comparison(Name(key), sign, Name(rng.choice(attributes)))
    left = Name(key, has_trigger and rng.random() < 0.2)
    if rng.random() < 0.25:
        return Comparison(left, rng.choice(["in", "not in"]), tuple(rng.choices(values[key], k=2)))
    return Comparison(left, sign, rng.choice(values[key]))
