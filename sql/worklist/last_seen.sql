-- For each check to which one of :case_ids is an exception: the newest analysis that says so, and
-- the hash of the case's events there. A review stands in for analyses that have been deleted.
SELECT DISTINCT ON (case_id, check_name) case_id, check_name, seen_in, events_hash
FROM (
    SELECT case_id, check_name, analysis_id AS seen_in, events_hash, NULL::bigint AS review_id
    FROM poconf_store.reviewed_exception
    WHERE log_name = :log_name AND case_id = ANY (CAST(:case_ids AS text[]))
    UNION ALL
    SELECT case_id, check_name, seen_in, events_hash, review_id
    FROM poconf_store.review
    WHERE log_name = :log_name AND case_id = ANY (CAST(:case_ids AS text[]))
) sightings
ORDER BY case_id, check_name, review_id DESC NULLS FIRST, seen_in DESC;
