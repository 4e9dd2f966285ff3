-- The rows of the user's query from the top, with the beginning of each cell as text.
SELECT ARRAY(
    SELECT coalesce(left(cells ->> name, 200), '') FROM unnest(CAST(:names AS text[])) AS name
)
FROM pg_temp.query_result
