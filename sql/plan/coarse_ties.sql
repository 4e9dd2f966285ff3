-- The shape of each case under a granularity, a time zone, a tolerance and a sort column.
-- ties.sql describes the columns.
--
-- :unit is a date_trunc unit. Local time is that of the session's zone if :in_session_zone, else
-- :fixed_offset seconds from UTC, else the event's own. :tolerance is in seconds.
WITH coded AS (
    SELECT
        case_no, occurred_at, sort_number, sort_text, position,
        (CAST(:codes AS integer[]))[activity_no] AS code,
        CASE
            WHEN :in_session_zone THEN occurred_at::timestamp - timezone('UTC', occurred_at)
            ELSE make_interval(secs => coalesce(:fixed_offset, utc_offset))
        END AS ahead_of_utc
    FROM poconf_store.events_at(:log_id, :last_position)
    WHERE :cases
),
-- A day is a date on the calendar. A shorter unit is a stretch of real time, so the hour that
-- repeats when clocks go back is two hours.
truncated AS (
    SELECT
        *,
        timezone('UTC', occurred_at) + ahead_of_utc AS local_time,
        date_trunc(:unit, timezone('UTC', occurred_at) + ahead_of_utc)
            - CASE WHEN :unit = 'day' THEN interval '0' ELSE ahead_of_utc END AS bucket
    FROM coded
    WHERE code IS NOT NULL
),
looked_ahead AS (
    SELECT *, min(bucket) OVER (PARTITION BY case_no ORDER BY occurred_at DESC) AS first_from_here
    FROM truncated
),
-- A tie ends where every bucket from here on is later than every bucket before. Buckets that
-- overlap in time, as those of different offsets can, thus end up in one tie.
neighboured AS (
    SELECT
        case_no, occurred_at, sort_number, sort_text, position, code, local_time,
        lag(local_time) OVER in_file_order AS local_before,
        occurred_at > lag(occurred_at) OVER in_file_order AS is_stamped_later,
        first_from_here
            - max(bucket) OVER (in_file_order ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING)
            > make_interval(secs => :tolerance) AS is_in_later_bucket,
        -- A sort column settles a tie only if every event in the tie has a value.
        :has_sort_column
            AND bool_and(sort_number IS NOT NULL OR sort_text IS NOT NULL) OVER same_time
            AND (sort_number > lag(sort_number) OVER in_file_order
                OR sort_text > lag(sort_text) OVER in_file_order) AS is_sorted_later
    FROM looked_ahead
    WINDOW
        in_file_order AS (
            PARTITION BY case_no ORDER BY occurred_at, sort_number, sort_text, position
        ),
        same_time AS (PARTITION BY case_no ORDER BY occurred_at RANGE CURRENT ROW)
),
marked AS (
    SELECT
        *,
        local_before IS NOT NULL
            AND NOT (is_stamped_later AND is_in_later_bucket)
            AND (:is_coarse OR is_sorted_later IS NOT TRUE) AS is_tied
    FROM neighboured
    ORDER BY case_no, occurred_at, sort_number, sort_text, position
)
SELECT
    case_no,
    min(occurred_at) AS started_at,
    array_agg(2 * code + is_tied::integer) AS shape,
    bool_or(
        NOT is_tied AND is_stamped_later AND local_before = date_trunc('day', local_time)
    ) AS has_date_among_times,
    bool_or(is_tied AND (is_stamped_later OR is_sorted_later)) AS is_coarsened
FROM marked
GROUP BY case_no
