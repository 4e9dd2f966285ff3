-- Stores the distinct file orders of each variant.
INSERT INTO poconf_store.recording (analysis_id, recording_no, variant_no, case_count, codes)
SELECT :analysis_id, recording_no, variant_no, recording_case_count, recorded
FROM numbered
WHERE opens_recording;
