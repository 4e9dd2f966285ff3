"""Puts the rows of `poconf.causes` into words, for the page and the terminal alike.

Both say "goes with", because counts cannot tell what causes what.
"""

from collections.abc import Iterable, Mapping
from typing import Any

from poconf_db.report.wording import counted, percent

Cause = Mapping[str, Any]

_HAPPENED = {
    "skipped": "Skipping {}",
    "out_of_order": "Doing {} out of order",
    "repeated": "Repeating {}",
    "unexpected": "An unexpected {}",
}


def subject(cause: Cause) -> str:
    """What happens more often, as the start of a sentence."""
    if cause["rule"] is not None:
        return f'Breaking the rule "{cause["rule"]}"'
    if cause["finding"] is None:
        return "Deviating at all"
    return _HAPPENED[cause["finding"]].format(cause["activity"])


def group(cause: Cause) -> str:
    """The cases in which it does."""
    return f"{cause['attribute']} = {cause['value']}"


def rates(cause: Cause) -> str:
    return (
        f"{percent(cause['rate'])} of {counted(cause['case_count'], 'case')}, "
        f"against {percent(cause['rate_elsewhere'])} elsewhere"
    )


def by_subject(causes: Iterable[Cause]) -> dict[str, list[Cause]]:
    """Keeps their order, within a subject and among subjects."""
    found: dict[str, list[Cause]] = {}
    for cause in causes:
        found.setdefault(subject(cause), []).append(cause)
    return found
