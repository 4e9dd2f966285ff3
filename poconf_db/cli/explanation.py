"""Prints the explanation of a case."""

from collections.abc import Sequence
from typing import Any

from poconf_db.api.explain import Explanation
from poconf_db.api.results import Analysis
from poconf_db.cli.output import cell, print_table, say
from poconf_db.cli.summary import DEVIATION_KINDS
from poconf_db.report.abridging import Step, abridged_alignment, abridged_sets
from poconf_db.report.wording import counted, percent, tallied, time_span

# Past these, the rest is left to --json.
_MOST_NAMES, _MOST_SETS, _MOST_TIES, _MOST_ROWS, _MOST_ORDERS, _MOST_MOVES = 8, 60, 12, 6, 5, 80
_MARKS = {"sync": "{}", "log_move": "[+ {}]", "model_move": "[- {}]"}
_WIDTH = 100


def print_explanation(case: Explanation, analysis: Analysis) -> None:
    ties = sum(len(each["activities"]) > 1 for each in case.event_sets)
    say(
        f"Case {case.case_id} of analysis {case.analysis_id}: log {case.log_name}, "
        f"model {analysis.model_name}, estimator {analysis.estimator}",
        f"{counted(case.event_count, 'event')}, "
        + (f"{counted(ties, 'tie')}." if ties else "none tied: the order is certain."),
        "",
    )
    _print_figures(case, analysis.settings)
    _print_sets(case.event_sets)
    _print_orders(case)
    if case.deviations:
        rows = sorted(case.deviations, key=lambda row: -row["expected_count"])
        say("")
        print_table(
            ("Deviations", "", "Expected"),
            [
                (row["activity"], DEVIATION_KINDS[row["kind"]], row["expected_count"])
                for row in rows[:_MOST_TIES]
            ],
        )
        _mention_rest(rows, _MOST_TIES)
    _print_evidence(case.event_sets)


def _print_figures(case: Explanation, settings: dict[str, Any]) -> None:
    if case.method == "failed":
        say(f"The case failed. {case.error}")
        return
    fitness = cell(case.expected_fitness)
    if case.is_uncertain and case.min_fitness is not None:
        fitness += f"  (worst order {cell(case.min_fitness)}, best {cell(case.max_fitness)})"
    say(
        f"Expected fitness            {fitness}",
        f"Fitness in file order       {cell(case.recorded_fitness)}",
        f"Probability of conforming   {cell(case.conformance_probability)}",
    )
    if case.method != "exact":
        measure = "fitness" if settings["measure"] == "fitness" else "the probability"
        say(
            f"Estimated by {case.method}. The {percent(settings['confidence'])} interval of "
            f"{measure} is {cell(case.ci_low)} to {cell(case.ci_high)}."
        )
    if case.uniform_fallback and case.is_uncertain:
        say("The estimator found no evidence for any order, so all count alike.")


def _print_sets(sets: list[dict[str, Any]]) -> None:
    if not sets:
        return
    rows = list(map(_set_row, abridged_sets(sets)))
    say("")
    print_table(("Set", "Time", "", "Events, in file order"), rows[:_MOST_SETS])
    _mention_rest(rows, _MOST_SETS)


def _set_row(each: dict[str, Any] | int) -> tuple[object, ...]:
    if isinstance(each, int):
        return "", "", "", f"({each:,} more, not tied)"
    names, times = _shortened(tallied(each["activities"])), each["times"]
    return each["number"], time_span(times), "tied" * (len(times) > 1), names


def _print_orders(case: Explanation) -> None:
    if not case.resolutions:
        if case.method != "failed":
            say("", "The analysis kept no orders. Run it with --keep-resolutions 3.")
        return
    title = "Likeliest orders" if case.is_uncertain else "Alignment"
    say("", f"{title}, with [+ not allowed there] and [- missing]")
    for order in case.resolutions[:_MOST_ORDERS]:
        say(
            f"{order['rank']:>2}. Probability {percent(order['probability'])}, "
            f"fitness {cell(order['fitness'])}, {counted(order['cost'], 'deviation')}"
        )
        moves = list(map(_step, abridged_alignment(order["alignment"], case.event_sets)))
        say(*_wrapped(moves[:_MOST_MOVES]))
        _mention_rest(moves, _MOST_MOVES)
    _mention_rest(case.resolutions, _MOST_ORDERS)


def _print_evidence(sets: list[dict[str, Any]]) -> None:
    """Sets of the same activities share their pairs, so those are printed once."""
    ties: dict[frozenset[str], list[int]] = {}
    for number, each in enumerate(sets):
        if each["pairs"]:
            ties.setdefault(frozenset(each["activities"]), []).append(number)
    for numbers in list(ties.values())[:_MOST_TIES]:
        pairs = sets[numbers[0]]["pairs"]
        which = f"set{'s' * (len(numbers) > 1)} {_shortened([str(n + 1) for n in numbers])}"
        say("", f"Evidence for {which}, in cases of the log where the order is known")
        print_table(
            ("First", "Second", "Have both", "This way", "Reverse", "Directly", "Reverse"),
            [tuple(pair.values()) for pair in pairs[:_MOST_ROWS]],
        )
        _mention_rest(pairs, _MOST_ROWS)
        say(*dict.fromkeys(_openers(sets, n) for n in numbers if any(sets[n]["openers"].values())))
    _mention_rest(list(ties), _MOST_TIES)


def _openers(sets: list[dict[str, Any]], number: int) -> str:
    place = f"Directly after {sets[number - 1]['activities'][0]}" if number else "At the start"
    counts = [f"{name} in {count:,}" for name, count in sets[number]["openers"].items()]
    return f"{place}: {_shortened(counts)}."


def _step(step: Step | int) -> str:
    if isinstance(step, int):
        return f"({step:,} that fit)"
    return _MARKS[step.kind].format(*tallied([step.activity] * step.times))


def _shortened(words: list[str]) -> str:
    rest = len(words) - _MOST_NAMES
    return ", ".join(words[:_MOST_NAMES]) + (f" and {rest:,} more" if rest > 0 else "")


def _wrapped(moves: list[str]) -> list[str]:
    """Lines that break only between moves."""
    lines: list[str] = []
    for move in moves:
        if lines and len(lines[-1]) + len(move) + 3 <= _WIDTH:
            lines[-1] += f" > {move}"
        else:
            lines.append(f"    {'> ' * bool(lines)}{move}")
    return lines


def _mention_rest(items: Sequence[object], shown: int) -> None:
    if len(items) > shown:
        say(f"    ... and {len(items) - shown:,} more: see --json.")
