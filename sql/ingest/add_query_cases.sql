-- Adds the cases that are new to the log, numbered by their first row.
INSERT INTO poconf_store.log_case (log_id, case_no, case_id, attributes)
SELECT :log_id, :case_count + row_number() OVER (ORDER BY first_row), case_id, '{}'
FROM (SELECT case_id, min(row_no) AS first_row FROM pg_temp.query_row GROUP BY case_id) found
WHERE NOT EXISTS (
    SELECT FROM poconf_store.log_case c WHERE c.log_id = :log_id AND c.case_id = found.case_id
)
