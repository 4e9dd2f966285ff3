-- The events of rule_cases that some rule reads, and each case's first and last.
--
-- `step` counts a case's events in file order, from 1. `place` is the index in the variant, from 0, but
-- in a plain tie it says only the block, since the variant has the tie sorted by activity.
-- `instant` and `clock` are microseconds, cut to multiples of :cut: in UTC, and as the clock showed
-- them. `day` is the clock at the midnight before. plan/coarse_ties.sql describes the time zone.
CREATE TEMPORARY TABLE rule_events ON COMMIT DROP AS
WITH variants AS MATERIALIZED (
    -- For each event, twice the number of its block, plus 1 if the block has others.
    SELECT variant_no, ARRAY(
        SELECT 2 * count(*) FILTER (WHERE event & 1 = 0) OVER so_far::integer
            + ((event | lead(event, 1, 0) OVER so_far) & 1)
        FROM (SELECT unnest(events)) e (event)
        WINDOW so_far AS (ROWS UNBOUNDED PRECEDING)
    ) AS blocks
    FROM poconf_store.variant
    WHERE analysis_id = :analysis_id AND variant_no IN (SELECT variant_no FROM rule_cases)
),
timed AS (
    SELECT
        case_no, position, activity_no, code, e.attributes, step, c.has_end,
        step = c.event_count AS is_last,
        c.event_count > :long_case AS is_long,
        coalesce(place, step)::integer - 1 AS place,
        blocks[coalesce(place, step)] AS block,
        ahead_of_utc,
        CASE WHEN (CAST(:reads_time AS boolean[]))[activity_no] THEN
            (extract(epoch FROM occurred_at) * 1000000)::bigint + ahead_of_utc
        END AS local_time
    FROM rule_cases c
    JOIN variants USING (variant_no)
    -- Case by case, so that a few cases among many take little time.
    CROSS JOIN LATERAL (
        SELECT
            position, occurred_at, utc_offset, activity_no, place,
            (CAST(:codes AS integer[]))[activity_no] AS code,
            CASE WHEN (CAST(:reads_attributes AS boolean[]))[activity_no] THEN attributes END AS attributes,
            row_number() OVER (
                ORDER BY occurred_at, sort_number, sort_text, position ROWS UNBOUNDED PRECEDING
            )::integer AS step
        FROM poconf_store.events_at(:log_id, :last_position)
        -- A partial order has its places stored, and none for a start that was merged.
        LEFT JOIN (
            SELECT * FROM unnest(c.positions) WITH ORDINALITY AS own (position, place) WHERE :is_partial
        ) stored USING (position)
        WHERE case_no = c.case_no AND (CAST(:codes AS integer[]))[activity_no] IS NOT NULL
            AND (NOT :is_partial OR place IS NOT NULL OR occurred_at IS NULL)
    ) e
    CROSS JOIN LATERAL (
        SELECT 1000000 * CASE
            WHEN :in_session_zone THEN date_part('timezone', occurred_at)::bigint
            ELSE coalesce(:fixed_offset, utc_offset)::bigint
        END
    ) AS zone (ahead_of_utc)
    WHERE (CAST(:is_read AS boolean[]))[activity_no] OR step IN (1, c.event_count)
    OFFSET 0
)
-- Every clause reads `code` of every row, which is quickest in the first column.
SELECT
    code, case_no, position, cut_time - ahead_of_utc AS instant, cut_time AS clock, day,
    step, place, block >> 1 AS block, block & 1 = 1 AS is_tied, is_last, is_long, has_end,
    ((CAST(:date_only AS boolean[]))[activity_no] OR :midnight_is_date AND local_time = day) IS TRUE AS is_dateless,
    attributes
FROM timed, LATERAL (
    -- Before 1970 the remainder is negative.
    SELECT
        local_time - (local_time % :cut + :cut) % :cut,
        local_time - (local_time % 86400000000 + 86400000000) % 86400000000
) AS floors (cut_time, day);
