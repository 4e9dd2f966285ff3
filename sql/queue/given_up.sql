-- The batches to run again, because they were given up. Such a batch has only failed cases, and no
-- cost even for a file order. One of rules has a verdict for each case, and only failed ones.
WITH given_up AS (
    SELECT batch_no
    FROM poconf_store.batch b
    WHERE b.analysis_id = :analysis_id AND b.is_done
        AND (b.first_case IS NULL OR EXISTS (
            SELECT FROM poconf_store.rule_verdict WHERE analysis_id = :analysis_id AND method = 'failed'
        ) AND (
            SELECT bool_and(method = 'failed')
            FROM poconf_store.case_verdict
            WHERE analysis_id = :analysis_id AND case_no BETWEEN b.first_case AND b.last_case
        ))
        AND NOT EXISTS (
            SELECT
            FROM poconf_store.variant_result v
            WHERE v.analysis_id = :analysis_id AND v.method <> 'failed'
                AND v.variant_no BETWEEN b.first_variant AND b.last_variant
        )
        AND NOT EXISTS (
            SELECT
            FROM poconf_store.recording_result r
            WHERE r.analysis_id = :analysis_id AND r.cost IS NOT NULL
                AND r.recording_no BETWEEN b.first_recording AND b.last_recording
        )
)
SELECT batch_no
FROM poconf_store.batch
JOIN poconf_store.analysis a USING (analysis_id)
WHERE analysis_id = :analysis_id AND EXISTS (SELECT FROM given_up)
    AND (
        batch_no IN (SELECT batch_no FROM given_up)
        -- Version 0.1.0 kept no tallies once it was done. Its tie patterns need every batch again.
        OR a.status = 'done' AND NOT EXISTS (SELECT FROM poconf_store.rule WHERE analysis_id = :analysis_id)
        AND NOT EXISTS (SELECT FROM poconf_store.tie_tally WHERE analysis_id = :analysis_id)
    );
