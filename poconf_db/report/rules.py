"""Puts the rows of `poconf.rule_results` into words, for the page and the terminal alike."""

import math
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from poconf_db.report.wording import amount, counted

Result = Mapping[str, Any]

THIN_RULES = (
    "Where a rule has thin evidence, too few cases show the order of its ties for one figure. Add "
    "cases with precise times by --learn-from, or state an order that you know by --known-order."
)


class Group(NamedTuple):
    title: str
    results: list[Result]


def by_standing(results: Iterable[Result]) -> list[Group]:
    """Each rule once, with what is proven first. A group keeps the order of its rows."""
    groups: dict[str, list[Result]] = {
        title: [] for title in ("Broken", "In doubt", "Kept so far", "Kept", "Not applied")
    }
    for row in results:
        groups[_standing(row)].append(row)
    return [Group(title, rows) for title, rows in groups.items() if rows]


def _standing(row: Result) -> str:
    if row["violated_case_count"]:
        return "Broken"
    if row["depends_case_count"] or row["unknown_case_count"]:
        return "In doubt"
    if row["pending_case_count"]:
        return "Kept so far"
    return "Kept" if row["triggered_case_count"] else "Not applied"


def rule_tally(groups: Iterable[Group]) -> str:
    sizes = {group.title.lower(): len(group.results) for group in groups}
    parts = ", ".join(f"{size:,} {title}" for title, size in sizes.items())
    return f"{counted(sum(sizes.values()), 'rule')}: {parts}."


def proven(row: Result) -> str:
    """What holds whatever the estimator."""
    total, violated = row["triggered_case_count"], row["violated_case_count"]
    if not total:
        return "It applies to no case."
    if _standing(row) == "Kept":
        return "Its one case keeps it." if total == 1 else f"All {total:,} cases keep it."
    verb = "breaks" if violated == 1 else "break"
    parts = [f"{violated:,} of {counted(total, 'case')} surely {verb} it"]
    for verdict, of_one, of_many in (
        ("depends", "depends on a tie", "depend on a tie"),
        ("pending", "is pending", "are pending"),
        ("unknown", "is unknown", "are unknown"),
    ):
        if count := row[f"{verdict}_case_count"]:
            parts.append(f"{count:,} {of_one if count == 1 else of_many}")
    return ", ".join(parts) + "."


def estimated(row: Result) -> str:
    """How many cases break it in all, if that is open. Thin evidence gets no expected count."""
    if not row["depends_case_count"]:
        return ""
    low, high = row["violations_low"], row["violations_high"]
    if low is None or high is None:
        low = row["violated_case_count"]
        high = low + row["depends_case_count"]
    # Outwards, to whole cases, but not for an error in the last digit.
    span = f"{math.floor(low + 1e-6):,} to {math.ceil(high - 1e-6):,}"
    if row["order_evidence"] == "thin":
        estimate = f"Thin evidence: {span} in all."
    else:
        estimate = f"Expect {amount(row['expected_violations'])} in all ({span})."
    return f"{estimate} File order says {row['recorded_violations']:,}."
