-- Hands the counts of one analysis on to another, in which the activity c is :new_codes[c + 1].
WITH recoding AS (
    SELECT CAST(:new_codes AS integer[]) AS new_codes
),
sequences AS (
    INSERT INTO poconf_store.ngram_count (analysis_id, case_count, codes)
    SELECT :new_id, case_count, ARRAY(
        -- The artificial start, -1, stays.
        SELECT coalesce(new_codes[code + 1], code)
        FROM unnest(codes) WITH ORDINALITY AS c (code, step)
        ORDER BY step
    )
    FROM poconf_store.ngram_count, recoding
    WHERE analysis_id = :old_id
)
INSERT INTO poconf_store.weak_order_count
    (analysis_id, earlier, later, ordered_case_count, both_case_count)
SELECT :new_id, new_codes[earlier + 1], new_codes[later + 1], ordered_case_count, both_case_count
FROM poconf_store.weak_order_count, recoding
WHERE analysis_id = :old_id;
