-- The answered variants whose cost may depend on their order, as one array for each figure. The
-- last three are the fitness lost in the best order, on average and in the worst.
SELECT
    array_agg(variant_no), array_agg(case_count), array_agg(event_count),
    array_agg(1 - conformance_probability),
    array_agg(at_least / whole), array_agg(expected_cost / whole), array_agg(at_most / whole)
FROM poconf_store.variant_result, LATERAL (
    SELECT
        greatest(denominator, 1)::double precision AS whole,
        coalesce(cost_at_least, min_cost, 0) AS at_least,
        coalesce(cost_at_most, max_cost, greatest(denominator, 1)) AS at_most
) bounds
WHERE analysis_id = :analysis_id AND method <> 'failed' AND at_least < at_most;
