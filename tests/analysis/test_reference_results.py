"""The quick part of `python -m benchmarks.reference`."""

import os

import pytest

import poconf_db
from benchmarks.datasets import data_folder
from benchmarks.reference import compare_example, compare_logs, compare_rules, mismatches

pytestmark = pytest.mark.skipif("POCONF_DATA" not in os.environ, reason="needs the public logs")


def check(comparisons):
    found = {name: mismatches(gaps) for name, gaps in comparisons}
    assert len(found) > 5
    assert {name: gaps for name, gaps in found.items() if gaps} == {}


def test_the_example(database_url):
    with poconf_db.connect(database_url) as database:
        check(compare_example(database, workers=0))


def test_two_small_logs(database_url):
    with poconf_db.connect(database_url) as database:
        check(compare_logs(database, workers=0, quick=True))


def test_rules_on_a_small_log(database_url):
    with poconf_db.connect(database_url) as database:
        check(compare_rules(database, workers=0, quick=True))
        for name, count in ("sepsis_data", 14), ("sepsis_mined", 68):
            rules = data_folder() / "rules" / f"{name}.decl"
            analysis = poconf_db.analyze(
                "sepsis for rules", rules=rules, workers=0, database=database
            )
            query = (
                f"SELECT rule FROM poconf.rule_results WHERE analysis_id = {analysis.analysis_id}"
            )
            assert (analysis.status, len(poconf_db.query(query, database=database))) == (
                "done",
                count,
            )
