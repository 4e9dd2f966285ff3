-- Mean fitness by the period in which cases started, in a unit that suits the log's time span.
-- A few stray dates far from the rest would squeeze the trend into a corner, and are left out.
WITH bulk AS (
    SELECT percentile_disc(ARRAY[0.01, 0.99]) WITHIN GROUP (ORDER BY started_at) AS ends
    FROM poconf_store.analysis_case
    -- Years such as 1 and 9999 are placeholders.
    WHERE analysis_id = :analysis_id AND started_at BETWEEN '1500-01-01' AND '2500-01-01'
),
axis AS (
    SELECT
        ends[1] - span AS earliest,
        ends[2] + span AS latest,
        CASE
            WHEN span < interval '2 hours' THEN 'minute'
            WHEN span < interval '4 days' THEN 'hour'
            WHEN span < interval '50 days' THEN 'day'
            WHEN span < interval '300 days' THEN 'week'
            WHEN span < interval '1500 days' THEN 'month'
            WHEN span < interval '4000 days' THEN 'quarter'
            ELSE 'year'
        END AS unit
    FROM bulk, LATERAL (SELECT ends[2] - ends[1] AS span) s
),
cases AS (
    SELECT c.started_at, r.expected_cost, o.cost AS recorded_cost,
        coalesce(r.cost_at_least, r.min_cost) AS least_cost,
        coalesce(r.cost_at_most, r.max_cost) AS most_cost,
        greatest(r.denominator, 1)::double precision AS whole
    FROM poconf_store.analysis_case c
    JOIN poconf_store.variant_result r USING (analysis_id, variant_no)
    LEFT JOIN poconf_store.recording_result o USING (analysis_id, recording_no)
    WHERE analysis_id = :analysis_id AND r.method <> 'failed'
        AND c.started_at BETWEEN (SELECT earliest FROM axis) AND (SELECT latest FROM axis)
)
SELECT
    (SELECT unit FROM axis) AS unit,
    date_trunc((SELECT unit FROM axis), timezone('UTC', started_at)) AS period,
    count(*) AS case_count,
    1 - avg(expected_cost / whole) AS expected_fitness,
    1 - avg(recorded_cost / whole) AS recorded_fitness,
    CASE WHEN count(most_cost) = count(*) THEN 1 - avg(most_cost / whole) END AS fitness_at_least,
    CASE WHEN count(least_cost) = count(*) THEN 1 - avg(least_cost / whole) END AS fitness_at_most
FROM cases
GROUP BY 2
ORDER BY 2;
