import random

import numpy as np
import pytest

import poconf_db
from poconf_db.checks.model.aligners import new_aligner
from poconf_db.engine.alignment.moves import LOG_MOVE, MODEL_MOVE, SYNC
from poconf_db.engine.search.aligner import NetSearch, SearchLimitError
from poconf_db.errors import InputError
from poconf_db.models.compile import compile_net
from poconf_db.settings import Settings
from poconf_db.store.analyses.models import StoredModel
from tests.support.logs import rows_of, sets, write_csv
from tests.support.nets import (
    alignment_cost,
    move_cost,
    net_of,
    random_costs,
    random_net,
    tangled_net,
    to_pm4py,
    write_pnml,
)
from tests.support.solvers import NAMES, names_of

CODES = {name: code for code, name in enumerate(NAMES)}
KINDS = {SYNC: "sync", LOG_MOVE: "log_move", MODEL_MOVE: "model_move"}
# Any number of a, then c, and a b for each a.
COUNTING = net_of([("a", [0], [0, 2]), ("b", [2], []), ("c", [0], [1])])


def coded(sequence):
    return np.array([CODES[name] for name in sequence], np.int32)


def cost_of(moves, costs=None):
    return sum(move_cost(costs, NAMES[move // 3], KINDS[move % 3]) for move in moves)


def search_with(net, costs):
    by_code = np.array([costs.get(name, (1, 1)) for name in NAMES], np.int32)
    return NetSearch(net, CODES, *by_code.T)


@pytest.mark.parametrize("make", [random_net, tangled_net])
def test_alignments_are_valid_and_optimal(make):
    rng = random.Random(7)
    for net in (make(rng) for _ in range(100)):
        aligner = NetSearch(net, CODES)
        for sequence in (rng.choices("abcdex", k=size) for size in (0, 2, 4)):
            moves = aligner.align(coded(sequence))
            assert cost_of(moves) == alignment_cost(net, sequence), (net, sequence)
            assert list(names_of(moves[moves % 3 != MODEL_MOVE] // 3)) == sequence
            assert alignment_cost(net, names_of(moves[moves % 3 != LOG_MOVE] // 3)) == 0


@pytest.mark.parametrize("running", [False, True])
@pytest.mark.parametrize("make", [random_net, tangled_net])
def test_alignments_under_costs_are_valid_and_optimal(make, running, monkeypatch):
    # Each attempt starts from better bounds, so the later ones are tried by themselves too.
    rng, answers = random.Random(9), 0
    for rounds in (0, 4) * 25:
        monkeypatch.setattr("poconf_db.engine.search.aligner._ATTEMPTS", ((rounds, 5_000),))
        net, costs = make(rng), random_costs(rng, "abcdex")
        aligner = search_with(net, costs)
        for sequence in (rng.choices("abcdex", k=size) for size in (0, 2, 4)):
            try:
                moves = aligner.align(coded(sequence), running)
            except SearchLimitError:
                assert make is tangled_net
                continue
            answers += 1
            least = alignment_cost(net, sequence, costs, running, most_tokens=10)
            assert cost_of(moves, costs) == least, (net, costs, sequence)
            assert list(names_of(moves[moves % 3 != MODEL_MOVE] // 3)) == sequence
            steps = names_of(moves[moves % 3 != LOG_MOVE] // 3)
            assert alignment_cost(net, steps, running=running, most_tokens=10) == 0
            assert not running or MODEL_MOVE not in moves[-1:] % 3
    assert answers > 130


def test_a_running_case_may_not_enter_a_dead_end():
    net = net_of([("a", [0], [2, 3]), ("b", [2], [1]), ("c", [2, 3], [1])])
    aligner = NetSearch(net, CODES)
    cases = {"": 0, "a": 0, "ab": 1, "c": 1}
    assert {case: cost_of(aligner.align(coded(case), True)) for case in cases} == cases


def test_a_running_case_with_many_tokens_to_use_up():
    opened = [(label, [0], [0, place]) for place, label in enumerate("abc", 2)]
    net = net_of([*opened, *(("d", [place], []) for place in (2, 3, 4)), ("e", [0], [1])])
    assert cost_of(NetSearch(net, CODES).align(coded("abc" * 300), True)) == 0


def test_free_moves_that_add_tokens_without_end():
    costs = {"a": (1, 0), "b": (5, 0), "c": (1, 3)}
    aligner = search_with(COUNTING, costs)
    cases = {"": 3, "c" + "b" * 30: 0, "xca": 2, "bbxb": 4}
    assert {case: cost_of(aligner.align(coded(case)), costs) for case in cases} == cases


def test_the_automaton_and_the_search_have_the_costs_of_pm4py():
    from pm4py.algo.conformance.alignments.petri_net.variants import dijkstra_no_heuristics
    from pm4py.objects.log.obj import Event, Trace

    rng = random.Random(8)
    for net in (random_net(rng, size=10) for _ in range(40)):
        sequences = [rng.choices("abcdex", k=6) for _ in range(3)]
        traces = [Trace(Event({"concept:name": a}) for a in sequence) for sequence in sequences]
        theirs = [dijkstra_no_heuristics.apply(t, *to_pm4py(net))["cost"] // 10_000 for t in traces]
        for automaton in (compile_net(net), None):
            aligner = new_aligner(StoredModel("", net, automaton, 0), NAMES, Settings(budget=1))
            found = aligner.align(np.array([coded(sequence) for sequence in sequences]))
            assert [cost_of(found.row(row)) for row in range(3)] == theirs, (net, sequences)


def test_counts_on_an_unbounded_net():
    assert cost_of(NetSearch(COUNTING, CODES).align(coded("a" * 150 + "c" + "b" * 147))) == 3


def test_a_silent_step_that_adds_tokens_without_end():
    net = net_of([(None, [0], [0, 2]), ("a", [2], [3]), ("b", [3], []), ("c", [0], [1])])
    aligner = NetSearch(net, CODES)
    cases = {
        "": 1,
        "aacbb": 0,
        "c" + "a" * 20 + "b" * 20: 0,
        "bac": 2,
        "a" * 12 + "xc" + "b" * 9: 4,
    }
    assert {case: cost_of(aligner.align(coded(case))) for case in cases} == cases


def test_an_unbounded_net_that_cannot_end_is_refused():
    with pytest.raises(InputError, match="cannot be reached"):
        NetSearch(net_of([("a", [0], [0, 2]), ("b", [0], [1, 2])]), CODES)


def test_the_search_stops_at_its_limit(monkeypatch):
    monkeypatch.setattr("poconf_db.engine.search.aligner._ATTEMPTS", ((0, 5),))
    with pytest.raises(SearchLimitError, match="limit of 5 states"):
        NetSearch(COUNTING, CODES).align(coded("aacbb"))


def test_analyze_is_exact_on_an_unbounded_net(database_url, tmp_path):
    log = write_csv(tmp_path / "log.csv", rows_of([sets("a a c b b"), sets("ab c"), sets("a c")]))
    poconf_db.ingest(log, database=database_url)
    model = write_pnml(COUNTING, tmp_path / "net.pnml")
    analysis = poconf_db.analyze(
        "log", model, estimator="uniform", workers=0, database=database_url
    )
    results = analysis.case_results().sort_values("case_id")
    assert list(results.method) == ["exact"] * 3
    assert list(results.expected_cost) == [0, 1, 1]
    assert list(results.conformance_probability) == [1, 0.5, 0]
