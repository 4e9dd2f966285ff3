-- Exceptions and their reviews, and the dates by which BI tools group cases.
--
-- These views spell out what the function events_at does. A function would run with the rights of
-- whoever reads the view, and a reader has none on the internal tables.

CREATE OR REPLACE VIEW poconf_store.case_result AS
SELECT
    a.analysis_id,
    l.name AS log_name,
    a.model_name,
    c.case_id,
    c.attributes AS case_attributes,
    v.started_at,
    r.event_count,
    r.is_uncertain,
    r.log10_resolutions,
    r.expected_cost,
    1 - r.expected_cost / greatest(r.denominator, 1)::double precision AS expected_fitness,
    r.conformance_probability,
    1 - r.max_cost / greatest(r.denominator, 1)::double precision AS min_fitness,
    1 - r.min_cost / greatest(r.denominator, 1)::double precision AS max_fitness,
    1 - o.cost / greatest(r.denominator, 1)::double precision AS recorded_fitness,
    r.ci_low,
    r.ci_high,
    r.method,
    r.uniform_fallback,
    r.error,
    1 - coalesce(r.cost_at_most, r.max_cost) / greatest(r.denominator, 1)::double precision AS fitness_at_least,
    1 - coalesce(r.cost_at_least, r.min_cost) / greatest(r.denominator, 1)::double precision AS fitness_at_most,
    coalesce(r.is_running, false) AS is_running,
    -- Subqueries cost nothing unless their column is selected.
    (
        SELECT max(e.occurred_at)
        FROM poconf_store.log_event e
        WHERE e.log_id = a.log_id AND e.case_no = v.case_no
            AND a.last_position BETWEEN e.position AND coalesce(e.replaced_after, a.last_position)
            -- Only this setting leaves out an event that ends a case.
            AND (a.settings ->> 'lifecycle' <> 'complete' OR EXISTS (
                SELECT FROM poconf_store.activity_code n
                WHERE n.analysis_id = a.analysis_id AND e.activity_no = ANY (n.log_activity_nos)
            ))
    ) AS ended_at,
    (
        SELECT min(timezone('UTC', e.occurred_at) + e.utc_offset * interval '1 second')::date
        FROM poconf_store.log_event e
        WHERE e.log_id = a.log_id AND e.case_no = v.case_no AND e.occurred_at = v.started_at
            AND a.last_position BETWEEN e.position AND coalesce(e.replaced_after, a.last_position)
    ) AS started_on
FROM poconf_store.analysis a
JOIN poconf_store.analysis_case v USING (analysis_id)
JOIN poconf_store.variant_result r USING (analysis_id, variant_no)
JOIN poconf_store.log l USING (log_id)
LEFT JOIN poconf_store.log_case c USING (log_id, case_no)
LEFT JOIN poconf_store.recording_result o USING (analysis_id, recording_no)
WHERE a.status = 'done';

CREATE OR REPLACE VIEW poconf.case_results AS
SELECT
    analysis_id,
    log_name,
    case_id,
    started_at,
    event_count,
    is_uncertain,
    log10_resolutions,
    expected_cost,
    expected_fitness,
    conformance_probability,
    min_fitness,
    max_fitness,
    recorded_fitness,
    ci_low,
    ci_high,
    method,
    uniform_fallback,
    error,
    fitness_at_least,
    fitness_at_most,
    is_running,
    ended_at,
    started_on
FROM poconf_store.case_result;

COMMENT ON COLUMN poconf.case_results.ended_at IS 'The time of the last event.';
COMMENT ON COLUMN poconf.case_results.started_on IS 'The date of the first event as it was written, whatever the time zone of the session.';

CREATE OR REPLACE VIEW poconf.latest_case_results AS
SELECT
    model_name,
    analysis_id,
    log_name,
    case_id,
    started_at,
    event_count,
    is_uncertain,
    log10_resolutions,
    expected_cost,
    expected_fitness,
    conformance_probability,
    min_fitness,
    max_fitness,
    recorded_fitness,
    ci_low,
    ci_high,
    method,
    uniform_fallback,
    error,
    case_attributes,
    fitness_at_least,
    fitness_at_most,
    is_running,
    ended_at,
    started_on
FROM poconf_store.case_result
-- As an array the ids are found first, and the cases of older analyses are never joined.
WHERE analysis_id = ANY (ARRAY(SELECT analysis_id FROM poconf.latest_analyses));

COMMENT ON COLUMN poconf.latest_case_results.ended_at IS 'The time of the last event.';
COMMENT ON COLUMN poconf.latest_case_results.started_on IS 'The date of the first event as it was written, whatever the time zone of the session.';

CREATE VIEW poconf.latest_case_findings AS
SELECT
    a.log_name,
    a.model_name,
    a.analysis_id,
    f.case_id,
    f.activity,
    f.finding,
    f.expected_count,
    f.is_doubtful,
    c.attributes AS case_attributes
FROM poconf.latest_analyses a
JOIN poconf_store.analysis stored USING (analysis_id)
-- One analysis at a time, so that the findings of older ones are never worked out.
CROSS JOIN LATERAL (SELECT * FROM poconf.case_findings s WHERE s.analysis_id = a.analysis_id OFFSET 0) f
LEFT JOIN poconf_store.log_case c USING (log_id, case_id);

COMMENT ON VIEW poconf.latest_case_findings IS 'case_findings of the newest finished analysis of each log and name.';
COMMENT ON COLUMN poconf.latest_case_findings.log_name IS 'The name of the log.';
COMMENT ON COLUMN poconf.latest_case_findings.model_name IS 'The name of the analysis: its --name, else that of its model or rules file.';
COMMENT ON COLUMN poconf.latest_case_findings.analysis_id IS 'The analysis.';
COMMENT ON COLUMN poconf.latest_case_findings.case_id IS 'The case.';
COMMENT ON COLUMN poconf.latest_case_findings.activity IS 'The activity.';
COMMENT ON COLUMN poconf.latest_case_findings.finding IS 'skipped, out_of_order, repeated or unexpected.';
COMMENT ON COLUMN poconf.latest_case_findings.expected_count IS 'How often it is expected to have happened in the case.';
COMMENT ON COLUMN poconf.latest_case_findings.is_doubtful IS 'Whether it rests mainly on ties whose order the log does not show.';
COMMENT ON COLUMN poconf.latest_case_findings.case_attributes IS 'Attributes of the case, to slice by. They include what later appends have changed.';

-- Which cases are exceptions to which check. The model has the rule number 0. Nothing is stored for
-- this, so the analyses of earlier releases have exceptions too. The threshold of 0.05 leaves room
-- for an error of rounding.
CREATE VIEW poconf_store.exception AS
SELECT
    v.analysis_id,
    v.rule_no,
    v.case_no,
    r.name AS check_name,
    v.verdict,
    v.violation_probability AS probability,
    v.detail,
    NULL::integer AS variant_no
FROM poconf_store.rule_verdict v
JOIN poconf_store.rule r USING (analysis_id, rule_no)
WHERE v.verdict IN ('violated', 'unknown')
    OR v.verdict = 'depends' AND v.violation_probability >= 0.05 - 1e-12
UNION ALL
SELECT
    v.analysis_id,
    0,
    v.case_no,
    'model',
    k.verdict,
    CASE k.verdict WHEN 'violated' THEN 1 WHEN 'depends' THEN 1 - r.conformance_probability END,
    r.error,
    v.variant_no
FROM poconf_store.analysis a
JOIN poconf_store.variant_result r USING (analysis_id)
JOIN poconf_store.analysis_case v USING (analysis_id, variant_no)
CROSS JOIN LATERAL (
    SELECT CASE
        WHEN r.method = 'failed' THEN 'unknown'
        WHEN coalesce(r.cost_at_least, r.min_cost) > 0 THEN 'violated'
        ELSE 'depends'
    END AS verdict
) k
WHERE a.model_hash IS NOT NULL AND (
    r.method = 'failed'
    OR coalesce(r.cost_at_least, r.min_cost) > 0
    OR r.conformance_probability <= 0.95 + 1e-12
);

-- A case of the log as it was when an analysis was planned.
CREATE VIEW poconf_store.pinned_case AS
SELECT
    a.analysis_id,
    c.case_no,
    coalesce((
        SELECT h.attributes
        FROM poconf_store.log_case_history h
        WHERE h.log_id = a.log_id AND h.case_no = c.case_no AND h.load_no > a.load_count
        ORDER BY h.load_no
        LIMIT 1
    ), c.attributes) AS attributes,
    -- The same for the same events, in any log and any order of rows. Reviews and workpapers hold
    -- it, so its formula must never change.
    (
        SELECT left(encode(sha256(convert_to(coalesce(string_agg(line, '' ORDER BY line), ''), 'UTF8')), 'hex'), 16)
        FROM (
            SELECT concat_ws(
                '|',
                (
                    SELECT concat_ws('|', k.name, k.lifecycle) FROM poconf_store.log_activity k
                    WHERE k.log_id = e.log_id AND k.activity_no = e.activity_no
                ),
                extract(epoch FROM e.occurred_at)::numeric(30, 6),
                e.utc_offset,
                trim_scale(e.sort_number),
                e.sort_text,
                e.attributes
            ) COLLATE "C" AS line
            FROM poconf_store.log_event e
            WHERE e.log_id = a.log_id AND e.case_no = c.case_no
                AND a.last_position BETWEEN e.position AND coalesce(e.replaced_after, a.last_position)
        ) events
    ) AS events_hash
FROM poconf_store.analysis a
JOIN poconf_store.log_case c USING (log_id);

-- What exceptions and latest_exceptions share, and what a review needs to know of a case.
CREATE VIEW poconf_store.reviewed_exception AS
SELECT
    *,
    -- An analysis that is older than the one reviewed shows no change since.
    CASE WHEN analysis_id > seen_in THEN events_hash <> reviewed_hash ELSE false END AS changed_since_review,
    CASE
        WHEN given IS NULL OR analysis_id > seen_in AND events_hash <> reviewed_hash THEN 'open'
        ELSE given
    END AS review
FROM (
    SELECT
        x.analysis_id,
        l.name AS log_name,
        a.model_name,
        x.rule_no,
        x.case_no,
        c.case_id,
        c.attributes AS case_attributes,
        x.check_name,
        x.verdict,
        x.probability,
        CASE WHEN x.rule_no > 0 OR x.verdict = 'unknown' THEN x.detail ELSE (
            SELECT coalesce(string_agg(words, ', ' ORDER BY place) FILTER (WHERE place <= 5), 'deviates')
                || CASE WHEN count(*) > 5 THEN ' and ' || count(*) - 5 || ' more' ELSE '' END
            FROM (
                SELECT
                    (
                        SELECT n.name FROM poconf_store.activity_code n
                        WHERE n.analysis_id = f.analysis_id AND n.code = f.code
                    ) || CASE WHEN f.expected_count < 0.9 THEN ' perhaps ' ELSE ' ' END
                        || replace(f.finding, '_', ' ') AS words,
                    row_number() OVER (ORDER BY f.expected_count DESC, f.code, f.finding) AS place
                FROM poconf_store.variant_finding f
                -- Very unlikely orders leave a trace of every finding.
                WHERE f.analysis_id = x.analysis_id AND f.variant_no = x.variant_no AND f.expected_count >= 0.02
            ) findings
        ) END AS detail,
        CASE WHEN a.new_exception_count IS NOT NULL THEN (
            SELECT true FROM poconf_store.known_exception k
            WHERE (k.analysis_id, k.rule_no, k.case_no, k.verdict) = (x.analysis_id, x.rule_no, x.case_no, x.verdict)
        ) IS NULL END AS is_new,
        r.review_id,
        r.review AS given,
        r.note,
        r.reviewed_by,
        r.reviewed_at,
        r.seen_in,
        r.events_hash AS reviewed_hash,
        (
            SELECT p.events_hash FROM poconf_store.pinned_case p
            WHERE p.analysis_id = x.analysis_id AND p.case_no = x.case_no
        ) AS events_hash
    FROM poconf_store.exception x
    JOIN poconf_store.analysis a USING (analysis_id)
    JOIN poconf_store.log l USING (log_id)
    LEFT JOIN poconf_store.log_case c USING (log_id, case_no)
    LEFT JOIN LATERAL (
        SELECT * FROM poconf_store.review r
        WHERE (r.log_name, r.case_id, r.check_name) = (l.name, c.case_id, x.check_name)
        ORDER BY r.review_id DESC
        LIMIT 1
    ) r ON true
    WHERE a.status = 'done'
) exceptions;

CREATE VIEW poconf.exceptions AS
SELECT
    analysis_id,
    log_name,
    case_id,
    check_name,
    verdict,
    probability,
    detail,
    is_new,
    review,
    note,
    reviewed_by,
    reviewed_at,
    changed_since_review
FROM poconf_store.reviewed_exception;

COMMENT ON VIEW poconf.exceptions IS 'One row per finished analysis, case and check that the case may fail.';
COMMENT ON COLUMN poconf.exceptions.analysis_id IS 'The analysis.';
COMMENT ON COLUMN poconf.exceptions.log_name IS 'The name of the log.';
COMMENT ON COLUMN poconf.exceptions.case_id IS 'The case.';
COMMENT ON COLUMN poconf.exceptions.check_name IS 'The name of a rule, or model.';
COMMENT ON COLUMN poconf.exceptions.verdict IS 'violated: at fault in every order. depends: at fault with a probability of at least 0.05. unknown: no answer.';
COMMENT ON COLUMN poconf.exceptions.probability IS 'The probability that the case is at fault. NULL if the verdict is unknown.';
COMMENT ON COLUMN poconf.exceptions.detail IS 'What is wrong, in words.';
COMMENT ON COLUMN poconf.exceptions.is_new IS 'Whether the analysis before, of the same log and name, lacked this case, check and verdict. NULL for an analysis of release 0.1.';
COMMENT ON COLUMN poconf.exceptions.review IS 'accepted, confirmed or open. It is open until reviewed, and again once the events have changed.';
COMMENT ON COLUMN poconf.exceptions.note IS 'The note of the newest review.';
COMMENT ON COLUMN poconf.exceptions.reviewed_by IS 'Who gave the newest review.';
COMMENT ON COLUMN poconf.exceptions.reviewed_at IS 'When it was stored.';
COMMENT ON COLUMN poconf.exceptions.changed_since_review IS 'Whether the events of the case have changed since the reviewer saw them.';

CREATE VIEW poconf.latest_exceptions AS
SELECT
    model_name,
    analysis_id,
    log_name,
    case_id,
    check_name,
    verdict,
    probability,
    detail,
    is_new,
    review,
    note,
    reviewed_by,
    reviewed_at,
    changed_since_review,
    case_attributes
FROM poconf_store.reviewed_exception
-- As an array the ids are found first, and the exceptions of older analyses are never joined.
WHERE analysis_id = ANY (ARRAY(SELECT analysis_id FROM poconf.latest_analyses));

COMMENT ON VIEW poconf.latest_exceptions IS 'exceptions of the newest finished analysis of each log and name.';
COMMENT ON COLUMN poconf.latest_exceptions.model_name IS 'The name of the analysis: its --name, else that of its model or rules file.';
COMMENT ON COLUMN poconf.latest_exceptions.analysis_id IS 'The analysis.';
COMMENT ON COLUMN poconf.latest_exceptions.log_name IS 'The name of the log.';
COMMENT ON COLUMN poconf.latest_exceptions.case_id IS 'The case.';
COMMENT ON COLUMN poconf.latest_exceptions.check_name IS 'The name of a rule, or model.';
COMMENT ON COLUMN poconf.latest_exceptions.verdict IS 'violated: at fault in every order. depends: at fault with a probability of at least 0.05. unknown: no answer.';
COMMENT ON COLUMN poconf.latest_exceptions.probability IS 'The probability that the case is at fault. NULL if the verdict is unknown.';
COMMENT ON COLUMN poconf.latest_exceptions.detail IS 'What is wrong, in words.';
COMMENT ON COLUMN poconf.latest_exceptions.is_new IS 'Whether the analysis before, of the same log and name, lacked this case, check and verdict. NULL for an analysis of release 0.1.';
COMMENT ON COLUMN poconf.latest_exceptions.review IS 'accepted, confirmed or open. It is open until reviewed, and again once the events have changed.';
COMMENT ON COLUMN poconf.latest_exceptions.note IS 'The note of the newest review.';
COMMENT ON COLUMN poconf.latest_exceptions.reviewed_by IS 'Who gave the newest review.';
COMMENT ON COLUMN poconf.latest_exceptions.reviewed_at IS 'When it was stored.';
COMMENT ON COLUMN poconf.latest_exceptions.changed_since_review IS 'Whether the events of the case have changed since the reviewer saw them.';
COMMENT ON COLUMN poconf.latest_exceptions.case_attributes IS 'Attributes of the case, to slice by. They include what later appends have changed.';

CREATE VIEW poconf.reviews AS
SELECT
    log_name,
    case_id,
    check_name,
    review,
    note,
    reviewed_by,
    reviewed_at
FROM poconf_store.review;

COMMENT ON VIEW poconf.reviews IS 'One row per review ever given. The newest of a log, case and check counts.';
COMMENT ON COLUMN poconf.reviews.log_name IS 'The name of the log.';
COMMENT ON COLUMN poconf.reviews.case_id IS 'The case.';
COMMENT ON COLUMN poconf.reviews.check_name IS 'The name of a rule, or model.';
COMMENT ON COLUMN poconf.reviews.review IS 'accepted (allowed), confirmed (a real fault) or open.';
COMMENT ON COLUMN poconf.reviews.note IS 'The reason given.';
COMMENT ON COLUMN poconf.reviews.reviewed_by IS 'Who gave it.';
COMMENT ON COLUMN poconf.reviews.reviewed_at IS 'When it was stored.';
