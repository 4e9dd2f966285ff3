-- Stores the numbered variants. :sign is -1 for the cases of --learn-from, and else 1.
WITH stored AS (
    INSERT INTO poconf_store.variant
        (analysis_id, variant_no, case_count, is_uncertain, events, precedence)
    SELECT
        :analysis_id, :sign * variant_no, variant_case_count,
        EXISTS (SELECT FROM (SELECT unnest(events)) e (event) WHERE event & 1 = 1),
        events, precedence
    FROM numbered
    WHERE opens_variant
    RETURNING case_count, is_uncertain
)
SELECT
    coalesce(sum(case_count) FILTER (WHERE is_uncertain), 0) AS uncertain_case_count,
    count(*) AS variant_count
FROM stored;
