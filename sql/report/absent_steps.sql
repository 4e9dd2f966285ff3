-- The model's steps that the log never has, and the deviations that each explains: where it is
-- missed, or else where another activity stands in its place. `total` counts all deviations.
WITH deviations AS (
    SELECT move, expected_count FROM poconf_store.hotspot WHERE analysis_id = :analysis_id
)
SELECT c.name, other.name AS stand_in, explained, (SELECT sum(expected_count) FROM deviations) AS total
FROM poconf_store.activity_code c
LEFT JOIN deviations d ON d.move = 3 * c.code + 2
LEFT JOIN poconf_store.activity_code other ON other.analysis_id = c.analysis_id
    AND other.code = c.stand_in AND c.stand_in_saving > coalesce(d.expected_count, 0)
CROSS JOIN greatest(d.expected_count, c.stand_in_saving) AS explained
WHERE c.analysis_id = :analysis_id AND c.log_activity_nos = '{}' AND explained >= 0.5
ORDER BY explained DESC, c.code;
