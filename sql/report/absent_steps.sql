-- The model's steps that the log never has, with how often each is missed, and all deviations.
SELECT c.name, h.expected_count AS missed, h.total
FROM (
    SELECT move, expected_count, sum(expected_count) OVER () AS total
    FROM poconf_store.hotspot
    WHERE analysis_id = :analysis_id
) h
JOIN poconf_store.activity_code c ON c.analysis_id = :analysis_id AND h.move = 3 * c.code + 2
WHERE c.log_activity_nos = '{}' AND h.expected_count >= 0.5
ORDER BY missed DESC, c.code;
