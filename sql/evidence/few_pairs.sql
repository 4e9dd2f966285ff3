-- Whether the variants hold at most :most pairs of activities between them. Their lengths settle it
-- for most logs, and then their activities are not counted.
SELECT CASE
    WHEN coalesce(sum(cardinality(events) ^ 2), 0) <= :most THEN true
    ELSE (
        SELECT sum((SELECT count(DISTINCT event >> 1) FROM unnest(v.events) AS e (event)) ^ 2) <= :most
        FROM poconf_store.variant v
        WHERE v.analysis_id = :analysis_id
    )
END
FROM poconf_store.variant
WHERE analysis_id = :analysis_id;
