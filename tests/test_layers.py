"""Imports point one way, and the heavy ones wait until they are needed."""

import ast
import subprocess
import sys
from pathlib import Path

import poconf_db
from tests.support.workloads import write_log, write_model

PACKAGE = Path(poconf_db.__file__).parent
LAYERS = (
    "readers models",
    "engine",
    "estimators",
    "store",
    "orders ingestion",
    "checks",
    "evidence",
    "analysis",
    "workers",
    "report evaluation demo",
    "worklist",
    "api",
    "cli",
)
HEIGHT = {name: height for height, names in enumerate(LAYERS, 1) for name in names.split()}


def test_a_package_imports_only_from_below():
    assert {path.parent.name for path in PACKAGE.glob("*/__init__.py")} == HEIGHT.keys()
    upward = []
    for path in set(PACKAGE.rglob("*.py")) - set(PACKAGE.glob("__*__.py")):
        own = path.relative_to(PACKAGE).parts[0]
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.ImportFrom) and node.module.startswith("poconf_db"):
                other = f"{node.module}.{node.names[0].name}".split(".")[1]
                if other != own and other in HEIGHT and HEIGHT[other] >= HEIGHT.get(own, 0):
                    upward.append((path.name, node.module))
    assert upward == []


def loaded_by(*arguments):
    script = "import sys, poconf_db.cli.main as m; s = m.run(sys.argv[1:]); print(*sys.modules)"
    command = [sys.executable, "-c", f"{script}; sys.exit(s)", *map(str, arguments)]
    return set(subprocess.run(command, capture_output=True, text=True, check=True).stdout.split())


def test_help_loads_nothing_heavy():
    assert loaded_by("--help") & {"typer", "sqlalchemy", "psycopg", "numpy"} == {"typer"}


def test_planning_loads_no_kernel_and_no_pm4py(database_url, tmp_path):
    poconf_db.ingest(write_log(tmp_path), database=database_url)
    options = "--model", write_model(tmp_path), "--detach", "--database", database_url
    assert loaded_by("analyze", "orders", *options) & {"numpy", "numba", "pm4py", "pandas"} == {
        "numpy"
    }


def test_ingest_of_a_file_loads_no_pandas(database_url, tmp_path):
    rows = (f'{n // 2},"A {n % 2}",14.03.2024 10:00,{n}.5,x{n // 2},\n' for n in range(600))
    (path := tmp_path / "log.csv").write_text("case,activity,time,n,a,b\n" + "".join(rows))
    options = "--order-by", "n", "--database", database_url
    assert loaded_by("ingest", path, *options) & {"pyarrow", "pandas"} == {"pyarrow"}
