-- How uncertain the log in `shapes` is. Numbers of orders can be huge, so they are log10.
-- :log10_orders has those of the variants with precedence, in the order of their numbers here.
WITH variants AS (
    SELECT
        row_number() OVER (ORDER BY precedence = '{}', events, precedence) AS variant_no,
        sum(case_count)::bigint AS case_count,
        events
    FROM shapes
    GROUP BY events, precedence
),
steps AS (
    SELECT
        variant_no, case_count, event >> 1 AS code,
        count(*) FILTER (WHERE event & 1 = 0) OVER (PARTITION BY variant_no ORDER BY step) AS set_no
    FROM variants, unnest(events) WITH ORDINALITY AS e (event, step)
),
sets AS (
    SELECT variant_no, case_count, count(*) AS size
    FROM steps
    GROUP BY variant_no, case_count, set_no
),
log_factorials AS (
    SELECT size, sum(log(size::double precision)) OVER (ORDER BY size) AS log10_orders
    FROM generate_series(1, (SELECT max(size) FROM sets)) AS size
),
uncertain AS (
    SELECT
        case_count,
        sum(size) AS tied_events,
        coalesce(min(counted), sum(log10_orders)) AS log10_resolutions
    FROM sets
    JOIN log_factorials USING (size)
    LEFT JOIN unnest(CAST(:log10_orders AS double precision[])) WITH ORDINALITY AS p (counted, variant_no)
        USING (variant_no)
    WHERE size > 1
    GROUP BY variant_no, case_count
),
most AS (
    SELECT coalesce(max(log10_resolutions), 0) AS log10_most FROM uncertain
)
SELECT
    (SELECT coalesce(sum(case_count), 0)::bigint FROM variants) AS case_count,
    (SELECT coalesce(sum(case_count * cardinality(events)), 0)::bigint FROM variants) AS event_count,
    (SELECT count(DISTINCT code) FROM steps) AS activity_count,
    (SELECT count(*) FROM variants) AS variant_count,
    coalesce(sum(case_count), 0)::bigint AS uncertain_case_count,
    coalesce(sum(case_count * tied_events), 0)::bigint AS uncertain_event_count,
    (SELECT coalesce(max(size), 0) FROM sets) AS largest_set,
    -- Scaled by the largest term, so that the sum cannot overflow.
    max(log10_most) + log(
        sum(case_count * 10 ^ greatest(log10_resolutions - log10_most, -100)) / sum(case_count)
    ) AS log10_mean_resolutions,
    (SELECT log10_most FROM most) AS log10_max_resolutions
FROM uncertain, most;
