"""Plans an analysis of a log as it is now, and takes over what an earlier one found."""

import logging
import shlex
from typing import Any

from sqlalchemy import Connection, Engine, Row

from poconf_db.analysis.plan import open_analysis, queue_checks
from poconf_db.checks.model.tie_tallies import tally
from poconf_db.estimators.table import find_estimator
from poconf_db.models.labels import listing
from poconf_db.orders.activities import pin_activities
from poconf_db.orders.grouping import build_shapes, is_in_blocks
from poconf_db.orders.learning import copy_evidence
from poconf_db.settings import Settings
from poconf_db.store.analyses import carrying, records
from poconf_db.store.analyses.counts import read_variant_range
from poconf_db.store.analyses.log_states import LogState
from poconf_db.store.analyses.models import StoredModel, load_model
from poconf_db.store.analyses.removal import remove_old_refreshes
from poconf_db.store.analyses.variants import store_cases, store_recorded_orders

_log = logging.getLogger("poconf_db")

# The growth of a log, since its estimator was trained, at which we advise to train again.
_MUCH_GROWTH = 0.25


def plan_refresh(connection: Connection, named_id: int) -> int:
    """Returns the new analysis's id. It shares no row with the earlier one."""
    earlier, log_name = carrying.hold_newest_of_line(connection, named_id)
    earlier_id = earlier.analysis_id
    settings = Settings(**earlier.settings)
    old_names = [code.name for code in records.read_codes(connection, earlier_id)]
    known = old_names[: earlier.activity_count]
    model = load_model(connection, earlier.model_hash) if earlier.model_hash else None
    log, activities = pin_activities(connection, log_name, settings, known)
    # A new activity changes the codes, in which every variant and every answer is written.
    has_same_codes = activities.names == known
    # A case may enter or leave a scope with no new event, when its attributes change.
    has_same_cases = has_same_codes and log.log_id == earlier.log_id and not log.scope

    if has_same_cases:
        carrying.find_changed_cases(connection, log, earlier)
    build_shapes(connection, log, activities, settings, only_changed=has_same_cases)
    if has_same_cases:
        carrying.add_kept_shapes(connection, earlier_id)
    if has_same_codes:
        carrying.mark_solved_shapes(connection, earlier_id)

    columns = {
        "model_name": earlier.model_name,
        "files": earlier.files,
        # An unfinished analysis may not have trained its estimator yet.
        "origin_id": (earlier.origin_id or earlier_id) if earlier.status == "done" else None,
        "trained_event_count": earlier.trained_event_count,
    }
    analysis_id = open_analysis(connection, log, activities, model, settings, columns)
    store_recorded_orders(connection, analysis_id)
    if has_same_cases:
        carrying.copy_kept_cases(connection, earlier_id, analysis_id)
    store_cases(connection, analysis_id, in_blocks=is_in_blocks(log, settings))
    solved = carrying.copy_answers(connection, earlier_id, analysis_id, tally)

    code_of = {name: code for code, name in enumerate(activities.names)}
    new_codes = [code_of[name] for name in known]
    carrying.copy_taught_variants(connection, earlier_id, analysis_id, new_codes)
    copy_evidence(
        connection, earlier_id, analysis_id, settings.estimator, new_codes, len(activities.names)
    )
    queue_checks(connection, analysis_id, log, settings, model, first_variant=solved + 1)

    count = max(read_variant_range(connection, analysis_id).stop - 1, 0)
    _log.info(f"Analysis {earlier_id} has the answer for {solved:,} of the {count:,} variants.")
    _mention_changes(connection, earlier, log, model, set(activities.names) - set(known))
    return analysis_id


def drop_old_refreshes(engine: Engine, newest_id: int, keep: int, *, after: int) -> None:
    with engine.begin() as connection:
        removed = remove_old_refreshes(connection, newest_id, keep, after)
    if removed:
        _log.info(f"--keep {keep} deleted these analyses: {', '.join(map(str, removed))}.")


def _mention_changes(
    connection: Connection,
    earlier: Row[Any],
    log: LogState,
    model: StoredModel | None,
    added: set[str],
) -> None:
    if model and (unknown := added.difference(model.net.labels)):
        _log.warning(f"New in the log, and not in the model: {listing(unknown)}.")
    trained, now = earlier.trained_event_count, log.event_count
    if added:
        change = f"has new activities ({listing(added)})"
    elif abs(now - trained) > _MUCH_GROWTH * trained:
        change = f"has {now:,} events, and had {trained:,}"
    elif log.log_id != earlier.log_id:
        change = "was replaced"
    else:
        return
    if find_estimator(earlier.settings["estimator"]).counts:
        command = shlex.join(records.command_of(connection, earlier.analysis_id))
        _log.warning(
            f"The log {change} since the estimator was trained. To train it again, run: {command}"
        )
