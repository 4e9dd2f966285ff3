"""Gathers all that an analysis knows about some cases."""

from collections.abc import Sequence
from typing import Any

from sqlalchemy import Connection, Row

from poconf_db.report.event_sets import Block, split_into_blocks
from poconf_db.report.known_order import Precedence
from poconf_db.report.tie_counts import Evidence
from poconf_db.store.analyses.variants import read_variants
from poconf_db.store.results.pinned import Event, read_cases, read_pinned_log
from poconf_db.store.results.relations import read_verdicts, rows_by_case

_PARTS = {
    "resolutions": "case_resolutions",
    "deviations": "case_deviations",
    "fitness_distribution": "case_fitness_distribution",
    "findings": "case_findings",
}


def explain_cases(
    connection: Connection, analysis_id: int, case_ids: Sequence[str], evidence: Evidence
) -> dict[str, dict[str, Any]]:
    """For each of the cases that exist, the fields of an `Explanation`."""
    results = rows_by_case(connection, "case_results", analysis_id, case_ids)
    parts = {
        part: rows_by_case(connection, relation, analysis_id, case_ids)
        for part, relation in _PARTS.items()
    }
    verdicts = read_verdicts(connection, analysis_id, case_ids)
    explanations = {}
    for case in list(read_cases(connection, read_pinned_log(connection, analysis_id), case_ids)):
        variant = read_variants(connection, analysis_id, case.variant_no, case.variant_no)
        blocks = split_into_blocks(case, variant.events.tolist())
        orders = parts["resolutions"][case.case_id]
        likeliest = orders[0]["activities"] if orders else None
        explanations[case.case_id] = {
            "analysis_id": analysis_id,
            "case_id": case.case_id,
            **results[case.case_id][0],
            "attributes": case.attributes,
            "event_sets": [
                _event_set(block, previous, likeliest, evidence)
                for previous, block in zip([None, *blocks], blocks, strict=False)
            ],
            **{part: rows[case.case_id] for part, rows in parts.items()},
            "rule_results": [
                _rule_result(row, case.events) for row in verdicts if row.case_id == case.case_id
            ],
        }
    return explanations


def _rule_result(verdict: Row[Any], events: Sequence[Event]) -> dict[str, Any]:
    result = verdict._asdict()
    del result["case_id"]
    positions = result["position"], result.pop("other_position")
    at_fault = [event for event in events if event.position in positions]
    instants = [event.time.timestamp() for event in at_fault if event.time]
    return result | {
        "events": [
            {
                "position": event.position,
                "activity": event.activity.label,
                "time": event.time,
                "is_dateless": event.is_dateless,
            }
            for event in at_fault
        ],
        "seconds_between": round(abs(instants[1] - instants[0]), 6) if instants[1:] else None,
    }


def _event_set(
    block: Block, previous: Block | None, likeliest: list[str] | None, evidence: Evidence
) -> dict[str, Any]:
    names = [event.activity.label for event in block.events]
    known = Precedence(len(names), block.pairs)
    may_open = [name for name, before in zip(names, known.before, strict=True) if not before]
    openers = {}
    if len(set(may_open)) > 1 and (previous is None or len(previous.events) == 1):
        openers = evidence.openers(
            previous.events[0].activity.label if previous else None, may_open
        )
    return {
        "activities": names,
        "times": [event.time for event in block.events],
        "pairs": evidence.pairs(known.unordered_activities(names)),
        "openers": openers,
        "starts": [event.start for event in block.events],
        "is_dateless": [event.is_dateless for event in block.events],
        "precedence": [list(pair) for pair in block.pairs],
        "likeliest_order": None if likeliest is None else block.order(names, likeliest),
    }
