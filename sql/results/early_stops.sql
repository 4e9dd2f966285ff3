-- Whether the cases that merely stop early are recent ones. With fewer than :fewest there is no row.
--
-- Such a case has none of :end_events, lacks one of the model's last steps, and in its cheapest
-- order has no step too many. Each row takes the latest half, quarter or tenth of them, and counts
-- all the cases, and the early stops among them, that started as late as those. An early stop is
-- active if it has an event in the log's last `days`, which are a tenth of its period.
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
    SELECT case_no, started_at, variant_no IN (SELECT variant_no FROM early) AS stops_early
    FROM poconf_store.analysis_case
    WHERE analysis_id = :analysis_id
        AND started_at IS NOT NULL
        AND (SELECT sum(case_count) FROM early) >= :fewest
), stops AS (
    SELECT count(*) AS total, percentile_disc(ARRAY[0.5, 0.75, 0.9]) WITHIN GROUP (ORDER BY started_at) AS times
    FROM cases
    WHERE stops_early
), active AS MATERIALIZED (
    SELECT days, (
        SELECT count(*) FROM cases c
        WHERE stops_early AND last - days * interval '24 hours' <= (
            SELECT max(occurred_at) FROM poconf_store.events_at(a.log_id, a.last_position) e
            WHERE e.case_no = c.case_no
        )
    ) AS active_count
    FROM poconf_store.analysis a, LATERAL (
        SELECT
            max(occurred_at) AS last,
            floor(date_part('epoch', max(occurred_at) - min(occurred_at)) / 864000)::integer + 1 AS days
        FROM poconf_store.events_at(a.log_id, a.last_position)
    ) period
    WHERE a.analysis_id = :analysis_id AND EXISTS (SELECT FROM cases)
)
SELECT s.total AS stop_count, recent.*, active.*
FROM stops s
CROSS JOIN active
CROSS JOIN unnest(s.times) AS since
CROSS JOIN LATERAL (
    SELECT count(*) AS recent_count, count(*) FILTER (WHERE stops_early) AS recent_stop_count
    FROM cases
    WHERE started_at >= since
) recent;
