-- Adds the cases with no events to case_shapes. :cases is a condition on case_no.
INSERT INTO case_shapes (case_no, shape)
SELECT case_no, :empty_shape
FROM (
    SELECT case_no FROM generate_series(1, CAST(:case_count AS integer)) AS case_no WHERE :cases
    EXCEPT
    SELECT case_no FROM case_shapes
) missing;
