"""SQL, kernels and views together, held to the paper's equations on random logs and nets."""

import math
import random
from collections import Counter, defaultdict
from functools import cache
from itertools import chain, permutations

import pytest
from pytest import approx

import poconf_db
from poconf_db.models.compile import compile_net
from tests.support import reference
from tests.support.logs import case_id, random_log, write_xes
from tests.support.nets import alignment_cost, random_net, write_pnml
from tests.support.servers import new_database, rows

ESTIMATORS = ("uniform", "trace", "1gram", "2gram", "3gram", "5gram", "weak-order")


class Example:
    def __init__(self, seed, folder, database):
        rng = random.Random(seed)
        self.log, self.net = random_log(rng), random_net(rng)
        self.url = database.url
        self.shortest = alignment_cost(self.net, [])
        self.cost = cache(lambda order: alignment_cost(self.net, order))
        automaton = compile_net(self.net)
        self.alignment = cache(lambda order: reference.alignment(automaton, self.net.labels, order))
        name = f"log{seed}"
        poconf_db.ingest(write_xes(folder / f"{name}.xes", self.log), database=database)
        model = write_pnml(self.net, folder / "net.pnml")
        self.analyses = {
            estimator: poconf_db.analyze(
                name, model, estimator=estimator, workers=0, database=database
            )
            for estimator in ESTIMATORS
        }
        self.distributions = {
            estimator: [reference.distribution(self.log, estimator, case) for case in self.log]
            for estimator in ESTIMATORS
        }

    def fitness(self, order):
        return 1 - self.cost(order) / max(len(order) + self.shortest, 1)

    def read(self, estimator, columns, relation):
        query = f"SELECT {columns} FROM poconf.{relation} WHERE analysis_id = %s"
        return rows(self.url, query, self.analyses[estimator].analysis_id)

    def cases(self, columns, relation):
        """For each estimator and case: the case, its distribution, its fallback and its rows."""
        for estimator in ESTIMATORS:
            found = defaultdict(list)
            for case, *row in self.read(estimator, f"case_id, {columns}", relation):
                found[case].append(row)
            for number, case in enumerate(self.log):
                yield case, *self.distributions[estimator][number], found[case_id(number)]


@pytest.fixture(scope="module")
def database(server_url, template_url):
    with new_database(server_url, template_url=template_url) as url, poconf_db.connect(url) as db:
        yield db


@pytest.fixture(scope="module", params=range(8))
def example(request, database, tmp_path_factory):
    return Example(request.param, tmp_path_factory.mktemp("example"), database)


def test_case_results(example):
    columns = (
        "method, uniform_fallback, is_uncertain, log10_resolutions, expected_fitness, ci_low,"
        " ci_high, conformance_probability, min_fitness, max_fitness, recorded_fitness"
    )
    for case, orders, fallback, [row] in example.cases(columns, "case_results"):
        expected = sum(p * example.fitness(order) for order, p in orders.items())
        assert row[:3] == ["exact", fallback, not reference.is_certain(case)]
        assert row[3:] == approx(
            [
                math.log10(len(reference.resolutions(case))),
                *[expected] * 3,
                sum(p for order, p in orders.items() if example.cost(order) == 0),
                min(map(example.fitness, orders)),
                max(map(example.fitness, orders)),
                example.fitness(tuple(chain(*case))),
            ]
        )


def test_cost_distributions(example):
    for _, orders, _, found in example.cases("cost, probability", "case_fitness_distribution"):
        expected = Counter()
        for order, probability in orders.items():
            expected[example.cost(order)] += probability
        assert dict(found) == approx(dict(+expected))


def test_deviations(example):
    for _, orders, _, found in example.cases("activity, kind, expected_count", "case_deviations"):
        expected = Counter()
        for order, probability in orders.items():
            for move in example.alignment(order):
                expected[move] += probability * (move[1] != "sync")
        assert {(activity, kind): count for activity, kind, count in found} == approx(
            dict(+expected)
        )
        assert expected.total() == approx(sum(p * example.cost(o) for o, p in orders.items()))


def test_likeliest_resolutions(example):
    columns = "rank, probability, activities, cost, alignment"
    for _, orders, _, found in example.cases(columns, "case_resolutions"):
        best = sorted(filter(None, orders.values()), reverse=True)[:3]
        assert [row[1] for row in sorted(found)] == approx(best)
        assert len({tuple(row[2]) for row in found}) == len(found)
        for _, probability, activities, cost, alignment in found:
            order = tuple(activities)
            assert (probability, cost) == (approx(orders[order]), example.cost(order))
            assert [(m["activity"], m["kind"]) for m in alignment] == example.alignment(order)


def test_figures_of_the_log(example):
    for estimator, analysis in example.analyses.items():
        cases = analysis.case_results()
        for name in ("expected_fitness", "conformance_probability", "recorded_fitness"):
            assert getattr(analysis, name) == approx(cases[name].mean())
        assert (analysis.min_fitness, analysis.max_fitness) == approx(
            (cases.min_fitness.mean(), cases.max_fitness.mean())
        )
        assert analysis.certain_only_fitness == approx(
            cases[~cases.is_uncertain].expected_fitness.mean()
        )
        denominators = (cases.event_count + example.shortest).sum()
        assert analysis.weighted_fitness == approx(1 - cases.expected_cost.sum() / denominators)
        totals = analysis.case_deviations().groupby(["activity", "kind"]).expected_count.sum()
        hotspots = example.read(estimator, "activity, kind, expected_count", "deviation_hotspots")
        assert {(name, kind): count for name, kind, count in hotspots} == approx(totals.to_dict())


def test_tie_patterns(example):
    columns = "activities, occurrences, likeliest_order, probability, fitness_variance"
    for estimator in ESTIMATORS:
        occurrences, shares, variance = Counter(), defaultdict(Counter), 0
        for case, (orders, _) in zip(example.log, example.distributions[estimator], strict=True):
            mean = sum(p * example.fitness(order) for order, p in orders.items())
            variance += sum(p * (example.fitness(order) - mean) ** 2 for order, p in orders.items())
            end = 0
            for events in case:
                start, end, tie = end, end + len(events), tuple(sorted(events))
                occurrences[tie] += len(events) > 1
                for order, probability in orders.items():
                    shares[tie][order[start:end]] += probability
        found = example.read(estimator, columns, "tie_patterns")
        assert {tuple(row[0]): row[1] for row in found} == +occurrences
        assert sum(row[4] for row in found) == approx(variance)
        for activities, count, order, probability, _ in found:
            means = {o: share / count for o, share in shares[tuple(activities)].items()}
            slack = 1e-9 if len(means) <= 24 else 0.01
            assert probability == approx(means[tuple(order)], abs=slack)
            assert probability == approx(max(means.values()), abs=slack)


def test_ngram_counts(example):
    started = [[[reference.START], *case] for case in example.log]
    runs = (case[i : i + n] for case in started for i in range(len(case)) for n in (1, 2, 3))
    grams = {tuple(chain(*run)) for run in runs if reference.is_certain(run)}
    found = example.read("3gram", "at_start, activities, case_count", "ngram_counts")
    assert {(reference.START,) * start + tuple(gram): count for start, gram, count in found} == {
        gram: reference.sequence_count(example.log, gram) for gram in grams
    }


def test_trace_counts(example):
    found = example.read("trace", "activities, case_count", "ngram_counts")
    certain = Counter(tuple(chain(*case)) for case in example.log if reference.is_certain(case))
    assert {tuple(order): count for order, count in found} == certain


def test_weak_order_counts(example):
    columns = "earlier_activity, later_activity, ordered_case_count, both_case_count"
    pairs = (
        (a, b, *reference.pair_counts(example.log, a, b)) for a, b in permutations("abcdex", 2)
    )
    assert sorted(example.read("weak-order", columns, "weak_order_counts")) == [
        row for row in pairs if row[3]
    ]
