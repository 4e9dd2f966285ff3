import random
import string
from itertools import combinations

import pytest

from poconf_db.api.explain import explain
from poconf_db.api.query import query
from poconf_db.report.abridging import Step, abridged_alignment
from tests.support.logs import case_id, random_log, sets
from tests.support.reference import pair_counts, sequence_count

LOG = [sets("a cb d"), *[sets("a b c d")] * 3, sets("a c b d"), []]


def test_a_case_shows_its_sets_orders_alignments_and_evidence(bench, cli):
    bench.add(LOG)
    analysis = bench.analyze(estimator="weak-order")

    found = cli("explain", analysis.analysis_id, "c000", "--json").json
    text = cli("explain", analysis.analysis_id, "c000").stdout

    assert [each["activities"] for each in found["event_sets"]] == [["a"], ["c", "b"], ["d"]]
    assert found["event_sets"][1]["times"] == ["2024-05-06T08:01:00+00:00"] * 2
    assert found["event_sets"][1]["openers"] == {"b": 3, "c": 1}
    orders = [("".join(each["activities"]), each["probability"]) for each in found["resolutions"]]
    assert orders == [("abcd", pytest.approx(0.75)), ("acbd", pytest.approx(0.25))]
    assert found["expected_fitness"] == pytest.approx(1 - 0.25 * 2 / 8)
    assert "Probability 75%, fitness 1.0000, 0 deviations\n    a > b > c > d\n" in text
    assert text.count("[+ ") == text.count("[- ") == 2
    assert ["b", "c", "5", "3", "1", "3", "1"] in map(str.split, text.splitlines())
    assert "Directly after a: b in 3, c in 1." in text


@pytest.mark.parametrize(
    "estimator", ["uniform", "trace", "1gram", "3gram", "weak-order", "learned"]
)
def test_the_evidence_is_that_of_plain_counting_whatever_the_estimator(bench, estimator):
    log = random_log(random.Random(5))
    bench.add(log)
    analysis = bench.analyze(estimator=estimator)
    stored = (
        "SELECT (SELECT count(*) FROM ngram_counts), (SELECT count(*) FROM weak_order_counts) n"
    )
    before, seen = query(stored, database=bench.database), 0

    for number, case in enumerate(log):
        for events, found in zip(case, explain(analysis, case_id(number)).event_sets, strict=True):
            named = [tuple(sorted((pair["first"], pair["second"]))) for pair in found["pairs"]]
            assert sorted(named) == list(combinations(sorted(set(events)), 2))
            for pair in found["pairs"]:
                a, b, seen = pair["first"], pair["second"], seen + 1
                assert (pair["before_case_count"], pair["both_case_count"]) == pair_counts(
                    log, a, b
                )
                assert pair["after_case_count"] == pair_counts(log, b, a)[0]
                assert pair["directly_before_case_count"] == sequence_count(log, (a, b))
                assert pair["directly_after_case_count"] == sequence_count(log, (b, a))

    assert seen > 3
    assert query(stored, database=bench.database).equals(before)


def test_certain_and_empty_cases(bench, cli):
    bench.add(LOG)
    number = bench.analyze().analysis_id

    certain, empty = cli("explain", number, "c001").stdout, cli("explain", number, "c005").stdout

    assert "the order is certain" in certain
    assert "Evidence" not in certain
    assert "0 events" in empty
    assert "[- a] > [- b] > [- c] > [- d]" in empty


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"method": "exact"}, "The case failed. Its orders need more than the budget"),
        ({}, "Estimated by sample. The 99% interval of fitness is"),
        ({"keep_resolutions": 0}, "kept no orders"),
    ],
)
def test_a_huge_set_is_cut_short_in_the_terminal_only(bench, cli, options, words):
    bench.add([[list(string.ascii_letters)], *LOG])
    number = bench.analyze(estimator="uniform", **options).analysis_id

    text = cli("explain", number, "c000").stdout
    found = cli("explain", number, "c000", "--json").json

    assert words in text
    assert "and 44 more" in text
    assert len(text.splitlines()) < 70
    assert found["event_sets"][0]["activities"] == list(string.ascii_letters)


def test_control_characters_do_not_reach_the_terminal(bench, cli):
    rows = ["x\x1b[2J,a,2024-01-01", "x\x1b[2J,b\x1b]0;hi\x07,2024-01-01"]
    bench.ingest("\n".join(["case_id,activity,timestamp", *rows]))

    text = cli("explain", bench.analyze().analysis_id, "x\x1b[2J").stdout

    assert "b\\x1b]0;hi\\x07" in text
    assert text.replace("\n", "").isprintable()


@pytest.mark.parametrize("case", ["nobody", "", "\0", "' OR 1=1 --"])
def test_an_unknown_case_is_named(bench, cli, case):
    bench.add(LOG)
    outcome = cli("explain", bench.analyze().analysis_id, case)
    assert (outcome.status, outcome.stdout) == (2, "")
    assert "has no case" in outcome.stderr


def test_a_long_alignment_keeps_its_ties_and_deviations():
    case = [{"activities": list(each)} for each in [*"abcdefghijklmnopqrst", "uv", *"www"]]
    moves = [{"activity": name, "kind": "sync"} for name in "abcdefghijklmnopqrstvuwww"]
    moves.insert(10, {"activity": "z", "kind": "model_move"})

    steps = abridged_alignment(moves, case, {})

    assert [step if isinstance(step, int) else step.activity for step in steps] == [
        *("a", 8, "j", "z", "k", 8, "t", "v", "u", "w")
    ]
    assert steps[-2:] == [Step("u", "sync", True, 1), Step("w", "sync", False, 3)]
