-- Adds up each rule's verdicts, and counts the cases that a rule sampled or failed on.
-- Sums of numerics do not depend on the order in which workers wrote.
WITH totals AS (
    UPDATE poconf_store.rule r
    SET (
        triggered_case_count, violated_case_count, depends_case_count, pending_case_count,
        unknown_case_count, expected_violations, recorded_violations
    ) = (
        SELECT
            count(*) + (
                SELECT coalesce(sum(cardinality(case_nos)), 0) FROM poconf_store.rule_kept k
                WHERE k.analysis_id = r.analysis_id AND k.rule_no = r.rule_no
            ),
            count(*) FILTER (WHERE verdict = 'violated'),
            count(*) FILTER (WHERE verdict = 'depends'),
            count(*) FILTER (WHERE verdict = 'pending'),
            count(*) FILTER (WHERE verdict = 'unknown'),
            count(*) FILTER (WHERE verdict = 'violated')
                + coalesce(sum(violation_probability::numeric) FILTER (WHERE verdict = 'depends'), 0),
            count(*) FILTER (WHERE recorded_violated)
        FROM poconf_store.rule_verdict v
        WHERE v.analysis_id = r.analysis_id AND v.rule_no = r.rule_no
    )
    WHERE analysis_id = :analysis_id
),
inexact AS (
    SELECT bool_or(v.method = 'failed') AS has_failed, min(r.method) AS model_method
    FROM poconf_store.rule_verdict v
    JOIN poconf_store.analysis_case c USING (analysis_id, case_no)
    JOIN poconf_store.variant_result r USING (analysis_id, variant_no)
    WHERE analysis_id = :analysis_id AND v.method <> 'exact'
    GROUP BY case_no
)
UPDATE poconf_store.analysis
SET
    failed_case_count = failed_case_count
        + (SELECT count(*) FROM inexact WHERE has_failed AND model_method <> 'failed'),
    approximate_case_count = approximate_case_count
        + (SELECT count(*) FROM inexact WHERE NOT has_failed AND model_method = 'exact')
        - (SELECT count(*) FROM inexact WHERE has_failed AND model_method NOT IN ('exact', 'failed'))
WHERE analysis_id = :analysis_id;
