"""Reads the costs of moves from a table with the columns activity, log_move and model_move."""

import os
import re
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any
from unicodedata import normalize

from poconf_db.errors import InputError
from poconf_db.readers.files import open_log_file
from poconf_db.readers.reading import name_problem, quoted
from poconf_db.readers.small_tables import errors_of, read_rows
from poconf_db.readers.tables.row_blocks import cell_text

MOST_COST = 100
_COLUMNS = ("activity", "log_move", "model_move")
_WHOLE_NUMBER = re.compile(r"\+?([0-9]{1,9})(?:[.,]0{0,2})?")

# The place of a row, and its three cells.
_Row = tuple[str, Any, Any, Any]


def read_costs(source: Any) -> dict[str, list[int]]:
    """Each activity's log-move and model-move cost, from a path, a DataFrame or a mapping."""
    with errors_of("--costs", "Give the path of one table, in UTF-8 CSV, xlsx or Parquet."):
        if isinstance(source, Mapping):
            return _checked(_mapping_rows(source))
        if not isinstance(source, str | os.PathLike):
            return _checked(_table_rows(source))
        with open_log_file(Path(os.path.expanduser(source))) as file:
            return _checked(_table_rows(file))


def _table_rows(source: Any) -> Iterator[_Row]:
    for place, cells in read_rows(source, _COLUMNS, required=_COLUMNS):
        yield place, cells["activity"], cells["log_move"], cells["model_move"]


def _mapping_rows(costs: Mapping[Any, Any]) -> Iterator[_Row]:
    for activity, pair in costs.items():
        place = f"activity {quoted(activity)}"
        if isinstance(pair, Mapping):
            is_known = set(pair) <= set(_COLUMNS[1:])
            cells = [pair.get(name) for name in _COLUMNS[1:]] if is_known else []
        else:
            is_pair = isinstance(pair, Iterable) and not isinstance(pair, str | bytes | set)
            cells = list(pair) if is_pair else []
        if len(cells) != 2:
            raise InputError(
                f"{place} has {quoted(pair)}. Give it two costs: (log_move, model_move)."
            )
        yield place, activity, cells[0], cells[1]


def _checked(rows: Iterable[_Row]) -> dict[str, list[int]]:
    costs: dict[str, list[int]] = {}
    for place, cell, log_move, model_move in rows:
        activity = normalize("NFC", cell_text(cell).strip())
        if problem := name_problem("activity", activity):
            raise InputError(f"{place}: {problem}. Correct it.")
        pair = [_cost(log_move, "log_move", place), _cost(model_move, "model_move", place)]
        if costs.setdefault(activity, pair) != pair:
            raise InputError(
                f"{place}: {quoted(activity)} is listed twice, with different costs. Keep one row."
            )
    return costs


def _cost(cell: Any, column: str, place: str) -> int:
    text = cell_text(cell).strip()
    if not text:
        return 1
    if (number := _WHOLE_NUMBER.fullmatch(text)) and int(number[1]) <= MOST_COST:
        return int(number[1])
    raise InputError(
        f"{place}, column {column!r}: {quoted(text)} is no cost. Write a whole number "
        f"from 0 to {MOST_COST}, or leave it empty for 1."
    )
