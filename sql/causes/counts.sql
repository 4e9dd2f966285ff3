-- The expected number of cases with each outcome, by level and carrier. Level 0 counts all the
-- cases that have the carrier.
SELECT level, carrier, outcome, sum(case_count * probability) AS expected_count
FROM (
    SELECT level, carrier, variant_no, count(*) AS case_count
    FROM cause_members
    WHERE carrier IS NOT NULL
    GROUP BY 1, 2, 3
    UNION ALL
    SELECT 0, carrier, variant_no, count(*)
    FROM cause_records
    WHERE carrier IS NOT NULL
    GROUP BY 2, 3
) counted
JOIN cause_outcomes USING (variant_no)
GROUP BY level, carrier, outcome;
