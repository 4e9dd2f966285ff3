-- For each two activities, the cases that have both, and those of them in which some event of the
-- first is known to come before some event of the second.
INSERT INTO poconf_store.weak_order_count
    (analysis_id, earlier, later, ordered_case_count, both_case_count)
WITH RECURSIVE spans AS (
    SELECT variant_no, case_count, code, first_block, last_block
    FROM poconf_store.variant, LATERAL (
        SELECT code, min(block_no) AS first_block, max(block_no) AS last_block
        FROM (
            SELECT
                event >> 1 AS code,
                count(*) FILTER (WHERE event & 1 = 0) OVER (ROWS UNBOUNDED PRECEDING)::integer AS block_no
            FROM (SELECT unnest(events)) AS e (event)
        ) steps
        GROUP BY code
    ) of_variant
    WHERE analysis_id = :analysis_id
),
across_blocks AS (
    SELECT
        a.code AS one, b.code AS other,
        sum(a.case_count) FILTER (WHERE a.first_block < b.last_block) AS one_first,
        sum(a.case_count) FILTER (WHERE b.first_block < a.last_block) AS other_first,
        sum(a.case_count) AS both_case_count
    FROM spans a
    JOIN spans b ON b.variant_no = a.variant_no AND a.code < b.code
    GROUP BY a.code, b.code
),
-- Inside blocks, known order follows the pairs of `precedence`, however many steps it takes.
steps AS MATERIALIZED (
    SELECT
        variant_no, precedence[i] AS source, precedence[i + 1] AS target,
        events[precedence[i] + 1] >> 1 AS source_code, events[precedence[i + 1] + 1] >> 1 AS target_code
    FROM (
        -- Appending nothing unpacks a large array once, and not for each subscript.
        SELECT variant_no, events || '{}' AS events, precedence || '{}' AS precedence
        FROM poconf_store.variant
        WHERE analysis_id = :analysis_id AND precedence <> '{}'
        OFFSET 0
    ) partial, generate_series(1, cardinality(precedence), 2) AS i
),
reached AS (
    SELECT variant_no, source_code AS code, target, target_code FROM steps
    UNION
    SELECT r.variant_no, r.code, s.target, s.target_code
    FROM reached r
    JOIN steps s ON s.variant_no = r.variant_no AND s.source = r.target
),
inside_blocks_alone AS (
    SELECT a.code AS earlier, b.code AS later, sum(a.case_count) AS case_count
    FROM (SELECT DISTINCT variant_no, code, target_code FROM reached) r
    JOIN spans a ON a.variant_no = r.variant_no AND a.code = r.code
    JOIN spans b ON b.variant_no = r.variant_no AND b.code = r.target_code
    WHERE a.first_block >= b.last_block AND EXISTS (SELECT FROM steps)
    GROUP BY a.code, b.code
)
SELECT :analysis_id, earlier, later, coalesce(ordered, 0) + coalesce(case_count, 0), both_case_count
FROM (
    SELECT one, other, one_first, both_case_count FROM across_blocks
    UNION ALL
    SELECT other, one, other_first, both_case_count FROM across_blocks
) AS both_ways (earlier, later, ordered, both_case_count)
LEFT JOIN inside_blocks_alone USING (earlier, later);
