-- One row for each check of an analysis, the model last, also if it has no exception.
WITH checks AS (
    SELECT rule_no, name AS check_name, description FROM poconf_store.rule WHERE analysis_id = :analysis_id
    UNION ALL
    SELECT 0, 'model', 'The case fits the model'
    FROM poconf_store.analysis
    WHERE analysis_id = :analysis_id AND model_hash IS NOT NULL
),
-- In one piece, so that a case's events are compared once and not for each count.
exceptions AS MATERIALIZED (
    SELECT rule_no, verdict, is_new, review
    FROM poconf_store.reviewed_exception
    WHERE analysis_id = :analysis_id
)
SELECT
    check_name,
    description,
    count(verdict) AS total,
    count(*) FILTER (WHERE verdict = 'violated') AS violated,
    count(*) FILTER (WHERE verdict = 'depends') AS depends,
    count(*) FILTER (WHERE verdict = 'unknown') AS unknown,
    count(*) FILTER (WHERE is_new) AS new,
    count(*) FILTER (WHERE review = 'open') AS open,
    count(*) FILTER (WHERE review = 'accepted') AS accepted,
    count(*) FILTER (WHERE review = 'confirmed') AS confirmed,
    count(*) FILTER (WHERE verdict = 'violated' AND review <> 'accepted') AS failing,
    count(*) FILTER (WHERE verdict = 'violated' AND review <> 'accepted' AND is_new) AS newly_failing
FROM checks
-- Each exception has its check. But a full join is never a nested loop, whatever the estimates.
FULL JOIN exceptions USING (rule_no)
GROUP BY rule_no, check_name, description
ORDER BY rule_no = 0, rule_no;
