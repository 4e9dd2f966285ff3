"""What the database counted in a log. Activities are codes, and counts are numbers of cases."""

from typing import NamedTuple

from poconf_db.engine.arrays import Ints

START = -1

SequenceCounts = dict[tuple[int, ...], int]


class PairCounts(NamedTuple):
    """One entry for each ordered pair of distinct activities that some case has both of."""

    earlier: Ints
    later: Ints
    ordered: Ints
    both: Ints
