-- Deletes the rows that are no events, and returns the first of them with their count.
WITH invalid AS (
    SELECT r.row_no, t.written_time IS NOT NULL AS has_time
    FROM pg_temp.query_row r
    LEFT JOIN pg_temp.query_time t USING (written_time)
    LEFT JOIN pg_temp.query_sort s USING (written_sort)
    WHERE coalesce(r.case_id, '') !~ '\S'
        OR octet_length(r.case_id) > :case_id_bytes
        OR coalesce(r.activity, '') !~ '\S'
        OR t.written_time IS NULL
        OR (s.written_sort IS NULL AND r.written_sort <> '')
),

dropped AS (
    DELETE FROM pg_temp.query_row r
    USING invalid
    WHERE r.row_no = invalid.row_no
    RETURNING r.row_no, r.case_id, r.activity, r.written_time, r.written_sort, invalid.has_time
)

SELECT dropped.*, count(*) OVER () AS invalid_count
FROM dropped
ORDER BY row_no
LIMIT 1
