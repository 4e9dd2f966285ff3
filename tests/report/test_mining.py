import os
import random
import shlex
import subprocess
import sys

import pytest

from poconf_db.api.query import query
from poconf_db.models.model_files import read_model
from poconf_db.models.writing import to_pnml
from tests.support.logs import random_log, rows_of, sets, write_csv
from tests.support.nets import tangled_net, words


def test_the_model_follows_the_likeliest_order_and_can_be_analysed(bench, cli, tmp_path):
    bench.add([*[sets("a cb d")] * 20, *[sets("a b c d")] * 2])
    scratch = "SELECT count(*) FROM poconf_store.variant"
    before = query(scratch, database=bench.database)

    text = cli("discover", bench.name, "-o", "m.pnml", "--noise", 0, "--rename", "d=<&>").stdout

    assert query(scratch, database=bench.database).equals(before)
    net = read_model(tmp_path / "m.pnml").net
    assert words(net) == {"abc<&>"}
    _, _, *command = shlex.split(text.splitlines()[-1])
    assert cli(*command, "--workers", 0, "--json").json["max_fitness"] == 1


def test_noise_drops_what_is_rare(bench, cli):
    bench.add([*[sets("a b c")] * 50, sets("a c")])
    everything = cli("discover", bench.name, "-o", "m.pnml", "--noise", 0, "--json").json
    cli("discover", bench.name, "-o", "n.pnml")
    assert (everything["case_count"], everything["activity_count"]) == (51, 3)
    assert words(read_model("m.pnml").net) == {"abc", "ac"}
    assert words(read_model("n.pnml").net) == {"abc"}


def test_activities_dropped_as_noise_are_named(bench, cli):
    bench.add([*[sets("a b c d")] * 50, sets("a b c d x a b"), sets("c x b d a")])
    found = cli("discover", bench.name, "-o", "m.pnml", "--json").json
    assert (found["omitted_activities"], read_model("m.pnml").net.labels) == (["x"], (*"abcd",))


def test_pm4py_reads_the_model_and_every_order_fits_without_noise(bench, cli):
    import pm4py

    bench.add(random_log(random.Random(3)))
    cli("discover", bench.name, "-o", "m.pnml", "--noise", 0)
    best = bench.analyze(read_model(pm4py.read_pnml("m.pnml")).net).case_resolutions()
    assert set(best.query("rank == 1").cost) == {0}


def test_the_file_depends_on_neither_row_order_nor_process(bench, cli, tmp_path):
    rows = rows_of(random_log(random.Random(4), size=40, activities="abcdefgh"))
    bench.ingest(write_csv(tmp_path / "a.csv", rows))
    cli("discover", bench.name, "-o", "a.pnml")
    bench.ingest(write_csv(tmp_path / "b.csv", rows[::-1]), replace=True)

    command = [sys.executable, "-m", "poconf_db", "discover", bench.name, "-o", "b.pnml"]
    subprocess.run(
        command, check=True, capture_output=True, env=os.environ | {"PYTHONHASHSEED": "1"}
    )

    assert (tmp_path / "a.pnml").read_bytes() == (tmp_path / "b.pnml").read_bytes()


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["-o", "m.bpmn"], "ending in .pnml"),
        (["-o", "m.pnml", "--noise", "nan"], "from 0 to 1"),
        (["-o", "m.pnml", "--rename", "q=r"], "'q', which is no activity"),
        (["-o", "m.pnml"], "control character"),
    ],
)
def test_bad_input_writes_nothing(bench, cli, tmp_path, arguments, words):
    bench.ingest("case_id,activity,timestamp\nk,a\x01,2024-01-01\n")
    files = set(tmp_path.iterdir())
    outcome = cli("discover", bench.name, *arguments)
    assert outcome.status == 2
    assert words in outcome.stderr
    assert set(tmp_path.iterdir()) == files


def test_a_written_net_reads_back_the_same(tmp_path):
    nets = (tangled_net(random.Random(seed)) for seed in range(30))
    # To a reader, an empty marking is one that the file left out.
    for net in (net for net in nets if net.initial and all(net.finals)):
        (tmp_path / "m.pnml").write_bytes(to_pnml(net))
        assert words(read_model(tmp_path / "m.pnml").net, 4) == words(net, 4)
