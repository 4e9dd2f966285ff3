"""SQL, kernels and views together, held to plain enumeration on random logs and nets.

POCONF_TEST_SEEDS=N tries N seeds of each kind, under every estimator.
"""

import math
import os
from collections import Counter, defaultdict
from functools import cache, partial
from itertools import chain, permutations

import pytest

import poconf_db
from tests.support import nets, reference
from tests.support.examples import TRAINED, Example

approx = partial(pytest.approx, rel=0, abs=1e-8)

SEEDS = int(os.environ.get("POCONF_TEST_SEEDS", 0))
ESTIMATORS = ("uniform", "trace", "1gram", "2gram", "3gram", "5gram", "weak-order", *TRAINED)
PARTIAL = "midnight date-only known-order"
# The first of these get every estimator, and the rest take turns.
IN_FULL = (
    "plain",
    f"{PARTIAL} start-column cycles",
    f"{PARTIAL} start-events hour offsets costs end",
)
KINDS = (
    *IN_FULL,
    "day offsets",
    "day learn-from",
    "midnight",
    "midnight offsets",
    "midnight hour",
    "date-only",
    "start-column",
    "start-events",
    "start-column hour",
    "start-events day offsets",
    "known-order",
    "known-order start-column cycles",
    "known-order date-only cycles",
    "costs",
    "end",
    "costs end",
    "search",
    "search costs end",
    f"search {PARTIAL} start-column costs end",
)


def examples_of(kinds):
    pairs = [(kind, seed) for seed in range(SEEDS or 1) for kind in (KINDS if SEEDS else kinds)]
    return {"params": pairs, "ids": [f"{kind} {seed}".replace(" ", "_") for kind, seed in pairs]}


@pytest.fixture(scope="module")
def example_of(shared_database, tmp_path_factory):
    @cache
    def make(kind, seed):
        example = Example(kind, seed, tmp_path_factory.mktemp("example"), shared_database)
        in_turn = ESTIMATORS[KINDS.index(kind) % 3 :: 3]
        example.estimators = ESTIMATORS if SEEDS or kind in IN_FULL else in_turn
        return example

    return make


@pytest.fixture(**examples_of(KINDS))
def example(request, example_of):
    return example_of(*request.param)


@pytest.fixture(**examples_of([*IN_FULL, KINDS[-1]]))
def rich_example(request, example_of):
    return example_of(*request.param)


def analyses(example):
    return [example.analyze(estimator) for estimator in example.estimators]


def distributions(example, analysis):
    return example.distributions(analysis.analysis_id, analysis.estimator)


def cases(example, columns, relation, chosen=None):
    """For each analysis and case: its blocks, its distribution, its fallback and its rows."""
    for analysis in chosen or analyses(example):
        found = example.by_case(analysis, columns, relation)
        for case, known, rows in zip(
            example.log, distributions(example, analysis), found, strict=True
        ):
            yield case, *known, rows


def assert_same_counts(found, expected):
    keys = {*found, *expected}
    assert {key: found.get(key, 0) for key in keys} == approx(
        {key: expected.get(key, 0) for key in keys}
    )


def mean(measure, orders):
    return sum(probability * measure(order) for order, probability in orders.items())


def moves_of(alignment):
    return [(move["activity"], move["kind"]) for move in alignment]


def assert_optimal(example, order, moves):
    running = example.is_running(order)
    assert tuple(name for name, kind in moves if kind != "model_move") == order
    steps = [name for name, kind in moves if kind != "log_move"]
    assert nets.alignment_cost(example.net, steps, running=running) == 0
    assert sum(nets.move_cost(example.costs, *move) for move in moves) == example.cost(order)
    assert not (running and moves and moves[-1][1] == "model_move")


def test_case_results(example):
    columns = (
        "method, uniform_fallback, is_uncertain, is_running, event_count, log10_resolutions,"
        " expected_cost, expected_fitness, ci_low, ci_high, conformance_probability"
    )
    for case, orders, fallback, [row] in cases(example, columns, "case_results"):
        names = list(chain(*case))
        flags = [fallback, not reference.is_certain(case), example.is_running(names)]
        assert row[:5] == ["exact", *flags, len(names)], case
        assert row[5:] == approx(
            [
                math.log10(len(reference.resolutions(case))),
                mean(example.cost, orders),
                *[mean(example.fitness, orders)] * 3,
                mean(lambda order: example.cost(order) == 0, orders),
            ]
        ), case


def assert_bounds(example, chosen, *, are_known):
    columns = "min_fitness, max_fitness, fitness_at_least, fitness_at_most"
    for case, orders, _, [[low, high, at_least, at_most]] in cases(
        example, columns, "case_results", chosen
    ):
        worst, best = min(map(example.fitness, orders)), max(map(example.fitness, orders))
        assert 0 <= at_least <= worst + 1e-12 and best - 1e-12 <= at_most <= 1, case
        for exact, bound, truth in ((low, at_least, worst), (high, at_most, best)):
            if are_known or exact is not None:
                assert (exact, bound) == approx((truth, truth)), case


def test_the_worst_and_the_best_order(example):
    assert_bounds(example, None, are_known="search" not in example.features)


def test_the_file_order(example):
    found = example.by_case(analyses(example)[0], "recorded_fitness", "case_results")
    for events, [[fitness]] in zip(example.cases, found, strict=True):
        in_file_order = sorted(example.counted(events), key=lambda event: event.time)
        assert fitness == approx(example.fitness(tuple(e.activity for e in in_file_order)))


def test_cost_distributions(example):
    columns = "cost, probability, fitness"
    for _, orders, _, found in cases(example, columns, "case_fitness_distribution"):
        expected = Counter()
        for order, probability in orders.items():
            expected[example.cost(order)] += probability
        assert {cost: probability for cost, probability, _ in found} == approx(dict(+expected))
        fitness = {example.cost(order): example.fitness(order) for order in orders}
        assert [row[2] for row in found] == approx([fitness[row[0]] for row in found])


def test_likeliest_orders(example):
    columns = "rank, probability, activities, cost, fitness, alignment"
    for case, orders, _, found in cases(example, columns, "case_resolutions"):
        best = sorted(filter(None, orders.values()), reverse=True)[: example.kept]
        assert [row[1] for row in sorted(found)] == approx(best), case
        assert len({tuple(row[2]) for row in found}) == len(found)
        for _, probability, activities, cost, fitness, alignment in found:
            order = tuple(activities)
            expected = orders[order], example.cost(order), example.fitness(order)
            assert (probability, cost, fitness) == approx(expected), case
            assert_optimal(example, order, moves_of(alignment))
            if example.follows_the_rule:
                assert moves_of(alignment) == example.alignment(order)


def test_deviations_and_findings(example):
    for analysis in analyses(example):
        read = partial(example.by_case, analysis)
        for case, (orders, _), kept, deviations, findings in zip(
            example.log,
            distributions(example, analysis),
            read("activities, alignment", "case_resolutions"),
            read("activity, kind, expected_count", "case_deviations"),
            read("activity, finding, expected_count", "case_findings"),
            strict=True,
        ):
            stored = {tuple(order): moves_of(alignment) for order, alignment in kept}
            expected = Counter()
            for order in filter(orders.get, orders):
                for move in example.alignment(order) if example.follows_the_rule else stored[order]:
                    if nets.move_cost(example.costs, *move):
                        expected[move] += orders[order]
            assert {(name, kind): count for name, kind, count in deviations} == approx(expected), (
                case
            )
            assert_same_counts(
                {(name, finding): count for name, finding, count in findings},
                reference.findings(expected, list(chain(*case)), example.net.labels),
            )


def test_figures_of_the_log(example):
    for analysis in analyses(example):
        results = analysis.case_results()
        means = ["expected_fitness", "conformance_probability", "recorded_fitness"]
        for name in (*means, "min_fitness", "max_fitness", "fitness_at_least", "fitness_at_most"):
            expected = None if results[name].isna().any() else approx(results[name].mean())
            assert getattr(analysis, name) == expected, name
        assert analysis.certain_only_fitness == approx(
            results[~results.is_uncertain].expected_fitness.mean()
        )
        denominators = sum(example.denominator(list(chain(*case))) for case in example.log)
        assert analysis.weighted_fitness == approx(
            1 - results.expected_cost.sum() / max(denominators, 1)
        )
        counts = analysis.case_count, analysis.uncertain_case_count, analysis.running_case_count
        assert counts == (len(example.log), results.is_uncertain.sum(), results.is_running.sum())
        for of_cases, of_log, kind in (
            ("case_deviations", "deviation_hotspots", "kind"),
            ("case_findings", "findings", "finding"),
        ):
            totals = Counter(), Counter()
            for total, relation in zip(totals, (of_cases, of_log), strict=True):
                for name, word, count in example.read(
                    analysis, f"activity, {kind}, expected_count", relation
                ):
                    total[name, word] += count
            assert_same_counts(*totals)


def test_tie_patterns(example):
    columns = "activities, occurrences, likeliest_order, probability, fitness_variance"
    for analysis in analyses(example):
        occurrences, shares, variance = Counter(), defaultdict(Counter), 0
        for case, (orders, _) in zip(example.log, distributions(example, analysis), strict=True):
            centre = mean(example.fitness, orders)
            variance += sum(
                p * (example.fitness(order) - centre) ** 2 for order, p in orders.items()
            )
            end = 0
            for events in case:
                start, end, tie = end, end + len(events), tuple(sorted(events))
                occurrences[tie] += len(events) > 1
                for order, probability in orders.items():
                    shares[tie][order[start:end]] += probability
        found = example.read(analysis, columns, "tie_patterns")
        assert {tuple(row[0]): row[1] for row in found} == +occurrences
        assert sum(row[4] for row in found) == approx(variance)
        for activities, count, order, probability, _ in found:
            means = {o: share / count for o, share in shares[tuple(activities)].items()}
            slack = 1e-9 if len(means) <= 24 else 0.01
            assert probability == approx(means[tuple(order)], abs=slack)
            assert probability == approx(max(means.values()), abs=slack)


def test_counts(example):
    log, columns = example.evidence, "at_start, activities, case_count"
    for analysis in analyses(example):
        if analysis.estimator.endswith("gram"):
            sizes = range(1, int(analysis.estimator.removesuffix("gram")) + 1)
            started = [[[reference.START], *case] for case in log]
            runs = (case[i : i + n] for case in started for i in range(len(case)) for n in sizes)
            grams = {tuple(chain(*run)) for run in runs if reference.is_certain(run)}
            found = example.read(analysis, columns, "ngram_counts")
            assert {(reference.START,) * start + tuple(gram): n for start, gram, n in found} == {
                gram: reference.sequence_count(log, gram) for gram in grams
            }
        elif analysis.estimator == "trace":
            found = example.read(analysis, columns, "ngram_counts")
            certain = Counter(tuple(chain(*case)) for case in log if reference.is_certain(case))
            assert sorted((tuple(order), n) for _, order, n in found) == sorted(certain.items())
        elif analysis.estimator == "weak-order":
            columns_of_pairs = (
                "earlier_activity, later_activity, ordered_case_count, both_case_count"
            )
            pairs = (
                (a, b, *reference.pair_counts(log, a, b)) for a, b in permutations("abcdewx", 2)
            )
            found = example.read(analysis, columns_of_pairs, "weak_order_counts")
            assert sorted(found) == [row for row in pairs if row[3]]


def test_the_profile(example):
    found = poconf_db.profile(example.name, database=example.database, **example.grouping)
    uncertain = [case for case in example.log if not reference.is_certain(case)]
    blocks = list(map(len, chain(*example.log)))
    assert (found.event_count, found.largest_set) == (sum(blocks), max(blocks))
    assert found.uncertain_case_count == len(uncertain)
    assert found.uncertain_event_count == sum(size for size in blocks if size > 1)
    counts = [len(reference.resolutions(case)) for case in uncertain]
    assert not counts or found.max_resolutions == pytest.approx(max(counts))


def test_shuffled_rows_change_nothing(rich_example):
    example = rich_example
    name, estimator = f"{example.name} shuffled", example.estimators[-1]
    example.ingest(name, example.cases, shuffled=True)
    both = example.analyze(estimator), example.analyze(estimator, name)
    for relation, columns in {
        "case_results": "expected_fitness, conformance_probability, fitness_at_most",
        "case_resolutions": "rank, probability, activities, alignment::text",
        "case_deviations": "activity, kind, expected_count",
    }.items():
        ours, theirs = (list(map(sorted, example.by_case(x, columns, relation))) for x in both)
        assert ours == theirs


def top_k_estimates(example, orders):
    """The paper's estimate after each number of the likeliest orders, from 20 on."""
    ranked = sorted(orders, key=orders.get, reverse=True)
    for count in range(20, len(ranked) + 1):
        taken = {order: orders[order] for order in ranked[:count]}
        rest = (1 - sum(taken.values())) * sum(map(example.fitness, taken)) / count
        yield mean(example.fitness, taken) + rest


@pytest.mark.parametrize(
    ("method", "budget"), [("auto", 1), ("auto", 25), ("sample", 10**6), ("top-k", 10**6)]
)
def test_approximations(rich_example, method, budget):
    example = rich_example
    for estimator in ("weak-order", "2gram", "learned") if SEEDS else ("learned",):
        analysis = example.analyze(estimator, method=method, budget=budget, keep_resolutions=3)
        assert analysis.failed_case_count == 0
        assert_bounds(example, [analysis], are_known=False)
        columns = "method, log10_resolutions, expected_fitness, ci_low, ci_high"
        misses = 0
        for case, orders, _, [row] in cases(example, columns, "case_results", [analysis]):
            used, log10_orders, estimate, low, high = row
            truth = mean(example.fitness, orders)
            assert log10_orders >= math.log10(len(reference.resolutions(case))) - 1e-8
            assert low - 1e-8 <= estimate <= high + 1e-8
            if used == "exact" or (used == "top-k" and sum(map(bool, orders.values())) <= 20):
                assert estimate == approx(truth), case
            elif used == "top-k" and len({round(p, 12) for p in orders.values()}) == len(orders):
                assert approx(estimate) in top_k_estimates(example, orders), case
            misses += used == "sample" and not low - 1e-8 <= truth <= high + 1e-8
        # The intervals are at 99%.
        assert misses <= 1
        columns = "rank, probability, activities, alignment"
        for case, orders, _, found in cases(example, columns, "case_resolutions", [analysis]):
            assert found
            for rank, probability, activities, alignment in found:
                assert tuple(activities) in orders, case
                assert_optimal(example, tuple(activities), moves_of(alignment))
                if probability is not None:
                    expected = orders[tuple(activities)], sorted(orders.values())[-rank]
                    assert (probability, probability) == approx(expected), case
