-- The distinct times, or sort values, of a column whose type does not say what they mean.
SELECT CASE WHEN :of_times THEN written_time ELSE written_sort END AS written
FROM pg_temp.query_row
GROUP BY 1
ORDER BY min(row_no)
