-- Each case's last value in each of the given columns, under the key that goes with the column.
INSERT INTO pg_temp.case_change (case_no, attributes)
SELECT DISTINCT ON (c.case_no, wanted.key)
    c.case_no,
    jsonb_build_object(wanted.key, r.cells -> wanted.name)
FROM pg_temp.query_row r
CROSS JOIN unnest(CAST(:columns AS text[]), CAST(:keys AS text[])) AS wanted (name, key)
JOIN pg_temp.query_case c USING (case_id)
WHERE r.cells ? wanted.name
ORDER BY c.case_no, wanted.key, r.row_no DESC
