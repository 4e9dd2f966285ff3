-- Adds the pairs of activity and lifecycle that are new to the log, numbered by their first row.
INSERT INTO poconf_store.log_activity (log_id, activity_no, name, lifecycle, load_no)
SELECT
    :log_id,
    (SELECT count(*) FROM poconf_store.log_activity WHERE log_id = :log_id)
        + row_number() OVER (ORDER BY first_row),
    activity,
    lifecycle,
    :load_no
FROM (
    SELECT activity, lifecycle, min(row_no) AS first_row
    FROM pg_temp.query_row
    GROUP BY activity, lifecycle
) found
WHERE NOT EXISTS (
    SELECT FROM poconf_store.log_activity a
    WHERE a.log_id = :log_id
        AND a.name = found.activity
        AND coalesce(a.lifecycle, '') = coalesce(found.lifecycle, '')
)
