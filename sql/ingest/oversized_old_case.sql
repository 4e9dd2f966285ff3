-- One case that an append continued to more than the given number of events, if there is any.
SELECT
    (
        SELECT c.case_id FROM poconf_store.log_case c
        WHERE c.log_id = :log_id AND c.case_no = e.case_no
    ) AS case_id,
    count(*) AS event_count
FROM poconf_store.log_event e
WHERE e.log_id = :log_id
    AND e.case_no = ANY(ARRAY(SELECT case_no FROM pg_temp.old_case))
    AND e.replaced_after IS NULL
GROUP BY e.case_no
HAVING count(*) > :most
LIMIT 1
