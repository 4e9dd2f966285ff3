-- The cases whose rules are checked now: a range of them, or only those of it in :case_nos.
CREATE TEMPORARY TABLE rule_cases ON COMMIT DROP AS
SELECT
    case_no, variant_no, a.positions, CASE WHEN :has_conditions THEN c.attributes END AS attributes,
    cardinality(v.events) AS event_count,
    v.events && CAST(:end_events AS integer[]) AS has_end
FROM poconf_store.analysis_case a
JOIN poconf_store.variant v USING (analysis_id, variant_no)
JOIN {pinned_cases} c USING (case_no)
WHERE analysis_id = :analysis_id AND a.case_no BETWEEN :first_case AND :last_case
    AND c.case_no BETWEEN :first_case AND :last_case
    AND (CAST(:case_nos AS integer[]) IS NULL OR a.case_no = ANY (CAST(:case_nos AS integer[])));
