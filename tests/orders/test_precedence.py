"""Ranges and lists become the shortest blocks, with just the pairs that cover the relation."""

import random
import struct
from itertools import combinations, product

import pytest

from poconf_db.orders import precedence
from poconf_db.orders.precedence import PartialOrders


def shape_of(events):
    """Events are (low, high, code), all in one block as far as SQL knows."""
    return b"".join(struct.pack(">iqqii", 0, *event, 0) for event in events)


def closed(pairs, size):
    pairs = set(pairs)
    for via, a, b in product(range(size), repeat=3):
        if (a, via) in pairs and (via, b) in pairs:
            pairs.add((a, b))
    return pairs


def relation_of(order):
    """By place in the file."""
    blocks = [
        sum(not event & 1 for event in order.events[: i + 1]) for i in range(len(order.events))
    ]
    inside = set(zip(order.precedence[::2], order.precedence[1::2], strict=True))
    assert all(i < j and blocks[i] == blocks[j] for i, j in inside)
    across = {(i, j) for i, j in combinations(range(len(blocks)), 2) if blocks[i] < blocks[j]}
    whole = closed(inside | across, len(blocks))
    assert not any((i, k) in whole and (k, j) in whole for i, j in inside for k in range(j))
    for cut in range(1, len(blocks)):
        is_cut = all((i, j) in whole for i in range(cut) for j in range(cut, len(blocks)))
        assert is_cut == (blocks[cut - 1] < blocks[cut])
    return {(order.places[i] - 1, order.places[j] - 1) for i, j in whole}


def test_random_ranges_and_lists():
    rng, cycles = random.Random(3), 0
    for _ in range(400):
        events = [
            (low := rng.randrange(6), low + rng.choice([0, 0, 1, 5]), rng.randrange(4))
            for _ in range(rng.randint(1, 7))
        ]
        listed = rng.sample(range(4), rng.choice([0, 2, 3, 4]))
        pairs = list(product(range(len(events)), repeat=2))
        timed = {(a, b) for a, b in pairs if events[a][1] < events[b][0]}
        known = {
            (a, b)
            for a, b in pairs
            if (b, a) not in timed and (events[a][2], events[b][2]) in combinations(listed, 2)
        }
        expected = closed(timed | known, len(events))
        has_cycle = any(a == b for a, b in expected)
        order = PartialOrders([listed]).of(shape_of(events))
        assert (relation_of(order), order.has_cycle) == (
            timed if has_cycle else expected,
            has_cycle,
        )
        assert [event >> 1 for event in order.events] == [events[p - 1][2] for p in order.places]
        rng.shuffle(events)
        assert PartialOrders([listed]).of(shape_of(events))[:2] == order[:2]
        cycles += has_cycle
    assert cycles > 3


def test_cases_of_one_order_are_one_variant_whatever_their_times():
    one = PartialOrders([]).of(shape_of([(1, 1, 0), (2, 2, 1), (0, 9, 2)]))
    other = PartialOrders([]).of(shape_of([(1, 4, 0), (7, 8, 1), (3, 7, 2)]))
    assert one[:2] == other[:2] == ([0, 5, 3], [0, 2])


def test_a_long_chain_has_a_pair_for_each_step():
    events = [(i, i, i % 5) for i in range(1000)] + [(0, 1000, 7 + i % 2) for i in range(20)]
    assert len(PartialOrders([[7, 8]]).of(shape_of(events)).precedence) == 2 * (999 + 10 * 10)


@pytest.mark.parametrize("limit, words", [("EVENTS", "the limit is 2"), ("PAIRS", "over 2 pairs")])
def test_a_block_past_a_limit_is_refused_by_its_case(limit, words, cli, tmp_path, monkeypatch):
    monkeypatch.setattr(precedence, f"MOST_BLOCK_{limit}", 2)
    rows = [f"odd,{name},2020-01-01 0{hour}:00" for hour, name in enumerate("abcde")]
    (tmp_path / "log.csv").write_text(
        "\n".join(["case,activity,time", "even,a,2020-01-01 09:00", *rows])
    )
    cli("ingest", tmp_path / "log.csv")
    refusal = cli("profile", "log", "--midnight", "day")
    assert refusal.status == 2
    assert "The case 'odd' has" in refusal.stderr and words in " ".join(refusal.stderr.split())
