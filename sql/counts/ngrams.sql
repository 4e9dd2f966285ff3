-- For each sequence of up to :length activities, the cases that hold it as consecutive one-event
-- sets. Every case opens with the artificial start, code -1.
INSERT INTO poconf_store.ngram_count (analysis_id, codes, case_count)
WITH certain AS (
    SELECT
        variant_no, case_count, step, event >> 1 AS code,
        -- Constant along a stretch of one-event sets.
        step - row_number() OVER (PARTITION BY variant_no ORDER BY step) AS stretch
    FROM (
        SELECT
            variant_no,
            case_count,
            generate_series(0, cardinality(events)) AS step,
            unnest(-2 || events) AS event,
            unnest(events) AS next_event
        FROM poconf_store.variant
        WHERE analysis_id = :analysis_id
    ) steps
    WHERE event & 1 = 0 AND coalesce(next_event, 0) & 1 = 0
),
longest AS (
    SELECT
        variant_no, case_count,
        array_agg(code) OVER (
            PARTITION BY variant_no, stretch ORDER BY step ROWS CAST(:length AS bigint) - 1 PRECEDING
        ) AS codes
    FROM certain
),
held AS (
    SELECT DISTINCT variant_no, case_count, codes[generate_series(1, cardinality(codes)) :] AS codes
    FROM longest
)
SELECT :analysis_id, codes, sum(case_count)
FROM held
GROUP BY codes;
