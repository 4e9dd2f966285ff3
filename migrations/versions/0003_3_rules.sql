-- Rules and their verdicts, and the new columns of an analysis.

CREATE OR REPLACE VIEW poconf.analyses AS
SELECT
    a.analysis_id,
    l.name AS log_name,
    a.model_name,
    a.settings ->> 'estimator' AS estimator,
    a.settings ->> 'granularity' AS granularity,
    a.status,
    CASE WHEN a.status = 'done' THEN 1 ELSE (
        SELECT least(avg(b.is_done::integer)::double precision, 0.99)
        FROM poconf_store.batch b
        WHERE b.analysis_id = a.analysis_id
    ) END AS progress,
    a.error,
    a.settings,
    a.created_at,
    a.finished_at,
    a.case_count,
    a.uncertain_case_count,
    a.failed_case_count,
    a.approximate_case_count,
    a.uniform_fallback_case_count,
    a.expected_fitness,
    a.weighted_fitness,
    a.conformance_probability,
    a.min_fitness,
    a.max_fitness,
    a.recorded_fitness,
    a.certain_only_fitness,
    a.order_evidence,
    a.fitness_at_least,
    a.fitness_at_most,
    a.running_case_count,
    a.conformance_at_least,
    a.conformance_at_most,
    a.conformance_low,
    a.conformance_high,
    a.new_exception_count,
    a.resolved_exception_count,
    a.model_hash IS NOT NULL AS has_model
FROM poconf_store.analysis a
JOIN poconf_store.log l USING (log_id);

COMMENT ON COLUMN poconf.analyses.conformance_at_least IS 'The share of answered cases that conform in every order. It is proven.';
COMMENT ON COLUMN poconf.analyses.conformance_at_most IS 'The share of answered cases that conform in some order. No more can conform.';
COMMENT ON COLUMN poconf.analyses.conformance_low IS 'The low end of the range for the share that conforms, by the evidence in the log.';
COMMENT ON COLUMN poconf.analyses.conformance_high IS 'The high end of that range.';
COMMENT ON COLUMN poconf.analyses.new_exception_count IS 'Exceptions that the analysis before did not have.';
COMMENT ON COLUMN poconf.analyses.resolved_exception_count IS 'Exceptions of the analysis before that are gone.';
COMMENT ON COLUMN poconf.analyses.has_model IS 'False if only rules were checked. The figures that need a model are then NULL.';

CREATE OR REPLACE VIEW poconf.latest_analyses AS
SELECT
    a.analysis_id,
    a.log_name,
    a.model_name,
    a.estimator,
    a.granularity,
    a.status,
    a.progress,
    a.error,
    a.settings,
    a.created_at,
    a.finished_at,
    a.case_count,
    a.uncertain_case_count,
    a.failed_case_count,
    a.approximate_case_count,
    a.uniform_fallback_case_count,
    a.expected_fitness,
    a.weighted_fitness,
    a.conformance_probability,
    a.min_fitness,
    a.max_fitness,
    a.recorded_fitness,
    a.certain_only_fitness,
    a.order_evidence,
    a.fitness_at_least,
    a.fitness_at_most,
    a.running_case_count,
    a.conformance_at_least,
    a.conformance_at_most,
    a.conformance_low,
    a.conformance_high,
    a.new_exception_count,
    a.resolved_exception_count,
    a.has_model
FROM poconf.analyses a
WHERE a.analysis_id IN (
    SELECT max(s.analysis_id)
    FROM poconf_store.analysis s
    JOIN poconf_store.log l USING (log_id)
    -- A side question with no name of its own does not take over a dashboard.
    WHERE s.status = 'done' AND (s.settings ->> 'where' IS NULL OR s.settings ->> 'name' IS NOT NULL)
    GROUP BY l.name, s.model_name
);

COMMENT ON COLUMN poconf.latest_analyses.conformance_at_least IS 'The share of answered cases that conform in every order. It is proven.';
COMMENT ON COLUMN poconf.latest_analyses.conformance_at_most IS 'The share of answered cases that conform in some order. No more can conform.';
COMMENT ON COLUMN poconf.latest_analyses.conformance_low IS 'The low end of the range for the share that conforms, by the evidence in the log.';
COMMENT ON COLUMN poconf.latest_analyses.conformance_high IS 'The high end of that range.';
COMMENT ON COLUMN poconf.latest_analyses.new_exception_count IS 'Exceptions that the analysis before did not have.';
COMMENT ON COLUMN poconf.latest_analyses.resolved_exception_count IS 'Exceptions of the analysis before that are gone.';
COMMENT ON COLUMN poconf.latest_analyses.has_model IS 'False if only rules were checked. The figures that need a model are then NULL.';

CREATE VIEW poconf.rule_results AS
SELECT
    r.analysis_id,
    r.name AS rule,
    r.description,
    r.triggered_case_count,
    r.violated_case_count,
    r.depends_case_count,
    r.pending_case_count,
    r.unknown_case_count,
    r.expected_violations,
    r.violations_low,
    r.violations_high,
    r.recorded_violations,
    r.order_evidence
FROM poconf_store.rule r
JOIN poconf_store.analysis a USING (analysis_id)
WHERE a.status = 'done';

COMMENT ON VIEW poconf.rule_results IS 'One row per rule of each finished analysis.';
COMMENT ON COLUMN poconf.rule_results.analysis_id IS 'The analysis.';
COMMENT ON COLUMN poconf.rule_results.rule IS 'The name of the rule.';
COMMENT ON COLUMN poconf.rule_results.description IS 'The rule in words.';
COMMENT ON COLUMN poconf.rule_results.triggered_case_count IS 'Cases that the rule applies to.';
COMMENT ON COLUMN poconf.rule_results.violated_case_count IS 'Cases that break it in every order. This is proven.';
COMMENT ON COLUMN poconf.rule_results.depends_case_count IS 'Cases that break it in some orders and not in others.';
COMMENT ON COLUMN poconf.rule_results.pending_case_count IS 'Cases that break it in no order, and still wait for an event.';
COMMENT ON COLUMN poconf.rule_results.unknown_case_count IS 'Cases with no verdict: it turns on an unknown time of day, or the case failed.';
COMMENT ON COLUMN poconf.rule_results.expected_violations IS 'The expected number of cases that break it.';
COMMENT ON COLUMN poconf.rule_results.violations_low IS 'The low end of the range for that number, by the evidence in the log.';
COMMENT ON COLUMN poconf.rule_results.violations_high IS 'The high end of that range.';
COMMENT ON COLUMN poconf.rule_results.recorded_violations IS 'Cases that break it in file order.';
COMMENT ON COLUMN poconf.rule_results.order_evidence IS 'thin if the range is wider than a tenth of the cases that the rule applies to, else enough.';

CREATE VIEW poconf.latest_rule_results AS
SELECT
    a.log_name,
    a.model_name,
    r.analysis_id,
    r.rule,
    r.description,
    r.triggered_case_count,
    r.violated_case_count,
    r.depends_case_count,
    r.pending_case_count,
    r.unknown_case_count,
    r.expected_violations,
    r.violations_low,
    r.violations_high,
    r.recorded_violations,
    r.order_evidence
FROM poconf.latest_analyses a
JOIN poconf.rule_results r USING (analysis_id);

COMMENT ON VIEW poconf.latest_rule_results IS 'rule_results for the newest finished analysis of each log and name.';
COMMENT ON COLUMN poconf.latest_rule_results.log_name IS 'The log.';
COMMENT ON COLUMN poconf.latest_rule_results.model_name IS 'The name of the analysis.';
COMMENT ON COLUMN poconf.latest_rule_results.analysis_id IS 'The analysis.';
COMMENT ON COLUMN poconf.latest_rule_results.rule IS 'The name of the rule.';
COMMENT ON COLUMN poconf.latest_rule_results.description IS 'The rule in words.';
COMMENT ON COLUMN poconf.latest_rule_results.triggered_case_count IS 'Cases that the rule applies to.';
COMMENT ON COLUMN poconf.latest_rule_results.violated_case_count IS 'Cases that break it in every order. This is proven.';
COMMENT ON COLUMN poconf.latest_rule_results.depends_case_count IS 'Cases that break it in some orders and not in others.';
COMMENT ON COLUMN poconf.latest_rule_results.pending_case_count IS 'Cases that break it in no order, and still wait for an event.';
COMMENT ON COLUMN poconf.latest_rule_results.unknown_case_count IS 'Cases with no verdict: it turns on an unknown time of day, or the case failed.';
COMMENT ON COLUMN poconf.latest_rule_results.expected_violations IS 'The expected number of cases that break it.';
COMMENT ON COLUMN poconf.latest_rule_results.violations_low IS 'The low end of the range for that number, by the evidence in the log.';
COMMENT ON COLUMN poconf.latest_rule_results.violations_high IS 'The high end of that range.';
COMMENT ON COLUMN poconf.latest_rule_results.recorded_violations IS 'Cases that break it in file order.';
COMMENT ON COLUMN poconf.latest_rule_results.order_evidence IS 'thin if the range is wider than a tenth of the cases that the rule applies to, else enough.';

-- Every verdict, from both tables.
CREATE VIEW poconf_store.case_verdict AS
SELECT * FROM poconf_store.rule_verdict
UNION ALL
SELECT analysis_id, rule_no, case_no, false, 0::double precision, NULL, NULL, 'kept', 'exact', NULL
FROM poconf_store.rule_kept, unnest(case_nos) AS case_no;

CREATE VIEW poconf.case_rule_results AS
SELECT
    v.analysis_id,
    c.case_id,
    r.name AS rule,
    v.verdict,
    v.violation_probability,
    v.recorded_violated,
    v.method,
    v.position,
    v.detail
FROM poconf_store.analysis a
JOIN poconf_store.rule r USING (analysis_id)
JOIN poconf_store.case_verdict v USING (analysis_id, rule_no)
LEFT JOIN poconf_store.log_case c USING (log_id, case_no)
WHERE a.status = 'done';

COMMENT ON VIEW poconf.case_rule_results IS 'One row per case and rule that applies to it.';
COMMENT ON COLUMN poconf.case_rule_results.analysis_id IS 'The analysis.';
COMMENT ON COLUMN poconf.case_rule_results.case_id IS 'The case.';
COMMENT ON COLUMN poconf.case_rule_results.rule IS 'The name of the rule.';
COMMENT ON COLUMN poconf.case_rule_results.verdict IS 'Over all orders: violated, depends, pending, kept or unknown.';
COMMENT ON COLUMN poconf.case_rule_results.violation_probability IS 'The probability of the orders that break the rule. NULL if the verdict is unknown.';
COMMENT ON COLUMN poconf.case_rule_results.recorded_violated IS 'Whether file order breaks the rule.';
COMMENT ON COLUMN poconf.case_rule_results.method IS 'exact, sample or failed.';
COMMENT ON COLUMN poconf.case_rule_results.position IS 'The position in events of a trigger at fault, or of one that waits or ties.';
COMMENT ON COLUMN poconf.case_rule_results.detail IS 'What is wrong, in words. NULL if the rule is kept.';
