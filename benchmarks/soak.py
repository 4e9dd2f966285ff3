"""Kills workers, supervisors, machines and the server at random, then checks every result.

    python -m benchmarks.soak [--kills 1000] [--seed 0] [--burners 0] [--keep soak-failure]

A "machine" is a `poconf-db worker --workers 3` with all its processes. Two of them work over TCP
for an embedded server of this run's own. Each analysis must end with the rows of a calm run, after
one `resume` if a batch of it was given up. The analyses are small, and their writes are slowed
down. `--burners` overloads the machine for the second half.
"""

import argparse
import difflib
import logging
import os
import random
import shutil
import subprocess
import sys
import time
from collections import Counter, defaultdict
from contextlib import ExitStack, suppress
from pathlib import Path
from statistics import median
from typing import NamedTuple
from unittest.mock import patch

import psutil
import psycopg

from poconf_db.api.database import connect
from poconf_db.api.work import resume
from poconf_db.store.embedded import EmbeddedServer
from poconf_db.store.embedded.configuration import free_port
from poconf_db.workers.tasks import MOST_ATTEMPTS
from tests.support.processes import family, kill_all, postmaster, worker_process
from tests.support.servers import embedded_server, reachable_folder, rows
from tests.support.workloads import CASES, job_count, queue_analysis, results

MACHINES, WORKERS, BATCHES, STALL_SECONDS = 2, 3, 12, 4
EVENTS_PER_RULE_BATCH = 100
ODDS = {"worker": 94, "supervisor": 2, "machine": 2, "server": 2}
BATCHES_BETWEEN_KILLS = 0, 1, 1, 2
# The estimator and the checks of each analysis in turn. The first batches race to store `learned`.
KINDS = [
    ("learned", "model rules"),
    *[("2gram", "model"), ("2gram", "rules"), ("2gram", "model rules")] * 3,
]
RULES = """name,activity,rule,other,within
In time,b,followed by,c,2m
In time,d,in turn preceded by,c,
Next,b,never directly followed by,d,
Last,e,last,,
"""

_BUSY = """
    SELECT DISTINCT j.id, j.worker_id, s.application_name
    FROM poconf_queue.procrastinate_jobs j
    JOIN pg_stat_activity s
        ON starts_with(s.application_name, 'poconf-db worker ' || j.worker_id || ' ')
    WHERE j.status = 'doing'
    ORDER BY 1
"""
# The server dawdles in the middle of a batch's writes and of an analysis's last, at no cost in CPU.
_DAWDLE = """
    CREATE FUNCTION dawdle() RETURNS trigger LANGUAGE plpgsql
        AS $$ BEGIN PERFORM pg_sleep(2 * random()); RETURN NULL; END $$;
    CREATE TRIGGER dawdle AFTER INSERT ON poconf_store.variant_result EXECUTE FUNCTION dawdle();
    CREATE TRIGGER dawdle AFTER INSERT ON poconf_store.rule_verdict EXECUTE FUNCTION dawdle();
    CREATE TRIGGER dawdle AFTER INSERT ON poconf_store.hotspot EXECUTE FUNCTION dawdle()
"""
_JOBS = "SELECT id, status = 'todo', worker_id FROM poconf_queue.procrastinate_jobs"
_NOT_WHOLE = """
    SELECT DISTINCT a.analysis_id, coalesce(a.error, v.error, r.detail)
    FROM poconf_store.analysis a
    LEFT JOIN poconf_store.variant_result v ON v.analysis_id = a.analysis_id AND v.error <> ''
    LEFT JOIN poconf_store.rule_verdict r ON r.analysis_id = a.analysis_id AND r.method = 'failed'
    WHERE a.status <> 'done' OR a.failed_case_count > 0
    ORDER BY 1
"""


class Loss(NamedTuple):
    kind: str
    job_id: int
    worker_id: int
    killed_at: float


class Soak:
    def __init__(self, server: EmbeddedServer, folder: Path, stack: ExitStack, seed: int) -> None:
        self.kills: Counter[str] = Counter()
        self.restart_seconds: defaultdict[str, list[float]] = defaultdict(list)
        self.kinds: dict[int, tuple[str, str]] = {}  # By analysis.
        self._server, self._folder, self._stack = server, folder, stack
        self._url, self._random = server.url(prefer_tcp=True), random.Random(seed)
        self._watcher = psycopg.connect(self._url, autocommit=True)
        self._losses: list[Loss] = []
        self._job_ids: set[int] = set()
        self._ended_jobs = 0
        self._machines = [self._start_machine() for _ in range(MACHINES)]

    def strike(self) -> None:
        """Kills something while a batch is being worked on."""
        [kind] = self._random.choices(list(ODDS), list(ODDS.values()))
        # By work done and not by time, so that a slow machine gets no more kills a batch.
        due = self._ended_jobs + self._random.choice(BATCHES_BETWEEN_KILLS)
        while self._ended_jobs < due or not (caught := self._catch_worker()):
            if sum(is_waiting for _, is_waiting, _ in self._watch()) < WORKERS:
                checks = KINDS[len(self.kinds) % len(KINDS)]
                self.kinds[queue(self._url, self._folder, *checks)] = checks
        job_id, worker_id, worker, machine = caught
        self._losses.append(Loss(kind, job_id, worker_id, time.monotonic()))
        self._kill(kind, worker, machine)
        self.kills[kind] += 1

    def settle(self) -> None:
        """The machines finish what is queued."""
        deadline = time.monotonic() + 600
        while self._watch() and time.monotonic() < deadline:
            pass

    def _catch_worker(self) -> tuple[int, int, psutil.Process, psutil.Process] | None:
        """A job, its worker and its machine. The worker is frozen, so that it cannot finish."""
        if not (busy := self._watcher.execute(_BUSY).fetchall()):
            return None
        job_id, worker_id, session = self._random.choice(busy)
        with suppress(psutil.NoSuchProcess):
            worker = worker_process(session)
            for machine in set(self._machines) & set(worker.parents()):
                worker.suspend()
                if (job_id, worker_id, session) in self._watcher.execute(_BUSY).fetchall():
                    return job_id, worker_id, worker, machine
                worker.resume()
        return None

    def _kill(self, kind: str, worker: psutil.Process, machine: psutil.Process) -> None:
        if kind == "worker":
            kill_all([worker])
        elif kind == "supervisor":
            kill_all(machine.children())
        elif kind == "machine":
            kill_all(family(machine))
            machine.wait()
            self._machines[self._machines.index(machine)] = self._start_machine()
        else:
            kill_all(family(postmaster(self._server.home.data)))
        with suppress(psutil.NoSuchProcess):
            worker.resume()
        if kind == "server":
            self._server.start()
            self._watcher.close()
            self._watcher = psycopg.connect(self._url, autocommit=True)

    def _watch(self) -> list[tuple[int, bool, int | None]]:
        """Notes the lost jobs that run again, and returns all. No machine may end by itself."""
        time.sleep(0.1)
        for place, machine in enumerate(self._machines):
            if machine.poll() is not None:
                if "Taking queued work" in (self._folder / f"{machine.pid}.log").read_text():
                    raise RuntimeError(f"Machine {machine.pid} ended by itself.")
                # It began while the server was down, and said so.
                self._machines[place] = self._start_machine()
        jobs = self._watcher.execute(_JOBS).fetchall()
        before, self._job_ids = self._job_ids, {job_id for job_id, _, _ in jobs}
        self._ended_jobs += len(before - self._job_ids)
        for loss in list(self._losses):
            if not any(
                job_id == loss.job_id and (is_waiting or worker_id in (None, loss.worker_id))
                for job_id, is_waiting, worker_id in jobs
            ):
                self.restart_seconds[loss.kind].append(time.monotonic() - loss.killed_at)
                self._losses.remove(loss)
        return jobs

    def _start_machine(self) -> psutil.Popen:
        command = ["-m", "poconf_db", "worker", "--workers", str(WORKERS), "--database", self._url]
        return start(self._stack, self._folder, *command)


def start(stack: ExitStack, folder: Path, *arguments: str) -> psutil.Popen:
    with open(folder / "new.log", "w") as log:
        process = psutil.Popen([sys.executable, *arguments], stdout=log, stderr=subprocess.STDOUT)
    (folder / "new.log").rename(folder / f"{process.pid}.log")
    stack.callback(lambda: kill_all(family(process)))
    return process


def queue(url: str, folder: Path, estimator: str, checks: str) -> int:
    (folder / "rules.csv").write_text(RULES)
    options = {"rules": folder / "rules.csv"} if "rules" in checks else {}
    options |= {} if "model" in checks else {"model": None}
    with patch("poconf_db.checks.rules.planning._MOST_EVENTS", EVENTS_PER_RULE_BATCH):
        return queue_analysis(url, folder, batches=BATCHES, estimator=estimator, **options)


def differences(calm: dict[str, list[str]], found: dict[str, list[str]]) -> list[str]:
    return [
        line
        for name in calm
        for line in difflib.unified_diff(calm[name], found[name], f"calm {name}", name, n=0)
    ]


def soak_and_check(server: EmbeddedServer, folder: Path, arguments: argparse.Namespace) -> bool:
    """Whether all is well. Whatever is not gets a file in `folder`."""
    url, calm, loads = server.url(), {}, []
    for kind in sorted(set(KINDS)):
        done = resume(queue(url, folder, *kind), workers=1, database=url)
        calm[kind] = results(url, done.analysis_id)
    rows(url, _DAWDLE)
    started = time.monotonic()
    with ExitStack() as stack:
        soak = Soak(server, folder, stack, arguments.seed)
        for number in range(1, arguments.kills + 1):
            for _ in range(arguments.burners * (number == arguments.kills // 2 + 1)):
                start(stack, folder, "-c", "while True: pass")
            soak.strike()
            loads.append(os.getloadavg()[0])
            print(f"{number} kills, {len(soak.kinds)} analyses", file=sys.stderr, flush=True)
        soak.settle()
    seconds, jobs_left = time.monotonic() - started, job_count(url)
    [(most_lost,)] = rows(url, "SELECT max(attempts) FROM poconf_store.batch")

    rows(url, "DROP FUNCTION dawdle CASCADE")
    not_whole = rows(url, _NOT_WHOLE)
    for analysis_id, error in not_whole:
        print(f"Analysis {analysis_id} needs `resume`: {error}")
        resume(analysis_id, workers=0, database=url)
    # Only a batch that was given up may leave something to do.
    wrong = {n for n, error in not_whole if not str(error).startswith(f"{MOST_ATTEMPTS} workers")}
    for analysis_id, checks in soak.kinds.items():
        if lines := differences(calm[checks], results(url, analysis_id)):
            (folder / f"analysis-{analysis_id}.diff").write_text("\n".join(lines) + "\n")
            wrong.add(analysis_id)

    print("| Killed | Times | Batch restarted after: median | longest |\n|---|--:|--:|--:|")
    for kind in filter(soak.restart_seconds.get, ODDS):
        times = soak.restart_seconds[kind]
        print(f"| {kind} | {soak.kills[kind]} | {median(times):.1f} s | {max(times):.1f} s |")
    print(
        f"\n{len(soak.kinds)} analyses of {CASES} cases in {seconds:.0f} s. "
        f"Resumed: {len(not_whole)}. Unlike the calm run: {sorted(wrong) or 'none'}. "
        f"Jobs left: {jobs_left}. Most workers lost on one batch: {most_lost}. "
        f"Load on {os.cpu_count()} cores: {min(loads):.1f} to {max(loads):.1f}, "
        f"median {median(loads):.1f}."
    )
    return not wrong and not jobs_left


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("--kills", type=int, default=1000)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--burners", type=int, default=0, help="Processes that only use CPU.")
    parser.add_argument("--keep", type=Path, default=Path("soak-failure"), help="For a failure.")
    arguments = parser.parse_args()
    logging.getLogger("poconf_db").setLevel(logging.ERROR)
    with reachable_folder() as home, embedded_server(home) as server, reachable_folder() as folder:
        # So the machines race with this script to restart a killed server.
        os.environ["POCONF_HOME"] = str(home)
        os.environ.setdefault("POCONF_STALL_SECONDS", str(STALL_SECONDS))
        server.start(free_port())
        connect(server.url()).close()
        is_well = False
        try:
            is_well = soak_and_check(server, folder, arguments)
        finally:
            if not is_well:
                shutil.copy(server.home.log, folder)
                shutil.copytree(folder, arguments.keep, dirs_exist_ok=True)
                print(f"The differing rows and the logs are in {arguments.keep}.")
    sys.exit(not is_well)


if __name__ == "__main__":
    main()
