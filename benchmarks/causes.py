"""Times `causes` on road_fines and on copies of it, and counts its errors on generated claims.

python -m benchmarks.causes [--times N] [--logs N]
"""

import argparse
import os
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

import poconf_db
from benchmarks.copies import copy_log
from benchmarks.datasets import model_path, scratch_database, store_log
from benchmarks.processes import POCONF_DB, measure
from poconf_db.cli.output import print_table
from tests.support.claims import analyze_claims, noisy_claim, write_claims


def time_road_fines(times: int) -> None:
    table = []
    with scratch_database() as database:
        store_log("road_fines", database)
        for log in ("road_fines", "copies"):
            if log == "copies":
                copy_log(database.url, "road_fines", log, times)
            analysis = poconf_db.analyze(log, model_path("road_fines"), database=database)
            command = "causes", analysis.analysis_id, "--database", database.url
            os.sync()  # Writing out the new log would slow the run.
            run = measure(POCONF_DB, *command)
            found = poconf_db.causes(analysis)
            table.append((log, analysis.case_count, run.seconds, round(run.megabytes), len(found)))
    print_table(("log", "cases", "seconds", "MB", "rows"), table)


def count_errors(log_count: int) -> None:
    table = []
    with scratch_database() as database, TemporaryDirectory() as folder:
        for is_planted in (True, False):
            first, noise = 0, []
            for seed in range(1, log_count + 1):
                claim = partial(noisy_claim, is_planted=is_planted)
                log = write_claims(Path(folder, "claims.csv"), claim, 4_000, seed)
                found = poconf_db.causes(analyze_claims(log, database))
                groups = list(dict.fromkeys((c.attribute, c.value) for c in found))
                first += {attribute for attribute, _ in groups[:2]} == {"site", "amount"}
                noise.append(sum(attribute.startswith("noise") for attribute, _ in groups))
            table.append((is_planted, log_count, first, sum(noise), max(noise)))
    print_table(("planted", "logs", "both first", "noise values", "most in one log"), table)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--times", type=int, default=10, help="0 skips the timing")
    parser.add_argument("--logs", type=int, default=20, help="0 skips the generated logs")
    arguments = parser.parse_args()
    if arguments.times:
        time_road_fines(arguments.times)
    if arguments.logs:
        count_errors(arguments.logs)


if __name__ == "__main__":
    main()
