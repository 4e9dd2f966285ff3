-- The start of each event that has one in an attribute. A transaction may plan two logs.
DROP TABLE IF EXISTS pg_temp.event_starts;

CREATE TEMPORARY TABLE event_starts (
    position bigint NOT NULL,
    started_at timestamptz NOT NULL,
    utc_offset integer NOT NULL
) ON COMMIT DROP
