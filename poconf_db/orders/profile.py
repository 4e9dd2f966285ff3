"""Counts a log's ties and orders."""

import math
from typing import Any

import numpy as np
from sqlalchemy import Engine

from poconf_db.orders.activities import check_settings, pin_activities
from poconf_db.orders.grouping import build_checked_shapes
from poconf_db.settings import Grouping
from poconf_db.store.analyses.variants import profile_event_sets, read_partial_orders


def profile_log(engine: Engine, name: str, grouping: Grouping) -> dict[str, Any]:
    with engine.begin() as connection:
        log, activities = pin_activities(connection, name, grouping)
        check_settings(log, grouping)
        build_checked_shapes(connection, log, activities, grouping)
        counts, partial = profile_event_sets(connection), read_partial_orders(connection)
    # Their powers of ten add up to the orders of all uncertain cases.
    terms = [term for term in [counts.pop("log10_all_orders")] if term is not None]
    if partial:
        # This loads numba, which plain ties do without.
        from poconf_db.engine.orders import log10_order_count
        from poconf_db.engine.workspace import Workspace

        workspace = Workspace()
        for events, precedence, case_count in partial:
            pairs = np.array(precedence, np.int32).reshape(-1, 2)
            orders = log10_order_count(np.array(events, np.int32), pairs, workspace=workspace)
            counts["log10_max_resolutions"] = max(counts["log10_max_resolutions"], orders)
            terms.append(orders + math.log10(case_count))
    mean = None
    if terms:
        largest = max(terms)
        scaled = sum(10 ** (term - largest) for term in terms)
        mean = largest + math.log10(scaled / counts["uncertain_case_count"])
    return {"log_name": log.name, "log10_mean_resolutions": mean, **counts}
