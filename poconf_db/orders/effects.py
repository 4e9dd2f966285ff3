"""Says where a flag drops events or does nothing, and where the log calls for one."""

import logging
from collections import Counter
from typing import NamedTuple

from sqlalchemy import Connection

from poconf_db.models.labels import listing
from poconf_db.orders.activities import Activities
from poconf_db.readers.lifecycles import stage_of
from poconf_db.settings import Grouping
from poconf_db.store.analyses.log_states import LogState, count_events

_say = logging.getLogger("poconf_db").warning


class Effects(NamedTuple):
    """What the settings did to a log. The first five count cases, and the rest events."""

    has_date_among_times: int
    is_coarsened: int
    uses_lists: int = 0
    has_cycle: int = 0
    is_misfit: int = 0
    dateless_count: int = 0
    start_count: int = 0
    merged_start_count: int = 0
    late_start_count: int = 0


def mention_effects(
    connection: Connection,
    log: LogState,
    activities: Activities,
    grouping: Grouping,
    effects: Effects,
) -> None:
    _mention_lifecycles(connection, log, activities, grouping)
    if effects.has_date_among_times:
        _say(
            f"In {_counted(effects.has_date_among_times, 'case')}, an event at 00:00:00 is taken "
            "to come before the other events of its day. If it has only a date, add --midnight day."
        )
    if effects.has_cycle:
        _say(
            f"--known-order contradicts the timestamps in {_counted(effects.has_cycle, 'case')}. "
            "There the timestamps alone count."
        )
    if effects.is_misfit:
        _say(
            f"--known-order may be false in {_counted(effects.is_misfit, 'case')}, where a pair of "
            "it repeats within a tie, or the timestamps reverse it. It holds for every occurrence, "
            "so tied A, B, A, B become A, A, B, B, which may prove deviations that never happened."
        )
    if effects.merged_start_count:
        _say(
            f"--overlap joins {_counted(effects.merged_start_count, 'start event')} to the "
            "events that complete them. Each such pair counts as one event."
        )
    if effects.late_start_count:
        _say(
            f"The start of {_counted(effects.late_start_count, 'event')} is after the completion, "
            "and is ignored."
        )
    for flags, reason in _idle_flags(grouping, effects).items():
        _say(f"{flags} has no effect on the {_counted(log.counted_cases, 'case')}: {reason}.")


def _idle_flags(grouping: Grouping, effects: Effects) -> dict[str, str]:
    idle = {}
    if grouping.is_coarse and not effects.is_coarsened:
        flags = " ".join(grouping.flags(["granularity", "tolerance"]))
        idle[flags] = "it ties no events that their timestamps put in order"
    if grouping.timezone and grouping.granularity == "exact" and not grouping.has_dates:
        idle["--timezone"] = "it counts only with --granularity, --midnight day or --date-only"
    if grouping.has_dates and not effects.dateless_count:
        idle[" ".join(grouping.flags(["midnight", "date_only"]))] = "no event has a date alone"
    if grouping.known_order and not (effects.uses_lists or effects.has_cycle):
        idle["--known-order"] = "the timestamps leave none of its pairs open"
    return idle


def _mention_lifecycles(
    connection: Connection, log: LogState, activities: Activities, grouping: Grouping
) -> None:
    stages = {stage_of(lifecycle) for _, lifecycle in log.activities if lifecycle}
    codes = enumerate(activities.codes, 1)
    dropped = [number for number, code in codes if code is None and log.has_activity(number)]
    counts, milestones = Counter[str](), Counter[str]()
    for number, count in count_events(connection, log, dropped).items() if dropped else ():
        name, lifecycle = log.activities[number - 1]
        if grouping.lifecycle == "complete" and stage_of(lifecycle) != "complete":
            counts[str(lifecycle)] += count
        else:
            milestones[name] += count
    if milestones:
        _say(
            f"Left out {_counted(milestones.total(), 'event')} of what is an event, a gateway or a "
            f"sub-process in the model, and no task: {listing(milestones)}."
        )
    if counts:
        values = ", ".join(f"{count:,} {value!r}" for value, count in sorted(counts.items()))
        _say(f"--lifecycle complete leaves out {_counted(counts.total(), 'event')}: {values}.")
    elif grouping.lifecycle != "all" and not stages:
        effect = "has no effect" if grouping.lifecycle == "complete" else "only adds +complete"
        _say(
            f"--lifecycle {grouping.lifecycle} {effect}: none of the "
            f"{_counted(log.event_count, 'event')} has a lifecycle. If a column holds it, ingest "
            "with --lifecycle-column COLUMN."
        )
    elif grouping.lifecycle == "complete":
        _say(f"--lifecycle complete has no effect: all {log.event_count:,} events are complete.")
    elif grouping.lifecycle == "all" and {"start", "complete"} <= stages and not grouping.overlap:
        _say(
            "The log has both start and complete events, and each counts as an event. To count "
            "only the complete ones, use --lifecycle complete. To join each pair, use --overlap."
        )


def _counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"
