import shlex
from itertools import count
from random import Random

import pytest

from poconf_db.checks.model.open_cases import last_labels
from tests.support.claims import STEPS, analyze_claims, events_of, write_claims
from tests.support.nets import net_of, random_net, words, write_pnml

HINT = "merely stop early"


@pytest.fixture
def notices(cli, database_url, tmp_path):
    """What `analyze` remarks on 300 claims, whose steps `steps_of` gives by their number."""

    def run(steps_of, *options, net=None):
        numbers = count()
        log = write_claims(tmp_path / "log.csv", lambda _: events_of(steps_of(next(numbers))), 300)
        analyze_claims(log, database_url, detach=True)
        model = write_pnml(net, tmp_path / "my net.pnml") if net else tmp_path / "claims.pnml"
        outcome = cli("analyze", "claims", "--model", model, "--workers", 0, *options)
        assert outcome.status == 0
        return outcome.stderr

    return run


def cut(number):
    return STEPS if number < 280 else STEPS[: 1 + number % 4]


def suggested(notice):
    return shlex.split(notice.partition(HINT)[2].partition("poconf-db ")[2].splitlines()[0])


def test_a_cut_log_gets_a_command_that_mends_it(notices, cli):
    notice = notices(cut, "--estimator", "uniform")
    assert f"20 cases {HINT}, and 20 of them have an event in the log's last" in notice

    again = cli(*suggested(notice), "--workers", 0, "--json")

    assert again.json["settings"]["end"] == ["Close"] and again.json["estimator"] == "uniform"
    assert (again.json["running_case_count"], again.json["conformance_probability"]) == (20, 1)
    assert HINT not in again.stderr


def test_open_cases_are_noticed_among_cases_that_were_given_up(notices):
    assert HINT in notices(lambda number: STEPS[:2] if number % 10 == 0 else cut(number))


@pytest.mark.parametrize(
    "steps_of",
    [
        lambda number: STEPS,
        lambda number: STEPS[:3] if number % 7 == 0 else STEPS,
        lambda number: STEPS[:3] if number < 40 else STEPS,
        lambda number: (*STEPS[:3], "Cancel") if number > 260 else STEPS,
        lambda number: STEPS[:3],
    ],
    ids=["complete", "given up all along", "given up long ago", "cancelled", "all stop"],
)
def test_other_logs_get_no_notice(notices, steps_of):
    assert HINT not in notices(steps_of)


def test_an_end_after_which_cases_go_on_is_not_suggested(notices):
    chain = [
        (step, [a], [b]) for step, a, b in zip(STEPS, (0, 2, 3, 4, 5), (2, 3, 4, 5, 1), strict=True)
    ]
    net = net_of([*chain, (None, [2], [1]), ("Don't pay", [4], [1])])

    words_ = suggested(notices(lambda n: STEPS if n < 280 else STEPS[:4], net=net))

    assert {words_[i + 1] for i, word in enumerate(words_) if word == "--end"} == {
        "Close",
        "Don't pay",
    }


def test_the_last_labels_pass_silent_steps_and_joins():
    net = net_of(
        [
            ("a", [0], [2, 3]),
            *[("b", [2], [4]), (None, [2], [4]), ("c", [3], [5])],
            *[(None, [4, 5], [6]), ("d", [6], [1]), (None, [6], [1])],
        ]
    )
    assert last_labels(net) == {"b", "c", "d"}


def test_no_last_label_of_a_random_net_is_missed():
    for seed in range(30):
        net = random_net(Random(seed))
        assert {word[-1] for word in words(net, 4) if word} <= last_labels(net)
