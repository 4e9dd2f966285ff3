-- The figures of the answered cases, for the completed ones and then for those still running.
SELECT
    coalesce(is_running, false) AS is_running,
    sum(case_count) AS case_count,
    1 - sum(case_count * expected_cost / greatest(denominator, 1)) / sum(case_count) AS expected_fitness,
    sum(case_count * conformance_probability) / sum(case_count) AS conformance_probability
FROM poconf_store.variant_result
WHERE analysis_id = :analysis_id AND method <> 'failed'
GROUP BY 1
ORDER BY 1;
