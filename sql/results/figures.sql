-- Sets an analysis's figures, which are means over its answered cases, and marks it done.
-- Sums are ordered, so that the order in which workers wrote does not change the last digit.
WITH answered AS MATERIALIZED (
    SELECT
        variant_no, case_count, is_uncertain, method, uniform_fallback, expected_cost,
        conformance_probability, min_cost, max_cost, denominator,
        coalesce(cost_at_least, min_cost) AS cost_at_least,
        coalesce(cost_at_most, max_cost) AS cost_at_most,
        case_count / greatest(denominator, 1)::double precision AS weight
    FROM poconf_store.variant_result
    WHERE analysis_id = :analysis_id AND method <> 'failed'
    ORDER BY variant_no
),
means AS (
    SELECT
        coalesce(sum(case_count), 0) AS cases,
        coalesce(sum(case_count) FILTER (WHERE method <> 'exact'), 0) AS approximate,
        coalesce(sum(case_count) FILTER (WHERE uniform_fallback), 0) AS fallback,
        1 - sum(weight * expected_cost) / sum(case_count) AS expected,
        1 - sum(case_count * expected_cost)
            / greatest(sum(case_count::bigint * denominator), 1) AS weighted,
        sum(case_count * conformance_probability) / sum(case_count) AS conforming,
        coalesce(sum(case_count) FILTER (WHERE cost_at_most = 0), 0)::double precision AS surely,
        coalesce(sum(case_count) FILTER (WHERE coalesce(cost_at_least, 0) = 0), 0)::double precision AS possibly,
        CASE WHEN count(max_cost) = count(*) THEN
            1 - sum(weight * max_cost) / sum(case_count)
        END AS worst,
        CASE WHEN count(min_cost) = count(*) THEN
            1 - sum(weight * min_cost) / sum(case_count)
        END AS best,
        CASE WHEN count(cost_at_most) = count(*) THEN
            1 - sum(weight * cost_at_most) / sum(case_count)
        END AS at_least,
        CASE WHEN count(cost_at_least) = count(*) THEN
            1 - sum(weight * cost_at_least) / sum(case_count)
        END AS at_most,
        1 - sum(weight * expected_cost) FILTER (WHERE NOT is_uncertain)
            / sum(case_count) FILTER (WHERE NOT is_uncertain) AS certain_only
    FROM answered
),
-- Rounding must not put a figure outside the range around it.
shares AS (
    SELECT
        surely / cases AS at_least,
        least(greatest(conforming, surely / cases), possibly / cases) AS expected,
        possibly / cases AS at_most
    FROM means
    WHERE conforming IS NOT NULL
),
recorded AS (
    SELECT 1 - sum(
        o.case_count * c.cost::double precision / greatest(a.denominator, 1) ORDER BY recording_no
    ) / sum(o.case_count) AS fitness
    FROM poconf_store.recording o
    JOIN poconf_store.recording_result c USING (analysis_id, recording_no)
    JOIN answered a USING (variant_no)
    WHERE analysis_id = :analysis_id AND c.cost IS NOT NULL
)
UPDATE poconf_store.analysis
SET
    status = 'done',
    failed_case_count = case_count - means.cases,
    approximate_case_count = means.approximate,
    uniform_fallback_case_count = means.fallback,
    expected_fitness = means.expected,
    weighted_fitness = means.weighted,
    conformance_probability = shares.expected,
    conformance_at_least = shares.at_least,
    conformance_at_most = shares.at_most,
    min_fitness = means.worst,
    max_fitness = means.best,
    fitness_at_least = means.at_least,
    fitness_at_most = means.at_most,
    running_case_count = (
        SELECT coalesce(sum(r.case_count), 0) FROM poconf_store.variant_result r
        WHERE r.analysis_id = :analysis_id AND r.is_running
    ),
    certain_only_fitness = means.certain_only,
    recorded_fitness = recorded.fitness
FROM means CROSS JOIN recorded LEFT JOIN shares ON true
WHERE analysis_id = :analysis_id;
