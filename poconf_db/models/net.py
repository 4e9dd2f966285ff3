"""A process model as a labelled Petri net, whatever file it came from."""

from dataclasses import dataclass

# The largest nets that are read. docs/models.md states each limit.
MAX_NODES = 20_000
MAX_ARCS = 200_000
MAX_TOKENS = 10_000
MAX_LABEL_LENGTH = 10_000

# (place, number of tokens) pairs, sorted by place. Places are indexes into `Net.places`.
Tokens = tuple[tuple[int, int], ...]


@dataclass(frozen=True)
class Transition:
    label: str | None  # None is a silent step.
    consumes: Tokens
    produces: Tokens


@dataclass(frozen=True)
class Net:
    places: tuple[str, ...]
    transitions: tuple[Transition, ...]
    initial: Tokens
    finals: tuple[Tokens, ...]

    @property
    def labels(self) -> tuple[str, ...]:
        """The visible labels, sorted. A label's index here is its number everywhere else."""
        return tuple(sorted({t.label for t in self.transitions if t.label is not None}))
