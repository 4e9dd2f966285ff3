"""The starts that planning gets from the attributes of events."""

from datetime import UTC

import pandas as pd
import pytest
from sqlalchemy import text

from poconf_db import InputError
from poconf_db.orders.starts import stage_starts
from poconf_db.store.database.connection import open_engine
from tests.support.ingesting import csv_text, xes_event, xes_log, xes_trace
from tests.support.servers import rows

HEADER = "case,activity,Start Timestamp,Complete Timestamp"
BERLIN = {"timezone": "Europe/Berlin"}


def starts(store):
    """By position, the start in UTC and the hours of its offset."""
    engine = open_engine(store.database.url)
    log = text("SELECT log_id, load_count FROM poconf_store.log WHERE name = :n AND is_current")
    with engine.begin() as connection:
        count = stage_starts(connection, *connection.execute(log, {"n": store.name}).one())
        found = connection.execute(text("SELECT * FROM event_starts")).all()
    engine.dispose()
    assert count == len(found)
    return {n: (f"{at.astimezone(UTC):%F %R}", offset / 3600) for n, at, offset in found}


def as_in_schema_0001(store):
    forget = """
        UPDATE poconf_store.log_load SET details = details - '{start,start_clock,positions}'::text[]
        WHERE log_id IN (SELECT log_id FROM poconf_store.log WHERE name = %s)
    """
    rows(store.database.url, forget, store.name)


@pytest.mark.parametrize("is_old", [False, True])
@pytest.mark.parametrize(
    ("header", "cells", "options"),
    [
        (HEADER, "03/04/2024 10:00,03/04/2024 11:00", {"day_first": True}),
        (HEADER, "04/03/2024 10:00,04/13/2024 11:00", {}),
        (HEADER, "04/03/2024 10:00,2024-04-03 11:00", {}),
        (HEADER, "24|03|04 10,24|03|04 11", {"time_format": "%y|%d|%m %H"}),
        (HEADER, "1712131200,1712134800", {}),
        ("case,activity,Anfang,End Time", "2024-04-03 10:00,2024-04-03 11:00", {}),
        ("case,activity,Start Date,Start Time,End Date,End Time", "3.4.24,10:00,3.4.24,11:00", {}),
    ],
)
def test_starts_are_read_as_the_completions_were(store, header, cells, options, is_old):
    store.ingest(csv_text(f"1,A,{cells}", header=header), **BERLIN, **options)
    if is_old:
        as_in_schema_0001(store)
    assert starts(store) == {1: ("2024-04-03 08:00", 2)}


@pytest.mark.parametrize("old_count", [0, 1, 2])
def test_each_load_has_its_own_reading(store, old_count):
    for number, zone in enumerate(["+02:00", "-05:00", "UTC"], 1):
        rest = "2024-04-03 10:00,2024-04-03 23:00"
        store.ingest(csv_text(f"{number},A,{rest}", header=HEADER), timezone=zone, append=True)
        if number == old_count:
            as_in_schema_0001(store)
    assert list(starts(store).values()) == [
        ("2024-04-03 08:00", 2),
        ("2024-04-03 15:00", -5),
        ("2024-04-03 10:00", 0),
    ]


def test_every_source_can_name_its_start(store):
    named = {"start": "opened", "append": True, **BERLIN}
    begin, end = pd.Timestamp("2024-04-03 10:00"), pd.Timestamp("2024-04-03 11:00")
    store.ingest(
        pd.DataFrame([{"case": 1, "activity": "A", "opened": begin, "timestamp": end}]), **named
    )
    query = f"""
        SELECT 2 AS case_id, 'A' AS activity, timestamptz '{begin}+02' AS opened,
            timestamp '{end}' AS timestamp
    """
    store.ingest(query=query, **named)
    event = xes_event("A", f"{end}+02:00", f'<date key="opened" value="{begin}+02:00"/>')
    store.ingest(xes_log(xes_trace("3", event)), **named)
    assert starts(store) == dict.fromkeys([1, 2, 3], ("2024-04-03 08:00", 2))


@pytest.mark.parametrize("key", ["start_timestamp", "time:start", "Activity began (start)"])
def test_the_start_attribute_of_xes_is_found(store, key):
    event = xes_event("A", more=f'<date key="{key}" value="2024-03-14T09:00:00Z"/>')
    store.ingest(xes_log(xes_trace("1", xes_event("B"), event)))
    assert starts(store) == {2: ("2024-03-14 09:00", 0)}


def test_the_start_of_a_whole_case_is_no_start_of_its_events(store):
    lines = (f"{c},A,2024-01-0{c},2024-02-0{n} 10:00" for c in "123" for n in "12345")
    store.ingest(csv_text(*lines, header="case,activity,start_date,timestamp"))
    assert starts(store) == {}


def test_starts_that_are_no_times(store, caplog):
    lines = [f"1,A,{start},2024-04-03 11:00" for start in ("soon", "", "2024-04-03 10:00")]
    with pytest.raises(InputError, match="holds no times, but values such as 'soon'"):
        store.ingest(csv_text(*lines[:2], header=HEADER), start="Start Timestamp")
    store.ingest(csv_text(*lines, header=HEADER), start="Start Timestamp")
    assert "1 of 3 values of --start 'Start Timestamp' are no times" in caplog.text
    assert starts(store) == {3: ("2024-04-03 10:00", 0)}
    assert "1 events have a start that is no time, such as 'soon'" in caplog.text
