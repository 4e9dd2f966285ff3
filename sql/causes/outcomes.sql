-- Each kind of case's chance of each outcome, and its probability. The rules follow the findings,
-- from :first_rule on. A case has the chance of breaking those that apply to it.
WITH kinds AS (
    SELECT DISTINCT kind, variant_no, rule_nos, probabilities FROM cause_cases
)
SELECT kind, outcome, chance, probability
FROM kinds
JOIN cause_findings USING (variant_no)
WHERE chance > 0
UNION ALL
SELECT kind, :first_rule - 1 + array_position(CAST(:rule_nos AS integer[]), rule_no), 1, probability
FROM kinds
CROSS JOIN unnest(rule_nos, probabilities) AS verdict (rule_no, probability);
