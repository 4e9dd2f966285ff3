-- The same rows as in 0002_4_findings.sql, which explains them. Here a variant's events are read
-- once, and not once for each activity that deviates.

CREATE OR REPLACE VIEW poconf_store.variant_finding AS
SELECT
    a.analysis_id,
    r.variant_no,
    r.case_count,
    m.code,
    f.finding,
    f.expected_count,
    CASE WHEN a.order_evidence IS NOT NULL THEN greatest(f.expected_count - f.sure_count, 0) END AS doubtful_count
FROM poconf_store.analysis a
CROSS JOIN LATERAL (
    SELECT
        ARRAY(
            SELECT n.code
            FROM poconf_store.activity_code n
            WHERE n.analysis_id = a.analysis_id AND n.name IN (
                SELECT jsonb_array_elements(p.net -> 'transitions') ->> 'label'
                FROM poconf_store.model p
                WHERE p.model_hash = a.model_hash
            )
        ) AS model_codes,
        ARRAY(
            SELECT h.move FROM poconf_store.hotspot h WHERE h.analysis_id = a.analysis_id AND h.is_doubtful
        ) AS doubtful_moves
    -- This keeps the planner from building the arrays again for each row.
    OFFSET 0
) known
JOIN poconf_store.variant_result r USING (analysis_id)
JOIN poconf_store.variant v USING (analysis_id, variant_no)
CROSS JOIN LATERAL (
    SELECT
        d.move / 3 AS code,
        coalesce(max(d.count) FILTER (WHERE d.move % 3 = 1), 0) AS on_log,
        coalesce(max(d.count) FILTER (WHERE d.move % 3 = 2), 0) AS on_model,
        coalesce(max(d.avoidable) FILTER (WHERE d.move % 3 = 1 AND d.move = ANY (known.doubtful_moves)), 0) AS doubtful_on_log,
        coalesce(max(d.avoidable) FILTER (WHERE d.move % 3 = 2 AND d.move = ANY (known.doubtful_moves)), 0) AS doubtful_on_model,
        CASE WHEN max(d.count) FILTER (WHERE d.move % 3 = 1) > coalesce(max(d.count) FILTER (WHERE d.move % 3 = 2), 0)
            THEN min(d.move) / 3 IN (SELECT event >> 1 FROM (SELECT unnest(v.events)) e (event) GROUP BY 1 HAVING count(*) > 1)
        END AS is_repeat
    FROM (
        SELECT unnest(r.deviations) AS move, unnest(r.deviation_counts) AS count, unnest(r.avoidable_counts) AS avoidable
    ) d
    GROUP BY 1
) m
CROSS JOIN LATERAL (
    VALUES (
        'out_of_order',
        least(m.on_log, m.on_model),
        least(m.on_log - m.doubtful_on_log, m.on_model - m.doubtful_on_model)
    ), (
        CASE
            WHEN m.on_model >= m.on_log THEN 'skipped'
            WHEN m.is_repeat AND m.code = ANY (known.model_codes) THEN 'repeated'
            ELSE 'unexpected'
        END,
        abs(m.on_log - m.on_model),
        greatest(abs(m.on_log - m.on_model) - sign(m.on_log - m.on_model) * (m.doubtful_on_log - m.doubtful_on_model), 0)
    )
) AS f (finding, expected_count, sure_count)
WHERE a.status = 'done'
    AND r.deviations <> '{}'
    -- Less than this is an error of rounding.
    AND f.expected_count > 1e-12 * (1 + m.on_log + m.on_model);
