-- The expected number of cases with each outcome, for each combination of groups that occurs.
SELECT CAST(bits AS text) AS bits, array_agg(outcome) AS outcomes, array_agg(expected_count) AS expected_counts
FROM (
    SELECT bits, outcome, sum(probability) AS expected_count
    FROM cause_groups
    JOIN cause_outcomes USING (variant_no)
    GROUP BY bits, outcome
) counted
GROUP BY bits
ORDER BY bits;
