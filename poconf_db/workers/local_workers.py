"""The workers that a command runs on this machine.

The database's modules are imported late, so that the workers load theirs at the same time.
"""

from __future__ import annotations

import time
from typing import TYPE_CHECKING, Self

from poconf_db.errors import InputError, PoconfError
from poconf_db.workers.launcher import SupervisorProcess, usable_cores
from poconf_db.workers.supervisor import IDLE_STATUS
from poconf_db.workers.timing import stall_seconds

if TYPE_CHECKING:
    from sqlalchemy import Engine

    from poconf_db.workers.waiting import OnProgress

# Deaths of the supervisor within a minute, before we stop replacing it.
_MOST_RESTARTS = 10


class LocalWorkers:
    """`count` worker processes, by default one for each core. With 0, this process does the work.

    Enter it before anything else: the kernels are loaded meanwhile. Leaving it ends every process.
    """

    def __init__(self, count: int | None) -> None:
        if count is not None and count < 0:
            raise InputError(f"--workers is {count}. Give 0 or more.")
        # A bad setting is refused here, before anything is stored.
        stall_seconds()
        self._count = usable_cores() if count is None else count
        self._supervisor: SupervisorProcess | None = None
        self._deaths: list[float] = []

    def __enter__(self) -> Self:
        if self._count:
            self._supervisor = SupervisorProcess()
        return self

    def __exit__(self, *_exception: object) -> None:
        if self._supervisor:
            self._supervisor.stop()

    def finish(
        self, engine: Engine, analysis_id: int, on_progress: OnProgress | None = None
    ) -> None:
        """Returns once the analysis is done, by whoever's workers. Any other end is raised."""
        from poconf_db.workers.waiting import wait_for

        def keep_working() -> None:
            if self._supervisor is None:
                # Only now, so that a process with workers of its own does without numba.
                from poconf_db.workers.worker import work_in_this_process

                work_in_this_process(engine, analysis_id, on_progress)
            elif self._supervisor.status() is not None:
                self._replace_supervisor()
                self._order(engine, analysis_id)

        self._order(engine, analysis_id)
        wait_for(engine, analysis_id, on_progress, meanwhile=keep_working)

    def serve(self, engine: Engine, *, until_idle: bool) -> None:
        """Works for every analysis, for ever or until none is unfinished."""
        assert self._supervisor is not None
        self._order(engine, None, until_idle=until_idle)
        while self._supervisor.status(wait=True) != IDLE_STATUS:
            self._replace_supervisor()
            self._order(engine, None, until_idle=until_idle)

    def _order(self, engine: Engine, analysis_id: int | None, *, until_idle: bool = True) -> None:
        from poconf_db.store.database.connection import url_of

        if self._supervisor:
            self._supervisor.order(url_of(engine), self._count, analysis_id, until_idle=until_idle)

    def _replace_supervisor(self) -> None:
        assert self._supervisor is not None
        now = time.monotonic()
        self._deaths = [*(death for death in self._deaths if now - death < 60), now]
        if len(self._deaths) > _MOST_RESTARTS:
            raise PoconfError("The workers keep dying, most likely for lack of memory.")
        self._supervisor.stop()
        self._supervisor = SupervisorProcess()
