-- The 20 cases that fit worst, in the latest analysis of each log and model, and where they deviate.
SELECT
    a.log_name,
    a.model_name,
    worst.case_id,
    worst.expected_fitness,
    worst.max_fitness,
    (
        SELECT string_agg(
            format('%s (%s)', d.activity, d.kind), ', ' ORDER BY d.expected_count DESC, d.activity
        )
        FROM poconf.case_deviations d
        WHERE d.analysis_id = a.analysis_id AND d.case_id = worst.case_id
            AND d.expected_count >= 0.5
    ) AS likely_deviations
FROM poconf.latest_analyses a
CROSS JOIN LATERAL (
    SELECT r.case_id, r.expected_fitness, r.max_fitness
    FROM poconf.case_results r
    WHERE r.analysis_id = a.analysis_id AND r.expected_cost > 0
    ORDER BY r.expected_fitness, r.case_id
    LIMIT 20
) AS worst
ORDER BY a.log_name, a.model_name, worst.expected_fitness, worst.case_id;
