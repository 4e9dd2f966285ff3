"""Prints an analysis."""

import typer

from poconf_db.api.results import Analysis, read_rows
from poconf_db.cli.output import cell, notice, print_json, print_table, say

_TOP_DEVIATIONS = 5
DEVIATION_KINDS = {"log_move": "not allowed there (log move)", "model_move": "missing (model move)"}


def show_analysis(analysis: Analysis, *, as_json: bool) -> None:
    """Ends the command with status 3 if cases failed."""
    if as_json:
        print_json(analysis.to_dict())
    else:
        print_summary(analysis)
        number = analysis.analysis_id
        done = analysis.status == "done"
        say(
            "",
            f"Next: poconf-db {f'report {number} -o report.html' if done else f'resume {number}'}",
        )
    if analysis.failed_case_count:
        notice(
            f"{analysis.failed_case_count:,} of {analysis.case_count:,} cases failed. See why: "
            'poconf-db sql "SELECT case_id, error FROM poconf.case_results '
            f"WHERE analysis_id = {analysis.analysis_id} AND method = 'failed'\""
        )
        raise typer.Exit(3)


def print_summary(analysis: Analysis) -> None:
    say(
        f"Analysis {analysis.analysis_id}: log {analysis.log_name}, model {analysis.model_name}, "
        f"estimator {analysis.estimator}, granularity {analysis.granularity}",
        f"{analysis.case_count:,} cases, {analysis.uncertain_case_count:,} with tied events.",
    )
    if analysis.status != "done":
        say(f"It is {analysis.status}, and {analysis.progress:.0%} done.")
        return
    say(_exactness(analysis), "")
    fitness = cell(analysis.expected_fitness)
    if analysis.min_fitness is not None:
        fitness += (
            f"  (worst orders {cell(analysis.min_fitness)}, best {cell(analysis.max_fitness)})"
        )
    say(
        f"Expected fitness            {fitness}",
        f"Fitness in file order       {cell(analysis.recorded_fitness)}",
        f"Probability of conforming   {cell(analysis.conformance_probability)}",
    )
    _, hotspots = read_rows(analysis, "deviation_hotspots", _TOP_DEVIATIONS)
    if hotspots:
        say("")
        rows = [
            (name, DEVIATION_KINDS[kind], f"{count:10,.1f}") for _, name, kind, count, _ in hotspots
        ]
        print_table(("Top deviations", "", "  Expected"), rows)


def _exactness(analysis: Analysis) -> str:
    approximate, failed = analysis.approximate_case_count or 0, analysis.failed_case_count or 0
    parts = [f"{analysis.case_count - approximate - failed:,} exact"]
    if approximate:
        how = "approximated" if analysis.settings["method"] == "top-k" else "sampled"
        parts.append(f"{approximate:,} {how}")
    if failed:
        parts.append(f"{failed:,} failed and left out of the figures")
    text = ", ".join(parts) + "."
    if fallbacks := analysis.uniform_fallback_case_count:
        text += f" In {fallbacks:,} the estimator had no evidence, so all orders count alike."
    return text
