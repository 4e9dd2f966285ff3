import socket

import pytest

from poconf_db import connect
from poconf_db.errors import InputError
from poconf_db.store.database.urls import chosen_url, parameters_of, url_from
from tests.support.servers import rows, with_parameters

SECRET = "s3cret"


@pytest.fixture
def closed_port():
    """A port that is ours, and on which nothing listens."""
    with socket.socket() as holder:
        holder.bind(("127.0.0.1", 0))
        yield holder.getsockname()[1]


@pytest.mark.parametrize("command", ["list", "worker", "db status", "db url", "db upgrade"])
@pytest.mark.parametrize("form", ["ann:{0}@127.0.0.1:{1}/x", "127.0.0.1:{1}/x?password={0}"])
def test_an_unreachable_database_gets_one_message_without_the_password(
    bare_cli, closed_port, command, form
):
    url = "postgresql://" + form.format(SECRET, closed_port)
    outcome = bare_cli(*command.split(), "--database", url, "--json")
    assert (outcome.status, outcome.stdout) == (1, "")
    [message] = outcome.stderr.splitlines()
    assert f"127.0.0.1:{closed_port}/x" in message and "Check that the server runs" in message
    assert SECRET not in message


def test_a_database_that_does_not_exist_is_named(bare_cli, server_url):
    outcome = bare_cli("list", "--database", with_parameters(server_url, dbname="no such"))
    assert outcome.status == 1 and 'database "no such" does not exist' in outcome.stderr


@pytest.mark.parametrize(
    "url",
    [
        " ",
        f"mysql://ann:{SECRET}@db.invalid/x",
        f"postgresql://ann:a@{SECRET}@db.invalid/x",
        f"postgresql://ann:{SECRET}/a@db.invalid/x",
        f"postgresql://ann:{SECRET}%zz@db.invalid/x",
        f"postgresql://ann:{SECRET}@db.invalid:port/x",
        f"postgresql://ann:{SECRET}@db.invalid/x?colour=red",
    ],
)
def test_a_bad_url_is_refused_without_being_quoted(url):
    with pytest.raises(InputError, match="postgresql://USER:PASSWORD@HOST") as refusal:
        parameters_of(chosen_url(url))
    assert SECRET not in str(refusal.value)


@pytest.mark.parametrize("scheme", ["postgres", "postgresql+psycopg", "postgresql+psycopg2"])
def test_every_spelling_of_the_scheme_connects(database_url, scheme):
    with connect(database_url.replace("postgresql", scheme, 1)) as database:
        assert database.url == database_url


@pytest.mark.parametrize("host", ["db.invalid", "::1", "/a folder/ü", "a.invalid,b.invalid"])
def test_parameters_survive_a_url(host):
    parameters = {"user": "a@b", "password": "p/@:%? ü", "host": host, "dbname": "x/y"}
    assert parameters_of(url_from(parameters)) == parameters


def test_the_servers_defaults_do_not_reach_our_sessions(cli, database_url):
    name = parameters_of(database_url)["dbname"]
    for setting in ("timezone = 'Asia/Tokyo'", "datestyle = 'German'", "extra_float_digits = -9"):
        rows(database_url, f"ALTER DATABASE {name} SET {setting}")
    found = cli("sql", "SELECT to_timestamp(0) AS at, 1 / 3::float8 AS third", "--json").json
    assert found == [{"at": "1970-01-01T00:00:00+00:00", "third": 1 / 3}]
