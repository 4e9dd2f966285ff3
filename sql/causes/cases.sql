-- The answered cases, with their attributes as they were when the analysis was planned.
-- `sequence` stands for a case's activities in file order.
CREATE TEMP TABLE cause_cases ON COMMIT DROP AS
SELECT
    v.case_no,
    v.variant_no,
    s.sequence,
    c.case_id,
    coalesce(h.attributes, c.attributes) AS attributes
FROM poconf_store.analysis_case v
JOIN poconf_store.variant_result r USING (analysis_id, variant_no)
JOIN (
    SELECT recording_no, hash_array(codes) AS sequence
    FROM poconf_store.recording
    WHERE analysis_id = :analysis_id
) s USING (recording_no)
JOIN poconf_store.log_case c ON c.log_id = :log_id AND c.case_no = v.case_no
LEFT JOIN (
    SELECT DISTINCT ON (case_no) case_no, attributes
    FROM poconf_store.log_case_history
    WHERE log_id = :log_id AND load_no > :load_count
    ORDER BY case_no, load_no
) h ON h.case_no = v.case_no
WHERE v.analysis_id = :analysis_id AND r.method <> 'failed';
