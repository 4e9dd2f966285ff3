SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;
CREATE SCHEMA poconf;
COMMENT ON SCHEMA poconf IS 'Event logs and their conformance results.';
CREATE SCHEMA poconf_queue;
CREATE SCHEMA poconf_store;
CREATE TYPE poconf_queue.procrastinate_job_event_type AS ENUM (
    'deferred',
    'started',
    'deferred_for_retry',
    'failed',
    'succeeded',
    'cancelled',
    'abort_requested',
    'aborted',
    'scheduled',
    'retried'
);
CREATE TYPE poconf_queue.procrastinate_job_status AS ENUM (
    'todo',
    'doing',
    'succeeded',
    'failed',
    'cancelled',
    'aborting',
    'aborted'
);
CREATE TYPE poconf_queue.procrastinate_job_to_defer_v1 AS (
	queue_name character varying,
	task_name character varying,
	priority integer,
	lock text,
	queueing_lock text,
	args jsonb,
	scheduled_at timestamp with time zone
);
CREATE FUNCTION poconf_queue.procrastinate_cancel_job_v1(job_id bigint, abort boolean, delete_job boolean) RETURNS bigint
    LANGUAGE plpgsql
    AS $$
DECLARE
    _job_id bigint;
BEGIN
    IF delete_job THEN
        DELETE FROM procrastinate_jobs
        WHERE id = job_id AND status = 'todo'
        RETURNING id INTO _job_id;
    END IF;
    IF _job_id IS NULL THEN
        IF abort THEN
            UPDATE procrastinate_jobs
            SET abort_requested = true,
                status = CASE status
                    WHEN 'todo' THEN 'cancelled'::procrastinate_job_status ELSE status
                END
            WHERE id = job_id AND status IN ('todo', 'doing')
            RETURNING id INTO _job_id;
        ELSE
            UPDATE procrastinate_jobs
            SET status = 'cancelled'::procrastinate_job_status
            WHERE id = job_id AND status = 'todo'
            RETURNING id INTO _job_id;
        END IF;
    END IF;
    RETURN _job_id;
END;
$$;
CREATE FUNCTION poconf_queue.procrastinate_defer_jobs_v1(jobs poconf_queue.procrastinate_job_to_defer_v1[]) RETURNS bigint[]
    LANGUAGE plpgsql
    AS $$
DECLARE
    job_ids bigint[];
BEGIN
    WITH inserted_jobs AS (
        INSERT INTO procrastinate_jobs (queue_name, task_name, priority, lock, queueing_lock, args, scheduled_at)
        SELECT (job).queue_name,
               (job).task_name,
               (job).priority,
               (job).lock,
               (job).queueing_lock,
               (job).args,
               (job).scheduled_at
        FROM unnest(jobs) AS job
        RETURNING id
    )
    SELECT array_agg(id) FROM inserted_jobs INTO job_ids;
    RETURN job_ids;
END;
$$;
CREATE FUNCTION poconf_queue.procrastinate_defer_periodic_job_v2(_queue_name character varying, _lock character varying, _queueing_lock character varying, _task_name character varying, _priority integer, _periodic_id character varying, _defer_timestamp bigint, _args jsonb) RETURNS bigint
    LANGUAGE plpgsql
    AS $$
DECLARE
	_job_id bigint;
	_defer_id bigint;
BEGIN
    INSERT
        INTO procrastinate_periodic_defers (task_name, periodic_id, defer_timestamp)
        VALUES (_task_name, _periodic_id, _defer_timestamp)
        ON CONFLICT DO NOTHING
        RETURNING id into _defer_id;
    IF _defer_id IS NULL THEN
        RETURN NULL;
    END IF;
    UPDATE procrastinate_periodic_defers
        SET job_id = (
            SELECT COALESCE((
                SELECT unnest(procrastinate_defer_jobs_v1(
                    ARRAY[
                        ROW(
                            _queue_name,
                            _task_name,
                            _priority,
                            _lock,
                            _queueing_lock,
                            _args,
                            NULL::timestamptz
                        )
                    ]::procrastinate_job_to_defer_v1[]
                ))
            ), NULL)
        )
        WHERE id = _defer_id
        RETURNING job_id INTO _job_id;
    DELETE
        FROM procrastinate_periodic_defers
        USING (
            SELECT id
            FROM procrastinate_periodic_defers
            WHERE procrastinate_periodic_defers.task_name = _task_name
            AND procrastinate_periodic_defers.periodic_id = _periodic_id
            AND procrastinate_periodic_defers.defer_timestamp < _defer_timestamp
            ORDER BY id
            FOR UPDATE
        ) to_delete
        WHERE procrastinate_periodic_defers.id = to_delete.id;
    RETURN _job_id;
END;
$$;
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE poconf_queue.procrastinate_jobs (
    id bigint NOT NULL,
    queue_name character varying(128) NOT NULL,
    task_name character varying(128) NOT NULL,
    priority integer DEFAULT 0 NOT NULL,
    lock text,
    queueing_lock text,
    args jsonb DEFAULT '{}'::jsonb NOT NULL,
    status poconf_queue.procrastinate_job_status DEFAULT 'todo'::poconf_queue.procrastinate_job_status NOT NULL,
    scheduled_at timestamp with time zone,
    attempts integer DEFAULT 0 NOT NULL,
    abort_requested boolean DEFAULT false NOT NULL,
    worker_id bigint,
    CONSTRAINT check_not_todo_abort_requested CHECK ((NOT ((status = 'todo'::poconf_queue.procrastinate_job_status) AND (abort_requested = true))))
);
CREATE FUNCTION poconf_queue.procrastinate_fetch_job_v2(target_queue_names character varying[], p_worker_id bigint) RETURNS poconf_queue.procrastinate_jobs
    LANGUAGE plpgsql
    AS $$
DECLARE
	found_jobs procrastinate_jobs;
BEGIN
    WITH candidate AS (
        SELECT jobs.*
            FROM procrastinate_jobs AS jobs
            WHERE
                -- reject the job if its lock has earlier or higher priority jobs
                NOT EXISTS (
                    SELECT 1
                        FROM procrastinate_jobs AS other_jobs
                        WHERE
                            jobs.lock IS NOT NULL
                            AND other_jobs.lock = jobs.lock
                            AND (
                                -- job with same lock is already running
                                other_jobs.status = 'doing'
                                OR
                                -- job with same lock is waiting and has higher priority (or same priority but was queued first)
                                (
                                    other_jobs.status = 'todo'
                                    AND (
                                        other_jobs.priority > jobs.priority
                                        OR (
                                        other_jobs.priority = jobs.priority
                                        AND other_jobs.id < jobs.id
                                        )
                                    )
                                )
                            )
                )
                AND jobs.status = 'todo'
                AND (target_queue_names IS NULL OR jobs.queue_name = ANY( target_queue_names ))
                AND (jobs.scheduled_at IS NULL OR jobs.scheduled_at <= now())
            ORDER BY jobs.priority DESC, jobs.id ASC LIMIT 1
            FOR UPDATE OF jobs SKIP LOCKED
    )
    UPDATE procrastinate_jobs
        SET status = 'doing', worker_id = p_worker_id
        FROM candidate
        WHERE procrastinate_jobs.id = candidate.id
        RETURNING procrastinate_jobs.* INTO found_jobs;
 RETURN found_jobs;
END;
$$;
CREATE FUNCTION poconf_queue.procrastinate_finish_job_v1(job_id bigint, end_status poconf_queue.procrastinate_job_status, delete_job boolean) RETURNS void
    LANGUAGE plpgsql
    AS $$
DECLARE
    _job_id bigint;
BEGIN
    IF end_status NOT IN ('succeeded', 'failed', 'aborted') THEN
        RAISE 'End status should be either "succeeded", "failed" or "aborted" (job id: %)', job_id;
    END IF;
    IF delete_job THEN
        DELETE FROM procrastinate_jobs
        WHERE id = job_id AND status IN ('todo', 'doing')
        RETURNING id INTO _job_id;
    ELSE
        UPDATE procrastinate_jobs
        SET status = end_status,
            abort_requested = false,
            attempts = CASE status
                WHEN 'doing' THEN attempts + 1 ELSE attempts
            END
        WHERE id = job_id AND status IN ('todo', 'doing')
        RETURNING id INTO _job_id;
    END IF;
    IF _job_id IS NULL THEN
        RAISE 'Job was not found or not in "doing" or "todo" status (job id: %)', job_id;
    END IF;
END;
$$;
CREATE FUNCTION poconf_queue.procrastinate_notify_queue_abort_job_v1() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
DECLARE
    payload TEXT;
BEGIN
    SELECT json_build_object('type', 'abort_job_requested', 'job_id', NEW.id)::text INTO payload;
	PERFORM pg_notify('procrastinate_queue_v1#' || NEW.queue_name, payload);
	PERFORM pg_notify('procrastinate_any_queue_v1', payload);
	RETURN NEW;
END;
$$;
CREATE FUNCTION poconf_queue.procrastinate_notify_queue_job_inserted_v1() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
DECLARE
    payload TEXT;
BEGIN
    SELECT json_build_object('type', 'job_inserted', 'job_id', NEW.id)::text INTO payload;
	PERFORM pg_notify('procrastinate_queue_v1#' || NEW.queue_name, payload);
	PERFORM pg_notify('procrastinate_any_queue_v1', payload);
	RETURN NEW;
END;
$$;
CREATE FUNCTION poconf_queue.procrastinate_prune_stalled_workers_v1(seconds_since_heartbeat double precision) RETURNS TABLE(worker_id bigint)
    LANGUAGE plpgsql
    AS $$
BEGIN
    RETURN QUERY
    DELETE FROM procrastinate_workers
    WHERE last_heartbeat < NOW() - (seconds_since_heartbeat || 'SECOND')::INTERVAL
    RETURNING procrastinate_workers.id;
END;
$$;
CREATE FUNCTION poconf_queue.procrastinate_register_worker_v1() RETURNS TABLE(worker_id bigint)
    LANGUAGE plpgsql
    AS $$
BEGIN
    RETURN QUERY
    INSERT INTO procrastinate_workers DEFAULT VALUES
    RETURNING procrastinate_workers.id;
END;
$$;
CREATE FUNCTION poconf_queue.procrastinate_retry_job_v1(job_id bigint, retry_at timestamp with time zone, new_priority integer, new_queue_name character varying, new_lock character varying) RETURNS void
    LANGUAGE plpgsql
    AS $$
DECLARE
    _job_id bigint;
    _abort_requested boolean;
BEGIN
    SELECT abort_requested FROM procrastinate_jobs
    WHERE id = job_id AND status = 'doing'
    FOR UPDATE
    INTO _abort_requested;
    IF _abort_requested THEN
        UPDATE procrastinate_jobs
        SET status = 'failed'::procrastinate_job_status
        WHERE id = job_id AND status = 'doing'
        RETURNING id INTO _job_id;
    ELSE
        UPDATE procrastinate_jobs
        SET status = 'todo'::procrastinate_job_status,
            attempts = attempts + 1,
            scheduled_at = retry_at,
            priority = COALESCE(new_priority, priority),
            queue_name = COALESCE(new_queue_name, queue_name),
            lock = COALESCE(new_lock, lock)
        WHERE id = job_id AND status = 'doing'
        RETURNING id INTO _job_id;
    END IF;
    IF _job_id IS NULL THEN
        RAISE 'Job was not found or not in "doing" status (job id: %)', job_id;
    END IF;
END;
$$;
CREATE FUNCTION poconf_queue.procrastinate_retry_job_v2(job_id bigint, retry_at timestamp with time zone, new_priority integer, new_queue_name character varying, new_lock character varying) RETURNS void
    LANGUAGE plpgsql
    AS $$
DECLARE
    _job_id bigint;
    _abort_requested boolean;
    _current_status procrastinate_job_status;
BEGIN
    SELECT status, abort_requested FROM procrastinate_jobs
    WHERE id = job_id AND status IN ('doing', 'failed')
    FOR UPDATE
    INTO _current_status, _abort_requested;
    IF _current_status = 'doing' AND _abort_requested THEN
        UPDATE procrastinate_jobs
        SET status = 'failed'::procrastinate_job_status
        WHERE id = job_id AND status = 'doing'
        RETURNING id INTO _job_id;
    ELSE
        UPDATE procrastinate_jobs
        SET status = 'todo'::procrastinate_job_status,
            attempts = attempts + 1,
            scheduled_at = retry_at,
            priority = COALESCE(new_priority, priority),
            queue_name = COALESCE(new_queue_name, queue_name),
            lock = COALESCE(new_lock, lock)
        WHERE id = job_id AND status IN ('doing', 'failed')
        RETURNING id INTO _job_id;
    END IF;
    IF _job_id IS NULL THEN
        RAISE 'Job was not found or has an invalid status to retry (job id: %)', job_id;
    END IF;
END;
$$;
CREATE FUNCTION poconf_queue.procrastinate_trigger_abort_requested_events_procedure_v1() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
    INSERT INTO procrastinate_events(job_id, type)
        VALUES (NEW.id, 'abort_requested'::procrastinate_job_event_type);
    RETURN NEW;
END;
$$;
CREATE FUNCTION poconf_queue.procrastinate_trigger_function_scheduled_events_v1() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
    INSERT INTO procrastinate_events(job_id, type, at)
        VALUES (NEW.id, 'scheduled'::procrastinate_job_event_type, NEW.scheduled_at);
	RETURN NEW;
END;
$$;
CREATE FUNCTION poconf_queue.procrastinate_trigger_function_status_events_insert_v1() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
    INSERT INTO procrastinate_events(job_id, type)
        VALUES (NEW.id, 'deferred'::procrastinate_job_event_type);
	RETURN NEW;
END;
$$;
CREATE FUNCTION poconf_queue.procrastinate_trigger_function_status_events_update_v1() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
    WITH t AS (
        SELECT CASE
            WHEN OLD.status = 'todo'::procrastinate_job_status
                AND NEW.status = 'doing'::procrastinate_job_status
                THEN 'started'::procrastinate_job_event_type
            WHEN OLD.status = 'doing'::procrastinate_job_status
                AND NEW.status = 'todo'::procrastinate_job_status
                THEN 'deferred_for_retry'::procrastinate_job_event_type
            WHEN OLD.status = 'doing'::procrastinate_job_status
                AND NEW.status = 'failed'::procrastinate_job_status
                THEN 'failed'::procrastinate_job_event_type
            WHEN OLD.status = 'doing'::procrastinate_job_status
                AND NEW.status = 'succeeded'::procrastinate_job_status
                THEN 'succeeded'::procrastinate_job_event_type
            WHEN OLD.status = 'todo'::procrastinate_job_status
                AND (
                    NEW.status = 'cancelled'::procrastinate_job_status
                    OR NEW.status = 'failed'::procrastinate_job_status
                    OR NEW.status = 'succeeded'::procrastinate_job_status
                )
                THEN 'cancelled'::procrastinate_job_event_type
            WHEN OLD.status = 'doing'::procrastinate_job_status
                AND NEW.status = 'aborted'::procrastinate_job_status
                THEN 'aborted'::procrastinate_job_event_type
            WHEN OLD.status = 'failed'::procrastinate_job_status
                AND NEW.status = 'todo'::procrastinate_job_status
                THEN 'retried'::procrastinate_job_event_type
            ELSE NULL
        END as event_type
    )
    INSERT INTO procrastinate_events(job_id, type)
        SELECT NEW.id, t.event_type
        FROM t
        WHERE t.event_type IS NOT NULL;
	RETURN NEW;
END;
$$;
CREATE FUNCTION poconf_queue.procrastinate_unlink_periodic_defers_v1() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
    UPDATE procrastinate_periodic_defers
    SET job_id = NULL
    WHERE job_id = OLD.id;
    RETURN OLD;
END;
$$;
CREATE FUNCTION poconf_queue.procrastinate_unregister_worker_v1(worker_id bigint) RETURNS void
    LANGUAGE plpgsql
    AS $$
BEGIN
    DELETE FROM procrastinate_workers
    WHERE id = worker_id;
END;
$$;
CREATE FUNCTION poconf_queue.procrastinate_update_heartbeat_v1(worker_id bigint) RETURNS void
    LANGUAGE plpgsql
    AS $$
BEGIN
    UPDATE procrastinate_workers
    SET last_heartbeat = NOW()
    WHERE id = worker_id;
END;
$$;
CREATE TABLE poconf_store.analysis (
    analysis_id integer NOT NULL,
    log_id integer NOT NULL,
    load_count integer NOT NULL,
    last_position bigint NOT NULL,
    model_hash text NOT NULL,
    model_name text NOT NULL,
    settings jsonb NOT NULL,
    status text NOT NULL,
    error text,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    finished_at timestamp with time zone,
    case_count integer NOT NULL,
    uncertain_case_count integer NOT NULL,
    failed_case_count integer,
    approximate_case_count integer,
    uniform_fallback_case_count integer,
    expected_fitness double precision,
    weighted_fitness double precision,
    conformance_probability double precision,
    min_fitness double precision,
    max_fitness double precision,
    recorded_fitness double precision,
    certain_only_fitness double precision
);
CREATE TABLE poconf_store.batch (
    analysis_id integer NOT NULL,
    batch_no integer NOT NULL,
    first_variant integer NOT NULL,
    last_variant integer NOT NULL,
    first_recording integer NOT NULL,
    last_recording integer NOT NULL,
    case_count integer NOT NULL,
    attempts integer DEFAULT 0 NOT NULL,
    is_done boolean DEFAULT false NOT NULL
);
CREATE TABLE poconf_store.log (
    log_id integer NOT NULL,
    name text NOT NULL,
    is_current boolean DEFAULT true NOT NULL,
    load_count integer DEFAULT 0 NOT NULL,
    case_count integer DEFAULT 0 NOT NULL,
    event_count bigint DEFAULT 0 NOT NULL,
    attributes jsonb DEFAULT '{}'::jsonb NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE VIEW poconf.analyses AS
 SELECT a.analysis_id,
    l.name AS log_name,
    a.model_name,
    (a.settings ->> 'estimator'::text) AS estimator,
    (a.settings ->> 'granularity'::text) AS granularity,
    a.status,
    COALESCE(( SELECT (avg((b.is_done)::integer))::double precision AS avg
           FROM poconf_store.batch b
          WHERE (b.analysis_id = a.analysis_id)), (1)::double precision) AS progress,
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
   FROM (poconf_store.analysis a
     JOIN poconf_store.log l USING (log_id));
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
CREATE TABLE poconf_store.activity_code (
    analysis_id integer NOT NULL,
    code integer NOT NULL,
    name text NOT NULL,
    log_activity_nos integer[] NOT NULL
);
CREATE TABLE poconf_store.analysis_case (
    analysis_id integer NOT NULL,
    case_no integer NOT NULL,
    variant_no integer NOT NULL,
    recording_no integer NOT NULL,
    started_at timestamp with time zone
);
CREATE TABLE poconf_store.log_case (
    log_id integer NOT NULL,
    case_no integer NOT NULL,
    case_id text NOT NULL,
    attributes jsonb NOT NULL
);
CREATE TABLE poconf_store.variant_result (
    analysis_id integer NOT NULL,
    variant_no integer NOT NULL,
    case_count integer NOT NULL,
    event_count integer NOT NULL,
    log10_resolutions double precision NOT NULL,
    expected_cost double precision,
    conformance_probability double precision,
    ci_low double precision,
    ci_high double precision,
    min_cost integer,
    max_cost integer,
    denominator integer NOT NULL,
    is_uncertain boolean NOT NULL,
    uniform_fallback boolean NOT NULL,
    method text NOT NULL,
    error text,
    costs integer[] NOT NULL,
    cost_probabilities double precision[] NOT NULL,
    deviations integer[] NOT NULL,
    deviation_counts double precision[] NOT NULL,
    resolution_probabilities double precision[] NOT NULL,
    resolution_ends integer[] NOT NULL,
    moves integer[] NOT NULL
);
CREATE VIEW poconf.case_deviations AS
 SELECT a.analysis_id,
    c.case_id,
    n.name AS activity,
        CASE (d.move % 3)
            WHEN 1 THEN 'log_move'::text
            ELSE 'model_move'::text
        END AS kind,
    d.expected_count
   FROM (((((poconf_store.analysis a
     JOIN poconf_store.analysis_case v USING (analysis_id))
     JOIN poconf_store.log_case c USING (log_id, case_no))
     JOIN poconf_store.variant_result r USING (analysis_id, variant_no))
     CROSS JOIN LATERAL UNNEST(r.deviations, r.deviation_counts) d(move, expected_count))
     JOIN poconf_store.activity_code n ON (((n.analysis_id = a.analysis_id) AND (n.code = (d.move / 3)))))
  WHERE (a.status = 'done'::text);
COMMENT ON VIEW poconf.case_deviations IS 'One row per case, activity and kind of deviation. A case''s rows add up to its expected cost.';
COMMENT ON COLUMN poconf.case_deviations.analysis_id IS 'The analysis.';
COMMENT ON COLUMN poconf.case_deviations.case_id IS 'The case.';
COMMENT ON COLUMN poconf.case_deviations.activity IS 'The activity.';
COMMENT ON COLUMN poconf.case_deviations.kind IS 'log_move: done but not allowed there. model_move: required but not done there.';
COMMENT ON COLUMN poconf.case_deviations.expected_count IS 'The expected number of such moves in the case.';
CREATE VIEW poconf.case_fitness_distribution AS
 SELECT a.analysis_id,
    c.case_id,
    d.cost,
    ((1)::double precision - ((d.cost)::double precision / (GREATEST(r.denominator, 1))::double precision)) AS fitness,
    d.probability
   FROM ((((poconf_store.analysis a
     JOIN poconf_store.analysis_case v USING (analysis_id))
     JOIN poconf_store.log_case c USING (log_id, case_no))
     JOIN poconf_store.variant_result r USING (analysis_id, variant_no))
     CROSS JOIN LATERAL UNNEST(r.costs, r.cost_probabilities) d(cost, probability))
  WHERE (a.status = 'done'::text);
COMMENT ON VIEW poconf.case_fitness_distribution IS 'One row per case and cost of non-zero probability.';
COMMENT ON COLUMN poconf.case_fitness_distribution.analysis_id IS 'The analysis.';
COMMENT ON COLUMN poconf.case_fitness_distribution.case_id IS 'The case.';
COMMENT ON COLUMN poconf.case_fitness_distribution.cost IS 'The cost of an optimal alignment.';
COMMENT ON COLUMN poconf.case_fitness_distribution.fitness IS 'The fitness at that cost.';
COMMENT ON COLUMN poconf.case_fitness_distribution.probability IS 'The probability of the orders with that cost.';
CREATE VIEW poconf.case_resolutions AS
 SELECT a.analysis_id,
    c.case_id,
    (k.rank)::integer AS rank,
    NULLIF(k.probability, 'NaN'::double precision) AS probability,
    COALESCE(m.activities, '{}'::text[]) AS activities,
    m.cost,
    ((1)::double precision - ((m.cost)::double precision / (GREATEST(r.denominator, 1))::double precision)) AS fitness,
    COALESCE(m.alignment, '[]'::jsonb) AS alignment
   FROM (((((poconf_store.analysis a
     JOIN poconf_store.analysis_case v USING (analysis_id))
     JOIN poconf_store.log_case c USING (log_id, case_no))
     JOIN poconf_store.variant_result r USING (analysis_id, variant_no))
     CROSS JOIN LATERAL UNNEST(r.resolution_probabilities, r.resolution_ends) WITH ORDINALITY k(probability, last_move, rank))
     CROSS JOIN LATERAL ( SELECT array_agg(s.name ORDER BY s.step) FILTER (WHERE (s.kind <> 2)) AS activities,
            (count(*) FILTER (WHERE (s.kind <> 0)))::integer AS cost,
            jsonb_agg(jsonb_build_object('activity', s.name, 'kind', (ARRAY['sync'::text, 'log_move'::text, 'model_move'::text])[(s.kind + 1)]) ORDER BY s.step) AS alignment
           FROM ( SELECT u.step,
                    (u.move % 3) AS kind,
                    ( SELECT n.name
                           FROM poconf_store.activity_code n
                          WHERE ((n.analysis_id = r.analysis_id) AND (n.code = (u.move / 3)))) AS name
                   FROM unnest(r.moves[(COALESCE(r.resolution_ends[(k.rank - 1)], 0) + 1):k.last_move]) WITH ORDINALITY u(move, step)) s) m)
  WHERE (a.status = 'done'::text);
COMMENT ON VIEW poconf.case_resolutions IS 'One row per case and rank: its likeliest orders.';
COMMENT ON COLUMN poconf.case_resolutions.analysis_id IS 'The analysis.';
COMMENT ON COLUMN poconf.case_resolutions.case_id IS 'The case.';
COMMENT ON COLUMN poconf.case_resolutions.rank IS '1 for the likeliest order.';
COMMENT ON COLUMN poconf.case_resolutions.probability IS 'The probability of the order. NULL where a set is too large for exact search.';
COMMENT ON COLUMN poconf.case_resolutions.activities IS 'The activities in this order.';
COMMENT ON COLUMN poconf.case_resolutions.cost IS 'The cost of its optimal alignment.';
COMMENT ON COLUMN poconf.case_resolutions.fitness IS 'Its fitness.';
COMMENT ON COLUMN poconf.case_resolutions.alignment IS 'Its moves in order, each with an activity and a kind: sync, log_move or model_move.';
CREATE TABLE poconf_store.recording_result (
    analysis_id integer NOT NULL,
    recording_no integer NOT NULL,
    cost integer
);
CREATE VIEW poconf_store.case_result AS
 SELECT a.analysis_id,
    l.name AS log_name,
    a.model_name,
    c.case_id,
    c.attributes AS case_attributes,
    v.started_at,
    r.event_count,
    r.is_uncertain,
    r.log10_resolutions,
    r.expected_cost,
    ((1)::double precision - (r.expected_cost / (GREATEST(r.denominator, 1))::double precision)) AS expected_fitness,
    r.conformance_probability,
    ((1)::double precision - ((r.max_cost)::double precision / (GREATEST(r.denominator, 1))::double precision)) AS min_fitness,
    ((1)::double precision - ((r.min_cost)::double precision / (GREATEST(r.denominator, 1))::double precision)) AS max_fitness,
    ((1)::double precision - ((o.cost)::double precision / (GREATEST(r.denominator, 1))::double precision)) AS recorded_fitness,
    r.ci_low,
    r.ci_high,
    r.method,
    r.uniform_fallback,
    r.error
   FROM (((((poconf_store.analysis a
     JOIN poconf_store.analysis_case v USING (analysis_id))
     JOIN poconf_store.variant_result r USING (analysis_id, variant_no))
     JOIN poconf_store.log l USING (log_id))
     LEFT JOIN poconf_store.log_case c USING (log_id, case_no))
     LEFT JOIN poconf_store.recording_result o USING (analysis_id, recording_no))
  WHERE (a.status = 'done'::text);
CREATE VIEW poconf.case_results AS
 SELECT case_result.analysis_id,
    case_result.log_name,
    case_result.case_id,
    case_result.started_at,
    case_result.event_count,
    case_result.is_uncertain,
    case_result.log10_resolutions,
    case_result.expected_cost,
    case_result.expected_fitness,
    case_result.conformance_probability,
    case_result.min_fitness,
    case_result.max_fitness,
    case_result.recorded_fitness,
    case_result.ci_low,
    case_result.ci_high,
    case_result.method,
    case_result.uniform_fallback,
    case_result.error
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
CREATE VIEW poconf.cases AS
 SELECT l.name AS log_name,
    c.case_id,
    c.attributes
   FROM (poconf_store.log l
     JOIN poconf_store.log_case c USING (log_id))
  WHERE l.is_current;
COMMENT ON VIEW poconf.cases IS 'One row per case of each log, to slice results by.';
COMMENT ON COLUMN poconf.cases.log_name IS 'The name of the log.';
COMMENT ON COLUMN poconf.cases.case_id IS 'The case.';
COMMENT ON COLUMN poconf.cases.attributes IS 'Attributes of the case.';
CREATE TABLE poconf_store.hotspot (
    analysis_id integer NOT NULL,
    move integer NOT NULL,
    expected_count double precision NOT NULL
);
CREATE VIEW poconf.deviation_hotspots AS
 SELECT a.analysis_id,
    n.name AS activity,
        CASE (h.move % 3)
            WHEN 1 THEN 'log_move'::text
            ELSE 'model_move'::text
        END AS kind,
    h.expected_count
   FROM ((poconf_store.analysis a
     JOIN poconf_store.hotspot h USING (analysis_id))
     JOIN poconf_store.activity_code n ON (((n.analysis_id = a.analysis_id) AND (n.code = (h.move / 3)))))
  WHERE (a.status = 'done'::text);
COMMENT ON VIEW poconf.deviation_hotspots IS 'One row per analysis, activity and kind of deviation.';
COMMENT ON COLUMN poconf.deviation_hotspots.analysis_id IS 'The analysis.';
COMMENT ON COLUMN poconf.deviation_hotspots.activity IS 'The activity.';
COMMENT ON COLUMN poconf.deviation_hotspots.kind IS 'log_move: done but not allowed there. model_move: required but not done there.';
COMMENT ON COLUMN poconf.deviation_hotspots.expected_count IS 'The expected number of such moves in the whole log.';
CREATE TABLE poconf_store.evaluation (
    evaluation_id integer NOT NULL,
    log_name text NOT NULL,
    model_name text NOT NULL,
    settings jsonb NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    case_count integer NOT NULL,
    uncertain_case_count integer NOT NULL,
    file_order_share double precision,
    recorded_fitness double precision
);
CREATE TABLE poconf_store.evaluation_score (
    evaluation_id integer NOT NULL,
    estimator text NOT NULL,
    rmse double precision,
    log_error double precision,
    top_order_accuracy double precision,
    brier_score double precision,
    calibration_error double precision,
    calibration jsonb,
    uniform_fallback_case_count integer,
    approximate_case_count integer,
    failed_case_count integer
);
CREATE VIEW poconf.evaluations AS
 SELECT e.evaluation_id,
    e.log_name,
    e.model_name,
    (e.settings ->> 'granularity'::text) AS granularity,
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
   FROM (poconf_store.evaluation e
     JOIN poconf_store.evaluation_score s USING (evaluation_id));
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
CREATE TABLE poconf_store.log_activity (
    log_id integer NOT NULL,
    activity_no integer NOT NULL,
    name text NOT NULL,
    lifecycle text,
    load_no integer NOT NULL
);
CREATE TABLE poconf_store.log_event (
    "position" bigint NOT NULL,
    occurred_at timestamp with time zone,
    log_id integer NOT NULL,
    case_no integer NOT NULL,
    activity_no integer NOT NULL,
    utc_offset integer NOT NULL,
    sort_number numeric,
    sort_text text COLLATE pg_catalog."C",
    attributes jsonb NOT NULL
);
CREATE VIEW poconf.events AS
 SELECT l.name AS log_name,
    c.case_id,
    k.name AS activity,
    k.lifecycle,
    e.occurred_at,
    e."position",
    e.attributes
   FROM (((poconf_store.log l
     JOIN poconf_store.log_event e USING (log_id))
     JOIN poconf_store.log_case c USING (log_id, case_no))
     JOIN poconf_store.log_activity k USING (log_id, activity_no))
  WHERE l.is_current;
COMMENT ON VIEW poconf.events IS 'One row per event of each log.';
COMMENT ON COLUMN poconf.events.log_name IS 'The name of the log.';
COMMENT ON COLUMN poconf.events.case_id IS 'The case.';
COMMENT ON COLUMN poconf.events.activity IS 'The activity.';
COMMENT ON COLUMN poconf.events.lifecycle IS 'The lifecycle transition, if the event has one.';
COMMENT ON COLUMN poconf.events.occurred_at IS 'The timestamp. NULL in a log that has none.';
COMMENT ON COLUMN poconf.events."position" IS 'The place in the file, from 1. Appended files count on.';
COMMENT ON COLUMN poconf.events.attributes IS 'Every other attribute of the event.';
CREATE VIEW poconf.latest_analyses AS
 SELECT a.analysis_id,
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
  WHERE (a.analysis_id IN ( SELECT max(s.analysis_id) AS max
           FROM (poconf_store.analysis s
             JOIN poconf_store.log l USING (log_id))
          WHERE (s.status = 'done'::text)
          GROUP BY l.name, s.model_name));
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
 SELECT case_result.model_name,
    case_result.analysis_id,
    case_result.log_name,
    case_result.case_id,
    case_result.started_at,
    case_result.event_count,
    case_result.is_uncertain,
    case_result.log10_resolutions,
    case_result.expected_cost,
    case_result.expected_fitness,
    case_result.conformance_probability,
    case_result.min_fitness,
    case_result.max_fitness,
    case_result.recorded_fitness,
    case_result.ci_low,
    case_result.ci_high,
    case_result.method,
    case_result.uniform_fallback,
    case_result.error,
    case_result.case_attributes
   FROM poconf_store.case_result
  WHERE (case_result.analysis_id = ANY (ARRAY( SELECT latest_analyses.analysis_id
           FROM poconf.latest_analyses)));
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
 SELECT a.log_name,
    a.model_name,
    h.analysis_id,
    h.activity,
    h.kind,
    h.expected_count
   FROM (poconf.latest_analyses a
     JOIN poconf.deviation_hotspots h USING (analysis_id));
COMMENT ON VIEW poconf.latest_deviation_hotspots IS 'deviation_hotspots of the newest finished analysis of each log and model.';
COMMENT ON COLUMN poconf.latest_deviation_hotspots.log_name IS 'The name of the log.';
COMMENT ON COLUMN poconf.latest_deviation_hotspots.model_name IS 'The name of the model file, without its ending.';
COMMENT ON COLUMN poconf.latest_deviation_hotspots.analysis_id IS 'The analysis.';
COMMENT ON COLUMN poconf.latest_deviation_hotspots.activity IS 'The activity.';
COMMENT ON COLUMN poconf.latest_deviation_hotspots.kind IS 'log_move: done but not allowed there. model_move: required but not done there.';
COMMENT ON COLUMN poconf.latest_deviation_hotspots.expected_count IS 'The expected number of such moves in the whole log.';
CREATE VIEW poconf.logs AS
 SELECT l.name AS log_name,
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
CREATE TABLE poconf_store.ngram_count (
    analysis_id integer NOT NULL,
    case_count integer NOT NULL,
    codes integer[] NOT NULL
);
CREATE VIEW poconf.ngram_counts AS
 SELECT a.analysis_id,
    COALESCE(( SELECT array_agg(( SELECT n.name
                   FROM poconf_store.activity_code n
                  WHERE ((n.analysis_id = a.analysis_id) AND (n.code = u.code))) ORDER BY u.step) AS array_agg
           FROM unnest(array_remove(g.codes, '-1'::integer)) WITH ORDINALITY u(code, step)), '{}'::text[]) AS activities,
    ('-1'::integer = ANY (g.codes)) AS at_start,
    cardinality(g.codes) AS n,
    g.case_count
   FROM (poconf_store.analysis a
     JOIN poconf_store.ngram_count g USING (analysis_id))
  WHERE (a.status = 'done'::text);
COMMENT ON VIEW poconf.ngram_counts IS 'The certain sequences that an analysis counted: n-grams for an n-gram estimator, whole cases for trace.';
COMMENT ON COLUMN poconf.ngram_counts.analysis_id IS 'The analysis.';
COMMENT ON COLUMN poconf.ngram_counts.activities IS 'Activities that follow each other, each alone in its event set.';
COMMENT ON COLUMN poconf.ngram_counts.at_start IS 'Whether the sequence opens the case.';
COMMENT ON COLUMN poconf.ngram_counts.n IS 'Its length, counting the start.';
COMMENT ON COLUMN poconf.ngram_counts.case_count IS 'Cases that hold it.';
CREATE TABLE poconf_store.tie_pattern (
    analysis_id integer NOT NULL,
    occurrences integer NOT NULL,
    fitness_variance double precision NOT NULL,
    probability double precision,
    codes integer[] NOT NULL,
    ordering integer[]
);
CREATE VIEW poconf.tie_patterns AS
 SELECT a.analysis_id,
    ( SELECT array_agg(( SELECT n.name
                   FROM poconf_store.activity_code n
                  WHERE ((n.analysis_id = a.analysis_id) AND (n.code = u.code))) ORDER BY u.step) AS array_agg
           FROM unnest(p.codes) WITH ORDINALITY u(code, step)) AS activities,
    p.occurrences,
    ( SELECT array_agg(( SELECT n.name
                   FROM poconf_store.activity_code n
                  WHERE ((n.analysis_id = a.analysis_id) AND (n.code = u.code))) ORDER BY u.step) AS array_agg
           FROM unnest(p.ordering) WITH ORDINALITY u(code, step)) AS likeliest_order,
    p.probability,
    p.fitness_variance
   FROM (poconf_store.analysis a
     JOIN poconf_store.tie_pattern p USING (analysis_id))
  WHERE (a.status = 'done'::text);
COMMENT ON VIEW poconf.tie_patterns IS 'One row per analysis and distinct set of tied activities, in the answered cases.';
COMMENT ON COLUMN poconf.tie_patterns.analysis_id IS 'The analysis.';
COMMENT ON COLUMN poconf.tie_patterns.activities IS 'The tied activities, sorted.';
COMMENT ON COLUMN poconf.tie_patterns.occurrences IS 'How many event sets are this one.';
COMMENT ON COLUMN poconf.tie_patterns.likeliest_order IS 'The order with the highest mean probability.';
COMMENT ON COLUMN poconf.tie_patterns.probability IS 'Its probability, averaged over the occurrences. For a set with more than 24 orders it may be up to 0.01 too low. Approximate cases add estimates.';
COMMENT ON COLUMN poconf.tie_patterns.fitness_variance IS 'The variance of case fitness that this tie causes, summed over its occurrences. Mend the highest first.';
CREATE TABLE poconf_store.weak_order_count (
    analysis_id integer NOT NULL,
    earlier integer NOT NULL,
    later integer NOT NULL,
    ordered_case_count integer NOT NULL,
    both_case_count integer NOT NULL
);
CREATE VIEW poconf.weak_order_counts AS
 SELECT a.analysis_id,
    e.name AS earlier_activity,
    t.name AS later_activity,
    w.ordered_case_count,
    w.both_case_count
   FROM (((poconf_store.analysis a
     JOIN poconf_store.weak_order_count w USING (analysis_id))
     JOIN poconf_store.activity_code e ON (((e.analysis_id = a.analysis_id) AND (e.code = w.earlier))))
     JOIN poconf_store.activity_code t ON (((t.analysis_id = a.analysis_id) AND (t.code = w.later))))
  WHERE (a.status = 'done'::text);
COMMENT ON VIEW poconf.weak_order_counts IS 'The pairs that an analysis counted, for the estimators that use them.';
COMMENT ON COLUMN poconf.weak_order_counts.analysis_id IS 'The analysis.';
COMMENT ON COLUMN poconf.weak_order_counts.earlier_activity IS 'The first activity of the pair.';
COMMENT ON COLUMN poconf.weak_order_counts.later_activity IS 'The second activity of the pair.';
COMMENT ON COLUMN poconf.weak_order_counts.ordered_case_count IS 'Cases with the first in an earlier event set than the second.';
COMMENT ON COLUMN poconf.weak_order_counts.both_case_count IS 'Cases with both activities.';
CREATE TABLE poconf_queue.procrastinate_events (
    id bigint NOT NULL,
    job_id bigint NOT NULL,
    type poconf_queue.procrastinate_job_event_type,
    at timestamp with time zone DEFAULT now()
);
CREATE SEQUENCE poconf_queue.procrastinate_events_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE poconf_queue.procrastinate_events_id_seq OWNED BY poconf_queue.procrastinate_events.id;
CREATE SEQUENCE poconf_queue.procrastinate_jobs_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE poconf_queue.procrastinate_jobs_id_seq OWNED BY poconf_queue.procrastinate_jobs.id;
CREATE TABLE poconf_queue.procrastinate_periodic_defers (
    id bigint NOT NULL,
    task_name character varying(128) NOT NULL,
    defer_timestamp bigint,
    job_id bigint,
    periodic_id character varying(128) DEFAULT ''::character varying NOT NULL
);
CREATE SEQUENCE poconf_queue.procrastinate_periodic_defers_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE poconf_queue.procrastinate_periodic_defers_id_seq OWNED BY poconf_queue.procrastinate_periodic_defers.id;
CREATE TABLE poconf_queue.procrastinate_workers (
    id bigint NOT NULL,
    last_heartbeat timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE poconf_queue.procrastinate_workers ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME poconf_queue.procrastinate_workers_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE poconf_store.alembic_version (
    version_num character varying(32) NOT NULL
);
ALTER TABLE poconf_store.analysis ALTER COLUMN analysis_id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME poconf_store.analysis_analysis_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE poconf_store.estimator (
    analysis_id integer NOT NULL,
    parameters bytea NOT NULL
);
ALTER TABLE poconf_store.evaluation ALTER COLUMN evaluation_id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME poconf_store.evaluation_evaluation_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE poconf_store.log_case_history (
    log_id integer NOT NULL,
    case_no integer NOT NULL,
    load_no integer NOT NULL,
    attributes jsonb NOT NULL
);
CREATE TABLE poconf_store.log_load (
    log_id integer NOT NULL,
    load_no integer NOT NULL,
    source text NOT NULL,
    sha256 text,
    details jsonb NOT NULL,
    loaded_at timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE poconf_store.log ALTER COLUMN log_id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME poconf_store.log_log_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE poconf_store.model (
    model_hash text NOT NULL,
    net jsonb NOT NULL,
    automaton bytea,
    shortest_run integer NOT NULL
);
CREATE TABLE poconf_store.recording (
    analysis_id integer NOT NULL,
    recording_no integer NOT NULL,
    variant_no integer NOT NULL,
    case_count integer NOT NULL,
    codes integer[] NOT NULL
);
CREATE TABLE poconf_store.tie_tally (
    analysis_id integer NOT NULL,
    batch_no integer NOT NULL,
    occurrences integer NOT NULL,
    fitness_variance double precision NOT NULL,
    probability_sum double precision NOT NULL,
    codes integer[] NOT NULL,
    ordering integer[] NOT NULL
);
CREATE TABLE poconf_store.variant (
    analysis_id integer NOT NULL,
    variant_no integer NOT NULL,
    case_count integer NOT NULL,
    is_uncertain boolean NOT NULL,
    events integer[] NOT NULL
);
ALTER TABLE ONLY poconf_queue.procrastinate_events ALTER COLUMN id SET DEFAULT nextval('poconf_queue.procrastinate_events_id_seq'::regclass);
ALTER TABLE ONLY poconf_queue.procrastinate_jobs ALTER COLUMN id SET DEFAULT nextval('poconf_queue.procrastinate_jobs_id_seq'::regclass);
ALTER TABLE ONLY poconf_queue.procrastinate_periodic_defers ALTER COLUMN id SET DEFAULT nextval('poconf_queue.procrastinate_periodic_defers_id_seq'::regclass);
INSERT INTO poconf_queue.procrastinate_events VALUES
	(19, 10, 'deferred', '2026-12-23 05:13:48.066678+00'),
	(25, 14, 'deferred', '2026-12-23 05:13:48.67122+00');
INSERT INTO poconf_queue.procrastinate_jobs VALUES
	(10, 'analysis-10', 'run_batch', 0, NULL, NULL, '{"batch_no": 1, "analysis_id": 10}', 'todo', NULL, 0, false, NULL),
	(14, 'analysis-12', 'run_batch', 0, NULL, NULL, '{"batch_no": 2, "analysis_id": 12}', 'todo', NULL, 0, false, NULL);
INSERT INTO poconf_store.activity_code VALUES
	(1, 0, 'Ask', '{7}'),
	(1, 1, 'Assess', '{3}'),
	(1, 2, 'Check cover', '{2}'),
	(1, 3, 'Close', '{6}'),
	(1, 4, 'Decide', '{4}'),
	(1, 5, 'Hear back', '{8}'),
	(1, 6, 'Pay', '{5}'),
	(1, 7, 'Register', '{1}'),
	(2, 0, 'Ask', '{7}'),
	(2, 1, 'Assess', '{3}'),
	(2, 2, 'Check cover', '{2}'),
	(2, 3, 'Close', '{6}'),
	(2, 4, 'Decide', '{4}'),
	(2, 5, 'Hear back', '{8}'),
	(2, 6, 'Pay', '{5}'),
	(2, 7, 'Register', '{1}'),
	(3, 0, 'Ask', '{7}'),
	(3, 1, 'Assess', '{3}'),
	(3, 2, 'Check cover', '{2}'),
	(3, 3, 'Close', '{6}'),
	(3, 4, 'Decide', '{4}'),
	(3, 5, 'Hear back', '{8}'),
	(3, 6, 'Pay', '{5}'),
	(3, 7, 'Register', '{1}'),
	(4, 0, 'Ask', '{7}'),
	(4, 1, 'Assess', '{3}'),
	(4, 2, 'Check cover', '{2}'),
	(4, 3, 'Close', '{6}'),
	(4, 4, 'Decide', '{4}'),
	(4, 5, 'Hear back', '{8}'),
	(4, 6, 'Pay', '{5}'),
	(4, 7, 'Register', '{1}'),
	(5, 0, 'Ask', '{7}'),
	(5, 1, 'Assess', '{3}'),
	(5, 2, 'Check cover', '{2}'),
	(5, 3, 'Close', '{6}'),
	(5, 4, 'Decide', '{4}'),
	(5, 5, 'Hear back', '{8}'),
	(5, 6, 'Pay', '{5}'),
	(5, 7, 'Register', '{1}'),
	(6, 0, 'Ask', '{7}'),
	(6, 1, 'Assess', '{3}'),
	(6, 2, 'Check cover', '{2}'),
	(6, 3, 'Close', '{6}'),
	(6, 4, 'Decide', '{4}'),
	(6, 5, 'Hear back', '{8}'),
	(6, 6, 'Pay', '{5}'),
	(6, 7, 'Register', '{1}'),
	(7, 0, 'Assess', '{4}'),
	(7, 1, 'Close', '{5}'),
	(7, 2, 'Decide', '{3}'),
	(7, 3, 'Register', '{1}'),
	(7, 4, 'Check cover', '{}'),
	(8, 0, 'Assess', '{3}'),
	(8, 1, 'Check cover', '{2}'),
	(8, 2, 'Close', '{5}'),
	(8, 3, 'Decide', '{4}'),
	(8, 4, 'Register', '{1}'),
	(8, 5, 'Pay', '{}'),
	(9, 0, 'Ask', '{7}'),
	(9, 1, 'Assess', '{3}'),
	(9, 2, 'Check cover', '{2}'),
	(9, 3, 'Close', '{6}'),
	(9, 4, 'Decide', '{4}'),
	(9, 5, 'Hear back', '{8}'),
	(9, 6, 'Pay', '{5}'),
	(9, 7, 'Register', '{1}'),
	(10, 0, 'Ask', '{7}'),
	(10, 1, 'Assess', '{3}'),
	(10, 2, 'Check cover', '{2}'),
	(10, 3, 'Close', '{6}'),
	(10, 4, 'Decide', '{4}'),
	(10, 5, 'Hear back', '{8}'),
	(10, 6, 'Pay', '{5}'),
	(10, 7, 'Register', '{1}'),
	(11, 0, 'Ask', '{7}'),
	(11, 1, 'Assess', '{3}'),
	(11, 2, 'Check cover', '{2}'),
	(11, 3, 'Close', '{6}'),
	(11, 4, 'Decide', '{4}'),
	(11, 5, 'Hear back', '{8}'),
	(11, 6, 'Pay', '{5}'),
	(11, 7, 'Register', '{1}'),
	(12, 0, 'Ask', '{7}'),
	(12, 1, 'Assess', '{3}'),
	(12, 2, 'Check cover', '{2}'),
	(12, 3, 'Close', '{6}'),
	(12, 4, 'Decide', '{4}'),
	(12, 5, 'Hear back', '{8}'),
	(12, 6, 'Pay', '{5}'),
	(12, 7, 'Register', '{1}');
INSERT INTO poconf_store.alembic_version VALUES
	('0001');
INSERT INTO poconf_store.analysis VALUES
	(4, 1, 2, 179, 'fb9088b397cc55ddeef5eb32a822bab07f36a986081eed7ab7c5a81b28905932', 'claims', '{"seed": 0, "budget": 1000000, "method": "top-k", "rename": {}, "silent": [], "measure": "fitness", "timezone": null, "estimator": "weak-order", "lifecycle": "all", "precision": 0.1, "tolerance": 0.0, "confidence": 0.99, "granularity": "hour", "keep_resolutions": 3}', 'done', NULL, '2026-12-23 05:13:46.704455+00', '2026-12-23 05:13:46.847976+00', 30, 30, 0, 0, 0, 0.9187919719169719, 0.9164133738601824, 0.49583333333333335, 0.5203801753801753, 0.9204354904354904, 0.9061353461353461, NULL),
	(1, 1, 1, 146, 'fb9088b397cc55ddeef5eb32a822bab07f36a986081eed7ab7c5a81b28905932', 'claims', '{"seed": 0, "budget": 1000000, "method": "auto", "rename": {}, "silent": [], "measure": "fitness", "timezone": null, "estimator": "learned", "lifecycle": "all", "precision": 0.1, "tolerance": 0.0, "confidence": 0.99, "granularity": "exact", "keep_resolutions": 3}', 'done', NULL, '2026-12-23 05:13:45.346314+00', '2026-12-23 05:13:46.251402+00', 25, 12, 0, 0, 0, 0.913240952738486, 0.911976378489748, 0.42859188957968813, 0.7466164946164946, 0.9163734043734044, 0.9068495948495948, 0.9119419042495965),
	(7, 2, 1, 7, '4e9b9548ec77c13d1b836a917fd66e03a3edd8ad74416bf8e3b90e79aac1d9a8', 'claims', '{"seed": 0, "budget": 1000000, "method": "auto", "rename": {"Finish": "Close"}, "silent": ["Pay"], "measure": "fitness", "timezone": null, "estimator": "learned", "lifecycle": "complete", "precision": 0.1, "tolerance": 0.0, "confidence": 0.99, "granularity": "exact", "keep_resolutions": 3}', 'done', NULL, '2026-12-23 05:13:47.28019+00', '2026-12-23 05:13:47.391596+00', 3, 1, 0, 0, 0, 0.44973544973544965, 0.5238095238095238, 0, 0.4126984126984127, 0.48677248677248675, 0.4126984126984127, 0.2857142857142857),
	(2, 1, 1, 146, 'fb9088b397cc55ddeef5eb32a822bab07f36a986081eed7ab7c5a81b28905932', 'claims', '{"seed": 0, "budget": 1000000, "method": "auto", "rename": {}, "silent": [], "measure": "fitness", "timezone": null, "estimator": "uniform", "lifecycle": "all", "precision": 0.1, "tolerance": 0.0, "confidence": 0.99, "granularity": "exact", "keep_resolutions": 3}', 'done', NULL, '2026-12-23 05:13:46.313039+00', '2026-12-23 05:13:46.444371+00', 25, 12, 0, 0, 0, 0.8248194768194768, 0.8253382533825337, 0.27066666666666667, 0.7466164946164946, 0.9163734043734044, 0.9068495948495948, 0.9119419042495965),
	(5, 1, 2, 179, 'fb9088b397cc55ddeef5eb32a822bab07f36a986081eed7ab7c5a81b28905932', 'claims', '{"seed": 0, "budget": 100, "method": "auto", "rename": {}, "silent": [], "measure": "fitness", "timezone": null, "estimator": "uniform", "lifecycle": "all", "precision": 0.1, "tolerance": 0.0, "confidence": 0.99, "granularity": "exact", "keep_resolutions": 3}', 'done', NULL, '2026-12-23 05:13:46.901787+00', '2026-12-23 05:13:47.023717+00', 30, 14, 0, 2, 0, 0.8248640720776137, 0.8258493224417427, 0.2784288194444445, NULL, NULL, 0.9061353461353461, 0.8980040792540793),
	(3, 1, 2, 179, 'fb9088b397cc55ddeef5eb32a822bab07f36a986081eed7ab7c5a81b28905932', 'claims', '{"seed": 0, "budget": 1000000, "method": "auto", "rename": {}, "silent": [], "measure": "fitness", "timezone": null, "estimator": "trace", "lifecycle": "all", "precision": 0.1, "tolerance": 600.0, "confidence": 0.99, "granularity": "exact", "keep_resolutions": 0}', 'done', NULL, '2026-12-23 05:13:46.553175+00', '2026-12-23 05:13:46.645638+00', 30, 27, 0, 0, 14, 0.8295933695933696, 0.82645221209051, 0.30874999999999997, 0.5949737299737299, 0.9204354904354904, 0.9061353461353461, 0.8555555555555555),
	(9, 1, 2, 179, 'fb9088b397cc55ddeef5eb32a822bab07f36a986081eed7ab7c5a81b28905932', 'claims', '{"seed": 0, "budget": 1000000, "method": "auto", "rename": {}, "silent": [], "measure": "fitness", "timezone": null, "estimator": "learned", "lifecycle": "all", "precision": 0.1, "tolerance": 0.0, "confidence": 0.99, "granularity": "exact", "keep_resolutions": 3}', 'done', NULL, '2026-12-23 05:13:47.911164+00', '2026-12-23 05:13:48.020771+00', 30, 14, 0, 0, 0, 0.9083872405472544, 0.9063310179415055, 0.44771114722092203, 0.7465471565471565, 0.9140718540718541, 0.9061353461353461, 0.8980040792540793),
	(6, 1, 2, 179, 'fb9088b397cc55ddeef5eb32a822bab07f36a986081eed7ab7c5a81b28905932', 'claims', '{"seed": 0, "budget": 100, "method": "exact", "rename": {}, "silent": [], "measure": "fitness", "timezone": null, "estimator": "uniform", "lifecycle": "all", "precision": 0.1, "tolerance": 0.0, "confidence": 0.99, "granularity": "exact", "keep_resolutions": 3}', 'done', NULL, '2026-12-23 05:13:47.081802+00', '2026-12-23 05:13:47.165801+00', 30, 14, 2, 0, 0, 0.8363294113294113, 0.8387978142076502, 0.2976190476190476, 0.763907917479346, 0.9134286348572063, 0.9049252334966621, 0.8980040792540793),
	(8, 4, 1, 15, 'fb9088b397cc55ddeef5eb32a822bab07f36a986081eed7ab7c5a81b28905932', 'claims', '{"seed": 0, "budget": 1000000, "method": "auto", "rename": {}, "silent": [], "measure": "fitness", "timezone": null, "estimator": "uniform", "lifecycle": "all", "precision": 0.1, "tolerance": 0.0, "confidence": 0.99, "granularity": "exact", "keep_resolutions": 3}', 'done', NULL, '2026-12-23 05:13:47.544683+00', '2026-12-23 05:13:47.650861+00', 3, 0, 0, 0, 0, 0.9333333333333333, 0.9333333333333333, 0.6666666666666666, 0.9333333333333333, 0.9333333333333333, 0.9333333333333333, 0.9333333333333333),
	(10, 1, 2, 179, 'fb9088b397cc55ddeef5eb32a822bab07f36a986081eed7ab7c5a81b28905932', 'claims', '{"seed": 0, "budget": 1000000, "method": "auto", "rename": {}, "silent": [], "measure": "fitness", "timezone": null, "estimator": "learned", "lifecycle": "all", "precision": 0.1, "tolerance": 0.0, "confidence": 0.99, "granularity": "exact", "keep_resolutions": 3}', 'queued', NULL, '2026-12-23 05:13:48.066678+00', NULL, 30, 14, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(11, 1, 2, 179, '27a657b56f0b0765b7f1de52cab154407235bfd2949d0b73566671cb734da84f', 'unbounded', '{"seed": 0, "budget": 1000000, "method": "auto", "rename": {}, "silent": [], "measure": "fitness", "timezone": null, "estimator": "2gram", "lifecycle": "all", "precision": 0.1, "tolerance": 0.0, "confidence": 0.99, "granularity": "exact", "keep_resolutions": 3}', 'done', NULL, '2026-12-23 05:13:48.138524+00', '2026-12-23 05:13:48.623539+00', 30, 14, 0, 0, 1, 0.9375567115672461, 0.9396960369300825, 0.5949808926211247, NULL, NULL, 0.9318374218374219, 0.9172348484848485),
	(12, 1, 2, 179, '27a657b56f0b0765b7f1de52cab154407235bfd2949d0b73566671cb734da84f', 'unbounded', '{"seed": 0, "budget": 1000000, "method": "auto", "rename": {}, "silent": [], "measure": "fitness", "timezone": null, "estimator": "2gram", "lifecycle": "all", "precision": 0.1, "tolerance": 0.0, "confidence": 0.99, "granularity": "exact", "keep_resolutions": 3}', 'running', NULL, '2026-12-23 05:13:48.67122+00', NULL, 30, 14, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO poconf_store.analysis_case VALUES
	(1, 1, 22, 22, '2024-03-02 07:25:00+00'),
	(1, 2, 21, 21, '2024-03-03 07:25:00+00'),
	(1, 3, 3, 3, '2024-03-04 07:25:00+00'),
	(1, 4, 12, 12, '2024-03-05 07:10:00+00'),
	(1, 5, 6, 6, '2024-03-06 07:00:00+00'),
	(1, 6, 4, 4, '2024-03-07 07:00:00+00'),
	(1, 7, 5, 5, '2024-03-08 07:00:00+00'),
	(1, 8, 2, 2, '2024-03-09 08:30:00+00'),
	(1, 9, 20, 20, '2024-03-10 07:25:00+00'),
	(1, 10, 9, 9, '2024-03-11 08:30:00+00'),
	(1, 11, 1, 1, '2024-03-12 07:00:00+00'),
	(1, 12, 19, 19, '2024-03-13 07:00:00+00'),
	(1, 13, 12, 12, '2024-03-14 08:30:00+00'),
	(1, 14, 22, 22, '2024-03-15 07:10:00+00'),
	(1, 15, 17, 17, '2024-03-16 07:10:00+00'),
	(1, 16, 10, 10, '2024-03-17 07:10:00+00'),
	(1, 17, 7, 7, '2024-03-18 07:25:00+00'),
	(1, 18, 15, 15, '2024-03-19 07:25:00+00'),
	(1, 19, 13, 13, '2024-03-20 08:30:00+00'),
	(1, 20, 12, 12, '2024-03-21 07:10:00+00'),
	(1, 21, 18, 18, '2024-03-22 07:10:00+00'),
	(1, 22, 8, 8, '2024-03-23 07:00:00+00'),
	(1, 23, 14, 14, '2024-03-24 07:00:00+00'),
	(1, 24, 16, 16, '2024-03-25 08:30:00+00'),
	(1, 25, 11, 11, '2024-03-26 07:10:00+00'),
	(2, 1, 22, 22, '2024-03-02 07:25:00+00'),
	(2, 2, 21, 21, '2024-03-03 07:25:00+00'),
	(2, 3, 3, 3, '2024-03-04 07:25:00+00'),
	(2, 4, 12, 12, '2024-03-05 07:10:00+00'),
	(2, 5, 6, 6, '2024-03-06 07:00:00+00'),
	(2, 6, 4, 4, '2024-03-07 07:00:00+00'),
	(2, 7, 5, 5, '2024-03-08 07:00:00+00'),
	(2, 8, 2, 2, '2024-03-09 08:30:00+00'),
	(2, 9, 20, 20, '2024-03-10 07:25:00+00'),
	(2, 10, 9, 9, '2024-03-11 08:30:00+00'),
	(2, 11, 1, 1, '2024-03-12 07:00:00+00'),
	(2, 12, 19, 19, '2024-03-13 07:00:00+00'),
	(2, 13, 12, 12, '2024-03-14 08:30:00+00'),
	(2, 14, 22, 22, '2024-03-15 07:10:00+00'),
	(2, 15, 17, 17, '2024-03-16 07:10:00+00'),
	(2, 16, 10, 10, '2024-03-17 07:10:00+00'),
	(2, 17, 7, 7, '2024-03-18 07:25:00+00'),
	(2, 18, 15, 15, '2024-03-19 07:25:00+00'),
	(2, 19, 13, 13, '2024-03-20 08:30:00+00'),
	(2, 20, 12, 12, '2024-03-21 07:10:00+00'),
	(2, 21, 18, 18, '2024-03-22 07:10:00+00'),
	(2, 22, 8, 8, '2024-03-23 07:00:00+00'),
	(2, 23, 14, 14, '2024-03-24 07:00:00+00'),
	(2, 24, 16, 16, '2024-03-25 08:30:00+00'),
	(2, 25, 11, 11, '2024-03-26 07:10:00+00'),
	(3, 1, 13, 13, '2024-03-02 07:25:00+00'),
	(3, 2, 26, 26, '2024-03-03 07:25:00+00'),
	(3, 3, 7, 7, '2024-03-04 07:25:00+00'),
	(3, 4, 18, 18, '2024-03-05 07:10:00+00'),
	(3, 5, 3, 3, '2024-03-06 07:00:00+00'),
	(3, 6, 6, 6, '2024-03-07 07:00:00+00'),
	(3, 7, 8, 8, '2024-03-08 07:00:00+00'),
	(3, 8, 4, 4, '2024-03-09 08:30:00+00'),
	(3, 9, 24, 24, '2024-03-10 07:25:00+00'),
	(3, 10, 9, 9, '2024-03-11 08:30:00+00'),
	(3, 11, 1, 1, '2024-03-12 07:00:00+00'),
	(3, 12, 23, 23, '2024-03-13 07:00:00+00'),
	(3, 13, 21, 21, '2024-03-14 08:30:00+00'),
	(3, 14, 14, 14, '2024-03-15 07:10:00+00'),
	(3, 15, 16, 16, '2024-03-16 07:10:00+00'),
	(3, 16, 5, 5, '2024-03-17 07:10:00+00'),
	(3, 17, 12, 12, '2024-03-18 07:25:00+00'),
	(3, 18, 23, 23, '2024-03-19 07:25:00+00'),
	(3, 19, 20, 20, '2024-03-20 08:30:00+00'),
	(3, 20, 21, 21, '2024-03-21 07:10:00+00'),
	(3, 21, 11, 11, '2024-03-22 07:10:00+00'),
	(3, 22, 4, 4, '2024-03-23 07:00:00+00'),
	(3, 23, 2, 2, '2024-03-24 07:00:00+00'),
	(3, 24, 22, 22, '2024-03-25 08:30:00+00'),
	(3, 25, 10, 10, '2024-03-26 07:10:00+00'),
	(3, 26, 15, 15, '2024-03-27 07:10:00+00'),
	(3, 27, 25, 25, '2024-03-28 07:25:00+00'),
	(3, 28, 3, 3, '2024-03-29 07:00:00+00'),
	(3, 29, 19, 19, '2024-03-30 08:30:00+00'),
	(3, 30, 17, 17, '2024-03-31 08:30:00+00'),
	(4, 1, 20, 20, '2024-03-02 07:25:00+00'),
	(4, 2, 24, 24, '2024-03-03 07:25:00+00'),
	(4, 3, 10, 10, '2024-03-04 07:25:00+00'),
	(4, 4, 14, 14, '2024-03-05 07:10:00+00'),
	(4, 5, 5, 5, '2024-03-06 07:00:00+00'),
	(4, 6, 9, 9, '2024-03-07 07:00:00+00'),
	(4, 7, 3, 3, '2024-03-08 07:00:00+00'),
	(4, 8, 6, 6, '2024-03-09 08:30:00+00'),
	(4, 9, 18, 18, '2024-03-10 07:25:00+00'),
	(4, 10, 12, 12, '2024-03-11 08:30:00+00'),
	(4, 11, 1, 1, '2024-03-12 07:00:00+00'),
	(4, 12, 9, 9, '2024-03-13 07:00:00+00'),
	(4, 13, 13, 13, '2024-03-14 08:30:00+00'),
	(4, 14, 20, 20, '2024-03-15 07:10:00+00'),
	(4, 15, 2, 2, '2024-03-16 07:10:00+00'),
	(4, 16, 7, 7, '2024-03-17 07:10:00+00'),
	(4, 17, 19, 19, '2024-03-18 07:25:00+00'),
	(4, 18, 9, 9, '2024-03-19 07:25:00+00'),
	(4, 19, 8, 8, '2024-03-20 08:30:00+00'),
	(4, 20, 22, 22, '2024-03-21 07:10:00+00'),
	(4, 21, 17, 17, '2024-03-22 07:10:00+00'),
	(4, 22, 6, 6, '2024-03-23 07:00:00+00'),
	(4, 23, 4, 4, '2024-03-24 07:00:00+00'),
	(4, 24, 15, 15, '2024-03-25 08:30:00+00'),
	(4, 25, 14, 14, '2024-03-26 07:10:00+00'),
	(4, 26, 21, 21, '2024-03-27 07:10:00+00'),
	(4, 27, 16, 16, '2024-03-28 07:25:00+00'),
	(4, 28, 5, 5, '2024-03-29 07:00:00+00'),
	(4, 29, 23, 23, '2024-03-30 08:30:00+00'),
	(4, 30, 11, 11, '2024-03-31 08:30:00+00'),
	(5, 1, 24, 24, '2024-03-02 07:25:00+00'),
	(5, 2, 23, 23, '2024-03-03 07:25:00+00'),
	(5, 3, 3, 3, '2024-03-04 07:25:00+00'),
	(5, 4, 12, 12, '2024-03-05 07:10:00+00'),
	(5, 5, 7, 7, '2024-03-06 07:00:00+00'),
	(5, 6, 4, 4, '2024-03-07 07:00:00+00'),
	(5, 7, 5, 5, '2024-03-08 07:00:00+00'),
	(5, 8, 2, 2, '2024-03-09 08:30:00+00'),
	(5, 9, 21, 21, '2024-03-10 07:25:00+00'),
	(5, 10, 10, 10, '2024-03-11 08:30:00+00'),
	(5, 11, 1, 1, '2024-03-12 07:00:00+00'),
	(5, 12, 20, 20, '2024-03-13 07:00:00+00'),
	(5, 13, 12, 12, '2024-03-14 08:30:00+00'),
	(5, 14, 24, 24, '2024-03-15 07:10:00+00'),
	(5, 15, 18, 18, '2024-03-16 07:10:00+00'),
	(5, 16, 11, 11, '2024-03-17 07:10:00+00'),
	(5, 17, 8, 8, '2024-03-18 07:25:00+00'),
	(5, 18, 17, 17, '2024-03-19 07:25:00+00'),
	(5, 19, 14, 14, '2024-03-20 08:30:00+00'),
	(5, 20, 12, 12, '2024-03-21 07:10:00+00'),
	(5, 21, 19, 19, '2024-03-22 07:10:00+00'),
	(5, 22, 9, 9, '2024-03-23 07:00:00+00'),
	(5, 23, 15, 15, '2024-03-24 07:00:00+00'),
	(5, 24, 16, 16, '2024-03-25 08:30:00+00'),
	(5, 25, 12, 12, '2024-03-26 07:10:00+00'),
	(5, 26, 22, 22, '2024-03-27 07:10:00+00'),
	(5, 27, 21, 21, '2024-03-28 07:25:00+00'),
	(5, 28, 6, 6, '2024-03-29 07:00:00+00'),
	(5, 29, 13, 13, '2024-03-30 08:30:00+00'),
	(5, 30, 18, 18, '2024-03-31 08:30:00+00'),
	(6, 1, 24, 24, '2024-03-02 07:25:00+00'),
	(6, 2, 23, 23, '2024-03-03 07:25:00+00'),
	(6, 3, 3, 3, '2024-03-04 07:25:00+00'),
	(6, 4, 12, 12, '2024-03-05 07:10:00+00'),
	(6, 5, 7, 7, '2024-03-06 07:00:00+00'),
	(6, 6, 4, 4, '2024-03-07 07:00:00+00'),
	(6, 7, 5, 5, '2024-03-08 07:00:00+00'),
	(6, 8, 2, 2, '2024-03-09 08:30:00+00'),
	(6, 9, 21, 21, '2024-03-10 07:25:00+00'),
	(6, 10, 10, 10, '2024-03-11 08:30:00+00'),
	(6, 11, 1, 1, '2024-03-12 07:00:00+00'),
	(6, 12, 20, 20, '2024-03-13 07:00:00+00'),
	(6, 13, 12, 12, '2024-03-14 08:30:00+00'),
	(6, 14, 24, 24, '2024-03-15 07:10:00+00'),
	(6, 15, 18, 18, '2024-03-16 07:10:00+00'),
	(6, 16, 11, 11, '2024-03-17 07:10:00+00'),
	(6, 17, 8, 8, '2024-03-18 07:25:00+00'),
	(6, 18, 17, 17, '2024-03-19 07:25:00+00'),
	(6, 19, 14, 14, '2024-03-20 08:30:00+00'),
	(6, 20, 12, 12, '2024-03-21 07:10:00+00'),
	(6, 21, 19, 19, '2024-03-22 07:10:00+00'),
	(6, 22, 9, 9, '2024-03-23 07:00:00+00'),
	(6, 23, 15, 15, '2024-03-24 07:00:00+00'),
	(6, 24, 16, 16, '2024-03-25 08:30:00+00'),
	(6, 25, 12, 12, '2024-03-26 07:10:00+00'),
	(6, 26, 22, 22, '2024-03-27 07:10:00+00'),
	(6, 27, 21, 21, '2024-03-28 07:25:00+00'),
	(6, 28, 6, 6, '2024-03-29 07:00:00+00'),
	(6, 29, 13, 13, '2024-03-30 08:30:00+00'),
	(6, 30, 18, 18, '2024-03-31 08:30:00+00'),
	(7, 1, 2, 2, '2024-06-03 08:00:00+00'),
	(7, 2, 1, 1, NULL),
	(7, 3, 3, 3, '2024-06-03 08:00:00+00'),
	(8, 1, 1, 1, '2024-05-06 08:10:00+00'),
	(8, 2, 2, 2, '2024-05-06 08:10:00+00'),
	(8, 3, 1, 1, '2024-05-06 08:10:00+00'),
	(9, 1, 24, 24, '2024-03-02 07:25:00+00'),
	(9, 2, 23, 23, '2024-03-03 07:25:00+00'),
	(9, 3, 3, 3, '2024-03-04 07:25:00+00'),
	(9, 4, 12, 12, '2024-03-05 07:10:00+00'),
	(9, 5, 7, 7, '2024-03-06 07:00:00+00'),
	(9, 6, 4, 4, '2024-03-07 07:00:00+00'),
	(9, 7, 5, 5, '2024-03-08 07:00:00+00'),
	(9, 8, 2, 2, '2024-03-09 08:30:00+00'),
	(9, 9, 21, 21, '2024-03-10 07:25:00+00'),
	(9, 10, 10, 10, '2024-03-11 08:30:00+00'),
	(9, 11, 1, 1, '2024-03-12 07:00:00+00'),
	(9, 12, 20, 20, '2024-03-13 07:00:00+00'),
	(9, 13, 12, 12, '2024-03-14 08:30:00+00'),
	(9, 14, 24, 24, '2024-03-15 07:10:00+00'),
	(9, 15, 18, 18, '2024-03-16 07:10:00+00'),
	(9, 16, 11, 11, '2024-03-17 07:10:00+00'),
	(9, 17, 8, 8, '2024-03-18 07:25:00+00'),
	(9, 18, 17, 17, '2024-03-19 07:25:00+00'),
	(9, 19, 14, 14, '2024-03-20 08:30:00+00'),
	(9, 20, 12, 12, '2024-03-21 07:10:00+00'),
	(9, 21, 19, 19, '2024-03-22 07:10:00+00'),
	(9, 22, 9, 9, '2024-03-23 07:00:00+00'),
	(9, 23, 15, 15, '2024-03-24 07:00:00+00'),
	(9, 24, 16, 16, '2024-03-25 08:30:00+00'),
	(9, 25, 12, 12, '2024-03-26 07:10:00+00'),
	(9, 26, 22, 22, '2024-03-27 07:10:00+00'),
	(9, 27, 21, 21, '2024-03-28 07:25:00+00'),
	(9, 28, 6, 6, '2024-03-29 07:00:00+00'),
	(9, 29, 13, 13, '2024-03-30 08:30:00+00'),
	(9, 30, 18, 18, '2024-03-31 08:30:00+00'),
	(10, 1, 24, 24, '2024-03-02 07:25:00+00'),
	(10, 2, 23, 23, '2024-03-03 07:25:00+00'),
	(10, 3, 3, 3, '2024-03-04 07:25:00+00'),
	(10, 4, 12, 12, '2024-03-05 07:10:00+00'),
	(10, 5, 7, 7, '2024-03-06 07:00:00+00'),
	(10, 6, 4, 4, '2024-03-07 07:00:00+00'),
	(10, 7, 5, 5, '2024-03-08 07:00:00+00'),
	(10, 8, 2, 2, '2024-03-09 08:30:00+00'),
	(10, 9, 21, 21, '2024-03-10 07:25:00+00'),
	(10, 10, 10, 10, '2024-03-11 08:30:00+00'),
	(10, 11, 1, 1, '2024-03-12 07:00:00+00'),
	(10, 12, 20, 20, '2024-03-13 07:00:00+00'),
	(10, 13, 12, 12, '2024-03-14 08:30:00+00'),
	(10, 14, 24, 24, '2024-03-15 07:10:00+00'),
	(10, 15, 18, 18, '2024-03-16 07:10:00+00'),
	(10, 16, 11, 11, '2024-03-17 07:10:00+00'),
	(10, 17, 8, 8, '2024-03-18 07:25:00+00'),
	(10, 18, 17, 17, '2024-03-19 07:25:00+00'),
	(10, 19, 14, 14, '2024-03-20 08:30:00+00'),
	(10, 20, 12, 12, '2024-03-21 07:10:00+00'),
	(10, 21, 19, 19, '2024-03-22 07:10:00+00'),
	(10, 22, 9, 9, '2024-03-23 07:00:00+00'),
	(10, 23, 15, 15, '2024-03-24 07:00:00+00'),
	(10, 24, 16, 16, '2024-03-25 08:30:00+00'),
	(10, 25, 12, 12, '2024-03-26 07:10:00+00'),
	(10, 26, 22, 22, '2024-03-27 07:10:00+00'),
	(10, 27, 21, 21, '2024-03-28 07:25:00+00'),
	(10, 28, 6, 6, '2024-03-29 07:00:00+00'),
	(10, 29, 13, 13, '2024-03-30 08:30:00+00'),
	(10, 30, 18, 18, '2024-03-31 08:30:00+00'),
	(11, 1, 24, 24, '2024-03-02 07:25:00+00'),
	(11, 2, 23, 23, '2024-03-03 07:25:00+00'),
	(11, 3, 3, 3, '2024-03-04 07:25:00+00'),
	(11, 4, 12, 12, '2024-03-05 07:10:00+00'),
	(11, 5, 7, 7, '2024-03-06 07:00:00+00'),
	(11, 6, 4, 4, '2024-03-07 07:00:00+00'),
	(11, 7, 5, 5, '2024-03-08 07:00:00+00'),
	(11, 8, 2, 2, '2024-03-09 08:30:00+00'),
	(11, 9, 21, 21, '2024-03-10 07:25:00+00'),
	(11, 10, 10, 10, '2024-03-11 08:30:00+00'),
	(11, 11, 1, 1, '2024-03-12 07:00:00+00'),
	(11, 12, 20, 20, '2024-03-13 07:00:00+00'),
	(11, 13, 12, 12, '2024-03-14 08:30:00+00'),
	(11, 14, 24, 24, '2024-03-15 07:10:00+00'),
	(11, 15, 18, 18, '2024-03-16 07:10:00+00'),
	(11, 16, 11, 11, '2024-03-17 07:10:00+00'),
	(11, 17, 8, 8, '2024-03-18 07:25:00+00'),
	(11, 18, 17, 17, '2024-03-19 07:25:00+00'),
	(11, 19, 14, 14, '2024-03-20 08:30:00+00'),
	(11, 20, 12, 12, '2024-03-21 07:10:00+00'),
	(11, 21, 19, 19, '2024-03-22 07:10:00+00'),
	(11, 22, 9, 9, '2024-03-23 07:00:00+00'),
	(11, 23, 15, 15, '2024-03-24 07:00:00+00'),
	(11, 24, 16, 16, '2024-03-25 08:30:00+00'),
	(11, 25, 12, 12, '2024-03-26 07:10:00+00'),
	(11, 26, 22, 22, '2024-03-27 07:10:00+00'),
	(11, 27, 21, 21, '2024-03-28 07:25:00+00'),
	(11, 28, 6, 6, '2024-03-29 07:00:00+00'),
	(11, 29, 13, 13, '2024-03-30 08:30:00+00'),
	(11, 30, 18, 18, '2024-03-31 08:30:00+00'),
	(12, 1, 24, 24, '2024-03-02 07:25:00+00'),
	(12, 2, 23, 23, '2024-03-03 07:25:00+00'),
	(12, 3, 3, 3, '2024-03-04 07:25:00+00'),
	(12, 4, 12, 12, '2024-03-05 07:10:00+00'),
	(12, 5, 7, 7, '2024-03-06 07:00:00+00'),
	(12, 6, 4, 4, '2024-03-07 07:00:00+00'),
	(12, 7, 5, 5, '2024-03-08 07:00:00+00'),
	(12, 8, 2, 2, '2024-03-09 08:30:00+00'),
	(12, 9, 21, 21, '2024-03-10 07:25:00+00'),
	(12, 10, 10, 10, '2024-03-11 08:30:00+00'),
	(12, 11, 1, 1, '2024-03-12 07:00:00+00'),
	(12, 12, 20, 20, '2024-03-13 07:00:00+00'),
	(12, 13, 12, 12, '2024-03-14 08:30:00+00'),
	(12, 14, 24, 24, '2024-03-15 07:10:00+00'),
	(12, 15, 18, 18, '2024-03-16 07:10:00+00'),
	(12, 16, 11, 11, '2024-03-17 07:10:00+00'),
	(12, 17, 8, 8, '2024-03-18 07:25:00+00'),
	(12, 18, 17, 17, '2024-03-19 07:25:00+00'),
	(12, 19, 14, 14, '2024-03-20 08:30:00+00'),
	(12, 20, 12, 12, '2024-03-21 07:10:00+00'),
	(12, 21, 19, 19, '2024-03-22 07:10:00+00'),
	(12, 22, 9, 9, '2024-03-23 07:00:00+00'),
	(12, 23, 15, 15, '2024-03-24 07:00:00+00'),
	(12, 24, 16, 16, '2024-03-25 08:30:00+00'),
	(12, 25, 12, 12, '2024-03-26 07:10:00+00'),
	(12, 26, 22, 22, '2024-03-27 07:10:00+00'),
	(12, 27, 21, 21, '2024-03-28 07:25:00+00'),
	(12, 28, 6, 6, '2024-03-29 07:00:00+00'),
	(12, 29, 13, 13, '2024-03-30 08:30:00+00'),
	(12, 30, 18, 18, '2024-03-31 08:30:00+00');
INSERT INTO poconf_store.batch VALUES
	(1, 1, 1, 22, 1, 22, 25, 0, true),
	(2, 1, 1, 22, 1, 22, 25, 0, true),
	(3, 1, 1, 26, 1, 26, 30, 0, true),
	(4, 1, 1, 24, 1, 24, 30, 0, true),
	(5, 1, 1, 24, 1, 24, 30, 0, true),
	(6, 1, 1, 24, 1, 24, 30, 0, true),
	(7, 1, 1, 3, 1, 3, 3, 0, true),
	(8, 1, 1, 2, 1, 2, 3, 0, true),
	(9, 1, 1, 24, 1, 24, 30, 0, true),
	(10, 1, 1, 24, 1, 24, 30, 0, false),
	(11, 1, 1, 5, 1, 5, 5, 0, true),
	(11, 2, 6, 24, 6, 24, 25, 0, true),
	(12, 2, 6, 24, 6, 24, 25, 0, false),
	(12, 1, 1, 5, 1, 5, 5, 0, true);
INSERT INTO poconf_store.estimator VALUES
	(1, '\x504b03042d000000000000002100d2878722ffffffffffffffff0e0014006172635f7374617274732e6e707901001000f000000000000000f000000000000000934e554d5059010076007b276465736372273a20273c6934272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202832382c292c207d20202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a0000000001000000090000000a0000000d0000001000000011000000140000001600000017000000190000001b0000001d0000001e00000020000000230000002400000025000000270000002700000028000000290000002a0000002c0000002d0000002d0000003000000031000000504b03042d00000000000000210037764fd9ffffffffffffffff100014006172635f61637469766974792e6e70790100100044010000000000004401000000000000934e554d5059010076007b276465736372273a20273c6934272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202834392c292c207d20202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a07000000000000000100000002000000030000000400000005000000060000000700000005000000010000000200000004000000000000000100000004000000060000000000000003000000060000000400000006000000030000000100000002000000010000000200000004000000060000000200000000000000040000000000000003000000060000000500000004000000030000000600000005000000060000000300000003000000060000000300000001000000020000000400000001000000504b03042d000000000000002100df3b4502ffffffffffffffff0e0014006172635f7461726765742e6e70790100100044010000000000004401000000000000934e554d5059010076007b276465736372273a20273c6934272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202834392c292c207d20202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a0a00000002000000030000000400000005000000060000000700000008000000090000000b0000000c0000000d0000000e0000000f000000100000001100000012000000130000001400000015000000160000001700000018000000190000001a000000190000001a00000016000000170000000d0000000f000000110000001300000014000000150000000b0000000e00000014000000150000000b00000012000000180000001400000015000000180000000c0000000d0000000e00000010000000504b03042d000000000000002100a455929bffffffffffffffff0e0014006172635f7765696768742e6e70790100100090030000000000009003000000000000934e554d5059010076007b276465736372273a20273c6638272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202834392c2032292c207d2020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a76a02c2ea758afbf9b28c266e317f2bf16979aa1827cfebf7a37085ae68f00c07401e7c1bea2f0bf60d7597e488bf5bff62b148a61b2f4bfc0ab9ac50a91f7bf4e018f30213df2bf4585c3150e0af5bfd998880f37fbf0bf56de7e6250caf5bf12c5384b6dacfdbf39dd92ef8ea901c0d976869ac21ef3bfb4942538d5c4f6bfb02267bee9dbefbf782a4286898500c00a5d377d5dc5d9bf459975e60f30e8bf035c1c3a728afbbff89847fb7d3900c0b51796953878e3bf4a17a30c8b35e9bf002704fc2c33dfbf799eee23c937e9bf644604ece1a8f2bf431e7afe2b4cf5bfeb897320c4c0e9bfe29aacccebc8f1bf0e4f796a5cbee2bf08da65108f5cecbfd144c997a560fabfac626835b806febf8129b2e7f78e02c07015edf09ce003c0044df2dca000efbf7aaaad533d4df2bf6d51299b6e87d6bf6de4d288dc8fe2bf19ef6e4db080dfbf8602a4cc8a5ee9bf30168f512caaf4bf0b342eef3e50f8bf51f3ff16bbe4d0bf2f03d2ab6e18dcbf6416a7ba4bd3cfbf71718f67e6c5e1bf6dea6b9c1d9bf1bf376af2d7c679f4bf827f6286a124c6bf7197fcb477b4debfbade1f6b091af1bf845ea6a6b2f8f3bff3be6ce9e0f2d3bf72eaa21aa397e3bf5bc3e29a8ccef5bf36e181389f74f9bf3e132e5649a6e1bfd2123bcd9b63e7bf0aa401bcbfcbecbfe4a976f02909f1bfd2b8749fba2dd6bf62e7a6f50fb5e4bfaed8a52228dd01c09dc4e02bcd2e03c0c7506980eadbefbf5b2c6925e2baf2bfffd22e617c3ed1bf6c4aabd7c6d6dfbf7d984199d467cdbfe0502a4e56a7e2bfa4296be6b2adcdbf6255875f9f09e1bf879e7fd90383f0bf7e22b4bef04ff3bf35d16dd47b41d0bfa248ea4ac6d9debf4c41863888a2d7bf660b1d44a51ee7bfdbc6dde253fbf2bfb6e47c8066a1f6bf182f0c63861fc2bf6a2758c67643d4bf94109178c7acf0bf8c94c55db479f3bf3d96021d3521d2bfd586bfc9bf5ce0bf845e522aba11d0bf626e24bf6d45dbbfa491fa9bb4e600c09afc337af95a03c00a83900b1df9dbbf1a41d5fce0b9e3bfb411a3de67b4e0bfad9c8f849a52eabfe7d08c546691d3bf4c142ca3c699e3bf504b03042d0000000000000021003aaaef7effffffffffffffff0b0014006261636b6f66662e6e707901001000ec00000000000000ec00000000000000934e554d5059010076007b276465736372273a20273c6934272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202832372c292c207d20202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a01000000ffffffff01000000010000000100000001000000010000000100000001000000010000000900000007000000030000000400000006000000020000000300000006000000080000000200000005000000080000000600000008000000050000000300000004000000504b03042d000000000000002100cf45ea66ffffffffffffffff120014006261636b6f66665f7765696768742e6e70790100100030020000000000003002000000000000934e554d5059010076007b276465736372273a20273c6638272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202832372c2032292c207d2020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200ac744a443ac41f1bfc744a443ac41f1bf000000000000008000000000000000801f628e5561a2d6bf1f628e5561a2d6bfca8dfdeb9815e8bfca8dfdeb9815e8bf31c80bd3db9fdebf31c80bd3db9fdebf16f1074d863cebbf16f1074d863cebbf25e680249692e5bf25e680249692e5bf8b0ff5e7b9adcebf8b0ff5e7b9adcebfa6c11874c7eee7bfa6c11874c7eee7bf807a640b3d62eabf807a640b3d62eabf65fdeabe1762eabf65fdeabe1762eabfe8d29be3b7adcebfe8d29be3b7adcebf426b46111732a3bf426b46111732a3bfbfb17536fe65debfbfb17536fe65debf3297e61a696bd9bf3297e61a696bd9bf857340ffe5e6d1bf857340ffe5e6d1bf9de5294c74c6d7bf9de5294c74c6d7bf47fa827e231fd6bf47fa827e231fd6bf0a817bff6a8abebf0a817bff6a8abebf090e92bded38a3bf090e92bded38a3bf698933578027d0bf698933578027d0bfa1e5bbb4f784e8bfa1e5bbb4f784e8bfaeae8a141f28c6bfaeae8a141f28c6bfbd3836886c37a3bfbd3836886c37a3bf46268e72cd70ecbf46268e72cd70ecbfdd13e31f28dbe3bfdd13e31f28dbe3bf2bb3144045cdd7bf2bb3144045cdd7bf504b03042d000000000000002100f71f00a8ffffffffffffffff0e001400656e645f7765696768742e6e70790100100058010000000000005801000000000000934e554d5059010076007b276465736372273a20273c6638272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202832372c292c207d20202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200ab9e3b6d0cb9700c0540593bbd6dbefbf321b2db38396f5bf8f49c8d3b7f8fbbfb6748c52e295f7bfb080efc70bbbbcbf3aa27b2a44a7f9bf9b24c89aa2c3f3bf87d2bd28a556f3bfebbf7be3091ffdbf4e9f78e10a2805c0f99e3b975999f7bfea7c528c4892fcbf26e129e0612fffbfbade6c2b56cdfcbf1438fd323d10fabf7b6169732af500c0cb601c0a0d2fffbfe48d977085e9e4bfa2ab19214b30f6bf0446168c6d4abfbfd36371162c11fdbf0ff80c0d486cfcbf4d84ff8c60f0f3bf1c48df97163196bfbfe9dcf125f302c081a191a23389fdbf504b03042d000000000000002100f689f489ffffffffffffffff0f001400706169725f7765696768742e6e70790100100080020000000000008002000000000000934e554d5059010076007b276465736372273a20273c6638272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a2028382c2038292c207d202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a0000000000000000c63a9516fe19c2bf00209525ad84babffd1c8f1236c1c33fc63a9516fe19b23fc63a9516fe19c23fc63a9516fe19c23fc63a9516fe19c2bfc63a9516fe19c23f0000000000000000d13df55dc2b09c3f488da3450098ce3f488da3450098ce3fc63a9516fe19c23f60bad91d35cecc3f488da3450098cebf00209525ad84ba3fd13df55dc2b09cbf0000000000000000b17a9cca594acc3fb17a9cca594acc3f3f604514f707c03f29d8df21fd26cb3f29d8df21fd26cbbffd1c8f1236c1c3bf488da3450098cebfb17a9cca594accbf0000000000000000c92aad5580bfcdbffd1c8f1236c1c3bf0eb66a20f824b9bfc6ca5fa9545ccfbfc63a9516fe19b2bf488da3450098cebfb17a9cca594accbfc92aad5580bfcd3f0000000000000000c63a9516fe19b2bfc60ab57eb2bdcb3f0bfd16ae0ab8cfbfc63a9516fe19c2bfc63a9516fe19c2bf3f604514f707c0bffd1c8f1236c1c33fc63a9516fe19b23f0000000000000000c63a9516fe19c23fc63a9516fe19c2bfc63a9516fe19c2bf60bad91d35ceccbf29d8df21fd26cbbf0db66a20f824b93fc60ab57eb2bdcbbfc63a9516fe19c2bf000000000000000025beb02d872ecebfc63a9516fe19c23f488da3450098ce3f29d8df21fd26cb3fc6ca5fa9545ccf3f0bfd16ae0ab8cf3fc63a9516fe19c23f25beb02d872ece3f0000000000000000504b01022d032d000000000000002100d2878722f0000000f00000000e00000000000000000000008001000000006172635f7374617274732e6e7079504b01022d032d00000000000000210037764fd944010000440100001000000000000000000000008001300100006172635f61637469766974792e6e7079504b01022d032d000000000000002100df3b450244010000440100000e00000000000000000000008001b60200006172635f7461726765742e6e7079504b01022d032d000000000000002100a455929b90030000900300000e000000000000000000000080013a0400006172635f7765696768742e6e7079504b01022d032d0000000000000021003aaaef7eec000000ec0000000b000000000000000000000080010a0800006261636b6f66662e6e7079504b01022d032d000000000000002100cf45ea6630020000300200001200000000000000000000008001330900006261636b6f66665f7765696768742e6e7079504b01022d032d000000000000002100f71f00a858010000580100000e00000000000000000000008001a70b0000656e645f7765696768742e6e7079504b01022d032d000000000000002100f689f48980020000800200000f000000000000000000000080013f0d0000706169725f7765696768742e6e7079504b05060000000008000800e4010000001000000000'),
	(7, '\x504b03042d0000000000000021006b4a8016ffffffffffffffff0e0014006172635f7374617274732e6e707901001000bc00000000000000bc00000000000000934e554d5059010076007b276465736372273a20273c6934272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202831352c292c207d20202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a0000000001000000050000000700000007000000090000000c0000000f0000000f000000100000001100000011000000120000001200000013000000504b03042d0000000000000021001baa964dffffffffffffffff100014006172635f61637469766974792e6e707901001000cc00000000000000cc00000000000000934e554d5059010076007b276465736372273a20273c6934272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202831392c292c207d20202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a03000000000000000100000002000000030000000100000002000000000000000100000000000000010000000200000000000000010000000200000001000000010000000200000000000000504b03042d0000000000000021000b5a32c2ffffffffffffffff0e0014006172635f7461726765742e6e707901001000cc00000000000000cc00000000000000934e554d5059010076007b276465736372273a20273c6934272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202831392c292c207d20202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a06000000020000000300000004000000050000000700000008000000090000000a0000000b0000000c0000000d0000000b0000000c0000000d0000000a000000070000000800000009000000504b03042d0000000000000021002055598fffffffffffffffff0e0014006172635f7765696768742e6e707901001000b001000000000000b001000000000000934e554d5059010076007b276465736372273a20273c6638272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202831392c2032292c207d2020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a32981063d29eeebf343f98c39727febf36e0460cccf9f9bf301acfa893d0ffbfca5d93756907f5bf72a8d103ccef01c036e0460cccf9f9bf301acfa893d0ffbfca5d93756907f5bf72a8d103ccef01c0b504509e77a3f4bfe8fb2f18d3bd01c018b098c04a64f9bf10ea205d123bffbf18b098c04a64f9bf10ea205d123bffbfb504509e77a3f4bfe8fb2f18d3bd01c0de55b4d7002ffabfeb471e3ae40200c084a7bc8b1a09f3bf4f4de68ea4f000c0de55b4d7002ffabfeb471e3ae40200c0c6830498bf61fabfdf5e469a431c00c0f8c6e95c9e68f1bf09dd7c77662000c0c6830498bf61fabfdf5e469a431c00c00af6066966f8f3bf92748b7d4a6801c00af6066966f8f3bf92748b7d4a6801c00e09fdfa9f7ef8bf084385976755febf0e09fdfa9f7ef8bf084385976755febf504b03042d0000000000000021000e7e8783ffffffffffffffff0b0014006261636b6f66662e6e707901001000b800000000000000b800000000000000934e554d5059010076007b276465736372273a20273c6934272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202831342c292c207d20202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a01000000ffffffff010000000100000001000000010000000500000003000000040000000200000003000000020000000300000004000000504b03042d0000000000000021002d2af5b2ffffffffffffffff120014006261636b6f66665f7765696768742e6e70790100100060010000000000006001000000000000934e554d5059010076007b276465736372273a20273c6638272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202831342c2032292c207d2020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a8cb9ed31ba89c5bf8cb9ed31ba89c5bf00000000000000800000000000000080f5dae2a649dd91bff5dae2a649dd91bf9ac6f21b6095c7bf9ac6f21b6095c7bff5dae2a649dd91bff5dae2a649dd91bf0ef7f9debe09aabf0ef7f9debe09aabf0ef7f9debe09aabf0ef7f9debe09aabf8b50d8c2a9bb87bf8b50d8c2a9bb87bf8b50d8c2a9bb87bf8b50d8c2a9bb87bf8b50d8c2a9bb87bf8b50d8c2a9bb87bf8b50d8c2a9bb87bf8b50d8c2a9bb87bf8b50d8c2a9bb87bf8b50d8c2a9bb87bff78f0f6aab15aebff78f0f6aab15aebf8b50d8c2a9bb87bf8b50d8c2a9bb87bf504b03042d00000000000000210032094590ffffffffffffffff0e001400656e645f7765696768742e6e707901001000f000000000000000f000000000000000934e554d5059010076007b276465736372273a20273c6638272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202831342c292c207d20202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200aedc6668ad501f2bf49c8bf134f36f1bfb5535b3ac47df1bf28b584327a3be7bfb5535b3ac47df1bf0198b70a9d06f2bfb967af01ebd6f2bf0a8048b289bbe6bf5604e18d3badf1bf5604e18d3badf1bf0a8048b289bbe6bf5604e18d3badf1bf5cee874704dce4bf5604e18d3badf1bf504b03042d0000000000000021003403b284ffffffffffffffff0f001400706169725f7765696768742e6e70790100100000010000000000000001000000000000934e554d5059010076007b276465736372273a20273c6638272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a2028342c2034292c207d202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a0000000000000000f2da061b9754bc3f0000000000000000f2da061b9754bcbff2da061b9754bcbf0000000000000000f2da061b9754bcbf12f6ad246dc0c4bf0000000000000000f2da061b9754bc3f0000000000000000f2da061b9754bcbff2da061b9754bc3f12f6ad246dc0c43ff2da061b9754bc3f0000000000000000504b01022d032d0000000000000021006b4a8016bc000000bc0000000e00000000000000000000008001000000006172635f7374617274732e6e7079504b01022d032d0000000000000021001baa964dcc000000cc0000001000000000000000000000008001fc0000006172635f61637469766974792e6e7079504b01022d032d0000000000000021000b5a32c2cc000000cc0000000e000000000000000000000080010a0200006172635f7461726765742e6e7079504b01022d032d0000000000000021002055598fb0010000b00100000e00000000000000000000008001160300006172635f7765696768742e6e7079504b01022d032d0000000000000021000e7e8783b8000000b80000000b00000000000000000000008001060500006261636b6f66662e6e7079504b01022d032d0000000000000021002d2af5b260010000600100001200000000000000000000008001fb0500006261636b6f66665f7765696768742e6e7079504b01022d032d00000000000000210032094590f0000000f00000000e000000000000000000000080019f070000656e645f7765696768742e6e7079504b01022d032d0000000000000021003403b28400010000000100000f00000000000000000000008001cf080000706169725f7765696768742e6e7079504b05060000000008000800e4010000100a00000000'),
	(9, '\x504b03042d000000000000002100948b2c55ffffffffffffffff0e0014006172635f7374617274732e6e707901001000fc00000000000000fc00000000000000934e554d5059010076007b276465736372273a20273c6934272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202833312c292c207d20202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a0000000001000000090000000a0000000f000000120000001400000017000000190000001a0000001c0000001e000000200000002100000022000000240000002500000028000000290000002b0000002d0000002d0000002d0000002e0000002f000000300000003200000033000000330000003700000038000000504b03042d0000000000000021003c6bd377ffffffffffffffff100014006172635f61637469766974792e6e70790100100060010000000000006001000000000000934e554d5059010076007b276465736372273a20273c6934272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202835362c292c207d20202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a0700000000000000010000000200000003000000040000000500000006000000070000000500000000000000010000000200000003000000040000000000000001000000040000000400000006000000000000000300000006000000040000000600000003000000010000000200000001000000020000000400000006000000050000000200000000000000040000000400000000000000030000000600000005000000000000000400000003000000060000000500000006000000030000000300000006000000030000000100000002000000030000000400000001000000504b03042d000000000000002100822d153fffffffffffffffff0e0014006172635f7461726765742e6e70790100100060010000000000006001000000000000934e554d5059010076007b276465736372273a20273c6934272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202835362c292c207d20202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a0a00000002000000030000000400000005000000060000000700000008000000090000000b0000000c0000000d0000000e0000000f000000100000001100000012000000130000001400000015000000160000001700000018000000190000001a0000001b0000001c0000001d0000001c0000001d000000190000001a0000000b0000000e0000001100000013000000140000001600000017000000180000000b0000000c0000001000000017000000180000000b000000150000001b00000017000000180000001b0000000d0000000e0000000f0000001000000012000000504b03042d000000000000002100752e635fffffffffffffffff0e0014006172635f7765696768742e6e70790100100000040000000000000004000000000000934e554d5059010076007b276465736372273a20273c6638272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202835362c2032292c207d2020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200aa98ed49cd64ba5bf4eaf1e0a592fefbfc5aefff4cad7f7bf35e707e0474cfbbfa10baaae5b88ebbf1b15331874e4f1bfcc41ab03d6f8f0bf6474a985ee15f4bf5abfb7a04c92ecbf204b2f1d8942f1bf305cd7c26647ecbf9378beac39a4f1bf6484d5e33f5ef7bf3d3aae1b7323fdbfd5194db07322efbf0100df06ba5bf3bf792b22b5cc4feabfeec8b92a3415fcbf3ba33a345d2acebf8114c0bcfd14e3bffd68d133d730febfb6d06c0faad200c0768a18dc2a5ef6bfc199f61c717efabf4a383290536fdebf568115ccda71e5bf91df777254dcf6bf044b4b3fb7d5f9bff02c5a880ef8dbbf6eabd2da13fde4bf19f973c611ddefbffc3442ce0563f3bf02745851d971e4bf969214d365b2ecbf315c48f8bf44dcbf0ec3c9926c23e5bfddfe0c141fc0f8bf58c95f5fa540fcbf3771996a1ba9f6bf4ee451999b73fabfb2dd17a5e524f9bf221620906299fcbf808edcb2239de8bf6665834ce98feebf9fe5dd495783d1bffdd85f02ac56e0bf6ec8f95ecf9ad9bf2d79224674cee3bf940bc645f072ecbfe0789b51f803f2bf30bb309a1a38c4bf630b66809801d6bf3b7c314999ccc8bf47fb10a865e7dcbf50f2c366ffb8ebbfc02b603598f9f0bf4c7c2721d8eac1bf50fb0b148576d9bfd2a065b923e5eabf0203b15eaa8ff0bf16cdad489cfbd0bf02f7f875b5fddebfc94cde38212bebbf7b9927cb1060f1bf0f4fed636bbfcbbf76bfac48417ae2bf978bd86d3b8adbbffcaae8ba4effe3bf6520b1bc9855e9bfa2c86049491ff0bf5d8a6092c90acfbf1a6f7bf67d87ddbf0605e097cfb2f0bf80cf32e35533f4bf5a6912054e08f5bfcaa11af0ca7cf8bf6d32cccf63c2eabfa984b9b4945af0bf529a28abb802cabf841976105d2bdcbf877816179af6c1bfd40977f50c08e0bf231439d7dc25f9bf934c41c2599afcbf18b8d5e3525bcebff805369fc22fddbf234799b21ca3e7bf081e404ce295edbfb9d10ceb9dcfcabf373568b0cf91dcbf4bc12fd170d5c7bf055cfda3c27fe1bf9332bc248589f0bfaaa574530554f4bf26180205d7c3b5bfd5338ef48056d1bf7b336d2bf17eecbf30058a62db38f1bf3f452ce337dac8bffaee77ac1c97dbbf6c6289c9f3d0c1bf025f121805ced4bfbf2a78d50b27fcbf051d2b0ba92300c01cc4ea927b6bd5bf3fc771cdeeefe0bf878e37ea1493fcbffaf90ab7778cffbf6ba11aedaf29ddbface5328de495e5bff94beee0d9becbbf2663eff38560debf504b03042d000000000000002100fb257f46ffffffffffffffff0b0014006261636b6f66662e6e707901001000f800000000000000f800000000000000934e554d5059010076007b276465736372273a20273c6934272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202833302c292c207d20202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a01000000ffffffff01000000010000000100000001000000010000000100000001000000010000000900000007000000020000000300000004000000050000000600000002000000030000000600000006000000080000000200000005000000080000000600000008000000050000000300000004000000504b03042d00000000000000210021a9c867ffffffffffffffff120014006261636b6f66665f7765696768742e6e70790100100060020000000000006002000000000000934e554d5059010076007b276465736372273a20273c6638272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202833302c2032292c207d2020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200ae4ea4384baa8eebfe4ea4384baa8eebf000000000000008000000000000000806bd856248a4fd9bf6bd856248a4fd9bfcf6ee5e653b7e2bfcf6ee5e653b7e2bf24f06aad85eedcbf24f06aad85eedcbf97c1f707c377e7bf97c1f707c377e7bf2313af55eaffe2bf2313af55eaffe2bf985a9aa48213d0bf985a9aa48213d0bfe194dfc0eae0e6bfe194dfc0eae0e6bf1292a9b593d5e7bf1292a9b593d5e7bfc011910d83d5e7bfc011910d83d5e7bfbf170c887813d0bfbf170c887813d0bfd428326f56e5a0bfd428326f56e5a0bfc82eed1cbd789fbfc82eed1cbd789fbf1ec3c72d85aedcbf1ec3c72d85aedcbf303473e3a88e9fbf303473e3a88e9fbfaf3fc59c3efdd7bfaf3fc59c3efdd7bf3cbbae55ca18cdbf3cbbae55ca18cdbf2e8b3d3340bfd0bf2e8b3d3340bfd0bf902bcfeb888fd5bf902bcfeb888fd5bfdc51588787a29fbfdc51588787a29fbf8b84d610ebd9b8bf8b84d610ebd9b8bfdb164ec45bb2b8bfdb164ec45bb2b8bf9f59933db818d0bf9f59933db818d0bfb1c14592ca64e9bfb1c14592ca64e9bf33cfb99ad32cc9bf33cfb99ad32cc9bfb06a5f3d5db0b8bfb06a5f3d5db0b8bf7542ef23c59feabf7542ef23c59feabf74b94595ecd8e0bf74b94595ecd8e0bfeb75831fa20cd7bfeb75831fa20cd7bf504b03042d0000000000000021009cb7846bffffffffffffffff0e001400656e645f7765696768742e6e70790100100070010000000000007001000000000000934e554d5059010076007b276465736372273a20273c6638272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202833302c292c207d20202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a3142bd5f3f7cfcbf8199363bc44feabfdb02b1a6c47bf3bf28040e118c83f6bfca08f6888363f4bf6d791afc0172b5bfe944f168a9d4f5bf66e3c1c6c22cf1bf1f45f1236e1ff4bfc91570f8ab12f9bf554f9cbfb67e02c056e9c4e8a031f5bf22942a5aef02f4bfe3b881056f01f7bf90f967d4248ffbbf7b46f734ac55bdbfd4942210f9d3fbbf43da66f1dd1ef7bff366dd1d5cb3fabfcd0fe5a38b38fbbf24771b425033eebfcacdb5f70003e3bf49e4f562ea06f5bf32325899fe43b5bffc128ab6e96800c0cf7e48dc43faf8bfca3bc7f773aaf5bf590a6c7a877b8abfe2e0b05b02f0febf44e6d610ac26fabf504b03042d000000000000002100d3317885ffffffffffffffff0f001400706169725f7765696768742e6e70790100100080020000000000008002000000000000934e554d5059010076007b276465736372273a20273c6638272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a2028382c2038292c207d202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a00000000000000004ea8c6d00151c1bf2c8825a43d46babf1f2cde1c5448c23faa4f1b0cc54aa53f4ea8c6d00151c13f4ea8c6d00151c13f4ea8c6d00151c1bf4ea8c6d00151c13f0000000000000000ca665be2c6e6993f078ac4c6e10dcb3f19ed5bd0618bca3f4ea8c6d00151c13f6f3c0c8c2c12c93f2c8825a43d46cabf2c8825a43d46ba3fc9665be2c6e699bf0000000000000000100eaeb2c160c83f0900e55f059bc73f4444fd6befaabd3fe62a2b89f72ec73f0900e55f059bc7bf1f2cde1c5448c2bf078ac4c6e10dcbbf100eaeb2c160c8bf0000000000000000ae9289e57b93c2bf1f2cde1c5448c2bff6490c3cda7ab9bf239b4c523787cbbfa94f1b0cc54aa5bf19ed5bd0618bcabf0900e55f059bc7bfae9289e57b93c23f0000000000000000a94f1b0cc54aa5bf100eaeb2c160c83fce8418139d4bcbbf4ea8c6d00151c1bf4ea8c6d00151c1bf4444fd6befaabdbf1f2cde1c5448c23faa4f1b0cc54aa53f00000000000000004ea8c6d00151c13f4ea8c6d00151c1bf4ea8c6d00151c1bf6f3c0c8c2c12c9bfe62a2b89f72ec7bff6490c3cda7ab93f100eaeb2c160c8bf4ea8c6d00151c1bf0000000000000000bfe388c037fec9bf4ea8c6d00151c13f2c8825a43d46ca3f0900e55f059bc73f239b4c523787cb3fce8418139d4bcb3f4ea8c6d00151c13fbfe388c037fec93f0000000000000000504b01022d032d000000000000002100948b2c55fc000000fc0000000e00000000000000000000008001000000006172635f7374617274732e6e7079504b01022d032d0000000000000021003c6bd377600100006001000010000000000000000000000080013c0100006172635f61637469766974792e6e7079504b01022d032d000000000000002100822d153f60010000600100000e00000000000000000000008001de0200006172635f7461726765742e6e7079504b01022d032d000000000000002100752e635f00040000000400000e000000000000000000000080017e0400006172635f7765696768742e6e7079504b01022d032d000000000000002100fb257f46f8000000f80000000b00000000000000000000008001be0800006261636b6f66662e6e7079504b01022d032d00000000000000210021a9c86760020000600200001200000000000000000000008001f30900006261636b6f66665f7765696768742e6e7079504b01022d032d0000000000000021009cb7846b70010000700100000e00000000000000000000008001970c0000656e645f7765696768742e6e7079504b01022d032d000000000000002100d331788580020000800200000f00000000000000000000008001470e0000706169725f7765696768742e6e7079504b05060000000008000800e4010000081100000000'),
	(10, '\x504b03042d000000000000002100948b2c55ffffffffffffffff0e0014006172635f7374617274732e6e707901001000fc00000000000000fc00000000000000934e554d5059010076007b276465736372273a20273c6934272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202833312c292c207d20202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a0000000001000000090000000a0000000f000000120000001400000017000000190000001a0000001c0000001e000000200000002100000022000000240000002500000028000000290000002b0000002d0000002d0000002d0000002e0000002f000000300000003200000033000000330000003700000038000000504b03042d0000000000000021003c6bd377ffffffffffffffff100014006172635f61637469766974792e6e70790100100060010000000000006001000000000000934e554d5059010076007b276465736372273a20273c6934272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202835362c292c207d20202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a0700000000000000010000000200000003000000040000000500000006000000070000000500000000000000010000000200000003000000040000000000000001000000040000000400000006000000000000000300000006000000040000000600000003000000010000000200000001000000020000000400000006000000050000000200000000000000040000000400000000000000030000000600000005000000000000000400000003000000060000000500000006000000030000000300000006000000030000000100000002000000030000000400000001000000504b03042d000000000000002100822d153fffffffffffffffff0e0014006172635f7461726765742e6e70790100100060010000000000006001000000000000934e554d5059010076007b276465736372273a20273c6934272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202835362c292c207d20202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a0a00000002000000030000000400000005000000060000000700000008000000090000000b0000000c0000000d0000000e0000000f000000100000001100000012000000130000001400000015000000160000001700000018000000190000001a0000001b0000001c0000001d0000001c0000001d000000190000001a0000000b0000000e0000001100000013000000140000001600000017000000180000000b0000000c0000001000000017000000180000000b000000150000001b00000017000000180000001b0000000d0000000e0000000f0000001000000012000000504b03042d000000000000002100752e635fffffffffffffffff0e0014006172635f7765696768742e6e70790100100000040000000000000004000000000000934e554d5059010076007b276465736372273a20273c6638272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202835362c2032292c207d2020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200aa98ed49cd64ba5bf4eaf1e0a592fefbfc5aefff4cad7f7bf35e707e0474cfbbfa10baaae5b88ebbf1b15331874e4f1bfcc41ab03d6f8f0bf6474a985ee15f4bf5abfb7a04c92ecbf204b2f1d8942f1bf305cd7c26647ecbf9378beac39a4f1bf6484d5e33f5ef7bf3d3aae1b7323fdbfd5194db07322efbf0100df06ba5bf3bf792b22b5cc4feabfeec8b92a3415fcbf3ba33a345d2acebf8114c0bcfd14e3bffd68d133d730febfb6d06c0faad200c0768a18dc2a5ef6bfc199f61c717efabf4a383290536fdebf568115ccda71e5bf91df777254dcf6bf044b4b3fb7d5f9bff02c5a880ef8dbbf6eabd2da13fde4bf19f973c611ddefbffc3442ce0563f3bf02745851d971e4bf969214d365b2ecbf315c48f8bf44dcbf0ec3c9926c23e5bfddfe0c141fc0f8bf58c95f5fa540fcbf3771996a1ba9f6bf4ee451999b73fabfb2dd17a5e524f9bf221620906299fcbf808edcb2239de8bf6665834ce98feebf9fe5dd495783d1bffdd85f02ac56e0bf6ec8f95ecf9ad9bf2d79224674cee3bf940bc645f072ecbfe0789b51f803f2bf30bb309a1a38c4bf630b66809801d6bf3b7c314999ccc8bf47fb10a865e7dcbf50f2c366ffb8ebbfc02b603598f9f0bf4c7c2721d8eac1bf50fb0b148576d9bfd2a065b923e5eabf0203b15eaa8ff0bf16cdad489cfbd0bf02f7f875b5fddebfc94cde38212bebbf7b9927cb1060f1bf0f4fed636bbfcbbf76bfac48417ae2bf978bd86d3b8adbbffcaae8ba4effe3bf6520b1bc9855e9bfa2c86049491ff0bf5d8a6092c90acfbf1a6f7bf67d87ddbf0605e097cfb2f0bf80cf32e35533f4bf5a6912054e08f5bfcaa11af0ca7cf8bf6d32cccf63c2eabfa984b9b4945af0bf529a28abb802cabf841976105d2bdcbf877816179af6c1bfd40977f50c08e0bf231439d7dc25f9bf934c41c2599afcbf18b8d5e3525bcebff805369fc22fddbf234799b21ca3e7bf081e404ce295edbfb9d10ceb9dcfcabf373568b0cf91dcbf4bc12fd170d5c7bf055cfda3c27fe1bf9332bc248589f0bfaaa574530554f4bf26180205d7c3b5bfd5338ef48056d1bf7b336d2bf17eecbf30058a62db38f1bf3f452ce337dac8bffaee77ac1c97dbbf6c6289c9f3d0c1bf025f121805ced4bfbf2a78d50b27fcbf051d2b0ba92300c01cc4ea927b6bd5bf3fc771cdeeefe0bf878e37ea1493fcbffaf90ab7778cffbf6ba11aedaf29ddbface5328de495e5bff94beee0d9becbbf2663eff38560debf504b03042d000000000000002100fb257f46ffffffffffffffff0b0014006261636b6f66662e6e707901001000f800000000000000f800000000000000934e554d5059010076007b276465736372273a20273c6934272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202833302c292c207d20202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a01000000ffffffff01000000010000000100000001000000010000000100000001000000010000000900000007000000020000000300000004000000050000000600000002000000030000000600000006000000080000000200000005000000080000000600000008000000050000000300000004000000504b03042d00000000000000210021a9c867ffffffffffffffff120014006261636b6f66665f7765696768742e6e70790100100060020000000000006002000000000000934e554d5059010076007b276465736372273a20273c6638272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202833302c2032292c207d2020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200ae4ea4384baa8eebfe4ea4384baa8eebf000000000000008000000000000000806bd856248a4fd9bf6bd856248a4fd9bfcf6ee5e653b7e2bfcf6ee5e653b7e2bf24f06aad85eedcbf24f06aad85eedcbf97c1f707c377e7bf97c1f707c377e7bf2313af55eaffe2bf2313af55eaffe2bf985a9aa48213d0bf985a9aa48213d0bfe194dfc0eae0e6bfe194dfc0eae0e6bf1292a9b593d5e7bf1292a9b593d5e7bfc011910d83d5e7bfc011910d83d5e7bfbf170c887813d0bfbf170c887813d0bfd428326f56e5a0bfd428326f56e5a0bfc82eed1cbd789fbfc82eed1cbd789fbf1ec3c72d85aedcbf1ec3c72d85aedcbf303473e3a88e9fbf303473e3a88e9fbfaf3fc59c3efdd7bfaf3fc59c3efdd7bf3cbbae55ca18cdbf3cbbae55ca18cdbf2e8b3d3340bfd0bf2e8b3d3340bfd0bf902bcfeb888fd5bf902bcfeb888fd5bfdc51588787a29fbfdc51588787a29fbf8b84d610ebd9b8bf8b84d610ebd9b8bfdb164ec45bb2b8bfdb164ec45bb2b8bf9f59933db818d0bf9f59933db818d0bfb1c14592ca64e9bfb1c14592ca64e9bf33cfb99ad32cc9bf33cfb99ad32cc9bfb06a5f3d5db0b8bfb06a5f3d5db0b8bf7542ef23c59feabf7542ef23c59feabf74b94595ecd8e0bf74b94595ecd8e0bfeb75831fa20cd7bfeb75831fa20cd7bf504b03042d0000000000000021009cb7846bffffffffffffffff0e001400656e645f7765696768742e6e70790100100070010000000000007001000000000000934e554d5059010076007b276465736372273a20273c6638272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202833302c292c207d20202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a3142bd5f3f7cfcbf8199363bc44feabfdb02b1a6c47bf3bf28040e118c83f6bfca08f6888363f4bf6d791afc0172b5bfe944f168a9d4f5bf66e3c1c6c22cf1bf1f45f1236e1ff4bfc91570f8ab12f9bf554f9cbfb67e02c056e9c4e8a031f5bf22942a5aef02f4bfe3b881056f01f7bf90f967d4248ffbbf7b46f734ac55bdbfd4942210f9d3fbbf43da66f1dd1ef7bff366dd1d5cb3fabfcd0fe5a38b38fbbf24771b425033eebfcacdb5f70003e3bf49e4f562ea06f5bf32325899fe43b5bffc128ab6e96800c0cf7e48dc43faf8bfca3bc7f773aaf5bf590a6c7a877b8abfe2e0b05b02f0febf44e6d610ac26fabf504b03042d000000000000002100d3317885ffffffffffffffff0f001400706169725f7765696768742e6e70790100100080020000000000008002000000000000934e554d5059010076007b276465736372273a20273c6638272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a2028382c2038292c207d202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a00000000000000004ea8c6d00151c1bf2c8825a43d46babf1f2cde1c5448c23faa4f1b0cc54aa53f4ea8c6d00151c13f4ea8c6d00151c13f4ea8c6d00151c1bf4ea8c6d00151c13f0000000000000000ca665be2c6e6993f078ac4c6e10dcb3f19ed5bd0618bca3f4ea8c6d00151c13f6f3c0c8c2c12c93f2c8825a43d46cabf2c8825a43d46ba3fc9665be2c6e699bf0000000000000000100eaeb2c160c83f0900e55f059bc73f4444fd6befaabd3fe62a2b89f72ec73f0900e55f059bc7bf1f2cde1c5448c2bf078ac4c6e10dcbbf100eaeb2c160c8bf0000000000000000ae9289e57b93c2bf1f2cde1c5448c2bff6490c3cda7ab9bf239b4c523787cbbfa94f1b0cc54aa5bf19ed5bd0618bcabf0900e55f059bc7bfae9289e57b93c23f0000000000000000a94f1b0cc54aa5bf100eaeb2c160c83fce8418139d4bcbbf4ea8c6d00151c1bf4ea8c6d00151c1bf4444fd6befaabdbf1f2cde1c5448c23faa4f1b0cc54aa53f00000000000000004ea8c6d00151c13f4ea8c6d00151c1bf4ea8c6d00151c1bf6f3c0c8c2c12c9bfe62a2b89f72ec7bff6490c3cda7ab93f100eaeb2c160c8bf4ea8c6d00151c1bf0000000000000000bfe388c037fec9bf4ea8c6d00151c13f2c8825a43d46ca3f0900e55f059bc73f239b4c523787cb3fce8418139d4bcb3f4ea8c6d00151c13fbfe388c037fec93f0000000000000000504b01022d032d000000000000002100948b2c55fc000000fc0000000e00000000000000000000008001000000006172635f7374617274732e6e7079504b01022d032d0000000000000021003c6bd377600100006001000010000000000000000000000080013c0100006172635f61637469766974792e6e7079504b01022d032d000000000000002100822d153f60010000600100000e00000000000000000000008001de0200006172635f7461726765742e6e7079504b01022d032d000000000000002100752e635f00040000000400000e000000000000000000000080017e0400006172635f7765696768742e6e7079504b01022d032d000000000000002100fb257f46f8000000f80000000b00000000000000000000008001be0800006261636b6f66662e6e7079504b01022d032d00000000000000210021a9c86760020000600200001200000000000000000000008001f30900006261636b6f66665f7765696768742e6e7079504b01022d032d0000000000000021009cb7846b70010000700100000e00000000000000000000008001970c0000656e645f7765696768742e6e7079504b01022d032d000000000000002100d331788580020000800200000f00000000000000000000008001470e0000706169725f7765696768742e6e7079504b05060000000008000800e4010000081100000000');
INSERT INTO poconf_store.evaluation VALUES
	(1, 'claims', 'claims', '{"rename": {}, "silent": [], "timezone": null, "lifecycle": "all", "tolerance": 0.0, "granularity": "day"}', '2026-12-23 05:13:47.871687+00', 30, 30, 0.4666666666666667, 0.9061353461353463);
INSERT INTO poconf_store.evaluation_score VALUES
	(1, 'uniform', 0.373899840210436, 0.3662869758107853, 0, 0.46132716049382716, 0.4638888888888889, '[{"low": 0.0, "high": 0.1, "observed": 0.4666666666666667, "predicted": 0.0027777777777777775, "case_count": 30}]', 0, 0, 0),
	(1, 'certain-only', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(1, 'trace', 0.373899840210436, 0.3662869758107853, 0, 0.46132716049382716, 0.4638888888888889, '[{"low": 0.0, "high": 0.1, "observed": 0.4666666666666667, "predicted": 0.0027777777777777775, "case_count": 30}]', 30, 0, 0),
	(1, '2gram', 0.373899840210436, 0.3662869758107853, 0, 0.46132716049382716, 0.4638888888888889, '[{"low": 0.0, "high": 0.1, "observed": 0.4666666666666667, "predicted": 0.0027777777777777775, "case_count": 30}]', 30, 0, 0),
	(1, '3gram', 0.373899840210436, 0.3662869758107853, 0, 0.46132716049382716, 0.4638888888888889, '[{"low": 0.0, "high": 0.1, "observed": 0.4666666666666667, "predicted": 0.0027777777777777775, "case_count": 30}]', 30, 0, 0),
	(1, '4gram', 0.373899840210436, 0.3662869758107853, 0, 0.46132716049382716, 0.4638888888888889, '[{"low": 0.0, "high": 0.1, "observed": 0.4666666666666667, "predicted": 0.0027777777777777775, "case_count": 30}]', 30, 0, 0),
	(1, 'weak-order', 0.373899840210436, 0.3662869758107853, 0, 0.46132716049382716, 0.4638888888888889, '[{"low": 0.0, "high": 0.1, "observed": 0.4666666666666667, "predicted": 0.0027777777777777775, "case_count": 30}]', 30, 0, 0),
	(1, 'learned', 0.3739445909404579, 0.36627215358428955, 0, 0.4614457229569468, 0.463952010953635, '[{"low": 0.0, "high": 0.1, "observed": 0.4666666666666667, "predicted": 0.002714655713031702, "case_count": 30}]', 0, 0, 0);
INSERT INTO poconf_store.hotspot VALUES
	(1, 1, 5),
	(1, 4, 1.0317587126335668),
	(1, 5, 0.03175871263356685),
	(1, 7, 0.06794098333834106),
	(1, 8, 8.06794098333834),
	(1, 10, 0.012358274854995441),
	(1, 11, 2.0123582748549955),
	(1, 13, 0.03057299620227472),
	(1, 14, 0.03057299620227472),
	(1, 16, 5),
	(1, 19, 2.4664639933728614),
	(1, 22, 0.05133775092353424),
	(1, 23, 0.05133775092353424),
	(2, 1, 5),
	(2, 4, 3.05),
	(2, 5, 2.05),
	(2, 7, 0.8),
	(2, 8, 8.8),
	(2, 10, 1.125),
	(2, 11, 3.125),
	(2, 13, 1.8583333333333334),
	(2, 14, 1.8583333333333334),
	(2, 16, 5),
	(2, 19, 6.833333333333333),
	(2, 22, 3.916666666666667),
	(2, 23, 3.916666666666667),
	(3, 1, 7.0000000000000036),
	(3, 4, 3.3486111111111105),
	(3, 5, 2.3486111111111114),
	(3, 7, 0.8486111111111105),
	(3, 8, 10.848611111111111),
	(3, 10, 1.6361111111111106),
	(3, 11, 1.6361111111111106),
	(3, 13, 4.166666666666666),
	(3, 14, 4.166666666666666),
	(3, 16, 7.0000000000000036),
	(3, 19, 4.763888888888887),
	(3, 22, 4.666666666666666),
	(3, 23, 4.666666666666666),
	(4, 1, 7),
	(4, 4, 1),
	(4, 8, 10),
	(4, 13, 1.25),
	(4, 14, 1.25),
	(4, 16, 7),
	(5, 1, 7),
	(5, 4, 3.06640625),
	(5, 5, 2.06640625),
	(5, 7, 1.76953125),
	(5, 8, 11.76953125),
	(5, 10, 1.302083333333333),
	(5, 11, 1.3020833333333333),
	(5, 13, 3.2018229166666665),
	(5, 14, 3.2018229166666665),
	(5, 16, 7),
	(5, 19, 6.787760416666666),
	(5, 22, 4.4140625),
	(5, 23, 4.4140625),
	(6, 1, 6),
	(6, 4, 2.75),
	(6, 5, 1.75),
	(6, 7, 1.5),
	(6, 8, 11.5),
	(6, 10, 0.7083333333333333),
	(6, 11, 0.7083333333333333),
	(6, 13, 2.5416666666666665),
	(6, 14, 2.5416666666666665),
	(6, 16, 6),
	(6, 19, 5.666666666666666),
	(6, 22, 3.75),
	(6, 23, 3.75),
	(7, 1, 0.5),
	(7, 2, 2.5),
	(7, 5, 1),
	(7, 8, 2),
	(7, 11, 1),
	(7, 14, 3),
	(8, 1, 1),
	(8, 2, 1),
	(9, 1, 7),
	(9, 4, 1.073572118009606),
	(9, 5, 0.07357211800960606),
	(9, 7, 0.1882310534898647),
	(9, 8, 10.188231053489865),
	(9, 10, 0.03464457496678339),
	(9, 11, 0.03464457496678339),
	(9, 13, 1.1769734776851424),
	(9, 14, 1.1769734776851424),
	(9, 16, 7.000000000000001),
	(9, 19, 2.6468059028835205),
	(9, 22, 0.11172337302919415),
	(9, 23, 0.11172337302919415),
	(11, 1, 2),
	(11, 4, 1),
	(11, 8, 10),
	(11, 10, 1.0360320156930327),
	(11, 11, 1.0360320156930327),
	(11, 13, 0.05517087335269153),
	(11, 14, 0.05517087335269153),
	(11, 16, 2),
	(11, 19, 2.6575980719114183);
INSERT INTO poconf_store.log VALUES
	(1, 'claims', true, 2, 30, 179, '{}', '2026-12-23 05:13:45.198686+00'),
	(2, 'desk', false, 1, 3, 7, '{"origin": "front desk"}', '2026-12-23 05:13:47.21631+00'),
	(3, 'desk', true, 1, 1, 2, '{"origin": "front desk"}', '2026-12-23 05:13:47.448037+00'),
	(4, 'repairs', true, 1, 3, 15, '{}', '2026-12-23 05:13:47.49144+00');
INSERT INTO poconf_store.log_activity VALUES
	(1, 1, 'Register', NULL, 1),
	(1, 2, 'Check cover', NULL, 1),
	(1, 3, 'Assess', NULL, 1),
	(1, 4, 'Decide', NULL, 1),
	(1, 5, 'Pay', NULL, 1),
	(1, 6, 'Close', NULL, 1),
	(1, 7, 'Ask', NULL, 1),
	(1, 8, 'Hear back', NULL, 1),
	(2, 1, 'Register', 'complete', 1),
	(2, 2, 'Assess', 'start', 1),
	(2, 3, 'Decide', 'complete', 1),
	(2, 4, 'Assess', 'complete', 1),
	(2, 5, 'Finish', 'complete', 1),
	(3, 1, 'Register', 'complete', 1),
	(3, 2, 'Decide', 'complete', 1),
	(4, 1, 'Register', NULL, 1),
	(4, 2, 'Check cover', NULL, 1),
	(4, 3, 'Assess', NULL, 1),
	(4, 4, 'Decide', NULL, 1),
	(4, 5, 'Close', NULL, 1);
INSERT INTO poconf_store.log_case VALUES
	(1, 1, 'K01', '{}'),
	(1, 2, 'K02', '{}'),
	(1, 3, 'K03', '{}'),
	(1, 4, 'K04', '{}'),
	(1, 5, 'K05', '{}'),
	(1, 6, 'K06', '{}'),
	(1, 7, 'K07', '{}'),
	(1, 8, 'K08', '{}'),
	(1, 9, 'K09', '{}'),
	(1, 10, 'K10', '{}'),
	(1, 11, 'K11', '{}'),
	(1, 12, 'K12', '{}'),
	(1, 13, 'K13', '{}'),
	(1, 14, 'K14', '{}'),
	(1, 15, 'K15', '{}'),
	(1, 16, 'K16', '{}'),
	(1, 17, 'K17', '{}'),
	(1, 18, 'K18', '{}'),
	(1, 19, 'K19', '{}'),
	(1, 20, 'K20', '{}'),
	(1, 21, 'K21', '{}'),
	(1, 22, 'K22', '{}'),
	(1, 23, 'K23', '{}'),
	(1, 24, 'K24', '{}'),
	(1, 25, 'K25', '{}'),
	(1, 26, 'K26', '{}'),
	(1, 27, 'K27', '{}'),
	(1, 28, 'K28', '{}'),
	(1, 29, 'K29', '{}'),
	(1, 30, 'K30', '{}'),
	(2, 1, 'D1', '{"desk": "Zoë’s"}'),
	(2, 2, 'D2', '{"desk": "Zoë’s"}'),
	(2, 3, 'D3', '{"desk": "Zoë’s"}'),
	(3, 1, 'D4', '{"desk": "Zoë’s"}'),
	(4, 1, 'R1', '{}'),
	(4, 2, 'R2', '{}'),
	(4, 3, 'R3', '{}');
INSERT INTO poconf_store.log_event VALUES
	(1, '2024-03-02 07:25:00+00', 1, 1, 1, 3600, NULL, NULL, '{"site": "South", "amount": "3950"}'),
	(2, '2024-03-02 07:35:00+00', 1, 1, 2, 3600, NULL, NULL, '{"site": "South", "amount": "3950"}'),
	(3, '2024-03-02 09:05:00+00', 1, 1, 3, 3600, NULL, NULL, '{"site": "South", "amount": "3950"}'),
	(4, '2024-03-02 10:35:00+00', 1, 1, 4, 3600, NULL, NULL, '{"site": "South", "amount": "3950"}'),
	(5, '2024-03-02 12:05:00+00', 1, 1, 5, 3600, NULL, NULL, '{"site": "South", "amount": "3950"}'),
	(6, '2024-03-02 12:15:00+00', 1, 1, 6, 3600, NULL, NULL, '{"site": "South", "amount": "3950"}'),
	(7, '2024-03-03 07:25:00+00', 1, 2, 1, 3600, NULL, NULL, '{"site": "South", "amount": "2000"}'),
	(8, '2024-03-03 08:55:00+00', 1, 2, 2, 3600, NULL, NULL, '{"site": "South", "amount": "2000"}'),
	(9, '2024-03-03 09:20:00+00', 1, 2, 3, 3600, NULL, NULL, '{"site": "South", "amount": "2000"}'),
	(10, '2024-03-03 09:45:00+00', 1, 2, 4, 3600, NULL, NULL, '{"site": "South", "amount": "2000"}'),
	(11, '2024-03-03 11:15:00+00', 1, 2, 6, 3600, NULL, NULL, '{"site": "South", "amount": "2000"}'),
	(12, '2024-03-03 11:25:00+00', 1, 2, 5, 3600, NULL, NULL, '{"site": "South", "amount": "2000"}'),
	(13, '2024-03-04 07:25:00+00', 1, 3, 1, 3600, NULL, NULL, '{"site": "North", "amount": "4100"}'),
	(14, '2024-03-04 07:25:00+00', 1, 3, 3, 3600, NULL, NULL, '{"site": "North", "amount": "4100"}'),
	(15, '2024-03-04 07:25:00+00', 1, 3, 4, 3600, NULL, NULL, '{"site": "North", "amount": "4100"}'),
	(16, '2024-03-04 07:25:00+00', 1, 3, 6, 3600, NULL, NULL, '{"site": "North", "amount": "4100"}'),
	(17, '2024-03-05 07:10:00+00', 1, 4, 1, 3600, NULL, NULL, '{"site": "South", "amount": "3950"}'),
	(18, '2024-03-05 07:35:00+00', 1, 4, 3, 3600, NULL, NULL, '{"site": "South", "amount": "3950"}'),
	(19, '2024-03-05 09:05:00+00', 1, 4, 2, 3600, NULL, NULL, '{"site": "South", "amount": "3950"}'),
	(20, '2024-03-05 10:35:00+00', 1, 4, 4, 3600, NULL, NULL, '{"site": "South", "amount": "3950"}'),
	(21, '2024-03-05 12:05:00+00', 1, 4, 5, 3600, NULL, NULL, '{"site": "South", "amount": "3950"}'),
	(22, '2024-03-05 13:35:00+00', 1, 4, 6, 3600, NULL, NULL, '{"site": "South", "amount": "3950"}'),
	(23, '2024-03-06 07:00:00+00', 1, 5, 1, 3600, NULL, NULL, '{"site": "South", "amount": "650"}'),
	(24, '2024-03-06 07:00:00+00', 1, 5, 3, 3600, NULL, NULL, '{"site": "South", "amount": "650"}'),
	(25, '2024-03-06 07:10:00+00', 1, 5, 2, 3600, NULL, NULL, '{"site": "South", "amount": "650"}'),
	(26, '2024-03-06 07:10:00+00', 1, 5, 4, 3600, NULL, NULL, '{"site": "South", "amount": "650"}'),
	(27, '2024-03-06 07:20:00+00', 1, 5, 6, 3600, NULL, NULL, '{"site": "South", "amount": "650"}'),
	(28, '2024-03-07 07:00:00+00', 1, 6, 1, 3600, NULL, NULL, '{"site": "North", "amount": "3300"}'),
	(29, '2024-03-07 07:00:00+00', 1, 6, 3, 3600, NULL, NULL, '{"site": "North", "amount": "3300"}'),
	(30, '2024-03-07 07:00:00+00', 1, 6, 4, 3600, NULL, NULL, '{"site": "North", "amount": "3300"}'),
	(31, '2024-03-07 07:00:00+00', 1, 6, 5, 3600, NULL, NULL, '{"site": "North", "amount": "3300"}'),
	(32, '2024-03-07 07:10:00+00', 1, 6, 6, 3600, NULL, NULL, '{"site": "North", "amount": "3300"}'),
	(33, '2024-03-08 07:00:00+00', 1, 7, 1, 3600, NULL, NULL, '{"site": "South", "amount": "2100"}'),
	(34, '2024-03-08 07:00:00+00', 1, 7, 3, 3600, NULL, NULL, '{"site": "South", "amount": "2100"}'),
	(35, '2024-03-08 07:25:00+00', 1, 7, 3, 3600, NULL, NULL, '{"site": "South", "amount": "2100"}'),
	(36, '2024-03-08 08:55:00+00', 1, 7, 2, 3600, NULL, NULL, '{"site": "South", "amount": "2100"}'),
	(37, '2024-03-08 08:55:00+00', 1, 7, 7, 3600, NULL, NULL, '{"site": "South", "amount": "2100"}'),
	(38, '2024-03-08 10:25:00+00', 1, 7, 8, 3600, NULL, NULL, '{"site": "South", "amount": "2100"}'),
	(39, '2024-03-08 11:55:00+00', 1, 7, 4, 3600, NULL, NULL, '{"site": "South", "amount": "2100"}'),
	(40, '2024-03-08 13:25:00+00', 1, 7, 6, 3600, NULL, NULL, '{"site": "South", "amount": "2100"}'),
	(41, '2024-03-08 13:25:00+00', 1, 7, 5, 3600, NULL, NULL, '{"site": "South", "amount": "2100"}'),
	(42, '2024-03-09 08:30:00+00', 1, 8, 1, 3600, NULL, NULL, '{"site": "South", "amount": "150"}'),
	(43, '2024-03-09 08:30:00+00', 1, 8, 2, 3600, NULL, NULL, '{"site": "South", "amount": "150"}'),
	(44, '2024-03-09 08:30:00+00', 1, 8, 3, 3600, NULL, NULL, '{"site": "South", "amount": "150"}'),
	(45, '2024-03-09 08:40:00+00', 1, 8, 4, 3600, NULL, NULL, '{"site": "South", "amount": "150"}'),
	(46, '2024-03-09 08:40:00+00', 1, 8, 5, 3600, NULL, NULL, '{"site": "South", "amount": "150"}'),
	(47, '2024-03-09 09:05:00+00', 1, 8, 6, 3600, NULL, NULL, '{"site": "South", "amount": "150"}'),
	(48, '2024-03-10 07:25:00+00', 1, 9, 1, 3600, NULL, NULL, '{"site": "North", "amount": "4400"}'),
	(49, '2024-03-10 07:50:00+00', 1, 9, 3, 3600, NULL, NULL, '{"site": "North", "amount": "4400"}'),
	(50, '2024-03-10 09:20:00+00', 1, 9, 4, 3600, NULL, NULL, '{"site": "North", "amount": "4400"}'),
	(51, '2024-03-10 09:45:00+00', 1, 9, 5, 3600, NULL, NULL, '{"site": "North", "amount": "4400"}'),
	(52, '2024-03-10 10:10:00+00', 1, 9, 6, 3600, NULL, NULL, '{"site": "North", "amount": "4400"}'),
	(53, '2024-03-11 08:30:00+00', 1, 10, 1, 3600, NULL, NULL, '{"site": "South", "amount": "2050"}'),
	(54, '2024-03-11 08:40:00+00', 1, 10, 3, 3600, NULL, NULL, '{"site": "South", "amount": "2050"}'),
	(55, '2024-03-11 10:10:00+00', 1, 10, 2, 3600, NULL, NULL, '{"site": "South", "amount": "2050"}'),
	(56, '2024-03-11 11:40:00+00', 1, 10, 7, 3600, NULL, NULL, '{"site": "South", "amount": "2050"}'),
	(57, '2024-03-11 13:10:00+00', 1, 10, 8, 3600, NULL, NULL, '{"site": "South", "amount": "2050"}'),
	(58, '2024-03-11 13:35:00+00', 1, 10, 4, 3600, NULL, NULL, '{"site": "South", "amount": "2050"}'),
	(59, '2024-03-11 13:45:00+00', 1, 10, 5, 3600, NULL, NULL, '{"site": "South", "amount": "2050"}'),
	(60, '2024-03-11 13:55:00+00', 1, 10, 6, 3600, NULL, NULL, '{"site": "South", "amount": "2050"}'),
	(61, '2024-03-12 07:00:00+00', 1, 11, 1, 3600, NULL, NULL, '{"site": "South", "amount": "1800"}'),
	(62, '2024-03-12 07:00:00+00', 1, 11, 2, 3600, NULL, NULL, '{"site": "South", "amount": "1800"}'),
	(63, '2024-03-12 07:00:00+00', 1, 11, 3, 3600, NULL, NULL, '{"site": "South", "amount": "1800"}'),
	(64, '2024-03-12 07:00:00+00', 1, 11, 7, 3600, NULL, NULL, '{"site": "South", "amount": "1800"}'),
	(65, '2024-03-12 07:00:00+00', 1, 11, 8, 3600, NULL, NULL, '{"site": "South", "amount": "1800"}'),
	(66, '2024-03-12 07:10:00+00', 1, 11, 4, 3600, NULL, NULL, '{"site": "South", "amount": "1800"}'),
	(67, '2024-03-12 07:10:00+00', 1, 11, 5, 3600, NULL, NULL, '{"site": "South", "amount": "1800"}'),
	(68, '2024-03-12 07:10:00+00', 1, 11, 6, 3600, NULL, NULL, '{"site": "South", "amount": "1800"}'),
	(69, '2024-03-13 07:00:00+00', 1, 12, 1, 3600, NULL, NULL, '{"site": "North", "amount": "3050"}'),
	(70, '2024-03-13 07:25:00+00', 1, 12, 3, 3600, NULL, NULL, '{"site": "North", "amount": "3050"}'),
	(71, '2024-03-13 07:35:00+00', 1, 12, 4, 3600, NULL, NULL, '{"site": "North", "amount": "3050"}'),
	(72, '2024-03-13 07:45:00+00', 1, 12, 5, 3600, NULL, NULL, '{"site": "North", "amount": "3050"}'),
	(73, '2024-03-13 07:45:00+00', 1, 12, 6, 3600, NULL, NULL, '{"site": "North", "amount": "3050"}'),
	(74, '2024-03-14 08:30:00+00', 1, 13, 1, 3600, NULL, NULL, '{"site": "South", "amount": "4850"}'),
	(75, '2024-03-14 08:55:00+00', 1, 13, 3, 3600, NULL, NULL, '{"site": "South", "amount": "4850"}'),
	(76, '2024-03-14 09:05:00+00', 1, 13, 2, 3600, NULL, NULL, '{"site": "South", "amount": "4850"}'),
	(77, '2024-03-14 10:35:00+00', 1, 13, 4, 3600, NULL, NULL, '{"site": "South", "amount": "4850"}'),
	(78, '2024-03-14 10:45:00+00', 1, 13, 5, 3600, NULL, NULL, '{"site": "South", "amount": "4850"}'),
	(79, '2024-03-14 10:55:00+00', 1, 13, 6, 3600, NULL, NULL, '{"site": "South", "amount": "4850"}'),
	(80, '2024-03-15 07:10:00+00', 1, 14, 1, 3600, NULL, NULL, '{"site": "South", "amount": "3150"}'),
	(81, '2024-03-15 07:20:00+00', 1, 14, 2, 3600, NULL, NULL, '{"site": "South", "amount": "3150"}'),
	(82, '2024-03-15 08:50:00+00', 1, 14, 3, 3600, NULL, NULL, '{"site": "South", "amount": "3150"}'),
	(83, '2024-03-15 09:00:00+00', 1, 14, 4, 3600, NULL, NULL, '{"site": "South", "amount": "3150"}'),
	(84, '2024-03-15 10:30:00+00', 1, 14, 5, 3600, NULL, NULL, '{"site": "South", "amount": "3150"}'),
	(85, '2024-03-15 10:40:00+00', 1, 14, 6, 3600, NULL, NULL, '{"site": "South", "amount": "3150"}'),
	(86, '2024-03-16 07:10:00+00', 1, 15, 1, 3600, NULL, NULL, '{"site": "North", "amount": "3500"}'),
	(87, '2024-03-16 07:35:00+00', 1, 15, 3, 3600, NULL, NULL, '{"site": "North", "amount": "3500"}'),
	(88, '2024-03-16 07:45:00+00', 1, 15, 4, 3600, NULL, NULL, '{"site": "North", "amount": "3500"}'),
	(89, '2024-03-16 07:55:00+00', 1, 15, 7, 3600, NULL, NULL, '{"site": "North", "amount": "3500"}'),
	(90, '2024-03-16 09:25:00+00', 1, 15, 8, 3600, NULL, NULL, '{"site": "North", "amount": "3500"}'),
	(91, '2024-03-16 09:35:00+00', 1, 15, 5, 3600, NULL, NULL, '{"site": "North", "amount": "3500"}'),
	(92, '2024-03-16 09:45:00+00', 1, 15, 6, 3600, NULL, NULL, '{"site": "North", "amount": "3500"}'),
	(93, '2024-03-17 07:10:00+00', 1, 16, 1, 3600, NULL, NULL, '{"site": "South", "amount": "900"}'),
	(94, '2024-03-17 07:20:00+00', 1, 16, 3, 3600, NULL, NULL, '{"site": "South", "amount": "900"}'),
	(95, '2024-03-17 07:30:00+00', 1, 16, 2, 3600, NULL, NULL, '{"site": "South", "amount": "900"}'),
	(96, '2024-03-17 07:55:00+00', 1, 16, 4, 3600, NULL, NULL, '{"site": "South", "amount": "900"}'),
	(97, '2024-03-17 08:20:00+00', 1, 16, 6, 3600, NULL, NULL, '{"site": "South", "amount": "900"}'),
	(98, '2024-03-18 07:25:00+00', 1, 17, 1, 3600, NULL, NULL, '{"site": "South", "amount": "1300"}'),
	(99, '2024-03-18 07:25:00+00', 1, 17, 2, 3600, NULL, NULL, '{"site": "South", "amount": "1300"}'),
	(100, '2024-03-18 08:55:00+00', 1, 17, 3, 3600, NULL, NULL, '{"site": "South", "amount": "1300"}'),
	(101, '2024-03-18 09:05:00+00', 1, 17, 4, 3600, NULL, NULL, '{"site": "South", "amount": "1300"}'),
	(102, '2024-03-18 09:15:00+00', 1, 17, 5, 3600, NULL, NULL, '{"site": "South", "amount": "1300"}'),
	(103, '2024-03-18 09:15:00+00', 1, 17, 6, 3600, NULL, NULL, '{"site": "South", "amount": "1300"}'),
	(104, '2024-03-19 07:25:00+00', 1, 18, 1, 3600, NULL, NULL, '{"site": "North", "amount": "4950"}'),
	(105, '2024-03-19 07:50:00+00', 1, 18, 3, 3600, NULL, NULL, '{"site": "North", "amount": "4950"}'),
	(106, '2024-03-19 07:50:00+00', 1, 18, 4, 3600, NULL, NULL, '{"site": "North", "amount": "4950"}'),
	(107, '2024-03-19 07:50:00+00', 1, 18, 5, 3600, NULL, NULL, '{"site": "North", "amount": "4950"}'),
	(108, '2024-03-19 07:50:00+00', 1, 18, 6, 3600, NULL, NULL, '{"site": "North", "amount": "4950"}'),
	(109, '2024-03-20 08:30:00+00', 1, 19, 1, 3600, NULL, NULL, '{"site": "South", "amount": "2450"}'),
	(110, '2024-03-20 08:55:00+00', 1, 19, 2, 3600, NULL, NULL, '{"site": "South", "amount": "2450"}'),
	(111, '2024-03-20 08:55:00+00', 1, 19, 3, 3600, NULL, NULL, '{"site": "South", "amount": "2450"}'),
	(112, '2024-03-20 10:25:00+00', 1, 19, 7, 3600, NULL, NULL, '{"site": "South", "amount": "2450"}'),
	(113, '2024-03-20 11:55:00+00', 1, 19, 8, 3600, NULL, NULL, '{"site": "South", "amount": "2450"}'),
	(114, '2024-03-20 13:25:00+00', 1, 19, 6, 3600, NULL, NULL, '{"site": "South", "amount": "2450"}'),
	(115, '2024-03-20 13:25:00+00', 1, 19, 4, 3600, NULL, NULL, '{"site": "South", "amount": "2450"}'),
	(116, '2024-03-21 07:10:00+00', 1, 20, 1, 3600, NULL, NULL, '{"site": "South", "amount": "2550"}'),
	(117, '2024-03-21 08:40:00+00', 1, 20, 3, 3600, NULL, NULL, '{"site": "South", "amount": "2550"}'),
	(118, '2024-03-21 08:50:00+00', 1, 20, 2, 3600, NULL, NULL, '{"site": "South", "amount": "2550"}'),
	(119, '2024-03-21 09:15:00+00', 1, 20, 4, 3600, NULL, NULL, '{"site": "South", "amount": "2550"}'),
	(120, '2024-03-21 09:25:00+00', 1, 20, 5, 3600, NULL, NULL, '{"site": "South", "amount": "2550"}'),
	(121, '2024-03-21 09:35:00+00', 1, 20, 6, 3600, NULL, NULL, '{"site": "South", "amount": "2550"}'),
	(122, '2024-03-22 07:10:00+00', 1, 21, 1, 3600, NULL, NULL, '{"site": "North", "amount": "750"}'),
	(123, '2024-03-22 07:20:00+00', 1, 21, 3, 3600, NULL, NULL, '{"site": "North", "amount": "750"}'),
	(124, '2024-03-22 08:50:00+00', 1, 21, 4, 3600, NULL, NULL, '{"site": "North", "amount": "750"}'),
	(125, '2024-03-22 09:00:00+00', 1, 21, 6, 3600, NULL, NULL, '{"site": "North", "amount": "750"}'),
	(126, '2024-03-22 09:10:00+00', 1, 21, 5, 3600, NULL, NULL, '{"site": "North", "amount": "750"}'),
	(127, '2024-03-23 07:00:00+00', 1, 22, 1, 3600, NULL, NULL, '{"site": "South", "amount": "3900"}'),
	(128, '2024-03-23 07:00:00+00', 1, 22, 2, 3600, NULL, NULL, '{"site": "South", "amount": "3900"}'),
	(129, '2024-03-23 07:10:00+00', 1, 22, 3, 3600, NULL, NULL, '{"site": "South", "amount": "3900"}'),
	(130, '2024-03-23 07:10:00+00', 1, 22, 4, 3600, NULL, NULL, '{"site": "South", "amount": "3900"}'),
	(131, '2024-03-23 07:10:00+00', 1, 22, 5, 3600, NULL, NULL, '{"site": "South", "amount": "3900"}'),
	(132, '2024-03-23 08:40:00+00', 1, 22, 6, 3600, NULL, NULL, '{"site": "South", "amount": "3900"}'),
	(133, '2024-03-24 07:00:00+00', 1, 23, 1, 3600, NULL, NULL, '{"site": "South", "amount": "1050"}'),
	(134, '2024-03-24 07:10:00+00', 1, 23, 2, 3600, NULL, NULL, '{"site": "South", "amount": "1050"}'),
	(135, '2024-03-24 07:10:00+00', 1, 23, 3, 3600, NULL, NULL, '{"site": "South", "amount": "1050"}'),
	(136, '2024-03-24 07:10:00+00', 1, 23, 4, 3600, NULL, NULL, '{"site": "South", "amount": "1050"}'),
	(137, '2024-03-24 07:10:00+00', 1, 23, 5, 3600, NULL, NULL, '{"site": "South", "amount": "1050"}'),
	(138, '2024-03-24 07:10:00+00', 1, 23, 6, 3600, NULL, NULL, '{"site": "South", "amount": "1050"}'),
	(139, '2024-03-25 08:30:00+00', 1, 24, 1, 3600, NULL, NULL, '{"site": "North", "amount": "1550"}'),
	(140, '2024-03-25 08:55:00+00', 1, 24, 3, 3600, NULL, NULL, '{"site": "North", "amount": "1550"}'),
	(141, '2024-03-25 10:50:00+00', 1, 24, 4, 3600, NULL, NULL, '{"site": "North", "amount": "1550"}'),
	(142, '2024-03-26 07:10:00+00', 1, 25, 1, 3600, NULL, NULL, '{"site": "South", "amount": "1200"}'),
	(143, '2024-03-26 07:20:00+00', 1, 25, 3, 3600, NULL, NULL, '{"site": "South", "amount": "1200"}'),
	(144, '2024-03-26 08:50:00+00', 1, 25, 2, 3600, NULL, NULL, '{"site": "South", "amount": "1200"}'),
	(145, '2024-03-26 10:20:00+00', 1, 25, 4, 3600, NULL, NULL, '{"site": "South", "amount": "1200"}'),
	(146, '2024-03-26 11:50:00+00', 1, 25, 5, 3600, NULL, NULL, '{"site": "South", "amount": "1200"}'),
	(147, '2024-03-25 09:20:00+00', 1, 24, 6, 3600, NULL, NULL, '{"site": "North", "amount": "1550"}'),
	(148, '2024-03-26 13:20:00+00', 1, 25, 6, 3600, NULL, NULL, '{"site": "South", "amount": "1200"}'),
	(149, '2024-03-27 07:10:00+00', 1, 26, 1, 3600, NULL, NULL, '{"site": "South", "amount": "3050"}'),
	(150, '2024-03-27 08:40:00+00', 1, 26, 2, 3600, NULL, NULL, '{"site": "South", "amount": "3050"}'),
	(151, '2024-03-27 08:50:00+00', 1, 26, 3, 3600, NULL, NULL, '{"site": "South", "amount": "3050"}'),
	(152, '2024-03-27 09:00:00+00', 1, 26, 7, 3600, NULL, NULL, '{"site": "South", "amount": "3050"}'),
	(153, '2024-03-27 09:25:00+00', 1, 26, 8, 3600, NULL, NULL, '{"site": "South", "amount": "3050"}'),
	(154, '2024-03-27 10:55:00+00', 1, 26, 4, 3600, NULL, NULL, '{"site": "South", "amount": "3050"}'),
	(155, '2024-03-27 11:05:00+00', 1, 26, 5, 3600, NULL, NULL, '{"site": "South", "amount": "3050"}'),
	(156, '2024-03-27 11:30:00+00', 1, 26, 6, 3600, NULL, NULL, '{"site": "South", "amount": "3050"}'),
	(157, '2024-03-28 07:25:00+00', 1, 27, 1, 3600, NULL, NULL, '{"site": "North", "amount": "850"}'),
	(158, '2024-03-28 07:50:00+00', 1, 27, 3, 3600, NULL, NULL, '{"site": "North", "amount": "850"}'),
	(159, '2024-03-28 09:20:00+00', 1, 27, 4, 3600, NULL, NULL, '{"site": "North", "amount": "850"}'),
	(160, '2024-03-28 09:30:00+00', 1, 27, 5, 3600, NULL, NULL, '{"site": "North", "amount": "850"}'),
	(161, '2024-03-28 09:55:00+00', 1, 27, 6, 3600, NULL, NULL, '{"site": "North", "amount": "850"}'),
	(162, '2024-03-29 07:00:00+00', 1, 28, 1, 3600, NULL, NULL, '{"site": "South", "amount": "2600"}'),
	(163, '2024-03-29 07:00:00+00', 1, 28, 3, 3600, NULL, NULL, '{"site": "South", "amount": "2600"}'),
	(164, '2024-03-29 07:10:00+00', 1, 28, 2, 3600, NULL, NULL, '{"site": "South", "amount": "2600"}'),
	(165, '2024-03-29 07:10:00+00', 1, 28, 4, 3600, NULL, NULL, '{"site": "South", "amount": "2600"}'),
	(166, '2024-03-29 07:10:00+00', 1, 28, 6, 3600, NULL, NULL, '{"site": "South", "amount": "2600"}'),
	(167, '2024-03-30 08:30:00+00', 1, 29, 1, 3600, NULL, NULL, '{"site": "South", "amount": "4900"}'),
	(168, '2024-03-30 10:00:00+00', 1, 29, 3, 3600, NULL, NULL, '{"site": "South", "amount": "4900"}'),
	(169, '2024-03-30 10:25:00+00', 1, 29, 2, 3600, NULL, NULL, '{"site": "South", "amount": "4900"}'),
	(170, '2024-03-30 10:25:00+00', 1, 29, 4, 3600, NULL, NULL, '{"site": "South", "amount": "4900"}'),
	(171, '2024-03-30 10:50:00+00', 1, 29, 5, 3600, NULL, NULL, '{"site": "South", "amount": "4900"}'),
	(172, '2024-03-30 12:20:00+00', 1, 29, 6, 3600, NULL, NULL, '{"site": "South", "amount": "4900"}'),
	(173, '2024-03-31 08:30:00+00', 1, 30, 1, 3600, NULL, NULL, '{"site": "North", "amount": "4200"}'),
	(174, '2024-03-31 08:55:00+00', 1, 30, 3, 3600, NULL, NULL, '{"site": "North", "amount": "4200"}'),
	(175, '2024-03-31 10:25:00+00', 1, 30, 4, 3600, NULL, NULL, '{"site": "North", "amount": "4200"}'),
	(176, '2024-03-31 10:35:00+00', 1, 30, 7, 3600, NULL, NULL, '{"site": "North", "amount": "4200"}'),
	(177, '2024-03-31 10:45:00+00', 1, 30, 8, 3600, NULL, NULL, '{"site": "North", "amount": "4200"}'),
	(178, '2024-03-31 12:15:00+00', 1, 30, 5, 3600, NULL, NULL, '{"site": "North", "amount": "4200"}'),
	(179, '2024-03-31 13:45:00+00', 1, 30, 6, 3600, NULL, NULL, '{"site": "North", "amount": "4200"}'),
	(1, '2024-06-03 08:00:00+00', 2, 1, 1, 7200, NULL, NULL, '{"lifecycle:transition": "complete"}'),
	(2, '2024-06-03 08:05:00+00', 2, 1, 2, 7200, NULL, NULL, '{"lifecycle:transition": "start"}'),
	(3, '2024-06-03 08:10:00+00', 2, 1, 3, 7200, NULL, NULL, '{"lifecycle:transition": "complete"}'),
	(4, '2024-06-03 08:10:00+00', 2, 1, 4, 7200, NULL, NULL, '{"lifecycle:transition": "complete"}'),
	(5, '2024-06-03 08:20:00+00', 2, 1, 5, 7200, NULL, NULL, '{"lifecycle:transition": "complete"}'),
	(6, '2024-06-03 08:00:00+00', 2, 3, 1, 7200, NULL, NULL, '{"lifecycle:transition": "complete"}'),
	(7, '2024-06-03 08:01:00+00', 2, 3, 5, 7200, NULL, NULL, '{"lifecycle:transition": "complete"}'),
	(1, '2024-06-03 08:30:00+00', 3, 1, 1, 7200, NULL, NULL, '{"lifecycle:transition": "complete"}'),
	(2, '2024-06-03 08:40:00+00', 3, 1, 2, 7200, NULL, NULL, '{"lifecycle:transition": "complete"}'),
	(1, '2024-05-06 08:10:00+00', 4, 1, 1, 0, NULL, NULL, '{"Start Timestamp": "2024-05-06 08:00:00"}'),
	(2, '2024-05-06 08:30:00+00', 4, 1, 2, 0, NULL, NULL, '{"Start Timestamp": "2024-05-06 08:10:00"}'),
	(3, '2024-05-06 09:00:00+00', 4, 1, 3, 0, NULL, NULL, '{"Start Timestamp": "2024-05-06 08:30:00"}'),
	(4, '2024-05-06 09:20:00+00', 4, 1, 4, 0, NULL, NULL, '{"Start Timestamp": "2024-05-06 09:00:00"}'),
	(5, '2024-05-06 09:35:00+00', 4, 1, 5, 0, NULL, NULL, '{"Start Timestamp": "2024-05-06 09:30:00"}'),
	(6, '2024-05-06 08:10:00+00', 4, 2, 1, 0, NULL, NULL, '{"Start Timestamp": "2024-05-06 08:00:00"}'),
	(7, '2024-05-06 08:30:00+00', 4, 2, 2, 0, NULL, NULL, '{"Start Timestamp": "2024-05-06 08:10:00"}'),
	(8, '2024-05-06 09:00:00+00', 4, 2, 4, 0, NULL, NULL, '{"Start Timestamp": "2024-05-06 08:40:00"}'),
	(9, '2024-05-06 09:10:00+00', 4, 2, 3, 0, NULL, NULL, '{"Start Timestamp": "2024-05-06 08:30:00"}'),
	(10, '2024-05-06 09:35:00+00', 4, 2, 5, 0, NULL, NULL, '{"Start Timestamp": "2024-05-06 09:30:00"}'),
	(11, '2024-05-06 08:10:00+00', 4, 3, 1, 0, NULL, NULL, '{"Start Timestamp": "2024-05-06 08:00:00"}'),
	(12, '2024-05-06 08:50:00+00', 4, 3, 2, 0, NULL, NULL, '{"Start Timestamp": "2024-05-06 08:15:00"}'),
	(13, '2024-05-06 09:00:00+00', 4, 3, 3, 0, NULL, NULL, '{"Start Timestamp": "2024-05-06 08:20:00"}'),
	(14, '2024-05-06 09:20:00+00', 4, 3, 4, 0, NULL, NULL, '{"Start Timestamp": "2024-05-06 09:00:00"}'),
	(15, '2024-05-06 09:35:00+00', 4, 3, 5, 0, NULL, NULL, '{"Start Timestamp": "2024-05-06 09:30:00"}');
INSERT INTO poconf_store.log_load VALUES
	(1, 1, 'claims.csv', 'ae57d53cb00bf777c88894b25c708af8cf19e99a080c938bbb1b660bb70983cb', '{"case": "case_id", "format": "csv", "activity": "activity", "encoding": "utf-8", "last_day": "2024-03-26", "delimiter": ",", "first_day": "2024-03-02", "timestamp": "timestamp", "skipped_count": 0, "date_attributes": [], "log_attribute_keys": []}', '2026-12-23 05:13:45.198686+00'),
	(1, 2, 'claims_later.csv', 'e790fa25ea9f04a16510efbec893a3627d35d64136311286b78d8ab876911923', '{"case": "case_id", "format": "csv", "activity": "activity", "encoding": "utf-8", "last_day": "2024-03-31", "delimiter": ",", "first_day": "2024-03-25", "timestamp": "timestamp", "skipped_count": 0, "date_attributes": [], "log_attribute_keys": []}', '2026-12-23 05:13:46.497174+00'),
	(2, 1, 'desk.xes', '3a2b04fd085ed60f3ee1b95535e7fd2a5a057e63ada1ca011afdeb00d861ded7', '{"case": "concept:name", "format": "xes", "activity": "concept:name", "encoding": "utf-8", "last_day": "2024-06-03", "first_day": "2024-06-03", "timestamp": "time:timestamp", "skipped_count": 0, "date_attributes": [], "log_attribute_keys": ["origin"]}', '2026-12-23 05:13:47.21631+00'),
	(3, 1, 'desk_anew.xes', 'b2e43a79fec54de7cea9783f5ee6b01f71f9e7ca49bbda56f34fbc2591e1c792', '{"case": "concept:name", "format": "xes", "activity": "concept:name", "encoding": "utf-8", "last_day": "2024-06-03", "first_day": "2024-06-03", "timestamp": "time:timestamp", "skipped_count": 0, "date_attributes": [], "log_attribute_keys": ["origin"]}', '2026-12-23 05:13:47.448037+00'),
	(4, 1, 'repairs.csv', '222a1ea64a222b6b26318e43b7d6c8b1cfee2a044b171d47e464e0cf6dc33e90', '{"case": "Case ID", "format": "csv", "activity": "Activity", "encoding": "utf-8", "last_day": "2024-05-06", "timezone": "UTC", "delimiter": ",", "first_day": "2024-05-06", "timestamp": "Complete Timestamp", "skipped_count": 0, "date_attributes": [], "log_attribute_keys": []}', '2026-12-23 05:13:47.49144+00');
INSERT INTO poconf_store.model VALUES
	('fb9088b397cc55ddeef5eb32a822bab07f36a986081eed7ab7c5a81b28905932', '{"finals": [[[1, 1]]], "places": ["p0", "p1", "p2", "p3", "p4", "p5", "p6", "p7"], "initial": [[0, 1]], "transitions": [{"label": null, "consumes": [[6, 1]], "produces": [[7, 1]]}, {"label": "Assess", "consumes": [[3, 1]], "produces": [[5, 1]]}, {"label": "Check cover", "consumes": [[2, 1]], "produces": [[4, 1]]}, {"label": "Close", "consumes": [[7, 1]], "produces": [[1, 1]]}, {"label": "Decide", "consumes": [[4, 1], [5, 1]], "produces": [[6, 1]]}, {"label": "Pay", "consumes": [[6, 1]], "produces": [[7, 1]]}, {"label": "Register", "consumes": [[0, 1]], "produces": [[2, 1], [3, 1]]}]}', '\x504b03042d0000000800000021002a37384fffffffffffffffff0b001400736f75726365732e6e707901001000a40000000000000056000000000000009bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a06e9369a2aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91a963a9a3a0ab50a14002e06206084622620660662162066856276200600504b03042d00000008000000210036bb6096ffffffffffffffff0a0014006c6162656c732e6e707901001000a40000000000000053000000000000009bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a06e9369a2aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91a963a9a3a0ab50a14002e5606086084621060066226206681d200504b03042d00000008000000210080c62a62ffffffffffffffff0b001400746172676574732e6e707901001000a40000000000000057000000000000009bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a06e9369a2aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91a963a9a3a0ab50a14002e460606062620660662162866056236206687d200504b03042d00000008000000210092c72427ffffffffffffffff0d001400616363657074696e672e6e707901001000880000000000000049000000000000009bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a05e9364a8aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91a163a9a3a0ab50a14002e063060640000504b01022d032d0000000800000021002a37384f56000000a40000000b0000000000000000000000800100000000736f75726365732e6e7079504b01022d032d00000008000000210036bb609653000000a40000000a00000000000000000000008001930000006c6162656c732e6e7079504b01022d032d00000008000000210080c62a6257000000a40000000b0000000000000000000000800122010000746172676574732e6e7079504b01022d032d00000008000000210092c7242749000000880000000d00000000000000000000008001b6010000616363657074696e672e6e7079504b05060000000004000400e50000003e0200000000', 5),
	('4e9b9548ec77c13d1b836a917fd66e03a3edd8ad74416bf8e3b90e79aac1d9a8', '{"finals": [[[1, 1]]], "places": ["p0", "p1", "p2", "p3", "p4", "p5", "p6", "p7"], "initial": [[0, 1]], "transitions": [{"label": null, "consumes": [[6, 1]], "produces": [[7, 1]]}, {"label": "Assess", "consumes": [[3, 1]], "produces": [[5, 1]]}, {"label": "Check cover", "consumes": [[2, 1]], "produces": [[4, 1]]}, {"label": "Close", "consumes": [[7, 1]], "produces": [[1, 1]]}, {"label": "Decide", "consumes": [[4, 1], [5, 1]], "produces": [[6, 1]]}, {"label": null, "consumes": [[6, 1]], "produces": [[7, 1]]}, {"label": "Register", "consumes": [[0, 1]], "produces": [[2, 1], [3, 1]]}]}', '\x504b03042d000000080000002100ed897387ffffffffffffffff0b001400736f75726365732e6e7079010010009c0000000000000053000000000000009bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a06e9369a2aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91ae63a9a3a0ab50a14002e06206084622620660662162066056200504b03042d0000000800000021001c4fc5c9ffffffffffffffff0a0014006c6162656c732e6e7079010010009c0000000000000051000000000000009bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a06e9369a2aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91ae63a9a3a0ab50a14002e1606086084621060066226200600504b03042d0000000800000021004f8400edffffffffffffffff0b001400746172676574732e6e7079010010009c0000000000000055000000000000009bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a06e9369a2aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91ae63a9a3a0ab50a14002e460606062620660662162866056236200600504b03042d000000080000002100c9f72ba7ffffffffffffffff0d001400616363657074696e672e6e707901001000870000000000000048000000000000009bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a05e9364a8aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91ae63a9a3a0ab50a14002e0630600400504b01022d032d000000080000002100ed897387530000009c0000000b0000000000000000000000800100000000736f75726365732e6e7079504b01022d032d0000000800000021001c4fc5c9510000009c0000000a00000000000000000000008001900000006c6162656c732e6e7079504b01022d032d0000000800000021004f8400ed550000009c0000000b000000000000000000000080011d010000746172676574732e6e7079504b01022d032d000000080000002100c9f72ba748000000870000000d00000000000000000000008001af010000616363657074696e672e6e7079504b05060000000004000400e5000000360200000000', 5),
	('27a657b56f0b0765b7f1de52cab154407235bfd2949d0b73566671cb734da84f', '{"finals": [[[1, 1]]], "places": ["p0", "p1", "p2", "p3", "p4", "p5", "p6", "p7", "p8"], "initial": [[0, 1]], "transitions": [{"label": null, "consumes": [[6, 1]], "produces": [[7, 1]]}, {"label": "Ask", "consumes": [[5, 1]], "produces": [[5, 1], [8, 1]]}, {"label": "Assess", "consumes": [[3, 1]], "produces": [[5, 1]]}, {"label": "Check cover", "consumes": [[2, 1]], "produces": [[4, 1]]}, {"label": "Close", "consumes": [[7, 1]], "produces": [[1, 1]]}, {"label": "Decide", "consumes": [[4, 1], [5, 1]], "produces": [[6, 1]]}, {"label": "Hear back", "consumes": [[8, 1]], "produces": []}, {"label": "Pay", "consumes": [[6, 1]], "produces": [[7, 1]]}, {"label": "Register", "consumes": [[0, 1]], "produces": [[2, 1], [3, 1]]}]}', NULL, 5);
INSERT INTO poconf_store.ngram_count VALUES
	(1, 3, '{0}'),
	(1, 3, '{0,5}'),
	(1, 16, '{1}'),
	(1, 6, '{1,2}'),
	(1, 9, '{1,4}'),
	(1, 9, '{2}'),
	(1, 1, '{2,0}'),
	(1, 3, '{2,1}'),
	(1, 5, '{2,4}'),
	(1, 15, '{3}'),
	(1, 2, '{3,6}'),
	(1, 16, '{4}'),
	(1, 1, '{4,0}'),
	(1, 3, '{4,3}'),
	(1, 8, '{4,6}'),
	(1, 4, '{5}'),
	(1, 2, '{5,4}'),
	(1, 1, '{5,6}'),
	(1, 11, '{6}'),
	(1, 8, '{6,3}'),
	(1, 17, '{7}'),
	(1, 11, '{7,1}'),
	(1, 3, '{7,2}'),
	(1, 25, '{-1}'),
	(1, 17, '{-1,7}'),
	(3, 1, '{-1,7,1,2,4,6,3}'),
	(3, 1, '{-1,7,1,3,4}'),
	(3, 1, '{-1,7,1,4,6,3}'),
	(7, 2, '{1}'),
	(7, 2, '{3}'),
	(7, 1, '{3,1}'),
	(7, 3, '{-1}'),
	(7, 2, '{-1,3}'),
	(9, 5, '{0}'),
	(9, 5, '{0,5}'),
	(9, 20, '{1}'),
	(9, 1, '{1,0}'),
	(9, 6, '{1,2}'),
	(9, 1, '{1,3}'),
	(9, 10, '{1,4}'),
	(9, 10, '{2}'),
	(9, 1, '{2,0}'),
	(9, 4, '{2,1}'),
	(9, 5, '{2,4}'),
	(9, 21, '{3}'),
	(9, 1, '{3,4}'),
	(9, 2, '{3,6}'),
	(9, 19, '{4}'),
	(9, 2, '{4,0}'),
	(9, 3, '{4,3}'),
	(9, 10, '{4,6}'),
	(9, 6, '{5}'),
	(9, 3, '{5,4}'),
	(9, 2, '{5,6}'),
	(9, 15, '{6}'),
	(9, 13, '{6,3}'),
	(9, 21, '{7}'),
	(9, 14, '{7,1}'),
	(9, 4, '{7,2}'),
	(9, 30, '{-1}'),
	(9, 21, '{-1,7}'),
	(10, 5, '{0}'),
	(10, 5, '{0,5}'),
	(10, 20, '{1}'),
	(10, 1, '{1,0}'),
	(10, 6, '{1,2}'),
	(10, 1, '{1,3}'),
	(10, 10, '{1,4}'),
	(10, 10, '{2}'),
	(10, 1, '{2,0}'),
	(10, 4, '{2,1}'),
	(10, 5, '{2,4}'),
	(10, 21, '{3}'),
	(10, 1, '{3,4}'),
	(10, 2, '{3,6}'),
	(10, 19, '{4}'),
	(10, 2, '{4,0}'),
	(10, 3, '{4,3}'),
	(10, 10, '{4,6}'),
	(10, 6, '{5}'),
	(10, 3, '{5,4}'),
	(10, 2, '{5,6}'),
	(10, 15, '{6}'),
	(10, 13, '{6,3}'),
	(10, 21, '{7}'),
	(10, 14, '{7,1}'),
	(10, 4, '{7,2}'),
	(10, 30, '{-1}'),
	(10, 21, '{-1,7}'),
	(11, 5, '{0}'),
	(11, 5, '{0,5}'),
	(11, 20, '{1}'),
	(11, 1, '{1,0}'),
	(11, 6, '{1,2}'),
	(11, 1, '{1,3}'),
	(11, 10, '{1,4}'),
	(11, 10, '{2}'),
	(11, 1, '{2,0}'),
	(11, 4, '{2,1}'),
	(11, 5, '{2,4}'),
	(11, 21, '{3}'),
	(11, 1, '{3,4}'),
	(11, 2, '{3,6}'),
	(11, 19, '{4}'),
	(11, 2, '{4,0}'),
	(11, 3, '{4,3}'),
	(11, 10, '{4,6}'),
	(11, 6, '{5}'),
	(11, 3, '{5,4}'),
	(11, 2, '{5,6}'),
	(11, 15, '{6}'),
	(11, 13, '{6,3}'),
	(11, 21, '{7}'),
	(11, 14, '{7,1}'),
	(11, 4, '{7,2}'),
	(11, 30, '{-1}'),
	(11, 21, '{-1,7}'),
	(12, 5, '{0}'),
	(12, 5, '{0,5}'),
	(12, 20, '{1}'),
	(12, 1, '{1,0}'),
	(12, 6, '{1,2}'),
	(12, 1, '{1,3}'),
	(12, 10, '{1,4}'),
	(12, 10, '{2}'),
	(12, 1, '{2,0}'),
	(12, 4, '{2,1}'),
	(12, 5, '{2,4}'),
	(12, 21, '{3}'),
	(12, 1, '{3,4}'),
	(12, 2, '{3,6}'),
	(12, 19, '{4}'),
	(12, 2, '{4,0}'),
	(12, 3, '{4,3}'),
	(12, 10, '{4,6}'),
	(12, 6, '{5}'),
	(12, 3, '{5,4}'),
	(12, 2, '{5,6}'),
	(12, 15, '{6}'),
	(12, 13, '{6,3}'),
	(12, 21, '{7}'),
	(12, 14, '{7,1}'),
	(12, 4, '{7,2}'),
	(12, 30, '{-1}'),
	(12, 21, '{-1,7}');
INSERT INTO poconf_store.recording VALUES
	(1, 1, 1, 1, '{7,2,1,0,5,4,6,3}'),
	(1, 2, 2, 1, '{7,2,1,4,6,3}'),
	(1, 3, 3, 1, '{7,1,4,3}'),
	(1, 4, 4, 1, '{7,1,4,6,3}'),
	(1, 5, 5, 1, '{7,1,1,2,0,5,4,3,6}'),
	(1, 6, 6, 1, '{7,1,2,4,3}'),
	(1, 7, 7, 1, '{7,2,1,4,6,3}'),
	(1, 8, 8, 1, '{7,2,1,4,6,3}'),
	(1, 9, 9, 1, '{7,1,2,0,5,4,6,3}'),
	(1, 10, 10, 1, '{7,1,2,4,3}'),
	(1, 11, 11, 1, '{7,1,2,4,6}'),
	(1, 12, 12, 3, '{7,1,2,4,6,3}'),
	(1, 13, 13, 1, '{7,2,1,0,5,3,4}'),
	(1, 14, 14, 1, '{7,2,1,4,6,3}'),
	(1, 15, 15, 1, '{7,1,4,6,3}'),
	(1, 16, 16, 1, '{7,1,4}'),
	(1, 17, 17, 1, '{7,1,4,0,5,6,3}'),
	(1, 18, 18, 1, '{7,1,4,3,6}'),
	(1, 19, 19, 1, '{7,1,4,6,3}'),
	(1, 20, 20, 1, '{7,1,4,6,3}'),
	(1, 21, 21, 1, '{7,2,1,4,3,6}'),
	(1, 22, 22, 2, '{7,2,1,4,6,3}'),
	(2, 1, 1, 1, '{7,2,1,0,5,4,6,3}'),
	(2, 2, 2, 1, '{7,2,1,4,6,3}'),
	(2, 3, 3, 1, '{7,1,4,3}'),
	(2, 4, 4, 1, '{7,1,4,6,3}'),
	(2, 5, 5, 1, '{7,1,1,2,0,5,4,3,6}'),
	(2, 6, 6, 1, '{7,1,2,4,3}'),
	(2, 7, 7, 1, '{7,2,1,4,6,3}'),
	(2, 8, 8, 1, '{7,2,1,4,6,3}'),
	(2, 9, 9, 1, '{7,1,2,0,5,4,6,3}'),
	(2, 10, 10, 1, '{7,1,2,4,3}'),
	(2, 11, 11, 1, '{7,1,2,4,6}'),
	(2, 12, 12, 3, '{7,1,2,4,6,3}'),
	(2, 13, 13, 1, '{7,2,1,0,5,3,4}'),
	(2, 14, 14, 1, '{7,2,1,4,6,3}'),
	(2, 15, 15, 1, '{7,1,4,6,3}'),
	(2, 16, 16, 1, '{7,1,4}'),
	(2, 17, 17, 1, '{7,1,4,0,5,6,3}'),
	(2, 18, 18, 1, '{7,1,4,3,6}'),
	(2, 19, 19, 1, '{7,1,4,6,3}'),
	(2, 20, 20, 1, '{7,1,4,6,3}'),
	(2, 21, 21, 1, '{7,2,1,4,3,6}'),
	(2, 22, 22, 2, '{7,2,1,4,6,3}'),
	(3, 1, 1, 1, '{7,2,1,0,5,4,6,3}'),
	(3, 2, 2, 1, '{7,2,1,4,6,3}'),
	(3, 3, 3, 2, '{7,1,2,4,3}'),
	(3, 4, 4, 2, '{7,2,1,4,6,3}'),
	(3, 5, 5, 1, '{7,1,2,4,3}'),
	(3, 6, 6, 1, '{7,1,4,6,3}'),
	(3, 7, 7, 1, '{7,1,4,3}'),
	(3, 8, 8, 1, '{7,1,1,2,0,5,4,3,6}'),
	(3, 9, 9, 1, '{7,1,2,0,5,4,6,3}'),
	(3, 10, 10, 1, '{7,1,2,4,6,3}'),
	(3, 11, 11, 1, '{7,1,4,3,6}'),
	(3, 12, 12, 1, '{7,2,1,4,6,3}'),
	(3, 13, 13, 1, '{7,2,1,4,6,3}'),
	(3, 14, 14, 1, '{7,2,1,4,6,3}'),
	(3, 15, 15, 1, '{7,2,1,0,5,4,6,3}'),
	(3, 16, 16, 1, '{7,1,4,0,5,6,3}'),
	(3, 17, 17, 1, '{7,1,4,0,5,6,3}'),
	(3, 18, 18, 1, '{7,1,2,4,6,3}'),
	(3, 19, 19, 1, '{7,1,2,4,6,3}'),
	(3, 20, 20, 1, '{7,2,1,0,5,3,4}'),
	(3, 21, 21, 2, '{7,1,2,4,6,3}'),
	(3, 22, 22, 1, '{7,1,3,4}'),
	(3, 23, 23, 2, '{7,1,4,6,3}'),
	(3, 24, 24, 1, '{7,1,4,6,3}'),
	(3, 25, 25, 1, '{7,1,4,6,3}'),
	(3, 26, 26, 1, '{7,2,1,4,3,6}'),
	(4, 1, 1, 1, '{7,2,1,0,5,4,6,3}'),
	(4, 2, 2, 1, '{7,1,4,0,5,6,3}'),
	(4, 3, 3, 1, '{7,1,1,2,0,5,4,3,6}'),
	(4, 4, 4, 1, '{7,2,1,4,6,3}'),
	(4, 5, 5, 2, '{7,1,2,4,3}'),
	(4, 6, 6, 2, '{7,2,1,4,6,3}'),
	(4, 7, 7, 1, '{7,1,2,4,3}'),
	(4, 8, 8, 1, '{7,2,1,0,5,3,4}'),
	(4, 9, 9, 3, '{7,1,4,6,3}'),
	(4, 10, 10, 1, '{7,1,4,3}'),
	(4, 11, 11, 1, '{7,1,4,0,5,6,3}'),
	(4, 12, 12, 1, '{7,1,2,0,5,4,6,3}'),
	(4, 13, 13, 1, '{7,1,2,4,6,3}'),
	(4, 14, 14, 2, '{7,1,2,4,6,3}'),
	(4, 15, 15, 1, '{7,1,3,4}'),
	(4, 16, 16, 1, '{7,1,4,6,3}'),
	(4, 17, 17, 1, '{7,1,4,3,6}'),
	(4, 18, 18, 1, '{7,1,4,6,3}'),
	(4, 19, 19, 1, '{7,2,1,4,6,3}'),
	(4, 20, 20, 2, '{7,2,1,4,6,3}'),
	(4, 21, 21, 1, '{7,2,1,0,5,4,6,3}'),
	(4, 22, 22, 1, '{7,1,2,4,6,3}'),
	(4, 23, 23, 1, '{7,1,2,4,6,3}'),
	(4, 24, 24, 1, '{7,2,1,4,3,6}'),
	(5, 1, 1, 1, '{7,2,1,0,5,4,6,3}'),
	(5, 2, 2, 1, '{7,2,1,4,6,3}'),
	(5, 3, 3, 1, '{7,1,4,3}'),
	(5, 4, 4, 1, '{7,1,4,6,3}'),
	(5, 5, 5, 1, '{7,1,1,2,0,5,4,3,6}'),
	(5, 6, 6, 1, '{7,1,2,4,3}'),
	(5, 7, 7, 1, '{7,1,2,4,3}'),
	(5, 8, 8, 1, '{7,2,1,4,6,3}'),
	(5, 9, 9, 1, '{7,2,1,4,6,3}'),
	(5, 10, 10, 1, '{7,1,2,0,5,4,6,3}'),
	(5, 11, 11, 1, '{7,1,2,4,3}'),
	(5, 12, 12, 4, '{7,1,2,4,6,3}'),
	(5, 13, 13, 1, '{7,1,2,4,6,3}'),
	(5, 14, 14, 1, '{7,2,1,0,5,3,4}'),
	(5, 15, 15, 1, '{7,2,1,4,6,3}'),
	(5, 16, 16, 1, '{7,1,3,4}'),
	(5, 17, 17, 1, '{7,1,4,6,3}'),
	(5, 18, 18, 2, '{7,1,4,0,5,6,3}'),
	(5, 19, 19, 1, '{7,1,4,3,6}'),
	(5, 20, 20, 1, '{7,1,4,6,3}'),
	(5, 21, 21, 2, '{7,1,4,6,3}'),
	(5, 22, 22, 1, '{7,2,1,0,5,4,6,3}'),
	(5, 23, 23, 1, '{7,2,1,4,3,6}'),
	(5, 24, 24, 2, '{7,2,1,4,6,3}'),
	(6, 1, 1, 1, '{7,2,1,0,5,4,6,3}'),
	(6, 2, 2, 1, '{7,2,1,4,6,3}'),
	(6, 3, 3, 1, '{7,1,4,3}'),
	(6, 4, 4, 1, '{7,1,4,6,3}'),
	(6, 5, 5, 1, '{7,1,1,2,0,5,4,3,6}'),
	(6, 6, 6, 1, '{7,1,2,4,3}'),
	(6, 7, 7, 1, '{7,1,2,4,3}'),
	(6, 8, 8, 1, '{7,2,1,4,6,3}'),
	(6, 9, 9, 1, '{7,2,1,4,6,3}'),
	(6, 10, 10, 1, '{7,1,2,0,5,4,6,3}'),
	(6, 11, 11, 1, '{7,1,2,4,3}'),
	(6, 12, 12, 4, '{7,1,2,4,6,3}'),
	(6, 13, 13, 1, '{7,1,2,4,6,3}'),
	(6, 14, 14, 1, '{7,2,1,0,5,3,4}'),
	(6, 15, 15, 1, '{7,2,1,4,6,3}'),
	(6, 16, 16, 1, '{7,1,3,4}'),
	(6, 17, 17, 1, '{7,1,4,6,3}'),
	(6, 18, 18, 2, '{7,1,4,0,5,6,3}'),
	(6, 19, 19, 1, '{7,1,4,3,6}'),
	(6, 20, 20, 1, '{7,1,4,6,3}'),
	(6, 21, 21, 2, '{7,1,4,6,3}'),
	(6, 22, 22, 1, '{7,2,1,0,5,4,6,3}'),
	(6, 23, 23, 1, '{7,2,1,4,3,6}'),
	(6, 24, 24, 2, '{7,2,1,4,6,3}'),
	(7, 1, 1, 1, '{}'),
	(7, 2, 2, 1, '{3,2,0,1}'),
	(7, 3, 3, 1, '{3,1}'),
	(8, 1, 1, 2, '{4,1,0,3,2}'),
	(8, 2, 2, 1, '{4,1,3,0,2}'),
	(9, 1, 1, 1, '{7,2,1,0,5,4,6,3}'),
	(9, 2, 2, 1, '{7,2,1,4,6,3}'),
	(9, 3, 3, 1, '{7,1,4,3}'),
	(9, 4, 4, 1, '{7,1,4,6,3}'),
	(9, 5, 5, 1, '{7,1,1,2,0,5,4,3,6}'),
	(9, 6, 6, 1, '{7,1,2,4,3}'),
	(9, 7, 7, 1, '{7,1,2,4,3}'),
	(9, 8, 8, 1, '{7,2,1,4,6,3}'),
	(9, 9, 9, 1, '{7,2,1,4,6,3}'),
	(9, 10, 10, 1, '{7,1,2,0,5,4,6,3}'),
	(9, 11, 11, 1, '{7,1,2,4,3}'),
	(9, 12, 12, 4, '{7,1,2,4,6,3}'),
	(9, 13, 13, 1, '{7,1,2,4,6,3}'),
	(9, 14, 14, 1, '{7,2,1,0,5,3,4}'),
	(9, 15, 15, 1, '{7,2,1,4,6,3}'),
	(9, 16, 16, 1, '{7,1,3,4}'),
	(9, 17, 17, 1, '{7,1,4,6,3}'),
	(9, 18, 18, 2, '{7,1,4,0,5,6,3}'),
	(9, 19, 19, 1, '{7,1,4,3,6}'),
	(9, 20, 20, 1, '{7,1,4,6,3}'),
	(9, 21, 21, 2, '{7,1,4,6,3}'),
	(9, 22, 22, 1, '{7,2,1,0,5,4,6,3}'),
	(9, 23, 23, 1, '{7,2,1,4,3,6}'),
	(9, 24, 24, 2, '{7,2,1,4,6,3}'),
	(10, 1, 1, 1, '{7,2,1,0,5,4,6,3}'),
	(10, 2, 2, 1, '{7,2,1,4,6,3}'),
	(10, 3, 3, 1, '{7,1,4,3}'),
	(10, 4, 4, 1, '{7,1,4,6,3}'),
	(10, 5, 5, 1, '{7,1,1,2,0,5,4,3,6}'),
	(10, 6, 6, 1, '{7,1,2,4,3}'),
	(10, 7, 7, 1, '{7,1,2,4,3}'),
	(10, 8, 8, 1, '{7,2,1,4,6,3}'),
	(10, 9, 9, 1, '{7,2,1,4,6,3}'),
	(10, 10, 10, 1, '{7,1,2,0,5,4,6,3}'),
	(10, 11, 11, 1, '{7,1,2,4,3}'),
	(10, 12, 12, 4, '{7,1,2,4,6,3}'),
	(10, 13, 13, 1, '{7,1,2,4,6,3}'),
	(10, 14, 14, 1, '{7,2,1,0,5,3,4}'),
	(10, 15, 15, 1, '{7,2,1,4,6,3}'),
	(10, 16, 16, 1, '{7,1,3,4}'),
	(10, 17, 17, 1, '{7,1,4,6,3}'),
	(10, 18, 18, 2, '{7,1,4,0,5,6,3}'),
	(10, 19, 19, 1, '{7,1,4,3,6}'),
	(10, 20, 20, 1, '{7,1,4,6,3}'),
	(10, 21, 21, 2, '{7,1,4,6,3}'),
	(10, 22, 22, 1, '{7,2,1,0,5,4,6,3}'),
	(10, 23, 23, 1, '{7,2,1,4,3,6}'),
	(10, 24, 24, 2, '{7,2,1,4,6,3}'),
	(11, 1, 1, 1, '{7,2,1,0,5,4,6,3}'),
	(11, 2, 2, 1, '{7,2,1,4,6,3}'),
	(11, 3, 3, 1, '{7,1,4,3}'),
	(11, 4, 4, 1, '{7,1,4,6,3}'),
	(11, 5, 5, 1, '{7,1,1,2,0,5,4,3,6}'),
	(11, 6, 6, 1, '{7,1,2,4,3}'),
	(11, 7, 7, 1, '{7,1,2,4,3}'),
	(11, 8, 8, 1, '{7,2,1,4,6,3}'),
	(11, 9, 9, 1, '{7,2,1,4,6,3}'),
	(11, 10, 10, 1, '{7,1,2,0,5,4,6,3}'),
	(11, 11, 11, 1, '{7,1,2,4,3}'),
	(11, 12, 12, 4, '{7,1,2,4,6,3}'),
	(11, 13, 13, 1, '{7,1,2,4,6,3}'),
	(11, 14, 14, 1, '{7,2,1,0,5,3,4}'),
	(11, 15, 15, 1, '{7,2,1,4,6,3}'),
	(11, 16, 16, 1, '{7,1,3,4}'),
	(11, 17, 17, 1, '{7,1,4,6,3}'),
	(11, 18, 18, 2, '{7,1,4,0,5,6,3}'),
	(11, 19, 19, 1, '{7,1,4,3,6}'),
	(11, 20, 20, 1, '{7,1,4,6,3}'),
	(11, 21, 21, 2, '{7,1,4,6,3}'),
	(11, 22, 22, 1, '{7,2,1,0,5,4,6,3}'),
	(11, 23, 23, 1, '{7,2,1,4,3,6}'),
	(11, 24, 24, 2, '{7,2,1,4,6,3}'),
	(12, 1, 1, 1, '{7,2,1,0,5,4,6,3}'),
	(12, 2, 2, 1, '{7,2,1,4,6,3}'),
	(12, 3, 3, 1, '{7,1,4,3}'),
	(12, 4, 4, 1, '{7,1,4,6,3}'),
	(12, 5, 5, 1, '{7,1,1,2,0,5,4,3,6}'),
	(12, 6, 6, 1, '{7,1,2,4,3}'),
	(12, 7, 7, 1, '{7,1,2,4,3}'),
	(12, 8, 8, 1, '{7,2,1,4,6,3}'),
	(12, 9, 9, 1, '{7,2,1,4,6,3}'),
	(12, 10, 10, 1, '{7,1,2,0,5,4,6,3}'),
	(12, 11, 11, 1, '{7,1,2,4,3}'),
	(12, 12, 12, 4, '{7,1,2,4,6,3}'),
	(12, 13, 13, 1, '{7,1,2,4,6,3}'),
	(12, 14, 14, 1, '{7,2,1,0,5,3,4}'),
	(12, 15, 15, 1, '{7,2,1,4,6,3}'),
	(12, 16, 16, 1, '{7,1,3,4}'),
	(12, 17, 17, 1, '{7,1,4,6,3}'),
	(12, 18, 18, 2, '{7,1,4,0,5,6,3}'),
	(12, 19, 19, 1, '{7,1,4,3,6}'),
	(12, 20, 20, 1, '{7,1,4,6,3}'),
	(12, 21, 21, 2, '{7,1,4,6,3}'),
	(12, 22, 22, 1, '{7,2,1,0,5,4,6,3}'),
	(12, 23, 23, 1, '{7,2,1,4,3,6}'),
	(12, 24, 24, 2, '{7,2,1,4,6,3}');
INSERT INTO poconf_store.recording_result VALUES
	(1, 1, 2),
	(1, 2, 0),
	(1, 3, 1),
	(1, 4, 1),
	(1, 5, 4),
	(1, 6, 0),
	(1, 7, 0),
	(1, 8, 0),
	(1, 9, 2),
	(1, 10, 0),
	(1, 11, 1),
	(1, 12, 0),
	(1, 13, 4),
	(1, 14, 0),
	(1, 15, 1),
	(1, 16, 2),
	(1, 17, 3),
	(1, 18, 2),
	(1, 19, 1),
	(1, 20, 1),
	(1, 21, 1),
	(1, 22, 0),
	(2, 1, 2),
	(2, 2, 0),
	(2, 3, 1),
	(2, 4, 1),
	(2, 5, 4),
	(2, 6, 0),
	(2, 7, 0),
	(2, 8, 0),
	(2, 9, 2),
	(2, 10, 0),
	(2, 11, 1),
	(2, 12, 0),
	(2, 13, 4),
	(2, 14, 0),
	(2, 15, 1),
	(2, 16, 2),
	(2, 17, 3),
	(2, 18, 2),
	(2, 19, 1),
	(2, 20, 1),
	(2, 21, 1),
	(2, 22, 0),
	(3, 1, 2),
	(3, 2, 0),
	(3, 3, 0),
	(3, 4, 0),
	(3, 5, 0),
	(3, 6, 1),
	(3, 7, 1),
	(3, 8, 4),
	(3, 9, 2),
	(3, 10, 0),
	(3, 11, 2),
	(3, 12, 0),
	(3, 13, 0),
	(3, 14, 0),
	(3, 15, 2),
	(3, 16, 3),
	(3, 17, 3),
	(3, 18, 0),
	(3, 19, 0),
	(3, 20, 4),
	(3, 21, 0),
	(3, 22, 3),
	(3, 23, 1),
	(3, 24, 1),
	(3, 25, 1),
	(3, 26, 1),
	(4, 1, 2),
	(4, 2, 3),
	(4, 3, 4),
	(4, 4, 0),
	(4, 5, 0),
	(4, 6, 0),
	(4, 7, 0),
	(4, 8, 4),
	(4, 9, 1),
	(4, 10, 1),
	(4, 11, 3),
	(4, 12, 2),
	(4, 13, 0),
	(4, 14, 0),
	(4, 15, 3),
	(4, 16, 1),
	(4, 17, 2),
	(4, 18, 1),
	(4, 19, 0),
	(4, 20, 0),
	(4, 21, 2),
	(4, 22, 0),
	(4, 23, 0),
	(4, 24, 1),
	(5, 1, 2),
	(5, 2, 0),
	(5, 3, 1),
	(5, 4, 1),
	(5, 5, 4),
	(5, 6, 0),
	(5, 7, 0),
	(5, 8, 0),
	(5, 9, 0),
	(5, 10, 2),
	(5, 11, 0),
	(5, 12, 0),
	(5, 13, 0),
	(5, 14, 4),
	(5, 15, 0),
	(5, 16, 3),
	(5, 17, 1),
	(5, 18, 3),
	(5, 19, 2),
	(5, 20, 1),
	(5, 21, 1),
	(5, 22, 2),
	(5, 23, 1),
	(5, 24, 0),
	(6, 1, 2),
	(6, 2, 0),
	(6, 3, 1),
	(6, 4, 1),
	(6, 5, 4),
	(6, 6, 0),
	(6, 7, 0),
	(6, 8, 0),
	(6, 9, 0),
	(6, 10, 2),
	(6, 11, 0),
	(6, 12, 0),
	(6, 13, 0),
	(6, 14, 4),
	(6, 15, 0),
	(6, 16, 3),
	(6, 17, 1),
	(6, 18, 3),
	(6, 19, 2),
	(6, 20, 1),
	(6, 21, 1),
	(6, 22, 2),
	(6, 23, 1),
	(6, 24, 0),
	(7, 1, 5),
	(7, 2, 3),
	(7, 3, 3),
	(8, 1, 0),
	(8, 2, 2),
	(9, 1, 2),
	(9, 2, 0),
	(9, 3, 1),
	(9, 4, 1),
	(9, 5, 4),
	(9, 6, 0),
	(9, 7, 0),
	(9, 8, 0),
	(9, 9, 0),
	(9, 10, 2),
	(9, 11, 0),
	(9, 12, 0),
	(9, 13, 0),
	(9, 14, 4),
	(9, 15, 0),
	(9, 16, 3),
	(9, 17, 1),
	(9, 18, 3),
	(9, 19, 2),
	(9, 20, 1),
	(9, 21, 1),
	(9, 22, 2),
	(9, 23, 1),
	(9, 24, 0),
	(11, 1, 0),
	(11, 2, 0),
	(11, 3, 1),
	(11, 4, 1),
	(11, 5, 2),
	(11, 6, 0),
	(11, 7, 0),
	(11, 8, 0),
	(11, 9, 0),
	(11, 10, 0),
	(11, 11, 0),
	(11, 12, 0),
	(11, 13, 0),
	(11, 14, 2),
	(11, 15, 0),
	(11, 16, 3),
	(11, 17, 1),
	(11, 18, 3),
	(11, 19, 2),
	(11, 20, 1),
	(11, 21, 1),
	(11, 22, 0),
	(11, 23, 1),
	(11, 24, 0),
	(12, 1, 0),
	(12, 2, 0),
	(12, 3, 1),
	(12, 4, 1),
	(12, 5, 2);
INSERT INTO poconf_store.tie_pattern VALUES
	(1, 1, 0.0001730112824553273, 0.8835289680197204, '{0,1,2,5,7}', '{7,1,2,0,5}'),
	(1, 1, 0, 0.9956079750156932, '{0,2}', '{2,0}'),
	(1, 1, 0, 0.9626936419831021, '{1,2}', '{1,2}'),
	(1, 1, 0.0017236449954182835, 0.6257883336503266, '{1,2,3,4,6}', '{1,2,4,6,3}'),
	(1, 1, 0.0002206679694972747, 0.6688284418405218, '{1,2,7}', '{7,1,2}'),
	(1, 1, 0.0010513189644842413, 0.9159162826724387, '{1,3,4,6}', '{1,4,6,3}'),
	(1, 1, 0.0013747316928768242, 0.9757741837154192, '{1,3,4,7}', '{7,1,4,3}'),
	(1, 1, 0.00048212170305974753, 0.9772828556388475, '{1,4,6}', '{1,4,6}'),
	(1, 1, 0.00041778757873256375, 0.9827971871524525, '{1,4,6,7}', '{7,1,4,6}'),
	(1, 2, 8.942829430303241e-05, 0.9727619679572551, '{1,7}', '{7,1}'),
	(1, 1, 0.0018073885662689701, 0.9525646157361174, '{2,4}', '{2,4}'),
	(1, 2, 0.0009006223796471906, 0.9861418852399813, '{2,7}', '{7,2}'),
	(1, 1, 0.00038541803413465745, 0.985926898587794, '{3,4}', '{4,3}'),
	(1, 1, 0.0005816991055678578, 0.9126984761333699, '{3,4,6}', '{4,6,3}'),
	(1, 3, 0.0014285920242485923, 0.9348096361252894, '{3,6}', '{6,3}'),
	(1, 1, 6.262801293031848e-05, 0.9923617130515268, '{4,6}', '{4,6}'),
	(2, 1, 0.005259697567389875, 0.008333333333333333, '{0,1,2,5,7}', '{0,1,2,5,7}'),
	(2, 1, 0, 0.5, '{0,2}', '{0,2}'),
	(2, 1, 0, 0.5, '{1,2}', '{1,2}'),
	(2, 1, 0.01285583103764922, 0.008333333333333333, '{1,2,3,4,6}', '{1,2,3,4,6}'),
	(2, 1, 0.0073461891643709825, 0.16666666666666666, '{1,2,7}', '{1,2,7}'),
	(2, 1, 0.012430555555555556, 0.041666666666666664, '{1,3,4,6}', '{1,3,4,6}'),
	(2, 1, 0.020233196159122085, 0.041666666666666664, '{1,3,4,7}', '{1,3,4,7}'),
	(2, 1, 0.007575757575757575, 0.16666666666666666, '{1,4,6}', '{1,4,6}'),
	(2, 1, 0.012430555555555554, 0.041666666666666664, '{1,4,6,7}', '{1,4,6,7}'),
	(2, 2, 0.01, 0.5, '{1,7}', '{1,7}'),
	(2, 1, 0.01, 0.5, '{2,4}', '{2,4}'),
	(2, 2, 0.01652892561983471, 0.5, '{2,7}', '{2,7}'),
	(2, 1, 0.006944444444444444, 0.5, '{3,4}', '{3,4}'),
	(2, 1, 0.0054240631163708095, 0.16666666666666666, '{3,4,6}', '{3,4,6}'),
	(2, 3, 0.005841625906560972, 0.5, '{3,6}', '{3,6}'),
	(2, 1, 0.0020661157024793385, 0.5, '{4,6}', '{4,6}'),
	(3, 1, 0, 0.16666666666666666, '{0,1,2}', '{0,1,2}'),
	(3, 1, 0.01147705274307838, 2.48015873015873e-05, '{0,1,2,3,4,5,6,7}', '{0,1,2,3,4,5,6,7}'),
	(3, 1, 0.006944444444444444, 0.16666666666666666, '{0,1,4}', '{0,1,4}'),
	(3, 1, 0, 0.5, '{0,2}', '{0,2}'),
	(3, 1, 0, 0.16666666666666666, '{0,4,5}', '{0,4,5}'),
	(3, 3, 0, 0.8333333333333334, '{1,2}', '{1,2}'),
	(3, 1, 0, 1, '{1,2,3,4,6,7}', '{7,1,2,4,6,3}'),
	(3, 2, 0.04, 0.008333333333333333, '{1,2,3,4,7}', '{1,2,3,4,7}'),
	(3, 2, 0, 1, '{1,2,4,6,7}', '{7,1,2,4,6}'),
	(3, 1, 0.008888888888888889, 0.16666666666666666, '{1,2,7}', '{1,2,7}'),
	(3, 3, 0.010273186409550049, 0.6805555555555555, '{1,3,4,6}', '{1,4,6,3}'),
	(3, 1, 0, 1, '{1,3,4,6,7}', '{7,1,4,6,3}'),
	(3, 1, 0, 1, '{1,3,4,7}', '{7,1,3,4}'),
	(3, 1, 0.008264462809917356, 0.5, '{1,4}', '{1,4}'),
	(3, 4, 0.005917159763313609, 0.75, '{1,7}', '{7,1}'),
	(3, 1, 0, 1, '{2,4}', '{2,4}'),
	(3, 3, 0.024793388429752067, 0.5, '{2,7}', '{2,7}'),
	(3, 1, 0.006944444444444444, 0.5, '{3,4}', '{3,4}'),
	(3, 4, 0.005424063116370809, 0.7916666666666667, '{3,4,6}', '{4,6,3}'),
	(3, 1, 0.001736111111111111, 0.16666666666666666, '{3,5,6}', '{3,5,6}'),
	(3, 4, 0.007473857311519649, 0.5, '{3,6}', '{3,6}'),
	(3, 2, 0.0014792899408284023, 0.75, '{4,6}', '{4,6}'),
	(4, 1, 0, 0.41666666666666646, '{0,1,2,3,4,5,6,7}', '{7,1,2,0,5,4,6,3}'),
	(4, 1, 0, 1, '{0,1,4,7}', '{7,1,0,4}'),
	(4, 1, 0, 1, '{0,2}', '{2,0}'),
	(4, 1, 0, 0.75, '{0,4,5}', '{0,5,4}'),
	(4, 1, 0, 1, '{0,5}', '{0,5}'),
	(4, 1, 0, 1, '{1,1,7}', '{7,1,1}'),
	(4, 2, 0, 0.5555555555555556, '{1,2}', '{1,2}'),
	(4, 1, 0, 0.5555555555555554, '{1,2,3,4,6,7}', '{7,1,2,4,6,3}'),
	(4, 2, 0.0046875, 0.5208333333333334, '{1,2,3,4,7}', '{7,1,2,4,3}'),
	(4, 1, 0, 0.5555555555555556, '{1,2,4,6}', '{1,2,4,6}'),
	(4, 2, 0, 0.5555555555555556, '{1,2,4,6,7}', '{7,1,2,4,6}'),
	(4, 1, 0, 0.5555555555555556, '{1,2,4,7}', '{7,1,2,4}'),
	(4, 1, 0, 0.5555555555555556, '{1,2,7}', '{7,1,2}'),
	(4, 3, 0, 1, '{1,3,4,6,7}', '{7,1,4,6,3}'),
	(4, 1, 0.0028935185185185184, 0.9375, '{1,3,4,7}', '{7,1,4,3}'),
	(4, 1, 0, 1, '{1,4}', '{1,4}'),
	(4, 9, 0, 1, '{1,7}', '{7,1}'),
	(4, 3, 0, 1, '{2,7}', '{7,2}'),
	(4, 1, 0.0016276041666666667, 0.9375, '{3,4}', '{4,3}'),
	(4, 1, 0, 0.7499999999999999, '{3,4,5,6}', '{5,4,6,3}'),
	(4, 4, 0, 1, '{3,4,6}', '{4,6,3}'),
	(4, 1, 0, 1, '{3,5,6}', '{5,6,3}'),
	(4, 6, 0, 1, '{3,6}', '{6,3}'),
	(4, 1, 0, 1, '{4,6}', '{4,6}'),
	(5, 1, 0.005892654251538067, 0.02734375, '{0,1,2,5,7}', '{7,5,1,2,0}'),
	(5, 1, 0, 0.5, '{0,2}', '{0,2}'),
	(5, 1, 0, 0.5, '{1,2}', '{1,2}'),
	(5, 1, 0.01254549893465909, 0.0234375, '{1,2,3,4,6}', '{1,6,3,2,4}'),
	(5, 1, 0.0073461891643709825, 0.16666666666666666, '{1,2,7}', '{1,2,7}'),
	(5, 1, 0.012430555555555556, 0.041666666666666664, '{1,3,4,6}', '{1,3,4,6}'),
	(5, 1, 0.020233196159122085, 0.041666666666666664, '{1,3,4,7}', '{1,3,4,7}'),
	(5, 1, 0.007575757575757575, 0.16666666666666666, '{1,4,6}', '{1,4,6}'),
	(5, 1, 0.012430555555555554, 0.041666666666666664, '{1,4,6,7}', '{1,4,6,7}'),
	(5, 3, 0.02, 0.5, '{1,7}', '{1,7}'),
	(5, 1, 0.013333333333333332, 0.16666666666666666, '{2,3,4}', '{2,3,4}'),
	(5, 2, 0.018264462809917358, 0.5, '{2,4}', '{2,4}'),
	(5, 2, 0.01652892561983471, 0.5, '{2,7}', '{2,7}'),
	(5, 1, 0.006944444444444444, 0.5, '{3,4}', '{3,4}'),
	(5, 1, 0.004102574893940853, 0.19140625, '{3,4,6}', '{6,4,3}'),
	(5, 3, 0.005841625906560972, 0.5, '{3,6}', '{3,6}'),
	(5, 1, 0.0020661157024793385, 0.5, '{4,6}', '{4,6}'),
	(6, 1, 0, 0.5, '{0,2}', '{0,2}'),
	(6, 1, 0, 0.5, '{1,2}', '{1,2}'),
	(6, 1, 0.0073461891643709825, 0.16666666666666666, '{1,2,7}', '{1,2,7}'),
	(6, 1, 0.012430555555555556, 0.041666666666666664, '{1,3,4,6}', '{1,3,4,6}'),
	(6, 1, 0.020233196159122085, 0.041666666666666664, '{1,3,4,7}', '{1,3,4,7}'),
	(6, 1, 0.007575757575757575, 0.16666666666666666, '{1,4,6}', '{1,4,6}'),
	(6, 1, 0.012430555555555554, 0.041666666666666664, '{1,4,6,7}', '{1,4,6,7}'),
	(6, 3, 0.02, 0.5, '{1,7}', '{1,7}'),
	(6, 1, 0.013333333333333332, 0.16666666666666666, '{2,3,4}', '{2,3,4}'),
	(6, 2, 0.018264462809917358, 0.5, '{2,4}', '{2,4}'),
	(6, 2, 0.01652892561983471, 0.5, '{2,7}', '{2,7}'),
	(6, 1, 0.006944444444444444, 0.5, '{3,4}', '{3,4}'),
	(6, 3, 0.005841625906560972, 0.5, '{3,6}', '{3,6}'),
	(6, 1, 0.0020661157024793385, 0.5, '{4,6}', '{4,6}'),
	(7, 1, 0.012345679012345678, 0.5, '{0,2}', '{0,2}'),
	(9, 1, 0.00044360081253678606, 0.7035974711158401, '{0,1,2,5,7}', '{7,1,2,0,5}'),
	(9, 1, 0, 0.9867609050810896, '{0,2}', '{2,0}'),
	(9, 1, 0, 0.8253349523829747, '{1,2}', '{1,2}'),
	(9, 1, 0.0030760668993333033, 0.5540933376083387, '{1,2,3,4,6}', '{1,2,4,6,3}'),
	(9, 1, 0.0004543730313485963, 0.6414534334252173, '{1,2,7}', '{7,1,2}'),
	(9, 1, 0.001999856820128392, 0.8758304469207916, '{1,3,4,6}', '{1,4,6,3}'),
	(9, 1, 0.00528872177562776, 0.8986341323787252, '{1,3,4,7}', '{7,1,4,3}'),
	(9, 1, 0.0009969327073281913, 0.9519312936323153, '{1,4,6}', '{1,4,6}'),
	(9, 1, 0.0011118317960164782, 0.9591923055389933, '{1,4,6,7}', '{7,1,4,6}'),
	(9, 3, 0.0004775538801787095, 0.97038378553912, '{1,7}', '{7,1}'),
	(9, 1, 0.0042086517878169825, 0.8945272393793787, '{2,3,4}', '{2,4,3}'),
	(9, 2, 0.0029589193868986598, 0.9587660445612824, '{2,4}', '{2,4}'),
	(9, 2, 0.0015232953305292975, 0.9762578132137217, '{2,7}', '{7,2}'),
	(9, 1, 0.0012891306599813216, 0.9512109221203232, '{3,4}', '{4,3}'),
	(9, 1, 0.0009977519131347443, 0.8696927913927278, '{3,4,6}', '{4,6,3}'),
	(9, 3, 0.0017428227394184906, 0.9193545871337566, '{3,6}', '{6,3}'),
	(9, 1, 0.00013089711989932302, 0.9838951349308874, '{4,6}', '{4,6}'),
	(11, 1, 1.7647320093494357e-36, 0.8400000000000001, '{0,1,2,5,7}', '{7,1,2,0,5}'),
	(11, 1, 0, 0.5, '{0,2}', '{0,2}'),
	(11, 1, 0, 0.8400000000000001, '{1,2}', '{1,2}'),
	(11, 1, 0.0003018016504529992, 0.6999999999999998, '{1,2,3,4,6}', '{1,2,4,6,3}'),
	(11, 1, 0, 0.7241379310344827, '{1,2,7}', '{7,1,2}'),
	(11, 1, 0.000511183897427284, 0.9629629629629629, '{1,3,4,6}', '{1,4,6,3}'),
	(11, 1, 0.0014033943677985363, 0.9707241910631742, '{1,3,4,7}', '{7,1,4,3}'),
	(11, 1, 0, 1, '{1,4,6}', '{1,4,6}'),
	(11, 1, 0, 1, '{1,4,6,7}', '{7,1,4,6}'),
	(11, 3, 0, 0.8333333333333334, '{1,7}', '{7,1}'),
	(11, 1, 0, 1, '{2,3,4}', '{2,4,3}'),
	(11, 2, 0, 1, '{2,4}', '{2,4}'),
	(11, 2, 0, 1, '{2,7}', '{7,2}'),
	(11, 1, 0, 1, '{3,4}', '{4,3}'),
	(11, 1, 0.0013674468971238316, 0.9146750055840966, '{3,4,6}', '{4,6,3}'),
	(11, 3, 0.0018398151324550414, 0.8120567375886525, '{3,6}', '{6,3}'),
	(11, 1, 0, 1, '{4,6}', '{4,6}');
INSERT INTO poconf_store.tie_tally VALUES
	(12, 1, 1, 0, 0.5, '{0,2}', '{0,2}'),
	(12, 1, 1, 0, 0.5, '{1,7}', '{1,7}'),
	(12, 1, 0, 0, 0.5, '{0,2}', '{2,0}'),
	(12, 1, 1, 0.0012755102040816326, 0.5, '{3,6}', '{3,6}'),
	(12, 1, 1, 0, 1, '{4,6}', '{4,6}'),
	(12, 1, 0, 0, 0.5, '{3,6}', '{6,3}'),
	(12, 1, 0, 0, 0.5, '{1,7}', '{7,1}'),
	(12, 1, 1, 0.0013674468971238316, 0.030154121063211983, '{3,4,6}', '{4,3,6}'),
	(12, 1, 0, 0, 0.9146750055840966, '{3,4,6}', '{4,6,3}'),
	(12, 1, 0, 0, 0.05517087335269153, '{3,4,6}', '{6,3,4}'),
	(12, 1, 1, 0, 0.7241379310344827, '{1,2,7}', '{7,1,2}'),
	(12, 1, 0, 0, 0.2758620689655174, '{1,2,7}', '{7,2,1}'),
	(12, 1, 1, 0.0014033943677985363, 0.02927580893682589, '{1,3,4,7}', '{7,1,3,4}'),
	(12, 1, 0, 0, 0.9707241910631742, '{1,3,4,7}', '{7,1,4,3}'),
	(12, 1, 1, 0, 1, '{1,4,6,7}', '{7,1,4,6}'),
	(12, 1, 1, 1.7647320093494357e-36, 0.8400000000000001, '{0,1,2,5,7}', '{7,1,2,0,5}'),
	(12, 1, 0, 0, 0.15999999999999998, '{0,1,2,5,7}', '{7,2,1,0,5}');
INSERT INTO poconf_store.variant VALUES
	(1, 1, 1, true, '{0,3,5,11,15,6,9,13}'),
	(1, 2, 1, true, '{2,5,15,8,13,6}'),
	(1, 3, 1, true, '{2,7,9,15}'),
	(1, 4, 1, true, '{2,9,13,15,6}'),
	(1, 5, 1, true, '{2,15,2,0,5,10,8,6,13}'),
	(1, 6, 1, true, '{2,15,4,9,6}'),
	(1, 7, 1, true, '{4,15,2,8,6,13}'),
	(1, 8, 1, true, '{4,15,2,9,13,6}'),
	(1, 9, 1, false, '{14,2,4,0,10,8,12,6}'),
	(1, 10, 1, false, '{14,2,4,8,6}'),
	(1, 11, 1, false, '{14,2,4,8,12}'),
	(1, 12, 3, false, '{14,2,4,8,12,6}'),
	(1, 13, 1, true, '{14,2,5,0,10,6,9}'),
	(1, 14, 1, true, '{14,2,5,7,9,13}'),
	(1, 15, 1, true, '{14,2,7,9,13}'),
	(1, 16, 1, false, '{14,2,8}'),
	(1, 17, 1, false, '{14,2,8,0,10,12,6}'),
	(1, 18, 1, false, '{14,2,8,6,12}'),
	(1, 19, 1, true, '{14,2,8,6,13}'),
	(1, 20, 1, false, '{14,2,8,12,6}'),
	(1, 21, 1, false, '{14,4,2,8,6,12}'),
	(1, 22, 2, false, '{14,4,2,8,12,6}'),
	(2, 1, 1, true, '{0,3,5,11,15,6,9,13}'),
	(2, 2, 1, true, '{2,5,15,8,13,6}'),
	(2, 3, 1, true, '{2,7,9,15}'),
	(2, 4, 1, true, '{2,9,13,15,6}'),
	(2, 5, 1, true, '{2,15,2,0,5,10,8,6,13}'),
	(2, 6, 1, true, '{2,15,4,9,6}'),
	(2, 7, 1, true, '{4,15,2,8,6,13}'),
	(2, 8, 1, true, '{4,15,2,9,13,6}'),
	(2, 9, 1, false, '{14,2,4,0,10,8,12,6}'),
	(2, 10, 1, false, '{14,2,4,8,6}'),
	(2, 11, 1, false, '{14,2,4,8,12}'),
	(2, 12, 3, false, '{14,2,4,8,12,6}'),
	(2, 13, 1, true, '{14,2,5,0,10,6,9}'),
	(2, 14, 1, true, '{14,2,5,7,9,13}'),
	(2, 15, 1, true, '{14,2,7,9,13}'),
	(2, 16, 1, false, '{14,2,8}'),
	(2, 17, 1, false, '{14,2,8,0,10,12,6}'),
	(2, 18, 1, false, '{14,2,8,6,12}'),
	(2, 19, 1, true, '{14,2,8,6,13}'),
	(2, 20, 1, false, '{14,2,8,12,6}'),
	(2, 21, 1, false, '{14,4,2,8,6,12}'),
	(2, 22, 2, false, '{14,4,2,8,12,6}'),
	(3, 1, 1, true, '{0,3,5,7,9,11,13,15}'),
	(3, 2, 1, true, '{2,5,7,9,13,15}'),
	(3, 3, 2, true, '{2,5,7,9,15}'),
	(3, 4, 2, true, '{2,5,9,13,15,6}'),
	(3, 5, 1, true, '{2,5,15,8,6}'),
	(3, 6, 1, true, '{2,7,9,13,15}'),
	(3, 7, 1, true, '{2,7,9,15}'),
	(3, 8, 1, true, '{2,15,2,0,5,10,8,6,13}'),
	(3, 9, 1, true, '{2,15,4,0,10,6,9,13}'),
	(3, 10, 1, true, '{2,15,4,8,12,6}'),
	(3, 11, 1, true, '{2,15,6,9,13}'),
	(3, 12, 1, true, '{4,15,2,7,9,13}'),
	(3, 13, 1, true, '{4,15,2,8,6,13}'),
	(3, 14, 1, true, '{4,15,2,9,6,13}'),
	(3, 15, 1, true, '{14,0,3,5,10,8,13,6}'),
	(3, 16, 1, true, '{14,0,3,9,6,11,13}'),
	(3, 17, 1, true, '{14,2,0,9,11,12,6}'),
	(3, 18, 1, false, '{14,2,4,8,12,6}'),
	(3, 19, 1, true, '{14,2,4,9,12,6}'),
	(3, 20, 1, true, '{14,2,5,0,10,6,9}'),
	(3, 21, 2, true, '{14,2,5,6,9,13}'),
	(3, 22, 1, false, '{14,2,6,8}'),
	(3, 23, 2, true, '{14,2,7,9,13}'),
	(3, 24, 1, false, '{14,2,8,12,6}'),
	(3, 25, 1, true, '{14,2,8,13,6}'),
	(3, 26, 1, true, '{14,4,2,8,6,13}'),
	(4, 1, 1, true, '{0,3,5,7,9,11,13,15}'),
	(4, 2, 1, true, '{0,3,9,15,6,11,13}'),
	(4, 3, 1, true, '{2,3,15,0,5,10,8,6,13}'),
	(4, 4, 1, true, '{2,5,7,9,13,15}'),
	(4, 5, 2, true, '{2,5,7,9,15}'),
	(4, 6, 2, true, '{2,5,9,13,15,6}'),
	(4, 7, 1, true, '{2,5,9,15,6}'),
	(4, 8, 1, true, '{2,5,15,0,10,6,9}'),
	(4, 9, 3, true, '{2,7,9,13,15}'),
	(4, 10, 1, true, '{2,7,9,15}'),
	(4, 11, 1, true, '{2,15,0,9,11,12,6}'),
	(4, 12, 1, true, '{2,15,4,0,6,9,11,13}'),
	(4, 13, 1, true, '{2,15,4,6,9,13}'),
	(4, 14, 2, true, '{2,15,4,8,12,6}'),
	(4, 15, 1, true, '{2,15,6,8}'),
	(4, 16, 1, true, '{2,15,6,9,13}'),
	(4, 17, 1, true, '{2,15,8,6,13}'),
	(4, 18, 1, true, '{2,15,8,13,6}'),
	(4, 19, 1, true, '{4,15,2,6,9,13}'),
	(4, 20, 2, true, '{4,15,2,8,6,13}'),
	(4, 21, 1, true, '{14,2,5,0,11,8,6,13}'),
	(4, 22, 1, true, '{14,2,5,6,9,13}'),
	(4, 23, 1, true, '{14,2,5,9,13,6}'),
	(4, 24, 1, true, '{14,4,2,9,6,13}'),
	(5, 1, 1, true, '{0,3,5,11,15,6,9,13}'),
	(5, 2, 1, true, '{2,5,15,8,13,6}'),
	(5, 3, 1, true, '{2,7,9,15}'),
	(5, 4, 1, true, '{2,9,13,15,6}'),
	(5, 5, 1, true, '{2,15,2,0,5,10,8,6,13}'),
	(5, 6, 1, true, '{2,15,4,7,9}'),
	(5, 7, 1, true, '{2,15,4,9,6}'),
	(5, 8, 1, true, '{4,15,2,8,6,13}'),
	(5, 9, 1, true, '{4,15,2,9,13,6}'),
	(5, 10, 1, false, '{14,2,4,0,10,8,12,6}'),
	(5, 11, 1, false, '{14,2,4,8,6}'),
	(5, 12, 4, false, '{14,2,4,8,12,6}'),
	(5, 13, 1, true, '{14,2,4,9,12,6}'),
	(5, 14, 1, true, '{14,2,5,0,10,6,9}'),
	(5, 15, 1, true, '{14,2,5,7,9,13}'),
	(5, 16, 1, false, '{14,2,6,8}'),
	(5, 17, 1, true, '{14,2,7,9,13}'),
	(5, 18, 2, false, '{14,2,8,0,10,12,6}'),
	(5, 19, 1, false, '{14,2,8,6,12}'),
	(5, 20, 1, true, '{14,2,8,6,13}'),
	(5, 21, 2, false, '{14,2,8,12,6}'),
	(5, 22, 1, false, '{14,4,2,0,10,8,12,6}'),
	(5, 23, 1, false, '{14,4,2,8,6,12}'),
	(5, 24, 2, false, '{14,4,2,8,12,6}'),
	(6, 1, 1, true, '{0,3,5,11,15,6,9,13}'),
	(6, 2, 1, true, '{2,5,15,8,13,6}'),
	(6, 3, 1, true, '{2,7,9,15}'),
	(6, 4, 1, true, '{2,9,13,15,6}'),
	(6, 5, 1, true, '{2,15,2,0,5,10,8,6,13}'),
	(6, 6, 1, true, '{2,15,4,7,9}'),
	(6, 7, 1, true, '{2,15,4,9,6}'),
	(6, 8, 1, true, '{4,15,2,8,6,13}'),
	(6, 9, 1, true, '{4,15,2,9,13,6}'),
	(6, 10, 1, false, '{14,2,4,0,10,8,12,6}'),
	(6, 11, 1, false, '{14,2,4,8,6}'),
	(6, 12, 4, false, '{14,2,4,8,12,6}'),
	(6, 13, 1, true, '{14,2,4,9,12,6}'),
	(6, 14, 1, true, '{14,2,5,0,10,6,9}'),
	(6, 15, 1, true, '{14,2,5,7,9,13}'),
	(6, 16, 1, false, '{14,2,6,8}'),
	(6, 17, 1, true, '{14,2,7,9,13}'),
	(6, 18, 2, false, '{14,2,8,0,10,12,6}'),
	(6, 19, 1, false, '{14,2,8,6,12}'),
	(6, 20, 1, true, '{14,2,8,6,13}'),
	(6, 21, 2, false, '{14,2,8,12,6}'),
	(6, 22, 1, false, '{14,4,2,0,10,8,12,6}'),
	(6, 23, 1, false, '{14,4,2,8,6,12}'),
	(6, 24, 2, false, '{14,4,2,8,12,6}'),
	(7, 1, 1, false, '{}'),
	(7, 2, 1, true, '{6,0,5,2}'),
	(7, 3, 1, false, '{6,2}'),
	(8, 1, 2, false, '{8,2,0,6,4}'),
	(8, 2, 1, false, '{8,2,6,0,4}'),
	(9, 1, 1, true, '{0,3,5,11,15,6,9,13}'),
	(9, 2, 1, true, '{2,5,15,8,13,6}'),
	(9, 3, 1, true, '{2,7,9,15}'),
	(9, 4, 1, true, '{2,9,13,15,6}'),
	(9, 5, 1, true, '{2,15,2,0,5,10,8,6,13}'),
	(9, 6, 1, true, '{2,15,4,7,9}'),
	(9, 7, 1, true, '{2,15,4,9,6}'),
	(9, 8, 1, true, '{4,15,2,8,6,13}'),
	(9, 9, 1, true, '{4,15,2,9,13,6}'),
	(9, 10, 1, false, '{14,2,4,0,10,8,12,6}'),
	(9, 11, 1, false, '{14,2,4,8,6}'),
	(9, 12, 4, false, '{14,2,4,8,12,6}'),
	(9, 13, 1, true, '{14,2,4,9,12,6}'),
	(9, 14, 1, true, '{14,2,5,0,10,6,9}'),
	(9, 15, 1, true, '{14,2,5,7,9,13}'),
	(9, 16, 1, false, '{14,2,6,8}'),
	(9, 17, 1, true, '{14,2,7,9,13}'),
	(9, 18, 2, false, '{14,2,8,0,10,12,6}'),
	(9, 19, 1, false, '{14,2,8,6,12}'),
	(9, 20, 1, true, '{14,2,8,6,13}'),
	(9, 21, 2, false, '{14,2,8,12,6}'),
	(9, 22, 1, false, '{14,4,2,0,10,8,12,6}'),
	(9, 23, 1, false, '{14,4,2,8,6,12}'),
	(9, 24, 2, false, '{14,4,2,8,12,6}'),
	(10, 1, 1, true, '{0,3,5,11,15,6,9,13}'),
	(10, 2, 1, true, '{2,5,15,8,13,6}'),
	(10, 3, 1, true, '{2,7,9,15}'),
	(10, 4, 1, true, '{2,9,13,15,6}'),
	(10, 5, 1, true, '{2,15,2,0,5,10,8,6,13}'),
	(10, 6, 1, true, '{2,15,4,7,9}'),
	(10, 7, 1, true, '{2,15,4,9,6}'),
	(10, 8, 1, true, '{4,15,2,8,6,13}'),
	(10, 9, 1, true, '{4,15,2,9,13,6}'),
	(10, 10, 1, false, '{14,2,4,0,10,8,12,6}'),
	(10, 11, 1, false, '{14,2,4,8,6}'),
	(10, 12, 4, false, '{14,2,4,8,12,6}'),
	(10, 13, 1, true, '{14,2,4,9,12,6}'),
	(10, 14, 1, true, '{14,2,5,0,10,6,9}'),
	(10, 15, 1, true, '{14,2,5,7,9,13}'),
	(10, 16, 1, false, '{14,2,6,8}'),
	(10, 17, 1, true, '{14,2,7,9,13}'),
	(10, 18, 2, false, '{14,2,8,0,10,12,6}'),
	(10, 19, 1, false, '{14,2,8,6,12}'),
	(10, 20, 1, true, '{14,2,8,6,13}'),
	(10, 21, 2, false, '{14,2,8,12,6}'),
	(10, 22, 1, false, '{14,4,2,0,10,8,12,6}'),
	(10, 23, 1, false, '{14,4,2,8,6,12}'),
	(10, 24, 2, false, '{14,4,2,8,12,6}'),
	(11, 1, 1, true, '{0,3,5,11,15,6,9,13}'),
	(11, 2, 1, true, '{2,5,15,8,13,6}'),
	(11, 3, 1, true, '{2,7,9,15}'),
	(11, 4, 1, true, '{2,9,13,15,6}'),
	(11, 5, 1, true, '{2,15,2,0,5,10,8,6,13}'),
	(11, 6, 1, true, '{2,15,4,7,9}'),
	(11, 7, 1, true, '{2,15,4,9,6}'),
	(11, 8, 1, true, '{4,15,2,8,6,13}'),
	(11, 9, 1, true, '{4,15,2,9,13,6}'),
	(11, 10, 1, false, '{14,2,4,0,10,8,12,6}'),
	(11, 11, 1, false, '{14,2,4,8,6}'),
	(11, 12, 4, false, '{14,2,4,8,12,6}'),
	(11, 13, 1, true, '{14,2,4,9,12,6}'),
	(11, 14, 1, true, '{14,2,5,0,10,6,9}'),
	(11, 15, 1, true, '{14,2,5,7,9,13}'),
	(11, 16, 1, false, '{14,2,6,8}'),
	(11, 17, 1, true, '{14,2,7,9,13}'),
	(11, 18, 2, false, '{14,2,8,0,10,12,6}'),
	(11, 19, 1, false, '{14,2,8,6,12}'),
	(11, 20, 1, true, '{14,2,8,6,13}'),
	(11, 21, 2, false, '{14,2,8,12,6}'),
	(11, 22, 1, false, '{14,4,2,0,10,8,12,6}'),
	(11, 23, 1, false, '{14,4,2,8,6,12}'),
	(11, 24, 2, false, '{14,4,2,8,12,6}'),
	(12, 1, 1, true, '{0,3,5,11,15,6,9,13}'),
	(12, 2, 1, true, '{2,5,15,8,13,6}'),
	(12, 3, 1, true, '{2,7,9,15}'),
	(12, 4, 1, true, '{2,9,13,15,6}'),
	(12, 5, 1, true, '{2,15,2,0,5,10,8,6,13}'),
	(12, 6, 1, true, '{2,15,4,7,9}'),
	(12, 7, 1, true, '{2,15,4,9,6}'),
	(12, 8, 1, true, '{4,15,2,8,6,13}'),
	(12, 9, 1, true, '{4,15,2,9,13,6}'),
	(12, 10, 1, false, '{14,2,4,0,10,8,12,6}'),
	(12, 11, 1, false, '{14,2,4,8,6}'),
	(12, 12, 4, false, '{14,2,4,8,12,6}'),
	(12, 13, 1, true, '{14,2,4,9,12,6}'),
	(12, 14, 1, true, '{14,2,5,0,10,6,9}'),
	(12, 15, 1, true, '{14,2,5,7,9,13}'),
	(12, 16, 1, false, '{14,2,6,8}'),
	(12, 17, 1, true, '{14,2,7,9,13}'),
	(12, 18, 2, false, '{14,2,8,0,10,12,6}'),
	(12, 19, 1, false, '{14,2,8,6,12}'),
	(12, 20, 1, true, '{14,2,8,6,13}'),
	(12, 21, 2, false, '{14,2,8,12,6}'),
	(12, 22, 1, false, '{14,4,2,0,10,8,12,6}'),
	(12, 23, 1, false, '{14,4,2,8,6,12}'),
	(12, 24, 2, false, '{14,4,2,8,12,6}');
INSERT INTO poconf_store.variant_result VALUES
	(1, 1, 1, 8, 2.8573324964312685, 2.108094124351793, 0, 0.8378389135114005, 0.8378389135114005, 2, 7, 13, true, false, 'exact', NULL, '{2,3,4,5,6,7}', '{0.9060449773071779,0.08118583914076949,0.01145243466845911,0.00126952614280645,4.127625824874236e-05,5.946482538214692e-06}', '{1,10,11,13,14,16,19,22,23}', '{0.9999999999999998,0.0030449993815479222,0.0030449993815479214,0.002452762346978546,0.002452762346978545,0.9999999999999996,0.08246131176611413,0.007318644564313005,0.007318644564313005}', '{0.8066502551900835,0.058028673974009765,0.035507008174226855}', '{8,16,24}', '{21,3,6,1,16,12,18,9,21,3,6,1,16,12,9,19,21,6,3,1,16,12,18,9}'),
	(1, 2, 1, 6, 1.0791812460476249, 0.02100857844256135, 0.9857618933807992, 0.9980901292324944, 0.9980901292324944, 0, 3, 11, true, false, 'exact', NULL, '{0,1,2,3}', '{0.9857618933807992,0.007552960872156678,0.006599819670727339,8.53260763166651e-05}', '{19,22,23}', '{0.007638286948473345,0.006685145747044006,0.006685145747044006}', '{0.6633198623303547,0.3224420310504447,0.005508579510167151}', '{6,12,18}', '{21,3,6,12,18,9,21,6,3,12,18,9,21,3,6,19,12,9}'),
	(1, 3, 1, 4, 1.380211241711606, 1.051282473424768, 0, 0.8831908362861369, 0.8831908362861369, 1, 7, 9, true, false, 'exact', NULL, '{1,3,5,7}', '{0.975774183715419,0.02282225197323053,0.0013917081948975052,1.1856116452850394e-05}', '{4,5,8,10,11,13,14,22,23}', '{0.008240721989148145,0.008240721989148143,1.0000000000000002,0.003173079262541973,0.003173079262541973,0.009674564323777689,0.009674564323777689,0.004552871136916286,0.004552871136916286}', '{0.9757741837154192,0.0076094812007270534,0.0059839399231211374}', '{5,11,17}', '{21,8,3,12,9,21,8,3,14,9,13,21,8,5,12,4,9}'),
	(1, 4, 1, 5, 1.380211241711606, 1.0248861096424609, 0, 0.8975113890357539, 0.8975113890357539, 1, 6, 10, true, false, 'exact', NULL, '{1,2,3,4,5,6}', '{0.9827971871524522,0.010412505788423508,0.006071445152205219,0.0005503030604403025,0.00016298986408638157,5.568982392150113e-06}', '{4,5,8,13,14,19,22,23}', '{0.0033685072461657113,0.003368507246165711,1,0.0006960577173497344,0.0006960577173497346,0.010968377831255961,0.0028943009420871416,0.0028943009420871416}', '{0.9827971871524525,0.0069812974204216715,0.00245382135840273}', '{6,12,18}', '{21,8,3,12,18,9,21,8,3,19,12,9,21,8,19,3,12,9}'),
	(1, 5, 1, 9, 0.9030899869919435, 3.063866244136266, 0, 0.7811524111331238, 0.7811524111331238, 3, 4, 14, true, false, 'exact', NULL, '{3,4}', '{0.9361337558637344,0.06386624413626557}', '{1,4,16,19}', '{1,1,1,0.06386624413626557}', '{0.8831674777017543,0.06025270362360536,0.04885475531757355}', '{9,18,27}', '{21,4,3,6,1,16,12,18,9,21,4,3,6,1,16,12,9,19,4,21,3,6,1,16,12,18,9}'),
	(1, 6, 1, 5, 0.6020599913279624, 0.09921188655403813, 0.9505316706458229, 0.9900788113445962, 0.9900788113445962, 0, 4, 10, true, false, 'exact', NULL, '{0,2,4}', '{0.9505316706458229,0.04933071543133524,0.00013761392284191307}', '{7,8,22,23}', '{0.047435384263882635,0.047435384263882635,0.0021705590131364375,0.0021705590131364375}', '{0.9505316706458229,0.04729777034104072,0.0020329450902945244}', '{5,11,17}', '{21,3,6,12,9,21,8,3,12,7,9,23,3,22,6,12,9}'),
	(1, 7, 1, 6, 0.6020599913279624, 0.09360354625552024, 0.9211857543397749, 0.9914905867040437, 0.9914905867040437, 0, 3, 11, true, false, 'exact', NULL, '{0,1,2,3}', '{0.9211857543397749,0.06493868440443144,0.012961821916292263,0.0009137393395014231}', '{19,22,23}', '{0.06585242374393287,0.013875561255793686,0.013875561255793686}', '{0.9211857543397749,0.06493868440443144,0.012961821916292263}', '{6,12,19}', '{21,6,3,12,18,9,21,6,3,12,9,19,23,6,22,3,12,18,9}'),
	(1, 8, 1, 6, 1.0791812460476249, 0.06246500909466308, 0.9637225075111939, 0.9943213628095761, 0.9943213628095761, 0, 5, 11, true, false, 'exact', NULL, '{0,1,2,3,4,5}', '{0.9637225075111939,0.010792547833433025,0.024895031306858276,0.0004828986140120357,0.00010137086703678083,5.643867466054472e-06}', '{4,5,19,22,23}', '{0.011751291125632298,0.011751291125632302,0.011281090314911115,0.013840668264243674,0.013840668264243674}', '{0.9637225075111937,0.013560348127653808,0.008218838928966377}', '{6,13,20}', '{21,6,3,12,18,9,23,6,22,3,12,18,9,21,5,6,12,4,18,9}'),
	(1, 9, 1, 8, 0, 2, 0, 0.8461538461538461, 0.8461538461538461, 2, 2, 13, false, false, 'exact', NULL, '{2}', '{1}', '{1,16}', '{1,1}', '{1}', '{8}', '{21,3,6,1,16,12,18,9}'),
	(1, 10, 1, 5, 0, 0, 1, 1, 1, 0, 0, 10, false, false, 'exact', NULL, '{0}', '{1}', '{}', '{}', '{1}', '{5}', '{21,3,6,12,9}'),
	(1, 11, 1, 5, 0, 1, 0, 0.9, 0.9, 1, 1, 10, false, false, 'exact', NULL, '{1}', '{1}', '{11}', '{1}', '{1}', '{6}', '{21,3,6,12,18,11}'),
	(1, 12, 3, 6, 0, 0, 1, 1, 1, 0, 0, 11, false, false, 'exact', NULL, '{0}', '{1}', '{}', '{}', '{1}', '{6}', '{21,3,6,12,18,9}'),
	(1, 13, 1, 7, 0.6020599913279624, 2.028146202824412, 0, 0.830987816431299, 0.830987816431299, 2, 4, 12, true, false, 'exact', NULL, '{2,4}', '{0.9859268985877941,0.0140731014122059}', '{1,13,14,16}', '{1,0.014073101412205899,0.014073101412205899,1}', '{0.9491455567305881,0.03678134185720601,0.013548085252514035}', '{7,14,22}', '{21,3,6,1,16,12,9,21,6,3,1,16,12,9,21,3,6,14,1,16,9,13}'),
	(1, 14, 1, 6, 2.0791812460476247, 0.14305854025677572, 0.8935954136146116, 0.986994678158475, 0.986994678158475, 0, 5, 11, true, false, 'exact', NULL, '{0,1,2,3,4,5}', '{0.8935954136146116,0.07554016855184953,0.02553531959154166,0.0049488578056788015,0.0003000430767864732,8.019735953211586e-05}', '{4,5,7,8,10,11,13,14,19}', '{0.004548703770095094,0.004548703770095092,0.02050559907445843,0.020505599074458425,0.0036370230372229796,0.0036370230372229787,0.002553332388081148,0.002553332388081148,0.08056922371706045}', '{0.6257883336503266,0.26780707996428516,0.044166897375986884}', '{6,12,18}', '{21,3,6,12,18,9,21,6,3,12,18,9,21,3,6,12,9,19}'),
	(1, 15, 1, 5, 1.380211241711606, 1.092926290551095, 0, 0.8907073709448905, 0.8907073709448905, 1, 6, 10, true, false, 'exact', NULL, '{1,2,3,4,5,6}', '{0.9159162826724389,0.07670248480728907,0.006025463781750802,0.0012611615687036116,8.36423748952662e-05,1.0964794922464312e-05}', '{4,5,8,10,11,13,14,19}', '{0.003849488502525606,0.0038494885025256056,0.9999999999999998,0.0025031731736825658,0.0025031731736825658,0.001123178013881701,0.0011231780138817012,0.07797461117091513}', '{0.9159162826724387,0.06808257174349233,0.006506209078670689}', '{6,12,18}', '{21,8,3,12,18,9,21,8,3,12,9,19,21,8,3,19,12,9}'),
	(1, 16, 1, 3, 0, 2, 0, 0.75, 0.75, 2, 2, 8, false, false, 'exact', NULL, '{2}', '{1}', '{8,11}', '{1,1}', '{1}', '{5}', '{21,8,3,12,11}'),
	(1, 17, 1, 7, 0, 3, 0, 0.75, 0.75, 3, 3, 12, false, false, 'exact', NULL, '{3}', '{1}', '{1,8,16}', '{1,1,1}', '{1}', '{8}', '{21,8,3,12,1,16,18,9}'),
	(1, 18, 1, 5, 0, 2, 0, 0.8, 0.8, 2, 2, 10, false, false, 'exact', NULL, '{2}', '{1}', '{8,19}', '{1,1}', '{1}', '{6}', '{21,8,3,12,9,19}'),
	(3, 17, 1, 7, 0.7781512503836436, 3, 0, 0.75, 0.75, 3, 3, 12, true, true, 'exact', NULL, '{3}', '{1}', '{1,8,16}', '{1,1,1}', '{}', '{}', '{}'),
	(1, 19, 1, 5, 0.3010299956639812, 1.0658524237439329, 0, 0.8934147576256067, 0.8934147576256067, 1, 2, 10, true, false, 'exact', NULL, '{1,2}', '{0.9341475762560671,0.06585242374393287}', '{8,19}', '{1,0.06585242374393287}', '{0.9341475762560671,0.06585242374393287}', '{6,12}', '{21,8,3,12,18,9,21,8,3,12,9,19}'),
	(1, 20, 1, 5, 0, 1, 0, 0.9, 0.9, 1, 1, 10, false, false, 'exact', NULL, '{1}', '{1}', '{8}', '{1}', '{1}', '{6}', '{21,8,3,12,18,9}'),
	(1, 21, 1, 6, 0, 1, 0, 0.9090909090909091, 0.9090909090909091, 1, 1, 11, false, false, 'exact', NULL, '{1}', '{1}', '{19}', '{1}', '{1}', '{6}', '{21,6,3,12,9,19}'),
	(1, 22, 2, 6, 0, 0, 1, 1, 1, 0, 0, 11, false, false, 'exact', NULL, '{0}', '{1}', '{}', '{}', '{1}', '{6}', '{21,6,3,12,18,9}'),
	(2, 1, 1, 8, 2.8573324964312685, 4.833333333333333, 0, 0.6282051282051282, 0.6282051282051282, 2, 7, 13, true, false, 'exact', NULL, '{2,3,4,5,6,7}', '{0.05555555555555555,0.1111111111111111,0.2222222222222222,0.2777777777777778,0.22222222222222227,0.1111111111111111}', '{1,10,11,13,14,16,19,22,23}', '{1.0000000000000002,0.16666666666666666,0.16666666666666666,0.33333333333333337,0.33333333333333337,1,0.5000000000000001,0.6666666666666667,0.6666666666666667}', '{0.0013888888888888887,0.0013888888888888887,0.0013888888888888887}', '{10,20,30}', '{23,1,3,6,16,22,10,12,18,11,23,3,1,6,16,22,10,12,18,11,23,6,1,3,16,22,10,12,18,11}'),
	(2, 2, 1, 6, 1.0791812460476249, 1.8333333333333333, 0.16666666666666666, 0.8333333333333334, 0.8333333333333334, 0, 3, 11, true, false, 'exact', NULL, '{0,1,2,3}', '{0.16666666666666666,0.16666666666666666,0.3333333333333333,0.3333333333333333}', '{19,22,23}', '{0.5,0.6666666666666666,0.6666666666666666}', '{0.08333333333333333,0.08333333333333333,0.08333333333333333}', '{7,14,20}', '{23,3,6,22,12,18,9,23,6,3,22,12,18,9,21,3,6,12,18,9}'),
	(2, 3, 1, 4, 1.380211241711606, 4.166666666666668, 0, 0.537037037037037, 0.537037037037037, 1, 7, 9, true, false, 'exact', NULL, '{1,3,5,7}', '{0.04166666666666667,0.37500000000000006,0.5416666666666667,0.04166666666666667}', '{4,5,8,10,11,13,14,22,23}', '{0.41666666666666663,0.41666666666666663,1,0.25,0.24999999999999997,0.3333333333333333,0.33333333333333337,0.5833333333333334,0.5833333333333333}', '{0.041666666666666664,0.041666666666666664,0.041666666666666664}', '{7,14,21}', '{23,8,3,14,9,13,22,23,8,10,3,12,11,22,23,8,5,12,4,9,22}'),
	(2, 4, 1, 5, 1.380211241711606, 3.583333333333334, 0, 0.6416666666666666, 0.6416666666666666, 1, 6, 10, true, false, 'exact', NULL, '{1,2,3,4,5,6}', '{0.04166666666666667,0.12500000000000003,0.25000000000000006,0.4166666666666667,0.12500000000000003,0.04166666666666667}', '{4,5,8,13,14,19,22,23}', '{0.3333333333333333,0.3333333333333333,0.9999999999999999,0.16666666666666666,0.16666666666666666,0.5833333333333333,0.5,0.5}', '{0.041666666666666664,0.041666666666666664,0.041666666666666664}', '{7,15,22}', '{23,8,3,12,18,22,9,23,8,5,12,4,18,22,9,23,8,19,3,12,22,9}'),
	(2, 5, 1, 9, 0.9030899869919435, 3.5, 0, 0.75, 0.75, 3, 4, 14, true, false, 'exact', NULL, '{3,4}', '{0.5,0.5}', '{1,4,16,19}', '{1,1,1,0.5}', '{0.125,0.125,0.125}', '{9,18,27}', '{4,21,3,1,6,16,12,9,19,21,4,3,1,6,16,12,9,19,4,21,3,6,1,16,12,9,19}'),
	(2, 6, 1, 5, 0.6020599913279624, 2, 0.25, 0.8, 0.8, 0, 4, 10, true, false, 'exact', NULL, '{0,2,4}', '{0.25,0.5,0.25}', '{7,8,22,23}', '{0.5,0.5,0.5,0.5}', '{0.25,0.25,0.25}', '{6,11,18}', '{23,3,22,6,12,9,21,3,6,12,9,23,8,3,22,12,7,9}'),
	(2, 7, 1, 6, 0.6020599913279624, 1.5, 0.25, 0.8636363636363636, 0.8636363636363636, 0, 3, 11, true, false, 'exact', NULL, '{0,1,2,3}', '{0.25,0.25,0.25,0.25}', '{19,22,23}', '{0.5,0.5,0.5}', '{0.25,0.25,0.25}', '{7,13,20}', '{23,6,22,3,12,9,19,21,6,3,12,9,19,23,6,22,3,12,18,9}'),
	(2, 8, 1, 6, 1.0791812460476249, 2.4999999999999996, 0.08333333333333333, 0.7727272727272727, 0.7727272727272727, 0, 5, 11, true, false, 'exact', NULL, '{0,1,2,3,4,5}', '{0.08333333333333333,0.16666666666666666,0.25,0.25,0.16666666666666666,0.08333333333333333}', '{4,5,19,22,23}', '{0.49999999999999994,0.5,0.49999999999999994,0.5,0.5}', '{0.08333333333333333,0.08333333333333333,0.08333333333333333}', '{7,13,21}', '{23,6,22,3,12,18,9,21,6,3,12,18,9,23,5,6,22,12,4,18,9}'),
	(2, 9, 1, 8, 0, 2, 0, 0.8461538461538461, 0.8461538461538461, 2, 2, 13, false, false, 'exact', NULL, '{2}', '{1}', '{1,16}', '{1,1}', '{1}', '{8}', '{21,3,6,1,16,12,18,9}'),
	(2, 10, 1, 5, 0, 0, 1, 1, 1, 0, 0, 10, false, false, 'exact', NULL, '{0}', '{1}', '{}', '{}', '{1}', '{5}', '{21,3,6,12,9}'),
	(2, 11, 1, 5, 0, 1, 0, 0.9, 0.9, 1, 1, 10, false, false, 'exact', NULL, '{1}', '{1}', '{11}', '{1}', '{1}', '{6}', '{21,3,6,12,18,11}'),
	(2, 12, 3, 6, 0, 0, 1, 1, 1, 0, 0, 11, false, false, 'exact', NULL, '{0}', '{1}', '{}', '{}', '{1}', '{6}', '{21,3,6,12,18,9}'),
	(2, 13, 1, 7, 0.6020599913279624, 3, 0, 0.75, 0.75, 2, 4, 12, true, false, 'exact', NULL, '{2,4}', '{0.5,0.5}', '{1,13,14,16}', '{1,0.5,0.5,1}', '{0.25,0.25,0.25}', '{8,16,23}', '{21,3,6,14,1,16,9,13,21,6,3,14,1,16,9,13,21,3,6,1,16,12,9}'),
	(2, 14, 1, 6, 2.0791812460476247, 3.333333333333334, 0.01666666666666667, 0.6969696969696969, 0.6969696969696969, 0, 5, 11, true, false, 'exact', NULL, '{0,1,2,3,4,5}', '{0.01666666666666667,0.06666666666666668,0.13333333333333336,0.3666666666666667,0.18333333333333338,0.23333333333333334}', '{4,5,7,8,10,11,13,14,19}', '{0.3,0.3,0.3,0.3,0.41666666666666663,0.4166666666666668,0.31666666666666665,0.31666666666666665,0.6666666666666669}', '{0.008333333333333333,0.008333333333333333,0.008333333333333333}', '{7,14,21}', '{21,3,6,10,12,18,11,21,6,3,10,12,18,11,21,10,3,6,12,18,11}'),
	(3, 18, 1, 6, 0, 0, 1, 1, 1, 0, 0, 11, false, false, 'exact', NULL, '{0}', '{1}', '{}', '{}', '{}', '{}', '{}'),
	(3, 19, 1, 6, 0.3010299956639812, 0, 1, 1, 1, 0, 2, 11, true, false, 'exact', NULL, '{0}', '{1}', '{}', '{}', '{}', '{}', '{}'),
	(2, 15, 1, 5, 1.380211241711606, 3.583333333333334, 0, 0.6416666666666666, 0.6416666666666666, 1, 6, 10, true, false, 'exact', NULL, '{1,2,3,4,5,6}', '{0.04166666666666667,0.12500000000000003,0.25000000000000006,0.4166666666666667,0.12500000000000003,0.04166666666666667}', '{4,5,8,10,11,13,14,19}', '{0.5,0.49999999999999994,1,0.29166666666666663,0.2916666666666667,0.20833333333333331,0.20833333333333331,0.5833333333333334}', '{0.041666666666666664,0.041666666666666664,0.041666666666666664}', '{7,14,21}', '{21,8,3,10,12,18,11,21,8,10,3,12,18,11,21,8,5,12,4,9,19}'),
	(2, 16, 1, 3, 0, 2, 0, 0.75, 0.75, 2, 2, 8, false, false, 'exact', NULL, '{2}', '{1}', '{8,11}', '{1,1}', '{1}', '{5}', '{21,8,3,12,11}'),
	(2, 17, 1, 7, 0, 3, 0, 0.75, 0.75, 3, 3, 12, false, false, 'exact', NULL, '{3}', '{1}', '{1,8,16}', '{1,1,1}', '{1}', '{8}', '{21,8,3,12,1,16,18,9}'),
	(2, 18, 1, 5, 0, 2, 0, 0.8, 0.8, 2, 2, 10, false, false, 'exact', NULL, '{2}', '{1}', '{8,19}', '{1,1}', '{1}', '{6}', '{21,8,3,12,9,19}'),
	(2, 19, 1, 5, 0.3010299956639812, 1.5, 0, 0.85, 0.85, 1, 2, 10, true, false, 'exact', NULL, '{1,2}', '{0.5,0.5}', '{8,19}', '{1,0.5}', '{0.5,0.5}', '{6,12}', '{21,8,3,12,9,19,21,8,3,12,18,9}'),
	(2, 20, 1, 5, 0, 1, 0, 0.9, 0.9, 1, 1, 10, false, false, 'exact', NULL, '{1}', '{1}', '{8}', '{1}', '{1}', '{6}', '{21,8,3,12,18,9}'),
	(2, 21, 1, 6, 0, 1, 0, 0.9090909090909091, 0.9090909090909091, 1, 1, 11, false, false, 'exact', NULL, '{1}', '{1}', '{19}', '{1}', '{1}', '{6}', '{21,6,3,12,9,19}'),
	(2, 22, 2, 6, 0, 0, 1, 1, 1, 0, 0, 11, false, false, 'exact', NULL, '{0}', '{1}', '{}', '{}', '{1}', '{6}', '{21,6,3,12,18,9}'),
	(3, 1, 1, 8, 4.605520523437469, 6.680555555555555, 0, 0.48611111111111116, 0.48611111111111116, 2, 9, 13, true, true, 'exact', NULL, '{2,3,4,5,6,7,8,9}', '{0.002777777777777778,0.01388888888888889,0.041666666666666664,0.15833333333333333,0.15833333333333333,0.3916666666666666,0.11666666666666667,0.11666666666666667}', '{1,4,5,7,8,10,11,13,14,16,19,22,23}', '{1.0000000000000036,0.2652777777777772,0.2652777777777778,0.2652777777777772,0.2652777777777778,0.4444444444444437,0.44444444444444364,0.35833333333333284,0.3583333333333326,1.0000000000000036,0.680555555555554,0.6666666666666651,0.6666666666666666}', '{}', '{}', '{}'),
	(3, 2, 1, 6, 2.857332496431268, 0, 1, 1, 1, 0, 7, 11, true, false, 'exact', NULL, '{0}', '{1}', '{}', '{}', '{}', '{}', '{}'),
	(3, 3, 2, 5, 2.0791812460476247, 3.9999999999999996, 0.016666666666666666, 0.6000000000000001, 0.6000000000000001, 0, 6, 10, true, true, 'exact', NULL, '{0,2,4,6}', '{0.016666666666666666,0.2,0.5499999999999999,0.23333333333333334}', '{4,5,7,8,10,11,13,14,22,23}', '{0.2916666666666667,0.2916666666666667,0.2916666666666667,0.2916666666666667,0.3666666666666667,0.36666666666666675,0.3833333333333333,0.38333333333333336,0.6666666666666671,0.6666666666666666}', '{}', '{}', '{}'),
	(3, 4, 2, 6, 2.0791812460476247, 0, 1, 1, 1, 0, 5, 11, true, false, 'exact', NULL, '{0}', '{1}', '{}', '{}', '{}', '{}', '{}'),
	(3, 5, 1, 5, 0.7781512503836436, 1.3333333333333333, 0.3333333333333333, 0.8666666666666667, 0.8666666666666667, 0, 2, 10, true, true, 'exact', NULL, '{0,2}', '{0.3333333333333333,0.6666666666666666}', '{22,23}', '{0.6666666666666666,0.6666666666666666}', '{}', '{}', '{}'),
	(3, 6, 1, 5, 2.0791812460476247, 1, 0, 0.9, 0.9, 1, 8, 10, true, false, 'exact', NULL, '{1}', '{1}', '{8}', '{1}', '{}', '{}', '{}'),
	(3, 7, 1, 4, 1.380211241711606, 3, 0, 0.6666666666666667, 0.6666666666666667, 1, 7, 9, true, false, 'exact', NULL, '{3}', '{1}', '{8,13,14}', '{1,1,1}', '{}', '{}', '{}'),
	(3, 8, 1, 9, 0.9030899869919435, 3.5, 0, 0.75, 0.75, 3, 4, 14, true, true, 'exact', NULL, '{3,4}', '{0.5,0.5}', '{1,4,16,19}', '{1,1,1,0.5}', '{}', '{}', '{}'),
	(3, 9, 1, 8, 1.0791812460476249, 4.5, 0, 0.6538461538461539, 0.6538461538461539, 2, 7, 13, true, true, 'exact', NULL, '{2,3,4,5,6,7}', '{0.08333333333333333,0.16666666666666666,0.25,0.25,0.16666666666666666,0.08333333333333333}', '{1,10,11,13,14,16,19,22,23}', '{0.9999999999999999,0.16666666666666666,0.16666666666666666,0.3333333333333333,0.3333333333333333,0.9999999999999999,0.49999999999999994,0.5,0.5}', '{}', '{}', '{}'),
	(3, 10, 1, 6, 0.3010299956639812, 0, 1, 1, 1, 0, 2, 11, true, false, 'exact', NULL, '{0}', '{1}', '{}', '{}', '{}', '{}', '{}'),
	(3, 11, 1, 5, 1.0791812460476249, 1, 0, 0.9, 0.9, 1, 6, 10, true, false, 'exact', NULL, '{1}', '{1}', '{8}', '{1}', '{}', '{}', '{}'),
	(3, 12, 1, 6, 1.6812412373755872, 3.5833333333333335, 0.020833333333333332, 0.6742424242424243, 0.6742424242424243, 0, 7, 11, true, true, 'exact', NULL, '{0,1,2,3,4,5,6,7}', '{0.020833333333333332,0.0625,0.14583333333333331,0.2708333333333333,0.1875,0.22916666666666666,0.0625,0.020833333333333332}', '{4,5,10,11,13,14,19,22,23}', '{0.4999999999999999,0.49999999999999994,0.29166666666666663,0.2916666666666667,0.20833333333333334,0.20833333333333331,0.5833333333333331,0.5,0.5}', '{}', '{}', '{}'),
	(3, 13, 1, 6, 0.6020599913279624, 1.5, 0.25, 0.8636363636363636, 0.8636363636363636, 0, 3, 11, true, true, 'exact', NULL, '{0,1,2,3}', '{0.25,0.25,0.25,0.25}', '{19,22,23}', '{0.5,0.5,0.5}', '{}', '{}', '{}'),
	(3, 14, 1, 6, 0.9030899869919435, 2.5, 0.125, 0.7727272727272727, 0.7727272727272727, 0, 5, 11, true, true, 'exact', NULL, '{0,1,2,3,4,5}', '{0.125,0.125,0.25,0.25,0.125,0.125}', '{4,5,19,22,23}', '{0.5,0.5,0.5,0.5,0.5}', '{}', '{}', '{}'),
	(3, 15, 1, 8, 1.0791812460476249, 2.5, 0, 0.8076923076923077, 0.8076923076923077, 2, 3, 13, true, true, 'exact', NULL, '{2,3}', '{0.5,0.5}', '{1,16,19}', '{1,1,0.5}', '{}', '{}', '{}'),
	(3, 16, 1, 7, 1.5563025007672873, 4.5, 0, 0.625, 0.625, 3, 6, 12, true, true, 'exact', NULL, '{3,4,5,6}', '{0.25,0.25,0.25,0.25}', '{1,4,5,8,16,19}', '{0.9999999999999999,0.5,0.5,1,0.9999999999999999,0.49999999999999994}', '{}', '{}', '{}'),
	(3, 20, 1, 7, 0.6020599913279624, 3, 0, 0.75, 0.75, 2, 4, 12, true, true, 'exact', NULL, '{2,4}', '{0.5,0.5}', '{1,13,14,16}', '{1,0.5,0.5,1}', '{}', '{}', '{}'),
	(3, 21, 2, 6, 1.0791812460476249, 0, 1, 1, 1, 0, 3, 11, true, false, 'exact', NULL, '{0}', '{1}', '{}', '{}', '{}', '{}', '{}'),
	(3, 22, 1, 4, 0, 3, 0, 0.6666666666666667, 0.6666666666666667, 3, 3, 9, false, false, 'exact', NULL, '{3}', '{1}', '{8,13,14}', '{1,1,1}', '{}', '{}', '{}'),
	(3, 23, 2, 5, 1.380211241711606, 1, 0, 0.9, 0.9, 1, 6, 10, true, false, 'exact', NULL, '{1}', '{1}', '{8}', '{1}', '{}', '{}', '{}'),
	(3, 24, 1, 5, 0, 1, 0, 0.9, 0.9, 1, 1, 10, false, false, 'exact', NULL, '{1}', '{1}', '{8}', '{1}', '{}', '{}', '{}'),
	(3, 25, 1, 5, 0.3010299956639812, 1, 0, 0.9, 0.9, 1, 2, 10, true, false, 'exact', NULL, '{1}', '{1}', '{8}', '{1}', '{}', '{}', '{}'),
	(3, 26, 1, 6, 0.3010299956639812, 0.5, 0.5, 0.9545454545454546, 0.9545454545454546, 0, 1, 11, true, true, 'exact', NULL, '{0,1}', '{0.5,0.5}', '{19}', '{0.5}', '{}', '{}', '{}'),
	(4, 1, 1, 8, 4.605520523437469, 2, 0, 0.8461538461538461, 0.8461538461538461, 2, 9, 13, true, false, 'exact', NULL, '{2}', '{1}', '{1,16}', '{1,1}', '{0.41666666666666646,0.3333333333333334,0.1388888888888889}', '{8,16,24}', '{21,3,6,1,16,12,18,9,21,6,3,1,16,12,18,9,21,3,6,1,12,16,18,9}'),
	(4, 2, 1, 7, 2.1583624920952498, 3, 0, 0.75, 0.75, 3, 8, 12, true, false, 'exact', NULL, '{3}', '{1}', '{1,8,16}', '{1,1,1}', '{1}', '{8}', '{21,8,3,1,12,16,18,9}'),
	(4, 3, 1, 9, 1.3802112417116061, 3, 0, 0.7857142857142857, 0.7857142857142857, 3, 6, 14, true, false, 'exact', NULL, '{3}', '{1}', '{1,4,16}', '{1,1,1}', '{1}', '{9}', '{21,4,3,6,1,16,12,18,9}'),
	(4, 4, 1, 6, 2.857332496431268, 0, 1, 1, 1, 0, 7, 11, true, false, 'exact', NULL, '{0}', '{1}', '{}', '{}', '{0.5555555555555554,0.44444444444444464}', '{6,12}', '{21,3,6,12,18,9,21,6,3,12,18,9}'),
	(4, 5, 2, 5, 2.0791812460476247, 0.125, 0.9375, 0.9875, 0.9875, 0, 6, 10, true, false, 'exact', NULL, '{0,2}', '{0.9375,0.0625}', '{13,14}', '{0.0625,0.0625}', '{0.5208333333333334,0.4166666666666667,0.034722222222222224}', '{5,10,16}', '{21,3,6,12,9,21,6,3,12,9,21,3,6,14,9,13}'),
	(4, 6, 2, 6, 2.0791812460476247, 0, 1, 1, 1, 0, 5, 11, true, false, 'exact', NULL, '{0}', '{1}', '{}', '{}', '{0.5555555555555556,0.4444444444444445}', '{6,12}', '{21,3,6,12,18,9,21,6,3,12,18,9}'),
	(4, 7, 1, 5, 1.380211241711606, 0, 1, 1, 1, 0, 4, 10, true, false, 'exact', NULL, '{0}', '{1}', '{}', '{}', '{0.5555555555555556,0.4444444444444445}', '{5,10}', '{21,3,6,12,9,21,6,3,12,9}'),
	(4, 8, 1, 7, 1.0791812460476249, 2.125, 0, 0.8229166666666666, 0.8229166666666666, 2, 6, 12, true, false, 'exact', NULL, '{2,4}', '{0.9375,0.0625}', '{1,13,14,16}', '{1,0.0625,0.0625,1}', '{0.5208333333333334,0.4166666666666667,0.034722222222222224}', '{7,14,22}', '{21,3,6,1,16,12,9,21,6,3,1,16,12,9,21,3,6,14,1,16,9,13}'),
	(4, 9, 3, 5, 2.0791812460476247, 1, 0, 0.9, 0.9, 1, 8, 10, true, false, 'exact', NULL, '{1}', '{1}', '{8}', '{1}', '{1}', '{6}', '{21,8,3,12,18,9}'),
	(4, 10, 1, 4, 1.380211241711606, 1.125, 0, 0.875, 0.875, 1, 7, 9, true, false, 'exact', NULL, '{1,3}', '{0.9375,0.0625}', '{8,13,14}', '{1,0.0625,0.0625}', '{0.9375,0.0625}', '{5,11}', '{21,8,3,12,9,21,8,3,14,9,13}'),
	(4, 11, 1, 7, 1.0791812460476249, 3, 0, 0.75, 0.75, 3, 5, 12, true, false, 'exact', NULL, '{3}', '{1}', '{1,8,16}', '{1,1,1}', '{0.75,0.25}', '{8,16}', '{21,8,3,1,16,12,18,9,21,8,3,1,12,16,18,9}'),
	(4, 12, 1, 8, 1.6812412373755872, 2, 0, 0.8461538461538461, 0.8461538461538461, 2, 7, 13, true, false, 'exact', NULL, '{2}', '{1}', '{1,16}', '{1,1}', '{0.7499999999999999,0.2500000000000001}', '{8,16}', '{21,3,6,1,16,12,18,9,21,3,6,1,12,16,18,9}'),
	(4, 13, 1, 6, 1.0791812460476249, 0, 1, 1, 1, 0, 5, 11, true, false, 'exact', NULL, '{0}', '{1}', '{}', '{}', '{1}', '{6}', '{21,3,6,12,18,9}'),
	(4, 14, 2, 6, 0.3010299956639812, 0, 1, 1, 1, 0, 2, 11, true, false, 'exact', NULL, '{0}', '{1}', '{}', '{}', '{1}', '{6}', '{21,3,6,12,18,9}'),
	(4, 15, 1, 4, 0.3010299956639812, 3, 0, 0.6666666666666667, 0.6666666666666667, 3, 5, 9, true, false, 'exact', NULL, '{3}', '{1}', '{8,13,14}', '{1,1,1}', '{1}', '{6}', '{21,8,3,14,9,13}'),
	(4, 16, 1, 5, 1.0791812460476249, 1, 0, 0.9, 0.9, 1, 6, 10, true, false, 'exact', NULL, '{1}', '{1}', '{8}', '{1}', '{1}', '{6}', '{21,8,3,12,18,9}'),
	(4, 17, 1, 5, 0.6020599913279624, 1, 0, 0.9, 0.9, 1, 4, 10, true, false, 'exact', NULL, '{1}', '{1}', '{8}', '{1}', '{1}', '{6}', '{21,8,3,12,18,9}'),
	(4, 18, 1, 5, 0.6020599913279624, 1, 0, 0.9, 0.9, 1, 4, 10, true, false, 'exact', NULL, '{1}', '{1}', '{8}', '{1}', '{1}', '{6}', '{21,8,3,12,18,9}'),
	(4, 19, 1, 6, 1.0791812460476249, 0, 1, 1, 1, 0, 5, 11, true, false, 'exact', NULL, '{0}', '{1}', '{}', '{}', '{1}', '{6}', '{21,6,3,12,18,9}'),
	(4, 20, 2, 6, 0.6020599913279624, 0, 1, 1, 1, 0, 3, 11, true, false, 'exact', NULL, '{0}', '{1}', '{}', '{}', '{1}', '{6}', '{21,6,3,12,18,9}'),
	(4, 21, 1, 8, 0.9030899869919435, 2, 0, 0.8461538461538461, 0.8461538461538461, 2, 3, 13, true, false, 'exact', NULL, '{2}', '{1}', '{1,16}', '{1,1}', '{0.5555555555555556,0.4444444444444445}', '{8,16}', '{21,3,6,1,16,12,18,9,21,6,3,1,16,12,18,9}'),
	(4, 22, 1, 6, 1.0791812460476249, 0, 1, 1, 1, 0, 3, 11, true, false, 'exact', NULL, '{0}', '{1}', '{}', '{}', '{0.5555555555555556,0.4444444444444445}', '{6,12}', '{21,3,6,12,18,9,21,6,3,12,18,9}'),
	(4, 23, 1, 6, 1.380211241711606, 0, 1, 1, 1, 0, 3, 11, true, false, 'exact', NULL, '{0}', '{1}', '{}', '{}', '{0.5555555555555556,0.4444444444444445}', '{6,12}', '{21,3,6,12,18,9,21,6,3,12,18,9}'),
	(4, 24, 1, 6, 0.6020599913279624, 0, 1, 1, 1, 0, 3, 11, true, false, 'exact', NULL, '{0}', '{1}', '{}', '{}', '{1}', '{6}', '{21,6,3,12,18,9}'),
	(5, 1, 1, 8, 2.8573324964312685, 4.83984375, 0, 0.6026696721091866, 0.6514508025720716, NULL, NULL, 13, true, false, 'sample', NULL, '{2,3,4,5,6,7}', '{0.046875,0.109375,0.234375,0.26953125,0.24609375,0.09375}', '{1,10,11,13,14,16,19,22,23}', '{1,0.1875,0.1875,0.33203125,0.33203125,1,0.47265625,0.6640625,0.6640625}', '{0.0013888888888888887,0.0013888888888888887,0.0013888888888888887}', '{10,20,30}', '{23,1,3,6,16,22,10,12,18,11,23,3,1,6,16,22,10,12,18,11,23,6,1,3,16,22,10,12,18,11}'),
	(5, 2, 1, 6, 1.0791812460476249, 1.8333333333333333, 0.16666666666666666, 0.8333333333333334, 0.8333333333333334, 0, 3, 11, true, false, 'exact', NULL, '{0,1,2,3}', '{0.16666666666666666,0.16666666666666666,0.3333333333333333,0.3333333333333333}', '{19,22,23}', '{0.5,0.6666666666666666,0.6666666666666666}', '{0.08333333333333333,0.08333333333333333,0.08333333333333333}', '{7,14,20}', '{23,3,6,22,12,18,9,23,6,3,22,12,18,9,21,3,6,12,18,9}'),
	(5, 3, 1, 4, 1.380211241711606, 4.166666666666668, 0, 0.537037037037037, 0.537037037037037, 1, 7, 9, true, false, 'exact', NULL, '{1,3,5,7}', '{0.04166666666666667,0.37500000000000006,0.5416666666666667,0.04166666666666667}', '{4,5,8,10,11,13,14,22,23}', '{0.41666666666666663,0.41666666666666663,1,0.25,0.24999999999999997,0.3333333333333333,0.33333333333333337,0.5833333333333334,0.5833333333333333}', '{0.041666666666666664,0.041666666666666664,0.041666666666666664}', '{7,14,21}', '{23,8,3,14,9,13,22,23,8,10,3,12,11,22,23,8,5,12,4,9,22}'),
	(5, 4, 1, 5, 1.380211241711606, 3.583333333333334, 0, 0.6416666666666666, 0.6416666666666666, 1, 6, 10, true, false, 'exact', NULL, '{1,2,3,4,5,6}', '{0.04166666666666667,0.12500000000000003,0.25000000000000006,0.4166666666666667,0.12500000000000003,0.04166666666666667}', '{4,5,8,13,14,19,22,23}', '{0.3333333333333333,0.3333333333333333,0.9999999999999999,0.16666666666666666,0.16666666666666666,0.5833333333333333,0.5,0.5}', '{0.041666666666666664,0.041666666666666664,0.041666666666666664}', '{7,15,22}', '{23,8,3,12,18,22,9,23,8,5,12,4,18,22,9,23,8,19,3,12,22,9}'),
	(5, 5, 1, 9, 0.9030899869919435, 3.5, 0, 0.75, 0.75, 3, 4, 14, true, false, 'exact', NULL, '{3,4}', '{0.5,0.5}', '{1,4,16,19}', '{1,1,1,0.5}', '{0.125,0.125,0.125}', '{9,18,27}', '{4,21,3,1,6,16,12,9,19,21,4,3,1,6,16,12,9,19,4,21,3,6,1,16,12,9,19}'),
	(5, 6, 1, 5, 1.0791812460476249, 3, 0.08333333333333334, 0.7, 0.7, 0, 6, 10, true, false, 'exact', NULL, '{0,2,4,6}', '{0.08333333333333334,0.4166666666666667,0.4166666666666667,0.08333333333333334}', '{7,8,10,11,13,14,22,23}', '{0.49999999999999994,0.5,0.16666666666666666,0.16666666666666666,0.3333333333333333,0.3333333333333333,0.5,0.5}', '{0.08333333333333333,0.08333333333333333,0.08333333333333333}', '{7,13,20}', '{23,3,22,6,14,9,13,21,3,6,14,9,13,23,3,22,10,6,12,11}'),
	(5, 7, 1, 5, 0.6020599913279624, 2, 0.25, 0.8, 0.8, 0, 4, 10, true, false, 'exact', NULL, '{0,2,4}', '{0.25,0.5,0.25}', '{7,8,22,23}', '{0.5,0.5,0.5,0.5}', '{0.25,0.25,0.25}', '{6,11,18}', '{23,3,22,6,12,9,21,3,6,12,9,23,8,3,22,12,7,9}'),
	(5, 8, 1, 6, 0.6020599913279624, 1.5, 0.25, 0.8636363636363636, 0.8636363636363636, 0, 3, 11, true, false, 'exact', NULL, '{0,1,2,3}', '{0.25,0.25,0.25,0.25}', '{19,22,23}', '{0.5,0.5,0.5}', '{0.25,0.25,0.25}', '{7,13,20}', '{23,6,22,3,12,9,19,21,6,3,12,9,19,23,6,22,3,12,18,9}'),
	(5, 9, 1, 6, 1.0791812460476249, 2.4999999999999996, 0.08333333333333333, 0.7727272727272727, 0.7727272727272727, 0, 5, 11, true, false, 'exact', NULL, '{0,1,2,3,4,5}', '{0.08333333333333333,0.16666666666666666,0.25,0.25,0.16666666666666666,0.08333333333333333}', '{4,5,19,22,23}', '{0.49999999999999994,0.5,0.49999999999999994,0.5,0.5}', '{0.08333333333333333,0.08333333333333333,0.08333333333333333}', '{7,13,21}', '{23,6,22,3,12,18,9,21,6,3,12,18,9,23,5,6,22,12,4,18,9}'),
	(5, 10, 1, 8, 0, 2, 0, 0.8461538461538461, 0.8461538461538461, 2, 2, 13, false, false, 'exact', NULL, '{2}', '{1}', '{1,16}', '{1,1}', '{1}', '{8}', '{21,3,6,1,16,12,18,9}'),
	(5, 11, 1, 5, 0, 0, 1, 1, 1, 0, 0, 10, false, false, 'exact', NULL, '{0}', '{1}', '{}', '{}', '{1}', '{5}', '{21,3,6,12,9}'),
	(5, 12, 4, 6, 0, 0, 1, 1, 1, 0, 0, 11, false, false, 'exact', NULL, '{0}', '{1}', '{}', '{}', '{1}', '{6}', '{21,3,6,12,18,9}'),
	(5, 13, 1, 6, 0.3010299956639812, 1, 0.5, 0.9090909090909091, 0.9090909090909091, 0, 2, 11, true, false, 'exact', NULL, '{0,2}', '{0.5,0.5}', '{7,8}', '{0.5,0.5}', '{0.5,0.5}', '{6,13}', '{21,3,6,12,18,9,21,8,3,12,7,18,9}'),
	(5, 14, 1, 7, 0.6020599913279624, 3, 0, 0.75, 0.75, 2, 4, 12, true, false, 'exact', NULL, '{2,4}', '{0.5,0.5}', '{1,13,14,16}', '{1,0.5,0.5,1}', '{0.25,0.25,0.25}', '{8,16,23}', '{21,3,6,14,1,16,9,13,21,6,3,14,1,16,9,13,21,3,6,1,16,12,9}'),
	(5, 15, 1, 6, 2.0791812460476247, 3.2890625, 0.01953125, 0.6730173146352172, 0.7288077231496572, NULL, NULL, 11, true, false, 'sample', NULL, '{0,1,2,3,4,5}', '{0.01953125,0.05859375,0.1484375,0.375,0.18359375,0.21484375}', '{4,5,7,8,10,11,13,14,19}', '{0.31640625,0.31640625,0.26953125,0.26953125,0.40625,0.40625,0.328125,0.328125,0.6484375}', '{0.008333333333333333,0.008333333333333333,0.008333333333333333}', '{7,14,21}', '{21,3,6,10,12,18,11,21,6,3,10,12,18,11,21,10,3,6,12,18,11}'),
	(5, 16, 1, 4, 0, 3, 0, 0.6666666666666667, 0.6666666666666667, 3, 3, 9, false, false, 'exact', NULL, '{3}', '{1}', '{8,13,14}', '{1,1,1}', '{1}', '{6}', '{21,8,3,14,9,13}'),
	(5, 17, 1, 5, 1.380211241711606, 3.583333333333334, 0, 0.6416666666666666, 0.6416666666666666, 1, 6, 10, true, false, 'exact', NULL, '{1,2,3,4,5,6}', '{0.04166666666666667,0.12500000000000003,0.25000000000000006,0.4166666666666667,0.12500000000000003,0.04166666666666667}', '{4,5,8,10,11,13,14,19}', '{0.5,0.49999999999999994,1,0.29166666666666663,0.2916666666666667,0.20833333333333331,0.20833333333333331,0.5833333333333334}', '{0.041666666666666664,0.041666666666666664,0.041666666666666664}', '{7,14,21}', '{21,8,3,10,12,18,11,21,8,10,3,12,18,11,21,8,5,12,4,9,19}'),
	(5, 18, 2, 7, 0, 3, 0, 0.75, 0.75, 3, 3, 12, false, false, 'exact', NULL, '{3}', '{1}', '{1,8,16}', '{1,1,1}', '{1}', '{8}', '{21,8,3,12,1,16,18,9}'),
	(5, 19, 1, 5, 0, 2, 0, 0.8, 0.8, 2, 2, 10, false, false, 'exact', NULL, '{2}', '{1}', '{8,19}', '{1,1}', '{1}', '{6}', '{21,8,3,12,9,19}'),
	(5, 20, 1, 5, 0.3010299956639812, 1.5, 0, 0.85, 0.85, 1, 2, 10, true, false, 'exact', NULL, '{1,2}', '{0.5,0.5}', '{8,19}', '{1,0.5}', '{0.5,0.5}', '{6,12}', '{21,8,3,12,9,19,21,8,3,12,18,9}'),
	(5, 21, 2, 5, 0, 1, 0, 0.9, 0.9, 1, 1, 10, false, false, 'exact', NULL, '{1}', '{1}', '{8}', '{1}', '{1}', '{6}', '{21,8,3,12,18,9}'),
	(5, 22, 1, 8, 0, 2, 0, 0.8461538461538461, 0.8461538461538461, 2, 2, 13, false, false, 'exact', NULL, '{2}', '{1}', '{1,16}', '{1,1}', '{1}', '{8}', '{21,6,3,1,16,12,18,9}'),
	(5, 23, 1, 6, 0, 1, 0, 0.9090909090909091, 0.9090909090909091, 1, 1, 11, false, false, 'exact', NULL, '{1}', '{1}', '{19}', '{1}', '{1}', '{6}', '{21,6,3,12,9,19}'),
	(5, 24, 2, 6, 0, 0, 1, 1, 1, 0, 0, 11, false, false, 'exact', NULL, '{0}', '{1}', '{}', '{}', '{1}', '{6}', '{21,6,3,12,18,9}'),
	(6, 1, 1, 8, 2.8573324964312685, NULL, NULL, NULL, NULL, NULL, NULL, 13, true, false, 'failed', 'Its orders need more than the budget of 100 steps. Use --method auto to sample them, or raise --budget.', '{}', '{}', '{}', '{}', '{}', '{}', '{}'),
	(6, 2, 1, 6, 1.0791812460476249, 1.8333333333333333, 0.16666666666666666, 0.8333333333333334, 0.8333333333333334, 0, 3, 11, true, false, 'exact', NULL, '{0,1,2,3}', '{0.16666666666666666,0.16666666666666666,0.3333333333333333,0.3333333333333333}', '{19,22,23}', '{0.5,0.6666666666666666,0.6666666666666666}', '{0.08333333333333333,0.08333333333333333,0.08333333333333333}', '{7,14,20}', '{23,3,6,22,12,18,9,23,6,3,22,12,18,9,21,3,6,12,18,9}'),
	(6, 3, 1, 4, 1.380211241711606, 4.166666666666668, 0, 0.537037037037037, 0.537037037037037, 1, 7, 9, true, false, 'exact', NULL, '{1,3,5,7}', '{0.04166666666666667,0.37500000000000006,0.5416666666666667,0.04166666666666667}', '{4,5,8,10,11,13,14,22,23}', '{0.41666666666666663,0.41666666666666663,1,0.25,0.24999999999999997,0.3333333333333333,0.33333333333333337,0.5833333333333334,0.5833333333333333}', '{0.041666666666666664,0.041666666666666664,0.041666666666666664}', '{7,14,21}', '{23,8,3,14,9,13,22,23,8,10,3,12,11,22,23,8,5,12,4,9,22}'),
	(6, 4, 1, 5, 1.380211241711606, 3.583333333333334, 0, 0.6416666666666666, 0.6416666666666666, 1, 6, 10, true, false, 'exact', NULL, '{1,2,3,4,5,6}', '{0.04166666666666667,0.12500000000000003,0.25000000000000006,0.4166666666666667,0.12500000000000003,0.04166666666666667}', '{4,5,8,13,14,19,22,23}', '{0.3333333333333333,0.3333333333333333,0.9999999999999999,0.16666666666666666,0.16666666666666666,0.5833333333333333,0.5,0.5}', '{0.041666666666666664,0.041666666666666664,0.041666666666666664}', '{7,15,22}', '{23,8,3,12,18,22,9,23,8,5,12,4,18,22,9,23,8,19,3,12,22,9}'),
	(6, 5, 1, 9, 0.9030899869919435, 3.5, 0, 0.75, 0.75, 3, 4, 14, true, false, 'exact', NULL, '{3,4}', '{0.5,0.5}', '{1,4,16,19}', '{1,1,1,0.5}', '{0.125,0.125,0.125}', '{9,18,27}', '{4,21,3,1,6,16,12,9,19,21,4,3,1,6,16,12,9,19,4,21,3,6,1,16,12,9,19}'),
	(6, 6, 1, 5, 1.0791812460476249, 3, 0.08333333333333334, 0.7, 0.7, 0, 6, 10, true, false, 'exact', NULL, '{0,2,4,6}', '{0.08333333333333334,0.4166666666666667,0.4166666666666667,0.08333333333333334}', '{7,8,10,11,13,14,22,23}', '{0.49999999999999994,0.5,0.16666666666666666,0.16666666666666666,0.3333333333333333,0.3333333333333333,0.5,0.5}', '{0.08333333333333333,0.08333333333333333,0.08333333333333333}', '{7,13,20}', '{23,3,22,6,14,9,13,21,3,6,14,9,13,23,3,22,10,6,12,11}'),
	(6, 7, 1, 5, 0.6020599913279624, 2, 0.25, 0.8, 0.8, 0, 4, 10, true, false, 'exact', NULL, '{0,2,4}', '{0.25,0.5,0.25}', '{7,8,22,23}', '{0.5,0.5,0.5,0.5}', '{0.25,0.25,0.25}', '{6,11,18}', '{23,3,22,6,12,9,21,3,6,12,9,23,8,3,22,12,7,9}'),
	(6, 8, 1, 6, 0.6020599913279624, 1.5, 0.25, 0.8636363636363636, 0.8636363636363636, 0, 3, 11, true, false, 'exact', NULL, '{0,1,2,3}', '{0.25,0.25,0.25,0.25}', '{19,22,23}', '{0.5,0.5,0.5}', '{0.25,0.25,0.25}', '{7,13,20}', '{23,6,22,3,12,9,19,21,6,3,12,9,19,23,6,22,3,12,18,9}'),
	(6, 9, 1, 6, 1.0791812460476249, 2.4999999999999996, 0.08333333333333333, 0.7727272727272727, 0.7727272727272727, 0, 5, 11, true, false, 'exact', NULL, '{0,1,2,3,4,5}', '{0.08333333333333333,0.16666666666666666,0.25,0.25,0.16666666666666666,0.08333333333333333}', '{4,5,19,22,23}', '{0.49999999999999994,0.5,0.49999999999999994,0.5,0.5}', '{0.08333333333333333,0.08333333333333333,0.08333333333333333}', '{7,13,21}', '{23,6,22,3,12,18,9,21,6,3,12,18,9,23,5,6,22,12,4,18,9}'),
	(6, 10, 1, 8, 0, 2, 0, 0.8461538461538461, 0.8461538461538461, 2, 2, 13, false, false, 'exact', NULL, '{2}', '{1}', '{1,16}', '{1,1}', '{1}', '{8}', '{21,3,6,1,16,12,18,9}'),
	(6, 11, 1, 5, 0, 0, 1, 1, 1, 0, 0, 10, false, false, 'exact', NULL, '{0}', '{1}', '{}', '{}', '{1}', '{5}', '{21,3,6,12,9}'),
	(6, 12, 4, 6, 0, 0, 1, 1, 1, 0, 0, 11, false, false, 'exact', NULL, '{0}', '{1}', '{}', '{}', '{1}', '{6}', '{21,3,6,12,18,9}'),
	(6, 13, 1, 6, 0.3010299956639812, 1, 0.5, 0.9090909090909091, 0.9090909090909091, 0, 2, 11, true, false, 'exact', NULL, '{0,2}', '{0.5,0.5}', '{7,8}', '{0.5,0.5}', '{0.5,0.5}', '{6,13}', '{21,3,6,12,18,9,21,8,3,12,7,18,9}'),
	(6, 14, 1, 7, 0.6020599913279624, 3, 0, 0.75, 0.75, 2, 4, 12, true, false, 'exact', NULL, '{2,4}', '{0.5,0.5}', '{1,13,14,16}', '{1,0.5,0.5,1}', '{0.25,0.25,0.25}', '{8,16,23}', '{21,3,6,14,1,16,9,13,21,6,3,14,1,16,9,13,21,3,6,1,16,12,9}'),
	(6, 15, 1, 6, 2.0791812460476247, NULL, NULL, NULL, NULL, NULL, NULL, 11, true, false, 'failed', 'Its orders need more than the budget of 100 steps. Use --method auto to sample them, or raise --budget.', '{}', '{}', '{}', '{}', '{}', '{}', '{}'),
	(6, 16, 1, 4, 0, 3, 0, 0.6666666666666667, 0.6666666666666667, 3, 3, 9, false, false, 'exact', NULL, '{3}', '{1}', '{8,13,14}', '{1,1,1}', '{1}', '{6}', '{21,8,3,14,9,13}'),
	(6, 17, 1, 5, 1.380211241711606, 3.583333333333334, 0, 0.6416666666666666, 0.6416666666666666, 1, 6, 10, true, false, 'exact', NULL, '{1,2,3,4,5,6}', '{0.04166666666666667,0.12500000000000003,0.25000000000000006,0.4166666666666667,0.12500000000000003,0.04166666666666667}', '{4,5,8,10,11,13,14,19}', '{0.5,0.49999999999999994,1,0.29166666666666663,0.2916666666666667,0.20833333333333331,0.20833333333333331,0.5833333333333334}', '{0.041666666666666664,0.041666666666666664,0.041666666666666664}', '{7,14,21}', '{21,8,3,10,12,18,11,21,8,10,3,12,18,11,21,8,5,12,4,9,19}'),
	(6, 18, 2, 7, 0, 3, 0, 0.75, 0.75, 3, 3, 12, false, false, 'exact', NULL, '{3}', '{1}', '{1,8,16}', '{1,1,1}', '{1}', '{8}', '{21,8,3,12,1,16,18,9}'),
	(6, 19, 1, 5, 0, 2, 0, 0.8, 0.8, 2, 2, 10, false, false, 'exact', NULL, '{2}', '{1}', '{8,19}', '{1,1}', '{1}', '{6}', '{21,8,3,12,9,19}'),
	(6, 20, 1, 5, 0.3010299956639812, 1.5, 0, 0.85, 0.85, 1, 2, 10, true, false, 'exact', NULL, '{1,2}', '{0.5,0.5}', '{8,19}', '{1,0.5}', '{0.5,0.5}', '{6,12}', '{21,8,3,12,9,19,21,8,3,12,18,9}'),
	(6, 21, 2, 5, 0, 1, 0, 0.9, 0.9, 1, 1, 10, false, false, 'exact', NULL, '{1}', '{1}', '{8}', '{1}', '{1}', '{6}', '{21,8,3,12,18,9}'),
	(6, 22, 1, 8, 0, 2, 0, 0.8461538461538461, 0.8461538461538461, 2, 2, 13, false, false, 'exact', NULL, '{2}', '{1}', '{1,16}', '{1,1}', '{1}', '{8}', '{21,6,3,1,16,12,18,9}'),
	(6, 23, 1, 6, 0, 1, 0, 0.9090909090909091, 0.9090909090909091, 1, 1, 11, false, false, 'exact', NULL, '{1}', '{1}', '{19}', '{1}', '{1}', '{6}', '{21,6,3,12,9,19}'),
	(6, 24, 2, 6, 0, 0, 1, 1, 1, 0, 0, 11, false, false, 'exact', NULL, '{0}', '{1}', '{}', '{}', '{1}', '{6}', '{21,6,3,12,18,9}'),
	(7, 1, 1, 0, 0, 5, 0, 0, 0, 5, 5, 5, false, false, 'exact', NULL, '{5}', '{1}', '{2,5,8,11,14}', '{1,1,1,1,1}', '{1}', '{5}', '{11,14,2,8,5}'),
	(7, 2, 1, 4, 0.3010299956639812, 2, 0, 0.7777777777777778, 0.7777777777777778, 1, 3, 9, true, false, 'exact', NULL, '{1,3}', '{0.5,0.5}', '{1,2,14}', '{0.5,0.5,1}', '{0.5,0.5}', '{5,11}', '{9,14,0,6,3,9,14,2,6,1,3}'),
	(7, 3, 1, 2, 0, 3, 0, 0.5714285714285714, 0.5714285714285714, 3, 3, 7, false, false, 'exact', NULL, '{3}', '{1}', '{2,8,14}', '{1,1,1}', '{1}', '{5}', '{9,14,2,8,3}'),
	(8, 1, 2, 5, 0, 0, 1, 1, 1, 0, 0, 10, false, false, 'exact', NULL, '{0}', '{1}', '{}', '{}', '{1}', '{5}', '{12,3,0,9,6}'),
	(8, 2, 1, 5, 0, 2, 0, 0.8, 0.8, 2, 2, 10, false, false, 'exact', NULL, '{2}', '{1}', '{1,2}', '{1,1}', '{1}', '{6}', '{12,2,3,9,1,6}'),
	(9, 1, 1, 8, 2.8573324964312685, 2.1871347391541085, 0, 0.8317588662189147, 0.8317588662189147, 2, 7, 13, true, false, 'exact', NULL, '{2,3,4,5,6,7}', '{0.853364859123276,0.11091688004457424,0.03134711045492536,0.0040064815599114,0.00031915056661552276,4.551825069753799e-05}', '{1,10,11,13,14,16,19,22,23}', '{0.9999999999999999,0.004965164733480198,0.004965164733480198,0.012221512647100368,0.01222151264710037,1.0000000000000004,0.11496887985518316,0.018896252268882308,0.018896252268882308}', '{0.612607123267712,0.13811417386675892,0.05419482047903361}', '{8,16,24}', '{21,3,6,1,16,12,18,9,21,6,3,1,16,12,18,9,21,3,6,1,16,12,9,19}'),
	(9, 2, 1, 6, 1.0791812460476249, 0.04366873738402876, 0.9704862080801214, 0.9960301147832701, 0.9960301147832701, 0, 3, 11, true, false, 'exact', NULL, '{0,1,2,3}', '{0.9704862080801214,0.015731855762420432,0.013408926850765963,0.00037300930669213587}', '{19,22,23}', '{0.01610486506911257,0.013781936157458097,0.013781936157458097}', '{0.6313700673394159,0.3391161407407055,0.01008336608580148}', '{6,12,18}', '{21,3,6,12,18,9,21,6,3,12,18,9,21,3,6,19,12,9}'),
	(9, 3, 1, 4, 1.380211241711606, 1.2140968107000876, 0, 0.8651003543666569, 0.8651003543666569, 1, 7, 9, true, false, 'exact', NULL, '{1,3,5,7}', '{0.898634132378725,0.09575457801093981,0.005540041491901203,7.124811843386484e-05}', '{4,5,8,10,11,13,14,22,23}', '{0.01921875373494733,0.019218753734947327,1.0000000000000002,0.00700848157370468,0.007008481573704681,0.06839833173737193,0.06839833173737195,0.012422838304019893,0.012422838304019891}', '{0.8986341323787252,0.06108486796023091,0.012556013716945957}', '{5,11,17}', '{21,8,3,12,9,21,8,3,14,9,13,21,8,5,12,4,9}'),
	(9, 4, 1, 5, 1.380211241711606, 1.0627663450162714, 0, 0.8937233654983728, 0.8937233654983728, 1, 6, 10, true, false, 'exact', NULL, '{1,2,3,4,5,6}', '{0.959192305538993,0.02235604276688252,0.015624986194883861,0.0021785736850765654,0.0006158502664288101,3.224154773525581e-05}', '{4,5,8,13,14,19,22,23}', '{0.008829238860353677,0.008829238860353679,1.0000000000000002,0.002305571625665775,0.0023055716256657754,0.02456685799969434,0.007964933022269109,0.007964933022269109}', '{0.9591923055389933,0.014980913835414642,0.006001013145278708}', '{6,12,19}', '{21,8,3,12,18,9,21,8,3,19,12,9,21,8,5,12,4,18,9}'),
	(9, 5, 1, 9, 0.9030899869919435, 3.077544162214272, 0, 0.7801754169846948, 0.7801754169846948, 3, 4, 14, true, false, 'exact', NULL, '{3,4}', '{0.9224558377857281,0.07754416221427184}', '{1,4,16,19}', '{1.0000000000000002,1,1.0000000000000002,0.07754416221427185}', '{0.8391382271850015,0.0711051302057783,0.07054025585140808}', '{9,18,27}', '{21,4,3,6,1,16,12,18,9,4,21,3,6,1,16,12,18,9,21,4,3,6,1,16,12,9,19}'),
	(9, 6, 1, 5, 1.0791812460476249, 0.23016092247761472, 0.8897191434366523, 0.9769839077522385, 0.9769839077522385, 0, 6, 10, true, false, 'exact', NULL, '{0,2,4,6}', '{0.8897191434366523,0.10552484873320422,0.004712410984827459,4.3596845316076055e-05}', '{7,8,10,11,13,14,22,23}', '{0.07269004872932888,0.07269004872932887,0.005901313878063617,0.005901313878063617,0.03078968846510299,0.03078968846510299,0.005699410166311881,0.005699410166311881}', '{0.889719143436652,0.05098828030667082,0.02660670744574885}', '{5,11,17}', '{21,3,6,12,9,21,8,3,12,7,9,21,3,6,14,9,13}'),
	(9, 7, 1, 5, 0.6020599913279624, 0.119538929119705, 0.9406209923717146, 0.9880461070880295, 0.9880461070880295, 0, 4, 10, true, false, 'exact', NULL, '{0,2,4}', '{0.9406209923717146,0.0589885506967184,0.0003904569315670517}', '{7,8,22,23}', '{0.0542958350221562,0.0542958350221562,0.00547362953769629,0.00547362953769629}', '{0.9406209923717145,0.05390537809058915,0.005083172606129238}', '{5,11,17}', '{21,3,6,12,9,21,8,3,12,7,9,23,3,22,6,12,9}'),
	(9, 8, 1, 6, 0.6020599913279624, 0.12980727832829786, 0.8959550693960381, 0.9881993383337911, 0.9881993383337911, 0, 3, 11, true, false, 'exact', NULL, '{0,1,2,3}', '{0.8959550693960381,0.08023931053592752,0.021848892411732396,0.001956727656301844}', '{19,22,23}', '{0.08219603819222937,0.023805620068034244,0.023805620068034244}', '{0.8959550693960383,0.08023931053592753,0.0218488924117324}', '{6,12,19}', '{21,6,3,12,18,9,21,6,3,12,9,19,23,6,22,3,12,18,9}'),
	(9, 9, 1, 6, 1.0791812460476249, 0.1207204118401132, 0.9292699789252319, 0.9890254171054442, 0.9890254171054442, 0, 5, 11, true, false, 'exact', NULL, '{0,1,2,3,4,5}', '{0.9292699789252319,0.023198434251292598,0.04551435074641735,0.0016073798855416725,0.0003781445182203459,3.1711673295899945e-05}', '{4,5,19,22,23}', '{0.024262689510469188,0.024262689510469188,0.024837525810130174,0.023678753504522324,0.023678753504522324}', '{0.9292699789252321,0.02266131470708324,0.0166787025215635}', '{6,13,20}', '{21,6,3,12,18,9,23,6,22,3,12,18,9,21,5,6,12,4,18,9}'),
	(9, 10, 1, 8, 0, 2, 0, 0.8461538461538461, 0.8461538461538461, 2, 2, 13, false, false, 'exact', NULL, '{2}', '{1}', '{1,16}', '{1,1}', '{1}', '{8}', '{21,3,6,1,16,12,18,9}'),
	(9, 11, 1, 5, 0, 0, 1, 1, 1, 0, 0, 10, false, false, 'exact', NULL, '{0}', '{1}', '{}', '{}', '{1}', '{5}', '{21,3,6,12,9}'),
	(9, 12, 4, 6, 0, 0, 1, 1, 1, 0, 0, 11, false, false, 'exact', NULL, '{0}', '{1}', '{}', '{}', '{1}', '{6}', '{21,3,6,12,18,9}'),
	(9, 13, 1, 6, 0.3010299956639812, 0.05634415171055731, 0.9718279241447213, 0.9948778043899493, 0.9948778043899493, 0, 2, 11, true, false, 'exact', NULL, '{0,2}', '{0.9718279241447213,0.028172075855278655}', '{7,8}', '{0.028172075855278655,0.028172075855278655}', '{0.9718279241447213,0.028172075855278655}', '{6,13}', '{21,3,6,12,18,9,21,8,3,12,7,18,9}'),
	(9, 14, 1, 7, 0.6020599913279624, 2.0975781557593534, 0, 0.8252018203533872, 0.8252018203533872, 2, 4, 12, true, false, 'exact', NULL, '{2,4}', '{0.9512109221203232,0.04878907787967674}', '{1,13,14,16}', '{1,0.04878907787967674,0.04878907787967675,1}', '{0.7850676211143425,0.16614330100598082,0.04026733126863225}', '{7,14,22}', '{21,3,6,1,16,12,9,21,6,3,1,16,12,9,21,3,6,14,1,16,9,13}'),
	(9, 15, 1, 6, 2.0791812460476247, 0.2423168914808007, 0.8334551002731831, 0.9779711916835636, 0.9779711916835636, 0, 5, 11, true, false, 'exact', NULL, '{0,1,2,3,4,5}', '{0.8334551002731831,0.10672660486348866,0.04604580876292243,0.011986715492989878,0.0013903304245818375,0.0003954401828340457}', '{4,5,7,8,10,11,13,14,19}', '{0.011311591699859598,0.011311591699859597,0.03307309388310098,0.033073093883100986,0.008445779341781305,0.008445779341781305,0.008773600546002193,0.008773600546002196,0.11910876053931262}', '{0.5540933376083387,0.27936176266484464,0.05793553072639721}', '{6,12,18}', '{21,3,6,12,18,9,21,6,3,12,18,9,21,3,6,12,9,19}'),
	(9, 16, 1, 4, 0, 3, 0, 0.6666666666666667, 0.6666666666666667, 3, 3, 9, false, false, 'exact', NULL, '{3}', '{1}', '{8,13,14}', '{1,1,1}', '{1}', '{6}', '{21,8,3,14,9,13}'),
	(9, 17, 1, 5, 1.380211241711606, 1.1532215238672616, 0, 0.8846778476132738, 0.8846778476132738, 1, 6, 10, true, false, 'exact', NULL, '{1,2,3,4,5,6}', '{0.8758304469207917,0.10063560055846008,0.018508899059811974,0.004589631553732311,0.0003778790080392134,5.754289916475177e-05}', '{4,5,8,10,11,13,14,19}', '{0.009949844203976266,0.009949844203976264,0.9999999999999999,0.008323835439753588,0.008323835439753586,0.005695694784222359,0.005695694784222358,0.10528277501135712}', '{0.8758304469207916,0.08254546359751203,0.013678946738819208}', '{6,12,18}', '{21,8,3,12,18,9,21,8,3,12,9,19,21,8,3,19,12,9}'),
	(9, 18, 2, 7, 0, 3, 0, 0.75, 0.75, 3, 3, 12, false, false, 'exact', NULL, '{3}', '{1}', '{1,8,16}', '{1,1,1}', '{1}', '{8}', '{21,8,3,12,1,16,18,9}'),
	(9, 19, 1, 5, 0, 2, 0, 0.8, 0.8, 2, 2, 10, false, false, 'exact', NULL, '{2}', '{1}', '{8,19}', '{1,1}', '{1}', '{6}', '{21,8,3,12,9,19}'),
	(9, 20, 1, 5, 0.3010299956639812, 1.0821960381922295, 0, 0.8917803961807771, 0.8917803961807771, 1, 2, 10, true, false, 'exact', NULL, '{1,2}', '{0.9178039618077707,0.08219603819222937}', '{8,19}', '{1,0.08219603819222937}', '{0.9178039618077707,0.08219603819222937}', '{6,12}', '{21,8,3,12,18,9,21,8,3,12,9,19}'),
	(9, 21, 2, 5, 0, 1, 0, 0.9, 0.9, 1, 1, 10, false, false, 'exact', NULL, '{1}', '{1}', '{8}', '{1}', '{1}', '{6}', '{21,8,3,12,18,9}'),
	(9, 22, 1, 8, 0, 2, 0, 0.8461538461538461, 0.8461538461538461, 2, 2, 13, false, false, 'exact', NULL, '{2}', '{1}', '{1,16}', '{1,1}', '{1}', '{8}', '{21,6,3,1,16,12,18,9}'),
	(9, 23, 1, 6, 0, 1, 0, 0.9090909090909091, 0.9090909090909091, 1, 1, 11, false, false, 'exact', NULL, '{1}', '{1}', '{19}', '{1}', '{1}', '{6}', '{21,6,3,12,9,19}'),
	(9, 24, 2, 6, 0, 0, 1, 1, 1, 0, 0, 11, false, false, 'exact', NULL, '{0}', '{1}', '{}', '{}', '{1}', '{6}', '{21,6,3,12,18,9}'),
	(11, 1, 1, 8, 2.8573324964312685, 0.14049586776859502, 0.9146750055840964, 0.989192625556262, 0.989192625556262, NULL, NULL, 13, true, false, 'exact', NULL, '{0,1,2}', '{0.9146750055840964,0.030154121063211976,0.05517087335269152}', '{13,14,19}', '{0.05517087335269153,0.05517087335269153,0.030154121063211983}', '{0.768327004690641,0.14634800089345537,0.04634353361626088}', '{8,16,25}', '{21,3,6,0,15,12,18,9,21,6,3,0,15,12,18,9,21,3,6,0,15,14,18,9,13}'),
	(11, 2, 1, 6, 1.0791812460476249, 0, 1, 1, 1, 0, 3, 11, true, false, 'exact', NULL, '{0}', '{1}', '{}', '{}', '{0.7241379310344827,0.2758620689655174}', '{6,12}', '{21,3,6,12,18,9,21,6,3,12,18,9}'),
	(11, 3, 1, 4, 1.380211241711606, 1.0585516178736518, 0, 0.8823831535695943, 0.8823831535695943, 1, 7, 9, true, false, 'exact', NULL, '{1,3}', '{0.9707241910631742,0.02927580893682589}', '{8,10,11}', '{1,0.02927580893682589,0.02927580893682589}', '{0.9707241910631742,0.02927580893682589}', '{5,11}', '{21,3,8,12,9,21,3,10,8,12,11}'),
	(11, 4, 1, 5, 1.380211241711606, 1, 0, 0.9, 0.9, 1, 6, 10, true, false, 'exact', NULL, '{1}', '{1}', '{8}', '{1}', '{1}', '{6}', '{21,3,8,12,18,9}'),
	(11, 5, 1, 9, 0.9030899869919435, 1.5, 0, 0.8928571428571429, 0.8928571428571429, 1, 2, 14, true, true, 'exact', NULL, '{1,2}', '{0.5,0.5}', '{4,19}', '{1,0.5}', '{0.125,0.125,0.125}', '{9,18,27}', '{4,21,3,0,6,15,12,9,19,21,3,4,0,6,15,12,9,19,4,21,3,6,0,15,12,9,19}'),
	(11, 6, 1, 5, 1.0791812460476249, 0, 1, 1, 1, 0, 6, 10, true, false, 'exact', NULL, '{0}', '{1}', '{}', '{}', '{1}', '{5}', '{21,3,6,12,9}'),
	(11, 7, 1, 5, 0.6020599913279624, 0, 1, 1, 1, 0, 4, 10, true, false, 'exact', NULL, '{0}', '{1}', '{}', '{}', '{1}', '{5}', '{21,3,6,12,9}'),
	(11, 8, 1, 6, 0.6020599913279624, 0.03191489361702129, 0.9680851063829787, 0.9970986460348162, 0.9970986460348162, 0, 3, 11, true, false, 'exact', NULL, '{0,1}', '{0.9680851063829787,0.03191489361702129}', '{19}', '{0.03191489361702129}', '{0.9680851063829786,0.03191489361702128}', '{6,12}', '{21,6,3,12,18,9,21,6,3,12,9,19}'),
	(11, 9, 1, 6, 1.0791812460476249, 0, 1, 1, 1, 0, 5, 11, true, false, 'exact', NULL, '{0}', '{1}', '{}', '{}', '{1}', '{6}', '{21,6,3,12,18,9}'),
	(11, 10, 1, 8, 0, 0, 1, 1, 1, 0, 0, 13, false, false, 'exact', NULL, '{0}', '{1}', '{}', '{}', '{1}', '{8}', '{21,3,6,0,15,12,18,9}'),
	(11, 11, 1, 5, 0, 0, 1, 1, 1, 0, 0, 10, false, false, 'exact', NULL, '{0}', '{1}', '{}', '{}', '{1}', '{5}', '{21,3,6,12,9}'),
	(11, 12, 4, 6, 0, 0, 1, 1, 1, 0, 0, 11, false, false, 'exact', NULL, '{0}', '{1}', '{}', '{}', '{1}', '{6}', '{21,3,6,12,18,9}'),
	(11, 13, 1, 6, 0.3010299956639812, 0, 1, 1, 1, 0, 2, 11, true, false, 'exact', NULL, '{0}', '{1}', '{}', '{}', '{1}', '{6}', '{21,3,6,12,18,9}'),
	(11, 14, 1, 7, 0.6020599913279624, 0, 1, 1, 1, 0, 2, 12, true, false, 'exact', NULL, '{0}', '{1}', '{}', '{}', '{0.84,0.15999999999999995}', '{7,14}', '{21,3,6,0,15,12,9,21,6,3,0,15,12,9}'),
	(11, 15, 1, 6, 2.0791812460476247, 0.03479853479853481, 0.9666666666666667, 0.9968364968364969, 0.9968364968364969, 0, 5, 11, true, false, 'exact', NULL, '{0,1,2}', '{0.9666666666666667,0.03186813186813187,0.0014652014652014676}', '{10,11,19}', '{0.0014652014652014676,0.0014652014652014676,0.03186813186813187}', '{0.6999999999999998,0.26666666666666683,0.023076923076923075}', '{6,12,18}', '{21,3,6,12,18,9,21,6,3,12,18,9,21,3,6,12,9,19}'),
	(11, 16, 1, 4, 0, 3, 0, 0.6666666666666667, 0.6666666666666667, 3, 3, 9, false, false, 'exact', NULL, '{3}', '{1}', '{8,10,11}', '{1,1,1}', '{1}', '{6}', '{21,3,10,8,12,11}'),
	(11, 17, 1, 5, 1.380211241711606, 1.0423280423280423, 0, 0.8957671957671958, 0.8957671957671958, 1, 6, 10, true, false, 'exact', NULL, '{1,2,3}', '{0.9629629629629629,0.03174603174603175,0.005291005291005296}', '{8,10,11,19}', '{1,0.005291005291005296,0.005291005291005296,0.03174603174603175}', '{0.9629629629629629,0.03174603174603175,0.005291005291005296}', '{6,12,19}', '{21,3,8,12,18,9,21,3,8,12,9,19,21,3,10,8,12,18,11}'),
	(11, 18, 2, 7, 0, 3, 0, 0.75, 0.75, 3, 3, 12, false, false, 'exact', NULL, '{3}', '{1}', '{1,8,16}', '{1,1,1}', '{1}', '{8}', '{21,3,8,12,1,16,18,9}'),
	(11, 19, 1, 5, 0, 2, 0, 0.8, 0.8, 2, 2, 10, false, false, 'exact', NULL, '{2}', '{1}', '{8,19}', '{1,1}', '{1}', '{6}', '{21,3,8,12,9,19}'),
	(11, 20, 1, 5, 0.3010299956639812, 1.0319148936170213, 0, 0.8968085106382979, 0.8968085106382979, 1, 2, 10, true, false, 'exact', NULL, '{1,2}', '{0.9680851063829787,0.03191489361702129}', '{8,19}', '{1,0.03191489361702129}', '{0.9680851063829786,0.03191489361702128}', '{6,12}', '{21,3,8,12,18,9,21,3,8,12,9,19}'),
	(11, 21, 2, 5, 0, 1, 0, 0.9, 0.9, 1, 1, 10, false, false, 'exact', NULL, '{1}', '{1}', '{8}', '{1}', '{1}', '{6}', '{21,3,8,12,18,9}'),
	(11, 22, 1, 8, 0, 0, 1, 1, 1, 0, 0, 13, false, false, 'exact', NULL, '{0}', '{1}', '{}', '{}', '{1}', '{8}', '{21,6,3,0,15,12,18,9}'),
	(11, 23, 1, 6, 0, 1, 0, 0.9090909090909091, 0.9090909090909091, 1, 1, 11, false, false, 'exact', NULL, '{1}', '{1}', '{19}', '{1}', '{1}', '{6}', '{21,6,3,12,9,19}'),
	(11, 24, 2, 6, 0, 0, 1, 1, 1, 0, 0, 11, false, false, 'exact', NULL, '{0}', '{1}', '{}', '{}', '{1}', '{6}', '{21,6,3,12,18,9}'),
	(12, 1, 1, 8, 2.8573324964312685, 0.14049586776859502, 0.9146750055840964, 0.989192625556262, 0.989192625556262, NULL, NULL, 13, true, false, 'exact', NULL, '{0,1,2}', '{0.9146750055840964,0.030154121063211976,0.05517087335269152}', '{13,14,19}', '{0.05517087335269153,0.05517087335269153,0.030154121063211983}', '{0.768327004690641,0.14634800089345537,0.04634353361626088}', '{8,16,25}', '{21,3,6,0,15,12,18,9,21,6,3,0,15,12,18,9,21,3,6,0,15,14,18,9,13}'),
	(12, 2, 1, 6, 1.0791812460476249, 0, 1, 1, 1, 0, 3, 11, true, false, 'exact', NULL, '{0}', '{1}', '{}', '{}', '{0.7241379310344827,0.2758620689655174}', '{6,12}', '{21,3,6,12,18,9,21,6,3,12,18,9}'),
	(12, 3, 1, 4, 1.380211241711606, 1.0585516178736518, 0, 0.8823831535695943, 0.8823831535695943, 1, 7, 9, true, false, 'exact', NULL, '{1,3}', '{0.9707241910631742,0.02927580893682589}', '{8,10,11}', '{1,0.02927580893682589,0.02927580893682589}', '{0.9707241910631742,0.02927580893682589}', '{5,11}', '{21,3,8,12,9,21,3,10,8,12,11}'),
	(12, 4, 1, 5, 1.380211241711606, 1, 0, 0.9, 0.9, 1, 6, 10, true, false, 'exact', NULL, '{1}', '{1}', '{8}', '{1}', '{1}', '{6}', '{21,3,8,12,18,9}'),
	(12, 5, 1, 9, 0.9030899869919435, 1.5, 0, 0.8928571428571429, 0.8928571428571429, 1, 2, 14, true, true, 'exact', NULL, '{1,2}', '{0.5,0.5}', '{4,19}', '{1,0.5}', '{0.125,0.125,0.125}', '{9,18,27}', '{4,21,3,0,6,15,12,9,19,21,3,4,0,6,15,12,9,19,4,21,3,6,0,15,12,9,19}');
INSERT INTO poconf_store.weak_order_count VALUES
	(1, 4, 3, 18, 23),
	(1, 7, 3, 22, 23),
	(1, 2, 6, 13, 14),
	(1, 5, 4, 4, 5),
	(1, 7, 2, 13, 17),
	(1, 6, 2, 0, 14),
	(1, 5, 2, 0, 4),
	(1, 5, 1, 0, 5),
	(1, 3, 2, 0, 16),
	(1, 0, 1, 0, 5),
	(1, 2, 4, 15, 17),
	(1, 5, 6, 4, 4),
	(1, 1, 2, 8, 17),
	(1, 2, 3, 15, 16),
	(1, 4, 1, 0, 25),
	(1, 7, 0, 4, 5),
	(1, 3, 5, 0, 5),
	(1, 1, 5, 4, 5),
	(1, 1, 3, 20, 23),
	(1, 0, 7, 0, 5),
	(1, 0, 3, 5, 5),
	(1, 3, 0, 0, 5),
	(1, 0, 5, 4, 5),
	(1, 5, 0, 0, 5),
	(1, 5, 3, 5, 5),
	(1, 1, 7, 0, 25),
	(1, 6, 3, 11, 19),
	(1, 7, 1, 20, 25),
	(1, 4, 2, 0, 17),
	(1, 3, 1, 0, 23),
	(1, 7, 5, 4, 5),
	(1, 7, 6, 19, 20),
	(1, 7, 4, 23, 25),
	(1, 6, 5, 0, 4),
	(1, 4, 7, 0, 25),
	(1, 2, 0, 2, 4),
	(1, 0, 6, 4, 4),
	(1, 4, 5, 1, 5),
	(1, 3, 6, 2, 19),
	(1, 0, 4, 4, 5),
	(1, 3, 7, 0, 23),
	(1, 6, 4, 0, 20),
	(1, 2, 1, 5, 17),
	(1, 6, 0, 0, 4),
	(1, 3, 4, 0, 23),
	(1, 6, 1, 0, 20),
	(1, 5, 7, 0, 5),
	(1, 6, 7, 0, 20),
	(1, 0, 2, 0, 4),
	(1, 2, 5, 3, 4),
	(1, 1, 4, 20, 25),
	(1, 1, 0, 4, 5),
	(1, 1, 6, 16, 20),
	(1, 4, 0, 1, 5),
	(1, 2, 7, 0, 17),
	(1, 4, 6, 14, 20),
	(4, 4, 3, 15, 30),
	(4, 7, 3, 22, 30),
	(4, 2, 6, 11, 16),
	(4, 5, 4, 3, 7),
	(4, 7, 2, 9, 20),
	(4, 6, 2, 0, 16),
	(4, 5, 2, 0, 5),
	(4, 5, 1, 0, 7),
	(4, 3, 2, 0, 20),
	(4, 0, 1, 0, 7),
	(4, 2, 4, 12, 20),
	(4, 5, 6, 3, 6),
	(4, 1, 2, 5, 20),
	(4, 2, 3, 16, 20),
	(4, 4, 1, 0, 30),
	(4, 7, 0, 5, 7),
	(4, 3, 5, 0, 7),
	(4, 1, 5, 6, 7),
	(4, 1, 3, 22, 30),
	(4, 0, 7, 0, 7),
	(4, 0, 3, 6, 7),
	(4, 3, 0, 0, 7),
	(4, 0, 5, 4, 7),
	(4, 5, 0, 0, 7),
	(4, 5, 3, 4, 7),
	(4, 1, 7, 0, 30),
	(4, 6, 3, 7, 24),
	(4, 7, 1, 7, 30),
	(4, 4, 2, 0, 20),
	(4, 3, 1, 0, 30),
	(4, 7, 5, 6, 7),
	(4, 7, 6, 17, 24),
	(4, 7, 4, 18, 30),
	(4, 6, 5, 0, 6),
	(4, 4, 7, 0, 30),
	(4, 2, 0, 3, 5),
	(4, 0, 6, 5, 6),
	(4, 4, 5, 1, 7),
	(4, 3, 6, 0, 24),
	(4, 0, 4, 4, 7),
	(4, 3, 7, 0, 30),
	(4, 6, 4, 0, 24),
	(4, 2, 1, 4, 20),
	(4, 6, 0, 0, 6),
	(4, 3, 4, 1, 30),
	(4, 6, 1, 0, 24),
	(4, 5, 7, 0, 7),
	(4, 6, 7, 0, 24),
	(4, 0, 2, 0, 5),
	(4, 2, 5, 4, 5),
	(4, 1, 4, 16, 30),
	(4, 1, 0, 5, 7),
	(4, 1, 6, 16, 24),
	(4, 4, 0, 0, 7),
	(4, 2, 7, 0, 20),
	(4, 4, 6, 10, 24),
	(7, 3, 2, 1, 1),
	(7, 0, 1, 1, 1),
	(7, 1, 2, 0, 1),
	(7, 2, 3, 0, 1),
	(7, 1, 3, 0, 2),
	(7, 0, 3, 0, 1),
	(7, 3, 0, 1, 1),
	(7, 3, 1, 2, 2),
	(7, 2, 0, 0, 1),
	(7, 2, 1, 1, 1),
	(7, 0, 2, 0, 1),
	(7, 1, 0, 0, 1),
	(9, 4, 3, 23, 30),
	(9, 7, 3, 29, 30),
	(9, 2, 6, 15, 16),
	(9, 5, 4, 5, 7),
	(9, 7, 2, 16, 20),
	(9, 6, 2, 0, 16),
	(9, 5, 2, 0, 5),
	(9, 5, 1, 0, 7),
	(9, 3, 2, 0, 20),
	(9, 0, 1, 0, 7),
	(9, 2, 4, 16, 20),
	(9, 5, 6, 6, 6),
	(9, 1, 2, 10, 20),
	(9, 2, 3, 18, 20),
	(9, 4, 1, 0, 30),
	(9, 7, 0, 6, 7),
	(9, 3, 5, 0, 7),
	(9, 1, 5, 6, 7),
	(9, 1, 3, 27, 30),
	(9, 0, 7, 0, 7),
	(9, 0, 3, 7, 7),
	(9, 3, 0, 0, 7),
	(9, 0, 5, 6, 7),
	(9, 5, 0, 0, 7),
	(9, 5, 3, 7, 7),
	(9, 1, 7, 0, 30),
	(9, 6, 3, 16, 24),
	(9, 7, 1, 24, 30),
	(9, 4, 2, 0, 20),
	(9, 3, 1, 0, 30),
	(9, 7, 5, 6, 7),
	(9, 7, 6, 23, 24),
	(9, 7, 4, 28, 30),
	(9, 6, 5, 0, 6),
	(9, 4, 7, 0, 30),
	(9, 2, 0, 3, 5),
	(9, 0, 6, 6, 6),
	(9, 4, 5, 2, 7),
	(9, 3, 6, 2, 24),
	(9, 0, 4, 5, 7),
	(9, 3, 7, 0, 30),
	(9, 6, 4, 0, 24),
	(9, 2, 1, 6, 20),
	(9, 6, 0, 0, 6),
	(9, 3, 4, 1, 30),
	(9, 6, 1, 0, 24),
	(9, 5, 7, 0, 7),
	(9, 6, 7, 0, 24),
	(9, 0, 2, 0, 5),
	(9, 2, 5, 4, 5),
	(9, 1, 4, 25, 30),
	(9, 1, 0, 6, 7),
	(9, 1, 6, 20, 24),
	(9, 4, 0, 2, 7),
	(9, 2, 7, 0, 20),
	(9, 4, 6, 18, 24),
	(10, 4, 3, 23, 30),
	(10, 7, 3, 29, 30),
	(10, 2, 6, 15, 16),
	(10, 5, 4, 5, 7),
	(10, 7, 2, 16, 20),
	(10, 6, 2, 0, 16),
	(10, 5, 2, 0, 5),
	(10, 5, 1, 0, 7),
	(10, 3, 2, 0, 20),
	(10, 0, 1, 0, 7),
	(10, 2, 4, 16, 20),
	(10, 5, 6, 6, 6),
	(10, 1, 2, 10, 20),
	(10, 2, 3, 18, 20),
	(10, 4, 1, 0, 30),
	(10, 7, 0, 6, 7),
	(10, 3, 5, 0, 7),
	(10, 1, 5, 6, 7),
	(10, 1, 3, 27, 30),
	(10, 0, 7, 0, 7),
	(10, 0, 3, 7, 7),
	(10, 3, 0, 0, 7),
	(10, 0, 5, 6, 7),
	(10, 5, 0, 0, 7),
	(10, 5, 3, 7, 7),
	(10, 1, 7, 0, 30),
	(10, 6, 3, 16, 24),
	(10, 7, 1, 24, 30),
	(10, 4, 2, 0, 20),
	(10, 3, 1, 0, 30),
	(10, 7, 5, 6, 7),
	(10, 7, 6, 23, 24),
	(10, 7, 4, 28, 30),
	(10, 6, 5, 0, 6),
	(10, 4, 7, 0, 30),
	(10, 2, 0, 3, 5),
	(10, 0, 6, 6, 6),
	(10, 4, 5, 2, 7),
	(10, 3, 6, 2, 24),
	(10, 0, 4, 5, 7),
	(10, 3, 7, 0, 30),
	(10, 6, 4, 0, 24),
	(10, 2, 1, 6, 20),
	(10, 6, 0, 0, 6),
	(10, 3, 4, 1, 30),
	(10, 6, 1, 0, 24),
	(10, 5, 7, 0, 7),
	(10, 6, 7, 0, 24),
	(10, 0, 2, 0, 5),
	(10, 2, 5, 4, 5),
	(10, 1, 4, 25, 30),
	(10, 1, 0, 6, 7),
	(10, 1, 6, 20, 24),
	(10, 4, 0, 2, 7),
	(10, 2, 7, 0, 20),
	(10, 4, 6, 18, 24);
SELECT pg_catalog.setval('poconf_queue.procrastinate_events_id_seq', 26, true);
SELECT pg_catalog.setval('poconf_queue.procrastinate_jobs_id_seq', 14, true);
SELECT pg_catalog.setval('poconf_queue.procrastinate_periodic_defers_id_seq', 1, false);
SELECT pg_catalog.setval('poconf_queue.procrastinate_workers_id_seq', 11, true);
SELECT pg_catalog.setval('poconf_store.analysis_analysis_id_seq', 12, true);
SELECT pg_catalog.setval('poconf_store.evaluation_evaluation_id_seq', 1, true);
SELECT pg_catalog.setval('poconf_store.log_log_id_seq', 4, true);
ALTER TABLE ONLY poconf_queue.procrastinate_events
    ADD CONSTRAINT procrastinate_events_pkey PRIMARY KEY (id);
ALTER TABLE ONLY poconf_queue.procrastinate_jobs
    ADD CONSTRAINT procrastinate_jobs_pkey PRIMARY KEY (id);
ALTER TABLE ONLY poconf_queue.procrastinate_periodic_defers
    ADD CONSTRAINT procrastinate_periodic_defers_pkey PRIMARY KEY (id);
ALTER TABLE ONLY poconf_queue.procrastinate_periodic_defers
    ADD CONSTRAINT procrastinate_periodic_defers_unique UNIQUE (task_name, periodic_id, defer_timestamp);
ALTER TABLE ONLY poconf_queue.procrastinate_workers
    ADD CONSTRAINT procrastinate_workers_pkey PRIMARY KEY (id);
ALTER TABLE ONLY poconf_store.activity_code
    ADD CONSTRAINT activity_code_pkey PRIMARY KEY (analysis_id, code);
ALTER TABLE ONLY poconf_store.alembic_version
    ADD CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num);
ALTER TABLE ONLY poconf_store.analysis_case
    ADD CONSTRAINT analysis_case_pkey PRIMARY KEY (analysis_id, case_no);
ALTER TABLE ONLY poconf_store.analysis
    ADD CONSTRAINT analysis_pkey PRIMARY KEY (analysis_id);
ALTER TABLE ONLY poconf_store.batch
    ADD CONSTRAINT batch_pkey PRIMARY KEY (analysis_id, batch_no);
ALTER TABLE ONLY poconf_store.estimator
    ADD CONSTRAINT estimator_pkey PRIMARY KEY (analysis_id);
ALTER TABLE ONLY poconf_store.evaluation
    ADD CONSTRAINT evaluation_pkey PRIMARY KEY (evaluation_id);
ALTER TABLE ONLY poconf_store.evaluation_score
    ADD CONSTRAINT evaluation_score_pkey PRIMARY KEY (evaluation_id, estimator);
ALTER TABLE ONLY poconf_store.hotspot
    ADD CONSTRAINT hotspot_pkey PRIMARY KEY (analysis_id, move);
ALTER TABLE ONLY poconf_store.log_activity
    ADD CONSTRAINT log_activity_pkey PRIMARY KEY (log_id, activity_no);
ALTER TABLE ONLY poconf_store.log_case_history
    ADD CONSTRAINT log_case_history_pkey PRIMARY KEY (log_id, case_no, load_no);
ALTER TABLE ONLY poconf_store.log_case
    ADD CONSTRAINT log_case_pkey PRIMARY KEY (log_id, case_no);
ALTER TABLE ONLY poconf_store.log_load
    ADD CONSTRAINT log_load_pkey PRIMARY KEY (log_id, load_no);
ALTER TABLE ONLY poconf_store.log
    ADD CONSTRAINT log_pkey PRIMARY KEY (log_id);
ALTER TABLE ONLY poconf_store.model
    ADD CONSTRAINT model_pkey PRIMARY KEY (model_hash);
ALTER TABLE ONLY poconf_store.recording
    ADD CONSTRAINT recording_pkey PRIMARY KEY (analysis_id, recording_no);
ALTER TABLE ONLY poconf_store.recording_result
    ADD CONSTRAINT recording_result_pkey PRIMARY KEY (analysis_id, recording_no);
ALTER TABLE ONLY poconf_store.variant
    ADD CONSTRAINT variant_pkey PRIMARY KEY (analysis_id, variant_no);
ALTER TABLE ONLY poconf_store.variant_result
    ADD CONSTRAINT variant_result_pkey PRIMARY KEY (analysis_id, variant_no);
ALTER TABLE ONLY poconf_store.weak_order_count
    ADD CONSTRAINT weak_order_count_pkey PRIMARY KEY (analysis_id, earlier, later);
CREATE INDEX idx_procrastinate_jobs_worker_not_null ON poconf_queue.procrastinate_jobs USING btree (worker_id) WHERE ((worker_id IS NOT NULL) AND (status = 'doing'::poconf_queue.procrastinate_job_status));
CREATE INDEX idx_procrastinate_workers_last_heartbeat ON poconf_queue.procrastinate_workers USING btree (last_heartbeat);
CREATE INDEX procrastinate_events_job_id_fkey_v1 ON poconf_queue.procrastinate_events USING btree (job_id);
CREATE INDEX procrastinate_jobs_id_lock_idx_v1 ON poconf_queue.procrastinate_jobs USING btree (id, lock) WHERE (status = ANY (ARRAY['todo'::poconf_queue.procrastinate_job_status, 'doing'::poconf_queue.procrastinate_job_status]));
CREATE UNIQUE INDEX procrastinate_jobs_lock_idx_v1 ON poconf_queue.procrastinate_jobs USING btree (lock) WHERE (status = 'doing'::poconf_queue.procrastinate_job_status);
CREATE INDEX procrastinate_jobs_priority_idx_v1 ON poconf_queue.procrastinate_jobs USING btree (priority DESC, id) WHERE (status = 'todo'::poconf_queue.procrastinate_job_status);
CREATE INDEX procrastinate_jobs_queue_name_idx_v1 ON poconf_queue.procrastinate_jobs USING btree (queue_name);
CREATE UNIQUE INDEX procrastinate_jobs_queueing_lock_idx_v1 ON poconf_queue.procrastinate_jobs USING btree (queueing_lock) WHERE (status = 'todo'::poconf_queue.procrastinate_job_status);
CREATE INDEX procrastinate_periodic_defers_job_id_fkey_v1 ON poconf_queue.procrastinate_periodic_defers USING btree (job_id);
CREATE UNIQUE INDEX log_case_id ON poconf_store.log_case USING btree (log_id, case_id);
CREATE UNIQUE INDEX log_current_name ON poconf_store.log USING btree (name) WHERE is_current;
CREATE INDEX log_event_case ON poconf_store.log_event USING btree (log_id, case_no);
CREATE INDEX ngram_count_analysis ON poconf_store.ngram_count USING btree (analysis_id);
CREATE INDEX tie_pattern_analysis ON poconf_store.tie_pattern USING btree (analysis_id);
CREATE INDEX tie_tally_analysis ON poconf_store.tie_tally USING btree (analysis_id);
CREATE TRIGGER procrastinate_jobs_notify_queue_job_aborted_v1 AFTER UPDATE OF abort_requested ON poconf_queue.procrastinate_jobs FOR EACH ROW WHEN (((old.abort_requested = false) AND (new.abort_requested = true) AND (new.status = 'doing'::poconf_queue.procrastinate_job_status))) EXECUTE FUNCTION poconf_queue.procrastinate_notify_queue_abort_job_v1();
CREATE TRIGGER procrastinate_jobs_notify_queue_job_inserted_v1 AFTER INSERT ON poconf_queue.procrastinate_jobs FOR EACH ROW WHEN ((new.status = 'todo'::poconf_queue.procrastinate_job_status)) EXECUTE FUNCTION poconf_queue.procrastinate_notify_queue_job_inserted_v1();
CREATE TRIGGER procrastinate_trigger_abort_requested_events_v1 AFTER UPDATE OF abort_requested ON poconf_queue.procrastinate_jobs FOR EACH ROW WHEN ((new.abort_requested = true)) EXECUTE FUNCTION poconf_queue.procrastinate_trigger_abort_requested_events_procedure_v1();
CREATE TRIGGER procrastinate_trigger_delete_jobs_v1 BEFORE DELETE ON poconf_queue.procrastinate_jobs FOR EACH ROW EXECUTE FUNCTION poconf_queue.procrastinate_unlink_periodic_defers_v1();
CREATE TRIGGER procrastinate_trigger_scheduled_events_v1 AFTER INSERT OR UPDATE ON poconf_queue.procrastinate_jobs FOR EACH ROW WHEN (((new.scheduled_at IS NOT NULL) AND (new.status = 'todo'::poconf_queue.procrastinate_job_status))) EXECUTE FUNCTION poconf_queue.procrastinate_trigger_function_scheduled_events_v1();
CREATE TRIGGER procrastinate_trigger_status_events_insert_v1 AFTER INSERT ON poconf_queue.procrastinate_jobs FOR EACH ROW WHEN ((new.status = 'todo'::poconf_queue.procrastinate_job_status)) EXECUTE FUNCTION poconf_queue.procrastinate_trigger_function_status_events_insert_v1();
CREATE TRIGGER procrastinate_trigger_status_events_update_v1 AFTER UPDATE OF status ON poconf_queue.procrastinate_jobs FOR EACH ROW EXECUTE FUNCTION poconf_queue.procrastinate_trigger_function_status_events_update_v1();
ALTER TABLE ONLY poconf_queue.procrastinate_events
    ADD CONSTRAINT procrastinate_events_job_id_fkey FOREIGN KEY (job_id) REFERENCES poconf_queue.procrastinate_jobs(id) ON DELETE CASCADE;
ALTER TABLE ONLY poconf_queue.procrastinate_jobs
    ADD CONSTRAINT procrastinate_jobs_worker_id_fkey FOREIGN KEY (worker_id) REFERENCES poconf_queue.procrastinate_workers(id) ON DELETE SET NULL;
ALTER TABLE ONLY poconf_queue.procrastinate_periodic_defers
    ADD CONSTRAINT procrastinate_periodic_defers_job_id_fkey FOREIGN KEY (job_id) REFERENCES poconf_queue.procrastinate_jobs(id);
ALTER TABLE ONLY poconf_store.analysis
    ADD CONSTRAINT analysis_log_id_fkey FOREIGN KEY (log_id) REFERENCES poconf_store.log(log_id);
ALTER TABLE ONLY poconf_store.analysis
    ADD CONSTRAINT analysis_model_hash_fkey FOREIGN KEY (model_hash) REFERENCES poconf_store.model(model_hash);
ALTER TABLE ONLY poconf_store.evaluation_score
    ADD CONSTRAINT evaluation_score_evaluation_id_fkey FOREIGN KEY (evaluation_id) REFERENCES poconf_store.evaluation(evaluation_id) ON DELETE CASCADE;
