"""The quick part of `python -m benchmarks.reference`."""

import os

import pytest

import poconf_db
from benchmarks.reference import compare_example, compare_logs, mismatches

pytestmark = pytest.mark.skipif("POCONF_DATA" not in os.environ, reason="needs the public logs")


def check(comparisons):
    found = {name: mismatches(gaps) for name, gaps in comparisons}
    assert len(found) > 10
    assert {name: gaps for name, gaps in found.items() if gaps} == {}


def test_the_example(database_url):
    with poconf_db.connect(database_url) as database:
        check(compare_example(database, workers=0))


def test_two_small_logs(database_url):
    with poconf_db.connect(database_url) as database:
        check(compare_logs(database, workers=0, quick=True))
