"""Shortens long cases for reading, and keeps their ties and deviations in view."""

from collections.abc import Callable, Sequence
from itertools import groupby
from typing import Any, NamedTuple, TypeVar

_Item = TypeVar("_Item")

# A list of this length is shown whole.
_SHORT = 18


class Step(NamedTuple):
    """Equal moves in a row."""

    activity: str
    kind: str
    is_tied: bool
    times: int


def abridged_sets(event_sets: Sequence[dict[str, Any]]) -> list[dict[str, Any] | int]:
    """The sets, each with its `number`. An integer stands for that many untied events."""
    numbered = [each | {"number": number} for number, each in enumerate(event_sets, 1)]
    return _abridged(numbered, lambda each: len(each["activities"]) > 1, lambda _: 1)


def abridged_alignment(
    alignment: Sequence[dict[str, str]], event_sets: Sequence[dict[str, Any]]
) -> list[Step | int]:
    """An integer stands for that many untied events that fit the model."""
    ties = (len(each["activities"]) > 1 for each in event_sets for _ in each["activities"])
    moves = [
        (m["activity"], m["kind"], m["kind"] != "model_move" and next(ties)) for m in alignment
    ]
    steps = [Step(*move, len(list(run))) for move, run in groupby(moves)]
    return _abridged(steps, lambda step: step.is_tied or step.kind != "sync", lambda s: s.times)


def _abridged(
    items: list[_Item], is_notable: Callable[[_Item], bool], size: Callable[[_Item], int]
) -> list[_Item | int]:
    kept: list[_Item | int] = []
    for notable, group in groupby(items, is_notable):
        run = list(group)
        if notable or len(run) < 4 or len(items) <= _SHORT:
            kept += run
        else:
            kept += [run[0], sum(map(size, run[1:-1])), run[-1]]
    return kept
