"""Says what an answer rests on: its settings, and ties whose order the log does not show.

Every `analyze` prints this, so it imports nothing heavy.
"""

from __future__ import annotations

import math
import shlex
from collections.abc import Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

from poconf_db.report.wording import amount, percent, shortened
from poconf_db.settings import Settings

if TYPE_CHECKING:
    from sqlalchemy import Connection

_THIN = (
    "The evidence on order is thin: the activities below often tie, and the other cases do not "
    "show well enough which comes first."
)
_UNNAMED = "The evidence on order is thin: the log does not vouch for the order of its ties."
_MIDNIGHTS = (
    "The evidence on order is thin: many cases deviate with an event at 00:00:00. If such an event "
    "has only a date, its order is false, and so are the range and what is called proven."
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
    ties: Sequence[Any]  # The worst rows of `read_thin_ties`.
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


def proven_headline(analysis: Mapping[str, Any], has_misread_dates: bool = False) -> str | None:
    """What to say first, in place of the expected share, if the evidence is thin."""
    if analysis["order_evidence"] != "thin" or analysis["conformance_at_most"] is None:
        return None
    share = percent(math.floor(1000 * (1 - analysis["conformance_at_most"]) + 1e-9) / 1000)
    if has_misread_dates:
        return f"If 00:00:00 is a true time, at least {share} of cases deviate. It may be a date."
    if analysis["conformance_at_least"] == analysis["conformance_at_most"]:
        return f"{share} of cases deviate, and the log cannot tell how far."
    return f"At least {share} of cases deviate, and the log cannot tell for the rest."


def read_thin_evidence(connection: Connection, analysis: Mapping[str, Any]) -> ThinEvidence:
    """`analysis` is a row of `poconf.analyses` whose order_evidence is thin."""
    from poconf_db.store.analyses.records import command_of, read_analysis
    from poconf_db.store.results.thin_ties import has_start_times, read_thin_ties

    analysis_id, settings = analysis["analysis_id"], Settings(**analysis["settings"])
    ties, remedies = read_thin_ties(connection, analysis_id), []
    stored, is_guided = read_analysis(connection, analysis_id), settings.estimator == "guided"

    def offer(advice: str, **changes: Any) -> None:
        command = command_line(command_of(connection, analysis_id, **changes))
        remedies.append(Remedy(advice, command))

    if not settings.overlap and has_start_times(connection, stored):
        offer("Use the log's start times, which may show the order.", overlap=True)
    summary = f"{_THIN if ties else _UNNAMED} {GUIDED if is_guided else _GUESSED}"
    if stored.has_misread_dates:
        offer("If 00:00:00 stands for any time that day, say so.", midnight="day")
        if not ties:
            return ThinEvidence(_MIDNIGHTS, [], 0, remedies)
        summary = f"{_MIDNIGHTS} {summary.replace('The evidence on order is thin:', 'Also,')}"
    pairs = [(tie.earlier, tie.later) for tie in ties if tie.is_plain]
    if lists := order_lists(pairs, settings.known_order):
        advice = (
            "State the order, but only if you know it to be true. This one is what the model "
            "prefers, and would be taken as fact."
        )
        offer(advice, known_order=[*settings.known_order, *lists])
    if not is_guided:
        advice = "Let the model decide where the log is silent. Violations in such ties go unseen."
        offer(advice, estimator="guided")
    advice = "Get a few dozen cases with precise times, ingest them with --log precise, and run:"
    offer(advice, learn_from="precise")
    return ThinEvidence(summary, ties[:_MOST_TIES], len(ties[_MOST_TIES:]), remedies)


def order_lists(
    pairs: Iterable[tuple[str, str]], given: Iterable[Sequence[str]]
) -> list[list[str]]:
    """Few lists that state the pairs. A pair that contradicts those before it is left out."""
    from poconf_db.models.graphs import reachable

    lists: list[list[str]] = []
    given = list(given)

    def follow(name: str) -> list[str]:
        return [x for own in (*given, *lists) if name in own for x in own[own.index(name) :]]

    for earlier, later in pairs:
        if earlier not in reachable([later], follow) and later not in follow(earlier):
            head = next((own for own in lists if own[-1] == earlier), [earlier])
            tail = next((own for own in lists if own[0] == later), [later])
            lists = [own for own in lists if own not in (head, tail)] + [head + tail]
    return lists


def read_absent_labels(connection: Connection, analysis_id: int) -> list[str]:
    """A sentence for each step of the model that the log never has, if that causes deviations."""
    from poconf_db.store.results.relations import read_absent_steps

    notes = []
    for name, other, explained, total in read_absent_steps(connection, analysis_id)[:_MOST_TIES]:
        note = (
            f"The log never has {name!r}. That alone explains {amount(explained)} of the "
            f"{amount(total)} deviations"
        )
        if other is None:
            notes.append(f"{note}. If it is not recorded, add {command_line(['--silent', name])}.")
        else:
            flag = command_line(Settings(rename={name: other}).flags(["rename"]))
            notes.append(f"{note}, if the log calls it {other!r}. To say so, add {flag}.")
    return notes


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
