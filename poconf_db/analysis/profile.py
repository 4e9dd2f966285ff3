"""Counts a log's ties and orders."""

from typing import Any

from sqlalchemy import Connection

from poconf_db.analysis.matching import pin_activities
from poconf_db.analysis.shapes import build_checked_shapes
from poconf_db.settings import Grouping
from poconf_db.store.analyses.event_sets import profile_event_sets


def profile_log(connection: Connection, name: str, grouping: Grouping) -> dict[str, Any]:
    log, activities = pin_activities(connection, name, grouping)
    build_checked_shapes(connection, log, activities, grouping)
    return {"log_name": log.name, **profile_event_sets(connection)}
