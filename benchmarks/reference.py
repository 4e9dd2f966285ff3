"""Compares results with the reference results in POCONF_DATA, through the database and the workers.

    python -m benchmarks.reference [--quick]

Exits with status 1 if a figure is off by more than 1e-8, or a case was not answered exactly.
"""

import argparse
import csv
import math
import sys
from collections.abc import Iterator
from pathlib import Path

import poconf_db
from benchmarks.datasets import data_folder, log_path, model_path, scratch_database, store_log

TOLERANCE = 1e-8
QUICK = {("sepsis", "sepsis", "minute"), ("helpdesk", "helpdesk", "day")}
CASE_FIGURES = ("expected_fitness", "conformance_probability", "min_fitness", "max_fitness")
LOG_FIGURES = (
    "case_count",
    "uncertain_case_count",
    "expected_fitness",
    "conformance_probability",
    "recorded_fitness",
)

# What was compared, and how far off each of its figures is.
Comparison = tuple[str, dict[str, float]]


def read_rows(path: Path) -> list[dict[str, str]]:
    with path.open(newline="") as file:
        return list(csv.DictReader(file))


def compare_example(database: poconf_db.Database, workers: int | None) -> Iterator[Comparison]:
    folder = data_folder() / "example"
    poconf_db.ingest(folder / "log.csv", log="example", database=database)
    rows = read_rows(folder / "expected.csv")
    for estimator in dict.fromkeys(row["estimator"] for row in rows):
        analysis = poconf_db.analyze(
            "example",
            folder / "model.pnml",
            estimator=estimator,
            workers=workers,
            database=database,
        )
        cases = analysis.case_results().set_index("case_id")
        for row in (row for row in rows if row["estimator"] == estimator):
            case = cases.loc[row["case_id"]]
            gaps = {name: abs(case[name] - float(row[name])) for name in CASE_FIGURES}
            gaps["uniform_fallback"] = str(case.uniform_fallback) != row["uniform_fallback"]
            gaps["not exact"] = case.method != "exact"
            yield f"example {estimator} {row['case_id']}", gaps


def compare_logs(
    database: poconf_db.Database, workers: int | None, quick: bool
) -> Iterator[Comparison]:
    rows = read_rows(data_folder() / "expected.csv")
    if quick:
        rows = [row for row in rows if (row["log"], row["model"], row["granularity"]) in QUICK]
    for log in dict.fromkeys(row["log"] for row in rows):
        store_log(log, database)
    for row in rows:
        analysis = poconf_db.analyze(
            row["log"],
            model_path(row["model"]),
            granularity=row["granularity"],
            estimator=row["estimator"],
            workers=workers,
            database=database,
        )
        cases = analysis.case_results()
        errors = (cases.expected_fitness - cases.recorded_fitness)[cases.is_uncertain]
        found = {name: getattr(analysis, name) for name in LOG_FIGURES}
        found["uniform_fallback_cases"] = cases.uniform_fallback.sum()
        found["rmse"] = math.sqrt((errors**2).mean())
        gaps = {name: abs(value - float(row[name])) for name, value in found.items()}
        gaps["not exact"] = (cases.method != "exact").sum()
        yield " ".join(row[key] for key in ("log", "model", "granularity", "estimator")), gaps


def compare_rules(
    database: poconf_db.Database, workers: int | None, quick: bool
) -> Iterator[Comparison]:
    folder = data_folder() / "rules"
    rows = read_rows(folder / "expected.csv")
    for log in ["sepsis"] if quick else dict.fromkeys(row["log"] for row in rows):
        name, rules = f"{log} for rules", folder / f"{log}.csv"
        poconf_db.ingest(log_path(log), log=name, database=database)
        analysis = poconf_db.analyze(
            name, rules=rules, estimator="uniform", workers=workers, database=database
        )
        where = f"WHERE analysis_id = {analysis.analysis_id}"
        results = poconf_db.query(f"SELECT * FROM poconf.rule_results {where}", database=database)
        results = results.rename(columns={"expected_violations": "expected_violations_uniform"})
        for row in (row for row in rows if row["log"] == log):
            found = results.set_index("rule").loc[row["rule"]]
            gaps = {key: abs(found[key] - float(row[key])) for key in list(row)[2:]}
            yield f"{log} {row['rule']}", gaps


def mismatches(gaps: dict[str, float]) -> dict[str, float]:
    return {name: gap for name, gap in gaps.items() if not gap <= TOLERANCE}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--quick", action="store_true", help="only the example and two small logs")
    parser.add_argument("--workers", type=int)
    arguments = parser.parse_args()
    total = wrong = 0
    with scratch_database() as database:
        for comparisons in (
            compare_example(database, arguments.workers),
            compare_logs(database, arguments.workers, arguments.quick),
            compare_rules(database, arguments.workers, arguments.quick),
        ):
            for name, gaps in comparisons:
                off = mismatches(gaps)
                total, wrong = total + 1, wrong + bool(off)
                print(f"{name:<56}{off or f'within {max(gaps.values()):.0e}'}", flush=True)
    print(f"{total - wrong} of {total} rows match.")
    sys.exit(bool(wrong))


if __name__ == "__main__":
    main()
