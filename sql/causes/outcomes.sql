-- What is to be explained, and how likely it is in each variant.
--
-- Outcome 1 is deviating at all, and the main findings follow: the ten commonest, if they make up
-- 2% of all findings. Outcome 0 is certain in every variant, so that its sums count the cases.
CREATE TEMP TABLE cause_outcomes ON COMMIT DROP AS
WITH found AS (
    SELECT f.variant_no, f.case_count, n.name AS activity, f.finding, f.expected_count
    FROM poconf_store.variant_finding f
    JOIN poconf_store.activity_code n USING (analysis_id, code)
    WHERE f.analysis_id = :analysis_id
), main AS (
    SELECT
        activity,
        finding,
        1 + row_number() OVER (ORDER BY total DESC, activity COLLATE "C", finding)::integer AS outcome,
        total / sum(total) OVER () AS share
    FROM (
        SELECT activity, finding, sum((case_count * expected_count)::numeric) AS total
        FROM found
        GROUP BY activity, finding
    ) totals
)
SELECT variant_no, outcome, activity, finding, least(expected_count, 1) AS probability
FROM found
JOIN main USING (activity, finding)
WHERE outcome <= 11 AND share >= 0.02
UNION ALL
SELECT r.variant_no, o.outcome, NULL, NULL, o.probability
FROM poconf_store.variant_result r
CROSS JOIN LATERAL (VALUES (0, 1), (1, 1 - r.conformance_probability)) AS o (outcome, probability)
WHERE r.analysis_id = :analysis_id AND r.method <> 'failed' AND o.probability > 1e-12;
