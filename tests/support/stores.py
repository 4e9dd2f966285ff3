"""A log of a test's own, in a database that the tests of one file share."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any
from uuid import uuid4

import poconf_db
from poconf_db.store.tables import LOG_TABLES
from tests.support.servers import rows


@dataclass
class Store:
    database: poconf_db.Database
    name: str
    folder: Path

    def ingest(self, source: Any = None, **options: Any) -> poconf_db.IngestResult:
        """Text or bytes are the content of a file."""
        if isinstance(source, str | bytes):
            content, source = source, self.folder / uuid4().hex
            source.write_bytes(content.encode() if isinstance(content, str) else content)
        return poconf_db.ingest(source, **{"log": self.name} | options, database=self.database)

    def profile(self, **options: Any) -> poconf_db.Profile:
        return poconf_db.profile(self.name, **options, database=self.database)

    def events(self) -> list[tuple]:
        """Case, activity, time in UTC and attributes, in the order of the files."""
        query = """
            SELECT case_id, activity, (occurred_at AT TIME ZONE 'UTC')::text, attributes
            FROM poconf.events WHERE log_name = %s ORDER BY position
        """
        return rows(self.database.url, query, self.name)

    def cases(self) -> dict[str, Any]:
        query = "SELECT case_id, attributes FROM poconf.cases WHERE log_name = %s"
        return dict(rows(self.database.url, query, self.name))

    def row_counts(self) -> tuple[int, ...]:
        """Of all logs, in every table that ingest writes."""
        counts = ", ".join(f"(SELECT count(*) FROM {table.fullname})" for table in LOG_TABLES)
        return rows(self.database.url, f"SELECT {counts}")[0]
