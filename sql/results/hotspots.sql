-- Adds up the deviations of all cases.
INSERT INTO poconf_store.hotspot (analysis_id, move, expected_count)
SELECT :analysis_id, move, sum(case_count * expected_count ORDER BY variant_no)
FROM (
    SELECT variant_no, case_count, unnest(deviations) AS move, unnest(deviation_counts) AS expected_count
    FROM poconf_store.variant_result
    WHERE analysis_id = :analysis_id
) deviations
GROUP BY move;
