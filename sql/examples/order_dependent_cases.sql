-- Cases whose verdict hangs on the order of tied events: some order fits the model, and some does
-- not. These are the 20 nearest to a coin toss, in the latest analysis of each log and model.
SELECT a.log_name, a.model_name, doubtful.*
FROM poconf.latest_analyses a
CROSS JOIN LATERAL (
    SELECT r.case_id, r.conformance_probability, r.min_fitness, r.recorded_fitness
    FROM poconf.case_results r
    WHERE r.analysis_id = a.analysis_id AND r.is_uncertain
        -- A sampled case may have no known extremes, and then its probability tells.
        AND (r.max_fitness = 1 OR r.conformance_probability > 0)
        AND coalesce(r.min_fitness, r.conformance_probability) < 1
    ORDER BY abs(r.conformance_probability - 0.5), r.case_id
    LIMIT 20
) AS doubtful
ORDER BY a.log_name, a.model_name, abs(doubtful.conformance_probability - 0.5), doubtful.case_id;
