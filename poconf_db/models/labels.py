"""Compares a model's labels with a log's activities, and renames or silences them."""

import difflib
import logging
import re
import shlex
import unicodedata
from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace

from poconf_db.errors import InputError
from poconf_db.models.net import Net

logger = logging.getLogger("poconf_db")

_SHOWN = 8
# Only so many labels are compared by spelling, which takes time for every pair.
_COMPARED = 50
_LIFECYCLES = frozenset(
    {"complete", "start", "schedule", "assign", "reassign", "suspend", "resume", "withdraw"}
)
_WHITE_SPACE = re.compile(r"[\s\u200b\ufeff]+")
_LOOKS_SILENT = re.compile(
    r"(tau|τ)([\W_\d].*|split.*|join.*)?|\$?(invisible|silent|hidden)\$?[\W_\d]*"
    r"|(skip|init_loop|loop|inv)_?\d+",
    re.IGNORECASE,
)


def clean_label(text: str) -> str:
    """The label in the form that ingest gives to activities: trimmed, with accents composed."""
    return unicodedata.normalize("NFC", text.strip())


def without_spaces(text: str) -> str:
    return _WHITE_SPACE.sub("", text)


def listing(names: Iterable[str]) -> str:
    """The first few names in order, quoted so that spaces and line breaks show."""
    ordered = sorted(names)
    shown = ", ".join(repr(name[:80]) for name in ordered[:_SHOWN])
    return shown if len(ordered) <= _SHOWN else f"{shown} and {len(ordered) - _SHOWN:,} more"


def rename_labels(net: Net, mapping: Mapping[str, str | None]) -> Net:
    """The net with each label in `mapping` replaced. None makes a step silent."""
    transitions = (
        t if t.label is None else replace(t, label=mapping.get(t.label, t.label))
        for t in net.transitions
    )
    return replace(net, transitions=tuple(transitions))


def match_white_space(activities: Collection[str], net: Net) -> Net:
    """The net with the log's spelling of each label that differs from it only in white space.

    Where two activities or two labels differ only so, it is unclear which is meant, and they stay.
    """
    spellings: dict[str, str] = {}
    # A line break mostly stands for a space, so that is tried before white space is left out.
    for space in (" ", ""):
        in_log = _by_spacing(set(activities), space)
        for key, labels in _by_spacing(net.labels, space).items():
            names = in_log.get(key, [])
            if len(labels) == len(names) == 1 and labels != names:
                spellings[labels[0]] = names[0]
    if not spellings:
        return net
    logger.warning(
        "Model labels that differ from the log's activities only in white space were matched "
        "with them: %s.",
        listing(spellings),
    )
    return rename_labels(net, spellings)


def _by_spacing(names: Iterable[str], space: str) -> dict[str, list[str]]:
    groups: dict[str, list[str]] = {}
    for name in names:
        groups.setdefault(_WHITE_SPACE.sub(space, name), []).append(name)
    return groups


def silence_labels(net: Net, silent: Collection[str]) -> Net:
    """Make the steps with these labels silent, and point out others that look as if they were."""
    silent = set(map(clean_label, silent))
    if unknown := silent - set(net.labels):
        near = near_matches(unknown, net.labels).values()
        raise InputError(
            f"no visible step has the label {listing(unknown)} given to --silent. "
            + (f"Did you mean {listing(near)}?" if near else f"It has {listing(net.labels)}.")
        )
    net = rename_labels(net, dict.fromkeys(silent))
    if suspects := [label for label in net.labels if _LOOKS_SILENT.fullmatch(label)]:
        logger.warning(
            "The model does not mark %s as silent, so each counts as an activity. To change "
            "that, add: %s",
            listing(suspects),
            " ".join(f"--silent {_argument(label)}" for label in suspects[:_SHOWN]),
        )
    return net


def check_labels(
    activities: Collection[str],
    net: Net,
    *,
    lifecycles: Collection[str] = (),
    allowed: Collection[str] = (),
) -> None:
    """Log the labels that only one side has. Refuse a log and a model that share none.

    `activities` are as the analysis names them, and `lifecycles` are those the log's events have.
    A log move of an activity in `allowed` costs nothing.
    """
    in_log, in_model = set(activities), set(net.labels)
    log_only, model_only = in_log - in_model, in_model - in_log
    lines = []
    if deviating := log_only - set(allowed):
        lines.append(f"Only in the log, so always a deviation: {listing(deviating)}.")
    if model_only:
        lines.append(f"Only in the model: {listing(model_only)}.")
    lines += _advice(log_only, model_only, _LIFECYCLES | {name.lower() for name in lifecycles})
    if in_log and in_model and not in_log & in_model:
        problem = (
            "The log and the model have no activity in common. Check that they belong together, "
            "or match their names with --rename OLD=NEW."
        )
        raise InputError("\n".join([problem, *lines]))
    if lines:
        logger.warning("%s", "\n".join(lines))


def _advice(log_only: set[str], model_only: set[str], lifecycles: Collection[str]) -> list[str]:
    def staged(names: set[str]) -> dict[str, str]:
        parts = {name: name.rpartition("+") for name in sorted(names)}
        return {
            name: a for name, (a, _, stage) in parts.items() if a and stage.lower() in lifecycles
        }

    model_stages, log_stages = staged(model_only), staged(log_only)
    if model_stages and log_only - log_stages.keys():
        return [
            f"Model labels such as {next(iter(model_stages))!r} include the lifecycle: "
            "add --lifecycle separate."
        ]
    if model_only & set(log_stages.values()):
        return ["The model's labels have no lifecycle: use --lifecycle complete or all."]
    near = list(near_matches(model_only, log_only).items())
    if not near:
        return []
    flags = [f"  --rename {_argument(f'{old}={new}')}" for old, new in near[:_SHOWN]]
    more = [f"  and {len(near) - _SHOWN:,} more"] if len(near) > _SHOWN else []
    return ["Near matches. Where two names mean one activity, add:", *flags, *more]


def near_matches(names: Iterable[str], candidates: Iterable[str]) -> dict[str, str]:
    """Pairs of names that differ only in form, then pairs that are spelled much alike."""
    free = {_folded(candidate): candidate for candidate in sorted(candidates)}
    keys = {name: _folded(name) for name in sorted(names)}
    matches = {name: free.pop(key) for name, key in keys.items() if key in free}
    for name in [name for name in keys if name not in matches][:_COMPARED]:
        for key in difflib.get_close_matches(keys[name], free, n=1, cutoff=0.85):
            matches[name] = free.pop(key)
    return matches


def _folded(name: str) -> str:
    # Some tools write a line break as a backslash and an n.
    decomposed = unicodedata.normalize("NFKD", name[:200].replace("\\n", " ")).casefold()
    return "".join(filter(str.isalnum, decomposed)) or name[:200]


def _argument(text: str) -> str:
    """The text as one word for a shell."""
    if text.isprintable():
        return shlex.quote(text)
    return "$'" + text.encode("unicode_escape").decode().replace("'", "\\'") + "'"
