-- The verdicts of the cases in :case_ids, in the order of the rules.
SELECT
    c.case_id, r.name AS rule, r.description, v.verdict, v.violation_probability,
    v.recorded_violated, v.method, v.detail, v.position, v.other_position
FROM poconf_store.analysis a
JOIN poconf_store.log_case c USING (log_id)
JOIN poconf_store.rule r USING (analysis_id)
JOIN poconf_store.case_verdict v USING (analysis_id, rule_no, case_no)
WHERE analysis_id = :analysis_id AND c.case_id = ANY (CAST(:case_ids AS text[]))
ORDER BY rule_no;
