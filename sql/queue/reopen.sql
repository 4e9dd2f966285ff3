-- Makes an analysis that has ended a queued one again, with no figures and no lost workers.
WITH forgiven AS (
    UPDATE poconf_store.batch SET attempts = 0 WHERE analysis_id = :analysis_id AND attempts > 0
)
UPDATE poconf_store.analysis
SET
    status = 'queued', error = NULL, finished_at = NULL, order_evidence = NULL,
    new_exception_count = NULL, resolved_exception_count = NULL,
    failed_case_count = NULL, approximate_case_count = NULL, uniform_fallback_case_count = NULL,
    running_case_count = NULL, expected_fitness = NULL, weighted_fitness = NULL,
    conformance_probability = NULL, min_fitness = NULL, max_fitness = NULL,
    fitness_at_least = NULL, fitness_at_most = NULL, recorded_fitness = NULL,
    certain_only_fitness = NULL, conformance_at_least = NULL, conformance_at_most = NULL,
    conformance_low = NULL, conformance_high = NULL
WHERE analysis_id = :analysis_id;
