"""Runs poconf-db as real processes, and holds them at a chosen write so that they can be hurt."""

import os
import re
import signal
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import Self, TypeVar

import psutil
import psycopg

from tests.support.servers import rows
from tests.support.workloads import on_write

_Found = TypeVar("_Found")

# Long enough for a process to compile the kernels on a slow machine.
PATIENCE = 180


def eventually(look: Callable[[], _Found]) -> _Found:
    """The first true value that `look` returns."""
    deadline = time.monotonic() + PATIENCE
    while not (found := look()):
        assert time.monotonic() < deadline, "It did not happen."
        time.sleep(0.02)
    return found


def await_blocked(url: str, count: int) -> None:
    """Returns once that many of the database's sessions wait for a lock."""
    blocked = """
        SELECT pid FROM pg_stat_activity
        WHERE datname = current_database() AND wait_event_type = 'Lock'
    """
    eventually(lambda: len(rows(url, blocked)) >= count)


@contextmanager
def running(url: str, *arguments: object) -> Iterator[psutil.Popen]:
    """A command, in a process group of its own as in a terminal. None of it outlives the block."""
    with psutil.Popen(
        [sys.executable, "-m", "poconf_db", *map(str, arguments)],
        env=os.environ | {"POCONF_DATABASE_URL": url},
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
        start_new_session=True,
        # A shell has its background jobs ignore Ctrl-C, and the tests may be one.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        try:
            yield process
        finally:
            kill_all(family(process))


def ending(process: psutil.Popen) -> tuple[int, str]:
    """Waits for a command, and returns its exit status and all that it printed."""
    stdout, stderr = process.communicate(timeout=PATIENCE)
    assert "Traceback" not in stderr, stderr
    return process.returncode, stdout + stderr


def family(process: psutil.Process) -> list[psutil.Process]:
    try:
        return [process, *process.children(recursive=True)]
    except psutil.NoSuchProcess:
        return []


def kill_all(processes: list[psutil.Process]) -> None:
    """Freezes them first, so that none sees another die."""
    for act in (psutil.Process.suspend, psutil.Process.kill):
        for process in processes:
            with suppress(psutil.NoSuchProcess):
                act(process)


def is_gone(process: psutil.Process) -> bool:
    try:
        return not process.is_running() or process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


class Gate:
    """Until it is opened, whoever writes such a row waits, in the middle of its transaction."""

    def __init__(self, url: str, table: str = "recording_result", **condition: str) -> None:
        self._url = url
        self._seen: set[int] = set()
        on_write(url, table, "PERFORM pg_advisory_xact_lock_shared(1)", **condition)
        self._holder = psycopg.connect(url, autocommit=True)
        self._holder.execute("SELECT pg_advisory_lock(1)")

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_exception: object) -> None:
        self.open()

    def open(self) -> None:
        self._holder.close()

    def next_session(self) -> str:
        """Waits for a new arrival, and returns its session's name."""
        waiting = """
            SELECT pid, application_name FROM pg_stat_activity
            WHERE %s = ANY (pg_blocking_pids(pid)) AND pid <> ALL (%s::integer[])
        """
        holder = self._holder.info.backend_pid
        pid, name = eventually(lambda: rows(self._url, waiting, holder, list(self._seen)))[0]
        self._seen.add(pid)
        return name

    def next_worker(self) -> psutil.Process:
        return worker_process(self.next_session())


def worker_process(session_name: str) -> psutil.Process:
    return psutil.Process(int(re.search(r"\(pid (\d+)\)", session_name)[1]))


def postmaster(data_folder: os.PathLike) -> psutil.Process:
    with open(os.path.join(data_folder, "postmaster.pid")) as lock:
        return psutil.Process(int(lock.readline()))
