-- Gives the log's first cases the columns that proved steady, in place of those that looked so.
UPDATE poconf_store.log_case c
SET attributes = (
    SELECT coalesce(jsonb_object_agg(key, e.attributes -> key), '{}')
    FROM poconf_store.log_event e
    JOIN unnest(CAST(:keys AS text[])) AS key ON e.attributes ? key
    WHERE e.log_id = :log_id AND e.case_no = c.case_no
) || (c.attributes - CAST(:written_keys AS text[]))
WHERE c.log_id = :log_id AND c.case_no <= :last_case
