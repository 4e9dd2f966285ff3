-- Copies the answers that still hold, and counts their variants. :answer lists the other columns.
WITH recordings AS (
    INSERT INTO poconf_store.recording_result (analysis_id, recording_no, cost)
    SELECT :analysis_id, n.recording_no, r.cost
    FROM numbered n
    JOIN poconf_store.recording_result r ON r.recording_no = n.solved_recording_no
    WHERE r.analysis_id = :earlier_id AND n.opens_recording
),
variants AS (
    INSERT INTO poconf_store.variant_result (analysis_id, variant_no, case_count, :answer)
    SELECT :analysis_id, n.variant_no, n.variant_case_count, :answer
    FROM (
        SELECT variant_no, solved_variant_no, sum(case_count) AS variant_case_count
        FROM numbered
        GROUP BY variant_no, solved_variant_no
    ) n
    JOIN poconf_store.variant_result r ON r.variant_no = n.solved_variant_no
    WHERE r.analysis_id = :earlier_id
    ORDER BY n.variant_no
    RETURNING 1
)
SELECT count(*) FROM variants;
