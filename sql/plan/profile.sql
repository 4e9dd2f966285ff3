-- How uncertain the log in case_sets is. Numbers of resolutions can be huge, so they are log10.
WITH variants AS (
    SELECT row_number() OVER () AS variant_no, count(*) AS case_count, events
    FROM case_sets
    GROUP BY events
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
    SELECT case_count, sum(size) AS tied_events, sum(log10_orders) AS log10_resolutions
    FROM sets JOIN log_factorials USING (size)
    WHERE size > 1
    GROUP BY variant_no, case_count
),
most AS (
    SELECT coalesce(max(log10_resolutions), 0) AS log10_most FROM uncertain
)
SELECT
    (SELECT count(*) FROM case_sets) AS case_count,
    (SELECT coalesce(sum(cardinality(events)), 0) FROM case_sets) AS event_count,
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
