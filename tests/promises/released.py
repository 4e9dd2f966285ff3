"""Reads the records of each release, and compares with them in a way that allows additions."""

import json
import math
import re
from pathlib import Path

import psycopg

from tests.support.servers import rows

# A release is known by its schema: the first two both have the version 0.1.0.
RELEASES = sorted(path.name for path in Path(__file__).with_name("release").iterdir())


def record_of(release, name):
    return (Path(__file__).with_name("release") / release / name).read_text(encoding="utf-8")


def recorded(release, name):
    return json.loads(record_of(release, f"{name}.json"))


def unfinished(release):
    """The analyses that were left queued or half done, each with a finished one like it."""
    pairs = re.findall(r"# (\d+), like (\d+)", record_of(release, "history.txt"))
    return {int(own): int(like) for own, like in pairs}


def load_dump(release, url):
    with psycopg.connect(url) as connection:
        connection.execute(record_of(release, "dump.sql"))


def public_columns(url):
    """By relation, the name and type of each column, in order."""
    query = """
        SELECT
            table_name::text,
            json_agg(json_build_array(column_name, udt_name) ORDER BY ordinal_position)
        FROM information_schema.columns WHERE table_schema = 'poconf' GROUP BY 1
    """
    return dict(rows(url, query))


def public_rows(url, relations=None):
    found = {
        name: [row for (row,) in rows(url, f"SELECT to_jsonb(r) FROM poconf.{name} r")]
        for name in relations or public_columns(url)
    }
    # Earlier releases showed 100% before the end.
    for row in found.get("analyses", ()):
        if row["status"] != "done":
            row["progress"] = min(row["progress"], 0.99)
    return found


def cut_to(released, found):
    """`found` without the keys that `released` lacks, at any depth, and without rounding errors."""
    if isinstance(released, dict) and isinstance(found, dict):
        return {key: cut_to(released[key], found[key]) for key in released if key in found}
    if isinstance(released, list) and isinstance(found, list) and len(found) == len(released):
        return list(map(cut_to, released, found))
    are_numbers = {type(released), type(found)} <= {int, float}
    return released if are_numbers and math.isclose(released, found, abs_tol=1e-9) else found


def assert_holds(released, found, what):
    assert cut_to(released, found) == released, what


def assert_same_rows(released, found, what):
    """The same rows on the released columns, in any order."""

    def key(row):
        plain = (row.get(name) for name, value in released[0].items() if name != "settings")
        return [f"{value:.6f}" if isinstance(value, int | float) else str(value) for value in plain]

    assert len(found) == len(released), what
    assert_holds(sorted(released, key=key), sorted(found, key=key), what)
