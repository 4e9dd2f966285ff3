-- For each rule, the cases that it applies to, and the proven and expected numbers that break it.
-- Sums of numerics do not depend on the order in which workers wrote.
SELECT r.rule_no, v.*
FROM poconf_store.rule r, LATERAL (
    SELECT
        count(*) + (
            SELECT coalesce(sum(cardinality(case_nos)), 0) FROM poconf_store.rule_kept
            WHERE analysis_id = r.analysis_id AND rule_no = r.rule_no
        ) AS case_count,
        count(*) FILTER (WHERE verdict = 'violated') AS at_least,
        CAST(count(*) FILTER (WHERE verdict = 'violated')
            + coalesce(sum(violation_probability::numeric) FILTER (WHERE verdict = 'depends'), 0)
            AS double precision) AS mean,
        count(*) FILTER (WHERE verdict IN ('violated', 'depends')) AS at_most
    FROM poconf_store.rule_verdict
    WHERE analysis_id = r.analysis_id AND rule_no = r.rule_no
) v
WHERE r.analysis_id = :analysis_id;
