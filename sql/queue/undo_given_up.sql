-- Removes the results of the batches that were given up, so that they can run again. Such a batch
-- has only failed cases, and no cost even for a file order.
WITH given_up AS (
    SELECT batch_no
    FROM poconf_store.batch b
    WHERE b.analysis_id = :analysis_id AND b.is_done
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
),
-- Version 0.1.0 kept no tallies of a finished analysis. Its tie patterns need every batch again.
redone AS (
    SELECT b.*
    FROM poconf_store.batch b
    JOIN poconf_store.analysis a USING (analysis_id)
    WHERE analysis_id = :analysis_id AND EXISTS (SELECT FROM given_up)
        AND (
            batch_no IN (SELECT batch_no FROM given_up)
            OR a.status = 'done'
            AND NOT EXISTS (SELECT FROM poconf_store.tie_tally WHERE analysis_id = :analysis_id)
        )
),
variants AS (
    DELETE FROM poconf_store.variant_result v
    USING redone b
    WHERE v.analysis_id = :analysis_id AND v.variant_no BETWEEN b.first_variant AND b.last_variant
),
recordings AS (
    DELETE FROM poconf_store.recording_result r
    USING redone b
    WHERE r.analysis_id = :analysis_id
        AND r.recording_no BETWEEN b.first_recording AND b.last_recording
)
UPDATE poconf_store.batch
SET is_done = false
WHERE analysis_id = :analysis_id AND batch_no IN (SELECT batch_no FROM redone);
