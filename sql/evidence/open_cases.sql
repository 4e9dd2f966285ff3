-- A sample of the variants whose cost depends on their order, with the cases that each stands for.
-- It has about :events events, and favours the variants whose expected cost is far from the least.
WITH open AS (
    SELECT
        variant_no,
        case_count,
        event_count,
        case_count * (
            0.02 + greatest(expected_cost - coalesce(cost_at_least, min_cost, 0), 0) / greatest(denominator, 1)
        ) AS merit
    FROM poconf_store.variant_result
    WHERE analysis_id = :analysis_id AND is_uncertain AND method <> 'failed'
        AND coalesce(coalesce(cost_at_most, max_cost) > coalesce(cost_at_least, min_cost), true)
),
chances AS (
    SELECT variant_no, case_count, least(merit * :events / sum(merit * event_count) OVER whole, 1) AS chance
    FROM open
    WINDOW whole AS (ORDER BY variant_no ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING)
),
-- A variant is taken where the running total of the chances passes a half. If it never does, the
-- likeliest is.
running AS (
    SELECT *, sum(chance) OVER (ORDER BY variant_no) AS total, row_number() OVER (ORDER BY chance DESC, variant_no) AS rank
    FROM chances
)
SELECT array_send(v.events), array_send(v.precedence), r.case_count / r.chance
FROM running r
-- OFFSET 0 forces a look-up by key. A join may scan all variants for each, as the planner takes a
-- new analysis for one row.
CROSS JOIN LATERAL (
    SELECT events, precedence FROM poconf_store.variant
    WHERE analysis_id = :analysis_id AND variant_no = r.variant_no
    OFFSET 0
) v
WHERE r.chance = 1
    OR floor(r.total + 0.5) > floor(r.total - r.chance + 0.5)
    OR (r.rank = 1 AND (SELECT max(total) FROM running) < 0.5)
ORDER BY r.variant_no;
