"""Numbers the activities of a log, after the lifecycle and renaming settings."""

from collections.abc import Collection, Iterable, Sequence
from typing import NamedTuple

from sqlalchemy import Connection

from poconf_db.errors import InputError
from poconf_db.models.labels import listing, near_matches, without_spaces
from poconf_db.orders.scope import narrow
from poconf_db.readers.lifecycles import stage_of
from poconf_db.settings import Grouping, Settings
from poconf_db.store.analyses.log_states import LogState, pin_log

# A log's (name, lifecycle) pairs, by activity_no.
Stored = Sequence[tuple[str, str | None]]


class Activities(NamedTuple):
    names: list[str]  # Sorted, so that codes do not depend on the order of rows.
    codes: list[int | None]  # For each stored activity. None if its events are left out.


def code_activities(stored: Stored, grouping: Grouping, others: Iterable[str] = ()) -> Activities:
    """`others` get a code too, although the log may lack them."""
    labels = [_label(name, lifecycle, grouping) for name, lifecycle in stored]
    if stored and all(label is None for label in labels):
        found = ", ".join(sorted(lifecycles(stored)))
        raise InputError(
            f"--lifecycle complete leaves no event: the log has only {found}. Use --lifecycle all."
        )
    if isinstance(grouping, Settings):
        left_out = among_milestones(filter(None, labels), grouping).difference(grouping.costs)
        labels = [None if label in left_out else label for label in labels]
    return _coded(labels, others)


def _coded(labels: Sequence[str | None], others: Iterable[str]) -> Activities:
    names = sorted({label for label in labels if label is not None}.union(others))
    code_of = {name: code for code, name in enumerate(names)}
    return Activities(names, [None if label is None else code_of[label] for label in labels])


def among_milestones(labels: Iterable[str], settings: Settings) -> set[str]:
    """Those that name an event or a gateway of the model. Diagrams break names into lines."""
    milestones = set(map(without_spaces, settings.milestones))
    has_stage = settings.lifecycle == "separate"
    return {
        label
        for label in labels
        if without_spaces(label.rpartition("+")[0] if has_stage else label) in milestones
    }


def pin_activities(
    connection: Connection, log_name: str, grouping: Grouping, others: Iterable[str] = ()
) -> tuple[LogState, Activities]:
    """Under --where, only the activities of the cases in scope get a code."""
    log = pin_log(connection, log_name)
    activities = code_activities(log.activities, grouping, others)
    if grouping.where is None:
        return log, activities
    labels = [None if code is None else activities.names[code] for code in activities.codes]
    log = narrow(connection, log, labels, grouping.where)
    return log, _coded(
        [x if log.has_activity(n) else None for n, x in enumerate(labels, 1)], others
    )


def taught_names(connection: Connection, settings: Settings) -> list[str]:
    """The activities of the log that --learn-from names."""
    if settings.learn_from is None:
        return []
    return code_activities(pin_log(connection, settings.learn_from).activities, settings).names


def check_settings(log: LogState, grouping: Grouping, labels: Collection[str] = ()) -> None:
    """Refuses a flag that names no activity. --rename may name one of a model's `labels` too."""
    known = {*labels, *(name for name, _ in log.activities)}
    known.update(code_activities(log.activities, Grouping(lifecycle=grouping.lifecycle)).names)
    for old in grouping.rename:
        if old not in known:
            where = "the log or the model" if labels else "the log"
            raise InputError(f"--rename names {old!r}, which is no activity of {where}.")
    names = set(code_activities(log.activities, grouping).names)
    listed = [name for order in grouping.known_order for name in order]
    check_names("--known-order", listed, names, "the log lacks")
    names.update(grouping.rename.get(name, name) for name, _ in log.activities)
    check_names("--date-only", grouping.date_only, names, "the log lacks")


def check_names(flag: str, given: Iterable[str], known: Collection[str], lack: str) -> None:
    if unknown := set(given).difference(known):
        near = near_matches(unknown, known).values()
        advice = f"Did you mean {listing(near)}?" if near else f"Use one of {listing(known)}."
        raise InputError(f"{flag} names {listing(unknown)}, which {lack}. {advice}")


def lifecycles(stored: Stored) -> set[str]:
    return {lifecycle.lower() for _, lifecycle in stored if lifecycle}


def dateless(stored: Stored, grouping: Grouping) -> list[bool]:
    """For each stored activity, whether --date-only names it, with or without its lifecycle."""
    named = set(grouping.date_only)
    return [
        not named.isdisjoint((grouping.rename.get(name, name), _label(name, stage, grouping)))
        for name, stage in stored
    ]


def _label(name: str, lifecycle: str | None, grouping: Grouping) -> str | None:
    """An event with no lifecycle counts as complete."""
    if grouping.lifecycle == "complete" and stage_of(lifecycle) != "complete":
        return None
    name = grouping.rename.get(name, name)
    if grouping.lifecycle == "separate":
        name = f"{name}+{(lifecycle or 'complete').lower()}"
        return grouping.rename.get(name, name)
    return name
