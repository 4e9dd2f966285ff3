"""Models as other tools wrote them, from the folder in POCONF_DATA."""

import os
import tarfile
from pathlib import Path

import pytest

import poconf_db
from poconf_db.engine.search.aligner import NetSearch
from poconf_db.errors import InputError
from poconf_db.models.compile import compile_net
from poconf_db.models.model_files import read_model
from tests.support.logs import rows_of, write_csv
from tests.support.nets import alignment_cost

pytestmark = pytest.mark.skipif("POCONF_DATA" not in os.environ, reason="needs the public models")
DATA = Path(os.environ.get("POCONF_DATA", ""))

VACANCY = (
    "Write description,Complete advertisement,Approve advertisement,Select other platforms,"
    "Publish on homepage,Publish on other platforms"
)
# By file, a run that fits, and a case with its cost.
READ = {
    "bizagi_2.8_A.2.0.bpmn": ("Task 1,Task 3", "Task 1,Task 2,Task 4", 1),
    "camunda_bpmnio_18.6_A.2.0.bpmn": ("Task 1,Task 2", "Task 1", 1),
    "camunda_bpmnio_18.6_A.3.0.bpmn": (
        "Task 1,Task 3,Collapsed Sub-Process,Task 3,Task 2",
        "Task 3,Task 1,Task 4,Task 2",
        2,
    ),
    "camunda_bpmnio_18.6_C.7.0.bpmn": (VACANCY, "Write description", 4),
    "signavio_19.9_C.7.0.bpmn": (VACANCY + ",Publish on other platforms", "Write description", 4),
    "woped_Insurance.pnml": ("t0,damage,policy,pay", "t0,policy,damage,pay,send letter", 1),
    "woped_Subprocesses.pnml": ("t1,sub1_t1,t2,sub1_t3,sub1_sub1_t2,sub1_sub1_t3,t3", "t1,t3", 5),
    "yasper.pnml": ("t1,t3,t2,t5,t6", "t1,t2,t3,t4,t5,t6", 1),
}
REFUSED = {
    "apromore_reset_arc.pnml": "is of type 'reset'",
    "pipe_ReadersWriters.xml": "no final marking, and no sink place",
    "prom5_1An_kefi.pnml": "no initial marking, and 6 source places",
    "woped_MinimalCoverabilitySet_weighted.pnml": "final marking cannot be reached",
}


def test_every_exported_model_is_listed():
    found = {path.name for path in (DATA / "exports").iterdir() if path.suffix != ".csv"}
    assert found == READ.keys() | REFUSED.keys()


@pytest.mark.parametrize("name", READ)
def test_exports_that_are_read(name):
    net, (run, case, cost) = read_model(DATA / "exports" / name).net, READ[name]
    assert alignment_cost(net, run.split(",")) == 0
    assert alignment_cost(net, case.split(",")) == cost


@pytest.mark.parametrize("name", REFUSED)
def test_exports_that_are_refused(name):
    with pytest.raises(InputError, match=REFUSED[name]):
        net = read_model(DATA / "exports" / name).net
        compile_net(net) or NetSearch(net, dict.fromkeys(net.labels, 0))


@pytest.mark.parametrize("process", ["A.2.0", "C.7.0"])
def test_one_process_from_two_tools_gives_equal_results(process, database_url, tmp_path):
    one, other = sorted((DATA / "exports").glob(f"*{process}.bpmn"))
    labels = list(read_model(one).net.labels)
    log = [[labels], [[label] for label in labels], [labels[:1], labels[1:3]]]
    poconf_db.ingest(write_csv(tmp_path / "log.csv", rows_of(log)), database=database_url)
    first, second = (
        poconf_db.analyze("log", path, workers=0, database=database_url) for path in (one, other)
    )
    assert first.expected_fitness < 1
    for relation in ("case_results", "case_deviations"):
        frames = [getattr(a, relation)().drop(columns="analysis_id") for a in (first, second)]
        assert frames[0].equals(frames[1])


def test_every_model_of_the_public_logs_is_read():
    nets = {path.stem: read_model(path).net for path in (DATA / "models").glob("*.pnml")}
    automata = {name: compile_net(net) for name, net in nets.items()}
    assert [name for name, automaton in automata.items() if automaton is None] == ["a42"]
    sizes = {"bpi2012": 39, "bpi2012_prom": 197, "bpi2014": 8, "sepsis": 218}
    assert {name: len(automata[name].accepting) for name in sizes} == sizes


def test_the_synthetic_nets_compile(read):
    with tarfile.open(DATA / "models" / "synthetic_500.tar.xz") as archive:
        files = (archive.extractfile(m) for m in archive if m.name.endswith(".pnml"))
        assert sum(compile_net(read(file.read())) is not None for file in files) == 500
