-- The first :most of the cases whose sampling the budget cut short, longest first. The interval of
-- such a case is its proven bounds, or is wider than the settings ask.
SELECT r.case_id, count(*) OVER () AS case_count
FROM poconf_store.case_result r
JOIN poconf_store.analysis a USING (analysis_id)
WHERE analysis_id = :analysis_id AND r.method = 'sample' AND CASE
    WHEN a.settings ->> 'measure' = 'binary' THEN r.ci_high - r.ci_low = 1
    ELSE r.fitness_at_least < r.fitness_at_most AND r.ci_high - r.ci_low >= least(
        r.fitness_at_most - r.fitness_at_least - 1e-9,
        2 * CAST(a.settings ->> 'precision' AS double precision) * nullif(r.expected_fitness, 0)
    )
END
ORDER BY r.event_count DESC, r.case_id
LIMIT :most;
