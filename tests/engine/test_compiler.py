"""The cache of compiled kernels, tried on a small package of its own."""

import os
import shutil
import subprocess
import sys

import pytest

from poconf_db.engine import compiler


@pytest.fixture
def package(tmp_path):
    shutil.copy(compiler.__file__, tmp_path)
    (tmp_path / "folder").mkdir()
    (tmp_path / "caller.py").write_text(
        "from compiler import kernel\n"
        "from folder.callee import inner\n"
        "@kernel\n"
        "def outer(): return inner()\n"
        "print(outer(), len(outer._for_python.stats.cache_hits))"
    )
    return tmp_path


def write_callee(package, number):
    source = f"from compiler import kernel\n@kernel\ndef inner(): return {number}"
    (package / "folder" / "callee.py").write_text(source)


def run(package, **variables):
    environment = os.environ | {"NUMBA_CACHE_DIR": str(package / "cache")} | variables
    command = [sys.executable, "-B", package / "caller.py"]
    return subprocess.run(command, env=environment, capture_output=True, text=True, check=True)


def test_the_cache_goes_by_content_in_all_folders_and_not_by_time(package):
    write_callee(package, 1)
    assert run(package).stdout.split() == ["1", "0"]
    for source in package.rglob("*.py"):
        os.utime(source, (0, 1_000_000_000))
    assert run(package).stdout.split() == ["1", "1"]
    write_callee(package, 2)
    os.utime(package / "folder" / "callee.py", (0, 1_000_000_000))
    assert run(package).stdout.split() == ["2", "0"]


def test_with_no_writable_folder_it_compiles_and_says_so(package):
    write_callee(package, 1)
    # A file where a folder should be stops root too, which permissions would not.
    blocked = package / "__pycache__"
    blocked.touch()
    done = run(
        package, **dict.fromkeys(["NUMBA_CACHE_DIR", "XDG_CACHE_HOME", "HOME"], str(blocked))
    )
    assert done.stdout.split() == ["1", "0"]
    assert done.stderr.count("Set NUMBA_CACHE_DIR") == 1
