import math
import os
from pathlib import Path

import pytest
from pytest import approx

import poconf_db
from tests.support.logs import sets, write_xes


def profile_of(log, tmp_path, database_url, **options):
    poconf_db.ingest(write_xes(tmp_path / "log.xes", log), database=database_url)
    return poconf_db.profile("log", database=database_url, **options)


def test_counts(tmp_path, database_url):
    log = [sets("a bc d"), sets("a cb d"), sets("aab cd"), sets("a b"), []]
    found = profile_of(log, tmp_path, database_url)
    assert (found.case_count, found.event_count, found.activity_count) == (5, 15, 4)
    assert (found.variant_count, found.largest_set) == (4, 3)
    assert (found.uncertain_case_count, found.uncertain_event_count) == (3, 9)
    assert (found.mean_resolutions, found.max_resolutions) == approx((16 / 3, 12))


def test_a_log_without_ties(tmp_path, database_url):
    found = profile_of([sets("a b")], tmp_path, database_url)
    assert (found.uncertain_case_count, found.mean_resolutions, found.max_resolutions) == (
        0,
        None,
        1,
    )


def test_more_resolutions_than_a_float_holds(tmp_path, database_url, cli):
    found = profile_of([sets("a" * 200)], tmp_path, database_url)
    assert found.max_resolutions is None
    assert found.log10_max_resolutions == approx(math.log10(math.factorial(200)))
    assert "7.9e374" in cli("profile", "log").stdout
    assert cli("profile", "log", "--json").json["largest_set"] == 200


@pytest.mark.skipif("POCONF_DATA" not in os.environ, reason="needs the public logs")
def test_the_papers_counts_for_bpi2012(database_url):
    poconf_db.ingest(Path(os.environ["POCONF_DATA"], "logs/bpi2012.xes.gz"), database=database_url)
    found = poconf_db.profile("bpi2012", database=database_url)
    assert (found.case_count, found.event_count) == (13_087, 262_200)
    assert (found.uncertain_case_count, found.uncertain_event_count) == (5_006, 25_369)
    assert found.max_resolutions == approx(3_072)


def test_a_partial_order_counts_the_orders_that_keep_it(tmp_path, database_url):
    log = [sets("abc"), sets("cd"), sets("ab")]
    found = profile_of(log, tmp_path, database_url, known_order=["a,b"])
    assert (found.uncertain_case_count, found.largest_set) == (2, 3)
    assert (found.mean_resolutions, found.max_resolutions) == approx((2.5, 3))
