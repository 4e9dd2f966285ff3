-- Numbers the variants among the shapes, and their distinct file orders. The numbers follow the
-- contents, never the order of rows. The variants that a refresh need not solve come first.
CREATE TEMPORARY TABLE numbered ON COMMIT DROP AS
SELECT
    *,
    dense_rank() OVER by_variant AS variant_no,
    dense_rank() OVER by_recording AS recording_no,
    row_number() OVER by_recording = rank() OVER by_variant AS opens_variant,
    row_number() OVER by_recording = rank() OVER by_recording AS opens_recording,
    sum(case_count) OVER (by_variant RANGE CURRENT ROW) AS variant_case_count,
    sum(case_count) OVER (by_recording RANGE CURRENT ROW) AS recording_case_count
FROM shapes
WINDOW
    by_variant AS (ORDER BY solved_variant_no IS NULL, events, precedence),
    by_recording AS (ORDER BY solved_variant_no IS NULL, events, precedence, recorded);
