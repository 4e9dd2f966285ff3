import subprocess
import sys

from poconf_db.atomic import replacing

KILLED = """
import os, pathlib, sys
from poconf_db.atomic import replacing
with replacing(pathlib.Path(sys.argv[1])):
    os._exit(1)
"""


def test_the_next_write_removes_a_killed_commands_draft_but_not_a_running_ones(tmp_path):
    (tmp_path / ".poconf-mine.part").touch()
    with replacing(tmp_path / "slow.csv"):
        subprocess.run([sys.executable, "-c", KILLED, tmp_path / "killed.csv"])
        assert len(list(tmp_path.iterdir())) == 3
        with replacing(tmp_path / "next.csv"):
            pass
    assert {path.name for path in tmp_path.iterdir()} == {
        ".poconf-mine.part",
        "slow.csv",
        "next.csv",
    }
