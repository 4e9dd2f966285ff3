-- The events that have any of the given attributes, each with its time in microseconds and the
-- text of each attribute.
SELECT
    position,
    (extract(epoch FROM occurred_at) * 1000000)::bigint,
    utc_offset,
    ARRAY(SELECT coalesce(attributes ->> key, '') FROM unnest(CAST(:keys AS text[])) AS key)
FROM poconf_store.log_event
WHERE log_id = :log_id
    AND position BETWEEN :first AND :last
    AND (replaced_after IS NULL OR replaced_after >= :last)
    AND occurred_at IS NOT NULL
    AND attributes ?| CAST(:keys AS text[])
