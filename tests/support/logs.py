"""Small logs for tests. A case is a list of event sets, each a list of activity names."""

import csv
import random
from datetime import UTC, datetime, timedelta, timezone
from xml.sax.saxutils import quoteattr

from tests.support.reference import Event, resolutions

_MORNING = datetime(2024, 5, 6, 8, tzinfo=UTC)


def sets(text):
    """`a bc d` is the case ⟨{a}, {b, c}, {d}⟩."""
    return [list(events) for events in text.split()]


def random_log(rng: random.Random, size=14, activities="abcdex", themes=None):
    """Variations on a few sequences, so that estimators find evidence. No model has `x`."""
    themes = themes or [rng.choices(activities, k=rng.randint(2, 6)) for _ in range(3)]
    log = [[], [[rng.choice(activities)]], [[activity] for activity in activities]]
    while len(log) < size:
        sequence, case, tie = list(rng.choice(themes)), [], rng.choice([0, 0, 0.3, 0.6])
        if rng.random() < 0.5:
            i = rng.randrange(len(sequence) - 1)
            sequence[i : i + 2] = sequence[i + 1], sequence[i]
        for activity in sequence:
            if case and rng.random() < tie:
                case[-1].append(activity)
            else:
                case.append([activity])
        if len(resolutions(case)) <= 120:
            log.append(case)
    return log


def timed_events(rng: random.Random, sequence, *, midnights=False, starts=None, offsets=(0,)):
    """Events over a few days, often at one time. `starts` is "column" or "events"."""
    events, at = [], _MORNING + timedelta(minutes=10)
    tie = rng.choice([0, 0.2, 0.5])
    for activity in sequence:
        if rng.random() >= tie:
            at += timedelta(minutes=rng.choice([20, 20, 40, 60, 300, 840, 1440]))
        end, start = at.astimezone(timezone(timedelta(hours=rng.choice(offsets)))), None
        if starts and rng.random() < 0.7:
            start = end - timedelta(minutes=rng.choice([-20, 0, 20, 20, 40, 60, 320, 1440]))
        if midnights and rng.random() < 0.25:
            end = end.replace(hour=0, minute=0)
        if starts == "events" and start:
            events.append(Event(activity, start, lifecycle="start"))
        events.append(Event(activity, end, start if starts == "column" else None))
    return events


def events_of(case):
    """The events of a list of ties, with a minute between them."""
    return [
        Event(activity, _MORNING + timedelta(minutes=minute))
        for minute, tie in enumerate(case)
        for activity in tie
    ]


def case_id(number):
    return f"c{number:03}"


def rows_of(log):
    """(case, activity, time), with a minute between sets."""
    return [
        (case_id(number), event.activity, event.time.isoformat())
        for number, case in enumerate(log)
        for event in events_of(case)
    ]


def write_csv(path, rows, *more_columns):
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows([("case_id", "activity", "timestamp", *more_columns), *rows])
    return path


def write_xes(path, log):
    """Unlike CSV, XES can hold an empty case."""
    traces = {case_id(number): "" for number in range(len(log))}
    for case, activity, time in rows_of(log):
        traces[case] += (
            f'<event><string key="concept:name" value={quoteattr(activity)}/>'
            f'<date key="time:timestamp" value="{time}"/></event>'
        )
    body = "".join(
        f'<trace><string key="concept:name" value="{case}"/>{events}</trace>'
        for case, events in traces.items()
    )
    path.write_text(f"<log>{body}</log>", encoding="utf-8")
    return path
