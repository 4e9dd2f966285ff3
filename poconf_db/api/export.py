"""Writes an analysis's results, or its log in the likeliest order, to a file."""

import logging
import os
from dataclasses import dataclass
from pathlib import Path

from poconf_db.api.database import Database
from poconf_db.api.results import Analysis, finished, reading
from poconf_db.atomic import output_path, replacing
from poconf_db.errors import InputError
from poconf_db.report.wording import counted

_RELATIONS = {
    "findings": "case_findings",
    "cases": "case_results",
    "deviations": "case_deviations",
    "resolutions": "case_resolutions",
    "rules": "case_rule_results",
    "exceptions": "exceptions",
}
_TABLE_ENDINGS = (".csv", ".xlsx", ".parquet", ".jsonl")
_XES_ENDINGS = (".xes", ".xes.gz")

logger = logging.getLogger("poconf_db")


@dataclass(frozen=True, kw_only=True)
class ExportResult:
    """What was written. The rows of a log are its events."""

    analysis_id: int
    what: str
    path: Path
    row_count: int


def export(
    analysis: Analysis | int | str,
    output: str | os.PathLike[str],
    *,
    what: str | None = None,
    database: Database | str | None = None,
) -> ExportResult:
    """Writes `cases`, `findings`, `deviations`, `resolutions`, `rules` or `exceptions` as .csv,
    .xlsx, .parquet or .jsonl, or the `log` as .xes, .xes.gz or .csv.

    `what` defaults to `log` for XES, and else to `cases`. Exceptions in .xlsx or .csv are a
    workpaper, which `review` reads back.
    """
    from poconf_db.report.exports import export_log, export_relation
    from poconf_db.worklist.workpaper import write_workpaper

    if what is None:
        _, ending = output_path(output, *_TABLE_ENDINGS, *_XES_ENDINGS)
        what = "log" if ending in _XES_ENDINGS else "cases"
    if what not in (*_RELATIONS, "log"):
        raise InputError(f"--what is {what!r}. Use one of: {', '.join(_RELATIONS)}, log.")
    path, ending = output_path(
        output, *((*_XES_ENDINGS, ".csv") if what == "log" else _TABLE_ENDINGS)
    )
    found = finished(analysis, database)
    with replacing(path) as file, reading(found) as connection:
        if what == "log":
            count = export_log(connection, found.analysis_id, file, ending)
        elif what == "exceptions" and ending in (".xlsx", ".csv"):
            count = write_workpaper(connection, found.to_dict(), file, ending)
        else:
            count = export_relation(connection, found.analysis_id, _RELATIONS[what], file, ending)
    if what in ("findings", "deviations", "resolutions") and not found.has_model:
        logger.warning(f"Only a model gives {what}. For the rules' verdicts, use --what rules.")
    elif what == "resolutions" and not found.settings["keep_resolutions"]:
        logger.warning("The analysis kept no resolutions. Run it with --keep-resolutions 3.")
    elif what == "rules" and not found.settings.get("rules"):
        logger.warning("The analysis checked no rules. Run it with --rules FILE.")
    elif what in ("findings", "deviations", "resolutions") and found.failed_case_count:
        logger.warning(
            f"The file lacks the {counted(found.failed_case_count, 'case')} that failed."
        )
    return ExportResult(analysis_id=found.analysis_id, what=what, path=path, row_count=count)
