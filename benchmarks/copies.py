"""Makes a large log out of copies of a stored one, inside the database."""

import psycopg

_STATEMENTS = (
    """
    INSERT INTO poconf_store.log_load (log_id, load_no, source, details)
    SELECT %(new)s, load_no, source, details FROM poconf_store.log_load WHERE log_id = %(old)s
    """,
    """
    INSERT INTO poconf_store.log_activity
    SELECT %(new)s, activity_no, name, lifecycle, load_no
    FROM poconf_store.log_activity WHERE log_id = %(old)s
    """,
    """
    INSERT INTO poconf_store.log_case
    SELECT %(new)s, case_no + copy * %(cases)s, copy || '-' || case_id, attributes
    FROM generate_series(0, %(times)s - 1) AS copy, LATERAL (
        SELECT * FROM poconf_store.log_case WHERE log_id = %(old)s AND copy >= 0 OFFSET 0
    ) one
    """,
    """
    INSERT INTO poconf_store.log_event
        (position, occurred_at, log_id, case_no, activity_no, utc_offset, attributes)
    SELECT
        position + copy::bigint * %(events)s, occurred_at, %(new)s, case_no + copy * %(cases)s,
        CASE WHEN copy > 0 AND luck %% 10000 < %(changed)s * 10000
            THEN 1 + luck / 10000 %% %(activities)s ELSE activity_no END,
        utc_offset, attributes
    FROM generate_series(0, %(times)s - 1) AS copy, LATERAL (
        SELECT *, hashint8(position + copy::bigint * %(events)s) & 2147483647 AS luck
        FROM poconf_store.log_event WHERE log_id = %(old)s OFFSET 0
    ) one
    """,
)


def copy_log(url: str, log: str, name: str, times: int, changed: float = 0) -> None:
    """The share `changed` of the copies' events gets a random activity, so variants grow too."""
    with psycopg.connect(url, cursor_factory=psycopg.ClientCursor) as connection:
        old, cases, events, activities = connection.execute(
            """
            SELECT log_id, case_count, event_count, count(*)
            FROM poconf_store.log l JOIN poconf_store.log_activity USING (log_id)
            WHERE l.name = %s AND is_current GROUP BY log_id
            """,
            (log,),
        ).fetchone()
        (new,) = connection.execute(
            "INSERT INTO poconf_store.log (name, load_count, case_count, event_count)"
            " VALUES (%s, 1, %s, %s) RETURNING log_id",
            (name, cases * times, events * times),
        ).fetchone()
        # The database of an earlier release lacks this column.
        columns = connection.execute("SELECT * FROM poconf_store.log LIMIT 0").description
        if "last_position" in (column.name for column in columns):
            connection.execute(
                "UPDATE poconf_store.log SET last_position = event_count WHERE log_id = %s", (new,)
            )
        sizes = {"cases": cases, "events": events, "activities": activities, "times": times}
        for statement in _STATEMENTS:
            connection.execute(statement, {"old": old, "new": new, "changed": changed, **sizes})
    with psycopg.connect(url, autocommit=True) as connection:
        connection.execute("VACUUM ANALYZE poconf_store.log_event, poconf_store.log_case")
