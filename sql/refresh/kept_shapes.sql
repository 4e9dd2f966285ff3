-- Adds what the earlier analysis found for the cases that have not changed.
INSERT INTO shapes (case_count, events, precedence, recorded, kept_recording_no)
SELECT o.case_count - coalesce(gone.case_count, 0), v.events, v.precedence, o.codes, recording_no
FROM poconf_store.recording o
JOIN poconf_store.variant v USING (analysis_id, variant_no)
LEFT JOIN (
    SELECT recording_no, count(*) AS case_count
    FROM poconf_store.analysis_case
    WHERE analysis_id = :earlier_id AND case_no IN (SELECT case_no FROM changed_cases)
    GROUP BY recording_no
) gone USING (recording_no)
WHERE analysis_id = :earlier_id AND o.case_count > coalesce(gone.case_count, 0);
