-- Which of some groups each case is in, as one bit for each. A group is a stretch of levels, and a
-- case is in it if the case itself or any of its events has one of them.
CREATE TEMP TABLE cause_groups ON COMMIT DROP AS
WITH level_bits AS (
    SELECT level, CAST(string_agg(CASE WHEN level BETWEEN g.first AND g.last THEN '1' ELSE '0' END, '' ORDER BY g.place) AS varbit) AS bits
    FROM unnest(CAST(:levels AS integer[])) AS level
    CROSS JOIN unnest(CAST(:firsts AS integer[]), CAST(:lasts AS integer[])) WITH ORDINALITY AS g (first, last, place)
    GROUP BY level
)
SELECT c.case_id, c.variant_no, m.bits
FROM cause_cases c
LEFT JOIN (
    SELECT case_no, bit_or(bits) AS bits
    FROM cause_members
    JOIN level_bits USING (level)
    GROUP BY case_no
) m USING (case_no);
