import random
import re
from datetime import UTC, datetime, timedelta
from zoneinfo import ZoneInfo

import pytest

from poconf_db.errors import InputError
from tests.support.ingesting import csv_text

BERLIN = ZoneInfo("Europe/Berlin")


def column(*times: str) -> str:
    return csv_text(*(f'1,A,"{time}"' for time in times))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("2024-03-14T10:00:00.123456789Z", "2024-03-14T10:00:00.123456+00:00"),
        ("2024-03-14 10:00:00,5 +0530", "2024-03-14T10:00:00.500000+05:30"),
        ("2024-03-14 10:00:00-03", "2024-03-14T10:00:00-03:00"),
        ("2024-03-14T10:00+01:00[Europe/Berlin]", "2024-03-14T10:00:00+01:00"),
        ("2024-03-14-10.00.01.000002", "2024-03-14T10:00:01.000002+00:00"),
        ("2024-03-14T24:00:00", "2024-03-15T00:00:00+00:00"),
        ("2011/02/16 14:31:00.000", "2011-02-16T14:31:00+00:00"),
        ("9.3.10 8:05", "2010-03-09T08:05:00+00:00"),
        ("30-12-2010:11.02", "2010-12-30T11:02:00+00:00"),
        ("3/14/2024 12:05 AM", "2024-03-14T00:05:00+00:00"),
        ("3/14/24 12:05:09\u202fpm", "2024-03-14T12:05:09+00:00"),
        ("March 14th, 2024 at 3 PM", "2024-03-14T15:00:00+00:00"),
        ("14-MAR-24 01.02.03.000000 PM", "2024-03-14T13:02:03+00:00"),
        ("Mar  4 2024  1:00:00:123PM", "2024-03-04T13:00:00.123000+00:00"),
        ("2024.03.14. 13:00", "2024-03-14T13:00:00+00:00"),
        ("14MAR2024:10:00:00", "2024-03-14T10:00:00+00:00"),
        ("14. März 2024 10:00 Uhr", "2024-03-14T10:00:00+00:00"),
        ("Thu, 14 Mar 2024 10:00:00 GMT", "2024-03-14T10:00:00+00:00"),
        ("Thu Mar 14 10:00:00 CET 2024", "2024-03-14T10:00:00+01:00"),
        ("10:00 14/03/2024", "2024-03-14T10:00:00+00:00"),
        ("2024-03-14", "2024-03-14T00:00:00+00:00"),
        ("20240314", "2024-03-14T00:00:00+00:00"),
        ("202403141000", "2024-03-14T10:00:00+00:00"),
        ("20240314T100000Z", "2024-03-14T10:00:00+00:00"),
        ("1710410400", "2024-03-14T10:00:00+00:00"),
        ("1710410400.25", "2024-03-14T10:00:00.250000+00:00"),
        ("1710410400123", "2024-03-14T10:00:00.123000+00:00"),
        ("1710410400000001999", "2024-03-14T10:00:00.000001+00:00"),
        ("45365.4166666667", "2024-03-14T10:00:00+00:00"),
        ("2184-07-01 10:00", "2184-07-01T10:00:00+00:00"),
    ],
)
def test_forms(read, text, expected):
    assert read(column(text)).column("time") == [expected]


@pytest.mark.parametrize(
    "text",
    [
        "2023-02-29",
        "2024-03-14 25:00",
        "2024-03-14 13:00 PM",
        "2024-03-14 10:00 CST",
        "2024-03-14 10:00+99:00",
        "2024-03-14+02:00",
        "10:00:00",
        "45365",
        "1.71041E+12",
    ],
)
def test_a_doubtful_value_among_times_is_not_guessed_at(read, text):
    with pytest.raises(InputError, match=f"line 4, column 'timestamp': .*{re.escape(text)}"):
        read(column("2024-03-14 10:00", "2024-03-14 11:00", text))


@pytest.mark.parametrize(
    "form", ["%Y-%m-%dT%H:%M:%S.%f%z", "%d/%m/%Y %H:%M:%S.%f%z", "%b %d, %Y %I:%M:%S.%f %p %z"]
)
def test_random_times_come_back_as_written(read, form):
    rng = random.Random(form)
    start = datetime(1950, 1, 1, tzinfo=UTC)
    times = [
        (start + timedelta(microseconds=rng.randrange(10**16))).astimezone(BERLIN)
        for _ in range(500)
    ]
    content = column(*(time.strftime(form) for time in times))
    expected = [time.isoformat() for time in times]
    assert read(content).column("time") == expected
    assert read(content, time_format=form).column("time") == expected


def test_precisions_mix(read):
    times = read(column("2024-03-14 10:00:00.123", "2024-03-14 10:00:01")).column("time")
    assert times == ["2024-03-14T10:00:00.123000+00:00", "2024-03-14T10:00:01+00:00"]


@pytest.mark.parametrize(("last", "month"), [("13-01-2011", "01"), ("01-13-2011", "05")])
def test_one_reading_for_the_column_however_late_it_shows(read, last, month):
    assert read(column(*["05-01-2011"] * 2000, last)).events[0].time[5:7] == month


def test_open_day_order_needs_a_flag(read):
    content = column("03/09/2019", "05/09/2019")
    with pytest.raises(InputError, match=r"'03/09/2019'. Pass --day-first or --month-first"):
        read(content)
    assert read(content, day_first=True).events[0].time[:10] == "2019-09-03"
    assert read(content, day_first=False).events[0].time[:10] == "2019-03-09"


def test_both_day_orders_in_a_column_are_refused_even_when_skipping(read):
    with pytest.raises(InputError, match=r"'01/14/2019' has the month first.*--day-first"):
        read(column("13/01/2019", "01/14/2019"), skip_invalid=True)


def test_dots_put_the_day_first_with_a_notice(read):
    assert "--month-first" in read(column("03.09.2019")).notices


def test_a_short_year_that_seems_to_come_first_is_not_taken_for_a_day(read):
    content = column("19-03-05", "19-03-25")
    with pytest.raises(InputError, match="the year may be first or last"):
        read(content)
    assert read(content, time_format="%y-%m-%d").events[0].time[:10] == "2019-03-05"
    assert read(column("05-03-19", "25-03-19")).events[0].time[:10] == "2019-03-05"


def test_dotted_dates_that_would_span_decades_may_start_with_the_year(read):
    with pytest.raises(InputError, match="the year may be first or last"):
        read(column("24.03.05", "24.03.25"))


@pytest.mark.parametrize("form", ["%y%m%d", "%Y%m%d%H", "%y%m%d%H%M", "%y%m%d%H%M%S"])
def test_dates_in_digits_are_not_taken_for_epoch_times(read, form):
    days = [datetime(2010, 3, day) for day in range(1, 20)]
    content = column(*(day.strftime(form) for day in days))
    with pytest.raises(InputError, match=f"may be dates in digits. Pass --time-format '{form}'"):
        read(content)
    assert read(content, time_format=form).events[0].time == "2010-03-01T00:00:00+00:00"
    epochs = column(*(str(int(day.replace(tzinfo=UTC).timestamp())) for day in days))
    assert read(epochs).events[0].time == "2010-03-01T00:00:00+00:00"


@pytest.mark.parametrize(
    ("times", "is_suspect"),
    [(["2024-11-03", "13/03/2024"], True), (["2024-11-03", "2024-03-14", "13/03/2024"], False)],
)
def test_dates_that_a_spreadsheet_half_converted(read, times, is_suspect):
    assert ("swapped the day and the month" in read(column(*times)).notices) == is_suspect


@pytest.mark.parametrize(("other", "is_suspect"), [("2024-03-14", True), ("1970-01-02", False)])
def test_placeholder_dates(read, other, is_suspect):
    assert (
        "--no-time '1970-01-01 00:00'" in read(column("1970-01-01 00:00", other)).notices
    ) == is_suspect


def test_small_numbers_are_times_only_when_asked(read):
    with pytest.raises(InputError, match="--time-format"):
        read(column("1", "2"))
    assert read(column("1"), time_format="epoch-s").events[0].time == "1970-01-01T00:00:01+00:00"


@pytest.mark.parametrize("form", ["yyyy-MM-dd", "%Y-%m-%d %Q", "%Y %Y", "%Y-%m-%d %I:%M", "%Y-%d"])
def test_unusable_formats_are_refused(read, form):
    with pytest.raises(InputError, match="Cannot use --time-format"):
        read(column("2024-03-14"), time_format=form)


def test_times_without_an_offset_are_read_in_the_zone(read):
    log = read(
        column(
            "2024-03-31 01:59", "2024-03-31 03:00", "2024-10-27 02:30", "2024-07-01 10:00-04:00"
        ),
        timezone=BERLIN,
    )
    assert [time[11:] for time in log.column("time")] == [
        "01:59:00+01:00",
        "03:00:00+02:00",
        "02:30:00+02:00",
        "10:00:00-04:00",
    ]
    assert "3 of 4 times have no UTC offset" in log.notices
    assert "Europe/Berlin repeats" in log.notices


def test_the_zone_does_not_move_an_epoch_time(read):
    log = read(column("1710410400"), timezone=BERLIN)
    assert log.column("time") == ["2024-03-14T11:00:00+01:00"]


@pytest.mark.parametrize(
    ("times", "is_suggested"),
    [
        (["2024-03-14", "2024-03-14 10:00"], True),
        (["2024-03-14 00:00", "2024-03-15 00:00", "2024-03-14 10:00"], True),
        (["2024-03-14", "2024-03-15"], False),
        (["2024-03-14 00:00", *["2024-03-14 10:00"] * 30], False),
    ],
)
def test_dates_alone_among_precise_times(read, times, is_suggested):
    assert ("--granularity day" in read(column(*times)).notices) == is_suggested
