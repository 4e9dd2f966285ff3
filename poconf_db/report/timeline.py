"""Draws a block as bars on a time line, for the page and the terminal alike.

The rows stand in the likeliest order. One bar ends before another starts only if that order is
known. Timestamps alone always give an order that bars can show in full. What --known-order adds
may not fit, and is then put in words.
"""

from collections import Counter
from collections.abc import Mapping, Sequence
from functools import reduce
from itertools import accumulate, groupby, pairwise
from operator import and_
from statistics import median_low
from typing import Any, NamedTuple

from poconf_db.report.known_order import Precedence
from poconf_db.report.wording import event_time, tallied

# A block of this many rows is drawn whole. A longer one keeps the rows that are freest to move.
_SHORT, _MOST_FREE = 14, 20


class Row(NamedTuple):
    label: str
    is_summary: bool  # Whether it stands for events that are not named.
    time: str
    # The bar, and the point on it that the likeliest order takes, from 0 to `Timeline.width`.
    start: int
    end: int
    point: float
    follows: list[str]  # The rows known to come before it, where the bars do not show that.


class Timeline(NamedTuple):
    width: int
    rows: list[Row]


def draw_block(block: Mapping[str, Any]) -> Timeline:
    """`block` is one of an explanation's event sets."""
    names = block["activities"]
    known = Precedence(len(names), block["precedence"])
    times = list(map(event_time, block["times"], block["starts"], block["is_dateless"]))

    def likeness(event: int) -> tuple[object, ...]:
        return names[event], times[event], known.before[event], known.after[event]

    order = block["likeliest_order"] or range(len(names))
    groups = _abridged([list(alike) for _, alike in groupby(order, likeness)], known)
    before = _known_before(groups, known)
    width, spans = _spans(before)
    points = _points([start for start, _ in spans])
    summaries = [len(set(map(likeness, group))) > 1 for group in groups]
    labels = [
        _summary(group, known) if is_summary else tallied(names[event] for event in group)[0]
        for group, is_summary in zip(groups, summaries, strict=True)
    ]
    rows = []
    for number, (start, end) in enumerate(spans):
        nearest = before[number].difference(*(before[other] for other in before[number]))
        follows = [labels[other] for other in sorted(nearest) if spans[other][1] > start]
        time = "" if summaries[number] else times[groups[number][0]]
        rows.append(
            Row(labels[number], summaries[number], time, start, end, points[number], follows)
        )
    return Timeline(width, rows)


def _abridged(groups: list[list[int]], known: Precedence) -> list[list[int]]:
    """Joins the rows that stand between the freest ones."""
    if len(groups) <= _SHORT:
        return groups
    freedom = [known.unordered_with(group[0]).bit_count() for group in groups]
    usual = median_low(freedom)
    freest = sorted(range(len(groups)), key=lambda number: -freedom[number])[:_MOST_FREE]
    kept = {number for number in freest if freedom[number] > 2 * usual} or {*freest[: _SHORT - 4]}
    kept |= {0, len(groups) - 1}
    joined: list[list[int]] = []
    for is_kept, numbers in groupby(range(len(groups)), kept.__contains__):
        run = [groups[number] for number in numbers]
        joined += run if is_kept or len(run) < 3 else [[e for group in run for e in group]]
    return joined


def _summary(events: list[int], known: Precedence) -> str:
    is_chain = all(known.is_known(*pair) for pair in pairwise(events))
    return f"{len(events):,} more events" + ", in known order" * is_chain


def _known_before(groups: list[list[int]], known: Precedence) -> list[set[int]]:
    """For each row, the rows whose events all precede all of its own."""
    members = [sum(1 << event for event in group) for group in groups]
    shared = (reduce(and_, (known.before[event] for event in group)) for group in groups)
    return [{n for n, events in enumerate(members) if not events & ~each} for each in shared]


def _spans(before: Sequence[set[int]]) -> tuple[int, list[tuple[int, int]]]:
    """The width and the bars. A bar starts where all that is known to precede it has ended.

    That takes sets of ended bars that only grow from left to right, so a row's set is cut down to
    what all rows further right share.
    """
    from_right = sorted(range(len(before)), key=lambda row: (-len(before[row]), -row))
    shared = accumulate((frozenset(before[row]) for row in from_right), and_)
    ended = dict(zip(from_right, shared, strict=True))
    columns = sorted(set(ended.values()), key=len)
    return len(columns), [
        (columns.index(ended[row]), sum(row not in column for column in columns))
        for row in range(len(before))
    ]


def _points(starts: list[int]) -> list[float]:
    """From left to right, each as early as it can be, and spread evenly within a column."""
    columns = Counter(accumulate(starts, max))
    return [column + (n + 0.5) / count for column, count in columns.items() for n in range(count)]
