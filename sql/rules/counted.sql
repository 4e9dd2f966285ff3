-- Checks a clause that applies to every case: a count of triggers, `first` or `last`.
-- paired.sql describes the columns.
SELECT
    e.case_no,
    CASE
        WHEN :kind = 'count' AND found.count > CAST(:most AS integer) THEN 2
        WHEN :kind = 'count' AND coalesce(found.count, 0) >= :least THEN 0
        WHEN edge.step IN (found.first_step, found.last_step) THEN 0
        WHEN :has_ends AND NOT e.has_end AND (:kind <> 'first' OR e.event_count = 0) THEN 1
        ELSE 2
    END AS outcome,
    (edge.is_tied AND edge.block IN (found.first_block, found.last_block)) IS TRUE AS is_open,
    CASE WHEN found.count > CAST(:most AS integer) THEN found.last_step ELSE edge.step END AS step,
    NULL::integer AS other_step,
    coalesce(found.count, 0) AS trigger_count,
    0 AS missing_count
FROM rule_cases e
LEFT JOIN (
    SELECT
        case_no, count(*), min(step) AS first_step, max(step) AS last_step,
        min(block) AS first_block, max(block) AS last_block
    FROM ({marked}) marked
    GROUP BY case_no
) found USING (case_no)
LEFT JOIN rule_events edge
    ON :kind <> 'count' AND edge.case_no = e.case_no
    AND edge.step = CASE WHEN :kind = 'first' THEN 1 ELSE e.event_count END
WHERE {applies}
