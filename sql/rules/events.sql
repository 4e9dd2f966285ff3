-- The events of rule_cases that some rule reads, and each case's first and last.
--
-- `step` counts a case's events in file order, and `place` is the index that says an event's block
-- in the variant. `instant` and `clock` are microseconds, cut to the granularity: in UTC, and as
-- the clock showed them. `day` is the clock at the midnight before.
-- plan/coarse_ties.sql describes the parameters on time.
CREATE TEMPORARY TABLE rule_events ON COMMIT DROP AS
SELECT
    c.case_no, e.step::integer, e.place::integer, e.block::integer, e.code, e.position,
    (extract(epoch FROM date_trunc(:unit, local_time) - ahead_of_utc) * 1000000)::bigint AS instant,
    (extract(epoch FROM date_trunc(:unit, local_time)) * 1000000)::bigint AS clock,
    (extract(epoch FROM date_trunc('day', local_time)) * 1000000)::bigint AS day,
    (CAST(:date_only AS boolean[]))[activity_no]
        OR :midnight_is_date AND local_time = date_trunc('day', local_time) AS is_dateless,
    (v.events[place + 1] & 1 = 1 OR v.events[place + 2] & 1 = 1) IS TRUE AS is_tied,
    e.step = c.event_count AS is_last,
    c.has_end,
    CASE WHEN code = ANY (CAST(:codes_with_conditions AS integer[])) THEN e.attributes END AS attributes
FROM rule_cases c
CROSS JOIN LATERAL (
    -- Appending nothing unpacks a large array once, and not for each subscript.
    SELECT events || '{}' AS events FROM poconf_store.variant
    WHERE analysis_id = :analysis_id AND variant_no = c.variant_no
    OFFSET 0
) v
CROSS JOIN LATERAL (
    SELECT *, count(*) FILTER (WHERE v.events[place + 1] & 1 = 0) OVER (ORDER BY place ROWS UNBOUNDED PRECEDING) AS block
    FROM (
        SELECT
            position, occurred_at, utc_offset, activity_no, attributes, code,
            row_number() OVER in_file_order AS step,
            coalesce(own.place, row_number() OVER in_file_order) - 1 AS place
        FROM poconf_store.events_at(:log_id, :last_position) stored
        LEFT JOIN unnest(c.positions) WITH ORDINALITY AS own (position, place) USING (position)
        CROSS JOIN LATERAL (SELECT (CAST(:codes AS integer[]))[activity_no]) AS coded (code)
        WHERE stored.case_no = c.case_no AND code IS NOT NULL
            AND (c.positions IS NULL OR own.place IS NOT NULL)
        WINDOW in_file_order AS (ORDER BY occurred_at, sort_number, sort_text, position ROWS UNBOUNDED PRECEDING)
    ) stepped
) e
CROSS JOIN LATERAL (
    SELECT CASE
        WHEN :in_session_zone THEN occurred_at::timestamp - timezone('UTC', occurred_at)
        ELSE make_interval(secs => coalesce(:fixed_offset, utc_offset))
    END
) AS zone (ahead_of_utc)
CROSS JOIN LATERAL (SELECT CASE WHEN :reads_times THEN timezone('UTC', occurred_at) + ahead_of_utc END) AS clock (local_time)
WHERE code = ANY (CAST(:codes_read AS integer[])) OR step IN (1, c.event_count);
