-- The variants of the given :numbers, in that order.
SELECT array_send(v.events), array_send(v.precedence), v.case_count
FROM unnest(CAST(:numbers AS integer[])) WITH ORDINALITY AS chosen (variant_no, place)
-- OFFSET 0 forces a look-up by key. A join may scan all variants for each, as the planner takes a
-- new analysis for one row.
CROSS JOIN LATERAL (
    SELECT events, precedence, case_count FROM poconf_store.variant
    WHERE analysis_id = :analysis_id AND variant_no = chosen.variant_no
    OFFSET 0
) v
ORDER BY chosen.place;
