-- The triggers of one clause, and its candidates: the events that match a trigger if they lie within
-- its reach and its time limit, and meet what other_if says of the two together.
SELECT e.*, CASE WHEN :reads_trigger THEN c.attributes END AS case_attributes, is_trigger, is_candidate
FROM rule_events e
LEFT JOIN rule_cases c ON :has_conditions AND c.case_no = e.case_no
CROSS JOIN LATERAL (
    SELECT
        e.code = ANY (CAST(:activities AS integer[])) AND {is_trigger},
        e.code = ANY (CAST(:others AS integer[])) AND {is_candidate}
) AS own (is_trigger, is_candidate)
WHERE (is_trigger OR is_candidate) AND {marks_case}
