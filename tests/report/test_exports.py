import csv
import json
import random
import string
from dataclasses import asdict
from datetime import date, datetime
from itertools import pairwise

import pandas as pd
import pytest

from poconf_db.api.explain import explain
from poconf_db.api.export import export
from poconf_db.api.report import write_report
from poconf_db.atomic import replacing
from tests.support.logs import case_id, random_log, sets
from tests.support.nets import net_of, random_net, to_pm4py

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning:pm4py", "ignore:the matrix subclass")

LOG = [sets("a cb d"), *[sets("a b c d")] * 3, sets("a c b d"), sets("x"), []]
PROBABILITY = "poconf:order_probability"


def exported(analysis, path, what="log"):
    return export(analysis, path, what=what).path


def csv_rows(path):
    with path.open(newline="", encoding="utf-8") as file:
        return list(csv.DictReader(file))


def pm4py_log(path):
    import pm4py

    return pm4py.read_xes(str(path), return_legacy_log_object=True, show_progress_bar=False)


def names(trace):
    return [event["concept:name"] for event in trace]


def xes(*events, case="", log=""):
    body = "".join(
        f'<event><string key="concept:name" value="{name}"/>{more}'
        + (f'<date key="time:timestamp" value="{time}"/>' if time else "")
        + "</event>"
        for name, time, more in events
    )
    return f'<log>{log}<trace><string key="concept:name" value="k"/>{case}{body}</trace></log>'


@pytest.mark.parametrize(
    ("what", "relation"),
    [
        ("cases", "case_results"),
        ("deviations", "case_deviations"),
        ("resolutions", "case_resolutions"),
    ],
)
def test_every_format_holds_the_relation(bench, tmp_path, what, relation):
    from pyarrow.parquet import read_table

    bench.add(LOG)
    analysis = bench.analyze()
    frame = getattr(analysis, relation)()
    wanted = frame.astype(object).where(frame.notna(), None).to_dict("records")

    parquet = read_table(exported(analysis, tmp_path / "a.parquet", what)).to_pylist()
    lines = exported(analysis, tmp_path / "a.jsonl", what).read_text().splitlines()
    cells = csv_rows(exported(analysis, tmp_path / "a.csv", what))

    assert len(wanted) > 5
    assert parquet == wanted
    for row, line, texts in zip(wanted, map(json.loads, lines), cells, strict=True):
        assert list(row) == list(line) == list(texts)
        for key, value in row.items():
            if isinstance(value, datetime):
                assert (
                    datetime.fromisoformat(line[key]) == datetime.fromisoformat(texts[key]) == value
                )
            elif isinstance(value, date):
                assert line[key] == texts[key] == value.isoformat()
            else:
                text = texts[key] if isinstance(value, str) else json.loads(texts[key] or "null")
                assert line[key] == text == value


def test_no_rows_still_give_the_columns(bench, tmp_path):
    bench.add([sets("a b c d")])
    frame = pd.read_parquet(exported(bench.analyze(), tmp_path / "a.parquet", "deviations"))
    assert frame.shape == (0, 6)


@pytest.mark.parametrize("seed", range(3))
def test_pm4py_finds_the_fitness_of_the_likeliest_orders(bench, tmp_path, seed):
    from pm4py.algo.conformance.alignments.petri_net import algorithm as alignments

    rng = random.Random(seed)
    net = random_net(rng, labels="abc")
    bench.add(random_log(rng))
    analysis = bench.analyze(net)
    best = analysis.case_resolutions().query("rank == 1").set_index("case_id")

    log = pm4py_log(exported(analysis, tmp_path / "log.xes"))
    quiet = {"show_progress_bar": False}
    variant = alignments.Variants.VERSION_DIJKSTRA_NO_HEURISTICS
    aligned = alignments.apply_log(log, *to_pm4py(net), parameters=quiet, variant=variant)

    assert [trace.attributes["concept:name"] for trace in log] == list(best.index)
    for trace, alignment, wanted in zip(log, aligned, best.itertuples(), strict=True):
        assert names(trace) == wanted.activities
        assert trace.attributes[PROBABILITY] == wanted.probability
        assert all(a["time:timestamp"] < b["time:timestamp"] for a, b in pairwise(trace))
        assert alignment["cost"] // 10_000 == wanted.cost
        # pm4py takes the fitness of an empty case on a model with an empty run for 0, not 1.
        assert alignment["fitness"] == pytest.approx(wanted.fitness) or not trace


@pytest.mark.parametrize("name", ["log.xes", "log.XES.gz", "log.csv"])
def test_the_log_is_certain_when_ingested_again(bench, tmp_path, name):
    bench.add([case for case in random_log(random.Random(1)) if case])
    analysis = bench.analyze()
    best = analysis.case_resolutions().query("rank == 1")

    bench.ingest(exported(analysis, tmp_path / name), replace=True)
    again = bench.analyze()

    assert analysis.uncertain_case_count > again.uncertain_case_count == 0
    assert list(again.case_resolutions().activities) == list(best.activities)


def test_pm4py_reads_the_csv_in_order_after_a_sort_by_time(bench, tmp_path):
    import pm4py

    bench.add(LOG)
    frame = pd.read_csv(exported(bench.analyze(), tmp_path / "log.csv"))
    frame = pm4py.format_dataframe(frame.sample(frac=1, random_state=0))
    assert "".join(frame[frame["case:concept:name"] == "c000"]["concept:name"]) == "abcd"


def test_changed_times_keep_their_offset_and_their_original(bench, tmp_path):
    bench.add([sets("a b c d")] * 3)
    rows = [
        "k,b,2024-03-01T09:00:00+02:00",
        "k,a,2024-03-01T17:00:00+02:00",
        "k,d,2024-03-02T10:00:00-05:00",
        "k,c,2024-03-02T10:00:00-05:00",
    ]
    bench.ingest("\n".join(["case_id,activity,timestamp", *rows]), append=True)
    bench.ingest(
        "case_id,activity,timestamp\n"
        + "".join(f"m,{name},2024-01-0{day}\n" for day, name in enumerate("abcd", 1)),
        append=True,
    )

    cells = csv_rows(exported(bench.analyze(granularity="day"), tmp_path / "log.csv"))

    columns = ("concept:name", "time:timestamp", "poconf:original_timestamp")
    assert [tuple(map(row.get, columns)) for row in cells if row["case:concept:name"] == "k"] == [
        ("a", "2024-03-01T17:00:00.000000+02:00", ""),
        ("b", "2024-03-01T17:00:00.001000+02:00", "2024-03-01T09:00:00.000000+02:00"),
        ("c", "2024-03-02T10:00:00.000000-05:00", ""),
        ("d", "2024-03-02T10:00:00.001000-05:00", "2024-03-02T10:00:00.000000-05:00"),
    ]


def test_a_tie_does_not_push_the_next_event(bench, tmp_path):
    at = "2024-03-01T09:00:00.00{}Z".format
    bench.ingest(xes(("a", at(0), ""), ("b", at(0), ""), ("c", at(1), "")))
    cells = csv_rows(exported(bench.analyze(), tmp_path / "log.csv"))
    assert [row["time:timestamp"][20:26] for row in cells] == ["000000", "000001", "001000"]


def test_a_sort_column_lives_on_in_the_times(bench, tmp_path):
    rows = "case_id,activity,timestamp,n\nk,a,2024-01-01,10\nk,b,2024-01-01,9\n"
    bench.ingest(rows, order_by="n")
    first, second = csv_rows(exported(bench.analyze(), tmp_path / "log.csv"))
    assert (first["n"], second["n"]) == ("9", "10")
    assert first["time:timestamp"] < second["time:timestamp"]


def test_all_attributes_survive_xes(bench, tmp_path):
    attributes = """
        <string key="a &lt;&quot;&amp;" value="line&#10;break&#9;é"/><int key="n" value="-7"/>
        <float key="x" value="1.5"/><float key="none" value="nan"/><boolean key="ok" value="true"/>
        <date key="due" value="2024-02-03T04:05:06.000+01:00"/>
        <string key="parent" value="p"><int key="child" value="1"/></string>
        <list key="items"><values><int key="i" value="1"/><int key="i" value="2"/></values></list>
        <container key="box"><string key="in" value="side"/></container>
    """
    event = ("a", "2024-01-01T00:00:00+05:30", attributes)
    bench.ingest(xes(event, case=attributes, log='<string key="source" value="lab"/>'))
    events, cases = bench.events(), bench.cases()

    path = exported(bench.analyze(), tmp_path / "log.xes")
    bench.ingest(path, replace=True)
    log = pm4py_log(path)

    assert len(events[0][3]) == 9
    assert bench.events() == events
    assert bench.cases() == {"k": cases["k"] | {PROBABILITY: 1}}
    assert log.attributes["source"] == "lab"
    assert isinstance(log[0][0]["due"], datetime)
    assert log[0][0]["parent"] == {"value": "p", "children": {"child": 1}}
    assert "+05:30" in path.read_text()


def test_an_attribute_under_a_standard_key_is_kept_apart(bench, tmp_path):
    rows = "case_id,step,concept:name,timestamp\nk,a,no\x01te,2024-01-01\n"
    bench.ingest(rows, activity="step")
    ((event,),) = pm4py_log(exported(bench.analyze(), tmp_path / "log.xes"))
    assert (event["concept:name"], event["original:concept:name"]) == ("a", "no\ufffdte")


@pytest.mark.parametrize(
    ("options", "model", "wanted"),
    [
        ({"lifecycle": "complete", "rename": {"a": "z"}}, "z", ["z"]),
        ({"lifecycle": "separate"}, ["a+start", "a+complete"], ["a+start", "a+complete"]),
    ],
)
def test_events_are_named_as_they_were_analysed(bench, tmp_path, options, model, wanted):
    stage = '<string key="lifecycle:transition" value="{}"/>'.format
    events = [
        ("a", f"2024-01-0{d}T00:00:00Z", stage(s)) for d, s in ((1, "start"), (2, "complete"))
    ]
    bench.ingest(xes(*events))

    (trace,) = pm4py_log(exported(bench.analyze(model, **options), tmp_path / "log.xes"))

    assert names(trace) == wanted
    assert trace[-1]["poconf:original_activity"] == "a"
    assert trace[-1]["lifecycle:transition"] == "complete"


def test_a_log_without_times_stays_in_file_order(bench, tmp_path, caplog):
    bench.ingest(xes(*[(name, None, "") for name in "dab"]))
    analysis = bench.analyze()

    (trace,) = pm4py_log(exported(analysis, tmp_path / "log.xes"))
    cells = csv_rows(exported(analysis, tmp_path / "log.csv"))

    assert names(trace) == names(cells) == list("dab")
    assert "time:timestamp" not in {*trace[0], *cells[0]}
    assert "export it as XES" in caplog.text


@pytest.mark.parametrize("estimator", ["learned", "uniform", "trace", "2gram", "weak-order"])
def test_orders_that_were_not_kept_are_found_again(bench, tmp_path, estimator):
    bench.add(random_log(random.Random(2)))
    kept, bare = (
        pd.read_csv(
            exported(bench.analyze(estimator=estimator, keep_resolutions=k), tmp_path / "a.csv")
        )
        for k in (1, 0)
    )
    pd.testing.assert_frame_equal(kept, bare)


def test_a_failed_case_gets_the_best_order_found(bench, tmp_path, caplog):
    letters = list(string.ascii_lowercase)
    bench.add([[letters[::-1]], [[name] for name in letters]])
    analysis = bench.analyze(estimator="weak-order", method="exact", budget=10)
    assert analysis.failed_case_count == 1

    log = pm4py_log(exported(analysis, tmp_path / "log.xes"))
    exported(analysis, tmp_path / "a.csv", "deviations")

    assert names(log[0]) == letters
    assert PROBABILITY not in log[0].attributes
    assert "best order found" in caplog.text
    assert "lacks the 1 case that failed" in caplog.text


@pytest.mark.parametrize("what", ["cases", "deviations", "resolutions", "log"])
def test_no_csv_cell_can_run_as_a_formula(bench, tmp_path, what):
    formulas = ["=1+1", "+SUM(A1)", "-2+3", "@now", "=cmd|' /c calc'!A0"]
    rows = "".join(f"{text},{text},2024-01-01,{text}\n" for text in formulas)
    bench.ingest(f"case_id,activity,timestamp,=header\n{rows}k,a,2024-01-01,-5\n")

    with exported(bench.analyze(), tmp_path / "a.csv", what).open(newline="") as file:
        cells = {cell for row in csv.reader(file) for cell in row}

    assert {f"'{text}" for text in formulas} <= cells
    assert {cell for cell in cells if cell.startswith(tuple("=+-@\t\r"))} <= {"-5"}


def test_nothing_changes_when_the_log_does(bench, tmp_path):
    day = "2024-01-01T00:00:00Z"
    ward = '<string key="ward" value="{}"/>'.format
    bench.ingest(xes(("b", day, ""), ("a", day, ""), case=ward("first")))
    analysis = bench.analyze(estimator="uniform")

    def everything():
        whats = ("cases", "deviations", "resolutions", "log")
        files = [exported(analysis, tmp_path / f"{what}.csv", what) for what in whats]
        files += [
            exported(analysis, tmp_path / "a.xes.gz"),
            write_report(analysis, tmp_path / "a.html"),
        ]
        return asdict(explain(analysis, "k")), [file.read_bytes() for file in files]

    before = everything()
    for name in ("second", "third"):
        new = f'<date key="{name}" value="{day}"/>'
        bench.ingest(xes((name, day, new), case=ward(name), log=new), append=True)
    assert bench.cases() == {"k": {"ward": "third"}}
    assert everything() == before
    bench.add(LOG, replace=True)
    assert everything() == before
    assert before[0]["attributes"] == {"ward": "first"}


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["-o", "a.txt"], ".csv, .xlsx, .parquet, .jsonl, .xes"),
        (["-o", "a.xes", "--what", "cases"], "ending in .csv, .xlsx, .parquet, .jsonl."),
        (["-o", "a.parquet", "--what", "log"], "ending in .xes, .xes.gz, .csv."),
        (["-o", "a.csv", "--what", "all"], "resolutions, rules, exceptions, log"),
        (["-o", "nowhere/a.csv"], "Cannot write nowhere/a.csv"),
        (["-o", "folder.csv"], "not a plain file"),
    ],
)
def test_a_bad_destination_is_refused(bench, cli, tmp_path, arguments, words):
    bench.add(LOG)
    number = bench.analyze().analysis_id
    (tmp_path / "folder.csv").mkdir()
    files = set(tmp_path.iterdir())

    outcome = cli("export", number, *arguments)

    assert outcome.status == 2
    assert words in outcome.stderr
    assert set(tmp_path.iterdir()) == files


def test_the_command_follows_the_ending(bench, cli):
    bench.add(LOG)
    number = bench.analyze(net_of([("a", [0], [1])])).analysis_id
    found = [cli("export", number, "-o", name, "--json").json for name in ("a.csv", "a.xes")]
    assert [(each["what"], each["row_count"]) for each in found] == [("cases", 7), ("log", 21)]
    assert "Left out 1 empty case" in cli("export", number, "--what", "log", "-o", "a.csv").stderr


@pytest.mark.parametrize(
    "command", [("export", "-o", "a.csv"), ("report", "-o", "a.html"), ("explain", case_id(0))]
)
def test_an_unfinished_analysis_is_refused(bench, cli, command):
    bench.add(LOG)
    outcome = cli(command[0], bench.analyze(detach=True).analysis_id, *command[1:])
    assert outcome.status == 2
    assert "is queued, so it has no results" in outcome.stderr


def test_an_interrupted_write_leaves_the_old_file(tmp_path):
    path = tmp_path / "a.csv"
    path.write_text("old")
    with pytest.raises(KeyboardInterrupt), replacing(path) as file:
        file.write(b"new")
        raise KeyboardInterrupt
    assert [each.read_text() for each in tmp_path.iterdir()] == ["old"]


def test_a_replaced_file_keeps_its_rights_and_links(tmp_path):
    path, link = tmp_path / "a.csv", tmp_path / "link.csv"
    path.touch(0o600)
    link.symlink_to(path)
    with replacing(link) as file:
        file.write(b"new")
    assert (path.read_text(), path.stat().st_mode & 0o777, link.is_symlink()) == (
        "new",
        0o600,
        True,
    )
