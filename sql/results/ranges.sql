-- Adds the evidence to what figures.sql and hotspots.sql wrote. `Weighed` describes the parameters.
-- The failed cases are still those of the model alone.
WITH confirmed AS (
    UPDATE poconf_store.hotspot
    SET is_doubtful = false
    WHERE analysis_id = :analysis_id AND is_doubtful
        AND (move / 3 = ANY (CAST(:confirmed AS integer[]))) IS NOT FALSE
)
UPDATE poconf_store.analysis
SET
    -- Rounding must not put a figure outside the range around it.
    conformance_low = least(
        conformance_at_least + :conforming / nullif(case_count - failed_case_count, 0), conformance_probability
    ),
    conformance_high = greatest(
        conformance_at_most - :deviating / nullif(case_count - failed_case_count, 0), conformance_probability
    ),
    has_misread_dates = :has_misread_dates,
    order_evidence = CASE WHEN :is_thin THEN 'thin' ELSE 'enough' END,
    finished_at = clock_timestamp()
WHERE analysis_id = :analysis_id;
