-- The distinct shapes of ties.sql, each with the variant that it is: its ties sorted by code.
-- `recorded` has its codes in file order. A refresh fills the last three columns.
CREATE TEMPORARY TABLE shapes ON COMMIT DROP AS
SELECT
    shape,
    case_count,
    ARRAY(
        -- Sorting by the number of the tie, and then by code, moves no event out of its tie.
        SELECT 2 * (unnest(ARRAY(
            SELECT (count(*) FILTER (WHERE event & 1 = 0) OVER (ROWS UNBOUNDED PRECEDING) << 32) + (event >> 1)
            FROM (SELECT unnest(shape)) AS e (event)
            ORDER BY 1
        )) & 2147483647)::integer + (unnest(shape) & 1)
    ) AS events,
    '{}'::integer[] AS precedence,
    ARRAY(SELECT unnest(shape) >> 1) AS recorded,
    NULL::integer AS kept_recording_no,
    NULL::integer AS solved_variant_no,
    NULL::integer AS solved_recording_no
FROM (SELECT shape, sum(case_count)::integer AS case_count FROM case_shapes GROUP BY shape) distinct_shapes;
