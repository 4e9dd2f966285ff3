-- Each case as a sequence of event sets, under a granularity, a time zone, a tolerance and a sort
-- column. event_sets.sql describes the table.
--
-- :unit is a date_trunc unit. Local time is that of the session's zone if :in_session_zone, else
-- :fixed_offset seconds from UTC, else the event's own. :tolerance is in seconds.
CREATE TEMPORARY TABLE case_sets ON COMMIT DROP AS
WITH coded AS (
    SELECT
        case_no, occurred_at, sort_number, sort_text, position,
        (CAST(:codes AS integer[]))[activity_no] AS code,
        CASE
            WHEN :in_session_zone THEN occurred_at::timestamp - timezone('UTC', occurred_at)
            ELSE make_interval(secs => coalesce(:fixed_offset, utc_offset))
        END AS ahead_of_utc
    FROM poconf_store.log_event
    WHERE log_id = :log_id AND position <= :last_position
),
-- A day is a date on the calendar. A shorter unit is a stretch of real time, so the hour that
-- repeats when clocks go back is two hours.
truncated AS (
    SELECT
        *,
        date_trunc(:unit, timezone('UTC', occurred_at) + ahead_of_utc)
            - CASE WHEN :unit = 'day' THEN interval '0' ELSE ahead_of_utc END AS bucket
    FROM coded
    WHERE code IS NOT NULL
),
-- A set opens where every bucket from here on is later than every bucket before. Buckets that
-- overlap in time, as those of different offsets can, thus end up in one set.
neighboured AS (
    SELECT
        case_no, occurred_at, code,
        row_number() OVER recorded AS step,
        occurred_at > lag(occurred_at) OVER recorded
            AND min(bucket) OVER from_here
                - max(bucket) OVER (recorded ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING)
                > make_interval(secs => :tolerance) AS is_later,
        -- A sort column settles a tie only if every event in the tie has a value.
        :use_sort_column
            AND bool_and(sort_number IS NOT NULL OR sort_text IS NOT NULL) OVER same_time
            AND (sort_number > lag(sort_number) OVER recorded
                OR sort_text > lag(sort_text) OVER recorded) AS is_sorted_later
    FROM truncated
    WINDOW
        recorded AS (PARTITION BY case_no ORDER BY occurred_at, sort_number, sort_text, position),
        same_time AS (PARTITION BY case_no ORDER BY occurred_at RANGE CURRENT ROW),
        from_here AS (PARTITION BY case_no ORDER BY occurred_at DESC)
),
numbered AS (
    SELECT
        case_no, occurred_at, code, step,
        count(*) FILTER (WHERE is_later OR is_sorted_later OR occurred_at IS NULL)
            OVER (PARTITION BY case_no ORDER BY step ROWS UNBOUNDED PRECEDING) AS set_no
    FROM neighboured
),
marked AS (
    SELECT
        *,
        row_number() OVER in_order AS sorted_step,
        2 * code + ((lag(set_no) OVER in_order = set_no) IS TRUE)::integer AS event
    FROM numbered
    WINDOW in_order AS (PARTITION BY case_no ORDER BY set_no, code ROWS UNBOUNDED PRECEDING)
)
SELECT
    case_no,
    min(occurred_at) AS started_at,
    array_agg(event ORDER BY sorted_step) AS events,
    array_agg(code ORDER BY step) AS recorded
FROM marked
GROUP BY case_no;
