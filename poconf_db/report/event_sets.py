"""Puts a case's events into the sets of its variant."""

from collections.abc import Sequence

from poconf_db.store.results.pinned import Event


def split_into_sets(events: Sequence[Event], variant: Sequence[int]) -> list[list[Event]]:
    """`events` are in the recorded order, and stay so within each set."""
    sets: list[list[Event]] = []
    for event, coded in zip(events, variant, strict=True):
        if coded & 1:
            sets[-1].append(event)
        else:
            sets.append([event])
    return sets
