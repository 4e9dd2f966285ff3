-- Gives each complete event the earliest start event of its case and activity that is still
-- unmatched. Such a start event `is_merged`: the two count as one.
--
-- By activity_no, :tasks numbers the activities without their lifecycle, and :stages is 1 for a
-- start, -1 for a completion and NULL for the rest. A start column, in event_starts, comes first.
CREATE TEMPORARY TABLE spans ON COMMIT DROP AS
WITH staged AS (
    SELECT
        case_no, position, occurred_at, utc_offset, sort_number, sort_text,
        (CAST(:tasks AS integer[]))[activity_no] AS task,
        (CAST(:stages AS integer[]))[activity_no] AS stage
    FROM poconf_store.events_at(:log_id, :last_position)
    WHERE :has_start_events AND :cases
),
counted AS (
    SELECT
        case_no, task, stage, position, occurred_at, utc_offset,
        row_number() OVER in_turn AS step,
        sum(stage) OVER in_turn AS open_count,
        count(*) FILTER (WHERE stage = 1) OVER in_turn AS start_count,
        count(*) FILTER (WHERE stage = -1) OVER in_turn AS complete_count
    FROM staged
    WHERE stage IS NOT NULL
    WINDOW in_turn AS (
        PARTITION BY case_no, task
        ORDER BY occurred_at, stage DESC, sort_number, sort_text, utc_offset, position
        ROWS UNBOUNDED PRECEDING
    )
),
-- A completion with no start waiting takes open_count to a new low, and is passed over.
turns AS (
    SELECT *, least(min(open_count) OVER so_far, 0) AS lowest
    FROM counted
    WINDOW so_far AS (
        PARTITION BY case_no, task ORDER BY step ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING
    )
),
pairs AS MATERIALIZED (
    SELECT c.position, s.position AS start_position, s.occurred_at, s.utc_offset
    FROM turns c
    JOIN turns s
        ON (s.case_no, s.task, s.start_count) = (c.case_no, c.task, c.complete_count + c.lowest)
    WHERE s.stage = 1 AND c.stage = -1 AND c.open_count >= c.lowest
)
SELECT
    position,
    coalesce(own.started_at, paired.occurred_at) AS started_at,
    coalesce(own.utc_offset, paired.utc_offset) AS utc_offset,
    paired.is_merged
FROM event_starts own
FULL JOIN (
    SELECT position, occurred_at, utc_offset, false AS is_merged FROM pairs
    UNION ALL
    SELECT start_position, NULL, NULL, true FROM pairs
) paired USING (position);
