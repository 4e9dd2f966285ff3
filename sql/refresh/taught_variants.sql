-- Copies the cases of --learn-from. The code c is :new_codes[c + 1] afterwards.
INSERT INTO poconf_store.variant
    (analysis_id, variant_no, case_count, is_uncertain, events, precedence)
SELECT
    :analysis_id, variant_no, case_count, is_uncertain,
    ARRAY(
        SELECT 2 * (CAST(:new_codes AS integer[]))[(event >> 1) + 1] + (event & 1)
        FROM (SELECT unnest(events)) e (event)
    ),
    precedence
FROM poconf_store.variant
WHERE analysis_id = :earlier_id AND variant_no < 0;
