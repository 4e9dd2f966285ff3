"""Notices cases that are probably still running, in an analysis that was made without --end."""

import logging
import math
import shlex
from collections import Counter
from collections.abc import Sequence
from typing import Any

from sqlalchemy import Connection, Row

from poconf_db.models.net import Net
from poconf_db.store.analyses import records
from poconf_db.store.analyses.models import load_model
from poconf_db.store.results import early_stops

_log = logging.getLogger("poconf_db")

_FEWEST_CASES = 5
_LEAST_SHARE_OF_DEVIATING = 0.02
_VARIANTS_READ = 500


def mention_open_cases(connection: Connection, analysis_id: int) -> None:
    if notice := open_cases_notice(connection, analysis_id):
        _log.warning(f"{notice[0]}\n  {shlex.join(notice[1])}")


def open_cases_notice(connection: Connection, analysis_id: int) -> tuple[str, list[str]] | None:
    """Advice and a command with --end, if the cases that merely stop early are mostly recent."""
    analysis = records.read_analysis(connection, analysis_id)
    if analysis.settings.get("end") or analysis.conformance_probability is None:
        return None
    deviating = analysis.case_count * (1 - analysis.conformance_probability)
    fewest = max(_FEWEST_CASES, _LEAST_SHARE_OF_DEVIATING * deviating)
    labels = last_labels(load_model(connection, analysis.model_hash).net)
    names = {
        r.code: r.name for r in records.read_codes(connection, analysis_id) if r.name in labels
    }
    # Most logs leave here, before any case is read.
    if early_stops.count_missing(connection, analysis_id, names) < fewest:
        return None
    ends = [*names]
    if len(ends) > 1:
        ends = _usual_ends(
            ends, early_stops.read_common_variants(connection, analysis_id, _VARIANTS_READ)
        )
    counts = early_stops.count_early_stops(connection, analysis_id, names, ends, fewest)
    if not ends or not any(_are_recent(row, analysis.case_count) for row in counts):
        return None
    found = counts[0]
    return (
        f"{found.stop_count:,} cases merely stop early, and {found.active_count:,} of them have an "
        f"event in the log's last {f'{found.days:,} days' if found.days > 1 else 'day'}. Their "
        "missing steps count as deviations. If they are still running, say how a case ends:",
        records.command_of(connection, analysis_id, end=[names[code] for code in ends]),
    )


def last_labels(net: Net) -> set[str]:
    """The labels of the steps from which silent steps alone lead to a final marking."""
    ending = {place for marking in net.finals for place, _ in marking}
    while True:
        steps = [t for t in net.transitions if all(place in ending for place, _ in t.produces)]
        earlier = {place for step in steps if step.label is None for place, _ in step.consumes}
        if earlier <= ending:
            return {step.label for step in steps if step.label is not None}
        ending |= earlier


def _usual_ends(codes: Sequence[int], variants: Sequence[tuple[list[int], int]]) -> list[int]:
    """Leaves out the activities with which the model may end, but after which most cases go on."""
    having, ending = Counter[int](), Counter[int]()
    for events, case_count in variants:
        last_block = max((i for i, event in enumerate(events) if event % 2 == 0), default=0)
        having.update(dict.fromkeys((event // 2 for event in events), case_count))
        ending.update(dict.fromkeys((event // 2 for event in events[last_block:]), case_count))
    return [code for code in codes if 3 * ending[code] >= having[code]]


def _are_recent(counts: Row[Any], case_count: int) -> bool:
    """Whether recent cases stop early at twice the rate of older ones, and not by chance."""
    found, size = counts.recent_stop_count, counts.recent_count
    if min(found, counts.active_count) < _FEWEST_CASES or size == case_count:
        return False
    older_rate = (counts.stop_count - found) / (case_count - size)
    by_chance = size * counts.stop_count / case_count
    # Poisson's deviance: 12 is about three and a half standard deviations.
    deviance = 2 * (found * math.log(found / by_chance) - found + by_chance)
    return bool(found / size >= 2 * older_rate and deviance >= 12)
