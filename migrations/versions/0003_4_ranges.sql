-- Earlier analyses get the proven bounds, which follow from their results. They have no range.
UPDATE poconf_store.analysis a
SET conformance_at_least = proven.at_least, conformance_at_most = proven.at_most
FROM (
    SELECT
        analysis_id,
        sum(case_count * (coalesce(cost_at_most, max_cost, 1) = 0)::integer)::double precision
            / sum(case_count) AS at_least,
        sum(case_count * (coalesce(cost_at_least, min_cost, 0) = 0)::integer)::double precision
            / sum(case_count) AS at_most
    FROM poconf_store.variant_result
    WHERE method <> 'failed'
    GROUP BY analysis_id
) proven
WHERE a.analysis_id = proven.analysis_id AND a.status = 'done';

ALTER TABLE poconf_store.activity_code ADD stand_in integer, ADD stand_in_saving double precision;

ALTER TABLE poconf_store.thin_tie ADD is_plain boolean DEFAULT false NOT NULL;

ALTER TABLE poconf_store.evaluation_score
    ADD deviating_low double precision,
    ADD deviating_high double precision;

CREATE OR REPLACE VIEW poconf.evaluations AS
SELECT
    e.evaluation_id,
    e.log_name,
    e.model_name,
    e.settings ->> 'granularity' AS granularity,
    e.settings,
    e.created_at,
    e.case_count,
    e.uncertain_case_count,
    e.file_order_share,
    e.recorded_fitness,
    s.estimator,
    s.rmse,
    s.log_error,
    s.top_order_accuracy,
    s.brier_score,
    s.calibration_error,
    s.calibration,
    s.uniform_fallback_case_count,
    s.approximate_case_count,
    s.failed_case_count,
    e.recorded_deviating_share,
    s.deviating_share,
    s.deviating_low,
    s.deviating_high
FROM poconf_store.evaluation e
JOIN poconf_store.evaluation_score s USING (evaluation_id);

COMMENT ON COLUMN poconf.evaluations.deviating_low IS 'The low end of the range that the log supports for deviating_share.';
COMMENT ON COLUMN poconf.evaluations.deviating_high IS 'The high end of that range. It should hold recorded_deviating_share.';
