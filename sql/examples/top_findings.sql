-- What goes wrong most often, and what goes with it? The top ten of the latest analysis of each log
-- and model. The last three columns are filled once `poconf-db causes` has run on the analysis.
SELECT
    f.log_name, f.model_name, f.activity, f.finding, f.expected_count, f.is_doubtful,
    c.attribute, c.value, c.rate
FROM (
    SELECT *, row_number() OVER (
        PARTITION BY analysis_id ORDER BY expected_count DESC, activity, finding
    ) AS place
    FROM poconf.latest_findings
) AS f
LEFT JOIN LATERAL (
    SELECT attribute, value, rate
    FROM poconf.causes
    WHERE (analysis_id, activity, finding) = (f.analysis_id, f.activity, f.finding)
    ORDER BY explained_count DESC
    LIMIT 1
) AS c ON true
WHERE f.place <= 10
ORDER BY f.log_name, f.model_name, f.place;
