import random
import re
from datetime import date

import pytest

from poconf_db.conditions import Comparison, Junction, Name, Not, is_date, names, parse, write
from poconf_db.errors import InputError
from tests.support.condition_reference import random_condition


def test_and_binds_tighter_than_or_and_not_tighter_still():
    a, b, c = (Comparison(Name(key), "=", "1") for key in "abc")
    assert parse("a=1 OR not b==1 And c = 1") == Junction("or", (a, Junction("and", (Not(b), c))))


@pytest.mark.parametrize(
    ("text", "left", "operator", "right"),
    [
        ("region = North", Name("region"), "=", "North"),
        ("org:group <> ?", Name("org:group"), "!=", "?"),
        ("paid >= trigger.amount", Name("paid"), ">=", Name("amount", True)),
        ('trigger."Net sum" < event.paid', Name("Net sum", True), "<", Name("paid")),
        ("trigger.sum <= sum", Name("sum", True), "<=", Name("sum")),
        ('trigger.sum = "sum"', Name("sum", True), "=", "sum"),
        ('"trigger.a" = "event.b"', Name("trigger.a"), "=", "event.b"),
        ("different 'user id'", Name("user id"), "!=", Name("user id", True)),
        ("due <= 2024-03-31 17:30+02:00", Name("due"), "<=", "2024-03-31 17:30+02:00"),
        ("who = O'Brien", Name("who"), "=", "O'Brien"),
        ('x not in (IN, "a ""b""", “c d”)', Name("x"), "not in", ("IN", 'a "b"', "c d")),
    ],
)
def test_the_place_tells_a_name_from_a_value(text, left, operator, right):
    assert parse(text, has_trigger=True) == Comparison(left, operator, right)


def test_a_tree_survives_being_written():
    odd = ["a", "not", "5", "x y", "it's", '"', "trigger.a", "event.", "1.2.3", "<b>", "2024-02-29"]
    rng = random.Random(0)
    for _ in range(500):
        tree = random_condition(rng, dict.fromkeys(odd, (*odd, "")), has_trigger=True)
        assert parse(write(tree), has_trigger=True) == tree


def test_names():
    found = names(parse("same a and not (b > 1 or a = b)", has_trigger=True))
    assert found == [Name("a"), Name("a", True), Name("b")]


def test_the_pattern_for_dates_knows_the_calendar():
    for year in 1900, 2000, 2023, 2024, 2100:
        days = {date.fromordinal(date(year, 1, 1).toordinal() + n).isoformat() for n in range(366)}
        for text in (f"{year}-{month:02}-{day:02}" for month in range(14) for day in range(33)):
            assert is_date(text) == (text in days)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "expected the name of an attribute at the end"),
        ("region = South East", "at character 16, 'East'. Put quotes"),
        ("Order Value > 5", "at character 7, 'Value > 5'. Put quotes around a name"),
        ("amount > 5,000", "write numbers as 5000.25"),
        ("5 < amount", "Put the name first"),
        ("(a = 1", "expected ')' at the end of '(a = 1'"),
        ('a = "b', "expected a value at character 5"),
        ("activity = A|B", "at character 13, '|B'"),
        ("a in ()", "expected a value"),
        ("same user", "there is no trigger"),
        ("a > trigger.a", "there is no trigger to compare with at character 5"),
        ("due < 31.03.2024", "expected a date at character 7"),
        ("started_at > 2024", "expected a date"),
        ("ended_at = 2023-02-29", "expected a date"),
        ("due > event.ended_at", "expected a value"),
        ("a = \0", "cannot be stored"),
        ("(" * 21 + "a = 1" + ")" * 21, "more than 20 deep"),
        ("not " * 2000 + "a = 1", "more than 20 deep"),
        ("a = " + "1" * 10_000, "limit of 10,000"),
    ],
    ids=lambda text: repr(text[:20]),
)
def test_refusals(text, message):
    with pytest.raises(InputError, match=re.escape(message)):
        parse(text, on_cases=True)
