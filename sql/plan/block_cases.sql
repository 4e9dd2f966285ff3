-- cases.sql for partial orders, where each event of the variant also gets its event of the log.
INSERT INTO poconf_store.analysis_case
    (analysis_id, case_no, variant_no, recording_no, started_at, positions, start_times)
SELECT
    :analysis_id, case_nos[1], variant_no, recording_no, first_times[1],
    ARRAY(SELECT positions[place] FROM (SELECT unnest(places)) p (place)),
    CASE WHEN start_times IS NOT NULL THEN
        ARRAY(SELECT start_times[place] FROM (SELECT unnest(places)) p (place))
    END
FROM (
    -- Appending nothing unpacks a large array once, and not for each subscript.
    SELECT
        case_nos, variant_no, recording_no, first_times, places, positions || '{}' AS positions,
        CASE WHEN start_times IS NOT NULL THEN start_times || '{}' END AS start_times
    FROM case_shapes
    JOIN numbered USING (shape)
    OFFSET 0
) unpacked
ORDER BY 2;
