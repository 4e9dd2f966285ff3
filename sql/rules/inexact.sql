-- Adds the cases that a rule sampled or failed on to those of the model.
WITH inexact AS (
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
