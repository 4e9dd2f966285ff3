"""Steps: transitions that may also test for the absence of tokens, or remove them."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Set
from dataclasses import dataclass, field
from xml.etree.ElementTree import Element

from poconf_db.models.net_builder import check_size

_MAX_DELAYED = 100


@dataclass(eq=False)
class Step:
    consumes: list[str]
    produces: list[str]
    label: str | None = None
    # A gateway or a throwing event takes no time: no other step fires while one is enabled.
    is_instant: bool = True
    awaits: Set[str] = frozenset()  # It is enabled only while these are empty.
    clears: Set[str] = frozenset()
    # An inclusive join's inputs, each with the places from which a token can still come to it.
    merges: dict[str, Set[str]] = field(default_factory=dict)
    cause: Element | None = None  # Set where one of the last three is, for messages.


def consumers_of(steps: Iterable[Step]) -> defaultdict[str, list[Step]]:
    consumers = defaultdict(list)
    for step in steps:
        for place in dict.fromkeys([*step.consumes, *step.merges]):
            consumers[place].append(step)
    return consumers


def without_silent_pumps(steps: list[Step], pumps: list[Step]) -> list[Step]:
    """Make each pump, a silent step that adds a token at will, wait until a task needs the token.

    The language stays the same. A handler of one task no longer makes the net unbounded, and a
    search cannot pile up tokens for free.
    """
    consumers, replaced = consumers_of(steps), set(pumps)
    result = [step for step in steps if step not in replaced]
    for pump in pumps:
        result += _delayed(pump, consumers)
        check_size(len(result))
    return result


def _delayed(pump: Step, consumers: defaultdict[str, list[Step]]) -> list[Step]:
    """The pump joined to each step that can be the first to use it, through silent ones."""
    source, target = pump.produces
    pending, joined = [Counter([target])], []
    for tokens in pending:
        users = dict.fromkeys(step for place in tokens for step in consumers[place])
        if len(pending) > _MAX_DELAYED or any(step.cause is not None for step in users):
            joined.append(Step([source], [source, *tokens.elements()], is_instant=False))
            continue
        for step in users:
            lacking = Counter(step.consumes) - tokens
            after = tokens - Counter(step.consumes) + Counter(step.produces)
            if step.label is not None or lacking:
                inputs, outputs = [source, *lacking.elements()], [source, *after.elements()]
                joined.append(Step(inputs, outputs, step.label, is_instant=False))
            elif after not in pending:
                pending.append(after)
    return joined
