"""Says what an answer rests on: its settings, and ties whose order the log does not show.

Every `analyze` prints this, so it imports nothing heavy.
"""

from __future__ import annotations

import shlex
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any, NamedTuple

from poconf_db.report.wording import shortened
from poconf_db.settings import Settings

if TYPE_CHECKING:
    from sqlalchemy import Connection

_THIN = (
    "The evidence on order is thin: the activities below often tie, and the log seldom shows "
    "which comes first."
)
_GUESSED = (
    "Their order is a guess, so the figures may be far off, and findings marked doubtful may not "
    "be real."
)
GUIDED = (
    "The estimator guided used the model: where the log does not show the order of a tie, it took "
    "one that the model allows. Violations within such ties are not counted."
)

_MOST_TIES = 5
# The options that change what is checked, beside the estimator and the granularity.
_MEANINGS = {
    "timezone": "Timestamps are cut in this zone.",
    "tolerance": "Events at most this many seconds apart are tied.",
    "lifecycle": "This decides which events count.",
    "midnight": "An event stamped 00:00:00 may have happened at any time that day.",
    "date_only": "Only the date of such an event counts.",
    "overlap": "Activities that overlap in time have no known order.",
    "known_order": "This order is taken as true wherever timestamps do not tell.",
    "rename": "Labels are renamed.",
    "silent": "Such a step of the model needs no event.",
    "learn_from": "The cases of that log are evidence on order too.",
    "end": "A case without such an activity is still running, and steps yet to come cost nothing.",
}


class Setting(NamedTuple):
    text: str
    meaning: str


class Remedy(NamedTuple):
    advice: str
    command: str


class ThinEvidence(NamedTuple):
    summary: str
    ties: list[Any]  # The worst rows of `read_thin_ties`.
    other_tie_count: int
    remedies: list[Remedy]


def shaping_settings(stored: Mapping[str, Any]) -> list[Setting]:
    """The settings of an analysis that are not the default, and change what its figures mean."""
    settings = Settings(**stored)
    found = [
        Setting(command_line(words), meaning)
        for name, meaning in _MEANINGS.items()
        if (words := settings.flags([name]))
    ]
    if settings.costs:
        costs = shortened(
            [f"{name} {log}/{model}" for name, (log, model) in settings.costs.items()]
        )
        meaning = "The costs of an extra step and of a missing one. The rest cost 1. 0 allows it."
        found.append(Setting(f"--costs ({costs})", meaning))
    return found


def read_thin_evidence(connection: Connection, analysis: Mapping[str, Any]) -> ThinEvidence:
    """`analysis` is a row of `poconf.analyses` whose order_evidence is thin."""
    from poconf_db.store.analyses.records import command_of
    from poconf_db.store.results.thin_ties import read_thin_ties

    analysis_id, is_guided = analysis["analysis_id"], analysis["estimator"] == "guided"
    ties, known_orders = read_thin_ties(connection, analysis_id)

    def remedy(advice: str, **changes: Any) -> Remedy:
        return Remedy(advice, command_line(command_of(connection, analysis_id, **changes)))

    remedies = []
    if known_orders:
        advice = (
            "State the order, but only if you know it to be true. This one is what the model "
            "prefers, and would be taken as fact."
        )
        given = analysis["settings"].get("known_order", [])
        remedies.append(remedy(advice, known_order=[*given, *known_orders]))
    if not is_guided:
        advice = "Let the model decide where the log is silent. Violations in such ties go unseen."
        remedies.append(remedy(advice, estimator="guided"))
    advice = "Get a few dozen cases with precise times, ingest them with --log precise, and run:"
    remedies.append(remedy(advice, learn_from="precise"))
    summary = f"{_THIN} {GUIDED if is_guided else _GUESSED}"
    return ThinEvidence(summary, ties[:_MOST_TIES], len(ties[_MOST_TIES:]), remedies)


def command_line(words: Iterable[str]) -> str:
    return " ".join(shlex.quote(word) if word.isprintable() else _escaped(word) for word in words)


def _escaped(word: str) -> str:
    """A shell word that can be shown and pasted, though it holds a line break or the like."""
    kept = (
        letter
        if letter.isprintable() and letter not in "'\\"
        else "".join(f"\\x{byte:02x}" for byte in letter.encode())
        for letter in word
    )
    return f"$'{''.join(kept)}'"
