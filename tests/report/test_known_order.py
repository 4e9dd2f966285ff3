import random
from itertools import combinations, permutations

import pytest

from poconf_db.report.known_order import Precedence
from poconf_db.report.timeline import draw_block


def closure(size, pairs):
    known = set(pairs)
    for middle in range(size):
        known |= {(a, d) for a, b in known for c, d in known if b == c == middle}
    return known


def random_pairs(rng, size):
    return [pair for pair in combinations(range(size), 2) if rng.random() < 0.3]


def block_of(names, pairs, order=None):
    return {
        "activities": list(names),
        "times": [None] * len(names),
        "starts": [None] * len(names),
        "is_dateless": [False] * len(names),
        "precedence": pairs,
        "likeliest_order": order,
    }


def shown_as_known(timeline):
    rows = timeline.rows
    by_bars = {(a.label, b.label) for a in rows for b in rows if a.end <= b.start}
    return by_bars, {(name, row.label) for row in rows for name in row.follows}


def test_every_possible_sequence_gets_events_that_keep_what_is_known():
    rng = random.Random(3)
    for _ in range(150):
        names, pairs = rng.choices("ab", k=6), random_pairs(rng, 6)
        known = Precedence(6, pairs)

        def keeps(order, pairs=pairs):
            return all(order.index(a) < order.index(b) for a, b in pairs)

        for wanted in {tuple(names[e] for e in o) for o in filter(keeps, permutations(range(6)))}:
            order = known.order_of(names, wanted)
            assert sorted(order) == list(range(6)) and keeps(order)
            assert tuple(names[event] for event in order) == wanted


def test_only_activities_with_unordered_events_are_paired():
    # a before b before c, and a second a that may stand anywhere before c.
    known = Precedence(4, [(0, 2), (1, 3), (2, 3)])
    assert known.unordered_activities("aabc") == [("a", "b")]


def test_a_drawing_shows_just_what_is_known():
    rng, in_words = random.Random(4), 0
    for _ in range(200):
        pairs = random_pairs(rng, 8)
        timeline = draw_block(block_of("01234567", pairs))
        by_bars, by_words = shown_as_known(timeline)
        in_words += bool(by_words)

        shown = [(int(a), int(b)) for a, b in by_bars | by_words]
        assert closure(8, shown) == closure(8, pairs)
        assert all(row.start < row.point < row.end <= timeline.width for row in timeline.rows)
        assert [row.point for row in timeline.rows] == sorted({row.point for row in timeline.rows})
    assert in_words


@pytest.mark.parametrize("seed", range(5))
def test_overlapping_times_need_no_words(seed):
    rng = random.Random(seed)
    spans = sorted((start, start + rng.random()) for start in (3 * rng.random() for _ in range(10)))
    pairs = [(a, b) for a, b in combinations(range(10), 2) if spans[a][1] <= spans[b][0]]
    by_bars, by_words = shown_as_known(draw_block(block_of("0123456789", pairs)))
    assert (by_bars, by_words) == ({(str(a), str(b)) for a, b in pairs}, set())


def test_a_long_block_keeps_its_free_events_in_view():
    names = [f"t{number % 7}" for number in range(1000)] + [f"free{number}" for number in range(20)]
    order = list(range(1000))
    for number in range(20):
        order.insert(25 + 50 * number, 1000 + number)

    timeline = draw_block(block_of(names, [(n, n + 1) for n in range(999)], order))

    free = [row for row in timeline.rows if row.label.startswith("free")]
    assert [(row.start, row.end) for row in free] == [(0, timeline.width)] * 20
    assert [row.label for row in timeline.rows[:4]] == [
        *("t0", "24 more events, in known order", "free0", "49 more events, in known order")
    ]
    assert len(timeline.rows) == 43
