-- The answered cases at each whole percent of fitness, rounded down: as expected over all orders,
-- and in the recorded order. Only conforming cases reach 100.
WITH answered AS (
    SELECT *, greatest(denominator, 1) AS whole
    FROM poconf_store.variant_result
    WHERE analysis_id = :analysis_id AND method <> 'failed'
),
shares AS (
    SELECT whole, unnest(costs) AS cost, case_count * unnest(cost_probabilities) AS expected, 0 AS recorded
    FROM answered
    UNION ALL
    SELECT a.whole, c.cost, 0, o.case_count
    FROM answered a
    JOIN poconf_store.recording o USING (analysis_id, variant_no)
    JOIN poconf_store.recording_result c USING (analysis_id, recording_no)
    WHERE c.cost IS NOT NULL
)
SELECT
    100 * (whole - cost) / whole AS percent,
    sum(expected) AS expected_cases,
    sum(recorded) AS recorded_cases
FROM shares
GROUP BY 1
ORDER BY 1;
