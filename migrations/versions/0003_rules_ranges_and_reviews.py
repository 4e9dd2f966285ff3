"""Rules, ranges for shares, exceptions and their reviews, and corrected cases."""

from pathlib import Path

from alembic import op

revision = "0003"
down_revision = "0002"


def upgrade() -> None:
    # 0001 ends on the role's default, in which a user's function may hide a built-in one.
    op.execute("SET LOCAL search_path = pg_catalog")
    # The files run in the order of their numbers.
    for path in sorted(Path(__file__).parent.glob("0003_*.sql")):
        script = path.read_text(encoding="utf-8")
        op.get_bind().exec_driver_sql(script, execution_options={"no_parameters": True})
