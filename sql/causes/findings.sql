-- What is to be explained of the model's verdicts, and how likely it is in each variant.
--
-- Outcome 0 is deviating at all, and the main findings follow: the ten commonest, if they make up
-- 2% of all findings. `chance` says whether a case could have had the finding: if it has the
-- activity, or as far as it skipped it. Where having it is all but the finding, any case could.
CREATE TEMP TABLE cause_findings ON COMMIT DROP AS
WITH answered AS (
    SELECT variant_no, r.case_count, v.events, 1 - r.conformance_probability AS deviating
    FROM poconf_store.variant_result r
    JOIN poconf_store.variant v USING (analysis_id, variant_no)
    WHERE analysis_id = :analysis_id AND r.method <> 'failed'
), found AS (
    SELECT variant_no, case_count, code, finding, expected_count
    FROM poconf_store.variant_finding
    WHERE analysis_id = :analysis_id
), ranked AS (
    SELECT
        code,
        n.name AS activity,
        finding,
        row_number() OVER (ORDER BY total DESC, n.name COLLATE "C", finding)::integer AS outcome,
        total / sum(total) OVER () AS share
    FROM (
        SELECT code, finding, sum((case_count * expected_count)::numeric) AS total
        FROM found
        GROUP BY code, finding
    ) totals
    JOIN poconf_store.activity_code n USING (code)
    WHERE n.analysis_id = :analysis_id
), main AS (
    SELECT
        a.variant_no,
        a.case_count,
        m.outcome,
        m.activity,
        m.finding,
        (a.events && ARRAY[2 * m.code, 2 * m.code + 1])::integer AS has_activity,
        least(coalesce(f.expected_count, 0), 1) AS probability
    FROM answered a
    JOIN ranked m ON m.outcome <= 10 AND m.share >= 0.02
    LEFT JOIN found f ON (f.variant_no, f.code, f.finding) = (a.variant_no, m.code, m.finding)
)
SELECT
    variant_no,
    outcome,
    activity,
    finding,
    CASE WHEN finding = 'unexpected'
            AND sum(case_count * probability) OVER own >= 0.8 * sum(case_count * has_activity) OVER own
        THEN 1 ELSE greatest(has_activity, probability) END AS chance,
    probability
FROM main
WINDOW own AS (PARTITION BY outcome)
UNION ALL
SELECT variant_no, 0, NULL, NULL, 1, greatest(deviating, 0)
FROM answered;
