"""The workers that a command runs on this machine."""

import time
from contextlib import suppress
from typing import Self

from sqlalchemy import Engine

from poconf_db.analysis.launcher import SupervisorProcess, usable_cores
from poconf_db.analysis.supervisor import IDLE_STATUS
from poconf_db.analysis.timing import stall_seconds
from poconf_db.analysis.waiting import OnProgress, wait_for
from poconf_db.errors import InputError, PoconfError
from poconf_db.store.connection import url_of
from poconf_db.store.failures import DRIVER_ERRORS
from poconf_db.store.progress import read_progress

# Deaths of the supervisor within a minute, before we stop replacing it.
_MOST_RESTARTS = 10


class LocalWorkers:
    """`count` worker processes, by default one for each core. With 0, this process does the work.

    Enter it before planning: the kernels are loaded meanwhile. Leaving it ends every process.
    """

    def __init__(self, engine: Engine, count: int | None) -> None:
        if count is not None and count < 0:
            raise InputError(f"--workers is {count}. Give 0 or more.")
        self._engine = engine
        self._count = usable_cores() if count is None else count
        # A bad setting is refused here, before anything is stored.
        stall_seconds()
        self._supervisor: SupervisorProcess | None = None
        self._deaths: list[float] = []

    def __enter__(self) -> Self:
        if self._count:
            self._supervisor = SupervisorProcess()
        return self

    def __exit__(self, *_exception: object) -> None:
        if self._supervisor:
            self._supervisor.stop()

    def finish(self, analysis_id: int, on_progress: OnProgress | None = None) -> None:
        """Returns once the analysis is done, by whoever's workers. Any other end is raised."""
        self._order(analysis_id)
        wait_for(
            self._engine,
            analysis_id,
            on_progress,
            meanwhile=lambda: self._keep_working(analysis_id, on_progress),
        )

    def serve(self, *, until_idle: bool) -> None:
        """Works for every analysis, for ever or until none is unfinished."""
        assert self._supervisor is not None
        self._order(None, until_idle=until_idle)
        while self._supervisor.status(wait=True) != IDLE_STATUS:
            self._replace_supervisor()
            self._order(None, until_idle=until_idle)

    def _keep_working(self, analysis_id: int, on_progress: OnProgress | None) -> None:
        if self._supervisor is None:
            _work_here(self._engine, analysis_id, on_progress)
        elif self._supervisor.status() is not None:
            self._replace_supervisor()
            self._order(analysis_id)

    def _order(self, analysis_id: int | None, *, until_idle: bool = True) -> None:
        if self._supervisor:
            url = url_of(self._engine)
            self._supervisor.order(url, self._count, analysis_id, until_idle=until_idle)

    def _replace_supervisor(self) -> None:
        assert self._supervisor is not None
        now = time.monotonic()
        self._deaths = [*(death for death in self._deaths if now - death < 60), now]
        if len(self._deaths) > _MOST_RESTARTS:
            raise PoconfError("The workers keep dying, most likely for lack of memory.")
        self._supervisor.stop()
        self._supervisor = SupervisorProcess()


def _work_here(engine: Engine, analysis_id: int, on_progress: OnProgress | None) -> None:
    # Imported here, so that a process with workers of its own does without numba.
    from poconf_db.analysis.compiling import notice_of_compiling
    from poconf_db.analysis.recovery import Sweeper
    from poconf_db.analysis.worker import work
    from poconf_db.store import jobs

    def report() -> None:
        with engine.connect() as connection:
            if on_progress and (now := read_progress(connection, analysis_id)):
                on_progress(now.done_cases, now.all_cases)

    Sweeper(engine).sweep()
    worker_id = jobs.register(engine)
    try:
        with notice_of_compiling():
            work(url_of(engine), worker_id, analysis_id, after_batch=report)
    finally:
        with suppress(*DRIVER_ERRORS):
            jobs.dismiss(engine, worker_id, stall_seconds=stall_seconds(), counts=False)
