-- Adds the query's rows as events, and counts them and those without a sort value.
WITH added AS (
    INSERT INTO poconf_store.log_event (
        log_id, position, case_no, activity_no, occurred_at, utc_offset,
        sort_number, sort_text, attributes
    )
    SELECT
        :log_id,
        :event_count + row_number() OVER (ORDER BY r.row_no),
        c.case_no,
        a.activity_no,
        t.occurred_at,
        t.utc_offset,
        s.sort_number,
        s.sort_text,
        r.cells - CAST(:case_columns AS text[])
    FROM pg_temp.query_row r
    JOIN pg_temp.query_time t USING (written_time)
    LEFT JOIN pg_temp.query_sort s USING (written_sort)
    JOIN pg_temp.query_case c USING (case_id)
    JOIN poconf_store.log_activity a
        ON a.log_id = :log_id
        AND a.name = r.activity
        AND coalesce(a.lifecycle, '') = coalesce(r.lifecycle, '')
    RETURNING sort_number IS NULL AND sort_text IS NULL AS is_unsorted
)

SELECT count(*) AS event_count, count(*) FILTER (WHERE is_unsorted) AS unsorted_count
FROM added
