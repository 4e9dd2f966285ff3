"""How `analyze` matches a model with a log, and refuses one that it cannot use."""

import pytest

from poconf_db.models.labels import match_white_space
from tests.support.logs import rows_of, write_csv
from tests.support.model_files import bpmn, element, flow, ptml
from tests.support.nets import net_of, write_pnml


@pytest.fixture
def analyze(cli, tmp_path):
    """Runs `analyze` on one certain case. The model is a net, the text of a file, or its labels."""

    def run(case, model, *options):
        log = write_csv(tmp_path / "log.csv", rows_of([[[activity] for activity in case]]))
        assert cli("ingest", log, "--replace").status == 0
        path = tmp_path / "model.xml"
        if isinstance(model, list):
            model = ptml(("sequence", *model))
        path.write_text(model) if isinstance(model, str) else write_pnml(model, path)
        return cli("analyze", "log", "--model", path, "--workers", 0, "--json", *options)

    return run


def test_near_matches_are_listed_and_rename_maps_them(analyze):
    case = ["Open", "Send bill", "Pay fine", "Receive goods", "Call"]
    labels = ["Open", "send  Bill", "pay&#10;fine", "Recieve goods", "Close"]
    outcome = analyze(case, labels)
    assert outcome.json["expected_fitness"] == pytest.approx(1 - 8 / 10)
    assert "always a deviation: 'Call', 'Pay fine', 'Receive goods', 'Send bill'" in outcome.stderr
    assert "model: 'Close', 'Recieve goods', 'pay\\nfine', 'send  Bill'" in outcome.stderr
    for flag in (
        "$'pay\\nfine=Pay fine'",
        "'send  Bill=Send bill'",
        "'Recieve goods=Receive goods'",
    ):
        assert f"--rename {flag}" in outcome.stderr

    renames = "pay\nfine=Pay fine", "send  Bill=Send bill", "Recieve goods=Receive goods"
    flags = [word for pair in (*renames, "Call=Close") for word in ("--rename", pair)]
    outcome = analyze(case, labels, *flags)
    assert outcome.json["expected_fitness"] == 1
    assert "Only in" not in outcome.stderr


def test_silent_hides_a_label(analyze):
    assert analyze("AB", ["A", "tau", "B"]).json["expected_fitness"] == pytest.approx(1 - 1 / 5)
    assert analyze("AB", ["A", "tau", "B"], "--silent", "tau").json["expected_fitness"] == 1


def test_skipping_an_inclusive_choice_costs_one(analyze):
    outcome = analyze("C", bpmn(flow("start>or>A>or2>C>end or>B>or2")))
    assert outcome.json["expected_fitness"] == pytest.approx(1 - 1 / 3)


def test_labels_with_a_lifecycle_name_the_flag(analyze):
    labels = ["A+complete", "B+COMPLETE"]
    assert "--lifecycle separate" in analyze("AB", labels).stderr
    assert analyze("AB", labels, "--lifecycle", "separate").json["expected_fitness"] == 1


@pytest.mark.parametrize(
    ("model", "options", "message"),
    [
        (["a", "b"], (), "no activity in common"),
        (["A", "B"], ("--rename", "Z=A"), "--rename names 'Z'"),
        (net_of([("A", [0], [2]), ("B", [2, 3], [1])]), (), "final marking cannot be reached"),
        (net_of([("A", [0], [0, 2]), ("B", [3], [1])]), (), "final marking cannot be reached"),
        (bpmn(flow("start>xor>A>and xor>B>and>end")), (), "final marking cannot be reached"),
        ("<pnml><net>", (), "malformed XML at line 1"),
    ],
)
def test_refusals_store_nothing(analyze, cli, model, options, message):
    outcome = analyze("AB", model, *options)
    assert (outcome.status, outcome.stdout) == (2, "")
    assert message in outcome.stderr
    assert cli("sql", "select count(*) from analyses", "--csv").stdout.split() == ["count", "0"]


def test_labels_that_differ_in_white_space_match(analyze):
    outcome = analyze(
        ["Pay fine", "Follow-up"],
        bpmn(
            flow(
                "start>A>B>end",
                A=element("task", name="Pay&#13;&#10;fine"),
                B=element("task", name="Follow-&#10;up"),
            )
        ),
    )
    assert outcome.json["expected_fitness"] == 1
    assert "only in white space were matched with them: 'Follow-\\nup'," in outcome.stderr


@pytest.mark.parametrize(
    ("activities", "labels"), [(["a b", "a  b"], ["a\nb"]), (["a b"], ["a\nb", "a b"])]
)
def test_white_space_never_joins_two_names_of_one_side(activities, labels):
    net = net_of([(label, [0], [1]) for label in labels])
    assert match_white_space(activities, net) == net
