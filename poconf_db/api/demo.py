"""Runs the built-in example."""

import hashlib
import os
from itertools import count
from pathlib import Path
from tempfile import TemporaryDirectory

from poconf_db.api.analyze import analyze, outcome
from poconf_db.api.database import Database, engine_of
from poconf_db.api.ingest import ingest
from poconf_db.api.results import Analysis
from poconf_db.atomic import replacing
from poconf_db.errors import InputError

LOG_FILE, RULES_FILE = "hospital.csv", "hospital-rules.csv"
MODEL_FILE, COSTS_FILE = "hospital.pnml", "hospital-costs.csv"


def run_demo(
    *, save: str | os.PathLike[str] | None = None, database: Database | str | None = None
) -> Analysis:
    """Ingests and analyses an invented hospital log. `save` is a folder to keep its files in.

    The log is named `demo`, or `demo-2` and so on if another log has that name.
    """
    from poconf_db.workers.local_workers import LocalWorkers

    # On a first run, the kernels compile while the server is made.
    with LocalWorkers(1) as pool, TemporaryDirectory() as scratch:
        from poconf_db.store.analyses.records import change_analysis

        folder = Path(os.path.expanduser(scratch if save is None else save))
        _save(_files(), folder)
        with engine_of(database) as engine:
            opened = Database(engine)
            name = _stored_log(folder / LOG_FILE, opened)
            model, rules = folder / MODEL_FILE, folder / RULES_FILE
            queued = analyze(name, model, rules=rules, detach=True, database=opened)
            if save is None:
                # Advice must not name a folder that is about to be removed.
                names = {"model": MODEL_FILE, "rules": RULES_FILE}
                with engine.begin() as connection:
                    change_analysis(connection, queued.analysis_id, files=names)
            pool.finish(engine, queued.analysis_id)
            return outcome(engine, queued.analysis_id, database)


def _files() -> dict[str, bytes]:
    from poconf_db.demo import hospital
    from poconf_db.models.writing import to_pnml

    return {
        LOG_FILE: hospital.log_as_csv(),
        "hospital-january.csv": hospital.log_as_csv(a_month_on=True),
        RULES_FILE: hospital.RULES,
        MODEL_FILE: to_pnml(hospital.guideline()),
        COSTS_FILE: hospital.COSTS,
    }


def _save(files: dict[str, bytes], folder: Path) -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for name, content in files.items():
            if (folder / name).is_file() and (folder / name).read_bytes() != content:
                raise InputError(
                    f"{folder / name} exists and is not the demo's. Give --save another folder."
                )
    except OSError as error:
        raise InputError(
            f"Cannot save in {folder}: {error.strerror}. Give --save another folder."
        ) from None
    for name, content in files.items():
        with replacing(folder / name) as file:
            file.write(content)


def _stored_log(path: Path, database: Database) -> str:
    """The name of a log that holds this file and nothing else. No other log is touched."""
    from poconf_db.store.logs.loads import source_hashes

    with engine_of(database) as engine, engine.connect() as connection:
        stored = source_hashes(connection)
    own = [hashlib.sha256(path.read_bytes()).hexdigest()]
    names = (f"demo-{number}".removesuffix("-1") for number in count(1))
    name = next(name for name in names if stored.get(name, own) == own)
    if name not in stored:
        ingest(path, log=name, database=database)
    return name
