import numpy as np
import pytest
import sqlalchemy as sa

from poconf_db.store.database.wire import copy_columns, unpack_integers

COLUMNS = {
    "whole": (sa.Integer, [-(2**31), 0, 7]),
    "big": (sa.BigInteger, [2**40, None, 0]),
    "number": (sa.Double, [None, -0.5, float("inf")]),
    "flag": (sa.Boolean, [True, None, False]),
    "words": (sa.Text, ["é\t\\N", "", None]),
    "blob": (sa.LargeBinary, [b"\0\xff\0", None, b""]),
    "codes": (sa.ARRAY(sa.Integer), [[1, -2], [], [3]]),
    "shares": (sa.ARRAY(sa.Double), [[], [0.25], [1e300, 2.0]]),
}


@pytest.fixture
def connection(engine):
    with engine.connect() as connection:
        yield connection


def table_of(connection, *names):
    table = sa.Table("copied", sa.MetaData(), *(sa.Column(n, COLUMNS[n][0]) for n in names))
    table.create(connection)
    return table


@pytest.mark.parametrize("names", [list(COLUMNS), ["whole"]], ids=len)
def test_columns_arrive_as_they_were(connection, names):
    table = table_of(connection, *names)
    columns = {name: COLUMNS[name][1] for name in names}
    arrays = {n: list(map(np.array, columns[n])) for n in {"codes", "shares"} & set(names)}
    copy_columns(connection, table, columns | arrays)
    assert connection.execute(sa.select(table)).all() == list(zip(*columns.values(), strict=True))


def test_what_does_not_fit_is_not_cut(connection):
    table = table_of(connection, "whole", "words")
    with pytest.raises(OverflowError):
        copy_columns(connection, table, {"whole": np.array([2**31]), "words": ["a"]})
    with pytest.raises(ValueError, match="differ in length"):
        copy_columns(connection, table, {"whole": [1, 2], "words": ["a"]})


def test_arrays_are_unpacked_end_to_end(connection):
    sent = "SELECT array_send(a) FROM (VALUES ('{1,-2}'::int[]), ('{}'), ('{3}')) v (a)"
    values, starts = unpack_integers(connection.scalars(sa.text(sent)).all())
    assert (values.tolist(), starts.tolist()) == ([1, -2, 3], [0, 2, 2, 3])
