"""Lists the exceptions of an analysis, and stores their reviews."""

from __future__ import annotations

import getpass
import os
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from poconf_db.api.database import Database, engine_of
from poconf_db.api.results import Analysis, finished, reading
from poconf_db.errors import InputError

if TYPE_CHECKING:
    from pandas import DataFrame


class Worklist(NamedTuple):
    totals: Sequence[Any]  # One row for each check.
    columns: list[str]
    rows: list[tuple[Any, ...]]


def exceptions(
    analysis: Analysis | int | str,
    *,
    new: bool = False,
    all: bool = False,
    check: str | None = None,
    database: Database | str | None = None,
) -> DataFrame:
    """The open rows of `poconf.exceptions`, surest first. `all` adds those that are reviewed."""
    from pandas import DataFrame

    found = read_worklist(finished(analysis, database), new=new, all=all, check=check)
    return DataFrame(found.rows, columns=found.columns)


def read_worklist(
    analysis: Analysis,
    *,
    new: bool = False,
    all: bool = False,
    check: str | None = None,
    limit: int | None = None,
) -> Worklist:
    from poconf_db.readers.reading import listed
    from poconf_db.store.results.exceptions import read_exceptions, read_totals

    with reading(analysis) as connection:
        totals = read_totals(connection, analysis.analysis_id)
        if check is not None and check not in (names := [row.check_name for row in totals]):
            raise InputError(
                f"Analysis {analysis.analysis_id} has no check {check!r}. "
                f"Give --check one of {listed(names)}."
            )
        totals = [row for row in totals if check in (None, row.check_name)]
        found = read_exceptions(
            connection,
            analysis.analysis_id,
            only_new=new,
            only_open=not all,
            check=check,
            limit=limit,
        )
        return Worklist(totals, list(found.keys()), list(map(tuple, found)))


def count_failing(analysis: Analysis, *, only_new: bool) -> int:
    """The exceptions that are violated and not accepted."""
    totals = read_worklist(analysis, limit=0).totals
    return sum(check.newly_failing if only_new else check.failing for check in totals)


def review(
    log: str,
    case: str | None = None,
    *,
    check: str | None = None,
    as_: str | None = None,
    note: str | None = None,
    by: str | None = None,
    from_: str | os.PathLike[str] | None = None,
    database: Database | str | None = None,
) -> int:
    """Marks an exception `as_` accepted, confirmed or open, or reads a workpaper `from_` a file.

    `by` defaults to the user's login name. Returns the number of reviews added.
    """
    from poconf_db.store.results.reviews import Subject
    from poconf_db.worklist import reviewing
    from poconf_db.worklist.reviewing import checked_review, checked_text

    log, by = checked_text(log, "LOG"), checked_text(by or _login_name(), "--by")
    if from_ is not None and (case, check, as_, note) == (None,) * 4:
        edits = reviewing.read_edits(Path(os.path.expanduser(from_)), log)
        with engine_of(database) as engine, engine.begin() as connection:
            return reviewing.store_edits(connection, log, edits, by)
    if from_ is not None or case is None or check is None or as_ is None:
        raise InputError(
            "Give either CASE --check NAME --as accepted|confirmed|open, or --from FILE alone."
        )
    subject = Subject(checked_text(str(case), "CASE"), checked_text(check, "--check"))
    word, note = checked_review(as_, "--as"), checked_text(note or "", "--note").strip()
    with engine_of(database) as engine, engine.begin() as connection:
        reviewing.store_review(connection, log, subject, word, note, by)
    return 1


def _login_name() -> str:
    try:
        return getpass.getuser()
    except (KeyError, OSError):
        raise InputError("This user has no login name. Say who reviews, with --by NAME.") from None
