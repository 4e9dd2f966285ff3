"""The table of analyses that `list` and `status` print."""

from collections.abc import Iterable

from poconf_db.api.results import Analysis
from poconf_db.cli.output import print_table


def print_analyses(analyses: Iterable[Analysis]) -> None:
    print_table(
        ("analysis", "log", "model", "estimator", "granularity", "status", "cases", "fitness"),
        [
            (
                analysis.analysis_id,
                analysis.log_name,
                analysis.model_name,
                analysis.estimator,
                analysis.granularity,
                _stage(analysis),
                analysis.case_count,
                analysis.expected_fitness,
            )
            for analysis in analyses
        ],
    )


def _stage(analysis: Analysis) -> str:
    if analysis.status == "done":
        failed = analysis.failed_case_count
        return f"done, {failed:,} failed" if failed else "done"
    return f"{analysis.status} {int(analysis.progress * 100)}%"
