-- For each pair of an outcome and a group, the three cases of the group in which it is likeliest.
SELECT place, array_agg(case_id ORDER BY rank) AS case_ids
FROM (
    SELECT w.place, g.case_id, row_number() OVER (
        PARTITION BY w.place ORDER BY round(o.probability * 1e6) DESC, g.case_id COLLATE "C"
    ) AS rank
    FROM unnest(CAST(:outcomes AS integer[]), CAST(:groups AS integer[])) WITH ORDINALITY AS w (outcome, group_no, place)
    JOIN cause_outcomes o USING (outcome)
    JOIN cause_groups g USING (variant_no)
    WHERE get_bit(g.bits, w.group_no) = 1
) ranked
WHERE rank <= 3
GROUP BY place
ORDER BY place;
