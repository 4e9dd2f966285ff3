-- The alignment of the likeliest order of the commonest deviating variants, up to :most events.
SELECT case_count, moves[1 : resolution_ends[1]] AS moves
FROM (
    SELECT variant_no, sum(event_count) OVER (ORDER BY case_count DESC, variant_no) AS so_far
    FROM poconf_store.variant_result
    WHERE analysis_id = :analysis_id AND conformance_probability < 0.5 AND resolution_ends <> '{}'
) common, LATERAL (
    SELECT case_count, moves, resolution_ends FROM poconf_store.variant_result
    WHERE analysis_id = :analysis_id AND variant_no = common.variant_no
    OFFSET 0
) result
WHERE so_far <= :most
ORDER BY so_far;
