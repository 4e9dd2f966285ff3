-- The cases, numbered from 0 in the order of their ids. Cases of one kind have the same outcomes:
-- they share their variant, and their verdicts on the rules :rule_nos.
-- `sequence` stands for a case's activities in file order.
CREATE TEMP TABLE cause_cases ON COMMIT DROP AS
SELECT
    v.case_no,
    c.case_id,
    row_number() OVER (ORDER BY c.case_id COLLATE "C")::integer - 1 AS place,
    dense_rank() OVER (ORDER BY r.variant_no, u.rule_nos, u.probabilities)::integer - 1 AS kind,
    r.variant_no,
    u.rule_nos,
    u.probabilities,
    s.sequence
FROM poconf_store.analysis_case v
JOIN poconf_store.log_case c ON c.log_id = :log_id AND c.case_no = v.case_no
LEFT JOIN poconf_store.variant_result r
    ON (r.analysis_id, r.variant_no) = (v.analysis_id, v.variant_no) AND r.method <> 'failed'
LEFT JOIN (
    SELECT recording_no, hash_array(codes) AS sequence
    FROM poconf_store.recording
    WHERE analysis_id = :analysis_id
) s USING (recording_no)
LEFT JOIN (
    SELECT
        case_no,
        array_agg(rule_no ORDER BY rule_no) AS rule_nos,
        array_agg(violation_probability ORDER BY rule_no) AS probabilities
    FROM poconf_store.case_verdict
    WHERE analysis_id = :analysis_id AND rule_no = ANY (CAST(:rule_nos AS integer[]))
        AND violation_probability IS NOT NULL
    GROUP BY case_no
) u ON u.case_no = v.case_no
WHERE v.analysis_id = :analysis_id AND (r.variant_no IS NOT NULL OR u.case_no IS NOT NULL);
