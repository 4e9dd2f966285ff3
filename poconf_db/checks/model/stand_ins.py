"""Finds an activity that the log may have in place of a step of the model that it never has."""

from collections import Counter
from collections.abc import Iterator

import numpy as np
from sqlalchemy import Connection

from poconf_db.checks.loading import Loaded
from poconf_db.engine.alignment.aligners import AutomatonAligner
from poconf_db.engine.alignment.moves import LOG_MOVE, MODEL_MOVE
from poconf_db.engine.arrays import rows_of
from poconf_db.estimators.learned.groups import spread
from poconf_db.estimators.neighbours import turns_of
from poconf_db.store.analyses.finishing import StandIn, read_alignments

_MOST_LABELS, _MOST_RIVALS, _MOST_EVENTS = 5, 3, 50_000


def find_stand_ins(connection: Connection, analysis: Loaded) -> Iterator[StandIn]:
    """Reads the extra events of one activity as that step, in the likeliest orders."""
    aligner, labels = analysis.aligner, set(analysis.model.net.labels)
    absent = [row.code for row in analysis.codes if row.name in labels and not row.log_activity_nos]
    # Under --costs, what is saved would be no count of deviations.
    if not absent or analysis.settings.costs or not isinstance(aligner, AutomatonAligner):
        return
    rows = read_alignments(connection, analysis.row.analysis_id, _MOST_EVENTS)
    moves = rows_of([move for move in row.moves if move % 3 != MODEL_MOVE] for row in rows)
    cases = np.array([row.case_count for row in rows])
    extra = Counter[int]()
    for row in rows:
        for move in row.moves:
            extra[move] += row.case_count * (move % 3 == LOG_MOVE)
    orders = moves._replace(values=moves.values // 3)
    running = aligner.move_costs.are_running(orders)
    costs = aligner.costs_as(orders, running)
    is_repeat = turns_of(2 * orders.values, spread(np.diff(orders.starts))[0])[0] > 0
    for code in absent[:_MOST_LABELS]:
        saved = {}
        for move, _ in (+extra).most_common(_MOST_RIVALS):
            least = costs
            # Of an activity that repeats, an alignment may take any one event for the extra one.
            for is_read in (moves.values == move, is_repeat & (orders.values == move // 3)):
                renamed = orders._replace(values=np.where(is_read, code, orders.values))
                least = np.minimum(least, aligner.costs_as(renamed, running))
            saved[move // 3] = float(cases @ (costs - least))
        if saved and max(saved.values()) > 0:
            yield StandIn(code, *max(saved.items(), key=lambda item: item[1]))
