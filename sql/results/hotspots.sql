-- Adds up the deviations of all cases. One is doubtful if the cheapest orders do without most of
-- it. ranges.sql takes that back where the evidence is enough, or the known cases confirm it.
INSERT INTO poconf_store.hotspot (analysis_id, move, expected_count, is_doubtful)
SELECT
    :analysis_id,
    move,
    sum(case_count * expected_count ORDER BY variant_no),
    sum(case_count * (2 * coalesce(avoidable_count, 0) - expected_count) ORDER BY variant_no) > 0
FROM (
    SELECT
        variant_no,
        case_count,
        unnest(deviations) AS move,
        unnest(deviation_counts) AS expected_count,
        unnest(avoidable_counts) AS avoidable_count
    FROM poconf_store.variant_result
    WHERE analysis_id = :analysis_id
) deviations
GROUP BY move;
