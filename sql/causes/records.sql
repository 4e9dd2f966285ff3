-- Everything that carries attributes: the cases and their events.
--
-- The carrier is 0 for a case, and the activity_no for a case's first event of an activity. Later
-- events have none. Among tied events a hash picks the first, so that neither the order of the
-- file nor any value is favoured.
CREATE TEMP TABLE cause_records ON COMMIT DROP AS
SELECT case_no, variant_no, sequence, 0 AS carrier, attributes
FROM cause_cases
UNION ALL
SELECT c.case_no, c.variant_no, c.sequence, CASE WHEN e.occurrence = 1 THEN e.activity_no END, e.attributes
FROM (
    SELECT case_no, activity_no, attributes, row_number() OVER (
        PARTITION BY case_no, activity_no
        ORDER BY occurred_at, sort_number, sort_text,
            jsonb_hash_extended(attributes, date_part('epoch', occurred_at)::bigint), position
    ) AS occurrence
    FROM poconf_store.events_at(:log_id, :last_position)
) e
JOIN cause_cases c USING (case_no);
