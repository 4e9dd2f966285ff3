-- The cases that are new, or got events, since an analysis saw the log up to :seen_position.
CREATE TEMPORARY TABLE changed_cases ON COMMIT DROP AS
SELECT case_no
FROM poconf_store.log_event
WHERE log_id = :log_id AND position > :seen_position AND position <= :last_position
UNION
SELECT generate_series(CAST(:seen_case_count AS integer) + 1, CAST(:case_count AS integer));
