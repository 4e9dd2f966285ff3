"""Runs the exact kernel over any number of variants."""

from contextlib import suppress

import numpy as np

from poconf_db.engine.aligners import AutomatonAligner
from poconf_db.engine.answer import Findings
from poconf_db.engine.arrays import NoRoomError, Rows, activity_of_event
from poconf_db.engine.budgets import Budgets
from poconf_db.engine.exact.sheet import Unsolved, new_sheet, read_sheet
from poconf_db.engine.exact.solve import Task, new_graphs, solve_exactly
from poconf_db.engine.orders import Scorer
from poconf_db.engine.workspace import Workspace


def solve_by_product(
    aligner: AutomatonAligner,
    scorer: Scorer,
    events: Rows,
    precedence: Rows,
    budgets: Budgets,
    keep: int,
    workspace: Workspace,
) -> list[Findings | Unsolved]:
    """Findings whose `min_cost` is NaN lack their bounds and their avoidable counts."""
    running = aligner.move_costs.are_running(Rows(activity_of_event(events.values), events.starts))
    task = Task(
        events=_as_kernels_take(events),
        precedence=_as_kernels_take(precedence),
        running=running,
        scoring=scorer.scoring,
        uniform=scorer.uniform.scoring,
        budgets=budgets,
        most_nodes=aligner.most_nodes,
        keep=keep,
    )
    workspace.fit(
        *(int(np.diff(rows.starts).max(initial=0)) for rows in (events, precedence)),
        aligner.state_count,
        len(aligner.move_costs.of_move),
        len(scorer.scoring.weights.backoff),
    )
    found: list[Findings | Unsolved] = []
    while len(found) < len(running):
        graphs, sheet = workspace.record(new_graphs), workspace.record(new_sheet)
        with suppress(NoRoomError):
            solve_exactly(aligner.table, task, len(found), graphs, sheet, workspace.scratch)
        # If the sheet was merely full, an empty one will do.
        if sheet.written[0] == 0:
            workspace.grow()
        found += read_sheet(sheet)
    return found


def _as_kernels_take(rows: Rows) -> Rows:
    """Any other type of array, such as a read-only one, would be compiled for anew."""
    return Rows(np.array(rows.values, np.int32), np.array(rows.starts, np.int64))
