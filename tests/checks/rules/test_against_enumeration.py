"""Random rules on random logs, through the whole product, held to plain enumeration.

POCONF_TEST_SEEDS=N tries N seeds of each kind, under every estimator.
"""

import io
import os
import random
from collections import Counter, defaultdict
from functools import partial
from itertools import chain
from uuid import uuid4

import numpy as np
import pandas as pd
import pytest

import poconf_db
from poconf_db.conditions import write
from tests.support import reference, rule_reference
from tests.support.condition_reference import random_condition
from tests.support.logs import case_id, random_log, timed_events, write_csv
from tests.support.servers import rows

approx = partial(pytest.approx, rel=0, abs=1e-8)

SEEDS = int(os.environ.get("POCONF_TEST_SEEDS", 0))
ESTIMATORS = ("uniform", "2gram", "learned", "weak-order")
# The first gets every estimator, and the rest take turns.
KINDS = (
    "end",
    "offsets",
    "hour end offsets",
    "day",
    "midnight end",
    "date-only known-order",
    "start-column known-order end",
    "start-events hour",
)
ACTIVITIES = "abcd"
VALUES = {"user": ["ann", "bob"], "amount": ["9", "10", "10.0"]}
PAIRS = [
    "with",
    *(f"{x}{y} by" for x in ("", "directly ", "in turn ") for y in ("followed", "preceded")),
]
SINGLES = ["required", "forbidden", "at least 2", "at most 1", "exactly 2", "first", "last"]
RULES = [*SINGLES, *PAIRS, *(f"never {each}" for each in PAIRS)]
MOST_ORDERS = 60


class Example:
    def __init__(self, kind, seed, folder, database):
        self.features, self.database, self.folder = set(kind.split()), database, folder
        self.rng, self.name = random.Random(f"{kind} {seed}"), uuid4().hex
        self.grouping = self._draw_grouping()
        self.end = ["d"] if "end" in self.features else []
        sequences = [list(chain(*case)) for case in random_log(self.rng, 26, ACTIVITIES)]
        self.cases = [self._draw_case(sequence) for sequence in sequences if sequence]
        names = [*range(2 * len(RULES)), *self.rng.choices(range(100, 106), k=14)]
        self.rules = [self._draw_row(name, RULES[i % len(RULES)]) for i, name in enumerate(names)]

    def _draw_grouping(self):
        options = {
            "hour": {"granularity": "hour"},
            "day": {"granularity": "day"},
            "midnight": {"midnight": "day"},
            "date-only": {"date_only": self.rng.sample(ACTIVITIES, 1)},
            "known-order": {"known_order": [self.rng.sample(ACTIVITIES, 2)]},
            "start-column": {"overlap": True},
            "start-events": {"overlap": True},
        }
        return {k: v for word in self.features for k, v in options.get(word, {}).items()}

    def _attributes(self, share):
        return {k: self.rng.choice(v) for k, v in VALUES.items() if self.rng.random() < share}

    def _draw_case(self, sequence):
        least = min(len(sequence), self.rng.choice([1, 2, 2]))
        while True:
            events = timed_events(
                self.rng,
                sequence,
                midnights="midnight" in self.features,
                starts=next((x[6:] for x in self.features if x.startswith("start-")), None),
                offsets=(1, 2) if "offsets" in self.features else (2,),
            )
            if least <= len(reference.resolutions(self._ordered(events)[2])) <= MOST_ORDERS:
                events = [event._replace(attributes=self._attributes(0.8)) for event in events]
                return self._attributes(0.3), events

    def _ordered(self, events):
        events = reference.with_starts(events) if "overlap" in self.grouping else events
        before = reference.known_before(events, **self.grouping)[0]
        return events, before, reference.blocks_of(events, before)

    def _draw_row(self, name, rule):
        rng = self.rng

        def activities():
            return "|".join(rng.sample(ACTIVITIES + "z", rng.choice([1, 1, 2])))

        def condition(share, values=VALUES, **more):
            return write(random_condition(rng, values, depth=1, **more)) * (rng.random() < share)

        of_cases = VALUES | {"activity": ACTIVITIES, "ended_at": ["2024-05-06", "2024-05-07"]}
        row = {"name": f"rule {name}", "activity": activities(), "rule": rule}
        row |= {"cases": condition(0.2, of_cases), "if": condition(0.3)}
        if rule not in SINGLES:
            limits = ["0d", "1d", "1d..", "1d..2d", "2d"]
            limits += [] if "day" in self.features else ["0h", "1h", "1h..6h", "5h..", "24h", "30h"]
            row |= {"other": activities(), "other_if": condition(0.4, has_trigger=True)}
            row["within"] = rng.choice(limits) * (rng.random() < 0.5)
        return row

    def ingest(self, cases=None, **options):
        table = [
            (
                *(case_id(number), e.activity, e.time.isoformat(), e.lifecycle),
                *(owner.get(key) for owner in (e.attributes, case) for key in VALUES),
                *[e.start and e.start.isoformat()] * ("start-column" in self.features),
            )
            for number, (case, events) in enumerate(cases or self.cases)
            for e in events
        ]
        header = ["lifecycle", *VALUES, *(f"case:{key}" for key in VALUES), "start_timestamp"]
        path = write_csv(self.folder / "log.csv", table, *header[: len(table[0]) - 3])
        poconf_db.ingest(path, log=self.name, database=self.database, **options)

    def analyze(self, estimator, **more):
        options = {"estimator": estimator, "end": self.end, **self.grouping, **more}
        rules = pd.DataFrame(self.rules)
        return poconf_db.analyze(
            self.name, rules=rules, workers=0, database=self.database, **options
        )

    def read(self, analysis, columns, relation):
        query = f"SELECT {columns} FROM {relation} WHERE analysis_id = %s"
        return rows(self.database.url, query, analysis.analysis_id)

    def found(self, analysis):
        columns = "rule, case_id, verdict, violation_probability, recorded_violated"
        found = self.read(analysis, columns, "poconf.case_rule_results")
        return {row[:2]: rule_reference.Result(*row[2:]) for row in found}

    def expected(self, analysis):
        estimator = analysis.estimator
        if estimator == "learned":
            [(stored,)] = self.read(analysis, "parameters", "poconf_store.estimator")
            codes = dict(self.read(analysis, "name, code", "poconf_store.activity_code"))
            estimator = partial(reference.trained_score, dict(np.load(io.BytesIO(stored))), codes)
        read = {k: v for k, v in self.grouping.items() if k in rule_reference.Setting._fields}
        last_time = max(event.time for _, events in self.cases for event in events)
        setting = rule_reference.Setting(last_time, end=self.end, **read)
        rules = defaultdict(list)
        for row in self.rules:
            rules[row["name"]].append(rule_reference.Row(row))
        ordered, results = [self._ordered(events) for _, events in self.cases], {}
        log = [blocks for *_, blocks in ordered]
        for number, (events, before, blocks) in enumerate(ordered):
            sequences, _ = reference.distribution(log, estimator, blocks)
            orders = rule_reference.weighed_orders(events, before, sequences)
            for name, own in rules.items():
                case, stored = self.cases[number]
                if result := rule_reference.check(own, setting, case, stored, events, orders):
                    results[name, case_id(number)] = result
        return results

    def assert_right(self, analysis):
        found, expected = self.found(analysis), self.expected(analysis)
        for name, case in sorted({*found, *expected}):
            ours, right = found.get((name, case)), expected.get((name, case))
            if right and right.probability is not None:
                right = right._replace(probability=approx(right.probability))
            assert ours == right, self._describe(name, case)
        return expected

    def _describe(self, name, case):
        own, events = self.cases[int(case[1:])]
        lines = [{k: v for k, v in row.items() if v} for row in self.rules if row["name"] == name]
        lines += [self.grouping, own, max(e.time for _, each in self.cases for e in each)]
        lines += (f"{e.activity} {e.time} {e.start} {e.lifecycle} {e.attributes}" for e in events)
        return "\n".join(map(str, lines))


@pytest.mark.parametrize("seed", range(SEEDS or 1))
@pytest.mark.parametrize("kind", KINDS)
def test_every_verdict_and_total(kind, seed, shared_database, tmp_path):
    example = Example(kind, seed, tmp_path, shared_database)
    example.ingest()
    turn = KINDS.index(kind)
    for estimator in ESTIMATORS if SEEDS or not turn else [ESTIMATORS[turn % len(ESTIMATORS)]]:
        analysis = example.analyze(estimator)
        expected = example.assert_right(analysis)
        assert {"violated", "depends", "kept"} <= {each.verdict for each in expected.values()}
        verdicts = "violated", "depends", "pending", "unknown"
        counts = ", ".join(f"{each}_case_count" for each in ("triggered", *verdicts))
        columns = f"rule, {counts}, expected_violations, recorded_violations"
        totals = example.read(analysis, columns, "poconf.rule_results")
        assert {row[0] for row in totals} == {row["name"] for row in example.rules}
        for name, *figures in totals:
            own = [result for (rule, _), result in expected.items() if rule == name]
            tally = Counter(result.verdict for result in own)
            sums = (sum(result[field] or 0 for result in own) for field in (1, 2))
            assert figures == approx([len(own), *(tally[each] for each in verdicts), *sums]), name


def test_cases_with_too_many_pairs_for_sql(shared_database, tmp_path, monkeypatch):
    monkeypatch.setattr("poconf_db.store.analyses.rule_queries._MOST_PAIRS", 1)
    example = Example("hour end", SEEDS, tmp_path, shared_database)
    example.ingest()
    example.assert_right(example.analyze("uniform"))


def test_a_sample_proves_nothing(shared_database, tmp_path):
    example = Example("day end", SEEDS, tmp_path, shared_database)
    example.ingest()
    analysis = example.analyze("2gram", budget=5)
    expected, sampled = example.expected(analysis), 0
    columns = "rule, case_id, verdict, violation_probability, method"
    for name, case, verdict, probability, method in example.read(
        analysis, columns, "poconf.case_rule_results"
    ):
        right = expected[name, case]
        if method == "exact":
            assert (verdict, probability) == (right.verdict, approx(right.probability))
        else:
            sampled += 1
            assert (verdict, probability) == ("depends", approx(right.probability, abs=0.2))
    assert sampled


def test_a_refresh_equals_a_full_run(shared_database, tmp_path):
    """The log grows in time, so deadlines pass in cases that do not change."""
    example = Example("midnight end", 0, tmp_path, shared_database)
    example.rules.append({"name": "deadline", "activity": "a|b|c", "rule": "followed by"})
    example.rules[-1] |= {"other": "d", "within": "1d"}
    times = sorted(event.time for _, events in example.cases for event in events)
    border = times[len(times) * 3 // 4]
    early, late = (
        [
            (case, [e for e in events if (e.time > border) == is_late])
            for case, events in example.cases
        ]
        for is_late in (False, True)
    )
    example.ingest(early)
    first = example.analyze("uniform")
    before = example.found(first)
    example.ingest(late, append=True)
    refreshed = poconf_db.refresh(first.analysis_id, workers=0, database=shared_database)
    after = example.assert_right(refreshed)
    unchanged = [("deadline", case_id(number)) for number, (_, new) in enumerate(late) if not new]
    changes = {(before[key].verdict, after[key].verdict) for key in unchanged if key in before}
    assert ("pending", "violated") in changes
    assert example.found(first) == before
