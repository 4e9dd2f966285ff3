"""Ranks findings for the page and the terminal alike."""

from collections.abc import Iterable, Mapping
from typing import Any

from poconf_db.report.abridging import Costs


def ranked(findings: Iterable[Mapping[str, Any]], costs: Costs) -> list[dict[str, Any]]:
    """The heaviest first, each with its `weight`: its count, or under --costs what it costs."""
    rows = [
        {**row, "weight": row["expected_count"] * (_cost_of_one(row, costs) if costs else 1)}
        for row in findings
    ]
    return sorted(rows, key=lambda row: -row["weight"])


def worth_listing(findings: Iterable[Mapping[str, Any]], costs: Costs) -> list[dict[str, Any]]:
    """Very unlikely orders leave a trace of every finding, which would only be clutter."""
    rows = ranked(findings, costs)
    fewest = 0.5 if any(row["expected_count"] >= 5 for row in rows) else 0.05
    return [row for row in rows if row["expected_count"] >= fewest]


def _cost_of_one(row: Mapping[str, Any], costs: Costs) -> int:
    log_move, model_move = costs.get(row["activity"], (1, 1))
    others = {"skipped": model_move, "out_of_order": log_move + model_move}
    return others.get(row["finding"], log_move)
