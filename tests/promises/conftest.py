import psycopg
import pytest

import poconf_db
from poconf_db.api.server import upgrade_database
from tests.promises.released import RELEASE, public_columns, public_rows
from tests.support.servers import new_database


@pytest.fixture(scope="package")
def upgraded(server_url):
    """A database that the release filled, now upgraded, and what its views held before that."""
    with new_database(server_url) as url:
        with psycopg.connect(url) as connection:
            connection.execute((RELEASE / "dump.sql").read_text(encoding="utf-8"))
        columns, rows = public_columns(url), public_rows(url)
        with pytest.raises(poconf_db.DatabaseError, match="db upgrade"):
            poconf_db.connect(url)
        assert upgrade_database(database=url)[0] == "0001"
        yield url, columns, rows


@pytest.fixture
def released_columns(upgraded):
    return upgraded[1]


@pytest.fixture
def released_rows(upgraded):
    return upgraded[2]


@pytest.fixture
def old_url(server_url, upgraded):
    """A copy of the upgraded database."""
    with new_database(server_url, template_url=upgraded[0]) as url:
        yield url
