"""Waits for an analysis to end, whoever works on it, and through a restart of the database."""

import time
from collections.abc import Callable

from sqlalchemy import Engine

from poconf_db.errors import DatabaseError, PoconfError
from poconf_db.store.analyses.progress import UNFINISHED, Progress, following
from poconf_db.store.database.connection import revive
from poconf_db.store.database.failures import DRIVER_ERRORS, is_passing, reason
from poconf_db.workers.timing import beat_seconds, outage_seconds

# Called with the cases that are done, and all cases.
OnProgress = Callable[[int, int], None]
# Called at all news, and once a heartbeat. It is given a function that reports the progress.
Meanwhile = Callable[[Callable[[], object]], None]


def wait_for(
    engine: Engine,
    analysis_id: int,
    on_progress: OnProgress | None,
    meanwhile: Meanwhile = lambda _report: None,
    first: Callable[[], None] | None = None,
) -> None:
    """Returns once the analysis is done, and raises on any other end. `first` is called first."""
    resume = f"To finish it: poconf-db resume {analysis_id}"
    try:
        if first:
            first()
        end = _follow(engine, analysis_id, on_progress, meanwhile)
    except KeyboardInterrupt as interrupt:
        interrupt.add_note(f"Analysis {analysis_id} keeps what is done. {resume}")
        raise
    except PoconfError as error:
        raise type(error)(f"{error}\nAnalysis {analysis_id} is unfinished. {resume}") from error
    if end is None:
        raise PoconfError(f"Analysis {analysis_id} was deleted while it ran.")
    if end.status == "cancelled":
        raise PoconfError(f"Analysis {analysis_id} was cancelled. {resume}")
    if end.status == "failed":
        raise PoconfError(f"Analysis {analysis_id} failed: {end.error}\n{resume}")


def _follow(
    engine: Engine, analysis_id: int, on_progress: OnProgress | None, meanwhile: Meanwhile
) -> Progress | None:
    last_well = time.monotonic()

    def look(seconds: float | None = 0) -> Progress | None:
        nonlocal last_well
        now = next_progress(seconds or 0)
        # The first look on a new connection is no proof that the work can go on.
        if seconds is not None:
            last_well = time.monotonic()
        if now and on_progress:
            on_progress(now.done_cases, now.all_cases)
        return now

    while True:
        try:
            with following(engine, analysis_id) as next_progress:
                now = look(None)
                while now and now.status in UNFINISHED:
                    meanwhile(look)
                    now = look(beat_seconds())
                return now
        except DRIVER_ERRORS as error:
            if not is_passing(error):
                raise
            if time.monotonic() - last_well > outage_seconds():
                raise DatabaseError(f"The database did not come back: {reason(error)}.") from error
            revive(engine)
            time.sleep(beat_seconds())
