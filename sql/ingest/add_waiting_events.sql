-- Adds the waiting events at the next positions, all of them or those that the log does not hold.
INSERT INTO poconf_store.log_event (
    log_id, position, case_no, activity_no, occurred_at, utc_offset,
    sort_number, sort_text, attributes
)
SELECT
    log_id,
    :earlier_position + row_number() OVER (ORDER BY position),
    case_no,
    activity_no,
    occurred_at,
    utc_offset,
    sort_number,
    sort_text,
    attributes
FROM pg_temp.new_event e
WHERE NOT EXISTS (SELECT FROM pg_temp.known_event k WHERE :skip_known AND k.position = e.position)
