-- What ngrams.sql counts for a length of 2, in under half the time. `second` is NULL where the next
-- event is tied, or there is none.
WITH held AS (
    SELECT variant_no, case_count, first >> 1 AS first, second >> 1 AS second
    FROM poconf_store.variant, LATERAL (
        SELECT DISTINCT first, CASE WHEN coalesce(third, 0) & 1 = 0 THEN second END AS second
        FROM (
            SELECT unnest(-2 || events), unnest(events), unnest(events[2:])
        ) AS neighbours (first, second, third)
        WHERE (first | coalesce(second, 0)) & 1 = 0
    ) certain
    WHERE analysis_id = :analysis_id
)
INSERT INTO poconf_store.ngram_count (analysis_id, codes, case_count)
SELECT :analysis_id, ARRAY[first, second], sum(case_count)
FROM held
WHERE second IS NOT NULL
GROUP BY first, second
UNION ALL
SELECT :analysis_id, ARRAY[first], sum(case_count)
FROM (SELECT DISTINCT variant_no, case_count, first FROM held) singles
GROUP BY first;
