-- The public relations. They are views, so a reader needs no right on the internal tables.

CREATE SCHEMA IF NOT EXISTS poconf;
COMMENT ON SCHEMA poconf IS 'Event logs and their conformance results.';

CREATE VIEW poconf.logs AS
SELECT
    l.name AS log_name,
    l.case_count,
    l.event_count,
    l.attributes,
    l.created_at
FROM poconf_store.log l
WHERE l.is_current;

COMMENT ON VIEW poconf.logs IS 'One row per log.';
COMMENT ON COLUMN poconf.logs.log_name IS 'The name of the log.';
COMMENT ON COLUMN poconf.logs.case_count IS 'Cases in the log.';
COMMENT ON COLUMN poconf.logs.event_count IS 'Events in the log.';
COMMENT ON COLUMN poconf.logs.attributes IS 'Attributes of the log itself.';
COMMENT ON COLUMN poconf.logs.created_at IS 'When the log was first stored.';

CREATE VIEW poconf.cases AS
SELECT
    l.name AS log_name,
    c.case_id,
    c.attributes
FROM poconf_store.log l
JOIN poconf_store.log_case c USING (log_id)
WHERE l.is_current;

COMMENT ON VIEW poconf.cases IS 'One row per case of each log, to slice results by.';
COMMENT ON COLUMN poconf.cases.log_name IS 'The name of the log.';
COMMENT ON COLUMN poconf.cases.case_id IS 'The case.';
COMMENT ON COLUMN poconf.cases.attributes IS 'Attributes of the case.';

CREATE VIEW poconf.events AS
SELECT
    l.name AS log_name,
    c.case_id,
    k.name AS activity,
    k.lifecycle,
    e.occurred_at,
    e.position,
    e.attributes
FROM poconf_store.log l
JOIN poconf_store.log_event e USING (log_id)
JOIN poconf_store.log_case c USING (log_id, case_no)
JOIN poconf_store.log_activity k USING (log_id, activity_no)
WHERE l.is_current;

COMMENT ON VIEW poconf.events IS 'One row per event of each log.';
COMMENT ON COLUMN poconf.events.log_name IS 'The name of the log.';
COMMENT ON COLUMN poconf.events.case_id IS 'The case.';
COMMENT ON COLUMN poconf.events.activity IS 'The activity.';
COMMENT ON COLUMN poconf.events.lifecycle IS 'The lifecycle transition, if the event has one.';
COMMENT ON COLUMN poconf.events.occurred_at IS 'The timestamp. NULL in a log that has none.';
COMMENT ON COLUMN poconf.events.position IS 'The place in the file, from 1. Appended files count on.';
COMMENT ON COLUMN poconf.events.attributes IS 'Every other attribute of the event.';

CREATE VIEW poconf.analyses AS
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
    a.certain_only_fitness
FROM poconf_store.analysis a
JOIN poconf_store.log l USING (log_id);

COMMENT ON VIEW poconf.analyses IS 'One row per analysis, at every stage. Figures are NULL until it is done.';
COMMENT ON COLUMN poconf.analyses.analysis_id IS 'The analysis.';
COMMENT ON COLUMN poconf.analyses.log_name IS 'The name of the log.';
COMMENT ON COLUMN poconf.analyses.model_name IS 'The name of the model file, without its ending.';
COMMENT ON COLUMN poconf.analyses.estimator IS 'What weighed the orders.';
COMMENT ON COLUMN poconf.analyses.granularity IS 'The unit to which timestamps were cut.';
COMMENT ON COLUMN poconf.analyses.status IS 'queued, running, done, failed or cancelled.';
COMMENT ON COLUMN poconf.analyses.progress IS 'The share of the work that is done, from 0 to 1.';
COMMENT ON COLUMN poconf.analyses.error IS 'Why the analysis failed, if it did.';
COMMENT ON COLUMN poconf.analyses.settings IS 'Every setting of the analysis.';
COMMENT ON COLUMN poconf.analyses.created_at IS 'When it was queued.';
COMMENT ON COLUMN poconf.analyses.finished_at IS 'When it ended.';
COMMENT ON COLUMN poconf.analyses.case_count IS 'Cases analysed.';
COMMENT ON COLUMN poconf.analyses.uncertain_case_count IS 'Cases with two or more tied events.';
COMMENT ON COLUMN poconf.analyses.failed_case_count IS 'Cases with no answer. The figures leave them out.';
COMMENT ON COLUMN poconf.analyses.approximate_case_count IS 'Cases answered by sample or top-k.';
COMMENT ON COLUMN poconf.analyses.uniform_fallback_case_count IS 'Cases in which every order scored 0, so that all count as equally likely.';
COMMENT ON COLUMN poconf.analyses.expected_fitness IS 'The mean expected fitness of the answered cases.';
COMMENT ON COLUMN poconf.analyses.weighted_fitness IS '1 - total expected cost / total of the fitness denominators.';
COMMENT ON COLUMN poconf.analyses.conformance_probability IS 'The mean probability of conforming: the expected share of conforming cases.';
COMMENT ON COLUMN poconf.analyses.min_fitness IS 'The mean fitness if every case took its worst order. NULL if that is unknown for an answered case.';
COMMENT ON COLUMN poconf.analyses.max_fitness IS 'The mean fitness if every case took its best order. NULL if that is unknown for an answered case.';
COMMENT ON COLUMN poconf.analyses.recorded_fitness IS 'The mean fitness of the recorded orders: what file order would say.';
COMMENT ON COLUMN poconf.analyses.certain_only_fitness IS 'The mean fitness of the cases with no ties.';

-- What case_results and latest_case_results share. Every case has its row in log_case: the join is
-- an outer one so that the planner can drop it from a query that reads none of its columns.
CREATE VIEW poconf_store.case_result AS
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
    r.error
FROM poconf_store.analysis a
JOIN poconf_store.analysis_case v USING (analysis_id)
JOIN poconf_store.variant_result r USING (analysis_id, variant_no)
JOIN poconf_store.log l USING (log_id)
LEFT JOIN poconf_store.log_case c USING (log_id, case_no)
LEFT JOIN poconf_store.recording_result o USING (analysis_id, recording_no)
WHERE a.status = 'done';

CREATE VIEW poconf.case_results AS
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
    error
FROM poconf_store.case_result;

COMMENT ON VIEW poconf.case_results IS 'One row per case of each finished analysis.';
COMMENT ON COLUMN poconf.case_results.analysis_id IS 'The analysis.';
COMMENT ON COLUMN poconf.case_results.log_name IS 'The name of the log.';
COMMENT ON COLUMN poconf.case_results.case_id IS 'The case.';
COMMENT ON COLUMN poconf.case_results.started_at IS 'The time of the first event.';
COMMENT ON COLUMN poconf.case_results.event_count IS 'Events in the case.';
COMMENT ON COLUMN poconf.case_results.is_uncertain IS 'Whether two or more events are tied.';
COMMENT ON COLUMN poconf.case_results.log10_resolutions IS 'log10 of the number of orders: the product of the factorials of the set sizes.';
COMMENT ON COLUMN poconf.case_results.expected_cost IS 'The expected number of log moves and visible model moves.';
COMMENT ON COLUMN poconf.case_results.expected_fitness IS 'Fitness, weighted by the probability of each order.';
COMMENT ON COLUMN poconf.case_results.conformance_probability IS 'The probability of the orders that fit the model.';
COMMENT ON COLUMN poconf.case_results.min_fitness IS 'The fitness of the worst order, however unlikely. Exact or NULL.';
COMMENT ON COLUMN poconf.case_results.max_fitness IS 'The fitness of the best order, however unlikely. Exact or NULL.';
COMMENT ON COLUMN poconf.case_results.recorded_fitness IS 'The fitness of the recorded order.';
COMMENT ON COLUMN poconf.case_results.ci_low IS 'The lower bound of the chosen measure. Equal to it where the method is exact.';
COMMENT ON COLUMN poconf.case_results.ci_high IS 'The upper bound of the chosen measure. Equal to it where the method is exact.';
COMMENT ON COLUMN poconf.case_results.method IS 'exact, top-k, sample or failed.';
COMMENT ON COLUMN poconf.case_results.uniform_fallback IS 'Whether every order scored 0, so that all count as equally likely.';
COMMENT ON COLUMN poconf.case_results.error IS 'Why the case failed, if it did.';

CREATE VIEW poconf.case_fitness_distribution AS
SELECT
    a.analysis_id,
    c.case_id,
    d.cost,
    1 - d.cost / greatest(r.denominator, 1)::double precision AS fitness,
    d.probability
FROM poconf_store.analysis a
JOIN poconf_store.analysis_case v USING (analysis_id)
JOIN poconf_store.log_case c USING (log_id, case_no)
JOIN poconf_store.variant_result r USING (analysis_id, variant_no)
CROSS JOIN unnest(r.costs, r.cost_probabilities) AS d (cost, probability)
WHERE a.status = 'done';

COMMENT ON VIEW poconf.case_fitness_distribution IS 'One row per case and cost of non-zero probability.';
COMMENT ON COLUMN poconf.case_fitness_distribution.analysis_id IS 'The analysis.';
COMMENT ON COLUMN poconf.case_fitness_distribution.case_id IS 'The case.';
COMMENT ON COLUMN poconf.case_fitness_distribution.cost IS 'The cost of an optimal alignment.';
COMMENT ON COLUMN poconf.case_fitness_distribution.fitness IS 'The fitness at that cost.';
COMMENT ON COLUMN poconf.case_fitness_distribution.probability IS 'The probability of the orders with that cost.';

CREATE VIEW poconf.case_resolutions AS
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
        count(*) FILTER (WHERE s.kind <> 0)::integer AS cost,
        jsonb_agg(
            jsonb_build_object('activity', s.name, 'kind', (ARRAY['sync', 'log_move', 'model_move'])[s.kind + 1])
            ORDER BY s.step
        ) AS alignment
    FROM (
        SELECT u.step, u.move % 3 AS kind, (
            SELECT n.name FROM poconf_store.activity_code n
            WHERE n.analysis_id = r.analysis_id AND n.code = u.move / 3
        ) AS name
        FROM unnest(r.moves[coalesce(r.resolution_ends[k.rank - 1], 0) + 1 : k.last_move]) WITH ORDINALITY AS u (move, step)
    ) s
) m
WHERE a.status = 'done';

COMMENT ON VIEW poconf.case_resolutions IS 'One row per case and rank: its likeliest orders.';
COMMENT ON COLUMN poconf.case_resolutions.analysis_id IS 'The analysis.';
COMMENT ON COLUMN poconf.case_resolutions.case_id IS 'The case.';
COMMENT ON COLUMN poconf.case_resolutions.rank IS '1 for the likeliest order.';
COMMENT ON COLUMN poconf.case_resolutions.probability IS 'The probability of the order. NULL where a set is too large for exact search.';
COMMENT ON COLUMN poconf.case_resolutions.activities IS 'The activities in this order.';
COMMENT ON COLUMN poconf.case_resolutions.cost IS 'The cost of its optimal alignment.';
COMMENT ON COLUMN poconf.case_resolutions.fitness IS 'Its fitness.';
COMMENT ON COLUMN poconf.case_resolutions.alignment IS 'Its moves in order, each with an activity and a kind: sync, log_move or model_move.';

CREATE VIEW poconf.case_deviations AS
SELECT
    a.analysis_id,
    c.case_id,
    n.name AS activity,
    CASE d.move % 3 WHEN 1 THEN 'log_move' ELSE 'model_move' END AS kind,
    d.expected_count
FROM poconf_store.analysis a
JOIN poconf_store.analysis_case v USING (analysis_id)
JOIN poconf_store.log_case c USING (log_id, case_no)
JOIN poconf_store.variant_result r USING (analysis_id, variant_no)
CROSS JOIN unnest(r.deviations, r.deviation_counts) AS d (move, expected_count)
JOIN poconf_store.activity_code n ON n.analysis_id = a.analysis_id AND n.code = d.move / 3
WHERE a.status = 'done';

COMMENT ON VIEW poconf.case_deviations IS 'One row per case, activity and kind of deviation. A case''s rows add up to its expected cost.';
COMMENT ON COLUMN poconf.case_deviations.analysis_id IS 'The analysis.';
COMMENT ON COLUMN poconf.case_deviations.case_id IS 'The case.';
COMMENT ON COLUMN poconf.case_deviations.activity IS 'The activity.';
COMMENT ON COLUMN poconf.case_deviations.kind IS 'log_move: done but not allowed there. model_move: required but not done there.';
COMMENT ON COLUMN poconf.case_deviations.expected_count IS 'The expected number of such moves in the case.';

CREATE VIEW poconf.deviation_hotspots AS
SELECT
    a.analysis_id,
    n.name AS activity,
    CASE h.move % 3 WHEN 1 THEN 'log_move' ELSE 'model_move' END AS kind,
    h.expected_count
FROM poconf_store.analysis a
JOIN poconf_store.hotspot h USING (analysis_id)
JOIN poconf_store.activity_code n ON n.analysis_id = a.analysis_id AND n.code = h.move / 3
WHERE a.status = 'done';

COMMENT ON VIEW poconf.deviation_hotspots IS 'One row per analysis, activity and kind of deviation.';
COMMENT ON COLUMN poconf.deviation_hotspots.analysis_id IS 'The analysis.';
COMMENT ON COLUMN poconf.deviation_hotspots.activity IS 'The activity.';
COMMENT ON COLUMN poconf.deviation_hotspots.kind IS 'log_move: done but not allowed there. model_move: required but not done there.';
COMMENT ON COLUMN poconf.deviation_hotspots.expected_count IS 'The expected number of such moves in the whole log.';

CREATE VIEW poconf.ngram_counts AS
SELECT
    a.analysis_id,
    coalesce((
        SELECT array_agg((
            SELECT n.name FROM poconf_store.activity_code n
            WHERE n.analysis_id = a.analysis_id AND n.code = u.code
        ) ORDER BY u.step)
        FROM unnest(array_remove(g.codes, -1)) WITH ORDINALITY AS u (code, step)
    ), '{}') AS activities,
    -1 = ANY (g.codes) AS at_start,
    cardinality(g.codes) AS n,
    g.case_count
FROM poconf_store.analysis a
JOIN poconf_store.ngram_count g USING (analysis_id)
WHERE a.status = 'done';

COMMENT ON VIEW poconf.ngram_counts IS 'The certain sequences that an analysis counted: n-grams for an n-gram estimator, whole cases for trace.';
COMMENT ON COLUMN poconf.ngram_counts.analysis_id IS 'The analysis.';
COMMENT ON COLUMN poconf.ngram_counts.activities IS 'Activities that follow each other, each alone in its event set.';
COMMENT ON COLUMN poconf.ngram_counts.at_start IS 'Whether the sequence opens the case.';
COMMENT ON COLUMN poconf.ngram_counts.n IS 'Its length, counting the start.';
COMMENT ON COLUMN poconf.ngram_counts.case_count IS 'Cases that hold it.';

CREATE VIEW poconf.weak_order_counts AS
SELECT
    a.analysis_id,
    e.name AS earlier_activity,
    t.name AS later_activity,
    w.ordered_case_count,
    w.both_case_count
FROM poconf_store.analysis a
JOIN poconf_store.weak_order_count w USING (analysis_id)
JOIN poconf_store.activity_code e ON e.analysis_id = a.analysis_id AND e.code = w.earlier
JOIN poconf_store.activity_code t ON t.analysis_id = a.analysis_id AND t.code = w.later
WHERE a.status = 'done';

COMMENT ON VIEW poconf.weak_order_counts IS 'The pairs that an analysis counted, for the estimators that use them.';
COMMENT ON COLUMN poconf.weak_order_counts.analysis_id IS 'The analysis.';
COMMENT ON COLUMN poconf.weak_order_counts.earlier_activity IS 'The first activity of the pair.';
COMMENT ON COLUMN poconf.weak_order_counts.later_activity IS 'The second activity of the pair.';
COMMENT ON COLUMN poconf.weak_order_counts.ordered_case_count IS 'Cases with the first in an earlier event set than the second.';
COMMENT ON COLUMN poconf.weak_order_counts.both_case_count IS 'Cases with both activities.';

CREATE VIEW poconf.tie_patterns AS
SELECT
    a.analysis_id,
    (
        SELECT array_agg((
            SELECT n.name FROM poconf_store.activity_code n
            WHERE n.analysis_id = a.analysis_id AND n.code = u.code
        ) ORDER BY u.step)
        FROM unnest(p.codes) WITH ORDINALITY AS u (code, step)
    ) AS activities,
    p.occurrences,
    (
        SELECT array_agg((
            SELECT n.name FROM poconf_store.activity_code n
            WHERE n.analysis_id = a.analysis_id AND n.code = u.code
        ) ORDER BY u.step)
        FROM unnest(p.ordering) WITH ORDINALITY AS u (code, step)
    ) AS likeliest_order,
    p.probability,
    p.fitness_variance
FROM poconf_store.analysis a
JOIN poconf_store.tie_pattern p USING (analysis_id)
WHERE a.status = 'done';

COMMENT ON VIEW poconf.tie_patterns IS 'One row per analysis and distinct set of tied activities, in the answered cases.';
COMMENT ON COLUMN poconf.tie_patterns.analysis_id IS 'The analysis.';
COMMENT ON COLUMN poconf.tie_patterns.activities IS 'The tied activities, sorted.';
COMMENT ON COLUMN poconf.tie_patterns.occurrences IS 'How many event sets are this one.';
COMMENT ON COLUMN poconf.tie_patterns.likeliest_order IS 'The order with the highest mean probability.';
COMMENT ON COLUMN poconf.tie_patterns.probability IS 'Its probability, averaged over the occurrences. For a set with more than 24 orders it may be up to 0.01 too low. Approximate cases add estimates.';
COMMENT ON COLUMN poconf.tie_patterns.fitness_variance IS 'The variance of case fitness that this tie causes, summed over its occurrences. Mend the highest first.';

CREATE VIEW poconf.latest_analyses AS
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
    a.certain_only_fitness
FROM poconf.analyses a
WHERE a.analysis_id IN (
    SELECT max(s.analysis_id)
    FROM poconf_store.analysis s
    JOIN poconf_store.log l USING (log_id)
    WHERE s.status = 'done'
    GROUP BY l.name, s.model_name
);

COMMENT ON VIEW poconf.latest_analyses IS 'The newest finished analysis of each log and model.';
COMMENT ON COLUMN poconf.latest_analyses.analysis_id IS 'The analysis.';
COMMENT ON COLUMN poconf.latest_analyses.log_name IS 'The name of the log.';
COMMENT ON COLUMN poconf.latest_analyses.model_name IS 'The name of the model file, without its ending.';
COMMENT ON COLUMN poconf.latest_analyses.estimator IS 'What weighed the orders.';
COMMENT ON COLUMN poconf.latest_analyses.granularity IS 'The unit to which timestamps were cut.';
COMMENT ON COLUMN poconf.latest_analyses.status IS 'queued, running, done, failed or cancelled.';
COMMENT ON COLUMN poconf.latest_analyses.progress IS 'The share of the work that is done, from 0 to 1.';
COMMENT ON COLUMN poconf.latest_analyses.error IS 'Why the analysis failed, if it did.';
COMMENT ON COLUMN poconf.latest_analyses.settings IS 'Every setting of the analysis.';
COMMENT ON COLUMN poconf.latest_analyses.created_at IS 'When it was queued.';
COMMENT ON COLUMN poconf.latest_analyses.finished_at IS 'When it ended.';
COMMENT ON COLUMN poconf.latest_analyses.case_count IS 'Cases analysed.';
COMMENT ON COLUMN poconf.latest_analyses.uncertain_case_count IS 'Cases with two or more tied events.';
COMMENT ON COLUMN poconf.latest_analyses.failed_case_count IS 'Cases with no answer. The figures leave them out.';
COMMENT ON COLUMN poconf.latest_analyses.approximate_case_count IS 'Cases answered by sample or top-k.';
COMMENT ON COLUMN poconf.latest_analyses.uniform_fallback_case_count IS 'Cases in which every order scored 0, so that all count as equally likely.';
COMMENT ON COLUMN poconf.latest_analyses.expected_fitness IS 'The mean expected fitness of the answered cases.';
COMMENT ON COLUMN poconf.latest_analyses.weighted_fitness IS '1 - total expected cost / total of the fitness denominators.';
COMMENT ON COLUMN poconf.latest_analyses.conformance_probability IS 'The mean probability of conforming: the expected share of conforming cases.';
COMMENT ON COLUMN poconf.latest_analyses.min_fitness IS 'The mean fitness if every case took its worst order. NULL if that is unknown for an answered case.';
COMMENT ON COLUMN poconf.latest_analyses.max_fitness IS 'The mean fitness if every case took its best order. NULL if that is unknown for an answered case.';
COMMENT ON COLUMN poconf.latest_analyses.recorded_fitness IS 'The mean fitness of the recorded orders: what file order would say.';
COMMENT ON COLUMN poconf.latest_analyses.certain_only_fitness IS 'The mean fitness of the cases with no ties.';

CREATE VIEW poconf.latest_case_results AS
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
    case_attributes
FROM poconf_store.case_result
-- As an array the ids are found first, and the cases of older analyses are never joined.
WHERE analysis_id = ANY (ARRAY(SELECT analysis_id FROM poconf.latest_analyses));

COMMENT ON VIEW poconf.latest_case_results IS 'case_results of the newest finished analysis of each log and model.';
COMMENT ON COLUMN poconf.latest_case_results.model_name IS 'The name of the model file, without its ending.';
COMMENT ON COLUMN poconf.latest_case_results.analysis_id IS 'The analysis.';
COMMENT ON COLUMN poconf.latest_case_results.log_name IS 'The name of the log.';
COMMENT ON COLUMN poconf.latest_case_results.case_id IS 'The case.';
COMMENT ON COLUMN poconf.latest_case_results.started_at IS 'The time of the first event.';
COMMENT ON COLUMN poconf.latest_case_results.event_count IS 'Events in the case.';
COMMENT ON COLUMN poconf.latest_case_results.is_uncertain IS 'Whether two or more events are tied.';
COMMENT ON COLUMN poconf.latest_case_results.log10_resolutions IS 'log10 of the number of orders: the product of the factorials of the set sizes.';
COMMENT ON COLUMN poconf.latest_case_results.expected_cost IS 'The expected number of log moves and visible model moves.';
COMMENT ON COLUMN poconf.latest_case_results.expected_fitness IS 'Fitness, weighted by the probability of each order.';
COMMENT ON COLUMN poconf.latest_case_results.conformance_probability IS 'The probability of the orders that fit the model.';
COMMENT ON COLUMN poconf.latest_case_results.min_fitness IS 'The fitness of the worst order, however unlikely. Exact or NULL.';
COMMENT ON COLUMN poconf.latest_case_results.max_fitness IS 'The fitness of the best order, however unlikely. Exact or NULL.';
COMMENT ON COLUMN poconf.latest_case_results.recorded_fitness IS 'The fitness of the recorded order.';
COMMENT ON COLUMN poconf.latest_case_results.ci_low IS 'The lower bound of the chosen measure. Equal to it where the method is exact.';
COMMENT ON COLUMN poconf.latest_case_results.ci_high IS 'The upper bound of the chosen measure. Equal to it where the method is exact.';
COMMENT ON COLUMN poconf.latest_case_results.method IS 'exact, top-k, sample or failed.';
COMMENT ON COLUMN poconf.latest_case_results.uniform_fallback IS 'Whether every order scored 0, so that all count as equally likely.';
COMMENT ON COLUMN poconf.latest_case_results.error IS 'Why the case failed, if it did.';
COMMENT ON COLUMN poconf.latest_case_results.case_attributes IS 'Attributes of the case, to slice by. They include what later appends have changed.';

CREATE VIEW poconf.latest_deviation_hotspots AS
SELECT
    a.log_name,
    a.model_name,
    h.analysis_id,
    h.activity,
    h.kind,
    h.expected_count
FROM poconf.latest_analyses a
JOIN poconf.deviation_hotspots h USING (analysis_id);

COMMENT ON VIEW poconf.latest_deviation_hotspots IS 'deviation_hotspots of the newest finished analysis of each log and model.';
COMMENT ON COLUMN poconf.latest_deviation_hotspots.log_name IS 'The name of the log.';
COMMENT ON COLUMN poconf.latest_deviation_hotspots.model_name IS 'The name of the model file, without its ending.';
COMMENT ON COLUMN poconf.latest_deviation_hotspots.analysis_id IS 'The analysis.';
COMMENT ON COLUMN poconf.latest_deviation_hotspots.activity IS 'The activity.';
COMMENT ON COLUMN poconf.latest_deviation_hotspots.kind IS 'log_move: done but not allowed there. model_move: required but not done there.';
COMMENT ON COLUMN poconf.latest_deviation_hotspots.expected_count IS 'The expected number of such moves in the whole log.';

CREATE VIEW poconf.evaluations AS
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
    s.failed_case_count
FROM poconf_store.evaluation e
JOIN poconf_store.evaluation_score s USING (evaluation_id);

COMMENT ON VIEW poconf.evaluations IS 'One row per evaluation and estimator: its scores against the recorded order.';
COMMENT ON COLUMN poconf.evaluations.evaluation_id IS 'The evaluation.';
COMMENT ON COLUMN poconf.evaluations.log_name IS 'The name of the log.';
COMMENT ON COLUMN poconf.evaluations.model_name IS 'The name of the model file, without its ending.';
COMMENT ON COLUMN poconf.evaluations.granularity IS 'The unit to which timestamps were cut to hide order.';
COMMENT ON COLUMN poconf.evaluations.settings IS 'Every setting of the evaluation.';
COMMENT ON COLUMN poconf.evaluations.created_at IS 'When it ran.';
COMMENT ON COLUMN poconf.evaluations.case_count IS 'Cases in the log.';
COMMENT ON COLUMN poconf.evaluations.uncertain_case_count IS 'Cases with ties at that granularity.';
COMMENT ON COLUMN poconf.evaluations.file_order_share IS 'The share of uncertain cases whose recorded order rests in part on file order alone.';
COMMENT ON COLUMN poconf.evaluations.recorded_fitness IS 'The mean fitness of the recorded orders.';
COMMENT ON COLUMN poconf.evaluations.estimator IS 'The estimator. The baselines are uniform and certain-only.';
COMMENT ON COLUMN poconf.evaluations.rmse IS 'The root mean squared error of expected against recorded fitness, over uncertain cases.';
COMMENT ON COLUMN poconf.evaluations.log_error IS 'The absolute error of the mean fitness of the log.';
COMMENT ON COLUMN poconf.evaluations.top_order_accuracy IS 'The share of uncertain cases whose likeliest order is the recorded one.';
COMMENT ON COLUMN poconf.evaluations.brier_score IS 'The mean squared error of the probability of conforming, over uncertain cases.';
COMMENT ON COLUMN poconf.evaluations.calibration_error IS 'The mean gap between the probability of conforming and the share that conforms, over ten bins.';
COMMENT ON COLUMN poconf.evaluations.calibration IS 'Those bins.';
COMMENT ON COLUMN poconf.evaluations.uniform_fallback_case_count IS 'Cases in which every order scored 0.';
COMMENT ON COLUMN poconf.evaluations.approximate_case_count IS 'Cases answered by sampling.';
COMMENT ON COLUMN poconf.evaluations.failed_case_count IS 'Cases with no answer. The scores leave them out.';
