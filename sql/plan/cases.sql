-- Stores which variant and which file order each case has. In order, the index fills fastest.
INSERT INTO poconf_store.analysis_case (analysis_id, case_no, variant_no, recording_no, started_at)
SELECT :analysis_id, case_no, variant_no, recording_no, started_at
FROM case_shapes
JOIN numbered USING (shape)
ORDER BY case_no;
