from datetime import datetime, timedelta

import pytest

from poconf_db.errors import InputError
from poconf_db.timezones import parse_timezone


@pytest.mark.parametrize(
    ("name", "hours"),
    [("utc", 0), ("+02:00", 2), ("-0330", -3.5), ("UTC+2", 2), ("europe/berlin", 2)],
)
def test_names_and_offsets(name, hours):
    assert parse_timezone(name).utcoffset(datetime(2024, 7, 1)) == timedelta(hours=hours)


@pytest.mark.parametrize("name", ["", "Mars/Olympus", "+25:00", "Europe", "localtime"])
def test_unknown_zone_is_refused(name):
    with pytest.raises(InputError, match="--timezone"):
        parse_timezone(name)
