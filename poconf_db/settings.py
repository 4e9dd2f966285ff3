"""The options of an analysis. Each field is a flag, a Python keyword and a stored setting."""

import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import timedelta
from typing import TYPE_CHECKING, TypedDict

from poconf_db import options
from poconf_db.options import Options, choice, option, whole_number

if TYPE_CHECKING:
    from pandas import DataFrame

GRANULARITIES = ("exact", "millisecond", "second", "minute", "hour", "day")
DEFAULT_ESTIMATOR = "learned"
DEFAULT_BUDGET = 1_000_000


@dataclass(frozen=True, kw_only=True)
class Grouping(Options):
    """Which events of a log count, and which of them are known to be in order."""

    where: str | None = option(
        None,
        "CONDITION",
        'Only the cases that meet this, such as "started_at >= 2024-01-01 and plant in (A, B)".',
        options.condition,
    )
    granularity: str = option(
        "exact", "UNIT", f"Cut timestamps to: {', '.join(GRANULARITIES)}.", choice(*GRANULARITIES)
    )
    timezone: str | None = option(
        None,
        "ZONE",
        "The zone in which timestamps are cut. Default: each event's own UTC offset.",
        options.zone,
    )
    tolerance: float = option(
        0.0,
        "DURATION",
        "Also tie events that follow each other within this time, such as 5s.",
        options.seconds,
    )
    lifecycle: str = option(
        "all",
        "MODE",
        "all: every event. complete: only complete events. separate: A+start, A+complete.",
        choice("all", "complete", "separate"),
    )
    midnight: str = option(
        "exact",
        "MODE",
        "day: an event stamped 00:00:00 happened at any time that day. exact: at midnight.",
        choice("exact", "day"),
    )
    date_only: Sequence[str] = option(
        (), "ACTIVITY", "Only the date of this activity is known. Repeatable.", options.activities
    )
    overlap: bool = option(
        False, "", "Use start times: activities that overlap have no known order.", options.switch
    )
    known_order: Sequence[Sequence[str]] = option(
        (),
        "A,B,C",
        "Where timestamps do not tell, these activities happen in this order. Repeatable.",
        options.orders,
    )
    rename: Mapping[str, str] = option(
        {}, "OLD=NEW", "Rename a label in the log and the model. Repeatable.", options.renames
    )

    @property
    def is_coarse(self) -> bool:
        return self.granularity != "exact" or self.tolerance > 0

    @property
    def has_dates(self) -> bool:
        return self.midnight == "day" or bool(self.date_only)

    @property
    def is_partial(self) -> bool:
        """Whether a case may be more than a chain of ties."""
        return self.has_dates or self.overlap or bool(self.known_order)


@dataclass(frozen=True, kw_only=True)
class Settings(Grouping):
    name: str | None = option(
        None,
        "NAME",
        "Its name in the latest_ views. Default: the model's or the rules' file.",
        options.title,
    )
    estimator: str = option(
        DEFAULT_ESTIMATOR,
        "NAME",
        "learned, guided, uniform, trace, weak-order, or 2gram, 3gram and so on.",
    )
    learn_from: str | None = option(
        None, "LOG", "Also learn from this stored log, which has precise times."
    )
    silent: Sequence[str] = option(
        (), "LABEL", "Take this model label for a silent step. Repeatable.", options.names
    )
    end: Sequence[str] = option(
        (),
        "ACTIVITY",
        "A case without such an activity is still running. Repeatable.",
        options.activities,
    )
    # By activity, the cost of its log move and of its model move.
    costs: Mapping[str, Sequence[int]] = option(
        {}, "FILE", "A table with the columns activity, log_move and model_move."
    )
    # Each row of the table, as the text of its columns.
    rules: Sequence[Mapping[str, str]] = option(
        (), "FILE", "Rules to check: a table, or a Declare file.", lambda _, rows: list(rows or ())
    )
    method: str = option(
        "auto",
        "NAME",
        "auto (exact within the budget, else sample), exact, top-k or sample.",
        choice("auto", "exact", "top-k", "sample"),
    )
    measure: str = option(
        "fitness", "NAME", "What intervals bound: fitness or binary.", choice("fitness", "binary")
    )
    confidence: float = option(0.99, "P", "The confidence level of intervals.", options.share)
    precision: float = option(
        0.10, "SHARE", "The margin to aim for, as a share of the estimate.", options.positive
    )
    seed: int = option(0, "N", "Seeds the sampling.", whole_number(0, 2**32 - 1))
    keep_resolutions: int = option(
        3, "K", "How many of each case's likeliest orders to store.", whole_number(0, 10_000)
    )
    budget: int = option(
        DEFAULT_BUDGET,
        "STEPS",
        "The most work that one exact answer may take.",
        whole_number(1, 100_000_000),
    )
    # No flag: the names of the model's events and gateways. Events with such a name are left out,
    # unless they have costs.
    milestones: Sequence[str] = field(default_factory=list)


# Which function and command takes which option, and what a caller may pass for it.


class GroupingOptions(TypedDict, total=False):
    granularity: str
    timezone: str | None
    tolerance: str | float | timedelta | None
    lifecycle: str
    midnight: str
    date_only: Sequence[str]
    overlap: bool
    known_order: Sequence[str | Sequence[str]]
    rename: Mapping[str, str] | None


class ProfileOptions(GroupingOptions, total=False):
    where: str | None


class DiscoverOptions(ProfileOptions, total=False):
    estimator: str


class EvaluateOptions(GroupingOptions, total=False):
    silent: Sequence[str]


class AnalyzeOptions(DiscoverOptions, EvaluateOptions, total=False):
    name: str | None
    learn_from: str | None
    end: Sequence[str]
    costs: "str | os.PathLike[str] | DataFrame | Mapping[str, Sequence[int]] | None"
    rules: "str | os.PathLike[str] | DataFrame | None"
    method: str
    measure: str
    confidence: float
    precision: float
    seed: int
    keep_resolutions: int
    budget: int
