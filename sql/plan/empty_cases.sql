-- Adds the cases with no events to case_shapes. :cases is a condition on case_no.
INSERT INTO case_shapes (case_nos, case_count, shape)
SELECT ARRAY[case_no], 1, :empty_shape
FROM (
    SELECT case_no FROM generate_series(1, CAST(:case_count AS integer)) AS case_no WHERE :cases
    EXCEPT
    SELECT unnest(case_nos) FROM case_shapes
) missing;
