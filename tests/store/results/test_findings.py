"""The views of findings, held to their definition."""

from collections import Counter, defaultdict
from random import Random

import pytest
from pytest import approx

import poconf_db
from tests.support.logs import case_id, random_log, rows_of, sets, write_csv
from tests.support.nets import net_of, random_net, write_pnml
from tests.support.servers import rows


def analysed(log, net, store):
    store.ingest(write_csv(store.folder / "log.csv", rows_of(log)))
    model = write_pnml(net, store.folder / "model.pnml")
    return poconf_db.analyze(
        store.name, model, estimator="uniform", workers=0, database=store.database
    )


def counts(frame, *keys):
    return frame.set_index([*keys]).expected_count.to_dict()


CHAIN = net_of([("a", [0], [2]), ("b", [2], [3]), ("c", [3], [4]), ("d", [4], [1])])


def test_each_kind_of_finding(store):
    log = [sets(text) for text in ("a c d", "b c d a", "a b b c d", "a x b x c d", "a b c d")]
    found = counts(analysed(log, CHAIN, store).case_findings(), "case_id", "activity", "finding")
    assert found == {
        ("c000", "b", "skipped"): 1,
        ("c001", "a", "out_of_order"): 1,
        ("c002", "b", "repeated"): 1,
        ("c003", "x", "unexpected"): 2,
    }


@pytest.mark.parametrize("seed", range(6))
def test_findings_follow_from_the_moves_and_add_up(store, seed):
    rng = Random(seed)
    log, net = random_log(rng, 25), random_net(rng)
    analysis = analysed(log, net, store)
    moves = defaultdict(float, counts(analysis.case_deviations(), "case_id", "activity", "kind"))
    expected, totals = {}, Counter()
    for number, case in enumerate(log):
        times, name = Counter(activity for tie in case for activity in tie), case_id(number)
        for activity in {*times, *net.labels}:
            extra, missing = (moves[name, activity, kind] for kind in ("log_move", "model_move"))
            paired = min(extra, missing)
            rest = "repeated" if activity in net.labels and times[activity] > 1 else "unexpected"
            kinds = {"out_of_order": paired, "skipped": missing - paired, rest: extra - paired}
            for finding, count in kinds.items():
                if count > 1e-9:
                    expected[name, activity, finding] = count
                    totals[activity, finding] += count

    assert counts(analysis.case_findings(), "case_id", "activity", "finding") == approx(expected)
    assert counts(analysis.findings(), "activity", "finding") == approx(dict(totals))
    latest = (
        "SELECT activity, finding, expected_count FROM poconf.latest_findings WHERE log_name = %s"
    )
    assert {(a, f): n for a, f, n in rows(store.database.url, latest, store.name)} == approx(totals)


@pytest.mark.parametrize(
    ("evidence", "expected"), [("thin", True), ("enough", False), (None, None)]
)
def test_a_finding_is_doubtful_if_its_moves_are_and_the_cheapest_order_avoids_it(
    store, evidence, expected
):
    analysis = analysed([sets("a bc d")] * 9 + [sets("a bc")], CHAIN, store)
    for change, value in (
        ("analysis SET order_evidence", evidence),
        ("hotspot SET is_doubtful", expected),
    ):
        statement = f"UPDATE poconf_store.{change} = %s WHERE analysis_id = %s"
        rows(store.database.url, statement, value, analysis.analysis_id)

    for frame in analysis.findings(), analysis.case_findings():
        judged = set(zip(frame.finding, frame.is_doubtful, strict=True))
        assert judged == {("out_of_order", expected), ("skipped", False if evidence else None)}
