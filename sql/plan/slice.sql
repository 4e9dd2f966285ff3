-- Wraps ties.sql or coarse_ties.sql, for a range of cases. The server keeps window queries out of
-- its parallel workers, but lets them run this function. STRICT stops it from being inlined.
CREATE FUNCTION pg_temp.slice_of_shapes(integer, integer)
RETURNS TABLE (
    case_no integer, started_at timestamptz, shape integer[], has_date_among_times boolean,
    is_coarsened boolean
)
LANGUAGE sql STABLE STRICT PARALLEL SAFE COST 100000000 ROWS 20000
AS $$ :query $$;
