-- For each sequence of up to :length activities, the cases that hold it as consecutive one-event
-- sets. Every case opens with the artificial start, code -1.
--
-- Sequences are cut from the array's binary form, because bytes compare several times faster than
-- arrays. That form has a header of 20 bytes, then for each element 4 of size and 4 of value.
INSERT INTO poconf_store.ngram_count (analysis_id, codes, case_count)
WITH started AS MATERIALIZED (
    SELECT case_count, -2 || events AS events, array_send(-2 || events) AS bytes
    FROM poconf_store.variant
    WHERE analysis_id = :analysis_id
),
held AS (
    SELECT case_count, unnest(ARRAY(
        SELECT DISTINCT substring(bytes, 21 + 8 * (step - n), 8 * n)
        FROM (
            SELECT step, generate_series(1, least(stretch, CAST(:length AS integer))) AS n
            FROM (
                -- The stretch is the number of one-event sets in a row that end here.
                SELECT step::integer, (
                    step - max(step * ((event | coalesce(events[step + 1], 0)) & 1))
                        OVER (ORDER BY step ROWS UNBOUNDED PRECEDING)
                )::integer AS stretch
                FROM unnest(events) WITH ORDINALITY AS e (event, step)
            ) stretches
            WHERE stretch > 0
        ) lengths
    )) AS gram
    FROM started
)
SELECT
    :analysis_id,
    ARRAY(
        SELECT ('x' || encode(substring(gram, place, 4), 'hex'))::bit(32)::integer >> 1
        FROM generate_series(5, length(gram), 8) AS place
        ORDER BY place
    ),
    sum(case_count)
FROM held
GROUP BY gram;
