-- The cases of an analysis by whether they conform in every order, in some or in none.
-- Where the proven bounds leave that open and the orders tried agree, the verdict is unproven.
SELECT
    CASE
        WHEN method = 'failed' THEN 'failed'
        WHEN coalesce(cost_at_most, max_cost) = 0 THEN 'conforms'
        WHEN coalesce(cost_at_least, min_cost) > 0 THEN 'deviates'
        WHEN coalesce(min_cost = 0, 0 = ANY (costs)) AND coalesce(max_cost > 0, 0 < ANY (costs)) THEN
            CASE
                WHEN conformance_probability > 0.6 + 1e-9 THEN 'may_conform'
                WHEN conformance_probability < 0.4 - 1e-9 THEN 'may_deviate'
                ELSE 'toss_up'
            END
        WHEN 0 = ANY (costs) THEN 'seems_to_conform'
        ELSE 'seems_to_deviate'
    END AS verdict,
    sum(case_count) AS case_count
FROM poconf_store.variant_result
WHERE analysis_id = :analysis_id
GROUP BY 1;
