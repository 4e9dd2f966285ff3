"""Shortens long cases for reading, and keeps their ties and deviations in view."""

from collections.abc import Callable, Mapping, Sequence
from itertools import groupby
from typing import Any, NamedTuple, TypeVar

_Item = TypeVar("_Item")
# By activity, the cost of its log move and of its model move.
Costs = Mapping[str, Sequence[int]]

# A list of this length is shown whole.
_SHORT = 18
_MOST_TIED = 30
_MOVES = "log_move", "model_move"


class Step(NamedTuple):
    """Equal moves in a row."""

    activity: str
    kind: str  # sync, log_move, model_move, or allowed_ and either move if it costs nothing.
    is_tied: bool
    times: int


def abridged_sets(event_sets: Sequence[dict[str, Any]]) -> list[dict[str, Any] | int]:
    """The sets, each with its `number`. An integer stands for that many untied events."""
    numbered = [each | {"number": number} for number, each in enumerate(event_sets, 1)]
    return _abridged(numbered, lambda each: len(each["activities"]) > 1, lambda _: 1)


def abridged_alignment(
    alignment: Sequence[dict[str, str]], event_sets: Sequence[dict[str, Any]], costs: Costs
) -> list[Step | int]:
    """An integer stands for that many events that fit the model."""
    ties = (len(each["activities"]) > 1 for each in event_sets for _ in each["activities"])
    moves = [
        (move["activity"], _kind(move, costs), move["kind"] != "model_move" and next(ties))
        for move in alignment
    ]
    steps = [Step(*move, len(list(run))) for move, run in groupby(moves)]
    # Where most of a long case is tied, the ties would crowd the deviations out of view.
    shows_ties = sum(step.is_tied for step in steps) <= _MOST_TIED
    return _abridged(
        steps,
        lambda step: step.kind != "sync" or (step.is_tied and shows_ties),
        lambda step: step.times,
    )


def deviation_count(alignment: Sequence[dict[str, str]], costs: Costs) -> int:
    return sum(_kind(move, costs) in _MOVES for move in alignment)


def _kind(move: dict[str, str], costs: Costs) -> str:
    kind = move["kind"]
    is_free = kind in _MOVES and not costs.get(move["activity"], (1, 1))[_MOVES.index(kind)]
    return f"allowed_{kind}" if is_free else kind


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
