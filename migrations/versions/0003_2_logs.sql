-- The cases and events that a log has now, after any corrections.

CREATE OR REPLACE VIEW poconf.cases AS
SELECT
    l.name AS log_name,
    c.case_id,
    c.attributes,
    e.started_at,
    e.ended_at,
    e.event_count
FROM poconf_store.log l
JOIN poconf_store.log_case c USING (log_id)
-- The planner leaves this out of a query that uses none of its columns.
LEFT JOIN LATERAL (
    SELECT min(occurred_at) AS started_at, max(occurred_at) AS ended_at, count(*)::integer AS event_count
    FROM poconf_store.log_event
    WHERE log_id = c.log_id AND case_no = c.case_no AND replaced_after IS NULL
) e ON true
WHERE l.is_current;

COMMENT ON COLUMN poconf.cases.started_at IS 'The time of its first event. NULL if it has no event with a time.';
COMMENT ON COLUMN poconf.cases.ended_at IS 'The time of its last event. NULL if it has no event with a time.';
COMMENT ON COLUMN poconf.cases.event_count IS 'Its events.';

CREATE OR REPLACE VIEW poconf.events AS
SELECT
    l.name AS log_name,
    c.case_id,
    k.name AS activity,
    k.lifecycle,
    e.occurred_at,
    e.position,
    e.attributes,
    (e.occurred_at AT TIME ZONE 'UTC') + e.utc_offset * interval '1 second' AS local_time
FROM poconf_store.log l
JOIN poconf_store.log_event e USING (log_id)
JOIN poconf_store.log_case c USING (log_id, case_no)
JOIN poconf_store.log_activity k USING (log_id, activity_no)
WHERE l.is_current AND e.replaced_after IS NULL;

COMMENT ON COLUMN poconf.events.position IS 'The place in the file, from 1. Appended files count on. Replaced and dropped events leave gaps.';
COMMENT ON COLUMN poconf.events.local_time IS 'The time as it was written, without a zone.';
