-- Bundles neighbouring cases of one shape, from ties.sql or coarse_ties.sql. Most logs have far
-- fewer bundles than cases, so the steps that follow have little to read. The columns after
-- `first_times` count cases.
SELECT
    shape,
    array_agg(case_no) AS case_nos,
    array_agg(started_at) AS first_times,
    count(*) AS case_count,
    count(*) FILTER (WHERE has_date_among_times) AS has_date_among_times,
    count(*) FILTER (WHERE is_coarsened) AS is_coarsened
FROM (:query) cases
GROUP BY case_no / 2048, shape
