-- The exceptions of an analysis, surest first, with what a workpaper needs besides: the attributes
-- that each case had then, the id of its newest review, and the hash of its events.
WITH cases AS MATERIALIZED (
    SELECT case_no, attributes, events_hash
    FROM poconf_store.pinned_case
    WHERE analysis_id = :analysis_id
        AND case_no IN (SELECT case_no FROM poconf_store.exception WHERE analysis_id = :analysis_id)
)
SELECT
    analysis_id, log_name, case_id, check_name, verdict, probability, detail, is_new,
    review, note, reviewed_by, reviewed_at, changed_since_review,
    cases.attributes, coalesce(review_id, 0) AS review_id, cases.events_hash
FROM (SELECT * FROM poconf_store.reviewed_exception WHERE analysis_id = :analysis_id) exceptions
-- Both sides have the same cases. But a full join is never a nested loop, whatever the estimates.
FULL JOIN cases USING (case_no)
ORDER BY verdict <> 'violated', probability DESC NULLS LAST, check_name COLLATE "C", case_id COLLATE "C";
