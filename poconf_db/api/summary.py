"""Reads what the summary of an analysis needs beside its row, and passes on its caveats."""

import logging
from collections.abc import Sequence
from textwrap import wrap
from typing import Any, NamedTuple

from poconf_db.api.results import Analysis, reading
from poconf_db.report.caveats import GUIDED, ThinEvidence, read_absent_labels, read_thin_evidence
from poconf_db.report.rules import THIN_RULES
from poconf_db.report.wording import LINE_WIDTH, counted

logger = logging.getLogger("poconf_db")

_MOST_NAMED = 5


class Summary(NamedTuple):
    rules: Sequence[Any]  # The rows of `poconf.rule_results`.
    findings: Sequence[Any]  # The rows of `poconf.findings`, commonest first.
    stages: Sequence[Any]  # The figures of completed and of running cases, if any are running.
    has_misread_dates: bool


def read_summary(analysis: Analysis) -> Summary:
    from poconf_db.store.analyses.records import read_analysis
    from poconf_db.store.results.relations import read_mappings, read_stages

    with reading(analysis) as connection:
        return Summary(
            read_mappings(connection, "rule_results", analysis.analysis_id),
            read_mappings(connection, "findings", analysis.analysis_id),
            read_stages(connection, analysis.analysis_id) if analysis.running_case_count else [],
            bool(read_analysis(connection, analysis.analysis_id).has_misread_dates),
        )


def _rule_results(analysis: Analysis) -> Sequence[Any]:
    from poconf_db.store.results.relations import read_mappings

    if not analysis.settings.get("rules"):
        return []
    with reading(analysis) as connection:
        return read_mappings(connection, "rule_results", analysis.analysis_id)


def mention_idle_rules(analysis: Analysis) -> None:
    """Such a rule is never broken, which must not pass for a good result."""
    from poconf_db.models.labels import listing

    if idle := [row["rule"] for row in _rule_results(analysis) if not row["triggered_case_count"]]:
        which = "The rule {} applies" if len(idle) == 1 else "The rules {} apply"
        logger.warning(
            f"{which.format(listing(idle))} to no case, so nothing was checked there. "
            "Look at the columns activity, if and cases."
        )


def mention_wide_intervals(analysis: Analysis) -> None:
    """Names the cases that were too large to sample as closely as asked."""
    from poconf_db.store.results.relations import read_wide_intervals

    if not analysis.approximate_case_count:
        return
    with reading(analysis) as connection:
        rows = read_wide_intervals(connection, analysis.analysis_id, _MOST_NAMED)
    if rows:
        names, rest = ", ".join(repr(row.case_id) for row in rows), rows[0].case_count - len(rows)
        logger.warning(
            f"The budget cut the sampling short in {counted(rows[0].case_count, 'case')}: {names}"
            f"{f' and {rest:,} more' * (rest > 0)}. For such a case, go by its interval (ci_low, "
            "ci_high), which may be as wide as its proven bounds. Its other figures are rough. "
            "A larger --budget allows more work."
        )


def mention_caveats(analysis: Analysis) -> None:
    """Logs a warning if the figures need one. The command line prints it in its summary instead."""
    if lines := caveats(analysis):
        logger.warning("\n".join(lines), extra={"is_in_summary": True})


def caveats(analysis: Analysis) -> list[str]:
    """Lines on the steps that the log lacks, on the model's part in the order, and on thin ties."""
    if analysis.status != "done":
        return []
    notes: list[str] = []
    if analysis.conformance_probability is not None:
        with reading(analysis) as connection:
            notes += read_absent_labels(connection, analysis.analysis_id)
            if analysis.order_evidence == "thin":
                return notes + _thin_lines(read_thin_evidence(connection, analysis.to_dict()))
    if any(row["order_evidence"] == "thin" for row in _rule_results(analysis)):
        notes += wrap(THIN_RULES, LINE_WIDTH)
    return notes + (wrap(GUIDED, LINE_WIDTH) if analysis.estimator == "guided" else [])


def _thin_lines(thin: ThinEvidence) -> list[str]:
    lines = wrap(thin.summary, LINE_WIDTH)
    lines += [
        f"  {tie.earlier!r} and {tie.later!r}: tied in "
        f"{counted(tie.tied_case_count, 'case')}, order known in {tie.known_case_count:,}"
        for tie in thin.ties
    ]
    if thin.other_tie_count:
        lines.append(f"  and {counted(thin.other_tie_count, 'more pair')}")
    lines += ["", "To settle it, do one of these:"]
    for remedy in thin.remedies:
        lines += wrap(remedy.advice, LINE_WIDTH, initial_indent="- ", subsequent_indent="  ")
        lines.append(f"    {remedy.command}")
    return lines
