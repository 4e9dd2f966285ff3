"""Conditions as SQL, held to plain Python."""

import json
import random
from datetime import UTC, datetime, timedelta, timezone
from types import SimpleNamespace

import pytest
from sqlalchemy import text

from poconf_db.conditions import Comparison, Name, parse
from poconf_db.store.analyses import predicates
from poconf_db.store.analyses.log_states import pin_log
from poconf_db.store.database.connection import open_engine
from tests.support.condition_reference import holds_for_case, holds_for_event, random_condition
from tests.support.logs import write_csv

TEXTS = [
    *("7", "007", "7.0", "-.5", "1e3", "1e99999", "10", "9,5", "٣", "NaN", "Infinity"),
    *("2024-03-31", "2024-03-31T23:30:00+02:00", "2024-03-31 21:30Z", "2024-03-31T22:00"),
    *("2024-02-30", "0000-01-01", "2024-03-31T25:00", "2024-04-01"),
    *("true", "TRUE", "False", "a", "B", "é", "{a}", "'; DROP TABLE x; --", ":given_0 %s \\"),
]
STORED = [*TEXTS, 7, 10.5, True, None, ""]


@pytest.fixture(scope="module")
def connection(shared_database):
    engine = open_engine(shared_database.url)
    with engine.connect().execution_options(isolation_level="AUTOCOMMIT") as connection:
        yield connection
    engine.dispose()


def on_rows(connection, fragment_of, rows):
    """Each row has the attributes of an event, its case and a trigger."""
    parameters = predicates.Parameters()
    statement = f"""
        SELECT {fragment_of(parameters)}
        FROM jsonb_array_elements(CAST(:rows AS jsonb)) WITH ORDINALITY r (own, n),
            LATERAL (SELECT own -> 0) e (attributes), LATERAL (SELECT own -> 1) c (attributes),
            LATERAL (SELECT own -> 2) t (attributes)
        ORDER BY n
    """
    return connection.scalars(text(statement), parameters | {"rows": json.dumps(rows)}).all()


def meets(connection, condition, rows):
    return on_rows(connection, lambda p: predicates.on_event(condition, p, "e", "c", "t"), rows)


@pytest.mark.parametrize("operator", ["=", "<="])
def test_every_pair_of_values(connection, operator):
    rows = [({"x": a}, {}, {"x": b}) for a in STORED for b in STORED]
    for right in Name("x", True), *TEXTS:
        condition = Comparison(Name("x"), operator, right)
        own = rows if isinstance(right, Name) else rows[:: len(STORED)]
        assert meets(connection, condition, own) == [holds_for_event(condition, *x) for x in own]


def test_random_conditions_on_events(connection):
    rng, keys = random.Random(0), ["x", "a'b\":c"]
    rows = [[{key: rng.choice(STORED) for key in keys} for _ in range(3)] for _ in range(100)]
    for _ in range(100):
        condition = random_condition(rng, dict.fromkeys(keys, TEXTS), has_trigger=True)
        expected = [holds_for_event(condition, *row) for row in rows]
        assert meets(connection, condition, rows) == expected, condition


def test_nested_and_huge_values(connection):
    values = [{"value": 7, "children": {}}, [7], {"a": 7}, "9" * 200_000, "2024-03-31T10:00+99:00"]
    rows = [({"x": each}, {}, {"x": each}) for each in values]
    assert meets(connection, parse("x = 7.0"), rows) == [True, False, False, False, False]
    assert all(meets(connection, parse("same x", has_trigger=True), rows))


def test_a_column_of_the_case_under_its_name_in_the_file(connection):
    rows = [({"plant": "B"}, {"plant": "A"}, {})]
    assert meets(connection, parse("case:plant = A and plant = B"), rows) == [True]


def test_missing_values_under_same_and_different(connection):
    condition = parse("same a or different b or c = 1", has_trigger=True)
    rows = [({"a": 1}, {"b": 1}, {}), ({"a": 1, "b": ""}, {}, {}), ({"b": 1}, {}, {})]
    found = on_rows(
        connection, lambda p: predicates.lacks_shared_value(condition, p, "e", "c"), rows
    )
    assert found == [False, True, True]


def selected(connection, log, condition, case_nos=None):
    parameters, names = predicates.Parameters(), [name for name, _ in log.activities]
    pins = "log_id", "last_position", "load_count", "case_count"
    pinned = {name: getattr(log, name) for name in pins}
    statement = predicates.on_cases(condition, parameters, names, **pinned, case_nos=case_nos)
    return sorted(connection.scalars(text(statement), parameters))


def test_random_conditions_on_cases(connection, store):
    rng, rows, cases = random.Random(0), [], []
    for number in range(40):
        zone, own, events = timezone(timedelta(hours=rng.choice([-5, 2]))), rng.choice("12 "), []
        for _ in range(rng.randint(1, 3)):
            time = datetime(2024, 3, 31, tzinfo=UTC) + timedelta(hours=rng.randint(-5, 30))
            time, activity, x = time.astimezone(zone), rng.choice("abc"), rng.choice("123 ")
            events.append(
                SimpleNamespace(activity=activity, time=time, attributes={"x": x.strip()})
            )
            rows.append((number, activity, time.isoformat(), x, own))
        cases.append(({"y": own.strip()}, events))
    store.ingest(write_csv(store.folder / "log.csv", rows, "x", "case:y"))
    log = pin_log(connection, store.name)
    times = ["2024-03-31", "2024-03-31T04:00", "2024-03-31T04:00Z", "2024-04-01"]
    values = {"x": "123", "y": "12", "activity": "abz", "started_at": times, "ended_at": times}
    for _ in range(100):
        condition = random_condition(rng, values)
        expected = [n for n, case in enumerate(cases, 1) if holds_for_case(condition, *case)]
        assert selected(connection, log, condition) == expected, condition
    assert selected(connection, log, parse("not x = 9"), range(3, 6)) == [3, 4, 5]


def test_cases_are_read_as_they_were(connection, store):
    header = "case,activity,time,case:plant\n"
    store.ingest(f"{header}1,a,2024-01-01,A\n2,a,2024-01-01,B\n")
    before = pin_log(connection, store.name)
    store.ingest(f"{header}1,b,2024-01-02,B\n3,b,2024-01-02,B\n", append=True)
    condition = parse("plant = B or activity = b", on_cases=True)
    assert selected(connection, before, condition) == [2]
    assert selected(connection, pin_log(connection, store.name), condition) == [1, 2, 3]
