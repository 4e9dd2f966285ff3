-- The shape of each case as a partial order. coarse_ties.sql describes the parameters, and
-- bundles.sql the columns, though each bundle here is one case. :date_only says which activities
-- are dateless, by activity_no. The table `spans` has the starts: see spans.sql.
--
-- Every event gets a range of whole numbers, `low` to `high`, such that a is known before b by
-- the timestamps just if a.high < b.low. The shape has five fields for each event, in file order:
-- orders/precedence.py names them.
WITH coded AS (
    SELECT
        e.case_no, e.position, e.occurred_at, e.utc_offset, e.sort_number, e.sort_text,
        (CAST(:codes AS integer[]))[e.activity_no] AS code,
        (CAST(:date_only AS boolean[]))[e.activity_no] AS is_date_only,
        CASE WHEN s.started_at <= e.occurred_at THEN s.started_at END AS started_at,
        s.utc_offset AS start_offset,
        s.started_at > e.occurred_at AS starts_late
    FROM poconf_store.events_at(:log_id, :last_position) e
    LEFT JOIN spans s USING (position)
    WHERE :cases AND s.is_merged IS NOT TRUE
),
-- An event is one point in time, or two if it has a start.
points AS (
    SELECT
        *,
        CASE WHEN is_start THEN started_at ELSE occurred_at END AS at,
        CASE WHEN is_start THEN start_offset ELSE utc_offset END AS own_offset
    FROM (
        SELECT *, generate_series(0, (started_at IS NOT NULL)::integer)::boolean AS is_start
        FROM coded
        WHERE code IS NOT NULL
    ) doubled
),
zoned AS (
    SELECT
        *,
        CASE
            WHEN :in_session_zone THEN at::timestamp - timezone('UTC', at)
            ELSE make_interval(secs => coalesce(:fixed_offset, own_offset))
        END AS ahead_of_utc
    FROM points
),
truncated AS (
    SELECT
        *,
        timezone('UTC', at) + ahead_of_utc AS local_time,
        date_trunc('day', timezone('UTC', at) + ahead_of_utc) AS day,
        date_trunc(:unit, timezone('UTC', at) + ahead_of_utc)
            - CASE WHEN :unit = 'day' THEN interval '0' ELSE ahead_of_utc END AS bucket
    FROM zoned
),
looked_ahead AS (
    SELECT *, min(bucket) OVER from_here AS first_bucket, min(day) OVER from_here AS first_day
    FROM truncated
    WINDOW from_here AS (PARTITION BY case_no ORDER BY at DESC)
),
neighboured AS (
    SELECT
        *,
        at > lag(at) OVER so_far AS is_stamped_later,
        first_bucket - max(bucket) OVER so_far > make_interval(secs => :tolerance) AS is_in_later_bucket,
        first_day > max(day) OVER so_far AS is_on_later_day,
        lag(local_time) OVER so_far = day AND NOT lag(is_date_only OR is_start) OVER so_far AS follows_midnight
    FROM looked_ahead
    WINDOW so_far AS (
        PARTITION BY case_no ORDER BY at ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING
    )
),
ranked AS (
    SELECT
        *,
        count(*) FILTER (WHERE is_stamped_later AND is_in_later_bucket) OVER by_time AS moment,
        count(*) FILTER (
            WHERE :has_dates AND is_stamped_later AND is_in_later_bucket AND is_on_later_day
        ) OVER by_time << 32 AS day_opens
    FROM neighboured
    WINDOW by_time AS (PARTITION BY case_no ORDER BY at)
),
joined AS (
    SELECT
        *,
        is_date_only OR (:midnight_is_date AND local_time = day) AS is_dateless,
        first_value(moment) OVER of_event AS first_moment,
        first_value(day_opens) OVER of_event AS first_day_opens,
        bool_or(follows_midnight AND is_stamped_later AND is_in_later_bucket) OVER of_event
            AS has_date_among_times,
        bool_or(is_stamped_later AND NOT is_in_later_bucket) OVER of_event AS is_coarsened
    FROM ranked
    WINDOW of_event AS (PARTITION BY case_no, position ORDER BY is_start DESC)
),
-- A moment has three numbers: for what ends then, for what takes no time, and for what starts
-- then. So events that touch are in order. A dateless event covers every number of its day.
ranges AS (
    SELECT
        case_no, position, occurred_at, sort_number, sort_text, code, started_at, starts_late,
        is_dateless, has_date_among_times, is_coarsened,
        first_day_opens
            + CASE WHEN is_dateless THEN 0 ELSE 3 * first_moment + 1 + (first_moment < moment)::integer END AS low,
        day_opens
            + CASE WHEN is_dateless THEN 4294967295 ELSE 3 * moment + 1 - (first_moment < moment)::integer END AS high
    FROM joined
    WHERE NOT is_start
),
-- A block opens with an event that all events so far are known to precede.
opened AS (
    SELECT *, low > max(high) OVER so_far AS opens_block
    FROM ranges
    WINDOW so_far AS (
        PARTITION BY case_no ORDER BY low ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING
    )
),
blocked AS (
    SELECT *, count(*) FILTER (WHERE opens_block) OVER (PARTITION BY case_no ORDER BY low) AS block_no
    FROM opened
),
sorted AS (
    SELECT
        *,
        CASE
            WHEN NOT :has_sort_column OR :is_coarse THEN 0
            WHEN occurred_at IS DISTINCT FROM lag(occurred_at) OVER in_file_order THEN 0
            WHEN NOT bool_and(sort_number IS NOT NULL OR sort_text IS NOT NULL) OVER same_time THEN 0
            WHEN sort_number > lag(sort_number) OVER in_file_order
                OR sort_text > lag(sort_text) OVER in_file_order THEN 2
            ELSE 1
        END AS sorting,
        row_number() OVER in_file_order AS step
    FROM blocked
    WINDOW
        in_file_order AS (
            PARTITION BY case_no ORDER BY occurred_at, sort_number, sort_text, position
        ),
        same_time AS (PARTITION BY case_no ORDER BY occurred_at RANGE CURRENT ROW)
)
SELECT
    ARRAY[case_no] AS case_nos,
    ARRAY[min(occurred_at)] AS first_times,
    1 AS case_count,
    string_agg(
        int4send(block_no::integer) || int8send(low) || int8send(high) || int4send(code) || int4send(sorting),
        '' ORDER BY step
    ) AS shape,
    bool_or(has_date_among_times) AND NOT :midnight_is_date AS has_date_among_times,
    bool_or(is_coarsened) AS is_coarsened,
    array_agg(position ORDER BY step) AS positions,
    array_agg(started_at ORDER BY step) FILTER (WHERE :overlap) AS start_times,
    count(*) FILTER (WHERE is_dateless) AS dateless_count,
    count(*) FILTER (WHERE starts_late) AS late_start_count
FROM sorted
GROUP BY case_no
