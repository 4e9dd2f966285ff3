"""Writes the report of an analysis."""

import os
from pathlib import Path

from poconf_db.api.database import Database
from poconf_db.api.results import Analysis, finished
from poconf_db.api.snapshots import reading
from poconf_db.atomic import output_path, replacing


def write_report(
    analysis: Analysis | int | str,
    output: str | os.PathLike[str],
    *,
    database: Database | str | None = None,
) -> Path:
    """Writes one self-contained HTML page about a finished analysis, and returns its path."""
    path, _ = output_path(output, ".html", ".htm")
    found = finished(analysis, database)
    with replacing(path) as file, reading(found) as connection:
        from poconf_db.report.page import render_page

        file.write(render_page(connection, found.to_dict(), None).encode())
    return path
