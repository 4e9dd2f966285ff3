"""Prints an analysis, or a table of several."""

from collections.abc import Mapping, Sequence
from typing import Any

import typer

from poconf_db.api.explain import Explanation
from poconf_db.api.results import Analysis
from poconf_db.api.summary import Summary, caveats, read_summary
from poconf_db.cli.output import cell, notice, print_json, print_table, say
from poconf_db.cli.rules import print_rule_results
from poconf_db.report.caveats import proven_headline, shaping_settings
from poconf_db.report.findings import worth_listing
from poconf_db.report.wording import counted, finding_name
from poconf_db.settings import Settings

_TOP_FINDINGS = 5


def show_analysis(analysis: Analysis, *, as_json: bool) -> None:
    """Ends the command with status 3 if cases failed."""
    if as_json:
        print_json(analysis.to_dict())
        for line in caveats(analysis):
            notice(line)
    else:
        print_summary(analysis)
        number = analysis.analysis_id
        done = analysis.status == "done"
        say(
            "",
            f"Next: poconf-db {f'report {number} -o report.html' if done else f'resume {number}'}",
        )
    if analysis.failed_case_count:
        failed = f"WHERE analysis_id = {analysis.analysis_id} AND method = 'failed'"
        query = f"SELECT case_id, error FROM poconf.case_results {failed}"
        if rule_count(analysis):
            query += f" UNION SELECT case_id, detail FROM poconf.case_rule_results {failed}"
        notice(
            f"{analysis.failed_case_count:,} of {analysis.case_count:,} cases failed. See why: "
            f'poconf-db sql "{query}"'
        )
        raise typer.Exit(3)


def print_summary(analysis: Analysis) -> None:
    say(
        f"Analysis {analysis.analysis_id}: log {analysis.log_name}, {checks_of(analysis)}, "
        f"estimator {analysis.estimator}, granularity {analysis.granularity}"
    )
    print_settings(analysis)
    cases, settings = counted(analysis.case_count, "case"), Settings(**analysis.settings)
    unknown = "events in no known order" if settings.is_partial else "tied events"
    say(f"{cases}, {analysis.uncertain_case_count:,} with {unknown}.")
    if analysis.status != "done":
        say(f"It is {analysis.status}, and {analysis.progress:.0%} done.")
        return
    say(_exactness(analysis))
    summary = read_summary(analysis)
    print_rule_results(summary.rules)
    if analysis.has_model:
        _print_model_results(analysis, summary, settings)
    new, resolved = analysis.new_exception_count or 0, analysis.resolved_exception_count or 0
    if new or resolved:
        line = counted(new, "new exception") + f", {resolved:,} resolved" * bool(resolved)
        say("", f"{line}. See the open ones with: poconf-db exceptions {analysis.analysis_id}")
    if lines := caveats(analysis):
        say("", *lines)


def rule_count(analysis: Analysis) -> int:
    return len({row["name"] for row in analysis.settings.get("rules", ())})


def checks_of(analysis: Analysis) -> str:
    count, name = rule_count(analysis), analysis.model_name
    if not analysis.has_model:
        return f"{counted(count, 'rule')} ({name})"
    return f"model {name}" + f", {counted(count, 'rule')}" * bool(count)


def _print_model_results(analysis: Analysis, summary: Summary, settings: Settings) -> None:
    if headline := proven_headline(analysis.to_dict(), summary.has_misread_dates):
        say("", headline)
    findings = worth_listing(summary.findings, settings.costs)
    for title, is_doubtful in (("Top findings", False), ("Doubtful findings", True)):
        own = [row for row in findings if bool(row["is_doubtful"]) == is_doubtful]
        print_findings(title, own[:_TOP_FINDINGS], 1, has_costs=bool(settings.costs))
        if len(own) > _TOP_FINDINGS:
            say(f"... and {len(own) - _TOP_FINDINGS:,} more.")
    say("")
    print_figures(analysis, "orders" if analysis.uncertain_case_count else "")
    if analysis.uncertain_case_count:
        for title, low, high in (
            ("as the log supports", analysis.conformance_low, analysis.conformance_high),
            ("as proven", analysis.conformance_at_least, analysis.conformance_at_most),
        ):
            if low is not None:
                say(f"  {title:26}{cell(low)} to {cell(high)}")
    _print_stages(summary.stages)


def print_settings(analysis: Analysis) -> None:
    if settings := shaping_settings(analysis.settings):
        say("Settings: " + " ".join(setting.text for setting in settings))


def print_findings(
    title: str, findings: Sequence[Mapping[str, Any]], digits: int, *, has_costs: bool
) -> None:
    if not findings:
        return
    columns = {"Expected": "expected_count"} | ({"Cost": "weight"} if has_costs else {})
    rows = [
        (
            row["activity"],
            finding_name(row["finding"]),
            *(f"{row[key]:10,.{digits}f}" for key in columns.values()),
            "doubtful" if row["is_doubtful"] else "",
        )
        for row in findings
    ]
    say("")
    print_table((title, "", *(name.rjust(10) for name in columns), ""), rows)


def print_figures(result: Analysis | Explanation, orders: str) -> None:
    """`orders` is what the worst and the best are called. With "", they are left out."""
    fitness = cell(result.expected_fitness)
    if orders and result.fitness_at_least is not None and result.fitness_at_most is not None:
        worst = "at least " * (result.min_fitness is None) + cell(result.fitness_at_least)
        best = "at most " * (result.max_fitness is None) + cell(result.fitness_at_most)
        fitness += f"  (worst {orders} {worst}, best {best})"
    say(
        f"Expected fitness            {fitness}",
        f"Fitness in file order       {cell(result.recorded_fitness)}",
        f"Probability of conforming   {cell(result.conformance_probability)}",
    )


def _print_stages(stages: Sequence[Any]) -> None:
    if stages:
        say("")
        print_table(
            ("", "    Cases", "Expected fitness", "Probability of conforming", "Range"),
            [
                (
                    "Running, so far" if stage.is_running else "Completed",
                    f"{stage.case_count:9,}",
                    stage.expected_fitness,
                    stage.conformance_probability,
                    f"{cell(stage.low)} to {cell(stage.high)}" if stage.low < stage.high else "",
                )
                for stage in stages
            ],
        )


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


def print_analyses(analyses: Sequence[Analysis]) -> None:
    """A kind of check that none of them has gets no column."""
    name = "model" if all(x.has_model for x in analyses) else "name"
    columns: dict[str, list[Any]] = {
        "analysis": [x.analysis_id for x in analyses],
        "log": [x.log_name for x in analyses],
        name: [x.model_name for x in analyses],
        "rules": [rule_count(x) or None for x in analyses],
        "estimator": [x.estimator for x in analyses],
        "granularity": [x.granularity for x in analyses],
        "status": list(map(_stage, analyses)),
        "cases": [x.case_count for x in analyses],
        "fitness": [x.expected_fitness for x in analyses],
    }
    if not any(columns["rules"]):
        del columns["rules"]
    if not any(x.has_model for x in analyses):
        del columns["fitness"]
    print_table(list(columns), zip(*columns.values(), strict=True))


def _stage(analysis: Analysis) -> str:
    if analysis.status == "done":
        failed = analysis.failed_case_count
        return f"done, {failed:,} failed" if failed else "done"
    return f"{analysis.status} {int(analysis.progress * 100)}%"
