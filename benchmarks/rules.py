"""Compares rules with Declare4Py 2.2.0, in verdicts and in time, and times them on a large log.

    python -m benchmarks.rules [--runs N] [verdicts | peer | fines | scale] ...

Needs POCONF_DATA, and for the first two parts POCONF_DECLARE4PY_PYTHON, the interpreter of an
environment that has Declare4Py. It checks file order alone, so `recorded_violated` is compared.
"""

import argparse
import random
from functools import partial
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

import poconf_db
from benchmarks.bench import bench_of
from benchmarks.copies import copy_log
from benchmarks.datasets import data_folder, log_path, model_path
from benchmarks.processes import run_peer
from poconf_db.checks.rules.rule_files import read_rules
from poconf_db.cli.output import print_table
from tests.support.logs import timed_events
from tests.support.servers import any_server, new_database, rows

BPI2012_RULES = Path(__file__).with_name("bpi2012.decl")
_SINGLE = ["Existence", "Existence2", "Absence", "Absence2", "Exactly1", "Init", "End"]
_ORDERS = [f"{x}{y}" for x in ("", "Alternate ", "Chain ") for y in ("Response", "Precedence")]
_PAIRS = [*_ORDERS, "Responded Existence"]
_PAIRS += [f"Not {each}" for each in _PAIRS if not each.startswith("Alternate")]


def write_random(folder: Path) -> tuple[Path, Path]:
    """A log with ties, and each template that Declare4Py checks, with conditions and limits."""
    rng, traces = random.Random(0), []
    for number in range(500):
        events = "".join(
            f'<event><string key="concept:name" value="{event.activity}"/>'
            f'<date key="time:timestamp" value="{event.time.isoformat()}"/>'
            f'<int key="x" value="{rng.randint(1, 12)}"/>'
            f'<string key="u" value="{rng.choice("KL")}"/></event>'
            for event in timed_events(rng, rng.choices("abc", k=rng.randint(1, 7)))
        )
        traces.append(f'<trace><string key="concept:name" value="{number}"/>{events}</trace>')
    lines = [f"{each}[a] |{own} |" for each in _SINGLE for own in ("", "A.x > 9")]
    for own, other, limit in (
        ("", "", ""),
        ("A.u is K", "T.u is not K", ""),
        ("A.x <= 9", "T.u in (K, M) or T.x > 9", "1,5,h"),
        ("", "", "0,1,d"),
    ):
        lines += [f"{each}[a, b] |{own} |{other} |{limit}" for each in _PAIRS]
    lines += [f"{x}Choice[a, b] |{own} | |" for x in ("", "Exclusive ") for own in ("", "A.x > 9")]
    (folder / "random.xes").write_text(f"<log>{''.join(traces)}</log>")
    (folder / "random.decl").write_text("\n".join(lines))
    return folder / "random.xes", folder / "random.decl"


def compare(url: str, log: str, rules: Path, theirs: list[list[str]]) -> None:
    """Prints each constraint on which a case's verdict differs."""
    analysis = poconf_db.analyze(log, rules=rules, database=url)
    query = """
        SELECT rule, case_id, recorded_violated, verdict FROM poconf.case_rule_results
        WHERE analysis_id = %s AND (recorded_violated OR verdict IN ('pending', 'depends'))
    """
    found, names = rows(url, query, analysis.analysis_id), [x.name for x in read_rules(rules)]
    differences = []
    for name, cases in zip(names, map(set, theirs), strict=True):
        ours = {case for rule, case, is_violated, _ in found if rule == name and is_violated}
        waiting = {case for rule, case, _, word in found if rule == name and word == "pending"}
        if ours != cases:
            counts = len(ours - cases), len(cases - ours), len(cases & waiting)
            differences.append((name, len(ours), *counts))
    print(f"{rules.name}: {len(names) - len(differences)} of {len(names)} agree in every case.")
    if differences:
        print_table(("rule", "broken", "only here", "only there", "of those pending"), differences)


def verdicts(server: str, _runs: int) -> None:
    with TemporaryDirectory() as folder, new_database(server) as url:
        declare_files = sorted((data_folder() / "rules").glob("sepsis*.decl"))
        pairs = [write_random(Path(folder)), *((log_path("sepsis"), x) for x in declare_files)]
        for log, rules in pairs:
            poconf_db.ingest(log, log=rules.name, database=url)
            found, _ = run_peer("declare4py", log, rules, watch_memory=False)
            compare(url, rules.name, rules, found["violated"])


def peer(server: str, runs: int) -> None:
    log, ours, theirs = log_path("bpi2012"), [], []
    with bench_of(server, log, None, ["this"]) as bench:
        bench.analyze("--rules", BPI2012_RULES)  # The first run may compile.
        for _ in range(runs):
            found, _ = run_peer("declare4py", log, BPI2012_RULES, watch_memory=False)
            theirs.append(found["seconds"])
            ours.append(bench.analyze("--rules", BPI2012_RULES).seconds)
        compare(bench.templates["this"], "log", BPI2012_RULES, found["violated"])
    whole, check = median(ours), median(theirs)
    print(f"48 rules on bpi2012: {whole:.1f} s, Declare4Py {check:.1f} s: {whole / check:.2f}")


def fines(server: str, runs: int) -> None:
    flags = "--rules", data_folder() / "rules" / "road_fines.csv"
    with bench_of(server, log_path("road_fines"), model_path("road_fines"), ["this"]) as bench:
        alone, scope = bench._replace(model=None), ("--where", "amount = 148")
        commands = {
            "model": bench.analyze,
            "rules": partial(alone.analyze, *flags),
            "model, about 1%": partial(bench.analyze, *scope),
            "rules, about 1%": partial(alone.analyze, *flags, *scope),
        }
        turns = [[command().seconds for command in commands.values()] for _ in range(runs + 1)]
    seconds = list(map(median, zip(*turns[1:], strict=True)))
    table = [(name, x, x / seconds[0]) for name, x in zip(commands, seconds, strict=True)]
    print_table(("road_fines", "seconds", "to the model"), table)


def scale(server: str, _runs: int) -> None:
    flags, table = ("--rules", data_folder() / "rules" / "road_fines.csv"), []
    for times in 1, 10:
        grow = partial(copy_log, times=times)
        with bench_of(server, log_path("road_fines"), None, ["this"], grow) as bench:
            run = bench.analyze(*flags, watch_memory=True)
        table.append((times, run.seconds, round(run.largest_megabytes)))
    print_table(("copies of road_fines", "seconds", "MB of the largest process"), table)


def main() -> None:
    parts = {part.__name__: part for part in (verdicts, peer, fines, scale)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", default=list(parts))
    parser.add_argument("--runs", type=int, default=3)
    arguments = parser.parse_args()
    with any_server() as server:
        for name in arguments.parts:
            parts[name](server, arguments.runs)
            print(flush=True)


if __name__ == "__main__":
    main()
