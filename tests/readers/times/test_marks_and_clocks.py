"""Marks between a date and its time, elapsed time, and clocks that are put forward."""

from datetime import datetime, timedelta
from zoneinfo import ZoneInfo

import numpy as np
import pytest

from poconf_db.errors import InputError
from poconf_db.readers.times.zones import offsets_at, place_clocks
from tests.support.ingesting import csv_text, written


def column(*texts):
    return csv_text(*(f'1,A,"{text}"' for text in texts))


def test_any_usual_mark_between_date_and_time(read):
    marks = [*"/@|;,._-:~*\\T", " / ", " @ ", " | ", "--", " – ", ", ", " um ", " à ", " a las "]
    texts = [f"{date}{mark}08:15:30" for mark in marks for date in ("2025-06-17", "17/06/2025")]
    texts += ["2025-06-17_08-15-30", "2025-06-17T081530", "20250617/081530", "08:15:30/17.06.2025"]
    assert set(read(column(*texts)).column("time")) == {"2025-06-17T08:15:30+00:00"}


@pytest.mark.parametrize(
    ("unit", "text"),
    [
        ("s", "93600"),
        ("ms", "93600000"),
        ("min", "1560"),
        ("h", "26.0"),
        ("s", "26:00:00"),
        ("s", "1 days 02:00:00"),
    ],
)
def test_elapsed_time(read, unit, text):
    log = read(column("0", text), time_format=f"elapsed-{unit}", timezone=ZoneInfo("Asia/Tokyo"))
    assert log.column("time") == ["1970-01-01T00:00:00+00:00", "1970-01-02T02:00:00+00:00"]
    assert log.notices == ""


def test_numbers_that_may_be_elapsed_time_name_its_format(read):
    for number in "28800", "172800000":
        assert "--time-format elapsed-s" in read(column(number)).notices
    assert read(column("1750147200")).notices == ""
    with pytest.raises(InputError, match="elapsed-s"):
        read(column("15"))


CHANGES = [
    ("America/New_York", "2025-03-09 02:00", 60),
    ("Europe/London", "2025-03-30 01:00", 60),
    ("Australia/Lord_Howe", "2025-10-05 02:00", 30),
    ("America/Santiago", "2025-09-07 00:00", 60),
    ("America/Nuuk", "2025-03-29 23:00", 60),
    ("Antarctica/Troll", "2025-03-30 01:00", 120),
    ("America/Havana", "2025-11-02 00:00", 0),
    ("America/Santiago", "2025-04-05 23:00", 0),
]


@pytest.mark.parametrize(("name", "change", "skipped_minutes"), CHANGES)
def test_the_order_and_the_date_on_the_clock_are_kept(name, change, skipped_minutes):
    zone, middle = ZoneInfo(name), datetime.fromisoformat(change)
    clocks = [middle + timedelta(seconds=20 * step) for step in range(-540, 540)]
    placed = place_clocks(np.array(clocks, "datetime64[us]").astype(np.int64), zone)
    assert (np.diff(placed.instants) > 0).all()
    assert (placed.skipped, placed.repeated) == (3 * skipped_minutes, 0 if skipped_minutes else 180)
    in_zone = offsets_at(placed.instants, zone)
    for clock, instant, offset, true_offset in zip(clocks, *placed[:2], in_zone, strict=True):
        assert written(instant, offset)[:10] == written(instant, true_offset)[:10] == f"{clock:%F}"
        if not middle <= clock <= middle + timedelta(minutes=skipped_minutes):
            assert written(instant, offset) == clock.replace(tzinfo=zone).isoformat()


def test_a_date_whose_midnight_is_skipped_stays_a_date(read):
    log = read(column("2025-09-07"), timezone=ZoneInfo("America/Santiago"))
    assert log.column("time") == ["2025-09-07T00:00:00-04:00"]
