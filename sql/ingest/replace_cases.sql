-- Marks the earlier events of the cases in old_case as replaced, and empties their attributes.
-- Those are saved first, for the analyses that saw them.
WITH replaced AS (
    UPDATE poconf_store.log_event
    SET replaced_after = :earlier_position
    WHERE log_id = :log_id
        AND case_no = ANY(ARRAY(SELECT case_no FROM pg_temp.old_case))
        AND position <= :earlier_position
        AND replaced_after IS NULL
    RETURNING activity_no
),

-- Each case is one step in the index, as in find_cases.sql.
described AS (
    SELECT c.row_id, case_no, c.attributes
    FROM pg_temp.old_case
    CROSS JOIN LATERAL (
        SELECT ctid AS row_id, attributes
        FROM poconf_store.log_case
        WHERE (log_id, case_no) >= (:log_id, old_case.case_no)
        ORDER BY log_id, case_no
        LIMIT 1
    ) c
    WHERE c.attributes <> '{}'
),

saved AS (
    INSERT INTO poconf_store.log_case_history (log_id, case_no, load_no, attributes)
    SELECT :log_id, case_no, :load_no, attributes FROM described
),

emptied AS (
    UPDATE poconf_store.log_case SET attributes = '{}'
    WHERE ctid = ANY(ARRAY(SELECT row_id FROM described))
)

SELECT
    (SELECT count(*) FROM pg_temp.old_case) AS case_count,
    count(*) AS event_count,
    array_agg(DISTINCT activity_no) AS activity_nos
FROM replaced
