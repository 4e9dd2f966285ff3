-- The cases that are new, or got or lost events, since an analysis saw the log up to :seen_position.
CREATE TEMPORARY TABLE changed_cases ON COMMIT DROP AS
SELECT case_no
FROM poconf_store.log_event
WHERE log_id = :log_id
    AND position <= :last_position
    AND (position > :seen_position OR replaced_after >= :seen_position AND replaced_after < :last_position)
UNION
SELECT generate_series(CAST(:seen_case_count AS integer) + 1, CAST(:case_count AS integer));
