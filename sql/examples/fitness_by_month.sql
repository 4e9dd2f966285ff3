-- Is conformance getting better? Cases by the month in which they started.
SELECT
    log_name,
    model_name,
    date_trunc('month', started_on::timestamp)::date AS month,
    count(*) AS case_count,
    avg(expected_fitness) AS expected_fitness,
    avg(conformance_probability) AS conforming_share
FROM poconf.latest_case_results
GROUP BY 1, 2, 3
ORDER BY 1, 2, 3;
