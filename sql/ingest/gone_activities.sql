-- Those of the given activities that no event of the log has. A search ends at its first find.
SELECT wanted
FROM unnest(CAST(:activity_nos AS integer[])) AS wanted
WHERE (
    SELECT true FROM poconf_store.log_event
    WHERE log_id = :log_id AND activity_no = wanted AND replaced_after IS NULL
    LIMIT 1
) IS NULL
