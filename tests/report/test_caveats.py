"""What the terminal and the page say when the log cannot tell the order."""

import shlex
import shutil
import subprocess

import pytest

import poconf_db
from poconf_db.report.caveats import shaping_settings
from tests.report.conftest import lines_of, page_text
from tests.support.logs import rows_of, sets, write_csv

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
    assert page.index("b and c 100 0") < page.index("of cases to follow the model")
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


@pytest.mark.skipif(not shutil.which("bash"), reason="needs bash")
def test_any_name_can_be_pasted_into_a_shell():
    names = ["it's $HOME", "two\nlines \\ 'é'"]
    [setting] = shaping_settings(poconf_db.settings.Settings(end=names).__dict__)
    command = ["bash", "-c", f"printf '%s|' {setting.text}"]
    printed = subprocess.run(command, capture_output=True, check=True).stdout.decode()
    assert setting.text.isprintable()
    assert printed == "".join(f"--end|{name}|" for name in names)
