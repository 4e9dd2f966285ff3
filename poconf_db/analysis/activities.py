"""Numbers the activities of a log, after the lifecycle and renaming settings."""

import logging
from collections.abc import Collection, Sequence
from typing import NamedTuple

from poconf_db.errors import InputError
from poconf_db.settings import Grouping

_log = logging.getLogger("poconf_db")


class Activities(NamedTuple):
    names: list[str]  # Sorted, so that codes do not depend on the order of rows.
    codes: list[int | None]  # For each stored activity. None if its events are left out.


def code_activities(stored: Sequence[tuple[str, str | None]], grouping: Grouping) -> Activities:
    """`stored` holds the log's (name, lifecycle) pairs."""
    labels = [_label(name, lifecycle, grouping) for name, lifecycle in stored]
    names = sorted({label for label in labels if label is not None})
    if stored and not names:
        found = ", ".join(sorted(lifecycles(stored)))
        raise InputError(
            f"--lifecycle complete leaves no event: the log has only {found}. Use --lifecycle all."
        )
    code_of = {name: code for code, name in enumerate(names)}
    return Activities(names, [None if label is None else code_of[label] for label in labels])


def check_renames(
    stored: Sequence[tuple[str, str | None]], grouping: Grouping, labels: Collection[str] = ()
) -> None:
    """Refuse to rename what is neither an activity nor one of a model's `labels`."""
    known = {*labels, *(name for name, _ in stored)}
    known.update(code_activities(stored, Grouping(lifecycle=grouping.lifecycle)).names)
    for old in grouping.rename:
        if old not in known:
            where = "the log or the model" if labels else "the log"
            raise InputError(f"--rename names {old!r}, which is no activity of {where}.")


def lifecycles(stored: Sequence[tuple[str, str | None]]) -> set[str]:
    return {lifecycle.lower() for _, lifecycle in stored if lifecycle}


def mention_lifecycles(stored: Sequence[tuple[str, str | None]], grouping: Grouping) -> None:
    if grouping.lifecycle == "all" and {"start", "complete"} <= lifecycles(stored):
        _log.warning(
            "The log has both start and complete events, and each counts as an event. "
            "To count only the complete ones, use --lifecycle complete."
        )


def _label(name: str, lifecycle: str | None, grouping: Grouping) -> str | None:
    """An event with no lifecycle counts as complete."""
    stage = (lifecycle or "complete").lower()
    if grouping.lifecycle == "complete" and stage != "complete":
        return None
    name = grouping.rename.get(name, name)
    if grouping.lifecycle == "separate":
        name = f"{name}+{stage}"
        return grouping.rename.get(name, name)
    return name
