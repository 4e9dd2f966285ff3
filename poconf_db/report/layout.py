"""Places a sketch's nodes and arrows with Graphviz's `dot`, which pygraphviz brings along.

Graphviz gets sizes and gives positions. It never sees a label.
"""

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple
from unicodedata import east_asian_width

from pygraphviz import AGraph

from poconf_db.report.sketch import Node, Sketch

_POINTS_PER_INCH = 72
_SIZES = {"place": (14, 14), "start": (20, 20), "end": (20, 20), "silent": (14, 14)}
_LINE_WIDTH, _LINE_HEIGHT, _MOST_LINES = 120, 15, 3
_MARGIN = 6


class Shape(NamedTuple):
    node: Node
    x: float  # The centre.
    y: float
    width: float
    height: float
    lines: list[str]


class Arrow(NamedTuple):
    path: str
    tokens: int
    x: float  # Where their number goes.
    y: float


class Drawing(NamedTuple):
    width: float
    height: float
    shapes: list[Shape]
    arrows: list[Arrow]


def lay_out(sketch: Sketch, notes: Mapping[str, Sequence[str]], *, sideways: bool) -> Drawing:
    """`notes` holds lines to leave room for below some labels."""
    graph = AGraph(directed=True, strict=False, rankdir="LR" if sideways else "TB")
    graph.graph_attr.update(nodesep=0.25, ranksep=0.3)
    graph.node_attr.update(label="", fixedsize=True)
    graph.edge_attr.update(arrowsize=0.6)
    boxes = {key: _box(node, notes.get(node.label, ())) for key, node in sketch.nodes.items()}
    for key, (width, height, _) in boxes.items():
        is_round = sketch.nodes[key].kind not in ("activity", "silent")
        size = {"width": width / _POINTS_PER_INCH, "height": height / _POINTS_PER_INCH}
        graph.add_node(key, shape="circle" if is_round else "box", **size)
    for number, (source, target, _) in enumerate(sketch.arrows):
        graph.add_edge(source, target, key=str(number))
    graph.layout("dot")
    left, bottom, right, top = map(float, graph.graph_attr["bb"].split(","))

    def point(text: str) -> tuple[float, float]:
        x, y = map(float, text.split(",")[-2:])
        return round(x - left + _MARGIN, 1), round(top - y + _MARGIN, 1)

    shapes = []
    for key, node in sketch.nodes.items():
        x, y = point(graph.get_node(key).attr["pos"])
        shapes.append(Shape(node, x, y, *boxes[key]))
    arrows = []
    for number, (source, target, count) in enumerate(sketch.arrows):
        # The arrowhead's tip comes first, then the points of a cubic spline.
        _, start, *curve = map(
            point, graph.get_edge(source, target, str(number)).attr["pos"].split()
        )
        path = f"M{start[0]},{start[1]}C" + " ".join(f"{x},{y}" for x, y in curve)
        arrows.append(Arrow(path, count, *curve[len(curve) // 2]))
    return Drawing(right - left + 2 * _MARGIN, top - bottom + 2 * _MARGIN, shapes, arrows)


def _box(node: Node, notes: Sequence[str]) -> tuple[float, float, list[str]]:
    if node.kind != "activity":
        return *_SIZES[node.kind], []
    lines = _wrapped(node.label)
    shown = [*lines, *notes]
    return max(40, *map(_width, shown)) + 18, len(shown) * _LINE_HEIGHT + 16, lines


def _wrapped(label: str) -> list[str]:
    lines = [""]
    for word in re.findall(r"[^\s_]{1,28}[\s_]*|[\s_]+", " ".join(label.split())):
        if len(lines[-1]) > 3 and _width(lines[-1] + word.rstrip()) > _LINE_WIDTH:
            lines.append("")
        lines[-1] += word
    if len(lines) > _MOST_LINES:
        lines[_MOST_LINES - 1 :] = [lines[_MOST_LINES - 1].rstrip() + "…"]
    return [line.strip() for line in lines]


def _width(text: str) -> float:
    """About right for Arial at 13 pixels."""
    return sum(
        13 if east_asian_width(letter) in "WF" else 9.2 if letter.isupper() else 6.6
        for letter in text
    )
