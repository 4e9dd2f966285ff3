"""Rewrites a case in its likeliest order, under the keys that XES gives to names and times."""

from collections import defaultdict, deque
from collections.abc import Iterator
from datetime import datetime, timedelta
from itertools import islice
from typing import Any, NamedTuple

from poconf_db.analysis.orders import Order
from poconf_db.readers.reading import LIFECYCLE
from poconf_db.report.event_sets import split_into_sets
from poconf_db.store.results.pinned import Case, Event

NAME, TIME = "concept:name", "time:timestamp"
PROBABILITY = "poconf:order_probability"
ORIGINAL_TIME, ORIGINAL_ACTIVITY = "poconf:original_timestamp", "poconf:original_activity"

_MILLISECOND, _MICROSECOND = timedelta(milliseconds=1), timedelta(microseconds=1)


class Trace(NamedTuple):
    attributes: dict[str, Any]
    events: list[dict[str, Any]]


def resolve(case: Case, order: Order) -> Trace:
    attributes = _with({NAME: case.case_id}, case.attributes)
    # The log may itself be an export.
    attributes.pop(PROBABILITY, None)
    if order.probability is not None:
        attributes[PROBABILITY] = order.probability
    events = _in_order(split_into_sets(case.events, order.events), order)
    return Trace(attributes, [_event(event, time) for event, time in events])


def _in_order(sets: list[list[Event]], order: Order) -> Iterator[tuple[Event, datetime | None]]:
    """Each event with a time later than the one before, so that no sort can undo the order."""
    codes, last = iter(order.codes), None
    for number, events in enumerate(sets, 1):
        # Many tools drop microseconds, so those serve only where the next set leaves no room.
        step, end = _MILLISECOND, events[-1].time
        following = sets[number][0].time if number < len(sets) else None
        if end and following and following - end < len(events) * step:
            step = _MICROSECOND
        waiting: defaultdict[int, deque[Event]] = defaultdict(deque)
        for event in events:
            waiting[event.activity.code].append(event)
        for code in islice(codes, len(events)):
            event = waiting[code].popleft()
            time = event.time
            if time and last and time <= last:
                time += last - time + step
            last = time
            yield event, time


def _event(event: Event, time: datetime | None) -> dict[str, Any]:
    activity = event.activity
    own: dict[str, Any] = {NAME: activity.label} | ({TIME: time} if time else {})
    attributes = _with(own, event.attributes)
    if activity.lifecycle:
        attributes.setdefault(LIFECYCLE, activity.lifecycle)
    if time != event.time:
        attributes.setdefault(ORIGINAL_TIME, event.time)
    if activity.label != activity.name:
        attributes.setdefault(ORIGINAL_ACTIVITY, activity.name)
    return attributes


def _with(own: dict[str, Any], others: dict[str, Any]) -> dict[str, Any]:
    """Both. An attribute under one of our keys, as when --activity chose another, is renamed."""
    merged = dict(own)
    for key, value in others.items():
        while key in merged:
            key = f"original:{key}"
        merged[key] = value
    return merged
