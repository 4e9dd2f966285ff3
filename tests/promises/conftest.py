from contextlib import ExitStack
from functools import cache

import pytest

import poconf_db
from poconf_db.api.server import upgrade_database
from tests.promises.released import RELEASES, load_dump, public_columns, public_rows
from tests.support.servers import new_database, rows


@pytest.fixture(params=RELEASES)
def release(request):
    """A test of one release names it with `parametrize`."""
    return request.param


@pytest.fixture(scope="package")
def upgraded(server_url):
    """By release, a database that it filled, now upgraded, and what its views held before that."""

    @cache
    def of(release):
        url = databases.enter_context(new_database(server_url))
        load_dump(release, url)
        columns, held = public_columns(url), public_rows(url)
        # An upgrade must not drop a view, since users' own may stand on it.
        rows(url, ";".join(f"CREATE VIEW public.{x} AS TABLE poconf.{x}" for x in columns))
        with pytest.raises(poconf_db.DatabaseError, match="db upgrade"):
            poconf_db.connect(url)
        assert upgrade_database(database=url)[0] == release
        return url, columns, held

    with ExitStack() as databases:
        yield of


@pytest.fixture
def released_columns(upgraded, release):
    return upgraded(release)[1]


@pytest.fixture
def released_rows(upgraded, release):
    return upgraded(release)[2]


@pytest.fixture
def old_url(server_url, upgraded, release):
    """A copy of the upgraded database."""
    with new_database(server_url, template_url=upgraded(release)[0]) as url:
        yield url
