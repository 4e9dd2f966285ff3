-- One case for each of the :most variants that fit worst, and of those that are most in doubt:
-- nearest to even odds of conforming, and then with the widest spread of fitness.
WITH variants AS (
    SELECT
        variant_no,
        case_count,
        expected_cost / greatest(denominator, 1) AS loss,
        round((conformance_probability * (1 - conformance_probability))::numeric, 4) AS doubt,
        (
            SELECT sum(probability * (cost - expected_cost) ^ 2)
            FROM unnest(costs, cost_probabilities) AS d (cost, probability)
            WHERE probability > 1e-12 AND abs(cost - expected_cost) > 1e-12
        ) AS cost_variance,
        greatest(denominator, 1) AS whole
    FROM poconf_store.variant_result
    WHERE analysis_id = :analysis_id AND method <> 'failed'
),
ranked AS (
    SELECT
        'worst' AS list, variant_no, case_count,
        row_number() OVER (ORDER BY loss DESC, case_count DESC, variant_no) AS rank
    FROM variants
    WHERE loss > 1e-9
    UNION ALL
    SELECT
        'uncertain', variant_no, case_count,
        row_number() OVER (
            ORDER BY doubt DESC, cost_variance / whole ^ 2 DESC, case_count DESC, variant_no
        )
    FROM variants
    -- Less than a chance in a hundred of one more deviation is no doubt worth showing.
    WHERE cost_variance > 0.01
)
SELECT n.list, min(c.case_id COLLATE "C") AS case_id, n.case_count
FROM ranked n
JOIN poconf_store.analysis_case v ON v.analysis_id = :analysis_id AND v.variant_no = n.variant_no
JOIN poconf_store.analysis a USING (analysis_id)
JOIN poconf_store.log_case c USING (log_id, case_no)
WHERE n.rank <= :most
GROUP BY n.list, n.rank, n.case_count
ORDER BY n.list, n.rank;
