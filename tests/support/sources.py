"""One table of text as each kind of source that `ingest` takes."""

from pathlib import Path
from typing import Any
from uuid import uuid4

import pandas as pd

from tests.support.ingesting import write_workbook

SOURCES = ("csv", "xlsx", "parquet", "frame", "query")


def source_of(kind: str, header: list[str], rows: list[list[str]], folder: Path) -> dict[str, Any]:
    """The arguments for `Store.ingest`."""
    if kind == "query":
        values = ", ".join("('" + "', '".join(row) + "')" for row in rows)
        names = ", ".join(f'"{name}"' for name in header)
        return {"query": f"SELECT * FROM (VALUES {values}) v ({names})"}
    frame, path = pd.DataFrame(rows, columns=header), folder / f"{uuid4().hex}.{kind}"
    if kind == "csv":
        frame.to_csv(path, index=False)
    elif kind == "parquet":
        frame.to_parquet(path)
    elif kind == "xlsx":
        write_workbook(path, events=[header, *rows])
    return {"source": frame if kind == "frame" else path}
