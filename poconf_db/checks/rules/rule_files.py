"""Reads rules from a table or a Declare file."""

import os
from contextlib import suppress
from pathlib import Path
from typing import Any

from poconf_db.checks.rules.declare import CONSTRAINT, declare_rows
from poconf_db.checks.rules.table import table_rows
from poconf_db.errors import InputError
from poconf_db.readers.encodings import first_text, table_encoding, text_blocks
from poconf_db.readers.files import open_log_file
from poconf_db.readers.reading import Reading, ReadOptions
from poconf_db.readers.small_tables import errors_of
from poconf_db.rules import Rule, build_rules

_MOST_BYTES = 10_000_000
_TABLE = "Give a table in UTF-8 CSV, xlsx or Parquet, or a Declare file."


def read_rules(source: Any) -> list[Rule]:
    """From a path or a DataFrame."""
    with errors_of("--rules", _TABLE):
        if isinstance(source, str | os.PathLike):
            rules = _file_rules(Path(os.path.expanduser(source)))
        elif isinstance(source, tuple) and source and hasattr(source[0], "arcs"):
            raise InputError("this is a Petri net. Pass it as the model.")
        else:
            rules = build_rules(table_rows(source))
        if not rules:
            raise InputError("there is no rule in it. Add one, with an activity and a rule.")
    return rules


def refuse_as_model(source: Any) -> None:
    """For a source that could not be read as a model: says so if it holds rules."""
    rules = []
    with suppress(InputError):  # Then the caller's own error stands.
        rules = read_rules(source)
    if rules:
        name = source if isinstance(source, str | os.PathLike) else "The table"
        raise InputError(f"{name} holds rules, not a model. Pass it with --rules.") from None


def _file_rules(path: Path) -> list[Rule]:
    with open_log_file(path) as file:
        start = first_text(file)
        if start.startswith("<"):
            raise InputError(f"{path} is XML. If it is a model, pass it with --model.")
        if path.suffix.lower() != ".decl" and not _is_declare(start):
            return build_rules(table_rows(file))
        if len(file.head(_MOST_BYTES + 1)) > _MOST_BYTES:
            raise InputError(f"{path} is larger than the limit of 10 MB. Split it.")
        reading = Reading(str(path), ReadOptions())
        text = "".join(text_blocks(file, table_encoding(file, reading), reading))
        return build_rules(declare_rows(str(path), text))


def _is_declare(start: str) -> bool:
    """By the first line that is no comment. A table's header may start with `activity` too."""
    lines = (line.strip() for line in start.splitlines())
    first = next((line for line in lines if line and not line.startswith("#")), "")
    if first.startswith(("activity ", "bind ")):
        return not first.split(" ", 1)[1].lstrip().startswith((",", ";", "|", "\t"))
    return "|" in first and bool(CONSTRAINT.fullmatch(first))
