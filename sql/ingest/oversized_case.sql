-- One new case of the log with more than the given number of events, if there is any.
SELECT
    (
        SELECT c.case_id FROM poconf_store.log_case c
        WHERE c.log_id = :log_id AND c.case_no = e.case_no
    ) AS case_id,
    count(*) AS event_count
FROM poconf_store.log_event e
WHERE e.log_id = :log_id AND e.case_no > :case_count
GROUP BY e.case_no
HAVING count(*) > :most
LIMIT 1
