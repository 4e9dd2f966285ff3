"""Times a command as a whole, and watches the memory of all its processes."""

import json
import os
import subprocess
import sys
import time
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryFile
from typing import NamedTuple

import psutil

POCONF_DB = Path(sys.executable).with_name("poconf-db")


class Run(NamedTuple):
    seconds: float
    megabytes: float  # The peak of all its processes together. A database server is not one.
    largest_megabytes: float  # The peak of its largest process.
    stdout: str


def run_r4pm(log: object, model: object) -> tuple[dict[str, float], Run]:
    """The seconds that r4pm takes to align the log in file order, and the fitness that it finds."""
    return run_peer("r4pm", log, model)


def run_peer(peer: str, *files: object, watch_memory: bool = True) -> tuple[dict, Run]:
    variable = f"POCONF_{peer.upper()}_PYTHON"
    python = os.environ.get(variable)
    if not python:
        sys.exit(f"Set {variable} to the interpreter of an environment that has {peer}.")
    script = Path(__file__).with_name("peers.py")
    run = measure(python, script, peer, *files, watch_memory=watch_memory)
    return json.loads(run.stdout.splitlines()[-1]), run


def measure(
    *command: object, watch_memory: bool = True, environment: Mapping[str, str] | None = None
) -> Run:
    """Watching costs a little time, so turn it off for a command of a few seconds."""
    with TemporaryFile("w+") as stdout, TemporaryFile("w+") as stderr:
        start, peak, largest = time.perf_counter(), 0, 0
        process = psutil.Popen(
            list(map(str, command)), stdout=stdout, stderr=stderr, env=environment
        )
        while watch_memory and process.poll() is None:
            with suppress(psutil.Error):
                children = process.children(recursive=True)
                # Forked workers share pages, which the proportional size counts once.
                sizes = [one.memory_full_info() for one in (process, *children)]
                peak = max(peak, sum(getattr(size, "pss", size.rss) for size in sizes))
                largest = max([largest, *(size.rss for size in sizes)])
            time.sleep(0.1)
        process.communicate()
        seconds = time.perf_counter() - start
        stdout.seek(0)
        stderr.seek(0)
        if process.returncode not in (0, 3):
            raise subprocess.SubprocessError(f"{command[:2]} failed: {stderr.read()}")
        return Run(seconds, peak / 1e6, largest / 1e6, stdout.read())
