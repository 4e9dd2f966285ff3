-- Copies the cases that have not changed, under their new numbers.
INSERT INTO poconf_store.analysis_case
    (analysis_id, case_no, variant_no, recording_no, started_at, positions, start_times)
SELECT :analysis_id, case_no, n.variant_no, n.recording_no, started_at, positions, start_times
FROM poconf_store.analysis_case c
JOIN numbered n ON n.kept_recording_no = c.recording_no
WHERE analysis_id = :earlier_id
    AND NOT EXISTS (SELECT FROM changed_cases changed WHERE changed.case_no = c.case_no)
ORDER BY case_no;
