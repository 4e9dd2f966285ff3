-- Stores the variants among the shapes. :sign is -1 for the cases of --learn-from, and else 1.
-- The numbers follow the contents, never the order of rows. The variants that a refresh need not
-- solve come first.
WITH stored AS (
    INSERT INTO poconf_store.variant
        (analysis_id, variant_no, case_count, is_uncertain, events, precedence)
    SELECT
        :analysis_id,
        :sign * row_number() OVER (ORDER BY solved_variant_no IS NULL, events, precedence),
        sum(case_count),
        EXISTS (SELECT FROM (SELECT unnest(events)) e (event) WHERE event & 1 = 1),
        events, precedence
    FROM shapes
    GROUP BY solved_variant_no IS NULL, events, precedence
    RETURNING case_count, is_uncertain
)
SELECT coalesce(sum(case_count), 0) AS uncertain_case_count FROM stored WHERE is_uncertain;
