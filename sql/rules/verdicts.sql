-- Stores a verdict for each rule and case: the worker's, or else that of the rule's worst clause.
-- The arrays of words are by clause_no.
WITH kept AS (
    INSERT INTO poconf_store.rule_kept (analysis_id, rule_no, first_case, case_nos)
    SELECT :analysis_id, rule_no, case_no, kept FROM clause_outcomes WHERE kept IS NOT NULL
)
INSERT INTO poconf_store.rule_verdict (
    analysis_id, rule_no, case_no, verdict, violation_probability, method, recorded_violated,
    position, other_position, detail
)
SELECT
    :analysis_id, o.rule_no, o.case_no, verdict, probability, method, recorded_violated,
    t.position, m.position,
    coalesce(detail, CASE
        WHEN verdict = 'kept' THEN NULL
        WHEN verdict = 'pending' THEN (CAST(:if_pending AS text[]))[clause_no]
        WHEN verdict = 'depends' THEN 'In some orders, ' || (CAST(:if_broken AS text[]))[clause_no]
        WHEN m.step IS NOT NULL THEN concat_ws(
            ' ',
            (CAST(:names AS text[]))[CASE WHEN t.step > m.step THEN t.code ELSE m.code END + 1],
            'came',
            CASE WHEN gap > 86400000000 AND gap % 86400000000 = 0 THEN gap / 86400000000 || ' days' ELSE (
                -- The two largest units that the gap has.
                SELECT string_agg(amount || ' ' || unit || CASE WHEN amount = 1 THEN '' ELSE 's' END, ' ')
                FROM (
                    SELECT *
                    FROM (VALUES
                        ((gap / 86400000000)::numeric, 'day'), (gap / 3600000000 % 24, 'hour'),
                        (gap / 60000000 % 60, 'minute'), (trim_scale(gap % 60000000 / 1e6), 'second')
                    ) units (amount, unit)
                    WHERE amount > 0
                    LIMIT 2
                ) largest
            ) END,
            CASE WHEN gap = 0 THEN 'together with' ELSE 'after' END,
            (CAST(:names AS text[]))[CASE WHEN t.step > m.step THEN m.code ELSE t.code END + 1]
        ) || (CAST(:if_matched AS text[]))[clause_no]
        ELSE (CAST(:if_broken AS text[]))[clause_no] || CASE
            WHEN trigger_count = 0 THEN ' nowhere in the case'
            WHEN trigger_count = 1 THEN ' once'
            WHEN trigger_count > 1 THEN ' ' || trigger_count || ' times'
            ELSE ''
        END
    END)
FROM (
    -- One key sorts twice as fast as two.
    SELECT DISTINCT ON (key)
        rule_no::bigint << 32 | case_no AS key, rule_no, case_no, o.clause_no, step, other_step, w.detail,
        CASE WHEN (CAST(:is_count AS boolean[]))[o.clause_no] THEN trigger_count END AS trigger_count,
        coalesce(w.verdict, (ARRAY['kept', 'pending', 'violated'])[outcome + 1]) AS verdict,
        CASE WHEN w.verdict IS NULL THEN outcome / 2 ELSE w.probability END AS probability,
        coalesce(w.method, 'exact') AS method,
        (outcome = 2) IS TRUE OR CASE WHEN w.verdict IS NULL THEN false ELSE w.recorded_violated END
            AS recorded_violated
    FROM clause_outcomes o
    LEFT JOIN worker_verdicts w USING (rule_no, case_no)
    WHERE kept IS NULL
    ORDER BY
        key, (outcome = 2) IS TRUE DESC, (o.clause_no = w.clause_no) IS TRUE DESC,
        outcome DESC NULLS LAST, is_open = (w.verdict IS NULL), o.clause_no
) o
LEFT JOIN rule_events t ON (t.case_no, t.step) = (o.case_no, CASE WHEN verdict <> 'kept' THEN o.step END)
LEFT JOIN rule_events m ON (m.case_no, m.step) = (o.case_no, CASE WHEN verdict = 'violated' THEN o.other_step END)
CROSS JOIN LATERAL (
    SELECT abs(CASE
        WHEN t.is_dateless OR m.is_dateless THEN t.day - m.day
        WHEN (CAST(:in_days AS boolean[]))[clause_no] IS TRUE THEN t.clock - m.clock
        -- Without a limit, whole days on the clock are days, summer time or not.
        WHEN (CAST(:in_days AS boolean[]))[clause_no] IS NULL AND (t.clock - m.clock) % 86400000000 = 0
            THEN t.clock - m.clock
        ELSE t.instant - m.instant
    END)
    OFFSET 0  -- Otherwise it is worked out again for each use.
) AS between_them (gap)
ORDER BY o.key;
