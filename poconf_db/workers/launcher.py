"""Starts the supervisor's process, gives it orders, and passes on what it says."""

import json
import logging
import math
import os
import subprocess
import sys
import threading
from contextlib import suppress
from pathlib import Path

from poconf_db.errors import PoconfError
from poconf_db.workers import supervisor

logger = logging.getLogger("poconf_db")

# There is a worker for each core already.
_ONE_THREAD = dict.fromkeys(
    ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS"), "1"
)
# glibc would hand a large variant's memory back to the system, and fault it in again for the next.
_KEEP_MEMORY = {"MALLOC_MMAP_THRESHOLD_": str(2**25), "MALLOC_TRIM_THRESHOLD_": str(2**27)}


class SupervisorProcess:
    def __init__(self) -> None:
        self._error: str | None = None
        self._process = subprocess.Popen(
            # -P keeps a stray numba.py in the current folder from being imported.
            [sys.executable, "-P", "-m", supervisor.__name__],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            errors="replace",
            env=_environment(),
            # Ctrl-C reaches only us, and we end the workers in good order.
            start_new_session=True,
        )
        self._relay = threading.Thread(target=self._pass_on_notices, daemon=True)
        self._relay.start()

    def order(self, url: str, count: int, analysis_id: int | None, *, until_idle: bool) -> None:
        assert self._process.stdin is not None
        order = {"url": url, "count": count, "analysis_id": analysis_id, "until_idle": until_idle}
        # If it has died, `status` says so.
        with suppress(OSError):
            print(json.dumps(order), file=self._process.stdin, flush=True)

    def status(self, *, wait: bool = False) -> int | None:
        """None while it runs. Raises the error that it ended with, if any."""
        status = self._process.wait() if wait else self._process.poll()
        if status is not None:
            self._relay.join(supervisor.GRACE_SECONDS)
            if self._error is not None:
                raise PoconfError(self._error)
        return status

    def stop(self) -> None:
        """Returns once it has gone, with its workers."""
        assert self._process.stdin is not None
        with suppress(OSError):
            self._process.stdin.close()
        # A process forked from ours may hold the pipe open, so the signal goes as well.
        self._process.terminate()
        # Its output ends when the last worker has gone.
        self._relay.join(supervisor.GRACE_SECONDS)
        self._process.kill()
        self._process.wait()

    def _pass_on_notices(self) -> None:
        assert self._process.stdout is not None
        with self._process.stdout as lines:
            for line in lines:
                if line.startswith(supervisor.ERROR_PREFIX):
                    self._error = line.removeprefix(supervisor.ERROR_PREFIX).rstrip()
                else:
                    logger.info("%s", line.rstrip())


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
