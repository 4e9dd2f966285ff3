-- Where does the process deviate most? The top ten of the latest analysis of each log and model.
SELECT log_name, model_name, activity, kind, expected_count, is_doubtful
FROM (
    SELECT *, row_number() OVER (
        PARTITION BY analysis_id ORDER BY expected_count DESC, activity, kind
    ) AS place
    FROM poconf.latest_deviation_hotspots
) AS ranked
WHERE place <= 10
ORDER BY log_name, model_name, place;
