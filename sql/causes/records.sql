-- Everything that carries attributes: the cases and their events, as they were when the analysis
-- was planned.
--
-- The carrier is 0 for a case, the activity_no for a case's first event of an activity, and -1 for
-- a later one. Among tied events a hash picks the first, so that neither the order of the file nor
-- any value is favoured.
SELECT place, carrier, coalesce(sequence, 0), jsonb_pretty(attributes)
FROM cause_cases
JOIN (
    SELECT c.case_no, 0 AS carrier, coalesce(h.attributes, c.attributes) - ARRAY(
        -- Ingest copied these from the events, where it shows which activity brings them.
        SELECT jsonb_array_elements_text(details -> 'case_columns')
        FROM poconf_store.log_load
        WHERE log_id = :log_id
    ) AS attributes
    FROM poconf_store.log_case c
    LEFT JOIN (
        SELECT DISTINCT ON (case_no) case_no, attributes
        FROM poconf_store.log_case_history
        WHERE log_id = :log_id AND load_no > :load_count
        ORDER BY case_no, load_no
    ) h USING (case_no)
    WHERE c.log_id = :log_id
    UNION ALL
    SELECT case_no, CASE WHEN row_number() OVER (
        PARTITION BY case_no, activity_no
        ORDER BY occurred_at, sort_number, sort_text,
            jsonb_hash_extended(attributes, date_part('epoch', occurred_at)::bigint), position
    ) = 1 THEN activity_no ELSE -1 END, attributes
    FROM poconf_store.events_at(:log_id, :last_position)
) records USING (case_no);
