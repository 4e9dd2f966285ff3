-- Causes of broken rules.

CREATE OR REPLACE VIEW poconf.causes AS
SELECT
    analysis_id,
    activity,
    finding,
    attribute,
    value,
    case_count,
    rate,
    rate_elsewhere,
    case_count * (rate - rate_elsewhere) AS explained_count,
    example_cases,
    rule
FROM poconf_store.cause;

CREATE OR REPLACE VIEW poconf.latest_causes AS
SELECT
    a.log_name,
    a.model_name,
    a.analysis_id,
    c.activity,
    c.finding,
    c.attribute,
    c.value,
    c.case_count,
    c.rate,
    c.rate_elsewhere,
    c.explained_count,
    c.example_cases,
    c.rule
FROM poconf.latest_analyses a
JOIN poconf.causes c USING (analysis_id);

COMMENT ON COLUMN poconf.causes.activity IS 'The activity of the finding. NULL for deviating at all, and for a rule.';
COMMENT ON COLUMN poconf.causes.finding IS 'skipped, out_of_order, repeated or unexpected. NULL for deviating at all, and for a rule.';
COMMENT ON COLUMN poconf.causes.rule IS 'The rule that is broken. Only the cases that it applies to are counted. NULL for the model''s findings.';
COMMENT ON COLUMN poconf.latest_causes.activity IS 'The activity of the finding. NULL for deviating at all, and for a rule.';
COMMENT ON COLUMN poconf.latest_causes.finding IS 'skipped, out_of_order, repeated or unexpected. NULL for deviating at all, and for a rule.';
COMMENT ON COLUMN poconf.latest_causes.rule IS 'The rule that is broken. Only the cases that it applies to are counted. NULL for the model''s findings.';
