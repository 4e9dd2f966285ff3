"""Short ways to write PNML, BPMN and PTML, and process trees whose language is known."""

import random
import re
from functools import reduce
from itertools import count, pairwise, permutations

_BPMN_TAGS = {
    "start": "startEvent",
    "end": "endEvent",
    "xor": "exclusiveGateway",
    "and": "parallelGateway",
    "or": "inclusiveGateway",
    "race": "eventBasedGateway",
    "wait": "intermediateCatchEvent",
    "skip": "task",
}


def _paths(text):
    return [path.split(">") for path in text.split()]


def pnml_nodes(paths, **given):
    """`i>A>o` is a transition A between two places. `given` is the content of nodes, by id."""
    nodes = dict.fromkeys(node for path in _paths(paths) for node in path)
    parts = []
    for node in nodes:
        tag = "transition" if node[0].isupper() else "place"
        content = given.get(node, f"<name><text>{node}</text></name>")
        parts.append(f'<{tag} id="{node}">{content}</{tag}>')
    arcs = (arc for path in _paths(paths) for arc in pairwise(path))
    return "\n".join(parts + [f'<arc id="{a}-{b}" source="{a}" target="{b}"/>' for a, b in arcs])


def pnml(content, after=""):
    return f'<pnml><net id="n"><page id="page">\n{content}\n</page>{after}</net></pnml>'


def element(tag, content="", **attributes):
    """A BPMN node, whose id `flow` fills in."""
    listed = "".join(f' {name}="{value}"' for name, value in attributes.items())
    return f'<{tag} id="@"{listed}>{content}</{tag}>'


def flow(paths, **given):
    """`start>A>end` is a task A between two events. `A?>B` has a condition; its id is `A-B`.

    A node's tag follows from the start of its id, unless `given` holds its element.
    """
    paths = _paths(paths)
    parts = []
    for node in dict.fromkeys([*(n.rstrip("?") for path in paths for n in path), *given]):
        kind = re.match("[a-z]*", node)[0]
        default = element(_BPMN_TAGS[kind]) if kind in _BPMN_TAGS else element("task", name=node[0])
        parts.append(given.get(node, default).replace("@", node, 1))
    for source, target in (pair for path in paths for pair in pairwise(path)):
        condition = "<conditionExpression>x</conditionExpression>" if source[-1] == "?" else ""
        source, target = source.rstrip("?"), target.rstrip("?")
        ends = f'id="{source}-{target}" sourceRef="{source}" targetRef="{target}"'
        parts.append(f"<sequenceFlow {ends}>{condition}</sequenceFlow>")
    return "\n".join(parts)


def bpmn(*processes, beside=""):
    """The processes are called p0, p1 and so on."""
    body = "".join(f'<process id="p{n}">\n{text}\n</process>' for n, text in enumerate(processes))
    namespace = "http://www.omg.org/spec/BPMN/20100524/MODEL"
    return f'<definitions xmlns="{namespace}">{beside}{body}</definitions>'


def ptml(tree):
    """A tree is a label, None for a silent step, or (operator, *children)."""
    numbers, nodes, edges = count(), [], []

    def add(node):
        key = f"n{next(numbers)}"
        if isinstance(node, tuple):
            nodes.append(f'<{node[0]} id="{key}" name=""/>')
            for child in node[1:]:
                edges.append(f'<parentsNode sourceId="{key}" targetId="{add(child)}"/>')
        else:
            tag = "manualTask" if node else "automaticTask"
            nodes.append(f'<{tag} id="{key}" name="{node or "tau"}"/>')
        return key

    root = add(tree)
    return "\n".join(
        [f'<ptml><processTree root="{root}">', *nodes, *edges, "</processTree></ptml>"]
    )


def random_tree(rng: random.Random, leaves, operators=("sequence", "xor", "and", "or", "xorLoop")):
    if leaves == 1:
        return rng.choice([*"ABCD", None])
    operator = rng.choice(operators)
    cuts = sorted(rng.sample(range(1, leaves), min(leaves - 1, rng.randint(1, 2))))
    sizes = [stop - start for start, stop in pairwise([0, *cuts, leaves])]
    return operator, *(random_tree(rng, size, operators) for size in sizes)


def tree_words(tree, longest):
    """The tree's language up to a length, from the definitions of its operators."""
    if not isinstance(tree, tuple):
        return {tree or ""}
    operator, parts = tree[0], [tree_words(child, longest) for child in tree[1:]]

    def joined(left, right):
        return {a + b for a in left for b in right if len(a + b) <= longest}

    def mixed(left, right):
        return {w for a in left for b in right if len(a + b) <= longest for w in _shuffles(a, b)}

    if operator == "xorLoop":
        do, redo, leave = [*parts, {""}][:3]
        found = do
        while (more := joined(joined(found, redo), do)) - found:
            found = found | more
        return joined(found, leave)
    if operator == "interleaved":
        return set().union(*(reduce(joined, order) for order in permutations(parts)))
    combine = {
        "sequence": joined,
        "xor": set.union,
        "and": mixed,
        "or": lambda left, right: left | right | mixed(left, right),
    }
    return reduce(combine[operator], parts)


def _shuffles(a, b):
    if not a or not b:
        return {a + b}
    return {a[0] + w for w in _shuffles(a[1:], b)} | {b[0] + w for w in _shuffles(a, b[1:])}


def tree_flow(tree, rng: random.Random, parallel_join, numbers=None):
    """The tree in BPMN, with parts of it put in sub-processes at random."""
    numbers, paths, given = numbers or count(), [], {}

    def add(node):
        """Returns the first and the last node."""
        if rng.random() < 0.15:
            key = f"sub{next(numbers)}"
            given[key] = element("subProcess", tree_flow(node, rng, parallel_join, numbers))
            return key, key
        if not isinstance(node, tuple):
            key = f"{node or 'skip'}{next(numbers)}"
            return key, key
        operator, parts = node[0], [add(child) for child in node[1:]]
        if operator == "sequence":
            paths.extend(f"{a[1]}>{b[0]}" for a, b in pairwise(parts))
            return parts[0][0], parts[-1][1]
        first, last = (f"{operator.removesuffix('Loop')}{next(numbers)}" for _ in range(2))
        if operator == "and":
            given[last] = element(parallel_join)
        if operator != "xorLoop":
            paths.extend(f"{first}>{a} {b}>{last}" for a, b in parts)
            return first, last
        do, redo, leave = [*parts, add(None)][:3]
        paths.append(
            f"{first}>{do[0]} {do[1]}>{last}>{redo[0]} {redo[1]}>{first} {last}>{leave[0]}"
        )
        return first, leave[1]

    first, last = add(tree)
    paths.append(f"start{next(numbers)}>{first} {last}>end{next(numbers)}")
    return flow(" ".join(paths), **given)
