-- For each two activities, the cases that have both, and those of them in which some event of the
-- first is known to come before some event of the second. It reads the variants from $1 up to $2.
--
-- A variant takes a step for each of its activities with each other one, and with each of its pairs
-- in `precedence`. One that needs more than :most steps is left out.
WITH counted AS NOT MATERIALIZED (
    SELECT variant_no, case_count, events, precedence
    FROM poconf_store.variant
    WHERE analysis_id = :analysis_id AND variant_no >= $1 AND variant_no < $2 AND (
        cardinality(events)::bigint * greatest(cardinality(events), cardinality(precedence) / 2) <= :most
        OR (
            SELECT count(DISTINCT event >> 1) * greatest(count(DISTINCT event >> 1), cardinality(precedence) / 2)
            FROM unnest(events) AS e (event)
        ) <= :most
    )
),
spans AS (
    SELECT variant_no, case_count, code, first_block, last_block
    FROM counted, LATERAL (
        SELECT code, min(block_no) AS first_block, max(block_no) AS last_block
        FROM (
            SELECT
                event >> 1 AS code,
                count(*) FILTER (WHERE event & 1 = 0) OVER (ROWS UNBOUNDED PRECEDING)::integer AS block_no
            FROM (SELECT unnest(events)) AS e (event)
        ) steps
        GROUP BY code
    ) of_variant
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
-- Inside blocks, known order follows the pairs of `precedence`, however many steps it takes. The
-- pairs are sorted, so width_bucket finds those of an event. A join would read all for each step.
reached AS MATERIALIZED (
    SELECT variant_no, code, target_code
    FROM (
        -- Appending nothing unpacks a large array once, and not for each subscript.
        SELECT
            variant_no, events || '{}' AS events,
            ARRAY(SELECT event FROM unnest(precedence) WITH ORDINALITY AS p (event, i) WHERE i % 2 = 1) AS sources,
            ARRAY(SELECT event FROM unnest(precedence) WITH ORDINALITY AS p (event, i) WHERE i % 2 = 0) AS targets
        FROM counted
        WHERE precedence <> '{}'
        OFFSET 0
    ) partial, LATERAL (
        WITH RECURSIVE walk (code, target) AS (
            SELECT events[source + 1] >> 1, target FROM unnest(sources, targets) AS p (source, target)
            UNION
            SELECT code, unnest(targets[width_bucket(target - 1, sources) + 1 : width_bucket(target, sources)])
            FROM walk
        )
        SELECT DISTINCT code, events[target + 1] >> 1 AS target_code FROM walk
    ) of_variant
),
inside_blocks_alone AS (
    SELECT a.code AS earlier, b.code AS later, sum(a.case_count) AS case_count
    FROM reached r
    JOIN spans a ON a.variant_no = r.variant_no AND a.code = r.code
    JOIN spans b ON b.variant_no = r.variant_no AND b.code = r.target_code
    WHERE a.first_block >= b.last_block AND EXISTS (SELECT FROM reached)
    GROUP BY a.code, b.code
)
SELECT earlier, later, coalesce(ordered, 0) + coalesce(case_count, 0), both_case_count
FROM (
    SELECT one, other, one_first, both_case_count FROM across_blocks
    UNION ALL
    SELECT other, one, other_first, both_case_count FROM across_blocks
) AS both_ways (earlier, later, ordered, both_case_count)
LEFT JOIN inside_blocks_alone USING (earlier, later);
