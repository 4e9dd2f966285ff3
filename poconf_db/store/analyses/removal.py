"""Deletes analyses and logs. Compiled models stay, for the next analysis that uses them."""

import logging

from sqlalchemy import Connection, delete, select, update

from poconf_db.errors import InputError
from poconf_db.store.analyses import progress, queue
from poconf_db.store.database.queries import run
from poconf_db.store.logs.loads import drop_unused_logs
from poconf_db.store.results.reviews import lock_reviews
from poconf_db.store.tables import ANALYSIS_TABLES, analysis, evaluation, log, review


def remove_analysis(connection: Connection, analysis_id: int) -> None:
    """Also removes the replaced log that only this analysis kept."""
    _remove_rows(connection, analysis_id)
    drop_unused_logs(connection)


def remove_old_refreshes(
    connection: Connection, newest_id: int, keep: int, after: int
) -> list[int]:
    """Of the refreshes in the newest's line since the analysis `after`, keeps the last finished.

    The analysis that began the line stays, and so does what is still queued or running.
    """
    own = analysis.c
    origin = connection.scalar(select(own.origin_id).filter_by(analysis_id=newest_id))
    line = select(own.analysis_id).where(own.origin_id == (origin or 0), own.analysis_id > after)
    done = line.where(own.status == "done").order_by(own.analysis_id.desc())
    oldest_kept = connection.scalar(done.offset(keep - 1).limit(1)) or 0
    old = line.where(own.analysis_id < oldest_kept, own.status.not_in(("queued", "running")))
    analysis_ids = list(connection.scalars(old.order_by(own.analysis_id)))
    for analysis_id in analysis_ids:
        _remove_rows(connection, analysis_id)
    drop_unused_logs(connection)
    return analysis_ids


def remove_log(connection: Connection, name: str, *, with_analyses: bool) -> list[int]:
    """Removes the log with its replaced versions, evaluations and reviews. Returns its analyses."""
    # The first lock waits for an ingest, the second for analyses that are being planned.
    run(connection, "ingest/lock_name", name=name)
    log_ids = connection.scalars(select(log.c.log_id).filter_by(name=name).with_for_update()).all()
    if not log_ids:
        raise InputError(f"There is no log {name!r}. See them all with: poconf-db list")
    of_log = select(analysis.c.analysis_id).where(analysis.c.log_id.in_(log_ids))
    analysis_ids = list(connection.scalars(of_log.order_by(analysis.c.analysis_id)))
    lock_reviews(connection, name)
    review_count = connection.execute(delete(review).filter_by(log_name=name)).rowcount
    reviews = f"{review_count:,} review{'s' * (review_count != 1)}"
    held = [f"analyses ({', '.join(map(str, analysis_ids))}), whose results need it"]
    held = held * bool(analysis_ids) + [f"{reviews}, which nothing can bring back"] * bool(
        review_count
    )
    if held and not with_analyses:
        raise InputError(
            f"The log {name!r} has {', and '.join(held)}. Pass --with-analyses to delete them too."
        )
    if review_count:
        logging.getLogger("poconf_db").warning(f"Deleting {reviews} with the log.")
    for analysis_id in analysis_ids:
        _remove_rows(connection, analysis_id)
    connection.execute(delete(evaluation).filter_by(log_name=name))
    connection.execute(update(log).filter_by(name=name).values(is_current=False))
    drop_unused_logs(connection)
    return analysis_ids


def _remove_rows(connection: Connection, analysis_id: int) -> None:
    # This waits for the batches that are being written, and later ones find no analysis.
    row = select(analysis.c.analysis_id).filter_by(analysis_id=analysis_id)
    connection.execute(row.with_for_update())
    queue.drop_jobs(connection, analysis_id)
    for table in ANALYSIS_TABLES:
        connection.execute(delete(table).filter_by(analysis_id=analysis_id))
    progress.announce(connection, analysis_id)
