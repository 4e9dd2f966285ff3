-- How far an analysis is. With a model and rules, each case is in two batches. The summing up
-- comes after the last batch, so progress stops at 99% until that is done too.
SELECT
    a.status,
    a.error,
    CASE WHEN a.status = 'done' THEN a.case_count ELSE least(
        coalesce(sum(b.case_count) FILTER (WHERE b.is_done) * a.case_count / nullif(sum(b.case_count), 0), 0),
        a.case_count * 99::bigint / 100
    ) END AS done_cases,
    a.case_count AS all_cases
FROM poconf_store.analysis a
LEFT JOIN poconf_store.batch b USING (analysis_id)
WHERE a.analysis_id = :analysis_id
GROUP BY a.analysis_id;
