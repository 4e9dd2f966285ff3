"""Prints what came of the rules, in a whole analysis or in one case."""

import shutil
import sys
from collections.abc import Sequence
from textwrap import wrap
from typing import Any

from poconf_db.cli.output import column_width, plain, say
from poconf_db.report.rules import Result, by_standing, estimated, proven, rule_tally
from poconf_db.report.wording import counted, event_time, percent

# Past this many, the first lines have left the screen when the last is printed.
_FEW_RULES = 15
_VERDICTS = ("violated", "depends", "unknown", "pending", "kept")


def print_rule_results(results: Sequence[Result]) -> None:
    groups = by_standing(results)
    width = column_width(plain(row["rule"]) for row in results)
    for title, rows in groups:
        say("", title)
        for row in rows:
            _say_wrapped(f"  {plain(row['rule']):<{width}}  {proven(row)} {estimated(row)}", width)
    if len(results) > _FEW_RULES:
        say("", rule_tally(groups))


def _say_wrapped(line: str, name_width: int) -> None:
    """Only a terminal's lines are wrapped, so that a search of the output finds a rule whole."""
    if sys.stdout.isatty():
        columns = max(shutil.get_terminal_size().columns, name_width + 30)
        say(*wrap(line, columns, subsequent_indent=" " * (name_width + 4)))
    else:
        say(line.rstrip())


def print_verdicts(rows: Sequence[dict[str, Any]], rule_count: int) -> None:
    """`rows` are an explanation's `rule_results`."""
    say("", "Rules")
    for row in sorted(rows, key=lambda row: _VERDICTS.index(row["verdict"])):
        say(f"  {row['verdict']:<9} {row['rule']}", *(f"{'':12}{line}" for line in _reasons(row)))
    if others := rule_count - len(rows):
        say(f"  {counted(others, 'rule')} {'does' if others == 1 else 'do'} not apply to the case.")


def _reasons(row: dict[str, Any]) -> list[str]:
    lines = [row["detail"]] if row["detail"] else []
    if row["verdict"] == "depends":
        sampled = ", by a sample of orders" * (row["method"] != "exact")
        lines.append(
            f"The probability that it is broken is {percent(row['violation_probability'])}"
            f"{sampled}. File order {'breaks' if row['recorded_violated'] else 'keeps'} it."
        )
    for event in row["events"]:
        time = event_time(event["time"], None, event["is_dateless"])
        lines.append(f"- {event['activity']}{', ' * bool(time)}{time}")
    return lines
