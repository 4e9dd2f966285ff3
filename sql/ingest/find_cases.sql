-- The numbers of those of the given case ids that the log already has.
-- Each id is one step in the index. Written as an equality, the planner may scan the whole log
-- for each id instead, since it has no statistics on rows that this transaction added.
SELECT next_case.case_id, next_case.case_no
FROM jsonb_array_elements_text(CAST(:case_ids AS jsonb)) AS wanted (case_id)
CROSS JOIN LATERAL (
    SELECT c.log_id, c.case_id, c.case_no
    FROM poconf_store.log_case c
    WHERE (c.log_id, c.case_id) >= (:log_id, wanted.case_id)
    ORDER BY c.log_id, c.case_id
    LIMIT 1
) next_case
WHERE next_case.log_id = :log_id AND next_case.case_id = wanted.case_id
