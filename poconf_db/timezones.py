"""Time zones as users name them."""

import re
from datetime import UTC, timedelta, timezone, tzinfo
from functools import cache
from importlib.resources import files
from zoneinfo import ZoneInfo, available_timezones

from poconf_db.errors import InputError

_OFFSET = re.compile(r"(?:UTC|GMT)?([+-])(\d{1,2})(?::?([0-5]\d))?", re.IGNORECASE | re.ASCII)
_MOST_HOURS = 15


@cache
def parse_timezone(name: str) -> tzinfo:
    """A `ZoneInfo` for an IANA name in any letter case, or a `timezone` for UTC or an offset.

    `+02:00`, `+0200`, `+2` and `UTC+2` are all two hours east of Greenwich.
    """
    text = name.strip()
    if text.upper() in ("UTC", "Z"):
        return UTC
    if (offset := _OFFSET.fullmatch(text)) and int(offset[2]) <= _MOST_HOURS:
        east = timedelta(hours=int(offset[2]), minutes=int(offset[3] or 0))
        return timezone(-east if offset[1] == "-" else east)
    if known := _zone_names().get(text.lower()):
        return ZoneInfo(known)
    raise InputError(
        f"Unknown time zone {name!r}. Give --timezone an IANA name such as Europe/Berlin, "
        "or an offset such as +02:00."
    )


@cache
def _zone_names() -> dict[str, str]:
    # "localtime" is the machine's own zone, on which no result may depend.
    return {name.lower(): name for name in available_timezones() - {"localtime"}}


def other_names(zone: str) -> list[str]:
    """The zone's other IANA names, today's first: America/New_York for US/Eastern."""
    lines = files("tzdata").joinpath("zoneinfo/tzdata.zi").read_text(encoding="utf-8").splitlines()
    links = {words[2]: words[1] for words in map(str.split, lines) if words[:1] == ["L"]}
    current = links.get(zone, zone)
    names = [current, *(name for name, target in links.items() if target == current)]
    return [name for name in names if name != zone]
