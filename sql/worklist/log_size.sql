-- The size and the period, in dates as written, of the whole log when it was analysed.
SELECT
    count(DISTINCT e.case_no) AS case_count,
    count(*) AS event_count,
    min(timezone('UTC', e.occurred_at) + e.utc_offset * interval '1 second')::date AS first_day,
    max(timezone('UTC', e.occurred_at) + e.utc_offset * interval '1 second')::date AS last_day
FROM poconf_store.analysis a
CROSS JOIN poconf_store.events_at(a.log_id, a.last_position) e
WHERE a.analysis_id = :analysis_id;
