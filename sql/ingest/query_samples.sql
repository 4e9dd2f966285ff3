-- For each column of the user's query, its filled cells in the first rows, as text.
SELECT cell.key AS name, array_agg(btrim(cell.value)) AS texts
FROM (SELECT cells FROM pg_temp.query_result ORDER BY row_no LIMIT :row_count) first_rows
CROSS JOIN LATERAL jsonb_each_text(cells) cell
WHERE btrim(cell.value) <> ''
GROUP BY cell.key
