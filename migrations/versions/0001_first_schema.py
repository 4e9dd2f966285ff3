"""The internal tables, the public relations and the job queue."""

from pathlib import Path

from alembic import op

revision = "0001"
down_revision = None


def upgrade() -> None:
    _run("0001_tables.sql")
    _run("0001_relations.sql")
    op.execute("CREATE SCHEMA poconf_queue")
    # procrastinate's SQL names no schema.
    op.execute("SET LOCAL search_path = poconf_queue")
    _run("0001_queue.sql")
    op.execute("SET LOCAL search_path TO DEFAULT")


def _run(name: str) -> None:
    script = Path(__file__).with_name(name).read_text(encoding="utf-8")
    op.get_bind().exec_driver_sql(script, execution_options={"no_parameters": True})
