"""The ties that make an analysis's order evidence thin, and the orders that would settle them."""

from collections.abc import Iterable, Sequence
from graphlib import CycleError, TopologicalSorter
from itertools import pairwise
from typing import NamedTuple

from sqlalchemy import Connection, select

from poconf_db.store import tables
from poconf_db.store.analyses.records import read_analysis, read_codes

Pair = tuple[str, str]


class ThinTie(NamedTuple):
    """`earlier` before `later` is the order that fits the model better."""

    earlier: str
    later: str
    tied_case_count: int
    known_case_count: int
    doubt: float


class ThinTies(NamedTuple):
    ties: list[ThinTie]  # Worst first.
    # Lists to add to the analysis's --known-order. They contradict neither it nor each other.
    known_order: list[tuple[str, ...]]


def read_thin_ties(connection: Connection, analysis_id: int) -> ThinTies:
    """Empty unless the evidence is thin."""
    tie = tables.thin_tie.c
    rows = connection.execute(
        select(tie.earlier, tie.later, tie.tied_case_count, tie.known_case_count, tie.doubt)
        .where(tie.analysis_id == analysis_id)
        .order_by(tie.doubt.desc(), tie.earlier, tie.later)
    ).all()
    if not rows:
        return ThinTies([], [])
    names = [code.name for code in read_codes(connection, analysis_id)]
    ties = [ThinTie(names[earlier], names[later], *rest) for earlier, later, *rest in rows]
    given = read_analysis(connection, analysis_id).settings.get("known_order", ())
    return ThinTies(ties, order_lists([(one.earlier, one.later) for one in ties], given))


def order_lists(pairs: Iterable[Pair], given: Iterable[Sequence[str]]) -> list[tuple[str, ...]]:
    """Few lists that state the pairs. A pair that contradicts those before it is left out."""
    kept, new = [pair for names in given for pair in pairwise(names)], []
    for pair in pairs:
        if _ranking([*kept, pair]) is not None:
            kept.append(pair)
            new.append(pair)
    rank = {name: place for place, name in enumerate(_ranking(kept) or ())}
    lists: list[list[str]] = []
    # Near neighbours first, so that a chain is complete before the pairs that follow from it.
    for earlier, later in sorted(new, key=lambda pair: (rank[pair[1]], -rank[pair[0]])):
        if any(earlier in names and later in names for names in lists):
            continue
        if ending := [names for names in lists if names[-1] == earlier]:
            ending[0].append(later)
        else:
            lists.append([earlier, later])
    return [tuple(names) for names in lists]


def _ranking(pairs: Iterable[Pair]) -> list[str] | None:
    """The activities in an order that keeps all pairs, if there is one."""
    sorter: TopologicalSorter[str] = TopologicalSorter()
    for earlier, later in pairs:
        sorter.add(later, earlier)
    try:
        return list(sorter.static_order())
    except CycleError:
        return None
