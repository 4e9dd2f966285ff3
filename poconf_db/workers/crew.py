"""The worker processes of one supervisor: started while jobs wait, dismissed when they end."""

import logging
import multiprocessing
import os
import signal
import sys
import threading
import time
from contextlib import suppress
from multiprocessing.connection import Connection, wait
from multiprocessing.process import BaseProcess

from poconf_db.errors import PoconfError
from poconf_db.store.analyses import jobs, queue
from poconf_db.store.database.connection import new_engine, revive
from poconf_db.store.database.failures import DRIVER_ERRORS, is_outage, is_passing, reason
from poconf_db.workers.recovery import Sweeper
from poconf_db.workers.timing import beat_seconds, stall_seconds
from poconf_db.workers.worker import work

logger = logging.getLogger("poconf_db")

# A forked worker starts with the kernels loaded. macOS's libraries do not survive a fork.
_FORKS = sys.platform == "linux"

# A worker's exit statuses, other than 0. The first asks for a pause, and is not its batch's fault.
_TRY_LATER = 75
_CANNOT_WORK = 70
_ASKED_TO_END = (0, _TRY_LATER, _CANNOT_WORK, -signal.SIGTERM)


class Crew:
    """Up to `count` workers, for one analysis or for all."""

    def __init__(self, url: str, count: int, analysis_id: int | None) -> None:
        self._url, self._count, self._analysis_id = url, count, analysis_id
        self._engine = new_engine(url)
        self._sweeper = Sweeper(self._engine)
        self._workers: dict[int, BaseProcess] = {}
        self._paused_until = 0.0
        self._is_cut_off = False

    def serve(self, stop: Connection, *, until_idle: bool) -> None:
        """Returns when something arrives on `stop`, or with `until_idle` when all is finished."""
        try:
            while not stop.poll() and (self._tend() or not until_idle):
                alive = [process for process in self._workers.values() if process.is_alive()]
                if len(alive) == len(self._workers) or self._is_cut_off:
                    wait([stop, *(process.sentinel for process in alive)], beat_seconds())
        finally:
            self._disband()

    def _tend(self) -> bool:
        """Returns whether there may be work left."""
        try:
            self._dismiss_ended()
            with self._engine.connect() as connection:
                backlog = queue.backlog(connection, self._analysis_id, most=self._count)
            for worker_id in self._workers.keys() - backlog.worker_ids:
                # Struck off while frozen. Its batch is in other hands.
                self._workers[worker_id].kill()
            if time.monotonic() >= self._paused_until:
                for _ in range(min(backlog.waiting_jobs, self._count - len(self._workers))):
                    self._hire()
            self._sweeper.sweep()
        except DRIVER_ERRORS as error:
            if not is_passing(error):
                raise
            if is_outage(error):
                self._note_outage(error)
            return True
        if self._is_cut_off:
            self._is_cut_off = False
            logger.info("The database is back.")
        return backlog.is_unfinished

    def _note_outage(self, error: Exception) -> None:
        self._sweeper.hold_off()
        if not self._is_cut_off:
            self._is_cut_off = True
            logger.warning("Waiting for the database: %s.", reason(error))
        revive(self._engine)

    def _hire(self) -> None:
        worker_id = jobs.register(self._engine)
        context = multiprocessing.get_context("fork" if _FORKS else "spawn")
        arguments = (self._url, worker_id, self._analysis_id)
        process = context.Process(target=_run_worker, args=arguments)  # type: ignore[attr-defined]
        process.start()
        self._workers[worker_id] = process

    def _dismiss_ended(self) -> None:
        for worker_id, process in list(self._workers.items()):
            status = process.exitcode
            if status is None:
                continue
            self._dismiss(worker_id, counts=status not in _ASKED_TO_END)
            if status == _CANNOT_WORK:
                raise PoconfError("The workers cannot go on, for the reason above.")
            if status == _TRY_LATER:
                self._paused_until = time.monotonic() + beat_seconds()
            elif status != 0:
                logger.warning("Worker process %s died (%s).", process.pid, _describe_exit(status))

    def _dismiss(self, worker_id: int, *, counts: bool) -> None:
        jobs.dismiss(self._engine, worker_id, stall_seconds=stall_seconds(), counts=counts)
        del self._workers[worker_id]

    def _disband(self) -> None:
        for process in self._workers.values():
            process.kill()
        # Without the database, the jobs go back once the heartbeats are missed.
        with suppress(*DRIVER_ERRORS):
            for worker_id, process in list(self._workers.items()):
                process.join()
                self._dismiss(worker_id, counts=False)
        self._engine.dispose()


def _describe_exit(status: int) -> str:
    return f"exit status {status}" if status >= 0 else f"signal {-status}"


def _run_worker(url: str, worker_id: int, analysis_id: int | None) -> None:
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    threading.Thread(target=_end_with_supervisor, daemon=True).start()
    try:
        work(url, worker_id, analysis_id)
    except Exception as error:
        if is_passing(error):
            sys.exit(_TRY_LATER)
        logger.error("%s", reason(error))
        sys.exit(_CANNOT_WORK)


def _end_with_supervisor() -> None:
    supervisor = multiprocessing.parent_process()
    assert supervisor is not None
    supervisor.join()
    os._exit(0)
