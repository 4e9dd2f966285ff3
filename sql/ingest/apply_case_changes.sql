-- Merges case_change into the cases. A case from an earlier load first has its attributes saved,
-- for the analyses that saw them.
WITH merged AS (
    SELECT change.case_no, jsonb_object_agg(a.key, a.value ORDER BY change.change_no) AS attributes
    FROM pg_temp.case_change change
    CROSS JOIN LATERAL jsonb_each(change.attributes) a
    GROUP BY change.case_no
),

-- Each case is one step in the index, as in find_cases.sql.
changed AS (
    SELECT
        c.row_id, case_no, c.attributes AS before, c.attributes || merged.attributes AS after
    FROM merged
    CROSS JOIN LATERAL (
        SELECT ctid AS row_id, attributes
        FROM poconf_store.log_case
        WHERE (log_id, case_no) >= (:log_id, merged.case_no)
        ORDER BY log_id, case_no
        LIMIT 1
    ) c
    WHERE c.attributes || merged.attributes <> c.attributes
),

saved AS (
    INSERT INTO poconf_store.log_case_history (log_id, case_no, load_no, attributes)
    SELECT :log_id, case_no, :load_no, before
    FROM changed
    WHERE case_no <= :earlier_case_count
    -- This load may have saved it already.
    ON CONFLICT DO NOTHING
)

UPDATE poconf_store.log_case c
SET attributes = changed.after
FROM changed
WHERE c.ctid = changed.row_id
