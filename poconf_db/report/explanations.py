"""Gathers all that an analysis knows about some cases."""

from collections.abc import Sequence
from typing import Any

from sqlalchemy import Connection

from poconf_db.report.event_sets import split_into_sets
from poconf_db.report.evidence import Evidence
from poconf_db.store.analyses.variants import read_variants
from poconf_db.store.results.pinned import Event, read_cases, read_pinned_log
from poconf_db.store.results.relations import rows_by_case

_PARTS = {
    "resolutions": "case_resolutions",
    "deviations": "case_deviations",
    "fitness_distribution": "case_fitness_distribution",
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
    explanations = {}
    for case in list(read_cases(connection, read_pinned_log(connection, analysis_id), case_ids)):
        variant = read_variants(connection, analysis_id, case.variant_no, case.variant_no)
        sets = split_into_sets(case.events, variant.events.tolist())
        explanations[case.case_id] = {
            "analysis_id": analysis_id,
            "case_id": case.case_id,
            **results[case.case_id][0],
            "attributes": case.attributes,
            "event_sets": [_event_set(sets, number, evidence) for number in range(len(sets))],
            **{part: rows[case.case_id] for part, rows in parts.items()},
        }
    return explanations


def _event_set(sets: list[list[Event]], number: int, evidence: Evidence) -> dict[str, Any]:
    names = [event.activity.label for event in sets[number]]
    openers = {}
    if len(set(names)) > 1 and (number == 0 or len(sets[number - 1]) == 1):
        openers = evidence.openers(sets[number - 1][0].activity.label if number else None, names)
    return {
        "activities": names,
        "times": [event.time for event in sets[number]],
        "pairs": evidence.pairs(names),
        "openers": openers,
    }
