"""How long workers and those who wait for them put up with silence."""

import math
import os

from poconf_db.errors import InputError


def stall_seconds() -> float:
    """A worker that is silent for this long has lost its batch."""
    text = os.environ.get("POCONF_STALL_SECONDS") or "8"
    try:
        seconds = float(text)
    except ValueError:
        seconds = math.nan
    if not 0.1 <= seconds <= 86400:
        raise InputError(f"POCONF_STALL_SECONDS is {text!r}. Set it to between 0.1 and 86400.")
    return seconds


def beat_seconds() -> float:
    """The time between a worker's heartbeats, and between looks at the queue."""
    return min(stall_seconds() / 8, 1)


def outage_seconds() -> float:
    """How long `analyze` and `resume` wait for a database that has gone. `worker` waits on."""
    return stall_seconds() * 15
