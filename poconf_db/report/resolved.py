"""Rewrites a case in its likeliest order, under the keys that XES gives to names and times."""

from collections.abc import Iterator
from datetime import datetime, timedelta
from itertools import islice
from typing import Any, NamedTuple

from poconf_db.orders.reordering import Order
from poconf_db.readers.reading import LIFECYCLE
from poconf_db.report.event_sets import Block, split_into_blocks
from poconf_db.store.results.pinned import Case, Event

NAME, TIME = "concept:name", "time:timestamp"
PROBABILITY = "poconf:order_probability"
ORIGINAL_TIME, ORIGINAL_ACTIVITY = "poconf:original_timestamp", "poconf:original_activity"
ORIGINAL_START = "poconf:original_start"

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
    events = _in_order(split_into_blocks(case, order.events), order)
    return Trace(attributes, [_event(event, time) for event, time in events])


def _in_order(blocks: list[Block], order: Order) -> Iterator[tuple[Event, datetime | None]]:
    """Each event with a time later than the one before, so that no sort can undo the order."""
    ordered = [_ordered(block, order) for block in blocks]
    wanted = iter(_wanted_times([event for events in ordered for event in events]))
    times = [list(islice(wanted, len(events))) for events in ordered]
    last = None
    for events, own, following in zip(ordered, times, [*times[1:], []], strict=False):
        step = _MICROSECOND if _is_crowded(own, following) else _MILLISECOND
        for event, time in zip(events, own, strict=True):
            if time and last and time <= last:
                time += last - time + step
            last = time
            yield event, time


def _ordered(block: Block, order: Order) -> list[Event]:
    if len(block.events) == 1:
        return block.events
    places = block.order([event.activity.code for event in block.events], order.codes)
    return [block.events[place] for place in places]


def _wanted_times(events: list[Event]) -> list[datetime | None]:
    """A dateless event's time of day means nothing, so it must not push the real times after it."""
    times: list[datetime | None] = []
    next_real = None
    for event in reversed(events):
        time = event.time
        if not event.is_dateless:
            next_real = time
        elif time and next_real and time >= next_real:
            time = time.replace(hour=0, minute=0, second=0, microsecond=0)
        times.append(time)
    return times[::-1]


def _is_crowded(times: list[datetime | None], following: list[datetime | None]) -> bool:
    """Many tools drop microseconds, so those serve only where the next block leaves no room."""
    end = max(filter(None, times), default=None)
    start = min(filter(None, following), default=None)
    return bool(end and start and timedelta() <= start - end < len(times) * _MILLISECOND)


def _event(event: Event, time: datetime | None) -> dict[str, Any]:
    activity = event.activity
    own: dict[str, Any] = {NAME: activity.label} | ({TIME: time} if time else {})
    attributes = _with(own, event.attributes)
    if activity.lifecycle:
        attributes.setdefault(LIFECYCLE, activity.lifecycle)
    if time != event.time:
        attributes.setdefault(ORIGINAL_TIME, event.time)
    if event.start and event.start != event.time:
        attributes.setdefault(ORIGINAL_START, event.start)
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
