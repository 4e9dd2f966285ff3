-- Lists the new events that the log holds already, by case, activity, lifecycle and time. Where
-- it holds n equal events, the first n new ones are known.
WITH events AS (
    SELECT position, case_no, activity_no, occurred_at
    FROM poconf_store.log_event
    WHERE log_id = :log_id AND case_no = ANY(ARRAY(SELECT case_no FROM pg_temp.old_case))
    UNION ALL
    SELECT position, case_no, activity_no, occurred_at
    FROM pg_temp.new_event
    WHERE case_no <= :case_count
),

ranked AS (
    SELECT
        position,
        row_number() OVER equal_events AS rank,
        count(*) FILTER (WHERE position <= :event_count) OVER equal_events AS held_count
    FROM events
    WINDOW equal_events AS (PARTITION BY case_no, activity_no, occurred_at ORDER BY position)
)

INSERT INTO pg_temp.known_event
SELECT position FROM ranked WHERE rank > held_count AND rank <= 2 * held_count
