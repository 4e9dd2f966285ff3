-- Which kinds of case conform least? 'arrival' is an attribute of the demo's cases. To see yours:
-- SELECT attributes FROM poconf.cases LIMIT 5
SELECT
    log_name,
    model_name,
    case_attributes ->> 'arrival' AS arrival,
    count(*) AS case_count,
    avg(expected_fitness) AS expected_fitness,
    avg(conformance_probability) AS conforming_share
FROM poconf.latest_case_results
GROUP BY 1, 2, 3
ORDER BY 1, 2, 5, 3;
