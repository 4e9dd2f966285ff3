"""Prints the explanation of a case."""

import math
from collections import Counter
from collections.abc import Sequence
from textwrap import wrap
from typing import Any

from poconf_db.api.explain import Explanation
from poconf_db.api.results import Analysis
from poconf_db.cli.output import cell, print_table, say
from poconf_db.cli.rules import print_verdicts
from poconf_db.cli.summary import (
    checks_of,
    print_figures,
    print_findings,
    print_settings,
    rule_count,
)
from poconf_db.report.abridging import (
    Costs,
    Step,
    abridged_alignment,
    abridged_sets,
    deviation_count,
)
from poconf_db.report.caveats import GUIDED
from poconf_db.report.findings import ranked
from poconf_db.report.timeline import Row, draw_block
from poconf_db.report.wording import (
    DOUBTFUL,
    LINE_WIDTH,
    counted,
    percent,
    set_time,
    shortened,
    tallied,
)
from poconf_db.settings import Settings

# Past these, the rest is left to --json.
_MOST_SETS, _MOST_TIES, _MOST_ROWS, _MOST_ORDERS, _MOST_MOVES = 60, 12, 6, 5, 80
_MARKS = {
    "sync": "{}",
    "log_move": "[+ {}]",
    "model_move": "[- {}]",
    "allowed_log_move": "(+ {})",
    "allowed_model_move": "(- {})",
}
_BAR_WIDTH = 24


def print_explanation(case: Explanation, analysis: Analysis) -> None:
    settings = Settings(**analysis.settings)
    say(
        f"Case {case.case_id} of analysis {case.analysis_id}: log {case.log_name}, "
        f"{checks_of(analysis)}, estimator {analysis.estimator}"
    )
    print_settings(analysis)
    say(_outline(case))
    if settings.rules:
        print_verdicts(case.rule_results, rule_count(analysis))
    if analysis.has_model:
        _print_findings(case, settings.costs)
        say("")
        _print_figures(case, settings)
    _print_sets(case.event_sets, is_partial=settings.is_partial)
    _print_blocks(case.event_sets)
    if analysis.has_model:
        _print_orders(case, settings.costs)
    _print_evidence(case.event_sets)


def _outline(case: Explanation) -> str:
    kinds = Counter(map(_kind_of_set, case.event_sets))
    parts = [counted(kinds["tied"], "tie")] * bool(kinds["tied"])
    parts += [counted(kinds["block"], "partly ordered block")] * bool(kinds["block"])
    return (
        f"{counted(case.event_count, 'event')}, "
        f"{' and '.join(parts) or 'none tied: the order is certain'}."
        + " It is still running, so steps yet to come are not held against it."
        * case.is_running
    )


def _kind_of_set(each: dict[str, Any]) -> str:
    return "block" if each["precedence"] else "tied" * (len(each["activities"]) > 1)


def _print_findings(case: Explanation, costs: Costs) -> None:
    rows = [row for row in ranked(case.findings, costs) if row["expected_count"] >= 0.00005]
    print_findings("Findings", rows[:_MOST_TIES], 4, has_costs=bool(costs))
    _mention_rest(rows, _MOST_TIES)
    if any(row["is_doubtful"] for row in rows[:_MOST_TIES]):
        say(DOUBTFUL, f"See how to settle that: poconf-db status {case.analysis_id}")


def _print_figures(case: Explanation, settings: Settings) -> None:
    if case.method == "failed":
        say(f"The case failed. {case.error}")
        return
    print_figures(case, "order" if case.is_uncertain else "")
    if case.method != "exact":
        measure = "fitness" if settings.measure == "fitness" else "the probability"
        say(
            f"Estimated by {case.method}. The {percent(settings.confidence)} interval of "
            f"{measure} is {cell(case.ci_low)} to {cell(case.ci_high)}."
        )
    if case.uniform_fallback and case.is_uncertain:
        say("The estimator found no evidence for any order, so all count alike.")
    if settings.estimator == "guided" and case.is_uncertain:
        say(*wrap(GUIDED, LINE_WIDTH))


def _print_sets(sets: list[dict[str, Any]], *, is_partial: bool) -> None:
    if not sets:
        return
    rows = list(map(_set_row, abridged_sets(sets)))
    say("")
    title = "Events" if is_partial else "Events, in file order"
    print_table(("Set", "Time", "", title), rows[:_MOST_SETS])
    _mention_rest(rows, _MOST_SETS)


def _set_row(each: dict[str, Any] | int) -> tuple[object, ...]:
    if isinstance(each, int):
        return "", "", "", f"({each:,} more, not tied)"
    names = shortened(tallied(each["activities"]))
    if each["precedence"] and len(names) > LINE_WIDTH // 2:
        names = f"({len(each['activities']):,} events)"
    return each["number"], set_time(each), _kind_of_set(each), names


def _print_blocks(sets: list[dict[str, Any]]) -> None:
    blocks = [(number, each) for number, each in enumerate(sets, 1) if each["precedence"]]
    for number, block in blocks[:_MOST_TIES]:
        timeline, is_inferred = draw_block(block), block["likeliest_order"] is not None
        say("")
        print_table(
            (f"Set {number}" + ", in its likeliest order" * is_inferred, "Time", "When", ""),
            [
                (
                    f"({row.label})" if row.is_summary else row.label,
                    row.time,
                    _bar(row, timeline.width, is_inferred=is_inferred),
                    f"after {shortened(row.follows)}" if row.follows else "",
                )
                for row in timeline.rows
            ],
            # The bars mean something only one below the other.
            widest=math.inf,
        )
    if blocks:
        say(
            "Known: a bar that ends before another starts. Where bars overlap, the order is"
            + (" inferred (o)." if blocks[0][1]["likeliest_order"] else " unknown.")
        )
    _mention_rest(blocks, _MOST_TIES)


def _bar(row: Row, width: int, *, is_inferred: bool) -> str:
    scale = max(_BAR_WIDTH // width, 1)
    cells = [
        "=" if row.start <= place // scale < row.end else "." for place in range(width * scale)
    ]
    if is_inferred and not row.is_summary:
        cells[int(row.point * scale)] = "o"
    return "".join(cells)


def _print_orders(case: Explanation, costs: Costs) -> None:
    if not case.resolutions:
        if case.method != "failed":
            say("", "The analysis kept no orders. Run it with --keep-resolutions 3.")
        return
    title = "Likeliest orders" if case.is_uncertain else "Alignment"
    allowed = ". Moves in ( ) cost nothing" * any(0 in pair for pair in costs.values())
    say("", f"{title}, with [+ not allowed there] and [- missing]{allowed}")
    for shown, order in enumerate(case.resolutions[:_MOST_ORDERS], 1):
        count = deviation_count(order["alignment"], costs)
        say(
            f"{order['rank']:>2}. Probability {percent(order['probability'])}, "
            f"fitness {cell(order['fitness'])}, {counted(count, 'deviation')}"
            + f", cost {order['cost']:,}"
            * (order["cost"] != count)
        )
        moves = list(map(_step, abridged_alignment(order["alignment"], case.event_sets, costs)))
        say(*_wrapped(moves[:_MOST_MOVES]))
        # Orders that are cut short would mostly look alike.
        if len(moves) > _MOST_MOVES:
            more = " and the other orders" * (shown < len(case.resolutions))
            say(f"    ... see --json for {counted(len(moves) - _MOST_MOVES, 'more move')}{more}.")
            return
    _mention_rest(case.resolutions, _MOST_ORDERS)


def _print_evidence(sets: list[dict[str, Any]]) -> None:
    """Sets that have the same pairs share one table."""
    ties: dict[tuple[tuple[str, str], ...], list[int]] = {}
    for number, each in enumerate(sets):
        if each["pairs"]:
            names = tuple((pair["first"], pair["second"]) for pair in each["pairs"])
            ties.setdefault(names, []).append(number)
    for numbers in list(ties.values())[:_MOST_TIES]:
        pairs = sets[numbers[0]]["pairs"]
        which = f"set{'s' * (len(numbers) > 1)} {shortened([str(n + 1) for n in numbers])}"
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
    return f"{place}: {shortened(counts)}."


def _step(step: Step | int) -> str:
    if isinstance(step, int):
        return f"({step:,} that fit)"
    return _MARKS[step.kind].format(*tallied([step.activity] * step.times))


def _wrapped(moves: list[str]) -> list[str]:
    """Lines that break only between moves."""
    lines: list[str] = []
    for move in moves:
        if lines and len(lines[-1]) + len(move) + 3 <= LINE_WIDTH:
            lines[-1] += f" > {move}"
        else:
            lines.append(f"    {'> ' * bool(lines)}{move}")
    return lines


def _mention_rest(items: Sequence[object], shown: int) -> None:
    if len(items) > shown:
        say(f"    ... and {len(items) - shown:,} more: see --json.")
