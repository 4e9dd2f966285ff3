-- Findings, which say in words what the moves of an alignment mean, and what goes with them.

-- What case_findings and findings share, worked out once for each variant.
--
-- An activity's log moves and model moves pair up as out_of_order, and the moves that are left over
-- make one more finding. doubtful_count is the part of a finding that the cheapest order does
-- without, where the log does not show the order. It is NULL if that was never judged.
CREATE VIEW poconf_store.variant_finding AS
SELECT
    a.analysis_id,
    r.variant_no,
    r.case_count,
    m.code,
    f.finding,
    f.expected_count,
    CASE WHEN a.order_evidence IS NOT NULL THEN greatest(f.expected_count - f.sure_count, 0) END AS doubtful_count
FROM poconf_store.analysis a
CROSS JOIN LATERAL (
    SELECT
        ARRAY(
            SELECT n.code
            FROM poconf_store.activity_code n
            WHERE n.analysis_id = a.analysis_id AND n.name IN (
                SELECT jsonb_array_elements(p.net -> 'transitions') ->> 'label'
                FROM poconf_store.model p
                WHERE p.model_hash = a.model_hash
            )
        ) AS model_codes,
        ARRAY(
            SELECT h.move FROM poconf_store.hotspot h WHERE h.analysis_id = a.analysis_id AND h.is_doubtful
        ) AS doubtful_moves
    -- This keeps the planner from building the arrays again for each row.
    OFFSET 0
) known
JOIN poconf_store.variant_result r USING (analysis_id)
JOIN poconf_store.variant v USING (analysis_id, variant_no)
CROSS JOIN LATERAL (
    SELECT
        d.move / 3 AS code,
        coalesce(max(d.count) FILTER (WHERE d.move % 3 = 1), 0) AS on_log,
        coalesce(max(d.count) FILTER (WHERE d.move % 3 = 2), 0) AS on_model,
        coalesce(max(d.avoidable) FILTER (WHERE d.move % 3 = 1 AND d.move = ANY (known.doubtful_moves)), 0) AS doubtful_on_log,
        coalesce(max(d.avoidable) FILTER (WHERE d.move % 3 = 2 AND d.move = ANY (known.doubtful_moves)), 0) AS doubtful_on_model
    FROM (
        SELECT unnest(r.deviations) AS move, unnest(r.deviation_counts) AS count, unnest(r.avoidable_counts) AS avoidable
    ) d
    GROUP BY 1
) m
CROSS JOIN LATERAL (
    VALUES (
        'out_of_order',
        least(m.on_log, m.on_model),
        least(m.on_log - m.doubtful_on_log, m.on_model - m.doubtful_on_model)
    ), (
        CASE
            WHEN m.on_model >= m.on_log THEN 'skipped'
            WHEN m.code = ANY (known.model_codes)
                AND cardinality(array_positions(v.events, 2 * m.code) || array_positions(v.events, 2 * m.code + 1)) > 1
                THEN 'repeated'
            ELSE 'unexpected'
        END,
        abs(m.on_log - m.on_model),
        greatest(abs(m.on_log - m.on_model) - sign(m.on_log - m.on_model) * (m.doubtful_on_log - m.doubtful_on_model), 0)
    )
) AS f (finding, expected_count, sure_count)
WHERE a.status = 'done'
    AND r.deviations <> '{}'
    -- Less than this is an error of rounding.
    AND f.expected_count > 1e-12 * (1 + m.on_log + m.on_model);

CREATE VIEW poconf.case_findings AS
SELECT
    a.analysis_id,
    c.case_id,
    n.name AS activity,
    f.finding,
    f.expected_count,
    f.doubtful_count > f.expected_count / 2 AS is_doubtful
FROM poconf_store.analysis a
JOIN poconf_store.analysis_case v USING (analysis_id)
JOIN poconf_store.log_case c USING (log_id, case_no)
JOIN poconf_store.variant_finding f USING (analysis_id, variant_no)
JOIN poconf_store.activity_code n USING (analysis_id, code);

COMMENT ON VIEW poconf.case_findings IS 'One row per case, activity and finding.';
COMMENT ON COLUMN poconf.case_findings.analysis_id IS 'The analysis.';
COMMENT ON COLUMN poconf.case_findings.case_id IS 'The case.';
COMMENT ON COLUMN poconf.case_findings.activity IS 'The activity.';
COMMENT ON COLUMN poconf.case_findings.finding IS 'skipped, out_of_order, repeated or unexpected.';
COMMENT ON COLUMN poconf.case_findings.expected_count IS 'How often it is expected to have happened in the case.';
COMMENT ON COLUMN poconf.case_findings.is_doubtful IS 'Whether it rests mainly on ties whose order the log does not show.';

CREATE VIEW poconf.findings AS
SELECT
    f.analysis_id,
    n.name AS activity,
    f.finding,
    f.expected_count,
    f.doubtful_count > f.expected_count / 2 AS is_doubtful
FROM (
    -- Sums of numerics do not depend on the order of the rows, so every reading gives the same.
    SELECT
        analysis_id,
        code,
        finding,
        sum((case_count * expected_count)::numeric)::double precision AS expected_count,
        sum(case_count * doubtful_count) AS doubtful_count
    FROM poconf_store.variant_finding
    GROUP BY analysis_id, code, finding
) f
JOIN poconf_store.activity_code n USING (analysis_id, code);

COMMENT ON VIEW poconf.findings IS 'One row per analysis, activity and finding: the sums of case_findings.';
COMMENT ON COLUMN poconf.findings.analysis_id IS 'The analysis.';
COMMENT ON COLUMN poconf.findings.activity IS 'The activity.';
COMMENT ON COLUMN poconf.findings.finding IS 'skipped, out_of_order, repeated or unexpected.';
COMMENT ON COLUMN poconf.findings.expected_count IS 'How often it is expected to have happened in the whole log.';
COMMENT ON COLUMN poconf.findings.is_doubtful IS 'Whether it rests mainly on ties whose order the log does not show.';

CREATE VIEW poconf.latest_findings AS
SELECT
    a.log_name,
    a.model_name,
    a.analysis_id,
    f.activity,
    f.finding,
    f.expected_count,
    f.is_doubtful
FROM poconf.latest_analyses a
-- One analysis at a time, so that the findings of older ones are never added up.
CROSS JOIN LATERAL (SELECT * FROM poconf.findings s WHERE s.analysis_id = a.analysis_id OFFSET 0) f;

COMMENT ON VIEW poconf.latest_findings IS 'findings of the newest finished analysis of each log and model.';
COMMENT ON COLUMN poconf.latest_findings.log_name IS 'The name of the log.';
COMMENT ON COLUMN poconf.latest_findings.model_name IS 'The name of the model file, without its ending.';
COMMENT ON COLUMN poconf.latest_findings.analysis_id IS 'The analysis.';
COMMENT ON COLUMN poconf.latest_findings.activity IS 'The activity.';
COMMENT ON COLUMN poconf.latest_findings.finding IS 'skipped, out_of_order, repeated or unexpected.';
COMMENT ON COLUMN poconf.latest_findings.expected_count IS 'How often it is expected to have happened in the whole log.';
COMMENT ON COLUMN poconf.latest_findings.is_doubtful IS 'Whether it rests mainly on ties whose order the log does not show.';

CREATE TABLE poconf_store.cause_search (
    analysis_id integer NOT NULL,
    PRIMARY KEY (analysis_id)
);

CREATE TABLE poconf_store.cause (
    analysis_id integer NOT NULL,
    cause_no integer NOT NULL,
    activity text,
    finding text,
    attribute text NOT NULL,
    value text NOT NULL,
    case_count integer NOT NULL,
    rate double precision NOT NULL,
    rate_elsewhere double precision NOT NULL,
    example_cases text[] NOT NULL,
    PRIMARY KEY (analysis_id, cause_no)
);

CREATE VIEW poconf.causes AS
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
    example_cases
FROM poconf_store.cause;

COMMENT ON VIEW poconf.causes IS 'One row per finding and attribute value that goes with it. An analysis has rows once `poconf-db causes` or `report` has run on it.';
COMMENT ON COLUMN poconf.causes.analysis_id IS 'The analysis.';
COMMENT ON COLUMN poconf.causes.activity IS 'The activity of the finding. NULL for deviating at all.';
COMMENT ON COLUMN poconf.causes.finding IS 'skipped, out_of_order, repeated or unexpected. NULL for deviating at all.';
COMMENT ON COLUMN poconf.causes.attribute IS 'An attribute of cases or of events.';
COMMENT ON COLUMN poconf.causes.value IS 'Its value, or a range of numbers. A case has it if any of its events does.';
COMMENT ON COLUMN poconf.causes.case_count IS 'Cases that have the value.';
COMMENT ON COLUMN poconf.causes.rate IS 'The expected share of those cases that have the finding.';
COMMENT ON COLUMN poconf.causes.rate_elsewhere IS 'The same share among the other cases.';
COMMENT ON COLUMN poconf.causes.explained_count IS 'case_count * (rate - rate_elsewhere): how many more cases have the finding than at the rate elsewhere.';
COMMENT ON COLUMN poconf.causes.example_cases IS 'Up to three cases that have both the value and the finding.';

CREATE VIEW poconf.latest_causes AS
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
    c.example_cases
FROM poconf.latest_analyses a
JOIN poconf.causes c USING (analysis_id);

COMMENT ON VIEW poconf.latest_causes IS 'causes of the newest finished analysis of each log and model.';
COMMENT ON COLUMN poconf.latest_causes.log_name IS 'The name of the log.';
COMMENT ON COLUMN poconf.latest_causes.model_name IS 'The name of the model file, without its ending.';
COMMENT ON COLUMN poconf.latest_causes.analysis_id IS 'The analysis.';
COMMENT ON COLUMN poconf.latest_causes.activity IS 'The activity of the finding. NULL for deviating at all.';
COMMENT ON COLUMN poconf.latest_causes.finding IS 'skipped, out_of_order, repeated or unexpected. NULL for deviating at all.';
COMMENT ON COLUMN poconf.latest_causes.attribute IS 'An attribute of cases or of events.';
COMMENT ON COLUMN poconf.latest_causes.value IS 'Its value, or a range of numbers. A case has it if any of its events does.';
COMMENT ON COLUMN poconf.latest_causes.case_count IS 'Cases that have the value.';
COMMENT ON COLUMN poconf.latest_causes.rate IS 'The expected share of those cases that have the finding.';
COMMENT ON COLUMN poconf.latest_causes.rate_elsewhere IS 'The same share among the other cases.';
COMMENT ON COLUMN poconf.latest_causes.explained_count IS 'case_count * (rate - rate_elsewhere): how many more cases have the finding than at the rate elsewhere.';
COMMENT ON COLUMN poconf.latest_causes.example_cases IS 'Up to three cases that have both the value and the finding.';
