-- The figures of the answered cases, for the completed ones and then for those still running.
-- The whole margin of the share that conforms may fall to either, within what is proven of it.
WITH stages AS (
    SELECT
        coalesce(is_running, false) AS is_running,
        sum(case_count) AS case_count,
        1 - sum(case_count * expected_cost / greatest(denominator, 1)) / sum(case_count) AS expected_fitness,
        sum(case_count * conformance_probability) / sum(case_count) AS conformance_probability,
        sum(case_count * (coalesce(cost_at_most, max_cost, 1) = 0)::integer)::float / sum(case_count) AS at_least,
        sum(case_count * (coalesce(cost_at_least, min_cost, 0) = 0)::integer)::float / sum(case_count) AS at_most,
        sum(sum(case_count)) OVER () / sum(case_count) AS scale
    FROM poconf_store.variant_result
    WHERE analysis_id = :analysis_id AND method <> 'failed'
    GROUP BY 1
)
SELECT
    s.*,
    greatest(at_least, s.conformance_probability - scale * (a.conformance_probability - a.conformance_low)) AS low,
    least(at_most, s.conformance_probability + scale * (a.conformance_high - a.conformance_probability)) AS high
FROM stages s, poconf_store.analysis a
WHERE a.analysis_id = :analysis_id
ORDER BY is_running;
