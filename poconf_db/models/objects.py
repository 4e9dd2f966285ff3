"""Reads pm4py's Petri net objects, without importing pm4py."""

from collections import Counter
from collections.abc import Iterable, Mapping
from typing import Any

from poconf_db.errors import InputError
from poconf_db.models.net import Net
from poconf_db.models.net_builder import NetBuilder


def read_objects(net: Any, initial: Mapping[Any, int], final: Mapping[Any, int]) -> Net:
    for place in (*initial, *final):
        if place not in net.places:
            raise InputError(
                f"a marking holds the place {str(place)!r}, which is not in the net. "
                "Pass the markings that came with it."
            )
    for arc in net.arcs:
        kind = arc.properties.get("arctype") or type(arc).__name__.lower().removesuffix("arc")
        if kind not in ("", "normal"):
            raise InputError(
                f"the arc {arc} is of type {kind!r}. Reset and inhibitor arcs are not supported: "
                "model it with ordinary arcs."
            )
    ranks = _rank_places(net, initial, final)
    builder = NetBuilder()
    names = {place: builder.add_place(f"p{rank}") for place, rank in ranks.items()}

    def tokens(pairs: Iterable[tuple[Any, int]]) -> Counter[str]:
        counts: Counter[str] = Counter()
        for place, count in pairs:
            counts[names[place]] += int(count)
        return counts

    for transition in net.transitions:
        builder.add_transition(
            _label(transition),
            tokens((arc.source, arc.weight) for arc in transition.in_arcs),
            tokens((arc.target, arc.weight) for arc in transition.out_arcs),
        )
    return builder.build(tokens(initial.items()), [tokens(final.items())])


def _label(transition: Any) -> str:
    return "" if transition.label is None else str(transition.label)


def _rank_places(net: Any, initial: Mapping[Any, int], final: Mapping[Any, int]) -> dict[Any, int]:
    """Number places by their surroundings: pm4py keeps them in sets, often with random names."""
    colours = _ranks(
        {place: (0, initial.get(place, 0), final.get(place, 0)) for place in net.places}
        | {transition: (1, _label(transition)) for transition in net.transitions}
    )
    while True:
        colours = _refine(colours)
        sizes = Counter(colours[place] for place in net.places)
        alike = [place for place in net.places if sizes[colours[place]] > 1]
        if not alike:
            return {place: colours[place] for place in net.places}
        # Places that nothing tells apart are interchangeable, so any one may go first.
        chosen = min(alike, key=lambda place: (colours[place], str(place.name)))
        colours = _ranks({node: (colour, node is not chosen) for node, colour in colours.items()})


def _refine(colours: dict[Any, int]) -> dict[Any, int]:
    """Split colours until nodes of one colour have neighbours of the same colours."""
    while True:
        refined = _ranks(
            {
                node: (
                    colour,
                    tuple(sorted((colours[arc.source], arc.weight) for arc in node.in_arcs)),
                    tuple(sorted((colours[arc.target], arc.weight) for arc in node.out_arcs)),
                )
                for node, colour in colours.items()
            }
        )
        if refined == colours:
            return colours
        colours = refined


def _ranks(keys: Mapping[Any, Any]) -> dict[Any, int]:
    ranks = {key: rank for rank, key in enumerate(sorted(set(keys.values())))}
    return {node: ranks[key] for node, key in keys.items()}
