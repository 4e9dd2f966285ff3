"""`poconf-db sql`."""

import csv
import json
import math
import sys
from collections.abc import Iterable, Sequence
from datetime import date, time
from typing import Annotated, Any

import typer

from poconf_db.api.query import streamed_query
from poconf_db.cli.flags import DatabaseOption, JsonOption
from poconf_db.cli.output import plain, print_json, print_table, say
from poconf_db.errors import InputError
from poconf_db.spreadsheet import safe_cell

app = typer.Typer()


# A query may open with a comment, which looks like an option.
@app.command(context_settings={"ignore_unknown_options": True})
def sql(
    query: Annotated[
        str, typer.Argument(metavar="QUERY", help="One SELECT, or - to read it from a pipe.")
    ],
    as_csv: Annotated[bool, typer.Option("--csv", help="Print CSV with a header.")] = False,
    database: DatabaseOption = None,
    as_json: JsonOption = False,
) -> None:
    """Run a read-only query. Relations in schema poconf need no prefix.

    Example: poconf-db sql "SELECT case_id, expected_fitness FROM case_results ORDER BY 2 LIMIT 5"
    """
    if as_csv and as_json:
        raise InputError("Pass either --csv or --json, not both.")
    text = sys.stdin.read() if query == "-" else query
    with streamed_query(text, database=database) as (columns, rows):
        if as_csv:
            _print_csv(columns, rows)
        elif as_json:
            print_json([dict(zip(columns, map(_for_json, row), strict=True)) for row in rows])
        else:
            table = [list(map(_for_cell, row)) for row in rows]
            print_table(columns, table, widest=math.inf)
            say(f"{len(table):,} row{'s' * (len(table) != 1)}. Add --csv or --json for all digits.")


def _print_csv(columns: Sequence[str], rows: Iterable[Sequence[Any]]) -> None:
    is_terminal = sys.stdout.isatty()

    def guarded(value: Any) -> Any:
        if not isinstance(value, str):
            return value
        return safe_cell(plain(value) if is_terminal else value)

    writer = csv.writer(_Lines())
    writer.writerow(map(guarded, columns))
    writer.writerows([guarded(_for_cell(value)) for value in row] for row in rows)


class _Lines:
    """Ends rows as psql does. The writer itself must use CRLF, or it leaves a lone CR unquoted."""

    def write(self, row: str) -> None:
        print(row.removesuffix("\r\n"))


def _for_json(value: Any) -> Any:
    """The value in JSON's own types, which have no NaN or infinity."""
    match value:
        case float() if not math.isfinite(value):
            return None
        case None | str() | int() | float() | dict():
            return value
        case list() | tuple():
            return list(map(_for_json, value))
        case date() | time():
            return value.isoformat()
        case bytes():
            return f"\\x{value.hex()}"
    return str(value)


def _for_cell(value: Any) -> Any:
    if isinstance(value, float):
        return value
    value = _for_json(value)
    return json.dumps(value, ensure_ascii=False) if isinstance(value, bool | list | dict) else value
