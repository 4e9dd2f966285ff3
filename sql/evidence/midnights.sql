-- Among :most evenly spread cases, the days of deviating cases that have events at 00:00:00 and
-- later ones. Each row has the activities of either sort, and the share of the sample that a case is.
WITH spread AS MATERIALIZED (
    SELECT DISTINCT c.case_no, c.variant_no
    FROM (
        SELECT min(case_no) AS low, max(case_no) AS high
        FROM poconf_store.analysis_case WHERE analysis_id = :analysis_id
    ) ends, generate_series(0, CAST(:most AS bigint) - 1) AS step, LATERAL (
        SELECT case_no, variant_no FROM poconf_store.analysis_case
        WHERE analysis_id = :analysis_id AND case_no >= low + step * (high - low + 1) / :most
        ORDER BY case_no LIMIT 1
    ) c
)
SELECT s.case_no, days.at_midnight, days.later, 1.0::double precision / (SELECT count(*) FROM spread) AS share
FROM poconf_store.analysis a, spread s, LATERAL (
    SELECT
        array_agg(DISTINCT activity_no) FILTER (WHERE clock::time = '00:00') AS at_midnight,
        array_agg(DISTINCT activity_no) FILTER (WHERE clock::time > '00:00') AS later
    FROM poconf_store.events_at(a.log_id, a.last_position) e,
        LATERAL (SELECT (occurred_at AT TIME ZONE 'UTC') + make_interval(secs => utc_offset)) AS c (clock)
    WHERE e.case_no = s.case_no
    GROUP BY clock::date
    HAVING min(clock::time) = '00:00' AND max(clock::time) > '00:00'
) days
WHERE a.analysis_id = :analysis_id AND 0.5 > (
    SELECT conformance_probability FROM poconf_store.variant_result
    WHERE analysis_id = :analysis_id AND variant_no = s.variant_no
);
