-- The distinct shapes of ties.sql, each with the variant that it is: its ties sorted by code.
-- `recorded` has its codes in file order. A refresh fills the last three columns.
CREATE TEMPORARY TABLE shapes ON COMMIT DROP AS
SELECT
    shape,
    case_count,
    ARRAY(
        SELECT 2 * code + (row_number() OVER (ORDER BY opens, code) > opens)::integer
        FROM (
            SELECT
                event >> 1 AS code,
                max(step * (1 - (event & 1))) OVER (ROWS UNBOUNDED PRECEDING) AS opens
            FROM (SELECT unnest(shape), generate_series(1, cardinality(shape))) AS e (event, step)
        ) ties
        ORDER BY opens, code
    ) AS events,
    '{}'::integer[] AS precedence,
    ARRAY(SELECT unnest(shape) >> 1) AS recorded,
    NULL::integer AS kept_recording_no,
    NULL::integer AS solved_variant_no,
    NULL::integer AS solved_recording_no
FROM (SELECT shape, count(*) AS case_count FROM case_shapes GROUP BY shape) distinct_shapes;
