"""The cache of compiled kernels, tried on a small package of its own, and numba's switches."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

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


def test_a_cache_that_names_a_class_which_is_gone_is_ignored(package):
    caller = (package / "caller.py").read_text().replace("outer()", "outer(one)", 1)
    caller = caller.replace("print(outer()", "from folder.callee import one\nprint(outer(one)")
    (package / "caller.py").write_text(caller)
    for name in "Old", "New":
        record = f"{name} = __import__('collections').namedtuple('{name}', 'x')\none = {name}(1)"
        write_callee(package, f"1\n{record}")
        assert run(package).stdout.split() == ["1", "0"]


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


def test_bounds_checks_raise_and_leave_the_cache_alone(package):
    (package / "folder" / "callee.py").write_text(
        "import numpy as np\nfrom compiler import kernel\nROW = np.ones(2, int)\n"
        "@kernel\ndef inner(): return ROW[:1][ROW[0]]"
    )
    assert run(package, NUMBA_BOUNDSCHECK="0").stdout.split() == ["1", "0"]
    with pytest.raises(subprocess.CalledProcessError) as failure:
        run(package, NUMBA_BOUNDSCHECK="1")
    assert "IndexError" in failure.value.stderr
    assert run(package, NUMBA_BOUNDSCHECK="0").stdout.split() == ["1", "1"]


# Between them these reach the exact kernel with little room, sampling, bounds and both searches.
_EXACT = [f"test_blocks.py::test_exact_answers_equal_enumeration[{seed}]" for seed in range(7)]
_LITTLE_ROOM = ["exact/test_solve.py::test_many_variants_at_once_get_the_answers_of_each_alone"]
_OTHERS = [
    "test_blocks.py::test_exact_answers_equal_enumeration[7]",
    "test_blocks.py::test_past_the_budget_the_bounds_hold_and_the_lower_one_is_met[1]",
    "test_blocks.py::test_a_search_that_runs_out_of_work_still_gives_a_bound[2]",
]


@pytest.mark.parametrize(
    "switch, tests",
    [("NUMBA_DISABLE_JIT", _EXACT + _OTHERS), ("NUMBA_BOUNDSCHECK", _EXACT + _LITTLE_ROOM)],
    ids=["without the compiler", "with bounds checks"],
)
def test_part_of_the_engines_tests_pass(switch, tests):
    command = [sys.executable, "-m", "pytest", "-q", "--noconftest", "-pno:cacheprovider", *tests]
    done = subprocess.run(
        command,
        cwd=Path(__file__).parent,
        env=os.environ | {switch: "1"},
        capture_output=True,
        text=True,
    )
    assert f"{len(tests)} passed" in done.stdout, done.stdout
