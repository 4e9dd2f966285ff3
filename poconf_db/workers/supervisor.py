"""Starts worker processes while jobs wait, and has the jobs of lost workers queued again.

procrastinate's worker ends when it loses the database, and any process can be killed. The
supervisor is a process too, which `LocalWorkers` starts. It loads the kernels once, and forks.
"""

import gc
import json
import logging
import multiprocessing
import os
import signal
import sys
import threading
import time
from contextlib import suppress
from multiprocessing.connection import Connection, wait
from queue import SimpleQueue
from typing import Any

from poconf_db.engine.solver import warm_up
from poconf_db.errors import PoconfError
from poconf_db.store.analyses.jobs import hand_back
from poconf_db.store.database.connection import new_engine, revive
from poconf_db.store.database.failures import DRIVER_ERRORS, is_outage, is_passing, reason
from poconf_db.workers.kernel_notice import COMPILING, on_compiling
from poconf_db.workers.local_workers import ERROR, GRACE_SECONDS, IDLE_STATUS, NO_MODEL
from poconf_db.workers.recovery import sweep
from poconf_db.workers.tasks import work
from poconf_db.workers.timing import beat_seconds, outage_seconds, stall_seconds

logger = logging.getLogger("poconf_db")

# A forked worker starts with the kernels loaded. macOS's libraries do not survive a fork.
_CONTEXT: Any = multiprocessing.get_context("fork" if sys.platform == "linux" else "spawn")
# The exit status of a worker that met an error outside a batch.
_TRY_LATER = 75
# So many workers in a row may fail to take a job.
_MOST_FALSE_STARTS = 20


def main() -> None:
    """Standard input brings one order, and ends if the parent does. Output is for the parent."""
    logger.addHandler(logging.StreamHandler(sys.stdout))
    logger.setLevel(logging.INFO)
    logging.raiseExceptions = False
    orders: SimpleQueue[bytes] = SimpleQueue()
    # On Windows, whatever touches standard input, as a library that loads does, waits while a
    # thread reads it. So the thread gets the pipe to itself.
    pipe = os.dup(0)
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    threading.Thread(target=_listen, args=(pipe, orders), daemon=True).start()
    try:
        with on_compiling(lambda: logger.info(COMPILING)):
            if NO_MODEL not in sys.argv:
                warm_up()
            # A collection in a worker would touch, and so copy, every page that the fork shares.
            gc.freeze()
            gc.set_threshold(50_000)  # A batch makes many rows and few cycles.
            gc.enable()
            status = _Supervisor(*json.loads(orders.get())).serve()
    except Exception as error:
        logger.error("%s%s", ERROR, reason(error))
        status = 1
    # Nothing is left to flush, and tearing down numba takes longer than many an analysis.
    os._exit(status)


def _listen(pipe: int, orders: SimpleQueue[bytes]) -> None:
    for line in open(pipe, "rb", buffering=0):  # noqa: SIM115
        orders.put(line)
    os.kill(os.getpid(), signal.SIGTERM)
    time.sleep(GRACE_SECONDS)
    os._exit(0)


class _Worker:
    def __init__(self, url: str, analysis_id: int | None) -> None:
        # procrastinate's id for the worker, from its first job on.
        self.id = _CONTEXT.RawValue("q", 0)
        self.overdue_at = time.monotonic() + outage_seconds()
        self.process = _CONTEXT.Process(target=_run_worker, args=(url, analysis_id, self.id))
        self.process.start()


class _Supervisor:
    """Runs up to `count` workers, for one analysis or for all."""

    def __init__(self, url: str, count: int, analysis_id: int | None, until_idle: bool) -> None:
        self._url, self._count, self._analysis_id = url, count, analysis_id
        self._engine, self._until_idle = new_engine(url), until_idle
        self._workers: list[_Worker] = []
        self._ended: dict[int, bool] = {}  # By id, whether it died. Until its job is handed back.
        self._false_starts = 0
        self._is_cut_off = False

    def serve(self) -> int:
        """Returns the exit status: at SIGTERM, or with `until_idle` when all is finished."""
        stop, stopper = _CONTEXT.Pipe(duplex=False)
        signal.signal(signal.SIGTERM, lambda *_: stopper.send_bytes(b""))
        try:
            while not stop.poll() and (self._tend() or not self._until_idle):
                ready = wait([stop, *(x.process.sentinel for x in self._workers)], beat_seconds())
                for worker in [x for x in self._workers if x.process.sentinel in ready]:
                    self._note_end(worker, stop)
            return 0 if stop.poll() else IDLE_STATUS
        finally:
            self._dismiss(self._workers)
            # Without the database, the jobs go back once the heartbeats are missed.
            with suppress(*DRIVER_ERRORS):
                if self._ended and not self._is_cut_off:
                    hand_back(self._engine, self._ended, stall_seconds())

    def _tend(self) -> bool:
        """Returns whether there may be work left."""
        ids = {worker: worker.id.value for worker in self._workers}
        try:
            backlog = sweep(self._engine, self._analysis_id, self._ended)
        except DRIVER_ERRORS as error:
            if not is_passing(error):
                raise
            if is_outage(error):
                self._sit_out(error)
            return True
        if self._is_cut_off:
            logger.info("The database is back.")
        self._ended, self._is_cut_off = {}, False
        # These froze: before their first job, or on one that is in other hands by now.
        self._dismiss([x for x in ids if not ids[x] and time.monotonic() > x.overdue_at])
        self._dismiss([x for x in ids if ids[x] and ids[x] not in backlog.worker_ids])
        for _ in range(min(backlog.waiting_jobs, self._count - len(self._workers))):
            self._workers.append(_Worker(self._url, self._analysis_id))
        return backlog.is_unfinished

    def _sit_out(self, outage: Exception) -> None:
        if not self._is_cut_off:
            logger.warning("Waiting for the database: %s.", reason(outage))
        self._is_cut_off = True
        # A heartbeat that has failed once does not start again.
        self._dismiss(self._workers)
        revive(self._engine)

    def _note_end(self, worker: _Worker, stop: Connection) -> None:
        worker.process.join()
        status = worker.process.exitcode
        is_going = status == 0 or any(x.id.value for x in self._workers)
        self._false_starts = 0 if is_going else self._false_starts + 1
        self._workers.remove(worker)
        if self._false_starts > _MOST_FALSE_STARTS:
            raise PoconfError("The workers cannot go on, for the reason above.")
        if status in (_TRY_LATER, -signal.SIGTERM):
            self._ended[worker.id.value] = False
            stop.poll(beat_seconds())
        elif status != 0:
            self._ended[worker.id.value] = True
            how = f"exit status {status}" if status > 0 else f"signal {-status}"
            logger.warning("Worker process %s died (%s).", worker.process.pid, how)

    def _dismiss(self, workers: list[_Worker]) -> None:
        for worker in workers:
            worker.process.kill()
        for worker in list(workers):
            worker.process.join()
            self._workers.remove(worker)
            self._ended[worker.id.value] = False


def _run_worker(url: str, analysis_id: int | None, own_id: Any) -> None:
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    threading.Thread(target=_end_with_supervisor, daemon=True).start()
    try:
        work(url, analysis_id, lambda worker_id: setattr(own_id, "value", worker_id))
    except Exception as error:
        logger.warning("A worker stopped: %s", reason(error))
        sys.exit(_TRY_LATER)


def _end_with_supervisor() -> None:
    _CONTEXT.parent_process().join()
    os._exit(0)
