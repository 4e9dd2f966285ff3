-- The first and last times of a log up to a position, on the clock as written, and its events.
SELECT min(clock), max(clock), count(*)
FROM poconf_store.events_at(:log_id, :last_position),
    LATERAL (SELECT (occurred_at AT TIME ZONE 'UTC') + make_interval(secs => utc_offset)) AS c (clock);
