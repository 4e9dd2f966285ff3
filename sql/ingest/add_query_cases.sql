-- Numbers the query's cases, and adds those that are new to the log, in the order of their first
-- rows. Each id is one step in the index, as in find_cases.sql.
WITH found AS MATERIALIZED (
    SELECT
        case_id,
        min(row_no) AS first_row,
        (
            SELECT CASE WHEN (c.log_id, c.case_id) = (:log_id, r.case_id) THEN c.case_no END
            FROM poconf_store.log_case c
            WHERE :case_count > 0 AND (c.log_id, c.case_id) >= (:log_id, r.case_id)
            ORDER BY c.log_id, c.case_id
            LIMIT 1
        ) AS old_no
    FROM pg_temp.query_row r
    GROUP BY case_id
),

numbered AS (
    INSERT INTO pg_temp.query_case (case_id, case_no)
    SELECT
        case_id,
        coalesce(
            old_no, :case_count + count(*) FILTER (WHERE old_no IS NULL) OVER (ORDER BY first_row)
        )
    FROM found
    RETURNING case_id, case_no
)

INSERT INTO poconf_store.log_case (log_id, case_no, case_id, attributes)
SELECT :log_id, case_no, case_id, '{}'
FROM numbered
WHERE case_no > :case_count
