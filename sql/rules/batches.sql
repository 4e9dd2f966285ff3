-- Cuts an analysis's cases into :count runs of equal length.
SELECT min(case_no) AS first_case, max(case_no) AS last_case, count(*) AS case_count
FROM (
    SELECT case_no, (row_number() OVER (ORDER BY case_no) - 1) * :count / :case_count AS run
    FROM poconf_store.analysis_case
    WHERE analysis_id = :analysis_id
) numbered
GROUP BY run
ORDER BY run;
