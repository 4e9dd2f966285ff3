-- Each case as a sequence of event sets, where events tie only by their full timestamp.
-- This is the quick form of event_sets_general.sql, and gives the same table.
--
-- :codes maps an activity_no to its code, or to NULL if such events are left out.
-- In `events` each set is sorted, and an event is 2 * code, plus 1 if tied to the one before.
CREATE TEMPORARY TABLE case_sets ON COMMIT DROP AS
SELECT
    case_no,
    min(occurred_at) AS started_at,
    array_agg(event ORDER BY step) AS events,
    array_agg(event >> 1 ORDER BY occurred_at, position) AS recorded
FROM (
    SELECT
        case_no,
        occurred_at,
        position,
        row_number() OVER in_order AS step,
        2 * code + ((lag(occurred_at) OVER in_order = occurred_at) IS TRUE)::integer AS event
    FROM (
        SELECT case_no, occurred_at, position, (CAST(:codes AS integer[]))[activity_no] AS code
        FROM poconf_store.log_event
        WHERE log_id = :log_id AND position <= :last_position
    ) coded
    WHERE code IS NOT NULL
    WINDOW in_order AS (PARTITION BY case_no ORDER BY occurred_at, code ROWS UNBOUNDED PRECEDING)
) marked
GROUP BY case_no;
