-- The cases of an analysis as they were when it was planned, or only those in :case_ids.
--
-- Each event is [activity_no, microseconds since 1970, UTC offset in seconds, attributes,
-- position]. They
-- are in file order, in which the events of each tie stand together. For a partial order the
-- variant's events are at `positions`, in its order, and `starts` has their microseconds.
SELECT
    c.case_id,
    coalesce((
        SELECT h.attributes
        FROM poconf_store.log_case_history h
        WHERE h.log_id = a.log_id AND h.case_no = c.case_no AND h.load_no > a.load_count
        ORDER BY h.load_no
        LIMIT 1
    ), c.attributes) AS attributes,
    v.variant_no,
    (
        SELECT coalesce(json_agg(
            json_build_array(
                e.activity_no,
                (extract(epoch FROM e.occurred_at) * 1000000)::bigint,
                e.utc_offset,
                e.attributes,
                e.position
            )
            ORDER BY e.occurred_at, e.sort_number, e.sort_text, e.position
        ), '[]')
        FROM poconf_store.events_at(a.log_id, a.last_position) e
        WHERE e.case_no = c.case_no
    ) AS events,
    v.positions,
    ARRAY(SELECT (extract(epoch FROM unnest(v.start_times)) * 1000000)::bigint) AS starts,
    CASE WHEN v.positions IS NOT NULL THEN (
        SELECT p.precedence FROM poconf_store.variant p
        WHERE p.analysis_id = a.analysis_id AND p.variant_no = v.variant_no
    ) END AS precedence
FROM poconf_store.analysis a
JOIN poconf_store.analysis_case v USING (analysis_id)
JOIN poconf_store.log_case c USING (log_id, case_no)
WHERE a.analysis_id = :analysis_id
    AND (CAST(:case_ids AS text[]) IS NULL OR c.case_id = ANY (CAST(:case_ids AS text[])))
ORDER BY c.case_no;
