-- Adds the cases with no events to case_sets.
INSERT INTO case_sets (case_no, events, recorded)
SELECT case_no, '{}', '{}'
FROM (
    SELECT generate_series(1, CAST(:case_count AS integer)) EXCEPT SELECT case_no FROM case_sets
) missing (case_no);
