"""`ingest --query`."""

import pytest

from poconf_db import InputError
from tests.support.ingesting import csv_text
from tests.support.servers import rows

DAY = "2024-03-14"
TEN = f"timestamp '{DAY} 10:00'"


def values(*events: str, columns: str = "") -> str:
    listed = ", ".join(f"({event})" for event in events)
    return f"SELECT * FROM (VALUES {listed}) v (case_id, activity, timestamp{columns})"


def test_typed_columns_keep_their_meaning(store):
    query = values(
        f"7, ' A ', {TEN}, 2, 'gold'::char(6)::text, 'start'",
        f"7, 'B', {TEN}, 1, NULL, NULL",
        columns=', n, "case:tier", lifecycle',
    )
    result = store.ingest(query=query, order_by="n", timezone="+02:00")
    assert store.events() == [
        ("7", "A", f"{DAY} 08:00:00", {"n": 2, "lifecycle": "start"}),
        ("7", "B", f"{DAY} 08:00:00", {"n": 1}),
    ]
    assert store.cases() == {"7": {"tier": "gold"}}
    assert result.detected["first_day"] == DAY
    assert store.profile().uncertain_case_count == 0
    assert store.profile(lifecycle="complete").event_count == 1


def test_the_users_sql_is_run_as_written(store):
    query = f"""
        SELECT '50% :name %s %(x)s {{y}}' AS "Case ID", n::text AS activity, {TEN} AS "a:b%s"
        FROM generate_series(1, 4) n WHERE n % 2 = 0 AND 'ab' LIKE 'a%' ORDER BY n DESC; -- :end
    """
    store.ingest(query=query, timestamp="a:b%s")
    assert [event[:2] for event in store.events()] == [
        ("50% :name %s %(x)s {y}", activity) for activity in "42"
    ]


@pytest.mark.parametrize(
    ("time", "expected"),
    [
        (f"timestamptz '{DAY} 10:00:00.000001+05'", f"{DAY} 05:00:00.000001"),
        (TEN, f"{DAY} 09:00:00"),
        ("timestamp '2024-10-27 02:30'", "2024-10-27 00:30:00"),
        ("timestamp '2024-03-31 02:30'", "2024-03-31 00:59:59.9982"),
        (f"date '{DAY}'", "2024-03-13 23:00:00"),
        ("'14/03/2024 10:00'", f"{DAY} 09:00:00"),
        ("1710410400123", f"{DAY} 10:00:00.123"),
    ],
)
def test_times_are_read_as_in_a_file(store, time, expected):
    store.ingest(query=values(f"1, 'A', {time}"), timezone="Europe/Berlin")
    store.ingest(
        csv_text("1,A," + time.strip("'").split("'")[-1]), timezone="Europe/Berlin", append=True
    )
    assert [event[:3] for event in store.events()] == [("1", "A", expected)] * 2


@pytest.mark.parametrize(
    ("columns", "timestamp"),
    [
        (f"date '{DAY}' AS event_date, time '10:00' AS event_time", None),
        (f"timestamp '{DAY}' AS date, 100000 AS time", None),
        ("'20240314' AS udate, '100000' AS utime", "udate"),
        (f"timestamptz '{DAY} 00:00Z' AS day, '10:00' AS at", "day+at"),
    ],
)
def test_date_and_time_in_two_columns(store, columns, timestamp):
    store.ingest(query=f"SELECT 1 AS case_id, 'A' AS activity, {columns}", timestamp=timestamp)
    assert store.events() == [("1", "A", f"{DAY} 10:00:00", {})]


@pytest.mark.parametrize(
    "sort_values", [("'10'", "'9'", "'09'"), (TEN, f"'{DAY}'", f"'{DAY} 00:00'")], ids=range(2)
)
def test_sort_values_are_compared_by_what_they_mean(store, sort_values):
    query = values(*(f"1, 'A', {TEN}, {n}" for n in sort_values), columns=", n")
    store.ingest(query=query, order_by="n")
    assert store.profile().uncertain_event_count == 2


def test_dates_alone_among_precise_times(store, caplog):
    store.ingest(query=values(f"1, 'A', {TEN}", *[f"1, 'B', '{DAY}'"] * 2))
    assert "2 of 3 times are dates alone" in caplog.text


@pytest.mark.parametrize(
    ("row", "message"),
    [
        (f"NULL, 'B', {TEN}", "column 'case_id': the case is empty"),
        (f"2, ' ', {TEN}", "column 'activity': the activity is empty"),
        ("2, 'B', NULL", "column 'timestamp': the time is empty"),
        ("2, 'B', '9999-12-31'", "column 'timestamp': cannot read '9999-12-31"),
        ("2, 'B', 'infinity'", "column 'timestamp': cannot read 'infinity'"),
    ],
)
def test_an_invalid_row_is_refused_or_skipped(store, row, message):
    query = values(f"1, 'A', {TEN}", row, row)
    with pytest.raises(InputError, match=f"row 2, {message}.*--skip-invalid"):
        store.ingest(query=query)
    result = store.ingest(query=query, skip_invalid=True)
    assert (result.case_count, result.event_count, result.skipped_count) == (1, 1, 2)


@pytest.fixture(scope="module")
def source_table(shared_database):
    rows(
        shared_database.url,
        f"""
        CREATE TABLE source AS {values(f"1, 'A', {TEN}")};
        CREATE SEQUENCE counter;
        CREATE FUNCTION empty_source() RETURNS int LANGUAGE sql AS 'DELETE FROM source RETURNING 1'
        """,
    )


@pytest.mark.parametrize(
    "query",
    [
        "DELETE FROM source RETURNING *",
        "WITH gone AS (DELETE FROM source RETURNING *) SELECT * FROM gone",
        "SELECT * FROM source; DELETE FROM source",
        "SELECT *, empty_source() FROM source",
        "SELECT *, nextval('counter') FROM source",
        "SELECT *, 1 / (case_id - 1) AS share FROM source",
        "SELECT * FROM absent",
        "",
    ],
)
def test_only_a_select_that_reads_is_run(store, source_table, query):
    before = store.row_counts()
    with pytest.raises(InputError, match="--query failed"):
        store.ingest(query=query)
    assert rows(store.database.url, "SELECT count(*) FROM source") == [(1,)]
    assert store.row_counts() == before


def test_a_log_can_be_replaced_by_a_part_of_itself(store):
    store.ingest(csv_text(f"1,A,{DAY} 10:00", f"1,B,{DAY} 11:00"))
    query = f"""
        SELECT case_id, activity, occurred_at FROM poconf.events
        WHERE log_name = '{store.name}' AND activity = 'B'
    """
    store.ingest(query=query, replace=True)
    assert store.events() == [("1", "B", f"{DAY} 11:00:00", {})]


def test_a_column_of_attributes_is_spread(store):
    first = """'{"plant": "North", "n": 1.50, "activity": "x", "none": null}'::jsonb"""
    events = f"1, 'A', {TEN}, {first}", f"""1, 'B', {TEN}, '{{"plant": "North"}}'"""
    store.ingest(query=values(*events, f"2, 'A', {TEN}, NULL", columns=", attributes"))
    assert [event[3] for event in store.events()] == [
        {"plant": "North", "n": 1.5, "attributes.activity": "x"},
        {"plant": "North"},
        {},
    ]
    assert store.cases() == {"1": {"plant": "North"}, "2": {}}


def test_an_instant_shows_the_clock_of_the_zone_and_text_stays_text(store):
    query = values(rf"""E'a"\\b', '"A"', timestamptz '{DAY} 23:30Z'""")
    store.ingest(query=query, timezone="Asia/Tokyo")
    stored = "SELECT case_id, activity, local_time::text FROM poconf.events WHERE log_name = %s"
    assert rows(store.database.url, stored, store.name) == [('a"\\b', '"A"', "2024-03-15 08:30:00")]
