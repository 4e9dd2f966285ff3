-- Whether the cases that merely stop early are recent ones. With fewer than :fewest there is no row.
--
-- Such a case has none of :end_events, lacks one of the model's last steps, and in its cheapest
-- order has no step too many. Each row takes the latest half, quarter or tenth of them, and counts
-- all the cases, and the early stops among them, that started as late as those.
WITH early AS MATERIALIZED (
    SELECT variant_no, r.case_count
    FROM poconf_store.variant_result r
    JOIN poconf_store.variant v USING (analysis_id, variant_no)
    WHERE analysis_id = :analysis_id
        AND r.deviations && CAST(:last_moves AS integer[])
        AND NOT v.events && CAST(:end_events AS integer[])
        AND 0.5 > (
            SELECT coalesce(sum(d.count - coalesce(d.avoidable, 0)), 0)
            FROM unnest(r.deviations, r.deviation_counts, r.avoidable_counts) AS d (move, count, avoidable)
            WHERE d.move % 3 = 1
        )
), cases AS MATERIALIZED (
    SELECT started_at, variant_no IN (SELECT variant_no FROM early) AS stops_early
    FROM poconf_store.analysis_case
    WHERE analysis_id = :analysis_id
        AND started_at IS NOT NULL
        AND (SELECT sum(case_count) FROM early) >= :fewest
), stops AS (
    SELECT count(*) AS total, percentile_disc(ARRAY[0.5, 0.75, 0.9]) WITHIN GROUP (ORDER BY started_at) AS times
    FROM cases
    WHERE stops_early
)
SELECT s.total AS stop_count, recent.*
FROM stops s
CROSS JOIN unnest(s.times) AS since
CROSS JOIN LATERAL (
    SELECT count(*) AS recent_count, count(*) FILTER (WHERE stops_early) AS recent_stop_count
    FROM cases
    WHERE started_at >= since
) recent;
