"""Runs a window query in slices, which the server can give to several of its processes.

Its own parallel plans leave window queries to one process. On two cores, slices save about a fifth
of the time that finding the ties of Road Traffic Fines takes, which is most of a large log's work.
On BPI Challenge 2014 they nearly halve the counting of pairs, which training waits for.
"""

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from itertools import pairwise
from typing import Any

from psycopg.sql import Literal
from sqlalchemy import Connection, text

from poconf_db.store.database.connection import driver_of
from poconf_db.store.database.queries import query

_MOST_SLICES = 16


@contextmanager
def in_slices(
    connection: Connection,
    statement: str,
    parameters: Mapping[str, Any],
    *,
    columns: str,
    keys: range,
    count: int,
) -> Iterator[str]:
    """Yields a query for the rows of all slices. Only CREATE TABLE AS runs it in parallel.

    The statement returns `columns`, for the keys from $1 up to but not including $2. It may read
    no temporary table, and no parameter may be users' text.
    """
    driver, count = driver_of(connection), min(count, _MOST_SLICES)
    body = re.sub(
        r"(?<!:):(\w+)", lambda name: Literal(parameters[name[1]]).as_string(driver), statement
    )
    function = query("plan/slice").text.replace(":columns", columns).replace(":query", body)
    connection.exec_driver_sql(function, execution_options={"no_parameters": True})
    connection.execute(text("SET LOCAL parallel_tuple_cost = 0"))
    # While the leader ran a slice, the workers would wait for it to take their rows.
    connection.execute(text("SET LOCAL parallel_leader_participation = off"))
    cuts = pairwise(keys.start + len(keys) * i // count for i in range(count + 1))
    yield " UNION ALL ".join(f"SELECT * FROM pg_temp.slice{cut}" for cut in cuts)
    connection.execute(text("SET LOCAL parallel_leader_participation TO DEFAULT"))
    connection.execute(text("DROP FUNCTION pg_temp.slice"))
