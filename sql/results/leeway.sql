-- How far the mean fitness could be above and below the expected one.
SELECT a.settings ->> 'estimator' AS estimator, a.case_count, r.to_best, r.to_worst
FROM poconf_store.analysis a, LATERAL (
    SELECT
        coalesce(sum(share * (expected_cost - coalesce(cost_at_least, min_cost, 0)) ORDER BY variant_no), 0) AS to_best,
        coalesce(sum(share * (coalesce(cost_at_most, max_cost, denominator) - expected_cost) ORDER BY variant_no), 0) AS to_worst
    FROM poconf_store.variant_result v,
        LATERAL (SELECT v.case_count::double precision / a.case_count / greatest(denominator, 1)) AS s (share)
    WHERE v.analysis_id = a.analysis_id AND is_uncertain AND method <> 'failed'
) r
WHERE a.analysis_id = :analysis_id;
