"""Stores reviews. They are only ever added, and go only with their log."""

from collections import defaultdict
from collections.abc import Collection, Sequence
from typing import Any, NamedTuple

from sqlalchemy import Connection, Row, exists, func, insert, select, text

from poconf_db.errors import InputError
from poconf_db.store.database.queries import run
from poconf_db.store.tables import analysis, log, review


class Subject(NamedTuple):
    """What a review is about, within its log."""

    case_id: str
    check_name: str


class Sighting(NamedTuple):
    """The analysis in which a reviewer saw a case, and the hash of its events there."""

    seen_in: int
    events_hash: str


class Review(NamedTuple):
    subject: Subject
    review: str
    note: str | None
    sighting: Sighting


def lock_reviews(connection: Connection, log_name: str) -> None:
    """Until the commit nobody else adds a review or deletes a log. Readers do not wait."""
    connection.execute(text("LOCK poconf_store.review IN SHARE ROW EXCLUSIVE MODE"))
    if not connection.scalar(select(exists().where(log.c.name == log_name))):
        raise InputError(f"There is no log {log_name!r}. See them all with: poconf-db list")


def read_sightings(
    connection: Connection, log_name: str, case_ids: Collection[str]
) -> dict[Subject, Sighting]:
    """The exceptions of these cases, each as it was last seen."""
    rows = run(connection, "worklist/last_seen", log_name=log_name, case_ids=[*case_ids])
    return {Subject._make(row[:2]): Sighting._make(row[2:]) for row in rows}


def read_histories(
    connection: Connection, log_name: str, case_ids: Collection[str]
) -> defaultdict[Subject, list[Row[Any]]]:
    """The reviews of these cases, oldest first."""
    of_cases = text("case_id = ANY (CAST(:case_ids AS text[]))").bindparams(case_ids=[*case_ids])
    wanted = select(review).filter_by(log_name=log_name).where(of_cases)
    histories = defaultdict(list)
    for row in connection.execute(wanted.order_by(review.c.review_id)):
        histories[Subject(row.case_id, row.check_name)].append(row)
    return histories


def add_reviews(connection: Connection, log_name: str, reviews: Sequence[Review], by: str) -> None:
    """Under `lock_reviews`, so that ids and times rise in the order of the commits."""
    newest = func.coalesce(func.max(analysis.c.analysis_id), 0)
    now, newest_id = connection.execute(select(func.clock_timestamp(), newest)).one()
    rows = [
        one.subject._asdict()
        | {"log_name": log_name, "review": one.review, "note": one.note}
        | {"reviewed_by": by, "reviewed_at": now, "events_hash": one.sighting.events_hash}
        # A workpaper from another database may name an analysis that this one has yet to make.
        | {"seen_in": min(one.sighting.seen_in, newest_id)}
        for one in reviews
    ]
    if rows:
        connection.execute(insert(review), rows)
