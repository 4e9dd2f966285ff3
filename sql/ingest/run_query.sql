-- Runs the user's query.
INSERT INTO pg_temp.query_result
SELECT row_number() OVER (), to_jsonb(q.*)
FROM pg_temp.poconf_query q
