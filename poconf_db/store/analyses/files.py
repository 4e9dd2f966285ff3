"""The files that an analysis names when it offers its command again."""

from sqlalchemy import Connection, update

from poconf_db.store.tables import analysis


def set_model_file(connection: Connection, analysis_id: int, path: str) -> None:
    row = update(analysis).filter_by(analysis_id=analysis_id)
    connection.execute(row.values(files=analysis.c.files.concat({"model": path})))
