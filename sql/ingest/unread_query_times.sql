-- The distinct times that read_query_times.sql has left out.
SELECT DISTINCT written_time
FROM pg_temp.query_row r
WHERE NOT EXISTS (SELECT FROM pg_temp.query_time t WHERE t.written_time = r.written_time)
