"""The public logs and models in POCONF_DATA, and a database to put them in."""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import poconf_db
from tests.support.servers import any_server, new_database


def data_folder() -> Path:
    folder = os.environ.get("POCONF_DATA")
    if not folder:
        sys.exit("Set POCONF_DATA to the folder that holds logs/ and models/.")
    return Path(folder)


def log_path(name: str) -> Path:
    return data_folder() / "logs" / f"{name}.xes.gz"


def model_path(name: str) -> Path:
    return data_folder() / "models" / f"{name}.pnml"


@contextmanager
def scratch_database() -> Iterator[poconf_db.Database]:
    """A new database on the server that the tests would use, dropped afterwards."""
    with any_server() as server, new_database(server) as url, poconf_db.connect(url) as database:
        yield database


def store_log(name: str, database: poconf_db.Database) -> None:
    poconf_db.ingest(log_path(name), log=name, database=database)
