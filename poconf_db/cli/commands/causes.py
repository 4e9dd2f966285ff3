"""`causes`."""

import shlex
from collections.abc import Sequence
from dataclasses import asdict

import typer

from poconf_db.api import causes as api
from poconf_db.api.results import Analysis, finished, read_rows
from poconf_db.cli import flags
from poconf_db.cli.bars import progress_bar
from poconf_db.cli.output import print_json, say
from poconf_db.cli.summary import checks_of
from poconf_db.report.cause_wording import Cause, by_subject, group, rates
from poconf_db.report.wording import DOUBTFUL

app = typer.Typer()

_SHOWN_PER_FINDING = 3


@app.command()
def causes(
    analysis: flags.AnalysisArgument,
    database: flags.DatabaseOption = None,
    as_json: flags.JsonOption = False,
) -> None:
    """Show which attribute values go with deviating, each main finding and each broken rule.

    Example: poconf-db causes latest
    """
    found = finished(analysis, database)
    with progress_bar() as on_progress:
        rows = [asdict(cause) for cause in api.causes(found, on_progress=on_progress)]
    if as_json:
        print_json(rows)
        return
    say(f"Analysis {found.analysis_id}: log {found.log_name}, {checks_of(found)}", "")
    if not rows:
        say(_why_none(found), "", f"Next: poconf-db report {found.analysis_id} -o report.html")
        return
    findings = read_rows(found, "findings")[1] if found.order_evidence == "thin" else []
    doubtful = {
        (activity, finding) for _, activity, finding, _, is_doubtful in findings if is_doubtful
    }
    _print_by_finding(rows, doubtful)
    if any((row["activity"], row["finding"]) in doubtful for row in rows):
        say("", DOUBTFUL)
    case_id = rows[0]["example_cases"][0]
    words = ["explain", str(found.analysis_id), *["--"] * case_id.startswith("-"), case_id]
    say(
        "",
        "A value that goes with a finding need not be the reason for it. Look at some cases.",
        f"Next: poconf-db {shlex.join(words)}",
    )


def _print_by_finding(rows: Sequence[Cause], doubtful: set[tuple[str, str]]) -> None:
    told: dict[frozenset[str], str] = {}
    for subject, own in by_subject(rows).items():
        shown = own[:_SHOWN_PER_FINDING]
        if (own[0]["activity"], own[0]["finding"]) in doubtful:
            subject += " (doubtful)"
        # Findings that happen together have the same values, and one list does for them.
        if len(shown) > 1 and shown[0]["finding"]:
            twin = told.setdefault(frozenset(map(group, shown)), subject)
            if twin != subject:
                say(f"{subject} goes with the same as {twin[0].lower()}{twin[1:]}.")
                continue
        say(f"{subject} goes with")
        say(*(f"  {group(row)}: {rates(row)} (see {row['example_cases'][0]})" for row in shown))
        if len(own) > len(shown):
            say(f"  and {len(own) - len(shown)} more, which --json lists")


def _why_none(analysis: Analysis) -> str:
    if analysis.conformance_probability == 1 and not analysis.settings.get("rules"):
        return "No case deviates."
    return "No attribute value goes with the deviations clearly enough to rule out chance."
