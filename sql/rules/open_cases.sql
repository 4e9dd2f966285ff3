-- For each of :rule_nos, up to :count of the cases whose verdict depends on a tie, and how many each stands
-- for. The choice follows the case ids, and not the order of the file.
SELECT rule_no, case_no, greatest(total::double precision / :count, 1) AS weight
FROM (
    SELECT
        rule_no, case_no,
        row_number() OVER (PARTITION BY rule_no ORDER BY md5(c.case_id)) AS rank,
        count(*) OVER (PARTITION BY rule_no) AS total
    FROM poconf_store.rule_verdict v
    JOIN poconf_store.log_case c USING (case_no)
    WHERE v.analysis_id = :analysis_id AND v.verdict = 'depends' AND c.log_id = :log_id
        AND v.rule_no = ANY (CAST(:rule_nos AS integer[]))
) ranked
WHERE rank <= :count
ORDER BY rule_no, rank;
