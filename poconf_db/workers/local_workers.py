"""The workers that a command runs on this machine.

The database's modules are imported late, so that the workers load theirs at the same time.
"""

from __future__ import annotations

import json
import logging
import math
import os
import subprocess
import sys
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, Self

from poconf_db.errors import InputError, PoconfError
from poconf_db.workers.kernel_notice import COMPILING, KernelCount, notice_of_compiling
from poconf_db.workers.timing import stall_seconds

if TYPE_CHECKING:
    from sqlalchemy import Engine

# The supervisor's program. Its imports make many objects and no garbage.
_PROGRAM = "import gc; gc.disable(); from poconf_db.workers.supervisor import main; main()"
NO_MODEL = "--no-model"
# How its last error starts, and its exit status once all is finished.
ERROR, IDLE_STATUS = "Error: ", 64
# Its time for handing batches back, should the database not answer.
GRACE_SECONDS = 3
# Its deaths within a minute, before we stop replacing it.
_MOST_RESTARTS = 10

# There is a worker for each core already.
_ONE_THREAD = dict.fromkeys(
    ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS"), "1"
)
# glibc would hand a large variant's memory back to the system, and fault it in again for the next.
_KEEP_MEMORY = {"MALLOC_MMAP_THRESHOLD_": str(2**25), "MALLOC_TRIM_THRESHOLD_": str(2**27)}


class LocalWorkers:
    """`count` worker processes, by default one for each core. With 0, this process does the work.

    Enter it before anything else: the kernels are loaded meanwhile. Leaving it ends every process.
    """

    def __init__(self, count: int | None, *, has_model: bool = True) -> None:
        """Without a model, the kernels that align are neither loaded nor compiled."""
        if count is not None and count < 0:
            raise InputError(f"--workers is {count}. Give 0 or more.")
        # A bad setting is refused here, before anything is stored.
        stall_seconds()
        self._count = usable_cores() if count is None else count
        self._arguments = [] if has_model else [NO_MODEL]
        self._deaths: list[float] = []
        self._count_kernel = KernelCount()

    def __enter__(self) -> Self:
        if self._count:
            self._start()
        return self

    def __exit__(self, *_exception: object) -> None:
        if self._count:
            self._stop()

    def finish(
        self,
        engine: Engine,
        analysis_id: int,
        on_progress: Callable[[int, int], None] | None = None,
        first: Callable[[], None] | None = None,
    ) -> None:
        """Returns once the analysis is done, by whoever's workers. Any other end is raised."""
        from poconf_db.store.database.connection import url_of
        from poconf_db.workers.recovery import sweep
        from poconf_db.workers.waiting import wait_for

        def work_here(report: Callable[[], object]) -> None:
            # Only now, so that a process with workers of its own does without numba.
            from poconf_db.workers.tasks import work

            if sweep(engine, analysis_id, {}).waiting_jobs:
                with notice_of_compiling():
                    work(url_of(engine), analysis_id, lambda _worker_id: report())

        order = [url_of(engine), self._count, analysis_id, False]
        meanwhile = (lambda _report: self._keep_serving(order)) if self._count else work_here
        wait_for(engine, analysis_id, on_progress, meanwhile, first)

    def serve(self, engine: Engine, *, until_idle: bool) -> None:
        """Works for every analysis, for ever or until none is unfinished."""
        from poconf_db.store.database.connection import url_of

        while self._process.poll() != IDLE_STATUS:
            self._keep_serving([url_of(engine), self._count, None, until_idle])
            self._process.wait()

    def _start(self) -> None:
        self._error = "The workers cannot start, for the reason above."
        self._order: list[object] | None = None
        self._process: subprocess.Popen[str] = subprocess.Popen(
            # -P keeps a stray numba.py in the current folder from being imported.
            [sys.executable, "-P", "-c", _PROGRAM, *self._arguments],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            errors="replace",
            env=_environment(),
            # Ctrl-C reaches only us, and we end the workers in good order.
            start_new_session=True,
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),  # The same, on Windows.
        )
        self._relay = threading.Thread(target=self._pass_on_notices, daemon=True)
        self._relay.start()

    def _keep_serving(self, order: list[object]) -> None:
        """Sees to it that a supervisor runs, and has this order."""
        if self._process.poll() is not None or self._order not in (None, order):
            self._stop()
            now = time.monotonic()
            self._deaths = [*(death for death in self._deaths if now - death < 60), now]
            if self._process.returncode == 1:
                raise PoconfError(self._error)
            if len(self._deaths) > _MOST_RESTARTS:
                raise PoconfError("The workers keep dying, most likely for lack of memory.")
            self._start()
        if self._order is None:
            self._order = order
            with suppress(OSError):
                print(json.dumps(order), file=self._process.stdin, flush=True)

    def _stop(self) -> None:
        assert self._process.stdin is not None
        with suppress(OSError):
            self._process.stdin.close()
        # A process forked from ours may hold the pipe open, so the signal goes as well.
        self._process.terminate()
        # Its output ends when the last worker has gone.
        self._relay.join(GRACE_SECONDS)
        self._process.kill()
        self._process.wait()

    def _pass_on_notices(self) -> None:
        assert self._process.stdout is not None
        with self._process.stdout as lines:
            for line in map(str.rstrip, lines):
                if line == COMPILING:
                    self._count_kernel()
                elif line.startswith(ERROR):
                    self._error = line.removeprefix(ERROR)
                else:
                    logging.getLogger("poconf_db").info("%s", line)


def usable_cores() -> int:
    """The cores that this process may use, within a container's quota."""
    cores = len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1
    with suppress(OSError, ValueError):
        quota, period = map(int, Path("/sys/fs/cgroup/cpu.max").read_text().split())
        cores = min(cores, math.ceil(quota / period))
    return cores


def _environment() -> dict[str, str]:
    environment = _KEEP_MEMORY | os.environ | _ONE_THREAD
    environment["PYTHONIOENCODING"] = "utf-8:backslashreplace"
    root = Path(__file__).resolve().parents[2]
    if root.name not in ("site-packages", "dist-packages"):
        # A checkout may not be installed, and the workers must run the same code as we do.
        paths = (str(root), environment.get("PYTHONPATH"))
        environment["PYTHONPATH"] = os.pathsep.join(filter(None, paths))
    return environment
