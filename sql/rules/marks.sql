-- The marked events of one clause in the open cases, and which of them match each other.
--
-- Events that the clause cannot tell apart are of one kind, so a bulk posting has few pairs. Each
-- event is six integers, which store/analyses/rule_queries.py names. `pairs` has a byte for each
-- kind of trigger and kind of candidate, and is NULL if those are more than :most_kind_pairs.
WITH kinds AS (
    SELECT
        *,
        min(step) OVER (PARTITION BY case_no, is_trigger, is_candidate, {likeness}) AS kind
    FROM ({marked}) e
),
counts AS (
    SELECT
        case_no,
        count(*) FILTER (WHERE is_trigger AND step = kind) AS row_count,
        count(*) FILTER (WHERE is_candidate AND step = kind) AS column_count,
        string_agg(
            int4send(step - 1) || int4send(place) || int4send(code)
            || int4send(CASE WHEN is_trigger THEN kind ELSE -1 END)
            || int4send(CASE WHEN is_candidate THEN kind ELSE -1 END)
            || int4send(({can_wait})::integer + 2 * ({may_wait_or_not})::integer),
            '' ORDER BY step
        ) AS events
    FROM kinds t
    GROUP BY case_no
),
pairs AS (
    SELECT t.case_no, string_agg(cells, '' ORDER BY t.step) AS pairs
    FROM (
        SELECT t.case_no, t.step, string_agg(
            set_byte(
                '0', 0,
                CASE WHEN {is_pair} THEN ({is_in_time})::integer + 2 * ({may_be_in_time_or_not})::integer ELSE 0 END
            ),
            '' ORDER BY m.step
        ) AS cells
        FROM kinds t
        JOIN counts USING (case_no)
        JOIN kinds m USING (case_no)
        CROSS JOIN LATERAL (SELECT t.case_attributes) AS c (attributes)
        WHERE :reads_pairs AND row_count * column_count <= :most_kind_pairs
            AND t.is_trigger AND t.step = t.kind AND m.is_candidate AND m.step = m.kind
        GROUP BY t.case_no, t.step
    ) t
    GROUP BY t.case_no
)
SELECT case_no, events, CASE WHEN :reads_pairs AND column_count > 0 THEN pairs ELSE '' END AS pairs
FROM counts
LEFT JOIN pairs USING (case_no);
