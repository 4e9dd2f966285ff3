"""Fills the report's template."""

import math
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined
from sqlalchemy import Connection

from poconf_db.checks.model.open_cases import open_cases_notice
from poconf_db.models.net import Net
from poconf_db.report import abridging, cause_wording, rules, wording
from poconf_db.report.caveats import (
    GUIDED,
    command_line,
    proven_headline,
    read_absent_labels,
    read_thin_evidence,
    shaping_settings,
)
from poconf_db.report.charts import histogram_chart, trend_chart
from poconf_db.report.explanations import explain_cases
from poconf_db.report.findings import worth_listing
from poconf_db.report.layout import lay_out
from poconf_db.report.sketch import sketch_net
from poconf_db.report.tie_counts import Evidence
from poconf_db.report.timeline import draw_block
from poconf_db.settings import Settings
from poconf_db.store.analyses.log_states import read_period
from poconf_db.store.analyses.models import load_model
from poconf_db.store.analyses.records import read_analysis, read_codes
from poconf_db.store.results.exceptions import read_top_exceptions
from poconf_db.store.results.overview import read_overview
from poconf_db.store.results.relations import read_mappings

_Rows = Sequence[Mapping[str, Any]]

_LIST_LENGTH = 5
_MOST_CAUSES, _MOST_CAUSES_OF_ONE = 6, 2
_MOST_NOTES = 2
_MOST_EXCEPTIONS = 10
# A drawing up to this wide can be shrunk to the page and still be read.
_WIDEST_SIDEWAYS = 1250


def render_page(connection: Connection, analysis: Mapping[str, Any], causes: _Rows | None) -> str:
    """`analysis` is a finished row of `poconf.analyses`. `causes` is None if not searched for."""
    analysis_id, settings = analysis["analysis_id"], Settings(**analysis["settings"])
    stored = read_analysis(connection, analysis_id)
    period = read_period(connection, stored.log_id, stored.last_position)
    has_model = analysis["has_model"]
    of_model = _about_model(connection, analysis, settings) if has_model else {"findings": []}
    template = _environment().get_template("page.html")
    return template.render(
        of_model,
        causes=causes and _main_causes(causes, of_model["findings"]),
        cause_count=len(causes or ()),
        analysis=analysis,
        settings=settings,
        headline=proven_headline(analysis, bool(stored.has_misread_dates)),
        period=period,
        is_discovered=stored.files.get("discovered_from") == period.mark,
        shaping_settings=shaping_settings(analysis["settings"]),
        rules=read_mappings(connection, "rule_results", analysis_id),
        checks=read_top_exceptions(connection, analysis_id, _MOST_EXCEPTIONS),
    )


def _about_model(
    connection: Connection, analysis: Mapping[str, Any], settings: Settings
) -> dict[str, Any]:
    analysis_id = analysis["analysis_id"]
    overview = read_overview(connection, analysis_id, _LIST_LENGTH)
    findings = worth_listing(read_mappings(connection, "findings", analysis_id), settings.costs)
    net = load_model(connection, read_analysis(connection, analysis_id).model_hash).net
    names = [row.name for row in read_codes(connection, analysis_id)]
    evidence = Evidence(connection, analysis_id, analysis["estimator"])
    case_ids = sorted({row.case_id for row in overview.notable_cases})
    histogram, trend = overview.fitness_histogram, overview.trend
    return {
        "thin": analysis["order_evidence"] == "thin" and read_thin_evidence(connection, analysis),
        "absent_labels": read_absent_labels(connection, analysis_id),
        "stages": overview.stages,
        "open_cases": open_cases_notice(connection, analysis_id),
        "findings": findings,
        "model": _model(net, findings),
        "scale_start": _scale_start(analysis),
        "verdicts": Counter({row.verdict: row.case_count for row in overview.verdicts}),
        "recorded_conforming": sum(row.recorded_cases for row in histogram if row.percent == 100),
        "histogram": histogram_chart(histogram) if histogram else None,
        "trend": trend_chart(trend) if len(trend) > 1 else None,
        "periods": trend,
        "ties": [_tie(row, names, evidence) for row in overview.ties],
        "notable_cases": overview.notable_cases,
        "cases": explain_cases(connection, analysis_id, case_ids, evidence),
    }


def _environment() -> Environment:
    environment = Environment(
        loader=PackageLoader("poconf_db.report"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    filters = (
        *(abridging.abridged_alignment, abridging.abridged_sets, abridging.deviation_count),
        *(cause_wording.group, cause_wording.rates, cause_wording.subject, draw_block),
        *(wording.amount, wording.counted, wording.finding_name, wording.fitness, wording.percent),
        *(rules.by_standing, rules.estimated, rules.proven, rules.rule_tally),
        *(command_line, wording.set_time, wording.tallied, worth_listing),
    )
    environment.filters.update({function.__name__: function for function in filters})
    environment.globals.update(
        DOUBTFUL=wording.DOUBTFUL, GUIDED=GUIDED, THIN_RULES=rules.THIN_RULES
    )
    return environment


def _scale_start(analysis: Mapping[str, Any]) -> float:
    """A round fitness a little below all the headline figures."""
    figures = [
        analysis[key] for key in ("expected_fitness", "fitness_at_least", "recorded_fitness")
    ]
    lowest = min((figure for figure in figures if figure is not None), default=0)
    return max(math.floor((lowest - 0.02) * 20) / 20, 0)


def _tie(row: Any, names: Sequence[str], evidence: Evidence) -> dict[str, Any]:
    """Only of two activities is it sure, in a block too, that they are the unordered ones."""
    order = [names[code] for code in row.codes]
    first, second, *others = sorted(set(order))
    pairs = [] if others else evidence.pairs([(first, second)])
    return {**row._asdict(), "order": order, "pairs": pairs}


def _main_causes(causes: _Rows, findings: _Rows) -> list[dict[str, Any]]:
    """The first few, with room for several findings."""
    doubtful = {(row["activity"], row["finding"]) for row in findings if row["is_doubtful"]}
    subjects = cause_wording.by_subject(causes).values()
    main = [cause for own in subjects for cause in own[:_MOST_CAUSES_OF_ONE]][:_MOST_CAUSES]
    return [{**row, "is_doubtful": (row["activity"], row["finding"]) in doubtful} for row in main]


def _model(net: Net, findings: _Rows) -> dict[str, Any]:
    labels = set(net.labels)
    drawn: defaultdict[str, list[Mapping[str, Any]]] = defaultdict(list)
    for row in findings:
        if row["activity"] in labels:
            drawn[row["activity"]].append(row)
    notes = {name: list(map(_note, rows[:_MOST_NOTES])) for name, rows in drawn.items()}
    sure = {
        name: sum(row["weight"] for row in rows if not row["is_doubtful"])
        for name, rows in drawn.items()
    }
    sketch = sketch_net(net, list(notes))
    sideways = lay_out(sketch, notes, sideways=True)
    return {
        "net": net,
        "labels": labels,
        "is_excerpt": sketch.is_excerpt,
        "repeats_labels": sum(t.label is not None for t in net.transitions) > len(labels),
        "notes": notes,
        "heat": {name: count / max(sure.values()) for name, count in sure.items() if count},
        "doubtful": {
            name
            for name, rows in drawn.items()
            if any(row["is_doubtful"] for row in rows[:_MOST_NOTES])
        },
        "upright": lay_out(sketch, notes, sideways=False),
        "sideways": sideways if sideways.width <= _WIDEST_SIDEWAYS else None,
    }


def _note(finding: Mapping[str, Any]) -> str:
    count, name = wording.amount(finding["expected_count"]), finding["finding"]
    return f"{count} {wording.finding_name(name)}" + "?" * bool(finding["is_doubtful"])
