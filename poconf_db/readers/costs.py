"""Reads the costs of moves from a table with the columns activity, log_move and model_move."""

import os
import re
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any
from unicodedata import normalize

from poconf_db.errors import InputError
from poconf_db.readers.files import open_log_file
from poconf_db.readers.reading import Reading, ReadOptions, listed, name_problem, quoted
from poconf_db.readers.tables.formats import open_table
from poconf_db.readers.tables.headers import plain_name
from poconf_db.readers.tables.table import Table, cell_text

MOST_COST = 100
_COLUMNS = ("activity", "log_move", "model_move")
# The table readers find the header row, the delimiter and the sheet by three names.
_HEADER = ReadOptions(activity="activity", case="log_move", timestamp="model_move")
_WHOLE_NUMBER = re.compile(r"\+?([0-9]{1,9})(?:[.,]0{0,2})?")
# The last sentence of a reader's message, where it speaks of a log or a flag of `ingest`.
_ADVICE_FOR_LOGS = re.compile(r"(?<=\. )(?:(?!\. ).)*(?: --[a-z]|\b[Ll]ogs?\b)(?:(?!\. ).)*$")

# The place of a row, and its three cells.
_Row = tuple[str, Any, Any, Any]


def read_costs(source: Any) -> dict[str, list[int]]:
    """Each activity's log-move and model-move cost, from a path, a DataFrame or a mapping."""
    if isinstance(source, Mapping):
        return _checked(_mapping_rows(source))
    if not isinstance(source, str | os.PathLike):
        return _checked(_frame_rows(source))
    return _checked(_file_rows(Path(os.path.expanduser(source))))


def _file_rows(path: Path) -> Iterator[_Row]:
    reading = Reading(str(path), _HEADER)
    try:
        with open_log_file(path) as file, open_table(file, reading) as table:
            yield from _table_rows(table, reading)
    except InputError as error:
        advice = "Give the path of one table, in UTF-8 CSV, xlsx or Parquet."
        problem = _ADVICE_FOR_LOGS.sub(advice, str(error))
        raise InputError(f"--costs: {problem}") from None


def _frame_rows(frame: Any) -> Iterator[_Row]:
    # pandas is slow to import, and files do without it.
    from pandas import DataFrame

    from poconf_db.readers.tables.frames import open_frame

    if not isinstance(frame, DataFrame):
        raise InputError(
            f"Cannot read costs from a {type(frame).__name__}. Give a path, a pandas DataFrame, "
            "or a mapping such as {'Pay': (5, 1)}."
        )
    reading = Reading("DataFrame", _HEADER)
    return _table_rows(open_frame(frame, reading), reading)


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
                f"--costs: {place} has {quoted(pair)}. Give it two costs: (log_move, model_move)."
            )
        yield place, activity, cells[0], cells[1]


def _table_rows(table: Table, reading: Reading) -> Iterator[_Row]:
    names = list(map(plain_name, table.header))
    for name in _COLUMNS:
        if (count := names.count(plain_name(name))) != 1:
            raise reading.error(
                f"found {count or 'no'} columns named {name} among {listed(table.header)}. "
                "Give it the header activity,log_move,model_move."
            )
    indexes = [names.index(plain_name(name)) for name in _COLUMNS]
    for block in table.blocks():
        for row, number in enumerate(block.numbers):
            place = f"{table.unit} {number}"
            if row in block.problems:
                raise reading.error(f"{block.problems[row]}. Correct it.", place)
            activity, log_move, model_move = (block.columns[index][row] for index in indexes)
            if any(cell_text(cell).strip() for cell in (activity, log_move, model_move)):
                yield f"{reading.source}, {place}", activity, log_move, model_move


def _checked(rows: Iterable[_Row]) -> dict[str, list[int]]:
    costs: dict[str, list[int]] = {}
    for place, cell, log_move, model_move in rows:
        activity = normalize("NFC", cell_text(cell).strip())
        if problem := name_problem("activity", activity):
            raise InputError(f"--costs: {place}: {problem}. Correct it.")
        pair = [_cost(log_move, "log_move", place), _cost(model_move, "model_move", place)]
        if costs.setdefault(activity, pair) != pair:
            raise InputError(
                f"--costs: {place}: {quoted(activity)} is listed twice, with different costs. "
                "Keep one row."
            )
    return costs


def _cost(cell: Any, column: str, place: str) -> int:
    text = cell_text(cell).strip()
    if not text:
        return 1
    if (number := _WHOLE_NUMBER.fullmatch(text)) and int(number[1]) <= MOST_COST:
        return int(number[1])
    raise InputError(
        f"--costs: {place}, column {column!r}: {quoted(text)} is no cost. Write a whole number "
        f"from 0 to {MOST_COST}, or leave it empty for 1."
    )
