-- For a batch that was given up. Whether a rule applies to a case is not known either.
INSERT INTO poconf_store.rule_verdict (analysis_id, rule_no, case_no, verdict, method, detail)
SELECT analysis_id, rule_no, case_no, 'unknown', 'failed', :reason
FROM poconf_store.rule
JOIN poconf_store.analysis_case USING (analysis_id)
WHERE analysis_id = :analysis_id AND case_no BETWEEN :first_case AND :last_case;
