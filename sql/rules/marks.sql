-- The marked events of one clause in the open cases, and which of them match each other.
--
-- Events that the clause cannot tell apart are of one kind, so a bulk posting has few pairs. `pairs`
-- has a byte for each kind of trigger and kind of candidate, and is NULL if those are more than
-- :most_kind_pairs. `Marks` in store/analyses/rule_queries.py describes the other columns.
WITH kinds AS (
    SELECT
        *,
        dense_rank() OVER by_kind::integer AS kind,
        row_number() OVER by_kind = rank() OVER by_kind AS opens_kind
    FROM ({marked}) e
    WINDOW by_kind AS (PARTITION BY case_no ORDER BY is_trigger, is_candidate, {likeness})
),
counts AS (
    SELECT
        case_no,
        count(*) FILTER (WHERE is_trigger AND opens_kind) AS row_count,
        count(*) FILTER (WHERE is_candidate AND opens_kind) AS column_count,
        string_agg(int4send(step - 1) || int4send(place) || int4send(code), '' ORDER BY place) AS events,
        string_agg(
            int4send(CASE WHEN is_trigger THEN kind ELSE -1 END)
            || int4send(CASE WHEN is_candidate THEN kind ELSE -1 END)
            || int4send(({can_wait})::integer + 2 * ({may_wait_or_not})::integer),
            '' ORDER BY place
        ) AS roles
    FROM kinds t
    GROUP BY case_no
),
pairs AS (
    SELECT t.case_no, string_agg(cells, '' ORDER BY t.kind) AS pairs
    FROM (
        SELECT t.case_no, t.kind, string_agg(
            set_byte(
                '0', 0,
                CASE WHEN {is_pair} THEN ({is_in_time})::integer + 2 * ({may_be_in_time_or_not})::integer ELSE 0 END
            ),
            '' ORDER BY m.kind
        ) AS cells
        FROM kinds t
        JOIN counts USING (case_no)
        JOIN kinds m USING (case_no)
        CROSS JOIN LATERAL (SELECT t.case_attributes) AS c (attributes)
        WHERE :reads_pairs AND row_count * column_count <= :most_kind_pairs
            AND t.is_trigger AND t.opens_kind AND m.is_candidate AND m.opens_kind
        GROUP BY t.case_no, t.kind
    ) t
    GROUP BY t.case_no
)
SELECT case_no, events, roles, CASE WHEN :reads_pairs AND column_count > 0 THEN pairs ELSE '' END AS pairs
FROM counts
LEFT JOIN pairs USING (case_no);
