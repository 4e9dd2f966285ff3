"""Partial orders in `explain`, on the page and in the exported log."""

import csv
import random
from itertools import combinations, pairwise

import pytest

from poconf_db.api.explain import explain
from poconf_db.api.export import export
from tests.report.conftest import page_text

HEADER = "case_id,activity,timestamp"
# In case k, only the date of b is known. The other cases have it between a and c.
DATES = [
    HEADER,
    *("k,b,2024-05-06 00:00", "k,a,2024-05-06 09:00", "k,c,2024-05-06 10:00"),
    "k,d,2024-05-07 09:00",
    *(f"{n},{name},2024-05-06 1{hour}:00" for n in range(5) for hour, name in enumerate("abcd")),
    *("swap,a,2024-05-06 08:00", "swap,c,2024-05-06 09:00", "swap,b,2024-05-06 10:00"),
]


def exported_rows(analysis, folder):
    with export(analysis, folder / "log.csv", what="log").path.open(newline="") as file:
        return list(csv.DictReader(file))


def test_a_block_shows_what_is_known_and_what_is_inferred(bench, cli, tmp_path):
    bench.ingest("\n".join(DATES))
    analysis = bench.analyze(midnight="day", estimator="weak-order")

    block, _ = cli("explain", analysis.analysis_id, "k", "--json").json["event_sets"]
    text = " ".join(cli("explain", analysis.analysis_id, "k").stdout.split())

    names = block["activities"]
    assert [(names[a], names[b]) for a, b in block["precedence"]] == [("a", "c")]
    assert [names[place] for place in block["likeliest_order"]] == ["a", "b", "c"]
    assert block["is_dateless"] == [name == "b" for name in names]
    assert {pair["first"] + pair["second"] for pair in block["pairs"]} == {"ab", "bc"}
    assert block["openers"].keys() == {"a", "b"}
    assert (
        "a 2024-05-06 09:00:00 ===o========............ "
        "b 2024-05-06, no time =========o============== "
        "c 2024-05-06 10:00:00 ............======o====="
    ) in text
    page = page_text(analysis, tmp_path)
    assert "a 2024-05-06 09:00:00 b 2024-05-06, no time c 2024-05-06 10:00:00" in page
    assert "--midnight day An event stamped" in page


def test_a_date_does_not_push_real_times(bench, tmp_path):
    bench.ingest("\n".join(DATES).replace("k,b,2024-05-06 00:00", "k,b,2024-05-06 23:59"))
    rows = exported_rows(bench.analyze(date_only=["b"], known_order=["a,b,c"]), tmp_path)
    assert [(row["concept:name"], row["time:timestamp"][11:23]) for row in rows[:3]] == [
        ("a", "09:00:00.000"), ("b", "09:00:00.001"), ("c", "10:00:00.000"),
    ]  # fmt: skip


@pytest.mark.parametrize("keep", [3, 0])
def test_the_exported_order_keeps_each_events_own_precedence(bench, tmp_path, keep):
    rng, spans, lines = random.Random(2), {}, [f"{HEADER},began,tag"]
    for case in range(25):
        for number in range(6):
            start, tag = rng.randrange(30), f"e{case}-{number}"
            spans[tag] = start, start + rng.randrange(1, 15), rng.choice("abc")
            began, ended = (f"2024-05-06 09:{minute:02}" for minute in spans[tag][:2])
            lines.append(f"k{case},{spans[tag][2]},{ended},{began},{tag}")
    bench.ingest("\n".join(lines), timestamp="timestamp", start="began")
    analysis = bench.analyze(overlap=True, keep_resolutions=keep)

    rows = exported_rows(analysis, tmp_path)

    assert sorted(row["tag"] for row in rows) == sorted(spans)
    for case in range(25):
        own = [row for row in rows if row["case:concept:name"] == f"k{case}"]
        events = [spans[row["tag"]] for row in own]
        assert [row["concept:name"] for row in own] == [name for *_, name in events]
        assert not any(later[1] <= earlier[0] for earlier, later in combinations(events, 2))
        assert all(a["time:timestamp"] < b["time:timestamp"] for a, b in pairwise(own))
        if keep and case < 3:
            likeliest = explain(analysis, f"k{case}").resolutions[0]["activities"]
            assert [row["concept:name"] for row in own] == likeliest
