-- Wraps a query for a range of cases or variants. The server keeps window queries out of its
-- parallel workers, but lets them run this function. STRICT stops it from being inlined.
CREATE FUNCTION pg_temp.slice(integer, integer)
RETURNS TABLE (:columns)
LANGUAGE sql STABLE STRICT PARALLEL SAFE COST 100000000 ROWS 20000
AS $$ :query $$;
