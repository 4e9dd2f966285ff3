-- What changed? The latest analysis of each log and model beside the one before it: the fitness of
-- both, and each deviation that became more or less frequent, per 100 cases.
WITH pair AS (
    SELECT DISTINCT ON (new.analysis_id)
        log_name,
        model_name,
        old.analysis_id AS old_id,
        new.analysis_id AS new_id,
        old.expected_fitness AS old_fitness,
        new.expected_fitness AS new_fitness
    FROM poconf.latest_analyses new
    JOIN poconf.analyses old USING (log_name, model_name)
    WHERE old.status = 'done' AND old.analysis_id < new.analysis_id
    ORDER BY new.analysis_id, old.analysis_id DESC
),
rate AS (
    SELECT
        analysis_id,
        h.activity,
        h.kind,
        100 * h.expected_count / (a.case_count - a.failed_case_count) AS per_100_cases
    FROM poconf.deviation_hotspots h
    JOIN poconf.analyses a USING (analysis_id)
)
SELECT pair.*, deviation.*
FROM pair
LEFT JOIN LATERAL (
    SELECT
        activity,
        kind,
        coalesce(sum(per_100_cases) FILTER (WHERE analysis_id = old_id), 0) AS old_per_100_cases,
        coalesce(sum(per_100_cases) FILTER (WHERE analysis_id = new_id), 0) AS new_per_100_cases
    FROM rate
    WHERE analysis_id IN (old_id, new_id)
    GROUP BY activity, kind
) AS deviation ON abs(new_per_100_cases - old_per_100_cases) > 1e-9
ORDER BY log_name, model_name, abs(new_per_100_cases - old_per_100_cases) DESC, activity, kind;
