-- Removes the results of these batches, which have no tie tallies, so that they can run again.
WITH undone AS (
    UPDATE poconf_store.batch
    SET is_done = false
    WHERE analysis_id = :analysis_id AND batch_no = ANY (CAST(:batch_nos AS integer[]))
    RETURNING *
),
variants AS (
    DELETE FROM poconf_store.variant_result v
    USING undone b
    WHERE v.analysis_id = :analysis_id AND v.variant_no BETWEEN b.first_variant AND b.last_variant
),
verdicts AS (
    DELETE FROM poconf_store.rule_verdict v
    USING undone b
    WHERE v.analysis_id = :analysis_id AND v.case_no BETWEEN b.first_case AND b.last_case
)
DELETE FROM poconf_store.recording_result r
USING undone b
WHERE r.analysis_id = :analysis_id
    AND r.recording_no BETWEEN b.first_recording AND b.last_recording;
