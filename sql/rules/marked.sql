-- The triggers of one clause, and its candidates: the events that match a trigger if they lie within
-- its reach and its time limit, and meet what other_if says of the two together.
SELECT *
FROM (
    SELECT
        e.*, CASE WHEN :reads_trigger THEN c.attributes END AS case_attributes,
        e.code = ANY (CAST(:activities AS integer[])) AND {is_trigger} AS is_trigger,
        e.code = ANY (CAST(:others AS integer[])) AND {is_candidate} AS is_candidate
    FROM rule_events e
    LEFT JOIN rule_cases c ON :has_conditions AND c.case_no = e.case_no
    WHERE e.code = ANY (CAST(:activities AS integer[]) || CAST(:others AS integer[])) AND {marks_case}
    OFFSET 0
) flagged
WHERE is_trigger OR is_candidate
