-- Lists the new events that the log holds already, by case, activity, lifecycle and time. Where
-- it holds n equal events, the first n new ones are known. Counts them, and the stored events of
-- these cases that have no new one, although they lie between the microseconds :first and :last.
WITH events AS (
    SELECT position, case_no, activity_no, occurred_at
    FROM poconf_store.log_event
    WHERE log_id = :log_id
        AND case_no = ANY(ARRAY(SELECT case_no FROM pg_temp.old_case))
        AND replaced_after IS NULL
    UNION ALL
    SELECT position, case_no, activity_no, occurred_at
    FROM pg_temp.new_event
    WHERE case_no <= :case_count
),

ranked AS (
    SELECT
        position,
        occurred_at,
        row_number() OVER (equal_events ORDER BY position) AS rank,
        count(*) FILTER (WHERE position <= :earlier_position) OVER equal_events AS held_count,
        count(*) FILTER (WHERE position > :earlier_position) OVER equal_events AS new_count
    FROM events
    WINDOW equal_events AS (PARTITION BY case_no, activity_no, occurred_at)
),

known AS (
    INSERT INTO pg_temp.known_event
    SELECT position FROM ranked WHERE rank > held_count AND rank <= 2 * held_count
    RETURNING position
)

SELECT (SELECT count(*) FROM known) AS known_count, count(*) AS missing_count
FROM ranked
WHERE new_count = 0
    AND extract(epoch FROM occurred_at) * 1000000
        BETWEEN CAST(:first AS bigint) AND CAST(:last AS bigint)
