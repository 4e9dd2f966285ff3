"""Plants swaps in logs, ties some of the cases, and checks the share that is said to deviate.

    python -m benchmarks.planted

Each figure is the largest gap, in points, from the share that the untied cases show, over 5, 20 and
40% swapped and 50, 80 and 95% tied. Where each step ties by itself, it is from the true share.
"""

import random
from itertools import product
from statistics import fmean

from poconf_db.cli.output import print_table
from tests.support.solvers import deviating_share, net_of_words, solver_for

CASES = 4000
_ESTIMATORS = ("learned", "guided", "weak-order")
# By kind, the ways that a case can go: the steps before the tie, its right order and its wrong one.
_KINDS = {
    "a pair": [("a", "bc", "cb")],
    "neighbours in a tie of five": [("a", "bcdef", "bdcef")],
    "two steps apart in a tie of five": [("a", "bcdef", "bedcf")],
    "only after a step two before": [("xa", "bc", "cb"), ("ya", "cb", "cb")],
    "only after a step five before": [("xpqra", "bc", "cb"), ("ypqra", "cb", "cb")],
    "each of five steps ties by itself": [("a", "bcdef", "bdcef")],
}


def _gaps(kind: str, swapped: float, tied: float) -> list[float]:
    rng, ways, log = random.Random(f"{kind} {swapped} {tied}"), _KINDS[kind], []
    shown: list[list[bool]] = [[] for _ in ways]
    for case in range(CASES):
        before, right, wrong = ways[case % len(ways)]
        order = wrong if rng.random() < swapped else right
        if kind.startswith("each"):
            ties = "".join(step + " " * (rng.random() > tied) for step in order).split()
        else:
            ties = [order] if rng.random() < tied else list(order)
        if kind.startswith("each") or len(ties) > 1:
            shown[case % len(ways)].append(order != right)
        log.append([sorted(events) for events in (*before, *ties, "z")])
    net = net_of_words(*(f"{before}{right}z" for before, right, _ in ways))
    share = fmean(map(fmean, shown))
    return [abs(deviating_share(solver_for(net, log, name), log) - share) for name in _ESTIMATORS]


def main() -> None:
    rows = []
    for kind in _KINDS:
        gaps = [_gaps(kind, *rates) for rates in product((0.05, 0.2, 0.4), (0.5, 0.8, 0.95))]
        rows.append((kind, *(f"{100 * max(own):.1f}" for own in zip(*gaps, strict=True))))
    print_table(("swap", *_ESTIMATORS), rows)


if __name__ == "__main__":
    main()
