"""What the terminal and the page say when the log cannot tell the order."""

import shlex
import shutil
import subprocess

import pandas as pd
import pytest

import poconf_db
from poconf_db.report.caveats import order_lists, shaping_settings
from tests.report.conftest import lines_of, page_text
from tests.support.logs import rows_of, sets, write_csv
from tests.support.nets import net_of
from tests.support.solvers import net_of_words

# No case shows the order of b and c, and ten really skip d.
SILENT = [*[sets("a cb d e")] * 90, *[sets("a cb e")] * 10]


def test_thin_evidence_is_named_and_marked(bench, cli, tmp_path, caplog):
    bench.add(SILENT)
    analysis = bench.analyze("abcde")
    number = analysis.analysis_id
    assert "The evidence on order is thin" in caplog.text

    lines, page = lines_of(cli, analysis), page_text(analysis, tmp_path)
    as_json = cli("status", number, "--json")

    assert "'b' and 'c': tied in 100 cases, order known in 0" in lines
    assert "d skipped 10.0" in lines
    assert any(line.endswith("out of order 50.0 doubtful") for line in lines)
    assert as_json.json["order_evidence"] == "thin"
    assert "'b' and 'c': tied in 100 cases" in as_json.stderr
    headline = "At least 10% of cases deviate, and the log cannot tell for the rest."
    starts = [headline, "Top findings", "d skipped 10.0", "Doubtful findings"]
    places = [next(i for i, x in enumerate(lines) if x.startswith(start)) for start in starts]
    assert places == sorted(places) and "as the log supports 0.0000 to 0.9000" in lines
    parts = [headline, "from 0% to 90%", "d skipped 10", "out of order doubtful", "b and c 100 0"]
    assert sorted(parts, key=page.index) == parts and "Expect 4" not in page
    assert "The log runs from 2024-" in page and "was discovered" not in page
    assert "out of order doubtful 50" in page and "50 out of order?" in page
    assert "d skipped 10" in page and "10 skipped?" not in page
    assert "doubtful" in cli("explain", number, "c000").stdout


def test_the_offered_commands_settle_it(bench, cli, tmp_path):
    bench.add(SILENT)
    bench.ingest(write_csv(tmp_path / "few.csv", rows_of([sets("a b c d e")] * 50)), log="precise")
    lines = cli("status", bench.analyze("abcde").analysis_id).stdout.splitlines()
    commands = [shlex.split(line) for line in lines if line.startswith("    poconf-db ")]

    outcomes = [cli(*words[1:], "--workers", 0) for words in commands]

    assert [words[-2:] for words in commands] == [
        ["--known-order", "b,c"], ["--estimator", "guided"], ["--learn-from", "precise"],
    ]  # fmt: skip
    for outcome in outcomes:
        [line] = [x for x in outcome.stdout.splitlines() if x.startswith("Probability of")]
        assert float(line.split()[-1]) == pytest.approx(0.9, abs=0.03)
    assert "used the model" in " ".join(outcomes[1].stdout.split())
    assert "used the model" not in outcomes[1].stderr
    assert "Settings: --learn-from precise" in outcomes[2].stdout


def offered(cli, analysis):
    lines = cli("status", analysis.analysis_id).stdout.splitlines()
    return [shlex.split(line)[5:] for line in lines if line.startswith("    poconf-db ")]


def test_a_chain_is_offered_as_one_list(bench, cli):
    bench.add([sets("a bcde f")] * 20)
    assert offered(cli, bench.analyze("acbdef"))[0] == ["--known-order", "c,b,d,e"]


LOOP = net_of(
    [("a", [0], [2]), ("b", [2], [3]), ("c", [3], [4]), (None, [4], [2]), ("d", [4], [1])]
)


@pytest.mark.parametrize(
    "cases, model",
    [
        (["a bc d", "a bbcc d"], LOOP),
        (["a bc d", "a bbcc d"], "abcd"),
        (["a bc d", "a c x b d"], "abcd"),
        (["a bc d", "x bc d"], net_of_words("abcd", "xcbd")),
    ],
    ids=["loop", "repeated", "reversed", "both ways"],
)
def test_no_one_order_is_offered_for_a_pair_that_has_none(bench, cli, cases, model):
    bench.add([sets(text) for text in cases] * 10)
    assert [words[0] for words in offered(cli, bench.analyze(model))] == [
        "--estimator",
        "--learn-from",
    ]


def test_a_known_order_that_may_be_false_gets_a_notice(bench, caplog):
    bench.add([sets(text) for text in ("a bc d", "a bbcc d", "a b c b c d", "a b c d", "a bb c d")])
    bench.analyze(LOOP, known_order=["b,c"])
    assert "--known-order may be false in 2 cases" in caplog.text


@pytest.mark.parametrize(
    "pairs, given, lists",
    [
        (["bc", "ab", "ac", "xy"], [], {"abc", "xy"}),
        (["ab", "cd", "bc", "da"], [], {"abcd"}),
        (["ab", "cd"], ["bxa"], {"cd"}),
        (["ab", "ac"], [], {"ab", "ac"}),
    ],
)
def test_lists_never_contradict(pairs, given, lists):
    assert set(map("".join, order_lists(map(tuple, pairs), given))) == lists


def test_start_times_are_offered_first(bench, cli):
    times = {"a": (8, 9), "b": (10, 12), "c": (12, 12), "d": (13, 14)}
    events = [
        (case, step, *(f"2024-05-06 {hour:02}:00" for hour in hours))
        for case in range(20)
        for step, hours in times.items()
    ]
    frame = pd.DataFrame(events, columns=["case_id", "activity", "start", "timestamp"])
    bench.ingest(frame, start="start")
    assert offered(cli, bench.analyze())[0] == ["--overlap"]


def test_a_step_that_the_log_never_has_is_counted(bench, cli, tmp_path):
    bench.add([sets("a c d")] * 7 + [sets("a c")] * 3)
    analysis = bench.analyze()
    note = "The log never has 'b'. That alone explains 10 of the 13 deviations."
    assert note in " ".join(lines_of(cli, analysis)) and note in page_text(analysis, tmp_path)


def test_a_step_that_the_log_names_otherwise_is_found(bench, cli):
    bench.add([sets("a b b d")] * 7 + [sets("a b x d")] * 2)
    net = net_of([("a", [0], [2]), ("b", [2], [3]), ("c", [3], [3]), ("d", [3], [1])])
    note = "explains 7 of the 9 deviations, if the log calls it 'b'. To say so, add --rename c=b."
    assert note in " ".join(lines_of(cli, bench.analyze(net)))


def test_the_page_knows_a_model_from_its_own_log(bench, tmp_path):
    def page():
        analysis = poconf_db.analyze(bench.name, model, workers=0, database=bench.database)
        return page_text(analysis, tmp_path)

    bench.add([sets("a b c")] * 3)
    model = poconf_db.discover(bench.name, tmp_path / "m.pnml", database=bench.database).path
    assert "discovered from this same log" in page()
    bench.add([sets("a b c")] * 4, replace=True)
    assert "discovered from this same log" not in page()


@pytest.mark.skipif(not shutil.which("bash"), reason="needs bash")
def test_any_name_can_be_pasted_into_a_shell():
    names = ["it's $HOME", "two\nlines \\ 'é'"]
    [setting] = shaping_settings(poconf_db.settings.Settings(end=names).__dict__)
    command = ["bash", "-c", f"printf '%s|' {setting.text}"]
    printed = subprocess.run(command, capture_output=True, check=True).stdout.decode()
    assert setting.text.isprintable()
    assert printed == "".join(f"--end|{name}|" for name in names)
