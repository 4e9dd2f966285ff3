-- For each two activities, the cases that have both, and those of them in which some event of the
-- first is in an earlier set than some event of the second.
INSERT INTO poconf_store.weak_order_count
    (analysis_id, earlier, later, ordered_case_count, both_case_count)
WITH spans AS (
    SELECT variant_no, case_count, code, first_set, last_set
    FROM poconf_store.variant, LATERAL (
        SELECT code, min(set_no) AS first_set, max(set_no) AS last_set
        FROM (
            SELECT
                event >> 1 AS code,
                sum(1 - (event & 1)) OVER (ORDER BY step ROWS UNBOUNDED PRECEDING) AS set_no
            FROM unnest(events) WITH ORDINALITY AS e (event, step)
        ) steps
        GROUP BY code
    ) of_variant
    WHERE analysis_id = :analysis_id
)
SELECT
    :analysis_id, a.code, b.code,
    coalesce(sum(a.case_count) FILTER (WHERE a.first_set < b.last_set), 0),
    sum(a.case_count)
FROM spans a
JOIN spans b ON b.variant_no = a.variant_no AND b.code <> a.code
GROUP BY a.code, b.code;
