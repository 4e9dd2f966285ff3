"""Which events tie, under each setting."""

import random
from datetime import UTC, datetime, timedelta

import pytest
from sqlalchemy import text

import poconf_db
from poconf_db.orders.activities import code_activities
from poconf_db.orders.grouping import build_shapes
from poconf_db.settings import Grouping
from poconf_db.store.analyses.log_states import pin_log
from poconf_db.store.database.urls import parameters_of
from tests.support.ingesting import xes_event, xes_log, xes_trace
from tests.support.logs import random_log, write_csv, write_xes
from tests.support.servers import administer


def read_case(engine, **settings):
    """The first case's sets, written as `a bc d`, and its recorded order."""
    grouping = Grouping(**settings)
    with engine.begin() as connection:
        log = pin_log(connection, "log")
        activities = code_activities(log.activities, grouping)
        build_shapes(connection, log, activities, grouping)
        names, query = activities.names, text("SELECT events, recorded FROM shapes")
        events, recorded = connection.execute(query).first()
    sets = "".join(("" if event & 1 else " ") + names[event >> 1] for event in events)
    return sets.strip(), "".join(names[code] for code in recorded)


@pytest.fixture
def case(engine, database_url, tmp_path):
    """Stores one case from (activity, time) or (activity, time, sort value)."""

    def store(*events):
        sort_column = ("step",)[: len(events[0]) - 2]
        path = write_csv(tmp_path / "log.csv", [("1", *event) for event in events], *sort_column)
        order_by = "step" if sort_column else None
        poconf_db.ingest(path, order_by=order_by, replace=True, database=database_url)
        return lambda **settings: read_case(engine, **settings)

    return store


def test_each_granularity_ties_more(case):
    read = case(
        ("g", "2024-05-07T00:00:00Z"),
        ("f", "2024-05-06T11:00:00Z"),
        ("e", "2024-05-06T10:01:00Z"),
        ("d", "2024-05-06T10:00:01Z"),
        ("c", "2024-05-06T10:00:00.001Z"),
        ("b", "2024-05-06T10:00:00.000999Z"),
        ("a", "2024-05-06T10:00:00Z"),
    )
    assert read() == ("a b c d e f g", "abcdefg")
    assert read(granularity="millisecond")[0] == "ab c d e f g"
    assert read(granularity="second")[0] == "abc d e f g"
    assert read(granularity="minute")[0] == "abcd e f g"
    assert read(granularity="hour")[0] == "abcde f g"
    assert read(granularity="day") == ("abcdef g", "abcdefg")


def test_sets_are_sorted_and_the_recorded_order_follows_the_file(case):
    read = case(*((activity, "2024-05-06T10:00:00Z") for activity in "caba"))
    assert read() == read(granularity="hour") == ("aabc", "caba")


def test_one_instant_ties_in_any_offset(case):
    read = case(("a", "2024-05-06T12:00:00+02:00"), ("b", "2024-05-06T05:00:00-05:00"))
    assert read()[0] == "ab"


def test_a_day_is_the_date_as_written_unless_a_zone_is_named(case):
    read = case(
        ("a", "2024-05-05T23:00:00+02:00"),
        ("b", "2024-05-06T00:00:00+02:00"),
        ("c", "2024-05-06T23:59:00+02:00"),
    )
    assert read(granularity="day")[0] == "a bc"
    assert read(granularity="day", timezone="UTC")[0] == "ab c"
    assert read(granularity="day", timezone="-05:00")[0] == "ab c"
    assert read(granularity="day", timezone="CET")[0] == "a bc"


def test_the_servers_zone_changes_nothing(case, engine, database_url):
    read = case(("a", "2024-05-06T00:10:00+02:00"), ("b", "2024-05-06T23:50:00+02:00"))
    zone = "ALTER DATABASE {} SET TimeZone = 'Asia/Kathmandu'"
    administer(database_url, zone, parameters_of(database_url)["dbname"])
    engine.dispose()
    assert read(granularity="day")[0] == "ab"


def test_an_hour_follows_an_offset_of_half_an_hour(case):
    read = case(
        ("a", "2024-05-06T10:10:00+05:30"),
        ("b", "2024-05-06T10:50:00+05:30"),
        ("c", "2024-05-06T11:10:00+05:30"),
    )
    assert read(granularity="hour")[0] == "ab c"
    assert read(granularity="hour", timezone="UTC")[0] == "a bc"


def test_dates_that_overlap_in_time_merge(case):
    read = case(
        ("a", "2024-05-04T12:00:00+09:00"),
        ("c", "2024-05-06T01:00:00+09:00"),
        ("b", "2024-05-05T20:00:00-05:00"),
        ("d", "2024-05-06T15:00:00+09:00"),
        ("e", "2024-05-07T15:00:00+09:00"),
    )
    assert read(granularity="day") == ("a bcd e", "acbde")


def test_the_hour_that_repeats_is_two_hours_of_one_day(case):
    read = case(("b", "2024-10-27T02:40:00+02:00"), ("a", "2024-10-27T02:10:00+01:00"))
    for timezone in (None, "Europe/Berlin"):
        assert read(granularity="hour", timezone=timezone)[0] == "b a"
        assert read(granularity="day", timezone=timezone)[0] == "ab"


def test_tolerance_chains_neighbours(case):
    seconds = {"a": 0, "b": 5, "c": 10, "d": 16}
    read = case(*((name, f"2024-05-06T10:00:{at:02}Z") for name, at in seconds.items()))
    assert read(tolerance=4.999)[0] == "a b c d"
    assert read(tolerance=5)[0] == "abc d"


def test_a_sort_column_orders_a_tie_until_times_are_coarsened(case):
    at = "2024-05-06T10:00:00Z"
    read = case(("a", at, 10), ("c", at, 9), ("b", at, 9), ("d", "2024-05-06T10:01:00Z", 1))
    assert read() == ("bc a d", "cbad")
    assert read(granularity="millisecond") == read(tolerance=1) == ("abc d", "cbad")


def test_a_tie_with_a_missing_sort_value_stays_a_tie(case):
    at = "2024-05-06T10:00:00Z"
    assert case(("c", at, 1), ("b", at, ""), ("a", at, 2))()[0] == "abc"


@pytest.mark.parametrize("seed", range(5))
def test_both_queries_agree_and_known_order_is_never_reversed(case, seed):
    rng, start = random.Random(seed), datetime(2024, 3, 30, tzinfo=UTC)
    times = {name: start + timedelta(hours=5 * rng.randrange(15)) for name in "abcdefghijkl"}
    zones = [datetime.strptime(z, "%z").tzinfo for z in ("+0000", "+1100", "-0930")]
    read = case(
        *((name, at.astimezone(rng.choice(zones)).isoformat()) for name, at in times.items())
    )
    assert read() == read(granularity="second")
    days = [[times[name] for name in names] for names in read(granularity="day")[0].split()]
    assert all(max(days[i]) < min(days[i + 1]) for i in range(len(days) - 1))


def store_xes(tmp_path, database_url, *events):
    path = tmp_path / "log.xes"
    path.write_text(xes_log(xes_trace("1", *events)))
    poconf_db.ingest(path, database=database_url)


def test_a_log_without_timestamps_is_certain(engine, database_url, tmp_path):
    store_xes(tmp_path, database_url, *(xes_event(name, None) for name in "cab"))
    assert read_case(engine) == read_case(engine, granularity="day") == ("c a b", "cab")


def test_lifecycles_and_renames(engine, database_url, tmp_path):
    stage = '<string key="lifecycle:transition" value="{}"/>'.format
    store_xes(
        tmp_path,
        database_url,
        xes_event("a", "2024-05-06T10:00:00Z", stage("start")),
        xes_event("a", "2024-05-06T10:01:00Z", stage("COMPLETE")),
        xes_event("b", "2024-05-06T10:02:00Z"),
    )
    assert read_case(engine)[0] == "a a b"
    assert read_case(engine, lifecycle="complete")[0] == "a b"
    assert read_case(engine, lifecycle="separate")[0] == "a+start a+complete b+complete"
    assert read_case(engine, rename={"a": "b", "b": "c"})[0] == "b b c"


@pytest.mark.parametrize("options", [{}, {"granularity": "hour", "timezone": "Asia/Tokyo"}])
def test_a_log_that_is_read_in_slices_has_the_same_shapes(store, monkeypatch, options):
    store.ingest(write_xes(store.folder / "log.xes", random_log(random.Random(1), size=40)))
    whole = store.profile(**options)
    monkeypatch.setattr("poconf_db.store.analyses.shapes._EVENTS_PER_SLICE", 20)
    assert store.profile(**options) == store.profile(**options) == whole
    assert whole.case_count == 40
