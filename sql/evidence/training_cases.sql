-- The variants to train on: about :most events of the log, and as many of --learn-from.
--
-- A larger log is thinned as though one case in `thinning` were kept, by priority sampling (Duffield,
-- Lund and Thorup). A variant's luck follows from its events, so the sample is always the same.
WITH drawn AS (
    SELECT
        variant_no,
        variant_no < 0 AS is_lent,
        cardinality(events) AS size,
        case_count * 2 ^ 31 / (1.0::double precision + (hash_array(events) * 2654435761 & 2147483647)) AS priority
    FROM poconf_store.variant
    WHERE analysis_id = :analysis_id
),
ranked AS (
    SELECT *, sum(size) OVER (PARTITION BY is_lent ORDER BY priority DESC, variant_no) - size < :most AS is_taken
    FROM drawn
),
thinned AS (
    SELECT
        variant_no,
        is_taken,
        coalesce(max(priority) FILTER (WHERE NOT is_taken) OVER (PARTITION BY is_lent), 1) AS thinning
    FROM ranked
)
SELECT array_send(v.events), array_send(v.precedence), greatest(v.case_count / t.thinning, 1)
FROM thinned t
-- OFFSET 0 forces a look-up by key. A join may scan all variants for each, as the planner takes a
-- new analysis for one row.
CROSS JOIN LATERAL (
    SELECT events, precedence, case_count FROM poconf_store.variant
    WHERE analysis_id = :analysis_id AND variant_no = t.variant_no
    OFFSET 0
) v
WHERE t.is_taken
ORDER BY t.variant_no;
