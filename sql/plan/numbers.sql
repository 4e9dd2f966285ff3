-- Gives each shape the number that its variant has in variants.sql, and numbers the distinct file
-- orders.
CREATE TEMPORARY TABLE numbered ON COMMIT DROP AS
SELECT
    *,
    dense_rank() OVER by_variant AS variant_no,
    dense_rank() OVER by_recording AS recording_no,
    row_number() OVER by_recording = rank() OVER by_variant AS opens_variant,
    row_number() OVER by_recording = rank() OVER by_recording AS opens_recording,
    sum(case_count) OVER by_recording AS recording_case_count
FROM shapes
WINDOW
    by_variant AS (ORDER BY solved_variant_no IS NULL, events, precedence),
    by_recording AS (
        ORDER BY solved_variant_no IS NULL, events, precedence, recorded RANGE CURRENT ROW
    );
