"""An inclusive choice in silent steps, whose number grows only as that of the branches."""

from collections.abc import Callable, Sequence


def choose_some(
    entry: str,
    branches: Sequence[tuple[list[str], list[str]]],
    new_place: Callable[[], str],
    add_step: Callable[[list[str], list[str]], object],
    *,
    after_some: list[str],
    after_none: list[str] | None = None,
) -> None:
    """Take or skip each branch in turn. A branch is the places to mark in either event.

    Then mark `after_some`, or `after_none` if all were skipped. Without that, one must be taken.
    """
    none: list[str] | None = [entry]
    some: list[str] | None = None
    for number, (taken, skipped) in enumerate(branches, 1):
        is_last = number == len(branches)
        next_some = after_some if is_last else [new_place()]
        next_none = after_none if is_last else [new_place()]
        for before, after_skip in ((none, next_none), (some, next_some)):
            if before is not None:
                add_step(before, taken + next_some)
                if after_skip is not None:
                    add_step(before, skipped + after_skip)
        none, some = next_none, next_some
