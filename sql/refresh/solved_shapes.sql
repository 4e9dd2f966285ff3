-- Marks the variants for which the earlier analysis has an answer, for each of their file orders.
-- Rows without `ties` are of schema 0001, and lack part of the answer.
UPDATE shapes
SET solved_variant_no = matched.variant_no, solved_recording_no = matched.recording_no
FROM (
    SELECT
        s.ctid AS row_id, o.variant_no, o.recording_no,
        bool_and(o.recording_no IS NOT NULL) OVER (PARTITION BY s.events, s.precedence) AS is_whole
    FROM shapes s
    LEFT JOIN (
        SELECT variant_no, recording_no, v.events, v.precedence, o.codes AS recorded
        FROM poconf_store.recording o
        JOIN poconf_store.recording_result USING (analysis_id, recording_no)
        JOIN poconf_store.variant v USING (analysis_id, variant_no)
        JOIN poconf_store.variant_result r USING (analysis_id, variant_no)
        WHERE analysis_id = :earlier_id AND r.method <> 'failed' AND r.ties IS NOT NULL
    ) o USING (events, precedence, recorded)
) matched
WHERE shapes.ctid = matched.row_id AND matched.is_whole;
