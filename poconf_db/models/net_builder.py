"""Collects places and transitions by name, checks the limits, and numbers them into a net."""

import logging
import re
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence

from poconf_db.errors import InputError
from poconf_db.models.labels import clean_label, listing
from poconf_db.models.net import (
    MAX_ARCS,
    MAX_LABEL_LENGTH,
    MAX_NODES,
    MAX_TOKENS,
    Net,
    Tokens,
    Transition,
)

logger = logging.getLogger("poconf_db")

# Places by name: one token for each mention, or a number of tokens for each.
Places = Iterable[str] | Mapping[str, int]

_UNSTORABLE = re.compile("[\0\ud800-\udfff]")


class NetBuilder:
    """The net does not depend on the order in which its parts are added."""

    def __init__(self) -> None:
        self._places: set[str] = set()
        self._transitions: list[tuple[str | None, Counter[str], Counter[str]]] = []
        self._arc_count = 0

    def add_place(self, name: str) -> str:
        self._places.add(name)
        self._check_size()
        return name

    def new_place(self) -> str:
        """A place that stands for nothing in the file."""
        return self.add_place(f"#{len(self._places)}")

    def add_transition(self, label: str | None, consumes: Places, produces: Places) -> None:
        if label and len(label) > MAX_LABEL_LENGTH:
            raise InputError(
                f"the label {label[:40]!r}... is longer than the limit of "
                f"{MAX_LABEL_LENGTH:,} characters. Shorten it."
            )
        if label and _UNSTORABLE.search(label):
            raise InputError(f"the label {label!r} holds a character that is no text. Remove it.")
        inputs, outputs = Counter(consumes), Counter(produces)
        self._transitions.append((clean_label(label or "") or None, inputs, outputs))
        self._arc_count += len(inputs) + len(outputs)
        self._check_size()

    def build(self, initial: Places, finals: Sequence[Places]) -> Net:
        """An empty marking counts as absent: the one source or sink place then stands in."""
        if not self._places:
            raise InputError("the net has no places. Check that the right model was exported.")
        places = sorted(self._places)
        numbers = {name: number for number, name in enumerate(places)}

        def tokens(marking: Places) -> Tokens:
            counts = +Counter(marking)
            for name, count in counts.items():
                if count > MAX_TOKENS:
                    raise InputError(
                        f"place {name!r} has a marking or an arc of {count:,} tokens, past the "
                        f"limit of {MAX_TOKENS:,}. Lower it."
                    )
            return tuple(sorted((numbers[name], count) for name, count in counts.items()))

        transitions = [
            Transition(label, tokens(inputs), tokens(outputs))
            for label, inputs, outputs in self._transitions
        ]
        transitions.sort(key=lambda t: (t.label or "", t.consumes, t.produces))
        consumed = {name for _, inputs, _ in self._transitions for name in inputs}
        produced = {name for _, _, outputs in self._transitions for name in outputs}
        start = tokens(initial) or tokens(_only(consumed - produced, "initial", "source"))
        ends = sorted(set(map(tokens, finals)) - {()})
        ends = ends or [tokens(_only(produced - consumed, "final", "sink"))]
        return Net(tuple(places), tuple(transitions), start, tuple(ends))

    def _check_size(self) -> None:
        check_size(len(self._places) + len(self._transitions), self._arc_count)


def check_size(node_count: int, arc_count: int = 0) -> None:
    """Refuse a net that is past the limits."""
    if node_count > MAX_NODES or arc_count > MAX_ARCS:
        raise InputError(
            f"as a Petri net it is past the limit of {MAX_NODES:,} places and transitions "
            f"or {MAX_ARCS:,} arcs. Use a smaller model."
        )


def _only(candidates: set[str], marking: str, role: str) -> set[str]:
    if len(candidates) == 1:
        logger.warning(
            "The model has no %s marking: using one token in its %s place %s.",
            marking,
            role,
            listing(candidates),
        )
        return candidates
    found = f"{len(candidates)} {role} places ({listing(candidates)})"
    tag = f"<{marking}Marking><text>1</text></{marking}Marking>"
    raise InputError(
        f"the net has no {marking} marking, and {found if candidates else f'no {role} place'}, "
        f"so it is unclear where a case {'starts' if role == 'source' else 'ends'}. "
        f"Give the net one {role} place, or mark the right places (in PNML, with {tag})."
    )
