import re
import shutil
from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

import psycopg
import pytest
from alembic.script import ScriptDirectory
from procrastinate.schema import SchemaManager

from poconf_db.resources import resource_folder
from poconf_db.store import tables
from poconf_db.store.database import schema
from poconf_db.store.database.connection import new_engine, open_engine
from poconf_db.store.database.queries import query
from tests.support.processes import await_blocked, ending, running
from tests.support.servers import new_database, rows

VERSION = "SELECT version_num FROM poconf_store.alembic_version"

# What the server makes of a schema's definitions, but for our views and functions, and alembic's.
DEFINITIONS = """
    WITH own AS (
        SELECT oid, relname, relkind FROM pg_class
        WHERE relnamespace = %(schema)s::regnamespace AND relname !~ '^alembic' AND relkind <> 'v'
    )
    SELECT concat_ws(
        ' ', relname, attnum, attname, format_type(atttypid, atttypmod), attnotnull, attidentity,
        attcollation::regcollation, pg_get_expr(adbin, adrelid)
    )
    FROM own
    JOIN pg_attribute ON attrelid = own.oid AND attnum > 0
    LEFT JOIN pg_attrdef ON adrelid = own.oid AND adnum = attnum
    UNION ALL SELECT pg_get_indexdef(oid) FROM own WHERE relkind = 'i'
    UNION ALL SELECT relname || pg_get_constraintdef(c.oid)
        FROM own JOIN pg_constraint c ON conrelid = own.oid
    UNION ALL SELECT pg_get_triggerdef(t.oid)
        FROM own JOIN pg_trigger t ON tgrelid = own.oid AND NOT tgisinternal
    UNION ALL SELECT pg_get_functiondef(oid) FROM pg_proc
        WHERE pronamespace = %(schema)s::regnamespace AND proname ~ '^procrastinate'
    UNION ALL SELECT typname || ' ' || enumlabel FROM pg_type t JOIN pg_enum ON enumtypid = t.oid
        WHERE typnamespace = %(schema)s::regnamespace
"""


def definitions(connection, name):
    connection.exec_driver_sql(f"SET LOCAL search_path = {name}")
    found = connection.exec_driver_sql(DEFINITIONS, {"schema": name}).scalars()
    return sorted(" ".join(re.sub("--.*", "", text).split()) for text in found)


def create_queue(connection):
    connection.exec_driver_sql("SET LOCAL search_path = poconf_queue")
    script = SchemaManager.get_schema()
    connection.exec_driver_sql(script, execution_options={"no_parameters": True})


@pytest.mark.parametrize(
    ("name", "declare"),
    [("poconf_store", tables.metadata.create_all), ("poconf_queue", create_queue)],
)
def test_the_migrations_equal_the_declared_schema(engine, empty_database_url, name, declare):
    other = new_engine(empty_database_url)
    with engine.begin() as migrated, other.begin() as declared:
        declared.exec_driver_sql(f"CREATE SCHEMA {name}")
        declare(declared)
        expected = definitions(declared, name)
        assert len(expected) > 50
        assert definitions(migrated, name) == expected
    other.dispose()


def test_the_programs_revision_is_the_newest_migration():
    scripts = ScriptDirectory(str(resource_folder("migrations")))
    assert scripts.get_heads() == [schema.REVISION]


def test_public_relations_have_comments_and_types_that_bi_tools_read(database_url):
    columns = rows(
        database_url,
        """
        SELECT relname || '.' || attname, format_type(atttypid, NULL),
            obj_description(c.oid, 'pg_class'), col_description(c.oid, attnum)
        FROM pg_class c JOIN pg_attribute ON attrelid = c.oid AND attnum > 0
        WHERE relnamespace = 'poconf'::regnamespace
        """,
    )
    assert [name for name, _, *comments in columns if not all(comments)] == []
    assert {kind for _, kind, *_ in columns} == {
        *("integer", "bigint", "double precision", "boolean", "date"),
        *("text", "text[]", "jsonb", "timestamp with time zone", "timestamp without time zone"),
    }
    is_measure = re.compile(r"fitness$|probability$|\.expected_|\.ci_").search
    assert {kind for name, kind, *_ in columns if is_measure(name)} == {"double precision"}


def test_the_schema_needs_no_extension_and_keeps_to_its_own_names(database_url):
    assert rows(database_url, "SELECT extname FROM pg_extension") == [("plpgsql",)]
    stray = """
        SELECT relname FROM pg_class WHERE relnamespace = 'public'::regnamespace
        UNION SELECT proname FROM pg_proc WHERE pronamespace = 'public'::regnamespace
    """
    assert rows(database_url, stray) == []


def test_first_uses_of_several_databases_at_once_are_safe(empty_database_url, server_url):
    with new_database(server_url) as second:
        urls = [empty_database_url, second] * 2
        together = Barrier(len(urls))

        def use(url):
            together.wait()
            open_engine(url).dispose()

        with ThreadPoolExecutor(len(urls)) as threads:
            list(threads.map(use, urls))
        assert [rows(url, VERSION) for url in urls] == [[(schema.REVISION,)]] * 4


def test_first_uses_by_two_processes_at_once_are_safe(empty_database_url):
    with (
        psycopg.connect(empty_database_url) as holder,
        holder.execute(query("schema/lock").text),
        running(empty_database_url, "list") as first,
        running(empty_database_url, "list") as second,
    ):
        # Both have seen an empty database before either may go on.
        await_blocked(empty_database_url, 2)
        holder.commit()
        assert (ending(first)[0], ending(second)[0]) == (0, 0)
    assert rows(empty_database_url, VERSION) == [(schema.REVISION,)]


@pytest.mark.parametrize("command", ["list", "db upgrade", "worker --until-idle", "sql SELECT"])
def test_a_newer_database_is_refused_untouched(cli, database_url, command):
    rows(database_url, "UPDATE poconf_store.alembic_version SET version_num = '9999'")
    outcome = cli(*command.split())
    assert outcome.status == 1
    assert "9999, which is newer" in outcome.stderr and "Upgrade poconf-db" in outcome.stderr
    assert rows(database_url, VERSION) == [("9999",)]
    assert "install a newer poconf-db" in cli("db", "status").stdout
    assert cli("db", "url").stdout == f"{database_url}\n"


@pytest.fixture
def next_release(tmp_path, monkeypatch):
    """Call it to make this a later program, whose last migration runs the statements given."""

    def install(*statements):
        folder = shutil.copytree(resource_folder("migrations"), tmp_path / "100% migrations")
        (folder / "versions" / "9000_later.py").write_text(
            f"from alembic import op\nrevision, down_revision = '9000', {schema.REVISION!r}\n"
            f"def upgrade():\n    for statement in {statements!r}: op.execute(statement)\n"
        )
        monkeypatch.setattr(schema, "resource_folder", lambda _name: folder)
        monkeypatch.setattr(schema, "REVISION", "9000")

    return install


def test_an_older_database_on_another_server_asks_for_an_upgrade(cli, database_url, next_release):
    before = schema.REVISION
    next_release("CREATE VIEW poconf.later AS SELECT 7 AS n")
    refusal = cli("list")
    assert refusal.status == 1 and "run: poconf-db db upgrade" in refusal.stderr
    assert rows(database_url, VERSION) == [(before,)]
    upgraded = cli("db", "upgrade", "--json").json
    assert upgraded == {"previous_schema_version": before, "schema_version": "9000"}
    assert cli("sql", "SELECT n FROM later", "--json").json == [{"n": 7}]
    assert "up to date" in cli("db", "upgrade").stdout


def test_an_upgrade_that_fails_changes_nothing(cli, database_url, next_release):
    before = schema.REVISION
    next_release("DROP VIEW poconf.cases", "SELECT 1 / 0")
    outcome = cli("db", "upgrade")
    assert outcome.status == 1 and "division by zero" in outcome.stderr
    assert rows(database_url, VERSION) == [(before,)]
    assert rows(database_url, "SELECT count(*) FROM poconf.cases") == [(0,)]


def test_the_embedded_database_upgrades_itself_and_readers_see_new_views(
    bare_cli, own_server, next_release
):
    reader = bare_cli("db", "reader", "dashboard", "--json").json
    next_release("CREATE VIEW poconf.later AS SELECT 7 AS n")
    assert bare_cli("list").status == 0
    assert rows(reader["url"], "SELECT n FROM later") == [(7,)]
