import numpy as np

from poconf_db.checks.model.tie_tallies import ROW, pack, tally

# Two orders of one tie, then no ties, then one of those orders and a tie of forty.
ROWS = np.array([(2, 1, 0.75, 0.5), (2, 0, 0.25, 0), (2, 1, 1, 0.25), (40, 1, 1, 0)], ROW)
BLOBS = pack(ROWS, np.array([0, 1, 1, 0, 1, 0, *range(40)], np.int32), [2, 0, 2])


def rows_of(columns):
    arrays = [[tuple(codes) for codes in columns.pop(name)] for name in ("ordering", "codes")]
    return sorted(zip(*arrays, *columns.values(), strict=True))


def test_the_orders_of_ties_add_up_over_the_cases():
    forty = tuple(range(40))
    assert BLOBS[1] == b""
    assert rows_of(tally(BLOBS, [4, 9, 2])) == [
        ((0, 1), (0, 1), 4, 3.0, 2.0),
        (forty, forty, 2, 2.0, 0.0),
        ((1, 0), (0, 1), 2, 3.0, 0.5),
    ]


def test_cases_without_ties_add_nothing():
    assert rows_of(tally([b""], [3])) == rows_of(tally([], [])) == []
