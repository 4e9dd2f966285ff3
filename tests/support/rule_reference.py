"""The definitions of docs/rules.md, by judging every order of a case in turn."""

import re
from collections import Counter
from datetime import datetime, time, timedelta
from typing import NamedTuple

from poconf_db.conditions import parse
from tests.support import reference
from tests.support.condition_reference import holds_for_case, holds_for_event

KEPT, PENDING, BROKEN = range(3)
_UNITS = {"s": "seconds", "m": "minutes", "h": "hours", "d": "days"}
_ZERO, _TICK = timedelta(), timedelta(microseconds=1)


class Result(NamedTuple):
    verdict: str
    probability: float | None
    recorded_violated: bool


class Setting(NamedTuple):
    """The options of the analysis that rules read, and the log's last timestamp."""

    last_time: datetime
    granularity: str = "exact"
    midnight: str = "exact"
    date_only: tuple = ()
    end: tuple = ()

    def cut(self, at, unit=None):
        zeros = {"hour": ["minute"], "day": ["minute", "hour"]}.get(unit or self.granularity, [])
        return at.replace(**dict.fromkeys(zeros, 0))

    def is_dateless(self, event):
        is_midnight = self.midnight == "day" and event.time.time() == time()
        return (is_midnight and event.activity is not None) or event.activity in self.date_only

    def span(self, event):
        """The first and the last time at which the event may have happened, as cut."""
        if not self.is_dateless(event):
            return self.cut(event.time), self.cut(event.time)
        morning = self.cut(event.time, "day")
        return morning, self.cut(morning + timedelta(days=1) - _TICK)


class Limit:
    def __init__(self, text):
        ends = text.split("..") if ".." in text else ["", text]
        low, self.high = (
            timedelta(**{_UNITS[end[-1]]: int(end[:-1])}) if end else None for end in ends
        )
        self.low, self.in_days = low or _ZERO, all(end[-1] == "d" for end in ends if end)

    def gaps(self, setting, a, b, is_recorded):
        """The least and the most that b may be later than a."""
        if self.in_days:
            unit = "day" if setting.is_dateless(a) or setting.is_dateless(b) else None
            x, y = (setting.cut(each.time, unit).replace(tzinfo=None) for each in (a, b))
            return y - x, y - x
        if is_recorded:
            return (setting.cut(b.time) - setting.cut(a.time),) * 2
        (a_first, a_last), (b_first, b_last) = setting.span(a), setting.span(b)
        return b_first - a_last, b_last - a_first

    def is_met(self, least, most, if_in_doubt):
        nearest, farthest = max(least, -most, _ZERO), max(most, -least)
        high = timedelta.max if self.high is None else self.high
        if if_in_doubt:
            return farthest >= self.low and nearest <= high
        return nearest >= self.low and farthest <= high


class Row:
    """A row of a table of rules, as a dict of texts."""

    def __init__(self, cells):
        self.rule = cells["rule"]
        self.activities, self.others = (cells.get(x, "").split("|") for x in ("activity", "other"))
        self.cases, self.condition, self.other_condition = (
            parse(cells[x], has_trigger=True) if cells.get(x) else None
            for x in ("cases", "if", "other_if")
        )
        self.limit = Limit(cells.get("within") or "0d..")

    def triggers(self, case, events):
        return [
            place
            for place, event in enumerate(events)
            if event.activity in self.activities
            and holds_for_event(self.condition, event.attributes, case)
        ]

    def applies(self, case, events, stored):
        needs_trigger = self.rule.endswith(("with", "by"))
        is_in_scope = holds_for_case(self.cases, case, stored)
        return is_in_scope and (not needs_trigger or bool(self.triggers(case, events)))

    def judge(self, setting, case, order, reading):
        """`reading` is `kind` or `strict` to what a dateless event leaves open, or `recorded`."""
        triggers = self.triggers(case, order)
        has_ended = any(event.activity in setting.end for event in order)
        not_yet = PENDING if setting.end and not has_ended else BROKEN
        if self.rule == "first":
            return KEPT if 0 in triggers else BROKEN
        if self.rule == "last":
            return KEPT if len(order) - 1 in triggers else not_yet
        rule = {"required": "at least 1", "forbidden": "at most 0"}.get(self.rule, self.rule)
        if count := re.fullmatch(r"(.*) (\d+)", rule):
            if len(triggers) > int(count[2]) and count[1] != "at least":
                return BROKEN
            return not_yet if len(triggers) < int(count[2]) and count[1] != "at most" else KEPT

        def of_trigger(place):
            trigger, is_never = order[place], rule.startswith("never")
            others, is_closed = self._reached(place, triggers, len(order))
            is_kind, is_recorded = reading == "kind", reading == "recorded"
            has_match = any(
                event.activity in self.others
                and holds_for_event(
                    self.other_condition, event.attributes, case, trigger.attributes
                )
                and self.limit.is_met(
                    *self.limit.gaps(setting, trigger, event, is_recorded), is_kind != is_never
                )
                for event in (order[other] for other in others)
            )
            if is_never or has_match:
                return BROKEN if is_never and has_match else KEPT
            if is_closed or "preceded" in rule or has_ended:
                return BROKEN
            if self.limit.high is None:
                return not_yet
            now = reference.Event(None, setting.last_time)
            least, most = self.limit.gaps(setting, trigger, now, is_recorded)
            return PENDING if (least if is_kind else most) <= self.limit.high else BROKEN

        return max(map(of_trigger, triggers))

    def _reached(self, place, triggers, size):
        """Where a match may stand, and whether a next event or trigger closes the question."""
        if self.rule.endswith("with"):
            return [other for other in range(size) if other != place], False
        ahead = range(place + 1, size) if "followed" in self.rule else range(place - 1, -1, -1)
        for count, other in enumerate(ahead, 1):
            if "directly" in self.rule or ("in turn" in self.rule and other in triggers):
                return ahead[:count], True
        return ahead, False


def weighed_orders(events, before, sequences):
    """Every order of the events, with its share of its activity sequence's probability."""
    places = reference.resolutions([reference.Block(range(len(events)), before)])
    orders = [[events[place] for place in each] for each in places]
    names = [tuple(event.activity for event in order) for order in orders]
    counts = Counter(names)
    return [(order, sequences[own] / counts[own]) for order, own in zip(orders, names, strict=True)]


def check(rows, setting, case, stored, events, orders):
    """The result of the rule that `rows` make up, or None if it does not apply to the case.

    `stored` has all its events, and `events` has one for each start and its completion.
    """
    rows = [row for row in rows if row.applies(case, events, stored)]
    if not rows:
        return None

    def judge(order, reading):
        return max(row.judge(setting, case, order, reading) for row in rows)

    def result(reading):
        outcomes = [judge(order, reading) for order, _ in orders]
        probability = sum(p for (_, p), x in zip(orders, outcomes, strict=True) if x == BROKEN)
        if BROKEN in outcomes:
            return "violated" if min(outcomes) == BROKEN else "depends", probability
        return "pending" if PENDING in outcomes else "kept", probability

    found = result("strict")
    if any(map(setting.is_dateless, events)) and result("kind") != found:
        found = "unknown", None
    return Result(*found, judge(sorted(events, key=lambda e: e.time), "recorded") == BROKEN)
