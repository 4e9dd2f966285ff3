"""The paper's equations by plain enumeration. A case is a list of sets, each a list of names."""

from collections import Counter
from fractions import Fraction
from itertools import chain, combinations, permutations, product
from math import inf, prod

START = None


def resolutions(case):
    """Every order of every set. Those with the same activity sequence come more than once."""
    return [tuple(chain(*orders)) for orders in product(*map(permutations, case))]


def is_certain(case):
    return all(len(events) == 1 for events in case)


def sequence_count(log, sequence):
    wanted = [[activity] for activity in sequence]
    started = ([[START], *case] for case in log)
    return sum(
        any(case[i : i + len(wanted)] == wanted for i in range(len(case))) for case in started
    )


def pair_counts(log, a, b):
    """The cases with an a in an earlier set than a b, and those with both."""
    ordered = sum(any(a in one and b in other for one, other in combinations(c, 2)) for c in log)
    return ordered, sum({a, b} <= set(chain(*case)) for case in log)


def _ratio(part, whole):
    return Fraction(part, whole) if whole else 0


def score(log, estimator, order):
    if estimator == "uniform":
        return 1
    if estimator == "trace":
        return sum(is_certain(case) and tuple(chain(*case)) == order for case in log)
    if estimator == "weak-order":
        return prod(_ratio(*pair_counts(log, a, b)) for a, b in combinations(order, 2) if a != b)
    length, started = int(estimator.removesuffix("gram")), (START, *order)
    grams = (started[max(i + 1 - length, 0) : i + 1] for i in range(1, len(started)))
    return prod(_ratio(sequence_count(log, g), sequence_count(log, g[:-1])) for g in grams)


def distribution(log, estimator, case):
    """The probability of each activity sequence, zeros included, and whether all scored 0."""
    counts = Counter(resolutions(case))
    scores = {order: count * score(log, estimator, order) for order, count in counts.items()}
    fallback = not any(scores.values())
    weights = counts if fallback else scores
    total = sum(weights.values())
    return {order: float(weight / total) for order, weight in weights.items()}, fallback


def alignment(automaton, labels, order):
    """The documented choice among the optimal alignments, as (activity, kind) pairs."""
    edges = sorted(
        (labels[label], source, target)
        for source, label, target in zip(*(part.tolist() for part in automaton[:3]), strict=True)
    )
    states = range(len(automaton.accepting))
    cost = [[0 if state == 0 else inf for state in states]]
    for activity in (*order, None):
        row = cost[-1]
        while cheaper := [(s, t) for _, s, t in edges if row[s] + 1 < row[t]]:
            for source, target in cheaper:
                row[target] = min(row[target], row[source] + 1)
        cost.append([value + 1 for value in row])
        for label, source, target in edges:
            if label == activity:
                cost[-1][target] = min(cost[-1][target], row[source])

    i, moves = len(order), []
    state = min((s for s in states if automaton.accepting[s]), key=cost[i].__getitem__)
    while i or state:
        here, into = cost[i][state], [(label, s) for label, s, t in edges if t == state]
        in_step = [s for label, s in into if i and label == order[i - 1] and cost[i - 1][s] == here]
        if in_step:
            i, state = i - 1, in_step[0]
            moves.append((order[i], "sync"))
        elif i and cost[i - 1][state] + 1 == here:
            i -= 1
            moves.append((order[i], "log_move"))
        else:
            label, state = next((label, s) for label, s in into if cost[i][s] + 1 == here)
            moves.append((label, "model_move"))
    return moves[::-1]
