-- Keeps the outcomes of one clause, and tells the worker which cases are left to it.
WITH outcomes AS ({outcomes}),
stored AS (
    INSERT INTO clause_outcomes
    SELECT :rule_no, :clause_no, case_no, outcome, is_open, step, other_step, trigger_count, NULL
    FROM outcomes
    WHERE :has_siblings OR is_open OR outcome > 0
    UNION ALL
    SELECT :rule_no, :clause_no, min(case_no), NULL, NULL, NULL, NULL, NULL, array_agg(case_no)
    FROM outcomes
    WHERE NOT (:has_siblings OR is_open OR outcome > 0)
    -- The planner takes any array for ten cases, and longer ones would mislead it in users' joins.
    GROUP BY case_no / 32
)
SELECT
    coalesce(array_agg(case_no) FILTER (WHERE is_open), '{}') AS open,
    coalesce(array_agg(case_no) FILTER (WHERE outcome IS NULL), '{}') AS unread,
    coalesce(array_agg(case_no) FILTER (WHERE :has_siblings AND outcome = 1 AND NOT is_open), '{}') AS pending,
    coalesce(array_agg(case_no) FILTER (WHERE :has_siblings AND outcome = 2 AND NOT is_open), '{}') AS broken,
    coalesce(sum(missing_count), 0)::bigint AS missing_count
FROM outcomes;
