-- How uncertain the log in `shapes` is. Numbers of orders can be huge, so they are log10. They
-- leave out the variants with precedence, whose orders are no product of factorials.
WITH variants AS (
    SELECT
        row_number() OVER () AS variant_no, sum(case_count)::bigint AS case_count, events,
        precedence = '{}' AS is_plain
    FROM shapes
    GROUP BY events, precedence
),
steps AS (
    SELECT
        variant_no, case_count, is_plain, event >> 1 AS code,
        count(*) FILTER (WHERE event & 1 = 0) OVER (PARTITION BY variant_no ORDER BY step) AS block_no
    FROM variants, unnest(events) WITH ORDINALITY AS e (event, step)
),
blocks AS (
    SELECT variant_no, case_count, is_plain, count(*) AS size
    FROM steps
    GROUP BY variant_no, case_count, is_plain, block_no
),
log_factorials AS (
    SELECT size, sum(log(size::double precision)) OVER (ORDER BY size) AS log10_orders
    FROM generate_series(1, (SELECT max(size) FROM blocks)) AS size
),
uncertain AS (
    SELECT case_count, is_plain, sum(size) AS tied_events, sum(log10_orders) AS log10_orders
    FROM blocks JOIN log_factorials USING (size)
    WHERE size > 1
    GROUP BY variant_no, case_count, is_plain
),
most AS (
    SELECT coalesce(max(log10_orders), 0) AS log10_most FROM uncertain WHERE is_plain
)
SELECT
    (SELECT coalesce(sum(case_count), 0)::bigint FROM variants) AS case_count,
    (SELECT coalesce(sum(case_count * cardinality(events)), 0)::bigint FROM variants) AS event_count,
    (SELECT count(DISTINCT code) FROM steps) AS activity_count,
    (SELECT count(*) FROM variants) AS variant_count,
    coalesce(sum(case_count), 0)::bigint AS uncertain_case_count,
    coalesce(sum(case_count * tied_events), 0)::bigint AS uncertain_event_count,
    (SELECT coalesce(max(size), 0) FROM blocks) AS largest_set,
    -- Scaled by the largest term, so that the sum cannot overflow.
    max(log10_most) + log(
        sum(case_count * 10 ^ greatest(log10_orders - log10_most, -100)) FILTER (WHERE is_plain)
    ) AS log10_all_orders,
    (SELECT log10_most FROM most) AS log10_max_resolutions
FROM uncertain, most;
