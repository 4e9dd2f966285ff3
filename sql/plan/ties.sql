-- The shape of each case, where events tie only by their full timestamp. This is the quick form
-- of coarse_ties.sql, and gives the same columns.
--
-- A shape has the events in file order. Each is 2 * code, plus 1 if tied to the one before.
-- :codes maps an activity_no to its code, or to NULL if such events are left out. :cases is a
-- condition on case_no.
--
-- array_agg reads a sorted subquery, because an ORDER BY of its own would sort each case again.
SELECT
    case_no,
    min(occurred_at) AS started_at,
    array_agg(2 * code + ((before = occurred_at) IS TRUE)::integer) AS shape,
    bool_or(
        occurred_at < before + interval '72 hours'  -- A quick test, wide enough for any offsets.
        AND before < occurred_at
        AND occurred_at - before < make_interval(secs => 86400 + offset_before - utc_offset)
        AND mod(date_part('epoch', before)::bigint + offset_before, 86400) = 0
        AND date_part('microseconds', before) = 0
    ) AS has_date_among_times,
    false AS is_coarsened
FROM (
    SELECT
        case_no, occurred_at, utc_offset, code,
        lag(occurred_at) OVER in_file_order AS before,
        lag(utc_offset) OVER in_file_order AS offset_before
    FROM (
        SELECT *, (CAST(:codes AS integer[]))[activity_no] AS code
        FROM poconf_store.events_at(:log_id, :last_position)
        WHERE :cases
    ) coded
    WHERE code IS NOT NULL
    WINDOW in_file_order AS (
        PARTITION BY case_no ORDER BY occurred_at, position ROWS UNBOUNDED PRECEDING
    )
    ORDER BY case_no, occurred_at, position
) neighboured
GROUP BY case_no
