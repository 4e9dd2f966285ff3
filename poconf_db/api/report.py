"""Writes the report of an analysis."""

import logging
import os
from collections.abc import Callable
from dataclasses import asdict
from pathlib import Path
from typing import Any

from poconf_db.api.causes import causes
from poconf_db.api.database import Database
from poconf_db.api.results import Analysis, finished, reading
from poconf_db.atomic import output_path, replacing
from poconf_db.errors import PoconfError

logger = logging.getLogger("poconf_db")


def write_report(
    analysis: Analysis | int | str,
    output: str | os.PathLike[str],
    *,
    on_progress: Callable[[int, int], None] | None = None,
    database: Database | str | None = None,
) -> Path:
    """Writes one self-contained HTML page about a finished analysis, and returns its path."""
    path, _ = output_path(output, ".html", ".htm")
    found = finished(analysis, database)
    with replacing(path) as file:
        found_causes = _causes_if_possible(found, on_progress)
        with reading(found) as connection:
            from poconf_db.report.page import render_page

            file.write(render_page(connection, found.to_dict(), found_causes).encode())
    return path


def _causes_if_possible(
    analysis: Analysis, on_progress: Callable[[int, int], None] | None
) -> list[dict[str, Any]] | None:
    """The first search stores its result, which a read-only connection cannot."""
    try:
        return [asdict(cause) for cause in causes(analysis, on_progress=on_progress)]
    except PoconfError as error:
        logger.warning(f"The report leaves out what goes with the findings. {error}")
        return None
