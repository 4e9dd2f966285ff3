-- Adds up each rule's verdicts. Sums of numerics do not depend on the order in which workers wrote.
SELECT r.rule_no, v.*
FROM poconf_store.rule r, LATERAL (
    SELECT
        count(*) + (
            SELECT coalesce(sum(cardinality(case_nos)), 0) FROM poconf_store.rule_kept
            WHERE analysis_id = r.analysis_id AND rule_no = r.rule_no
        ) AS triggered_case_count,
        count(*) FILTER (WHERE verdict = 'violated') AS violated_case_count,
        count(*) FILTER (WHERE verdict = 'depends') AS depends_case_count,
        count(*) FILTER (WHERE verdict = 'pending') AS pending_case_count,
        count(*) FILTER (WHERE verdict = 'unknown') AS unknown_case_count,
        CAST(count(*) FILTER (WHERE verdict = 'violated')
            + coalesce(sum(violation_probability::numeric) FILTER (WHERE verdict = 'depends'), 0)
            AS double precision) AS expected_violations,
        count(*) FILTER (WHERE recorded_violated) AS recorded_violations
    FROM poconf_store.rule_verdict
    WHERE analysis_id = r.analysis_id AND rule_no = r.rule_no
) v
WHERE r.analysis_id = :analysis_id;
