"""What enumeration cannot show: the words, very large cases, and the service around rules."""

import random
from datetime import datetime, timedelta

import pandas as pd
import pytest
from pytest import approx

import poconf_db
from poconf_db.checks.rules import planning
from poconf_db.checks.rules.case_batch import CaseBatch
from poconf_db.store.analyses import rule_queries

START = datetime(2024, 3, 4, 9)


def rule(activity, kind, other="", **cells):
    return {
        "name": f"{activity} {kind} {other}".strip(),
        "activity": activity,
        "rule": kind,
        "other": other,
        **cells,
    }


def ingest(store, events):
    """Each event is a case, an activity, its minutes after the start, and perhaps a user."""
    table = [
        (case, activity, START + timedelta(minutes=minutes), *(user or [None]))
        for case, activity, minutes, *user in events
    ]
    store.ingest(pd.DataFrame(table, columns=["case", "activity", "time", "user"]))


def analyze(store, rules, **options):
    options = {"estimator": "uniform", "workers": 0, "database": store.database} | options
    return poconf_db.analyze(store.name, rules=pd.DataFrame(rules).fillna(""), **options)


def verdicts(analysis, *columns):
    found = analysis.case_rule_results().astype(object)
    found = found.where(found.notna(), None).set_index(["rule", "case_id"])
    return {key: tuple(row) for key, *row in found[list(columns)].itertuples()}


def random_events(seed, cases=40):
    rng = random.Random(seed)
    return [
        (f"c{case}", rng.choice("abc"), 30 * rng.randrange(6), rng.choice("uvw"))
        for case in range(cases)
        for _ in range(rng.randint(1, 7))
    ]


MIXED = [
    rule("a", f"{never}{reach}{kind} by", "b|a", other_if="same user", within="1h")
    for never in ("", "never ")
    for reach in ("", "directly ", "in turn ")
    for kind in ("followed", "preceded")
] + [rule("a", "with", "b", within="1h"), rule("a", "never with", "a", other_if="same user")]
FIGURES = "verdict", "violation_probability", "recorded_violated", "method"


def test_a_verdict_names_the_event_at_fault_in_words(store):
    ingest(
        store,
        [
            ("k", "create", 0, "ann"),
            ("k", "check", 95, "bob"),
            ("k", "check", 96, "bob"),
            ("k", "approve", 3 * 1440, "ann"),
            ("k", "pay", 4 * 1440, "bob"),
            ("k", "ship", 4 * 1440, "bob"),
        ],
    )
    found = analyze(
        store,
        [
            rule("create", "followed by", "check", within="1h"),
            rule("approve", "never with", "create", other_if="same user"),
            rule("approve", "preceded by", "audit"),
            rule("ship", "preceded by", "pay"),
            rule("pay", "followed by", "book", within="2d"),
            rule("check", "at most 1"),
            rule("audit", "required"),
            rule("check", "first"),
            rule("create", "first"),
        ],
    )
    assert {key[0]: row for key, row in verdicts(found, "position", "detail").items()} == {
        "create followed by check": (1, "check came 1 hour 35 minutes after create"),
        "approve never with create": (4, "approve came 3 days after create (same user)"),
        "approve preceded by audit": (4, "approve has no audit before it"),
        "ship preceded by pay": (6, "In some orders, ship has no pay before it"),
        "pay followed by book": (5, "pay still waits for book"),
        "check at most 1": (3, "check occurs 2 times"),
        "audit required": (None, "audit occurs nowhere in the case"),
        "check first": (1, "check is not the first event"),
        "create first": (None, None),
    }


def test_a_missing_user_does_not_pass_four_eyes_unseen(store, caplog):
    events = [("x", "create", 0), ("x", "approve", 1, "ann"), ("y", "create", 0, "bob")]
    ingest(
        store, [*events, ("y", "approve", 1), ("z", "create", 0, "bob"), ("z", "approve", 1, "ann")]
    )
    analyze(store, [rule("approve", "never with", "create", other_if="same user")])
    assert "met a missing value for 2 triggers" in caplog.text


def test_a_missing_user_is_not_taken_from_another_event(store):
    same = [("x", "create", 0, "ann"), ("x", "approve", 1, "ann")]
    ingest(store, [*same, ("y", "create", 0, "bob"), ("y", "approve", 1)])
    found = analyze(store, [rule("approve", "never with", "create", other_if="same user")])
    assert [*verdicts(found, "verdict").values()] == [("violated",), ("kept",)]


def test_a_tie_with_more_orders_than_can_be_listed_is_exact(store):
    ingest(store, [("k", name, 0) for name in ("a", "b", *(f"x{n}" for n in range(38)))])
    found = analyze(
        store,
        [rule("a", "followed by", "b"), rule("a", "directly followed by", "b"), rule("a", "last")],
    )
    assert verdicts(found, "violation_probability", "method") == {
        ("a followed by b", "k"): (approx(1 / 2), "exact"),
        ("a directly followed by b", "k"): (approx(39 / 40), "exact"),
        ("a last", "k"): (approx(39 / 40), "exact"),
    }


def test_more_kinds_of_trigger_than_a_word_has_bits(store):
    days = range(70)
    ingest(store, [("k", name, 1440 * day) for day in days for name in ("a", *"b" * 9)])
    kinds = "followed by", "preceded by", "in turn followed by"
    found = analyze(store, [rule("a", kind, "b", within="1h") for kind in kinds], end=["b"])
    expected = "depends", approx(1 - 0.9 ** len(days)), "exact"
    assert [*verdicts(found, "verdict", "violation_probability", "method").values()] == [
        expected
    ] * 3


def test_a_sample_proves_nothing_and_a_proof_needs_no_sample(store):
    bulk = [("k", name, 0, f"u{n % 3}") for n in range(700) for name in "abc"]
    ingest(store, [*bulk, ("k", "d", 5, "u0")])
    found = analyze(
        store,
        [
            rule("a", "followed by", "b", within="1h"),
            rule("a", "directly followed by", "b"),
            rule("a", "followed by", "d"),
            rule("b", "followed by", "d", other_if="same user"),
            rule("a", "with", "b", other_if="same user"),
        ],
        end=["d"],
    )
    assert verdicts(found, *FIGURES) == {
        ("a followed by b", "k"): ("depends", approx(0.5, abs=0.15), False, "sample"),
        ("a directly followed by b", "k"): ("depends", 1, False, "sample"),
        ("a followed by d", "k"): ("kept", 0, False, "exact"),
        ("b followed by d", "k"): ("violated", 1, True, "exact"),
        ("a with b", "k"): ("kept", 0, False, "exact"),
    }
    assert (found.approximate_case_count, found.failed_case_count) == (1, 0)


def test_a_case_with_too_many_pairs_fails_by_itself(store, monkeypatch):
    monkeypatch.setattr(rule_queries, "DEFAULT_BUDGET", 1)
    ingest(
        store, [("short", "a", 0), ("short", "b", 1), *(("k", "ab"[n % 2], n) for n in range(500))]
    )
    rules = [rule("a", "followed by", "b", within="1h")]
    found = analyze(store, rules, budget=1_000)
    assert [*verdicts(found, *FIGURES).values()] == [
        ("unknown", None, None, "failed"),
        ("kept", 0, False, "exact"),
    ]
    assert found.failed_case_count == 1
    assert analyze(store, rules).failed_case_count == 0


@pytest.mark.parametrize("options", [{}, {"known_order": ["b,a"]}])
def test_the_workers_alone_agree_with_sql(store, monkeypatch, options):
    ingest(store, random_events(1))
    usual = verdicts(analyze(store, MIXED, **options), *FIGURES)
    monkeypatch.setattr(rule_queries, "_MOST_PAIRS", 0)
    assert verdicts(analyze(store, MIXED, **options), *FIGURES) == usual
    assert {row[0] for row in usual.values()} == {"kept", "pending", "depends", "violated"}


def test_a_failed_batch_is_counted_and_can_be_resumed(store, monkeypatch):
    ingest(store, random_events(2))
    calm, check = analyze(store, MIXED, estimator="learned"), CaseBatch.check

    def check_unless_first(batch, *given):
        if 1 in batch._case_nos:
            raise MemoryError("no room")
        return check(batch, *given)

    monkeypatch.setattr(planning, "_MOST_EVENTS", 50)
    with monkeypatch.context() as patch:
        patch.setattr(CaseBatch, "check", check_unless_first)
        found = analyze(store, MIXED, estimator="learned")
    assert found.failed_case_count == 10
    assert set(found.rule_results().unknown_case_count) == {10}

    found = poconf_db.resume(found, workers=0)
    assert found.failed_case_count == 0
    assert verdicts(found, *FIGURES, "detail") == verdicts(calm, *FIGURES, "detail")


def test_without_a_model_a_case_has_its_facts_and_no_fitness(store):
    ingest(store, [("k", "a", 0), ("k", "b", 0), ("k", "c", 0)])
    found = analyze(store, [rule("a", "required")])
    [row] = found.case_results().itertuples()
    assert (row.event_count, row.is_uncertain, 10**row.log10_resolutions) == (3, True, approx(6))
    assert (row.expected_fitness, found.expected_fitness, found.failed_case_count) == (
        None,
        None,
        0,
    )


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"rules": None}, "nothing to check"),
        ({"estimator": "guided"}, "takes orders from a model"),
        ({"silent": ["tau"]}, "--silent is about a model"),
        ({"end": ["z"]}, "--end names 'z'"),
    ],
)
def test_what_needs_a_model_is_refused_without_one(store, options, message):
    ingest(store, [("k", "a", 0)])
    given = {"rules": pd.DataFrame([rule("a", "required")]), "workers": 0} | options
    with pytest.raises(poconf_db.InputError, match=message):
        poconf_db.analyze(store.name, **given, database=store.database)
