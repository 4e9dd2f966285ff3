-- The likeliest order of each variant of an analysis, as codes. NULL where none was kept.
SELECT
    v.variant_no,
    v.events,
    nullif(r.resolution_probabilities[1], 'NaN') AS probability,
    CASE WHEN r.resolution_ends <> '{}' THEN ARRAY(
        SELECT move / 3
        FROM unnest(r.moves[1 : r.resolution_ends[1]]) WITH ORDINALITY AS m (move, step)
        WHERE move % 3 <> 2
        ORDER BY step
    ) END AS codes
FROM poconf_store.variant v
JOIN poconf_store.variant_result r USING (analysis_id, variant_no)
WHERE analysis_id = :analysis_id;
