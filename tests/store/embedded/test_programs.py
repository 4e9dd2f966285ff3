"""Which programs a home gets. The installations here can only tell their version."""

import stat

import pytest

from poconf_db.errors import DatabaseError
from poconf_db.store.embedded import programs
from poconf_db.store.embedded.account import is_root
from poconf_db.store.embedded.home import Home
from tests.support.servers import reachable_folder


@pytest.fixture
def machine(monkeypatch):
    """The top folder of a machine that has no PostgreSQL yet."""
    with reachable_folder() as top:
        monkeypatch.setattr(programs, "_USUAL_FOLDERS", [f"{top}/usual*"])
        monkeypatch.setattr("sys.prefix", str(top / "python"))
        monkeypatch.setenv("PATH", str(top / "path"))
        monkeypatch.setenv("CONDA_PREFIX", str(top / "conda"))
        monkeypatch.delenv("POCONF_PG_BIN", raising=False)
        yield top


def install(folder, version, names=("postgres", "initdb", "pg_ctl")):
    folder.mkdir(parents=True)
    for name in names:
        (folder / name).write_text(f"#!/bin/sh\necho '{name} (PostgreSQL) {version}'\n")
    for path in (folder.parent, folder, *folder.iterdir()):
        path.chmod(0o755)
    return folder


def home_of(machine, major=None):
    home = Home(machine / f"home{major}")
    if major:
        home.data.mkdir(parents=True, exist_ok=True)
        (home.data / "PG_VERSION").write_text(f"{major}\n")
    return home


def chosen(machine, major=None):
    return programs.choose(home_of(machine, major)).folder


def test_the_variable_then_the_newest_on_the_machine_then_the_package(machine, monkeypatch):
    assert chosen(machine) == programs.in_the_package()[0].folder
    places = {
        "15.9": "path",
        "15.10 (Debian 15.10-1)": "usual",
        "16.0": "conda/bin",
        "17.2": "python/bin",
    }
    for version, place in places.items():
        assert install(machine / place, version) == chosen(machine)
    monkeypatch.setenv("POCONF_PG_BIN", str(install(machine / "own", "15.1")))
    assert chosen(machine) == machine / "own"


def test_clients_betas_and_old_versions_do_not_count(machine):
    install(machine / "path", "17.1", ["psql", "pg_dump"])
    install(machine / "usual1", "17.1", ["postgres"])
    install(machine / "usual2", "19beta1")
    install(machine / "usual3", "14.12")
    assert chosen(machine) == programs.in_the_package()[0].folder


def test_a_link_leads_to_the_whole_installation(machine):
    real = install(machine / "real", "16.3")
    (install(machine / "path", "", []) / "postgres").symlink_to(real / "postgres")
    assert chosen(machine) == real


def test_a_home_gets_its_own_major_version(machine, monkeypatch, caplog):
    for major in (15, 19):
        install(machine / f"usual{major}", f"{major}.1")
    assert (chosen(machine, 15), chosen(machine, 18)) == (
        machine / "usual15",
        programs.in_the_package()[0].folder,
    )
    monkeypatch.setenv("POCONF_PG_BIN", str(machine / "usual15"))
    assert chosen(machine, 19) == machine / "usual19"
    assert "POCONF_PG_BIN names PostgreSQL 15" in caplog.text
    with pytest.raises(DatabaseError, match=r"(?s)data of PostgreSQL 17.*POCONF_PG_BIN"):
        chosen(machine, 17)


def test_a_home_finds_the_programs_that_last_ran_it(machine):
    own, home = install(machine / "my own", "17.3"), home_of(machine, 17)
    (home.data / "postmaster.opts").write_text(f'{own}/postgres "-D" "{home.data}"\n')
    assert chosen(machine, 17) == own


@pytest.mark.parametrize(
    ("version", "names", "problem"),
    [
        ("14.2", ["postgres", "initdb", "pg_ctl"], "holds PostgreSQL 14"),
        ("17.0", ["psql"], "does not hold all"),
    ],
)
def test_a_variable_that_names_no_fit_programs_is_an_error(
    machine, monkeypatch, version, names, problem
):
    monkeypatch.setenv("POCONF_PG_BIN", str(install(machine / "own", version, names)))
    with pytest.raises(DatabaseError, match=f"POCONF_PG_BIN is {machine}/own, which {problem}"):
        chosen(machine)


@pytest.mark.skipif(not is_root(), reason="Only root runs the server under another account.")
def test_programs_out_of_the_servers_reach_are_passed_over_and_not_opened_up(machine, monkeypatch):
    folder = install(machine / "conda" / "bin", "17.2")
    folder.parent.chmod(0o700)
    assert chosen(machine) == programs.in_the_package()[0].folder
    monkeypatch.setenv("POCONF_PG_BIN", str(folder))
    with pytest.raises(DatabaseError, match="'nobody' has to reach it"):
        chosen(machine)
    assert stat.S_IMODE(folder.parent.stat().st_mode) == 0o700


def test_each_version_in_the_package_serves_a_home(machine):
    assert chosen(machine, 16) == programs.in_the_package()[1].folder


def test_clients_alone_make_backups_and_the_machines_come_first(machine):
    for folder, version in (("path", "18.1"), ("usual", "15.2")):
        install(machine / folder, version, ["pg_dump"])
    folders = {major: path.parent for major, path in programs.clients("pg_dump").items()}
    assert folders == {15: machine / "usual", 16: chosen(machine, 16), 18: machine / "path"}


def test_a_program_may_leave_a_child_that_holds_its_output(machine):
    """As pg_ctl does on Windows. This child waits until we are back."""
    folder = install(machine / "own", "", ["pg_ctl"])
    child = f"until [ -e {machine}/back ] || [ ! -e {folder} ]; do /bin/sleep 0.05; done"
    (folder / "pg_ctl").write_text(f"#!/bin/sh\n({child}) &\n")
    assert programs.run_program(Home(machine), folder, "pg_ctl")
    (machine / "back").touch()
