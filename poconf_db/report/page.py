"""Fills the report's template."""

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from jinja2 import Environment, PackageLoader, StrictUndefined
from sqlalchemy import Connection

from poconf_db.models.net import Net
from poconf_db.report import abridging, wording
from poconf_db.report.charts import histogram_chart, trend_chart
from poconf_db.report.evidence import Evidence
from poconf_db.report.explanations import explain_cases
from poconf_db.report.layout import lay_out
from poconf_db.report.sketch import sketch_net
from poconf_db.store.analyses.models import load_model
from poconf_db.store.analyses.records import read_analysis, read_codes
from poconf_db.store.results.overview import read_overview

_LIST_LENGTH = 8
# A drawing up to this wide can be shrunk to the page and still be read.
_WIDEST_SIDEWAYS = 1250


class Hotspot(NamedTuple):
    activity: str
    model_move: float
    log_move: float
    total: float
    is_in_model: bool


def render_page(connection: Connection, analysis: Mapping[str, Any]) -> str:
    """`analysis` is a finished row of `poconf.analyses`."""
    analysis_id = analysis["analysis_id"]
    overview = read_overview(connection, analysis_id, _LIST_LENGTH)
    net = load_model(connection, read_analysis(connection, analysis_id).model_hash).net
    names = [row.name for row in read_codes(connection, analysis_id)]
    evidence = Evidence(connection, analysis_id, analysis["estimator"])
    case_ids = sorted({row.case_id for row in overview.notable_cases})
    hotspots = _hotspots(overview.hotspots, net)
    ties = [row._asdict() | {"order": [names[code] for code in row.codes]} for row in overview.ties]
    histogram, trend = overview.fitness_histogram, overview.trend
    template = _environment().get_template("page.html")
    return template.render(
        analysis=analysis,
        scale_start=_scale_start(analysis),
        verdicts=Counter({row.verdict: row.case_count for row in overview.verdicts}),
        recorded_conforming=sum(row.recorded_cases for row in histogram if row.percent == 100),
        histogram=histogram_chart(histogram) if histogram else None,
        trend=trend_chart(trend) if len(trend) > 1 else None,
        periods=trend,
        hotspots=hotspots,
        model=_model(net, hotspots),
        ties=[tie | {"pairs": evidence.pairs(tie["order"])} for tie in ties],
        notable_cases=overview.notable_cases,
        cases=explain_cases(connection, analysis_id, case_ids, evidence),
    )


def _environment() -> Environment:
    environment = Environment(
        loader=PackageLoader("poconf_db.report"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters.update(
        abridged_alignment=abridging.abridged_alignment,
        abridged_sets=abridging.abridged_sets,
        amount=wording.amount,
        counted=wording.counted,
        fitness=wording.fitness,
        percent=wording.percent,
        tallied=wording.tallied,
        time_span=wording.time_span,
    )
    return environment


def _scale_start(analysis: Mapping[str, Any]) -> float:
    """A round fitness a little below all the headline figures."""
    figures = [analysis[f"{kind}_fitness"] for kind in ("expected", "min", "recorded")]
    lowest = min((figure for figure in figures if figure is not None), default=0)
    return max(math.floor((lowest - 0.02) * 20) / 20, 0)


def _hotspots(rows: Sequence[Any], net: Net) -> list[Hotspot]:
    counts = {(row.activity, row.kind): row.expected_count for row in rows}
    # Very unlikely orders leave a trace of deviation everywhere, which would only be clutter.
    fewest = 0.5 if max(counts.values(), default=0) >= 5 else 0.05
    labels, hotspots = set(net.labels), []
    for name in dict.fromkeys(row.activity for row in rows):
        moves = [counts.get((name, kind), 0) for kind in ("model_move", "log_move")]
        missing, extra = (count if count >= fewest else 0 for count in moves)
        if missing or extra:
            hotspots.append(Hotspot(name, missing, extra, missing + extra, name in labels))
    return sorted(hotspots, key=lambda hotspot: -hotspot.total)


def _model(net: Net, hotspots: Sequence[Hotspot]) -> dict[str, Any]:
    drawn = [hotspot for hotspot in hotspots if hotspot.is_in_model]
    notes = {
        hotspot.activity: "  ".join(
            sign + wording.amount(count)
            for sign, count in (("−", hotspot.model_move), ("+", hotspot.log_move))
            if count
        )
        for hotspot in drawn
    }
    sketch = sketch_net(net, list(notes))
    sideways = lay_out(sketch, notes, sideways=True)
    return {
        "net": net,
        "is_excerpt": sketch.is_excerpt,
        "repeats_labels": sum(t.label is not None for t in net.transitions) > len(net.labels),
        "notes": notes,
        "heat": {hotspot.activity: hotspot.total / drawn[0].total for hotspot in drawn},
        "upright": lay_out(sketch, notes, sideways=False),
        "sideways": sideways if sideways.width <= _WIDEST_SIDEWAYS else None,
    }
