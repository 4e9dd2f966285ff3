"""An inclusive choice in silent steps, whose number grows only as that of the branches."""

from collections.abc import Callable, Iterable


def choose_some(
    entry: str,
    branches: Iterable[tuple[list[str], list[str]]],
    new_place: Callable[[], str],
    add_step: Callable[[list[str], list[str]], object],
) -> tuple[str, str]:
    """Take or skip each branch in turn. A branch is the places to mark in either event.

    Returns the place that is marked after skipping all, and the one after taking any.
    """
    none, some = entry, None
    for taken, skipped in branches:
        next_none, next_some = new_place(), new_place()
        add_step([none], [*taken, next_some])
        add_step([none], [*skipped, next_none])
        if some is not None:
            add_step([some], [*taken, next_some])
            add_step([some], [*skipped, next_some])
        none, some = next_none, next_some
    return none, some or new_place()
