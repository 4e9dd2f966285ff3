-- What ngrams.sql counts for a length of 2, in half the time. `second` is NULL where the sequence
-- is one activity.
INSERT INTO poconf_store.ngram_count (analysis_id, codes, case_count)
SELECT :analysis_id, array_remove(ARRAY[first >> 1, second >> 1], NULL), sum(case_count)
FROM poconf_store.variant, LATERAL (
    SELECT first, second
    FROM (
        SELECT first, CASE WHEN coalesce(third, 0) & 1 = 0 THEN second END AS second
        FROM (
            SELECT unnest(-2 || events), unnest(events), unnest(events[2:])
        ) AS neighbours (first, second, third)
        WHERE (first | coalesce(second, 0)) & 1 = 0
    ) certain
    GROUP BY first, GROUPING SETS ((), (second))
    HAVING second IS NOT NULL OR grouping(second) = 1
) held
WHERE analysis_id = :analysis_id
GROUP BY first, second;
