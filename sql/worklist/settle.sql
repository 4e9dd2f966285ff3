-- Compares the exceptions of an analysis with those of :earlier_id, which may be NULL. It stores
-- the ones that both have, and counts those that are new and those that are gone.
--
-- A resumed analysis ends twice. What it knew the first time stays known, as the earlier analysis
-- may have been deleted since.
WITH own AS (
    SELECT rule_no, case_no, check_name, verdict
    FROM poconf_store.exception
    WHERE analysis_id = :analysis_id
),
earlier AS (
    SELECT
        -- A log that was replaced has numbered its cases anew.
        CASE WHEN was.log_id = a.log_id THEN x.case_no ELSE (
            SELECT c.case_no FROM poconf_store.log_case c
            WHERE c.log_id = a.log_id AND c.case_id = (
                SELECT o.case_id FROM poconf_store.log_case o
                WHERE o.log_id = was.log_id AND o.case_no = x.case_no
            )
        ) END AS case_no,
        x.check_name,
        x.verdict
    FROM poconf_store.exception x
    JOIN poconf_store.analysis was USING (analysis_id)
    JOIN poconf_store.analysis a ON a.analysis_id = :analysis_id
    WHERE x.analysis_id = :earlier_id
),
compared AS (
    SELECT
        own.rule_no,
        own.case_no,
        own.verdict,
        own.verdict = earlier.verdict AS is_in_earlier,
        k.verdict IS NOT NULL AS is_stored
    FROM own
    LEFT JOIN poconf_store.known_exception k
        ON (k.analysis_id, k.rule_no, k.case_no, k.verdict) = (:analysis_id, own.rule_no, own.case_no, own.verdict)
    FULL JOIN earlier ON (earlier.case_no, earlier.check_name) = (own.case_no, own.check_name)
),
stored AS (
    INSERT INTO poconf_store.known_exception (analysis_id, rule_no, case_no, verdict)
    SELECT :analysis_id, rule_no, case_no, verdict
    FROM compared
    WHERE is_in_earlier AND NOT is_stored
    ORDER BY rule_no, case_no
)
UPDATE poconf_store.analysis
SET (new_exception_count, resolved_exception_count) = (
    SELECT
        count(verdict) FILTER (WHERE is_in_earlier IS NOT TRUE AND NOT is_stored),
        count(*) - count(verdict)
    FROM compared
)
WHERE analysis_id = :analysis_id;
