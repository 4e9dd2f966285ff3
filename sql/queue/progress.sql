-- How far an analysis is. With a model and rules, each case is in two batches.
SELECT
    a.status,
    a.error,
    coalesce(sum(b.case_count) FILTER (WHERE b.is_done) * a.case_count / nullif(sum(b.case_count), 0), 0)
        AS done_cases,
    a.case_count AS all_cases
FROM poconf_store.analysis a
LEFT JOIN poconf_store.batch b USING (analysis_id)
WHERE a.analysis_id = :analysis_id
GROUP BY a.analysis_id;
