-- New columns of the released relations. Replacing a view keeps its grants, and the views that
-- users built on it.

CREATE OR REPLACE VIEW poconf.analyses AS
SELECT
    a.analysis_id,
    l.name AS log_name,
    a.model_name,
    a.settings ->> 'estimator' AS estimator,
    a.settings ->> 'granularity' AS granularity,
    a.status,
    coalesce((
        SELECT avg(b.is_done::integer)::double precision
        FROM poconf_store.batch b
        WHERE b.analysis_id = a.analysis_id
    ), 1) AS progress,
    a.error,
    a.settings,
    a.created_at,
    a.finished_at,
    a.case_count,
    a.uncertain_case_count,
    a.failed_case_count,
    a.approximate_case_count,
    a.uniform_fallback_case_count,
    a.expected_fitness,
    a.weighted_fitness,
    a.conformance_probability,
    a.min_fitness,
    a.max_fitness,
    a.recorded_fitness,
    a.certain_only_fitness,
    a.order_evidence,
    a.fitness_at_least,
    a.fitness_at_most,
    a.running_case_count
FROM poconf_store.analysis a
JOIN poconf_store.log l USING (log_id);

COMMENT ON COLUMN poconf.analyses.order_evidence IS 'thin if the figures rest on ties whose order the log does not show, else enough.';
COMMENT ON COLUMN poconf.analyses.fitness_at_least IS 'A proven lower bound on the mean fitness, whatever the true orders are.';
COMMENT ON COLUMN poconf.analyses.fitness_at_most IS 'A proven upper bound on the mean fitness, whatever the true orders are.';
COMMENT ON COLUMN poconf.analyses.running_case_count IS 'Cases with none of the activities named by --end.';

CREATE OR REPLACE VIEW poconf.latest_analyses AS
SELECT
    a.analysis_id,
    a.log_name,
    a.model_name,
    a.estimator,
    a.granularity,
    a.status,
    a.progress,
    a.error,
    a.settings,
    a.created_at,
    a.finished_at,
    a.case_count,
    a.uncertain_case_count,
    a.failed_case_count,
    a.approximate_case_count,
    a.uniform_fallback_case_count,
    a.expected_fitness,
    a.weighted_fitness,
    a.conformance_probability,
    a.min_fitness,
    a.max_fitness,
    a.recorded_fitness,
    a.certain_only_fitness,
    a.order_evidence,
    a.fitness_at_least,
    a.fitness_at_most,
    a.running_case_count
FROM poconf.analyses a
WHERE a.analysis_id IN (
    SELECT max(s.analysis_id)
    FROM poconf_store.analysis s
    JOIN poconf_store.log l USING (log_id)
    WHERE s.status = 'done'
    GROUP BY l.name, s.model_name
);

COMMENT ON COLUMN poconf.latest_analyses.order_evidence IS 'thin if the figures rest on ties whose order the log does not show, else enough.';
COMMENT ON COLUMN poconf.latest_analyses.fitness_at_least IS 'A proven lower bound on the mean fitness, whatever the true orders are.';
COMMENT ON COLUMN poconf.latest_analyses.fitness_at_most IS 'A proven upper bound on the mean fitness, whatever the true orders are.';
COMMENT ON COLUMN poconf.latest_analyses.running_case_count IS 'Cases with none of the activities named by --end.';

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
    coalesce(r.is_running, false) AS is_running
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
    is_running
FROM poconf_store.case_result;

COMMENT ON COLUMN poconf.case_results.fitness_at_least IS 'No order of the case has a lower fitness. Equal to min_fitness where that is known.';
COMMENT ON COLUMN poconf.case_results.fitness_at_most IS 'No order of the case has a higher fitness. Equal to max_fitness where that is known.';
COMMENT ON COLUMN poconf.case_results.is_running IS 'Whether the case has none of the activities named by --end.';
COMMENT ON COLUMN poconf.case_results.expected_cost IS 'The expected cost of its log moves and visible model moves. Each costs 1 unless --costs says otherwise.';
COMMENT ON COLUMN poconf.case_results.is_uncertain IS 'Whether some two events have no known order.';
COMMENT ON COLUMN poconf.case_results.log10_resolutions IS 'log10 of the number of orders that keep what is known. For a very large partial order, an upper bound.';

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
    is_running
FROM poconf_store.case_result
-- As an array the ids are found first, and the cases of older analyses are never joined.
WHERE analysis_id = ANY (ARRAY(SELECT analysis_id FROM poconf.latest_analyses));

COMMENT ON COLUMN poconf.latest_case_results.fitness_at_least IS 'No order of the case has a lower fitness. Equal to min_fitness where that is known.';
COMMENT ON COLUMN poconf.latest_case_results.fitness_at_most IS 'No order of the case has a higher fitness. Equal to max_fitness where that is known.';
COMMENT ON COLUMN poconf.latest_case_results.is_running IS 'Whether the case has none of the activities named by --end.';
COMMENT ON COLUMN poconf.latest_case_results.expected_cost IS 'The expected cost of its log moves and visible model moves. Each costs 1 unless --costs says otherwise.';
COMMENT ON COLUMN poconf.latest_case_results.is_uncertain IS 'Whether some two events have no known order.';
COMMENT ON COLUMN poconf.latest_case_results.log10_resolutions IS 'log10 of the number of orders that keep what is known. For a very large partial order, an upper bound.';

CREATE OR REPLACE VIEW poconf.case_resolutions AS
SELECT
    a.analysis_id,
    c.case_id,
    k.rank::integer AS rank,
    nullif(k.probability, 'NaN') AS probability,
    coalesce(m.activities, '{}') AS activities,
    m.cost,
    1 - m.cost / greatest(r.denominator, 1)::double precision AS fitness,
    coalesce(m.alignment, '[]') AS alignment
FROM poconf_store.analysis a
JOIN poconf_store.analysis_case v USING (analysis_id)
JOIN poconf_store.log_case c USING (log_id, case_no)
JOIN poconf_store.variant_result r USING (analysis_id, variant_no)
CROSS JOIN unnest(r.resolution_probabilities, r.resolution_ends) WITH ORDINALITY AS k (probability, last_move, rank)
CROSS JOIN LATERAL (
    SELECT
        array_agg(s.name ORDER BY s.step) FILTER (WHERE s.kind <> 2) AS activities,
        coalesce(sum(s.cost), 0)::integer AS cost,
        jsonb_agg(
            jsonb_build_object('activity', s.name, 'kind', (ARRAY['sync', 'log_move', 'model_move'])[s.kind + 1])
            ORDER BY s.step
        ) AS alignment
    FROM (
        SELECT u.step, u.move % 3 AS kind, (
            SELECT n.name FROM poconf_store.activity_code n
            WHERE n.analysis_id = r.analysis_id AND n.code = u.move / 3
        ) AS name, CASE WHEN u.move % 3 <> 0 THEN (
            SELECT CASE u.move % 3 WHEN 1 THEN n.log_move_cost ELSE n.model_move_cost END
            FROM poconf_store.activity_code n
            WHERE n.analysis_id = r.analysis_id AND n.code = u.move / 3
        ) END AS cost
        FROM unnest(r.moves[coalesce(r.resolution_ends[k.rank - 1], 0) + 1 : k.last_move]) WITH ORDINALITY AS u (move, step)
    ) s
) m
WHERE a.status = 'done';

CREATE OR REPLACE VIEW poconf.case_deviations AS
SELECT
    a.analysis_id,
    c.case_id,
    n.name AS activity,
    CASE d.move % 3 WHEN 1 THEN 'log_move' ELSE 'model_move' END AS kind,
    d.expected_count,
    h.is_doubtful AND d.avoidable_count > d.expected_count / 2 AS is_doubtful
FROM poconf_store.analysis a
JOIN poconf_store.analysis_case v USING (analysis_id)
JOIN poconf_store.log_case c USING (log_id, case_no)
JOIN poconf_store.variant_result r USING (analysis_id, variant_no)
CROSS JOIN unnest(r.deviations, r.deviation_counts, r.avoidable_counts) AS d (move, expected_count, avoidable_count)
JOIN poconf_store.activity_code n ON n.analysis_id = a.analysis_id AND n.code = d.move / 3
LEFT JOIN poconf_store.hotspot h ON h.analysis_id = a.analysis_id AND h.move = d.move
WHERE a.status = 'done';

COMMENT ON VIEW poconf.case_deviations IS 'One row per case, activity and kind of deviation. Moves that cost nothing are left out.';
COMMENT ON COLUMN poconf.case_deviations.is_doubtful IS 'Whether it rests mainly on ties whose order the log does not show.';

CREATE OR REPLACE VIEW poconf.deviation_hotspots AS
SELECT
    a.analysis_id,
    n.name AS activity,
    CASE h.move % 3 WHEN 1 THEN 'log_move' ELSE 'model_move' END AS kind,
    h.expected_count,
    h.is_doubtful
FROM poconf_store.analysis a
JOIN poconf_store.hotspot h USING (analysis_id)
JOIN poconf_store.activity_code n ON n.analysis_id = a.analysis_id AND n.code = h.move / 3
WHERE a.status = 'done';

COMMENT ON COLUMN poconf.deviation_hotspots.is_doubtful IS 'Whether it rests mainly on ties whose order the log does not show.';

CREATE OR REPLACE VIEW poconf.latest_deviation_hotspots AS
SELECT
    a.log_name,
    a.model_name,
    h.analysis_id,
    h.activity,
    h.kind,
    h.expected_count,
    h.is_doubtful
FROM poconf.latest_analyses a
JOIN poconf.deviation_hotspots h USING (analysis_id);

COMMENT ON COLUMN poconf.latest_deviation_hotspots.is_doubtful IS 'Whether it rests mainly on ties whose order the log does not show.';

CREATE OR REPLACE VIEW poconf.evaluations AS
SELECT
    e.evaluation_id,
    e.log_name,
    e.model_name,
    e.settings ->> 'granularity' AS granularity,
    e.settings,
    e.created_at,
    e.case_count,
    e.uncertain_case_count,
    e.file_order_share,
    e.recorded_fitness,
    s.estimator,
    s.rmse,
    s.log_error,
    s.top_order_accuracy,
    s.brier_score,
    s.calibration_error,
    s.calibration,
    s.uniform_fallback_case_count,
    s.approximate_case_count,
    s.failed_case_count,
    e.recorded_deviating_share,
    s.deviating_share
FROM poconf_store.evaluation e
JOIN poconf_store.evaluation_score s USING (evaluation_id);

COMMENT ON COLUMN poconf.evaluations.recorded_deviating_share IS 'The share of all cases whose recorded order deviates.';
COMMENT ON COLUMN poconf.evaluations.deviating_share IS 'The share of all cases that the estimator expects to deviate.';
