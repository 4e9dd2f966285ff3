"""A small analysis of many batches, for tests of the queue, and a way to compare its results."""

import json
import random
from pathlib import Path
from unittest.mock import patch

import psycopg

from poconf_db.api.analyze import analyze
from poconf_db.api.ingest import ingest
from tests.support.nets import net_of, write_pnml
from tests.support.servers import rows

CASES = 120

_RELATIONS = """
    SELECT table_name FROM information_schema.columns
    WHERE table_schema = 'poconf' AND column_name = 'analysis_id' AND table_name !~ '^latest_'
"""


def write_log(folder: Path, cases: int = CASES) -> Path:
    rng = random.Random(1)
    lines = ["case_id,activity,timestamp"]
    for case in range(cases):
        minute = 0
        for activity in ["a", *rng.choices("bcd", k=rng.randint(1, 7)), "e"]:
            minute += rng.random() < 0.6
            lines.append(f"c{case},{activity},2024-01-01T10:{minute:02}:00")
    path = folder / "orders.csv"
    path.write_text("\n".join(lines) + "\n")
    return path


def write_model(folder: Path) -> Path:
    steps = [("a", [0], [2]), ("b", [2], [3]), ("c", [3], [4]), ("d", [4], [2]), ("e", [4], [1])]
    return write_pnml(net_of(steps), folder / "model.pnml")


def queue_analysis(url: str, folder: Path, *, batches: int = 8, **options) -> int:
    """Queues an analysis of the log 'orders', which is stored first if need be."""
    if not rows(url, "SELECT FROM poconf.logs WHERE log_name = 'orders'"):
        ingest(write_log(folder), database=url)
    with patch.multiple(
        "poconf_db.checks.model.workload", _SHORTEST_BATCH=1, _BATCHES_WANTED=batches
    ):
        options = {"model": write_model(folder), "estimator": "2gram"} | options
        return analyze("orders", **options, detach=True, database=url).analysis_id


def results(url: str, analysis_id: int) -> dict[str, list[str]]:
    """Every row of the analysis's relations to nine decimals, less what depends on when it ran."""
    own = "analysis_id,created_at,finished_at,is_new,new_exception_count,resolved_exception_count"
    row = f"(to_jsonb(r) - '{{{own}}}'::text[])::text"
    found = {}
    with psycopg.connect(url, options="-c jit=off") as connection:
        for (name,) in connection.execute(_RELATIONS).fetchall():
            texts = connection.execute(
                f"SELECT {row} FROM poconf.{name} r WHERE analysis_id = %s", [analysis_id]
            )
            found[name] = sorted(
                repr(json.loads(text, parse_float=_rounded, parse_int=_rounded))
                for (text,) in texts
            )
    return found


def _rounded(number: str) -> float:
    return round(float(number), 9)


def status_of(url: str, analysis_id: int) -> str:
    return rows(url, "SELECT status FROM poconf.analyses WHERE analysis_id = %s", analysis_id)[0][0]


def attempts(url: str) -> int:
    return rows(url, "SELECT sum(attempts) FROM poconf_store.batch")[0][0]


def job_count(url: str) -> int:
    return rows(url, "SELECT count(*) FROM poconf_queue.procrastinate_jobs")[0][0]


def on_write(
    url: str, table: str, statement: str, *, when: str = "true", event: str = "BEFORE INSERT"
) -> None:
    """Makes the server run a PL/pgSQL statement whenever a row of an internal table is written."""
    rows(
        url,
        f"""
        CREATE FUNCTION poconf_store.hook() RETURNS trigger LANGUAGE plpgsql
            AS $$ BEGIN {statement}; RETURN NEW; END $$;
        CREATE TRIGGER hook {event} ON poconf_store.{table}
            FOR EACH ROW WHEN ({when}) EXECUTE FUNCTION poconf_store.hook()
        """,
    )
