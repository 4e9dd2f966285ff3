"""What the terminal and the page say of findings, running cases, costs and bounds."""

from tests.report.conftest import lines_of, page_text
from tests.support.logs import sets
from tests.test_layers import loaded_by


def test_findings_lead_in_an_analysts_words(bench, cli, tmp_path):
    log = [*[sets("a c d")] * 4, *[sets("a b b c d")] * 3, *[sets("a b x c d")] * 2]
    bench.add([*log, sets("b c d a")])
    analysis = bench.analyze()
    words = ["b skipped 4", "b repeated 3", "x unexpected 2", "a out of order 1"]

    lines, page = lines_of(cli, analysis), page_text(analysis, tmp_path)

    first = lines.index("Top findings Expected") + 1
    assert lines[first : first + 4] == [f"{each}.0" for each in words]
    assert lines[first + 5].startswith("Expected fitness")
    assert " ".join(words) in page.replace(" not in the model", "")
    assert page.index(words[0]) < page.index("Expected fitness")
    assert "doubtful" not in page + "".join(lines)


def test_running_cases_get_their_own_figures(bench, cli, tmp_path):
    bench.add([*[sets("a b c d")] * 3, sets("a c d"), sets("a b"), sets("a c")])
    analysis = bench.analyze(end=["d"])

    lines, page = lines_of(cli, analysis), page_text(analysis, tmp_path)

    assert "Settings: --end d" in lines
    assert f"Completed 4 {1 - 1 / 7 / 4:.4f} 0.7500" in lines
    assert "Running, so far 2 0.7500 0.5000" in lines
    assert "4 completed : 75% follow it, with fitness 0.964" in page
    assert "2 still running : 50% follow it so far, with fitness 0.750" in page
    assert "still running" in cli("explain", analysis.analysis_id, "c004").stdout


def test_a_free_move_is_no_violation(bench, cli, tmp_path):
    bench.add([sets("a x c d")])
    analysis = bench.analyze(costs={"x": [0, 1], "b": [1, 5]})

    text = cli("explain", analysis.analysis_id, "c000").stdout
    page = page_text(analysis, tmp_path)

    assert "1 deviation, cost 5" in text
    assert "(+ x)" in text and "[- b]" in text
    assert "+ x, allowed" in page
    for output in (" ".join(lines_of(cli, analysis)), page, text):
        assert "x 0/1" in output and "b 1/5" in output
        assert "x unexpected" not in " ".join(output.split())


def test_a_sampled_case_leaves_the_range_in_place(bench, cli, tmp_path):
    bench.add([sets("a b c d"), sets("a bbbcccxxx d")])
    analysis = bench.analyze(estimator="uniform", budget=8)
    assert analysis.min_fitness is None

    [line] = [each for each in lines_of(cli, analysis) if each.startswith("Expected fitness")]
    page = page_text(analysis, tmp_path)

    assert f"worst orders at least {analysis.fitness_at_least:.4f}" in line
    assert f"{analysis.fitness_at_least:.3f} to {analysis.fitness_at_most:.3f}" in page
    assert "1 surely deviate" in page


def test_costs_rank_the_findings(bench, cli, tmp_path):
    bench.add([*[sets("a c d")] * 4, sets("a b d")])
    analysis = bench.analyze(costs={"c": [1, 10]})
    assert "c skipped 1.0 10.0 b skipped 4.0 4.0" in " ".join(lines_of(cli, analysis))
    assert "c skipped 1 cost 10 b skipped 4 cost 4" in page_text(analysis, tmp_path)


def test_the_summary_loads_nothing_heavy(bench):
    bench.add([sets("a cb d")])
    loaded = loaded_by("status", bench.analyze().analysis_id, "--database", bench.database.url)
    assert loaded & {"sqlalchemy", "numpy", "numba", "pandas", "scipy", "jinja2"} == {"sqlalchemy"}
