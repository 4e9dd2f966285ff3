-- The names of the attributes that the cases with an exception had when they were analysed.
SELECT DISTINCT jsonb_object_keys(attributes)
FROM poconf_store.pinned_case
WHERE analysis_id = :analysis_id
    AND case_no IN (SELECT case_no FROM poconf_store.exception WHERE analysis_id = :analysis_id);
