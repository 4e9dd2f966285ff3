-- The finished analysis before this one, of the same log and name. An analysis with --where and no
-- --name answers a side question, and is compared only with those that asked the same.
WITH named AS (
    SELECT
        a.analysis_id,
        a.status,
        l.name AS log_name,
        a.model_name,
        CASE WHEN a.settings ->> 'name' IS NULL THEN a.settings ->> 'where' END AS side_question
    FROM poconf_store.analysis a
    JOIN poconf_store.log l USING (log_id)
)
SELECT max(earlier.analysis_id)
FROM named own
JOIN named earlier USING (log_name, model_name)
WHERE own.analysis_id = :analysis_id
    AND earlier.analysis_id < own.analysis_id
    AND earlier.status = 'done'
    AND earlier.side_question IS NOT DISTINCT FROM own.side_question;
