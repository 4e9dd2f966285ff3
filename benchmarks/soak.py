"""Kills workers, supervisors, machines and the server at random, then checks every result.

    python -m benchmarks.soak [--kills 100] [--seed 0]

A "machine" is a `poconf-db worker --workers 1` with all its processes. Four of them work over TCP
for an embedded server of this run's own. Each analysis must end with the rows of a calm run.
"""

import argparse
import logging
import os
import random
import sys
import time
from collections import Counter, defaultdict
from contextlib import ExitStack, suppress
from statistics import median
from typing import NamedTuple

import psutil

import poconf_db
from benchmarks.datasets import log_path, model_path
from poconf_db.api.work import wait
from poconf_db.store.embedded import EmbeddedServer
from poconf_db.store.embedded.configuration import free_port
from tests.support.processes import family, kill_all, postmaster, running, worker_process
from tests.support.servers import embedded_server, reachable_folder, rows
from tests.support.workloads import job_count, results

LOG, GRANULARITY, MACHINES = "sepsis", "day", 4
ODDS = {"worker": 60, "supervisor": 15, "machine": 15, "server": 10}

_BUSY = """
    SELECT DISTINCT j.id, j.worker_id, s.application_name
    FROM poconf_queue.procrastinate_jobs j
    JOIN pg_stat_activity s
        ON starts_with(s.application_name, 'poconf-db worker ' || j.worker_id || ' ')
    WHERE j.status = 'doing'
    ORDER BY 1
"""
_NOT_RESTARTED = """
    SELECT FROM poconf_queue.procrastinate_jobs
    WHERE id = %s AND (status = 'todo' OR worker_id = %s)
"""

# A job's id, and that of the worker that holds it.
Job = tuple[int, int]


class Loss(NamedTuple):
    kind: str
    job: Job
    killed_at: float


class Soak:
    def __init__(self, server: EmbeddedServer, stack: ExitStack, seed: int) -> None:
        self.kills: Counter[str] = Counter()
        self.restart_seconds: defaultdict[str, list[float]] = defaultdict(list)
        self.analysis_ids: list[int] = []
        self._server, self._stack, self._random = server, stack, random.Random(seed)
        self._url = server.url(prefer_tcp=True)
        self._losses: list[Loss] = []
        self._machines = [self._start_machine() for _ in range(MACHINES)]

    def strike(self) -> None:
        """Kills something while a batch is being worked on."""
        [kind] = self._random.choices(list(ODDS), list(ODDS.values()))
        self._pause(self._random.uniform(0, 3))
        while not (caught := self._catch_worker()):
            self._pause(0.05)
        job, worker, machine = caught
        self._losses.append(Loss(kind, job, time.monotonic()))
        self._kill(kind, worker, machine)
        self.kills[kind] += 1

    def settle(self) -> None:
        while self._losses:
            self._watch_losses()
        for analysis_id in self.analysis_ids:
            wait(analysis_id, database=self._url)

    def _catch_worker(self) -> tuple[Job, psutil.Process, psutil.Process] | None:
        """A job, its worker and its machine. The worker is frozen, so that it cannot finish."""
        if not (busy := rows(self._url, _BUSY)):
            return None
        job_id, worker_id, session = self._random.choice(busy)
        with suppress(psutil.NoSuchProcess):
            worker = worker_process(session)
            for machine in set(self._machines) & set(worker.parents()):
                worker.suspend()
                if (job_id, worker_id, session) in rows(self._url, _BUSY):
                    return (job_id, worker_id), worker, machine
                worker.resume()
        return None

    def _kill(self, kind: str, worker: psutil.Process, machine: psutil.Process) -> None:
        if kind == "worker":
            worker.kill()
        elif kind == "supervisor":
            worker.parent().kill()
            worker.resume()
        elif kind == "machine":
            kill_all(family(machine))
            self._machines[self._machines.index(machine)] = self._start_machine()
        else:
            kill_all(family(postmaster(self._server.home.data)))
            worker.resume()
            self._server.start()

    def _pause(self, seconds: float) -> None:
        """Meanwhile the queue is kept full, and no machine may end by itself."""
        end = time.monotonic() + seconds
        while time.monotonic() < end:
            if job_count(self._url) < 3 * MACHINES:
                self.analysis_ids.append(analyze(self._url, detach=True))
            for machine in self._machines:
                if machine.poll() is not None:
                    sys.exit(f"A machine ended by itself: {machine.stderr.read()}")
            self._watch_losses()

    def _watch_losses(self) -> None:
        for loss in list(self._losses):
            if not rows(self._url, _NOT_RESTARTED, *loss.job):
                self.restart_seconds[loss.kind].append(time.monotonic() - loss.killed_at)
                self._losses.remove(loss)
        time.sleep(0.1)

    def _start_machine(self) -> psutil.Popen:
        return self._stack.enter_context(running(self._url, "worker", "--workers", 1))


def analyze(url: str, **options: object) -> int:
    model = model_path(LOG)
    found = poconf_db.analyze(
        LOG, model, estimator="2gram", granularity=GRANULARITY, database=url, **options
    )
    return found.analysis_id


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("--kills", type=int, default=100)
    parser.add_argument("--seed", type=int, default=0)
    arguments = parser.parse_args()
    logging.getLogger("poconf_db").setLevel(logging.ERROR)
    with reachable_folder() as home, embedded_server(home) as server, ExitStack() as stack:
        # So the machines race with this script to restart a killed server.
        os.environ["POCONF_HOME"] = str(home)
        server.start(free_port())
        url = server.url()
        poconf_db.ingest(log_path(LOG), log=LOG, database=url)
        calm = results(url, analyze(url, workers=1))
        soak, start = Soak(server, stack, arguments.seed), time.monotonic()
        for number in range(1, arguments.kills + 1):
            soak.strike()
            print(f"{number} kills, {len(soak.analysis_ids)} analyses", file=sys.stderr, flush=True)
        soak.settle()
        seconds = time.monotonic() - start
        wrong = [
            f"{relation} of analysis {number}"
            for number in soak.analysis_ids
            for relation, found in results(url, number).items()
            if found != calm[relation]
        ]
        jobs_left = job_count(url)
        [(most_attempts,)] = rows(url, "SELECT max(attempts) FROM poconf_store.batch")
        errors = "SELECT DISTINCT analysis_id, error FROM poconf.case_results WHERE error <> ''"
        for analysis_id, error in rows(url, errors):
            print(f"Analysis {analysis_id} has failed cases: {error}")

    print("| Killed | Times | Batch restarted after: median | longest |\n|---|--:|--:|--:|")
    for kind in filter(soak.kills.get, ODDS):
        times = soak.restart_seconds[kind]
        print(f"| {kind} | {soak.kills[kind]} | {median(times):.1f} s | {max(times):.1f} s |")
    print(
        f"\n{len(soak.analysis_ids)} analyses of {len(calm['case_results']):,} cases in "
        f"{seconds:.0f} s. Unlike the calm run: {wrong or 'none'}. Jobs left: {jobs_left}. "
        f"Most workers lost on one batch: {most_attempts}."
    )
    sys.exit(bool(wrong or jobs_left))


if __name__ == "__main__":
    main()
