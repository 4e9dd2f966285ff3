"""Fuzzes one reader with atheris: python -m tests.fuzz.run TARGET FOLDER [CPU_SECONDS]

FOLDER keeps the corpus between runs, and gets the input of each kind of fault as `fault-*`. The
run goes on after a fault, and its exit status is 1 if there was any. A fault is anything but a
result or an InputError, an input that takes too much time or memory, or a difference between a
reader and its short cut. Without arguments it lists its targets.
"""

import logging
import math
import os
import random
import re
import signal
import sys
import tempfile
import time
import traceback
import warnings
from multiprocessing import get_context
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["poconf_db"]):
    from tests.fuzz.seeds import SEEDS
    from tests.fuzz.targets import TARGETS

FLAGS = ["-max_len=4096", "-rss_limit_mb=1500", "-print_final_stats=1"]
# atheris never frees the result of comparing arrays, so a process tries only so many inputs.
FLAGS += ["-runs=60000"]
# libFuzzer judges slowness by the wall clock.
FLAGS += ["-report_slow_units=600"]
# For one input. CPU time, so that a busy machine makes no false faults.
MOST_SECONDS = 30
_PIECES = [
    re.compile(rb"(<[^<>]*>)"),
    re.compile(rb'("[^"<>]*")'),
    re.compile(rb"(\w+)"),
    re.compile(rb"([^\n]*\n)"),
]


def mutate(data: bytes, most_bytes: int, seed: int) -> bytes:
    """Most changes of bytes end in malformed XML, so half are of tags, values, words or lines."""
    rng = random.Random(seed)
    pieces = rng.choice(_PIECES).split(data)
    if len(pieces) < 3 or rng.random() < 0.5:
        return atheris.Mutate(data, most_bytes)
    target, source = (rng.randrange(1, len(pieces), 2) for _ in range(2))
    changed = atheris.Mutate(pieces[target], len(pieces[target]) + 20)
    pieces[target] = rng.choice([b"", changed, pieces[source], pieces[target] + pieces[source]])
    return b"".join(pieces)[:most_bytes]


class TooSlow(BaseException):
    """Readers let it through, as it is no Exception."""


def _stop(*_: object) -> None:
    raise TooSlow


def fuzz(name: str, folder: Path, scratch: str, seconds: int) -> None:
    corpus = folder / "corpus"
    corpus.mkdir(parents=True, exist_ok=True)
    for number, seed in enumerate(SEEDS[name]):
        (corpus / f"seed-{number}").write_bytes(seed)
    logging.disable()
    warnings.simplefilter("error")
    signal.signal(signal.SIGPROF, _stop)
    faults: set[str] = set()

    def run(data: bytes) -> None:
        signal.setitimer(signal.ITIMER_PROF, MOST_SECONDS)
        try:
            TARGETS[name](data, Path(scratch) / "input")
        except (Exception, TooSlow) as error:
            place = traceback.extract_tb(error.__traceback__)[-1]
            kind = f"{type(error).__name__}-{Path(place.filename).stem}-{place.lineno}"
            if kind not in faults:
                faults.add(kind)
                (folder / f"fault-{kind}").write_bytes(data)
                traceback.print_exc()
        finally:
            signal.setitimer(signal.ITIMER_PROF, 0)

    arguments = [sys.argv[0], str(corpus), f"-artifact_prefix={folder}/fault-", *FLAGS]
    atheris.Setup([*arguments, f"-max_total_time={seconds}"], run, custom_mutator=mutate)
    atheris.Fuzz()


def _cpu_seconds() -> float:
    used = os.times()
    return used.children_user + used.children_system


def main(name: str, folder: Path, seconds: int = 600) -> int:
    started, status = time.monotonic(), 0
    with tempfile.TemporaryDirectory() as scratch:
        while not status and (left := math.ceil(seconds - _cpu_seconds())) > 0:
            arguments = name, folder, scratch, left
            process = get_context("fork").Process(target=fuzz, args=arguments)
            process.start()
            process.join()
            status = process.exitcode
    faults = list(folder.glob("fault-*"))
    print(
        f"{name}: {len(faults)} kinds of fault in {time.monotonic() - started:.0f} s, with "
        f"{_cpu_seconds():.0f} s of CPU time"
    )
    return 1 if faults or status else 0


if __name__ == "__main__":
    if len(sys.argv) < 3 or sys.argv[1] not in TARGETS:
        sys.exit(f"{__doc__}\nThe targets: {', '.join(TARGETS)}.")
    sys.exit(main(sys.argv[1], Path(sys.argv[2]), *map(int, sys.argv[3:4])))
