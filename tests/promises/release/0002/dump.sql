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
    certain_only_fitness double precision,
    activity_count integer NOT NULL,
    files jsonb DEFAULT '{}'::jsonb NOT NULL,
    trained_event_count bigint,
    order_evidence text,
    fitness_at_least double precision,
    fitness_at_most double precision,
    running_case_count integer,
    origin_id integer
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
    a.certain_only_fitness,
    a.order_evidence,
    a.fitness_at_least,
    a.fitness_at_most,
    a.running_case_count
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
COMMENT ON COLUMN poconf.analyses.order_evidence IS 'thin if the figures rest on ties whose order the log does not show, else enough.';
COMMENT ON COLUMN poconf.analyses.fitness_at_least IS 'A proven lower bound on the mean fitness, whatever the true orders are.';
COMMENT ON COLUMN poconf.analyses.fitness_at_most IS 'A proven upper bound on the mean fitness, whatever the true orders are.';
COMMENT ON COLUMN poconf.analyses.running_case_count IS 'Cases with none of the activities named by --end.';
CREATE TABLE poconf_store.activity_code (
    analysis_id integer NOT NULL,
    code integer NOT NULL,
    name text NOT NULL,
    log_activity_nos integer[] NOT NULL,
    log_move_cost integer DEFAULT 1 NOT NULL,
    model_move_cost integer DEFAULT 1 NOT NULL
);
CREATE TABLE poconf_store.analysis_case (
    analysis_id integer NOT NULL,
    case_no integer NOT NULL,
    variant_no integer NOT NULL,
    recording_no integer NOT NULL,
    started_at timestamp with time zone,
    positions bigint[],
    start_times timestamp with time zone[]
);
CREATE TABLE poconf_store.hotspot (
    analysis_id integer NOT NULL,
    move integer NOT NULL,
    expected_count double precision NOT NULL,
    is_doubtful boolean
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
    moves integer[] NOT NULL,
    cost_at_least integer,
    cost_at_most integer,
    is_running boolean,
    avoidable_counts double precision[],
    ties bytea
);
CREATE VIEW poconf.case_deviations AS
 SELECT a.analysis_id,
    c.case_id,
    n.name AS activity,
        CASE (d.move % 3)
            WHEN 1 THEN 'log_move'::text
            ELSE 'model_move'::text
        END AS kind,
    d.expected_count,
    (h.is_doubtful AND (d.avoidable_count > (d.expected_count / (2)::double precision))) AS is_doubtful
   FROM ((((((poconf_store.analysis a
     JOIN poconf_store.analysis_case v USING (analysis_id))
     JOIN poconf_store.log_case c USING (log_id, case_no))
     JOIN poconf_store.variant_result r USING (analysis_id, variant_no))
     CROSS JOIN LATERAL UNNEST(r.deviations, r.deviation_counts, r.avoidable_counts) d(move, expected_count, avoidable_count))
     JOIN poconf_store.activity_code n ON (((n.analysis_id = a.analysis_id) AND (n.code = (d.move / 3)))))
     LEFT JOIN poconf_store.hotspot h ON (((h.analysis_id = a.analysis_id) AND (h.move = d.move))))
  WHERE (a.status = 'done'::text);
COMMENT ON VIEW poconf.case_deviations IS 'One row per case, activity and kind of deviation. Moves that cost nothing are left out.';
COMMENT ON COLUMN poconf.case_deviations.analysis_id IS 'The analysis.';
COMMENT ON COLUMN poconf.case_deviations.case_id IS 'The case.';
COMMENT ON COLUMN poconf.case_deviations.activity IS 'The activity.';
COMMENT ON COLUMN poconf.case_deviations.kind IS 'log_move: done but not allowed there. model_move: required but not done there.';
COMMENT ON COLUMN poconf.case_deviations.expected_count IS 'The expected number of such moves in the case.';
COMMENT ON COLUMN poconf.case_deviations.is_doubtful IS 'Whether it rests mainly on ties whose order the log does not show.';
CREATE TABLE poconf_store.model (
    model_hash text NOT NULL,
    net jsonb NOT NULL,
    automaton bytea,
    shortest_run integer NOT NULL
);
CREATE TABLE poconf_store.variant (
    analysis_id integer NOT NULL,
    variant_no integer NOT NULL,
    case_count integer NOT NULL,
    is_uncertain boolean NOT NULL,
    events integer[] NOT NULL,
    precedence integer[] DEFAULT '{}'::integer[] NOT NULL
);
CREATE VIEW poconf_store.variant_finding AS
 SELECT a.analysis_id,
    r.variant_no,
    r.case_count,
    m.code,
    f.finding,
    f.expected_count,
        CASE
            WHEN (a.order_evidence IS NOT NULL) THEN GREATEST((f.expected_count - f.sure_count), (0)::double precision)
            ELSE NULL::double precision
        END AS doubtful_count
   FROM (((((poconf_store.analysis a
     CROSS JOIN LATERAL ( SELECT ARRAY( SELECT n.code
                   FROM poconf_store.activity_code n
                  WHERE ((n.analysis_id = a.analysis_id) AND (n.name IN ( SELECT (jsonb_array_elements((p.net -> 'transitions'::text)) ->> 'label'::text)
                           FROM poconf_store.model p
                          WHERE (p.model_hash = a.model_hash))))) AS model_codes,
            ARRAY( SELECT h.move
                   FROM poconf_store.hotspot h
                  WHERE ((h.analysis_id = a.analysis_id) AND h.is_doubtful)) AS doubtful_moves
         OFFSET 0) known)
     JOIN poconf_store.variant_result r USING (analysis_id))
     JOIN poconf_store.variant v USING (analysis_id, variant_no))
     CROSS JOIN LATERAL ( SELECT (d.move / 3) AS code,
            COALESCE(max(d.count) FILTER (WHERE ((d.move % 3) = 1)), (0)::double precision) AS on_log,
            COALESCE(max(d.count) FILTER (WHERE ((d.move % 3) = 2)), (0)::double precision) AS on_model,
            COALESCE(max(d.avoidable) FILTER (WHERE (((d.move % 3) = 1) AND (d.move = ANY (known.doubtful_moves)))), (0)::double precision) AS doubtful_on_log,
            COALESCE(max(d.avoidable) FILTER (WHERE (((d.move % 3) = 2) AND (d.move = ANY (known.doubtful_moves)))), (0)::double precision) AS doubtful_on_model
           FROM ( SELECT unnest(r.deviations) AS move,
                    unnest(r.deviation_counts) AS count,
                    unnest(r.avoidable_counts) AS avoidable) d
          GROUP BY (d.move / 3)) m)
     CROSS JOIN LATERAL ( VALUES ('out_of_order'::text,LEAST(m.on_log, m.on_model),LEAST((m.on_log - m.doubtful_on_log), (m.on_model - m.doubtful_on_model))), (
                CASE
                    WHEN (m.on_model >= m.on_log) THEN 'skipped'::text
                    WHEN ((m.code = ANY (known.model_codes)) AND (cardinality((array_positions(v.events, (2 * m.code)) || array_positions(v.events, ((2 * m.code) + 1)))) > 1)) THEN 'repeated'::text
                    ELSE 'unexpected'::text
                END,abs((m.on_log - m.on_model)),GREATEST((abs((m.on_log - m.on_model)) - (sign((m.on_log - m.on_model)) * (m.doubtful_on_log - m.doubtful_on_model))), (0)::double precision))) f(finding, expected_count, sure_count))
  WHERE ((a.status = 'done'::text) AND (r.deviations <> '{}'::integer[]) AND (f.expected_count > ((0.000000000001)::double precision * (((1)::double precision + m.on_log) + m.on_model))));
CREATE VIEW poconf.case_findings AS
 SELECT a.analysis_id,
    c.case_id,
    n.name AS activity,
    f.finding,
    f.expected_count,
    (f.doubtful_count > (f.expected_count / (2)::double precision)) AS is_doubtful
   FROM ((((poconf_store.analysis a
     JOIN poconf_store.analysis_case v USING (analysis_id))
     JOIN poconf_store.log_case c USING (log_id, case_no))
     JOIN poconf_store.variant_finding f USING (analysis_id, variant_no))
     JOIN poconf_store.activity_code n USING (analysis_id, code));
COMMENT ON VIEW poconf.case_findings IS 'One row per case, activity and finding.';
COMMENT ON COLUMN poconf.case_findings.analysis_id IS 'The analysis.';
COMMENT ON COLUMN poconf.case_findings.case_id IS 'The case.';
COMMENT ON COLUMN poconf.case_findings.activity IS 'The activity.';
COMMENT ON COLUMN poconf.case_findings.finding IS 'skipped, out_of_order, repeated or unexpected.';
COMMENT ON COLUMN poconf.case_findings.expected_count IS 'How often it is expected to have happened in the case.';
COMMENT ON COLUMN poconf.case_findings.is_doubtful IS 'Whether it rests mainly on ties whose order the log does not show.';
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
            (COALESCE(sum(s.cost), (0)::bigint))::integer AS cost,
            jsonb_agg(jsonb_build_object('activity', s.name, 'kind', (ARRAY['sync'::text, 'log_move'::text, 'model_move'::text])[(s.kind + 1)]) ORDER BY s.step) AS alignment
           FROM ( SELECT u.step,
                    (u.move % 3) AS kind,
                    ( SELECT n.name
                           FROM poconf_store.activity_code n
                          WHERE ((n.analysis_id = r.analysis_id) AND (n.code = (u.move / 3)))) AS name,
                        CASE
                            WHEN ((u.move % 3) <> 0) THEN ( SELECT
                                    CASE (u.move % 3)
WHEN 1 THEN n.log_move_cost
ELSE n.model_move_cost
                                    END AS model_move_cost
                               FROM poconf_store.activity_code n
                              WHERE ((n.analysis_id = r.analysis_id) AND (n.code = (u.move / 3))))
                            ELSE NULL::integer
                        END AS cost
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
    r.error,
    ((1)::double precision - ((COALESCE(r.cost_at_most, r.max_cost))::double precision / (GREATEST(r.denominator, 1))::double precision)) AS fitness_at_least,
    ((1)::double precision - ((COALESCE(r.cost_at_least, r.min_cost))::double precision / (GREATEST(r.denominator, 1))::double precision)) AS fitness_at_most,
    COALESCE(r.is_running, false) AS is_running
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
    case_result.error,
    case_result.fitness_at_least,
    case_result.fitness_at_most,
    case_result.is_running
   FROM poconf_store.case_result;
COMMENT ON VIEW poconf.case_results IS 'One row per case of each finished analysis.';
COMMENT ON COLUMN poconf.case_results.analysis_id IS 'The analysis.';
COMMENT ON COLUMN poconf.case_results.log_name IS 'The name of the log.';
COMMENT ON COLUMN poconf.case_results.case_id IS 'The case.';
COMMENT ON COLUMN poconf.case_results.started_at IS 'The time of the first event.';
COMMENT ON COLUMN poconf.case_results.event_count IS 'Events in the case.';
COMMENT ON COLUMN poconf.case_results.is_uncertain IS 'Whether some two events have no known order.';
COMMENT ON COLUMN poconf.case_results.log10_resolutions IS 'log10 of the number of orders that keep what is known. For a very large partial order, an upper bound.';
COMMENT ON COLUMN poconf.case_results.expected_cost IS 'The expected cost of its log moves and visible model moves. Each costs 1 unless --costs says otherwise.';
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
COMMENT ON COLUMN poconf.case_results.fitness_at_least IS 'No order of the case has a lower fitness. Equal to min_fitness where that is known.';
COMMENT ON COLUMN poconf.case_results.fitness_at_most IS 'No order of the case has a higher fitness. Equal to max_fitness where that is known.';
COMMENT ON COLUMN poconf.case_results.is_running IS 'Whether the case has none of the activities named by --end.';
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
CREATE TABLE poconf_store.cause (
    analysis_id integer NOT NULL,
    cause_no integer NOT NULL,
    activity text,
    finding text,
    attribute text NOT NULL,
    value text NOT NULL,
    case_count integer NOT NULL,
    rate double precision NOT NULL,
    rate_elsewhere double precision NOT NULL,
    example_cases text[] NOT NULL
);
CREATE VIEW poconf.causes AS
 SELECT cause.analysis_id,
    cause.activity,
    cause.finding,
    cause.attribute,
    cause.value,
    cause.case_count,
    cause.rate,
    cause.rate_elsewhere,
    ((cause.case_count)::double precision * (cause.rate - cause.rate_elsewhere)) AS explained_count,
    cause.example_cases
   FROM poconf_store.cause;
COMMENT ON VIEW poconf.causes IS 'One row per finding and attribute value that goes with it. An analysis has rows once `poconf-db causes` or `report` has run on it.';
COMMENT ON COLUMN poconf.causes.analysis_id IS 'The analysis.';
COMMENT ON COLUMN poconf.causes.activity IS 'The activity of the finding. NULL for deviating at all.';
COMMENT ON COLUMN poconf.causes.finding IS 'skipped, out_of_order, repeated or unexpected. NULL for deviating at all.';
COMMENT ON COLUMN poconf.causes.attribute IS 'An attribute of cases or of events.';
COMMENT ON COLUMN poconf.causes.value IS 'Its value, or a range of numbers. A case has it if any of its events does.';
COMMENT ON COLUMN poconf.causes.case_count IS 'Cases that have the value.';
COMMENT ON COLUMN poconf.causes.rate IS 'The expected share of those cases that have the finding.';
COMMENT ON COLUMN poconf.causes.rate_elsewhere IS 'The same share among the other cases.';
COMMENT ON COLUMN poconf.causes.explained_count IS 'case_count * (rate - rate_elsewhere): how many more cases have the finding than at the rate elsewhere.';
COMMENT ON COLUMN poconf.causes.example_cases IS 'Up to three cases that have both the value and the finding.';
CREATE VIEW poconf.deviation_hotspots AS
 SELECT a.analysis_id,
    n.name AS activity,
        CASE (h.move % 3)
            WHEN 1 THEN 'log_move'::text
            ELSE 'model_move'::text
        END AS kind,
    h.expected_count,
    h.is_doubtful
   FROM ((poconf_store.analysis a
     JOIN poconf_store.hotspot h USING (analysis_id))
     JOIN poconf_store.activity_code n ON (((n.analysis_id = a.analysis_id) AND (n.code = (h.move / 3)))))
  WHERE (a.status = 'done'::text);
COMMENT ON VIEW poconf.deviation_hotspots IS 'One row per analysis, activity and kind of deviation.';
COMMENT ON COLUMN poconf.deviation_hotspots.analysis_id IS 'The analysis.';
COMMENT ON COLUMN poconf.deviation_hotspots.activity IS 'The activity.';
COMMENT ON COLUMN poconf.deviation_hotspots.kind IS 'log_move: done but not allowed there. model_move: required but not done there.';
COMMENT ON COLUMN poconf.deviation_hotspots.expected_count IS 'The expected number of such moves in the whole log.';
COMMENT ON COLUMN poconf.deviation_hotspots.is_doubtful IS 'Whether it rests mainly on ties whose order the log does not show.';
CREATE TABLE poconf_store.evaluation (
    evaluation_id integer NOT NULL,
    log_name text NOT NULL,
    model_name text NOT NULL,
    settings jsonb NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    case_count integer NOT NULL,
    uncertain_case_count integer NOT NULL,
    file_order_share double precision,
    recorded_fitness double precision,
    recorded_deviating_share double precision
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
    failed_case_count integer,
    deviating_share double precision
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
    s.failed_case_count,
    e.recorded_deviating_share,
    s.deviating_share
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
COMMENT ON COLUMN poconf.evaluations.recorded_deviating_share IS 'The share of all cases whose recorded order deviates.';
COMMENT ON COLUMN poconf.evaluations.deviating_share IS 'The share of all cases that the estimator expects to deviate.';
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
CREATE VIEW poconf.findings AS
 SELECT f.analysis_id,
    n.name AS activity,
    f.finding,
    f.expected_count,
    (f.doubtful_count > (f.expected_count / (2)::double precision)) AS is_doubtful
   FROM (( SELECT variant_finding.analysis_id,
            variant_finding.code,
            variant_finding.finding,
            (sum((((variant_finding.case_count)::double precision * variant_finding.expected_count))::numeric))::double precision AS expected_count,
            sum(((variant_finding.case_count)::double precision * variant_finding.doubtful_count)) AS doubtful_count
           FROM poconf_store.variant_finding
          GROUP BY variant_finding.analysis_id, variant_finding.code, variant_finding.finding) f
     JOIN poconf_store.activity_code n USING (analysis_id, code));
COMMENT ON VIEW poconf.findings IS 'One row per analysis, activity and finding: the sums of case_findings.';
COMMENT ON COLUMN poconf.findings.analysis_id IS 'The analysis.';
COMMENT ON COLUMN poconf.findings.activity IS 'The activity.';
COMMENT ON COLUMN poconf.findings.finding IS 'skipped, out_of_order, repeated or unexpected.';
COMMENT ON COLUMN poconf.findings.expected_count IS 'How often it is expected to have happened in the whole log.';
COMMENT ON COLUMN poconf.findings.is_doubtful IS 'Whether it rests mainly on ties whose order the log does not show.';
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
    a.certain_only_fitness,
    a.order_evidence,
    a.fitness_at_least,
    a.fitness_at_most,
    a.running_case_count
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
COMMENT ON COLUMN poconf.latest_analyses.order_evidence IS 'thin if the figures rest on ties whose order the log does not show, else enough.';
COMMENT ON COLUMN poconf.latest_analyses.fitness_at_least IS 'A proven lower bound on the mean fitness, whatever the true orders are.';
COMMENT ON COLUMN poconf.latest_analyses.fitness_at_most IS 'A proven upper bound on the mean fitness, whatever the true orders are.';
COMMENT ON COLUMN poconf.latest_analyses.running_case_count IS 'Cases with none of the activities named by --end.';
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
    case_result.case_attributes,
    case_result.fitness_at_least,
    case_result.fitness_at_most,
    case_result.is_running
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
COMMENT ON COLUMN poconf.latest_case_results.is_uncertain IS 'Whether some two events have no known order.';
COMMENT ON COLUMN poconf.latest_case_results.log10_resolutions IS 'log10 of the number of orders that keep what is known. For a very large partial order, an upper bound.';
COMMENT ON COLUMN poconf.latest_case_results.expected_cost IS 'The expected cost of its log moves and visible model moves. Each costs 1 unless --costs says otherwise.';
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
COMMENT ON COLUMN poconf.latest_case_results.fitness_at_least IS 'No order of the case has a lower fitness. Equal to min_fitness where that is known.';
COMMENT ON COLUMN poconf.latest_case_results.fitness_at_most IS 'No order of the case has a higher fitness. Equal to max_fitness where that is known.';
COMMENT ON COLUMN poconf.latest_case_results.is_running IS 'Whether the case has none of the activities named by --end.';
CREATE VIEW poconf.latest_causes AS
 SELECT a.log_name,
    a.model_name,
    a.analysis_id,
    c.activity,
    c.finding,
    c.attribute,
    c.value,
    c.case_count,
    c.rate,
    c.rate_elsewhere,
    c.explained_count,
    c.example_cases
   FROM (poconf.latest_analyses a
     JOIN poconf.causes c USING (analysis_id));
COMMENT ON VIEW poconf.latest_causes IS 'causes of the newest finished analysis of each log and model.';
COMMENT ON COLUMN poconf.latest_causes.log_name IS 'The name of the log.';
COMMENT ON COLUMN poconf.latest_causes.model_name IS 'The name of the model file, without its ending.';
COMMENT ON COLUMN poconf.latest_causes.analysis_id IS 'The analysis.';
COMMENT ON COLUMN poconf.latest_causes.activity IS 'The activity of the finding. NULL for deviating at all.';
COMMENT ON COLUMN poconf.latest_causes.finding IS 'skipped, out_of_order, repeated or unexpected. NULL for deviating at all.';
COMMENT ON COLUMN poconf.latest_causes.attribute IS 'An attribute of cases or of events.';
COMMENT ON COLUMN poconf.latest_causes.value IS 'Its value, or a range of numbers. A case has it if any of its events does.';
COMMENT ON COLUMN poconf.latest_causes.case_count IS 'Cases that have the value.';
COMMENT ON COLUMN poconf.latest_causes.rate IS 'The expected share of those cases that have the finding.';
COMMENT ON COLUMN poconf.latest_causes.rate_elsewhere IS 'The same share among the other cases.';
COMMENT ON COLUMN poconf.latest_causes.explained_count IS 'case_count * (rate - rate_elsewhere): how many more cases have the finding than at the rate elsewhere.';
COMMENT ON COLUMN poconf.latest_causes.example_cases IS 'Up to three cases that have both the value and the finding.';
CREATE VIEW poconf.latest_deviation_hotspots AS
 SELECT a.log_name,
    a.model_name,
    h.analysis_id,
    h.activity,
    h.kind,
    h.expected_count,
    h.is_doubtful
   FROM (poconf.latest_analyses a
     JOIN poconf.deviation_hotspots h USING (analysis_id));
COMMENT ON VIEW poconf.latest_deviation_hotspots IS 'deviation_hotspots of the newest finished analysis of each log and model.';
COMMENT ON COLUMN poconf.latest_deviation_hotspots.log_name IS 'The name of the log.';
COMMENT ON COLUMN poconf.latest_deviation_hotspots.model_name IS 'The name of the model file, without its ending.';
COMMENT ON COLUMN poconf.latest_deviation_hotspots.analysis_id IS 'The analysis.';
COMMENT ON COLUMN poconf.latest_deviation_hotspots.activity IS 'The activity.';
COMMENT ON COLUMN poconf.latest_deviation_hotspots.kind IS 'log_move: done but not allowed there. model_move: required but not done there.';
COMMENT ON COLUMN poconf.latest_deviation_hotspots.expected_count IS 'The expected number of such moves in the whole log.';
COMMENT ON COLUMN poconf.latest_deviation_hotspots.is_doubtful IS 'Whether it rests mainly on ties whose order the log does not show.';
CREATE VIEW poconf.latest_findings AS
 SELECT a.log_name,
    a.model_name,
    a.analysis_id,
    f.activity,
    f.finding,
    f.expected_count,
    f.is_doubtful
   FROM (poconf.latest_analyses a
     CROSS JOIN LATERAL ( SELECT s.analysis_id,
            s.activity,
            s.finding,
            s.expected_count,
            s.is_doubtful
           FROM poconf.findings s
          WHERE (s.analysis_id = a.analysis_id)
         OFFSET 0) f);
COMMENT ON VIEW poconf.latest_findings IS 'findings of the newest finished analysis of each log and model.';
COMMENT ON COLUMN poconf.latest_findings.log_name IS 'The name of the log.';
COMMENT ON COLUMN poconf.latest_findings.model_name IS 'The name of the model file, without its ending.';
COMMENT ON COLUMN poconf.latest_findings.analysis_id IS 'The analysis.';
COMMENT ON COLUMN poconf.latest_findings.activity IS 'The activity.';
COMMENT ON COLUMN poconf.latest_findings.finding IS 'skipped, out_of_order, repeated or unexpected.';
COMMENT ON COLUMN poconf.latest_findings.expected_count IS 'How often it is expected to have happened in the whole log.';
COMMENT ON COLUMN poconf.latest_findings.is_doubtful IS 'Whether it rests mainly on ties whose order the log does not show.';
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
CREATE TABLE poconf_store.cause_search (
    analysis_id integer NOT NULL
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
CREATE TABLE poconf_store.recording (
    analysis_id integer NOT NULL,
    recording_no integer NOT NULL,
    variant_no integer NOT NULL,
    case_count integer NOT NULL,
    codes integer[] NOT NULL
);
CREATE TABLE poconf_store.thin_tie (
    analysis_id integer NOT NULL,
    earlier integer NOT NULL,
    later integer NOT NULL,
    tied_case_count integer NOT NULL,
    known_case_count integer NOT NULL,
    doubt double precision NOT NULL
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
ALTER TABLE ONLY poconf_queue.procrastinate_events ALTER COLUMN id SET DEFAULT nextval('poconf_queue.procrastinate_events_id_seq'::regclass);
ALTER TABLE ONLY poconf_queue.procrastinate_jobs ALTER COLUMN id SET DEFAULT nextval('poconf_queue.procrastinate_jobs_id_seq'::regclass);
ALTER TABLE ONLY poconf_queue.procrastinate_periodic_defers ALTER COLUMN id SET DEFAULT nextval('poconf_queue.procrastinate_periodic_defers_id_seq'::regclass);
INSERT INTO poconf_queue.procrastinate_events VALUES
	(9, 5, 'deferred', '2026-12-24 19:37:50.737074+00'),
	(12, 7, 'deferred', '2026-12-24 19:37:51.600807+00'),
	(32, 18, 'deferred', '2026-12-24 19:38:05.692393+00'),
	(33, 19, 'deferred', '2026-12-24 19:38:05.692393+00'),
	(34, 20, 'deferred', '2026-12-24 19:38:05.692393+00'),
	(35, 21, 'deferred', '2026-12-24 19:38:05.692393+00'),
	(36, 22, 'deferred', '2026-12-24 19:38:05.692393+00'),
	(37, 23, 'deferred', '2026-12-24 19:38:05.692393+00'),
	(38, 24, 'deferred', '2026-12-24 19:38:05.692393+00'),
	(39, 25, 'deferred', '2026-12-24 19:38:05.692393+00'),
	(41, 18, 'started', '2026-12-24 19:38:06.193546+00'),
	(42, 18, 'scheduled', '2000-01-01 00:00:00+00'),
	(43, 18, 'deferred_for_retry', '2026-12-24 19:38:06.201459+00'),
	(44, 18, 'scheduled', '2000-01-01 00:00:00+00');
INSERT INTO poconf_queue.procrastinate_jobs VALUES
	(5, 'analysis-5', 'run_batch', 0, NULL, NULL, '{"batch_no": 0, "analysis_id": 5}', 'todo', NULL, 0, false, NULL),
	(7, 'analysis-7', 'run_batch', 0, NULL, NULL, '{"batch_no": 1, "analysis_id": 7}', 'todo', NULL, 0, false, NULL),
	(19, 'analysis-9', 'run_batch', 0, NULL, NULL, '{"batch_no": 3, "analysis_id": 9}', 'todo', NULL, 0, false, NULL),
	(20, 'analysis-9', 'run_batch', 0, NULL, NULL, '{"batch_no": 4, "analysis_id": 9}', 'todo', NULL, 0, false, NULL),
	(21, 'analysis-9', 'run_batch', 0, NULL, NULL, '{"batch_no": 5, "analysis_id": 9}', 'todo', NULL, 0, false, NULL),
	(22, 'analysis-9', 'run_batch', 0, NULL, NULL, '{"batch_no": 6, "analysis_id": 9}', 'todo', NULL, 0, false, NULL),
	(23, 'analysis-9', 'run_batch', 0, NULL, NULL, '{"batch_no": 7, "analysis_id": 9}', 'todo', NULL, 0, false, NULL),
	(24, 'analysis-9', 'run_batch', 0, NULL, NULL, '{"batch_no": 8, "analysis_id": 9}', 'todo', NULL, 0, false, NULL),
	(25, 'analysis-9', 'run_batch', 0, NULL, NULL, '{"batch_no": 9, "analysis_id": 9}', 'todo', NULL, 0, false, NULL),
	(18, 'analysis-9', 'run_batch', 0, NULL, NULL, '{"batch_no": 2, "analysis_id": 9}', 'todo', '2000-01-01 00:00:00+00', 1, false, NULL);
INSERT INTO poconf_store.activity_code VALUES
	(1, 0, 'Ask', '{7}', 0, 1),
	(1, 1, 'Assess', '{3}', 1, 1),
	(1, 2, 'Check cover', '{2}', 1, 5),
	(1, 3, 'Close', '{6}', 1, 1),
	(1, 4, 'Decide', '{4}', 1, 1),
	(1, 5, 'Hear back', '{8}', 1, 1),
	(1, 6, 'Pay', '{5}', 3, 2),
	(1, 7, 'Register', '{1}', 1, 1),
	(2, 0, 'Ask', '{}', 1, 1),
	(2, 1, 'Assess', '{3}', 1, 1),
	(2, 2, 'Check cover', '{2}', 1, 1),
	(2, 3, 'Close', '{5}', 1, 1),
	(2, 4, 'Decide', '{4}', 1, 1),
	(2, 5, 'Hear back', '{}', 1, 1),
	(2, 6, 'Pay', '{}', 1, 1),
	(2, 7, 'Register', '{1}', 1, 1),
	(3, 0, 'Assess', '{3}', 1, 1),
	(3, 1, 'Check cover', '{2}', 1, 1),
	(3, 2, 'Close', '{5}', 1, 1),
	(3, 3, 'Decide', '{4}', 1, 1),
	(3, 4, 'Register', '{1}', 1, 1),
	(3, 5, 'Pay', '{}', 1, 1),
	(4, 0, 'Ask', '{7}', 0, 1),
	(4, 1, 'Assess', '{3}', 1, 1),
	(4, 2, 'Check cover', '{2}', 1, 5),
	(4, 3, 'Close', '{6}', 1, 1),
	(4, 4, 'Decide', '{4}', 1, 1),
	(4, 5, 'Hear back', '{8}', 1, 1),
	(4, 6, 'Pay', '{5}', 3, 2),
	(4, 7, 'Register', '{1}', 1, 1),
	(5, 0, 'Ask', '{7}', 0, 1),
	(5, 1, 'Assess', '{3}', 1, 1),
	(5, 2, 'Check cover', '{2}', 1, 5),
	(5, 3, 'Close', '{6}', 1, 1),
	(5, 4, 'Decide', '{4}', 1, 1),
	(5, 5, 'Hear back', '{8}', 1, 1),
	(5, 6, 'Pay', '{5}', 3, 2),
	(5, 7, 'Register', '{1}', 1, 1),
	(6, 0, 'Ask', '{}', 1, 1),
	(6, 1, 'Assess', '{3}', 1, 1),
	(6, 2, 'Check cover', '{2}', 1, 1),
	(6, 3, 'Close', '{5}', 1, 1),
	(6, 4, 'Decide', '{4}', 1, 1),
	(6, 5, 'Hear back', '{}', 1, 1),
	(6, 6, 'Pay', '{}', 1, 1),
	(6, 7, 'Register', '{1}', 1, 1),
	(7, 0, 'Ask', '{}', 1, 1),
	(7, 1, 'Assess', '{3}', 1, 1),
	(7, 2, 'Check cover', '{2}', 1, 1),
	(7, 3, 'Close', '{5}', 1, 1),
	(7, 4, 'Decide', '{4}', 1, 1),
	(7, 5, 'Hear back', '{}', 1, 1),
	(7, 6, 'Pay', '{}', 1, 1),
	(7, 7, 'Register', '{1}', 1, 1),
	(8, 0, 'Ask', '{7}', 1, 1),
	(8, 1, 'Assess', '{3}', 1, 1),
	(8, 2, 'Check cover', '{2}', 1, 1),
	(8, 3, 'Close', '{6}', 1, 1),
	(8, 4, 'Decide', '{4}', 1, 1),
	(8, 5, 'Hear back', '{8}', 1, 1),
	(8, 6, 'Pay', '{5}', 1, 1),
	(8, 7, 'Register', '{1}', 1, 1),
	(9, 0, 'Ask', '{7}', 1, 1),
	(9, 1, 'Assess', '{3}', 1, 1),
	(9, 2, 'Check cover', '{2}', 1, 1),
	(9, 3, 'Close', '{6}', 1, 1),
	(9, 4, 'Decide', '{4}', 1, 1),
	(9, 5, 'Hear back', '{8}', 1, 1),
	(9, 6, 'Pay', '{5}', 1, 1),
	(9, 7, 'Register', '{1}', 1, 1);
INSERT INTO poconf_store.alembic_version VALUES
	('0002');
INSERT INTO poconf_store.analysis VALUES
	(4, 1, 2, 179, 'fb9088b397cc55ddeef5eb32a822bab07f36a986081eed7ab7c5a81b28905932', 'claims', '{"end": ["Close"], "seed": 0, "costs": {"Ask": [0, 1], "Pay": [3, 2], "Check cover": [1, 5]}, "budget": 1000000, "method": "auto", "rename": {}, "silent": [], "measure": "fitness", "overlap": false, "midnight": "exact", "timezone": null, "date_only": [], "estimator": "learned", "lifecycle": "all", "precision": 0.1, "tolerance": 0.0, "confidence": 0.99, "learn_from": null, "granularity": "exact", "known_order": [], "keep_resolutions": 3}', 'done', NULL, '2026-12-24 19:37:49.846998+00', '2026-12-24 19:37:50.206261+00', 30, 14, 0, 0, 0, 0.8602117736135922, 0.8657744816592494, 0.4529626226040728, 0.7313033999024712, 0.8638265724643434, 0.8558733560900743, 0.8415248711664153, 8, '{"costs": "costs.csv", "model": "claims.pnml"}', 146, 'enough', 0.7313033999024712, 0.8638265724643434, 0, 1),
	(1, 1, 1, 146, 'fb9088b397cc55ddeef5eb32a822bab07f36a986081eed7ab7c5a81b28905932', 'claims', '{"end": ["Close"], "seed": 0, "costs": {"Ask": [0, 1], "Pay": [3, 2], "Check cover": [1, 5]}, "budget": 1000000, "method": "auto", "rename": {}, "silent": [], "measure": "fitness", "overlap": false, "midnight": "exact", "timezone": null, "date_only": [], "estimator": "learned", "lifecycle": "all", "precision": 0.1, "tolerance": 0.0, "confidence": 0.99, "learn_from": null, "granularity": "exact", "known_order": [], "keep_resolutions": 3}', 'done', NULL, '2026-12-24 19:36:48.602369+00', '2026-12-24 19:37:26.611818+00', 25, 12, 0, 0, 0, 0.869869509154006, 0.8774138125776955, 0.4672591873542513, 0.7364578168649376, 0.8736368844433859, 0.8640930247942632, 0.876194067370538, 8, '{"costs": "costs.csv", "model": "claims.pnml"}', 146, 'enough', 0.7364578168649376, 0.8736368844433859, 2, NULL),
	(3, 2, 1, 15, 'fb9088b397cc55ddeef5eb32a822bab07f36a986081eed7ab7c5a81b28905932', 'claims', '{"end": [], "seed": 0, "costs": {}, "budget": 1000000, "method": "auto", "rename": {}, "silent": [], "measure": "fitness", "overlap": false, "midnight": "exact", "timezone": null, "date_only": [], "estimator": "guided", "lifecycle": "all", "precision": 0.1, "tolerance": 0.0, "confidence": 0.99, "learn_from": null, "granularity": "day", "known_order": [], "keep_resolutions": 3}', 'done', NULL, '2026-12-24 19:37:30.136929+00', '2026-12-24 19:37:49.409701+00', 3, 3, 0, 0, 0, 0.994664902895937, 0.994664902895937, 0.9780798296370946, 0.4, 1, 0.9333333333333333, NULL, 5, '{"model": "claims.pnml"}', 15, 'thin', 0.4, 1, 0, NULL),
	(2, 2, 1, 15, 'fb9088b397cc55ddeef5eb32a822bab07f36a986081eed7ab7c5a81b28905932', 'claims', '{"end": [], "seed": 0, "costs": {}, "budget": 1000000, "method": "auto", "rename": {}, "silent": [], "measure": "fitness", "overlap": true, "midnight": "exact", "timezone": null, "date_only": [], "estimator": "learned", "lifecycle": "all", "precision": 0.1, "tolerance": 0.0, "confidence": 0.99, "learn_from": "claims", "granularity": "exact", "known_order": [], "keep_resolutions": 3}', 'done', NULL, '2026-12-24 19:37:29.37709+00', '2026-12-24 19:37:29.966001+00', 3, 2, 0, 0, 0, 0.9996265406296253, 0.9996265406296253, 0.9981327031481267, 0.9333333333333333, 1, 0.9333333333333333, 1, 8, '{"model": "claims.pnml"}', 15, 'enough', 0.9333333333333333, 1, 0, NULL),
	(5, 1, 2, 179, 'fb9088b397cc55ddeef5eb32a822bab07f36a986081eed7ab7c5a81b28905932', 'claims', '{"end": ["Close"], "seed": 0, "costs": {"Ask": [0, 1], "Pay": [3, 2], "Check cover": [1, 5]}, "budget": 1000000, "method": "auto", "rename": {}, "silent": [], "measure": "fitness", "overlap": false, "midnight": "exact", "timezone": null, "date_only": [], "estimator": "learned", "lifecycle": "all", "precision": 0.1, "tolerance": 0.0, "confidence": 0.99, "learn_from": null, "granularity": "exact", "known_order": [], "keep_resolutions": 3}', 'queued', NULL, '2026-12-24 19:37:50.737074+00', NULL, 30, 14, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 8, '{"costs": "costs.csv", "model": "claims.pnml"}', 146, NULL, NULL, NULL, NULL, 1),
	(7, 2, 1, 15, 'fb9088b397cc55ddeef5eb32a822bab07f36a986081eed7ab7c5a81b28905932', 'claims', '{"end": [], "seed": 0, "costs": {}, "budget": 1000000, "method": "auto", "rename": {}, "silent": [], "measure": "fitness", "overlap": true, "midnight": "exact", "timezone": null, "date_only": [], "estimator": "learned", "lifecycle": "all", "precision": 0.1, "tolerance": 0.0, "confidence": 0.99, "learn_from": "claims", "granularity": "exact", "known_order": [], "keep_resolutions": 3}', 'queued', NULL, '2026-12-24 19:37:51.600807+00', NULL, 3, 2, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 8, '{"model": "claims.pnml"}', 15, NULL, NULL, NULL, NULL, NULL),
	(6, 2, 1, 15, 'fb9088b397cc55ddeef5eb32a822bab07f36a986081eed7ab7c5a81b28905932', 'claims', '{"end": [], "seed": 0, "costs": {}, "budget": 1000000, "method": "auto", "rename": {}, "silent": [], "measure": "fitness", "overlap": true, "midnight": "exact", "timezone": null, "date_only": [], "estimator": "learned", "lifecycle": "all", "precision": 0.1, "tolerance": 0.0, "confidence": 0.99, "learn_from": "claims", "granularity": "exact", "known_order": [], "keep_resolutions": 3}', 'done', NULL, '2026-12-24 19:37:50.91289+00', '2026-12-24 19:37:51.434129+00', 3, 2, 0, 0, 0, 0.9990444544019992, 0.9990444544019992, 0.9952222720099959, 0.9333333333333333, 1, 0.9333333333333333, 1, 8, '{"model": "claims.pnml"}', 15, 'enough', 0.9333333333333333, 1, 0, NULL),
	(8, 1, 2, 179, '27a657b56f0b0765b7f1de52cab154407235bfd2949d0b73566671cb734da84f', 'unbounded', '{"end": ["Close"], "seed": 0, "costs": {}, "budget": 1000000, "method": "auto", "rename": {}, "silent": [], "measure": "fitness", "overlap": false, "midnight": "exact", "timezone": null, "date_only": ["Assess"], "estimator": "learned", "lifecycle": "all", "precision": 0.1, "tolerance": 0.0, "confidence": 0.99, "learn_from": null, "granularity": "exact", "known_order": [["Register", "Assess"]], "keep_resolutions": 3}', 'done', NULL, '2026-12-24 19:37:59.848029+00', '2026-12-24 19:38:05.458426+00', 30, 30, 0, 1, 0, 0.9003864404590001, 0.9000392823762309, 0.4108593042256844, NULL, 0.9397739297739298, 0.9318374218374218, NULL, 8, '{"model": "unbounded.pnml"}', 179, 'thin', 0.6353428053428053, 0.9397739297739298, 0, NULL),
	(9, 1, 2, 179, '27a657b56f0b0765b7f1de52cab154407235bfd2949d0b73566671cb734da84f', 'unbounded', '{"end": ["Close"], "seed": 0, "costs": {}, "budget": 1000000, "method": "auto", "rename": {}, "silent": [], "measure": "fitness", "overlap": false, "midnight": "exact", "timezone": null, "date_only": ["Assess"], "estimator": "learned", "lifecycle": "all", "precision": 0.1, "tolerance": 0.0, "confidence": 0.99, "learn_from": null, "granularity": "exact", "known_order": [["Register", "Assess"]], "keep_resolutions": 3}', 'running', NULL, '2026-12-24 19:38:05.692393+00', NULL, 30, 30, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 8, '{"model": "unbounded.pnml"}', 179, NULL, NULL, NULL, NULL, NULL);
INSERT INTO poconf_store.analysis_case VALUES
	(1, 1, 22, 22, '2024-03-02 07:25:00+00', NULL, NULL),
	(1, 2, 21, 21, '2024-03-03 07:25:00+00', NULL, NULL),
	(1, 3, 3, 3, '2024-03-04 07:25:00+00', NULL, NULL),
	(1, 4, 12, 12, '2024-03-05 07:10:00+00', NULL, NULL),
	(1, 5, 6, 6, '2024-03-06 07:00:00+00', NULL, NULL),
	(1, 6, 4, 4, '2024-03-07 07:00:00+00', NULL, NULL),
	(1, 7, 5, 5, '2024-03-08 07:00:00+00', NULL, NULL),
	(1, 8, 2, 2, '2024-03-09 08:30:00+00', NULL, NULL),
	(1, 9, 20, 20, '2024-03-10 07:25:00+00', NULL, NULL),
	(1, 10, 9, 9, '2024-03-11 08:30:00+00', NULL, NULL),
	(1, 11, 1, 1, '2024-03-12 07:00:00+00', NULL, NULL),
	(1, 12, 19, 19, '2024-03-13 07:00:00+00', NULL, NULL),
	(1, 13, 12, 12, '2024-03-14 08:30:00+00', NULL, NULL),
	(1, 14, 22, 22, '2024-03-15 07:10:00+00', NULL, NULL),
	(1, 15, 17, 17, '2024-03-16 07:10:00+00', NULL, NULL),
	(1, 16, 10, 10, '2024-03-17 07:10:00+00', NULL, NULL),
	(1, 17, 7, 7, '2024-03-18 07:25:00+00', NULL, NULL),
	(1, 18, 15, 15, '2024-03-19 07:25:00+00', NULL, NULL),
	(1, 19, 13, 13, '2024-03-20 08:30:00+00', NULL, NULL),
	(1, 20, 12, 12, '2024-03-21 07:10:00+00', NULL, NULL),
	(1, 21, 18, 18, '2024-03-22 07:10:00+00', NULL, NULL),
	(1, 22, 8, 8, '2024-03-23 07:00:00+00', NULL, NULL),
	(1, 23, 14, 14, '2024-03-24 07:00:00+00', NULL, NULL),
	(1, 24, 16, 16, '2024-03-25 08:30:00+00', NULL, NULL),
	(1, 25, 11, 11, '2024-03-26 07:10:00+00', NULL, NULL),
	(2, 1, 2, 2, '2024-05-06 08:10:00+00', '{1,2,3,4,5}', '{"2024-05-06 08:00:00+00","2024-05-06 08:10:00+00","2024-05-06 08:30:00+00","2024-05-06 09:00:00+00","2024-05-06 09:30:00+00"}'),
	(2, 2, 3, 3, '2024-05-06 08:10:00+00', '{6,7,9,8,10}', '{"2024-05-06 08:00:00+00","2024-05-06 08:10:00+00","2024-05-06 08:30:00+00","2024-05-06 08:40:00+00","2024-05-06 09:30:00+00"}'),
	(2, 3, 1, 1, '2024-05-06 08:10:00+00', '{11,13,12,14,15}', '{"2024-05-06 08:00:00+00","2024-05-06 08:20:00+00","2024-05-06 08:15:00+00","2024-05-06 09:00:00+00","2024-05-06 09:30:00+00"}'),
	(3, 1, 1, 1, '2024-05-06 08:10:00+00', NULL, NULL),
	(3, 2, 1, 2, '2024-05-06 08:10:00+00', NULL, NULL),
	(3, 3, 1, 1, '2024-05-06 08:10:00+00', NULL, NULL),
	(4, 1, 20, 20, '2024-03-02 07:25:00+00', NULL, NULL),
	(4, 2, 19, 19, '2024-03-03 07:25:00+00', NULL, NULL),
	(4, 3, 3, 3, '2024-03-04 07:25:00+00', NULL, NULL),
	(4, 4, 11, 11, '2024-03-05 07:10:00+00', NULL, NULL),
	(4, 5, 6, 6, '2024-03-06 07:00:00+00', NULL, NULL),
	(4, 6, 4, 4, '2024-03-07 07:00:00+00', NULL, NULL),
	(4, 7, 5, 5, '2024-03-08 07:00:00+00', NULL, NULL),
	(4, 8, 2, 2, '2024-03-09 08:30:00+00', NULL, NULL),
	(4, 9, 18, 18, '2024-03-10 07:25:00+00', NULL, NULL),
	(4, 10, 9, 9, '2024-03-11 08:30:00+00', NULL, NULL),
	(4, 11, 1, 1, '2024-03-12 07:00:00+00', NULL, NULL),
	(4, 12, 17, 17, '2024-03-13 07:00:00+00', NULL, NULL),
	(4, 13, 11, 11, '2024-03-14 08:30:00+00', NULL, NULL),
	(4, 14, 20, 20, '2024-03-15 07:10:00+00', NULL, NULL),
	(4, 15, 15, 15, '2024-03-16 07:10:00+00', NULL, NULL),
	(4, 16, 10, 10, '2024-03-17 07:10:00+00', NULL, NULL),
	(4, 17, 7, 7, '2024-03-18 07:25:00+00', NULL, NULL),
	(4, 18, 14, 14, '2024-03-19 07:25:00+00', NULL, NULL),
	(4, 19, 12, 12, '2024-03-20 08:30:00+00', NULL, NULL),
	(4, 20, 11, 11, '2024-03-21 07:10:00+00', NULL, NULL),
	(4, 21, 16, 16, '2024-03-22 07:10:00+00', NULL, NULL),
	(4, 22, 8, 8, '2024-03-23 07:00:00+00', NULL, NULL),
	(4, 23, 13, 13, '2024-03-24 07:00:00+00', NULL, NULL),
	(4, 24, 23, 23, '2024-03-25 08:30:00+00', NULL, NULL),
	(4, 25, 11, 11, '2024-03-26 07:10:00+00', NULL, NULL),
	(4, 26, 24, 24, '2024-03-27 07:10:00+00', NULL, NULL),
	(4, 27, 18, 18, '2024-03-28 07:25:00+00', NULL, NULL),
	(4, 28, 21, 21, '2024-03-29 07:00:00+00', NULL, NULL),
	(4, 29, 22, 22, '2024-03-30 08:30:00+00', NULL, NULL),
	(4, 30, 15, 15, '2024-03-31 08:30:00+00', NULL, NULL),
	(5, 1, 24, 24, '2024-03-02 07:25:00+00', NULL, NULL),
	(5, 2, 23, 23, '2024-03-03 07:25:00+00', NULL, NULL),
	(5, 3, 3, 3, '2024-03-04 07:25:00+00', NULL, NULL),
	(5, 4, 12, 12, '2024-03-05 07:10:00+00', NULL, NULL),
	(5, 5, 7, 7, '2024-03-06 07:00:00+00', NULL, NULL),
	(5, 6, 4, 4, '2024-03-07 07:00:00+00', NULL, NULL),
	(5, 7, 5, 5, '2024-03-08 07:00:00+00', NULL, NULL),
	(5, 8, 2, 2, '2024-03-09 08:30:00+00', NULL, NULL),
	(5, 9, 21, 21, '2024-03-10 07:25:00+00', NULL, NULL),
	(5, 10, 10, 10, '2024-03-11 08:30:00+00', NULL, NULL),
	(5, 11, 1, 1, '2024-03-12 07:00:00+00', NULL, NULL),
	(5, 12, 20, 20, '2024-03-13 07:00:00+00', NULL, NULL),
	(5, 13, 12, 12, '2024-03-14 08:30:00+00', NULL, NULL),
	(5, 14, 24, 24, '2024-03-15 07:10:00+00', NULL, NULL),
	(5, 15, 18, 18, '2024-03-16 07:10:00+00', NULL, NULL),
	(5, 16, 11, 11, '2024-03-17 07:10:00+00', NULL, NULL),
	(5, 17, 8, 8, '2024-03-18 07:25:00+00', NULL, NULL),
	(5, 18, 17, 17, '2024-03-19 07:25:00+00', NULL, NULL),
	(5, 19, 14, 14, '2024-03-20 08:30:00+00', NULL, NULL),
	(5, 20, 12, 12, '2024-03-21 07:10:00+00', NULL, NULL),
	(5, 21, 19, 19, '2024-03-22 07:10:00+00', NULL, NULL),
	(5, 22, 9, 9, '2024-03-23 07:00:00+00', NULL, NULL),
	(5, 23, 15, 15, '2024-03-24 07:00:00+00', NULL, NULL),
	(5, 24, 16, 16, '2024-03-25 08:30:00+00', NULL, NULL),
	(5, 25, 12, 12, '2024-03-26 07:10:00+00', NULL, NULL),
	(5, 26, 22, 22, '2024-03-27 07:10:00+00', NULL, NULL),
	(5, 27, 21, 21, '2024-03-28 07:25:00+00', NULL, NULL),
	(5, 28, 6, 6, '2024-03-29 07:00:00+00', NULL, NULL),
	(5, 29, 13, 13, '2024-03-30 08:30:00+00', NULL, NULL),
	(5, 30, 18, 18, '2024-03-31 08:30:00+00', NULL, NULL),
	(6, 1, 2, 2, '2024-05-06 08:10:00+00', '{1,2,3,4,5}', '{"2024-05-06 08:00:00+00","2024-05-06 08:10:00+00","2024-05-06 08:30:00+00","2024-05-06 09:00:00+00","2024-05-06 09:30:00+00"}'),
	(6, 2, 3, 3, '2024-05-06 08:10:00+00', '{6,7,9,8,10}', '{"2024-05-06 08:00:00+00","2024-05-06 08:10:00+00","2024-05-06 08:30:00+00","2024-05-06 08:40:00+00","2024-05-06 09:30:00+00"}'),
	(6, 3, 1, 1, '2024-05-06 08:10:00+00', '{11,13,12,14,15}', '{"2024-05-06 08:00:00+00","2024-05-06 08:20:00+00","2024-05-06 08:15:00+00","2024-05-06 09:00:00+00","2024-05-06 09:30:00+00"}'),
	(7, 1, 2, 2, '2024-05-06 08:10:00+00', '{1,2,3,4,5}', '{"2024-05-06 08:00:00+00","2024-05-06 08:10:00+00","2024-05-06 08:30:00+00","2024-05-06 09:00:00+00","2024-05-06 09:30:00+00"}'),
	(7, 2, 3, 3, '2024-05-06 08:10:00+00', '{6,7,9,8,10}', '{"2024-05-06 08:00:00+00","2024-05-06 08:10:00+00","2024-05-06 08:30:00+00","2024-05-06 08:40:00+00","2024-05-06 09:30:00+00"}'),
	(7, 3, 1, 1, '2024-05-06 08:10:00+00', '{11,13,12,14,15}', '{"2024-05-06 08:00:00+00","2024-05-06 08:20:00+00","2024-05-06 08:15:00+00","2024-05-06 09:00:00+00","2024-05-06 09:30:00+00"}'),
	(8, 1, 10, 12, '2024-03-02 07:25:00+00', '{1,2,3,4,5,6}', NULL),
	(8, 2, 9, 10, '2024-03-03 07:25:00+00', '{7,8,9,10,11,12}', NULL),
	(8, 3, 16, 18, '2024-03-04 07:25:00+00', '{13,16,15,14}', NULL),
	(8, 4, 10, 11, '2024-03-05 07:10:00+00', '{17,19,18,20,21,22}', NULL),
	(8, 5, 11, 13, '2024-03-06 07:00:00+00', '{23,25,26,24,27}', NULL),
	(8, 6, 21, 23, '2024-03-07 07:00:00+00', '{28,30,31,29,32}', NULL),
	(8, 7, 1, 1, '2024-03-08 07:00:00+00', '{33,37,36,34,35,38,39,40,41}', NULL),
	(8, 8, 14, 16, '2024-03-09 08:30:00+00', '{42,43,44,45,46,47}', NULL),
	(8, 9, 20, 22, '2024-03-10 07:25:00+00', '{48,50,49,51,52}', NULL),
	(8, 10, 7, 7, '2024-03-11 08:30:00+00', '{53,55,54,56,57,58,59,60}', NULL),
	(8, 11, 2, 2, '2024-03-12 07:00:00+00', '{61,64,62,65,63,68,66,67}', NULL),
	(8, 12, 18, 20, '2024-03-13 07:00:00+00', '{69,71,70,73,72}', NULL),
	(8, 13, 10, 11, '2024-03-14 08:30:00+00', '{74,76,75,77,78,79}', NULL),
	(8, 14, 10, 12, '2024-03-15 07:10:00+00', '{80,81,82,83,84,85}', NULL),
	(8, 15, 17, 19, '2024-03-16 07:10:00+00', '{86,88,87,89,90,91,92}', NULL),
	(8, 16, 8, 9, '2024-03-17 07:10:00+00', '{93,95,94,96,97}', NULL),
	(8, 17, 13, 15, '2024-03-18 07:25:00+00', '{98,99,100,101,103,102}', NULL),
	(8, 18, 5, 5, '2024-03-19 07:25:00+00', '{104,105,108,106,107}', NULL),
	(8, 19, 6, 6, '2024-03-20 08:30:00+00', '{109,110,111,112,113,114,115}', NULL),
	(8, 20, 10, 11, '2024-03-21 07:10:00+00', '{116,118,117,119,120,121}', NULL),
	(8, 21, 19, 21, '2024-03-22 07:10:00+00', '{122,124,123,125,126}', NULL),
	(8, 22, 14, 16, '2024-03-23 07:00:00+00', '{127,128,129,130,131,132}', NULL),
	(8, 23, 4, 4, '2024-03-24 07:00:00+00', '{133,135,134,138,136,137}', NULL),
	(8, 24, 15, 17, '2024-03-25 08:30:00+00', '{139,147,140,141}', NULL),
	(8, 25, 10, 11, '2024-03-26 07:10:00+00', '{142,144,143,145,146,148}', NULL),
	(8, 26, 7, 8, '2024-03-27 07:10:00+00', '{149,150,151,152,153,154,155,156}', NULL),
	(8, 27, 20, 22, '2024-03-28 07:25:00+00', '{157,159,158,160,161}', NULL),
	(8, 28, 3, 3, '2024-03-29 07:00:00+00', '{162,163,164,166,165}', NULL),
	(8, 29, 12, 14, '2024-03-30 08:30:00+00', '{167,169,170,168,171,172}', NULL),
	(8, 30, 17, 19, '2024-03-31 08:30:00+00', '{173,175,174,176,177,178,179}', NULL),
	(9, 1, 10, 12, '2024-03-02 07:25:00+00', '{1,2,3,4,5,6}', NULL),
	(9, 2, 9, 10, '2024-03-03 07:25:00+00', '{7,8,9,10,11,12}', NULL),
	(9, 3, 16, 18, '2024-03-04 07:25:00+00', '{13,16,15,14}', NULL),
	(9, 4, 10, 11, '2024-03-05 07:10:00+00', '{17,19,18,20,21,22}', NULL),
	(9, 5, 11, 13, '2024-03-06 07:00:00+00', '{23,25,26,24,27}', NULL),
	(9, 6, 21, 23, '2024-03-07 07:00:00+00', '{28,30,31,29,32}', NULL),
	(9, 7, 1, 1, '2024-03-08 07:00:00+00', '{33,37,36,34,35,38,39,40,41}', NULL),
	(9, 8, 14, 16, '2024-03-09 08:30:00+00', '{42,43,44,45,46,47}', NULL),
	(9, 9, 20, 22, '2024-03-10 07:25:00+00', '{48,50,49,51,52}', NULL),
	(9, 10, 7, 7, '2024-03-11 08:30:00+00', '{53,55,54,56,57,58,59,60}', NULL),
	(9, 11, 2, 2, '2024-03-12 07:00:00+00', '{61,64,62,65,63,68,66,67}', NULL),
	(9, 12, 18, 20, '2024-03-13 07:00:00+00', '{69,71,70,73,72}', NULL),
	(9, 13, 10, 11, '2024-03-14 08:30:00+00', '{74,76,75,77,78,79}', NULL),
	(9, 14, 10, 12, '2024-03-15 07:10:00+00', '{80,81,82,83,84,85}', NULL),
	(9, 15, 17, 19, '2024-03-16 07:10:00+00', '{86,88,87,89,90,91,92}', NULL),
	(9, 16, 8, 9, '2024-03-17 07:10:00+00', '{93,95,94,96,97}', NULL),
	(9, 17, 13, 15, '2024-03-18 07:25:00+00', '{98,99,100,101,103,102}', NULL),
	(9, 18, 5, 5, '2024-03-19 07:25:00+00', '{104,105,108,106,107}', NULL),
	(9, 19, 6, 6, '2024-03-20 08:30:00+00', '{109,110,111,112,113,114,115}', NULL),
	(9, 20, 10, 11, '2024-03-21 07:10:00+00', '{116,118,117,119,120,121}', NULL),
	(9, 21, 19, 21, '2024-03-22 07:10:00+00', '{122,124,123,125,126}', NULL),
	(9, 22, 14, 16, '2024-03-23 07:00:00+00', '{127,128,129,130,131,132}', NULL),
	(9, 23, 4, 4, '2024-03-24 07:00:00+00', '{133,135,134,138,136,137}', NULL),
	(9, 24, 15, 17, '2024-03-25 08:30:00+00', '{139,147,140,141}', NULL),
	(9, 25, 10, 11, '2024-03-26 07:10:00+00', '{142,144,143,145,146,148}', NULL),
	(9, 26, 7, 8, '2024-03-27 07:10:00+00', '{149,150,151,152,153,154,155,156}', NULL),
	(9, 27, 20, 22, '2024-03-28 07:25:00+00', '{157,159,158,160,161}', NULL),
	(9, 28, 3, 3, '2024-03-29 07:00:00+00', '{162,163,164,166,165}', NULL),
	(9, 29, 12, 14, '2024-03-30 08:30:00+00', '{167,169,170,168,171,172}', NULL),
	(9, 30, 17, 19, '2024-03-31 08:30:00+00', '{173,175,174,176,177,178,179}', NULL);
INSERT INTO poconf_store.batch VALUES
	(1, 1, 1, 22, 1, 22, 25, 0, true),
	(2, 1, 1, 3, 1, 3, 3, 0, true),
	(3, 1, 1, 1, 1, 2, 3, 0, true),
	(4, 1, 21, 24, 21, 24, 4, 0, true),
	(6, 1, 1, 3, 1, 3, 3, 0, true),
	(7, 1, 1, 3, 1, 3, 3, 0, false),
	(8, 1, 1, 1, 1, 1, 1, 0, true),
	(8, 2, 2, 2, 2, 2, 1, 0, true),
	(8, 3, 3, 6, 3, 6, 4, 0, true),
	(8, 4, 7, 7, 7, 8, 2, 0, true),
	(8, 5, 8, 9, 9, 10, 2, 0, true),
	(8, 6, 10, 12, 11, 14, 8, 0, true),
	(8, 7, 13, 14, 15, 16, 3, 0, true),
	(8, 8, 15, 17, 17, 19, 4, 0, true),
	(8, 9, 18, 21, 20, 23, 5, 0, true),
	(9, 2, 2, 2, 2, 2, 1, 0, false),
	(9, 3, 3, 6, 3, 6, 4, 0, false),
	(9, 4, 7, 7, 7, 8, 2, 0, false),
	(9, 5, 8, 9, 9, 10, 2, 0, false),
	(9, 6, 10, 12, 11, 14, 8, 0, false),
	(9, 7, 13, 14, 15, 16, 3, 0, false),
	(9, 8, 15, 17, 17, 19, 4, 0, false),
	(9, 9, 18, 21, 20, 23, 5, 0, false),
	(9, 1, 1, 1, 1, 1, 1, 0, true);
INSERT INTO poconf_store.cause VALUES
	(1, 0, 'Check cover', 'skipped', 'site', 'North', 8, 0.875, 0, '{K03,K06,K09}'),
	(4, 0, NULL, NULL, 'site', 'North', 10, 1, 0.3205560661, '{K03,K06,K09}'),
	(4, 1, 'Check cover', 'skipped', 'site', 'North', 10, 1, 0, '{K03,K06,K09}');
INSERT INTO poconf_store.cause_search VALUES
	(1),
	(4);
INSERT INTO poconf_store.estimator VALUES
	(1, '\x504b03042d000000000000002100d2878722ffffffffffffffff0e0014006172635f7374617274732e6e707901001000f000000000000000f000000000000000934e554d5059010076007b276465736372273a20273c6934272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202832382c292c207d20202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a0000000001000000090000000a0000000d0000001000000011000000140000001600000017000000190000001b0000001d0000001e00000020000000230000002400000025000000270000002700000028000000290000002a0000002c0000002d0000002d0000003000000031000000504b03042d00000000000000210037764fd9ffffffffffffffff100014006172635f61637469766974792e6e70790100100044010000000000004401000000000000934e554d5059010076007b276465736372273a20273c6934272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202834392c292c207d20202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a07000000000000000100000002000000030000000400000005000000060000000700000005000000010000000200000004000000000000000100000004000000060000000000000003000000060000000400000006000000030000000100000002000000010000000200000004000000060000000200000000000000040000000000000003000000060000000500000004000000030000000600000005000000060000000300000003000000060000000300000001000000020000000400000001000000504b03042d000000000000002100df3b4502ffffffffffffffff0e0014006172635f7461726765742e6e70790100100044010000000000004401000000000000934e554d5059010076007b276465736372273a20273c6934272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202834392c292c207d20202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a0a00000002000000030000000400000005000000060000000700000008000000090000000b0000000c0000000d0000000e0000000f000000100000001100000012000000130000001400000015000000160000001700000018000000190000001a000000190000001a00000016000000170000000d0000000f000000110000001300000014000000150000000b0000000e00000014000000150000000b00000012000000180000001400000015000000180000000c0000000d0000000e00000010000000504b03042d0000000000000021006a3e0621ffffffffffffffff0e0014006172635f7765696768742e6e70790100100090030000000000009003000000000000934e554d5059010076007b276465736372273a20273c6638272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202834392c2032292c207d2020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a63f31246b97eabbfed03cdb7c2a3f2bfa686b6ee72b2fabfee72f03b0c70fdbf852140ca542fedbf592fca0c1ab1f3bf9b3825012535f2bf0e2721037930f5bf14183d0e5f15f0bf84f8d79641fef2bfe3e86b1f90caedbf9e0cec5c5ce4f3bf8ff2d44542daf9bfe2a6e6ae4fb9ffbf14b45aa2f0ccf0bf877cb80a5f97f4bf4f881edc129bebbf79b0ab5b5695ffbf1c0b16161af5d6bf326e2edda738e7bff736c6b0b308f8bf8d5570582322fdbfbf636683466fe1bfa7405e87ee65e7bf9c08200da3c8dbbfa834fc207ae2e7bfbe2b89632c75f0bf0618c3b0c532f3bf2d619d6a4face6bf2dcff85c976ff0bf8b90782cc09de0bfe5c0e4c6e89beabff1dbe99e3115f7bf64a44707a0dffabfb80a0234083800c0dc009fdad49601c0ccb8db290a6debbfd6bc889d679ff0bfd68ff4e7d07dd4bfd1d8b544c5d3e1bfab75e5ba6c0cdcbf2febdef75e04e8bf6c8f3a354223f2bfdf57989db0edf5bfb1c3f3f0b497cfbf9663e59a646fdbbfe3f5ae312012cdbfa5fabf5b6777e1bf6c80c4df670fefbfaa2edef10783f2bff732068106b2c4bfd3932bdfc1bedebf8319aa5e832eeebf36fb50b19512f2bf29be4fe3890bd2bf6e0f148ced03e3bf036fa6636020f3bf763704ccceeaf6bf954a8826a2b7dfbf32023c1779d2e5bf8ca7a6996588e9bf1c801a349803efbf3426f63b741ad4bf734367b8620be4bf21218779443cffbfb58660e3eefc00c03c0fc917b4efebbf0e687f94bce0f0bfa65bde3ff737d0bf727d55e1b061dfbf790aaf0bdbbfcabf432b0f95116ee2bfcb9a1aa717dfcabf0cd73284eeb5e0bf2003bf128931edbfff61fa11a781f1bf0e3909330d3bcebf53befb3a4047debfe3a39d28a71bd5bf963a7266ee4be6bfcef62946b169f0bf41bf87ae1f34f4bff34473f1de11c4bf3824259b79acd5bf9ccb983b8375edbf3d466726a4a3f1bf28ad458f99add0bff4cebc3053d7dfbf0bdd7aa55d15cebf43f028f538aedabf9f8b76da7b74fdbf1a5510c1f54601c077791bc68b86d9bfa39905e7edb9e2bfc9a1192412b3ddbf3d0179acb1d7e8bf30764345c387d1bf44f8f5f1c0f6e2bf504b03042d0000000000000021003aaaef7effffffffffffffff0b0014006261636b6f66662e6e707901001000ec00000000000000ec00000000000000934e554d5059010076007b276465736372273a20273c6934272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202832372c292c207d20202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a01000000ffffffff01000000010000000100000001000000010000000100000001000000010000000900000007000000030000000400000006000000020000000300000006000000080000000200000005000000080000000600000008000000050000000300000004000000504b03042d0000000000000021008ba2d3f6ffffffffffffffff120014006261636b6f66665f7765696768742e6e70790100100030020000000000003002000000000000934e554d5059010076007b276465736372273a20273c6638272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202832372c2032292c207d2020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200ae0cd0b6da3e1edbfe0cd0b6da3e1edbf000000000000008000000000000000803bf70ad4c398d3bf3bf70ad4c398d3bfaba2255821dae4bfaba2255821dae4bfb8d7bac09e83dabfb8d7bac09e83dabfbbdd13f4b594e7bfbbdd13f4b594e7bf9a67cd6966ade2bf9a67cd6966ade2bfc6207fd87d8fcabfc6207fd87d8fcabf371efeff7fb8e4bf371efeff7fb8e4bf90b9e33fc5d7e6bf90b9e33fc5d7e6bf0fddb6e6a4d7e6bf0fddb6e6a4d7e6bff42b3d467c8fcabff42b3d467c8fcabf02510d229a9ea0bf02510d229a9ea0bf8d74d52d2d51dabf8d74d52d2d51dabf47b75e3b6402d6bf47b75e3b6402d6bf62fa5ae296ffcebf62fa5ae296ffcebfeee98f004096d4bfeee98f004096d4bfb2e6fa909926d3bfb2e6fa909926d3bf4f3c3ba99b72babf4f3c3ba99b72babf540075f389a4a0bf540075f389a4a0bfa850678c21f9cbbfa850678c21f9cbbfeeb5ce87873ae5bfeeb5ce87873ae5bf600d8d9a962ec3bf600d8d9a962ec3bf7aa94d493aa3a0bf7aa94d493aa3a0bf47b1080aa79fe8bf47b1080aa79fe8bfdc8f541fd930e1bfdc8f541fd930e1bf48e6fe3e319cd4bf48e6fe3e319cd4bf504b03042d000000000000002100402a7700ffffffffffffffff0e001400656e645f7765696768742e6e70790100100058010000000000005801000000000000934e554d5059010076007b276465736372273a20273c6638272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202832372c292c207d20202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200ad7e7d43f51befcbfce019e12ff9aebbfb6be517eb0b3f2bf3dd26135903af8bfd5b67d39676ef4bf1c1dc584cf0db9bf9749eebebf38f6bf01e55e446f1ff1bf25eb994ce3c0f0bfb0dd40296239f9bf1b264e4e9a5202c07f8a26cd5e71f4bfc53c720685bff8bff813f384b202fbbfa7cef8d6bbf2f8bf031e9d5aa393f6bfb9cc85352060fdbf44032d236602fbbf2ea0af884b9de1bfb866edcdd438f3bf8655ff294d57bbbf505acd59472df9bf44eb3f92929ef8bf7258e41efd45f1bf7d61370e78f3a1bf160d86627e6900c068703d897395f9bf504b03042d000000000000002100cba890a4ffffffffffffffff0f001400706169725f7765696768742e6e70790100100080020000000000008002000000000000934e554d5059010076007b276465736372273a20273c6638272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a2028382c2038292c207d202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a0000000000000000bac52cd56602d1bf7a3cf230cc6ff63f95c18ae81590d23fbac52cd56602c13fbac52cd56602d13fbac52cd56602d13fbac52cd56602d1bfbac52cd56602d13f00000000000000002d1c7f6c9df5aa3fa6c7c78975bfdc3fa6c7c78975bfdc3fbac52cd56602d13f722421534911db3fa6c7c78975bfdcbf7a3cf230cc6ff6bf2d1c7f6c9df5aabf00000000000000006b927e9e6295da3f6b927e9e6295da3f504a39efb420ce3f9728c33f9a83d93f9728c33f9a83d9bf95c18ae81590d2bfa6c7c78975bfdcbf6b927e9e6295dabf00000000000000002cb44a9705f4dbbf95c18ae81590d2bfc0b386a298a0c7bfe1f1a57af177ddbfbac52cd56602c1bfa6c7c78975bfdcbf6b927e9e6295dabf2cb44a9705f4db3f0000000000000000bac52cd56602c1bffe8b77d03711da3f121ef3f41eceddbfbac52cd56602d1bfbac52cd56602d1bf514a39efb420cebf95c18ae81590d23fbac52cd56602c13f0000000000000000bac52cd56602d13fbac52cd56602d1bfbac52cd56602d1bf722421534911dbbf9728c33f9a83d9bfbfb386a298a0c73ffe8b77d03711dabfbac52cd56602d1bf000000000000000068f79a8c595cdcbfbac52cd56602d13fa6c7c78975bfdc3f9728c33f9a83d93fe1f1a57af177dd3f121ef3f41ecedd3fbac52cd56602d13f68f79a8c595cdc3f0000000000000000504b01022d032d000000000000002100d2878722f0000000f00000000e00000000000000000000008001000000006172635f7374617274732e6e7079504b01022d032d00000000000000210037764fd944010000440100001000000000000000000000008001300100006172635f61637469766974792e6e7079504b01022d032d000000000000002100df3b450244010000440100000e00000000000000000000008001b60200006172635f7461726765742e6e7079504b01022d032d0000000000000021006a3e062190030000900300000e000000000000000000000080013a0400006172635f7765696768742e6e7079504b01022d032d0000000000000021003aaaef7eec000000ec0000000b000000000000000000000080010a0800006261636b6f66662e6e7079504b01022d032d0000000000000021008ba2d3f630020000300200001200000000000000000000008001330900006261636b6f66665f7765696768742e6e7079504b01022d032d000000000000002100402a770058010000580100000e00000000000000000000008001a70b0000656e645f7765696768742e6e7079504b01022d032d000000000000002100cba890a480020000800200000f000000000000000000000080013f0d0000706169725f7765696768742e6e7079504b05060000000008000800e4010000001000000000'),
	(2, '\x504b03042d000000000000002100d2878722ffffffffffffffff0e0014006172635f7374617274732e6e707901001000f000000000000000f000000000000000934e554d5059010076007b276465736372273a20273c6934272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202832382c292c207d20202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a0000000001000000090000000a0000000d0000001000000011000000140000001600000017000000190000001b0000001d0000001e00000020000000230000002400000025000000270000002700000028000000290000002a0000002c0000002d0000002d0000003000000031000000504b03042d00000000000000210037764fd9ffffffffffffffff100014006172635f61637469766974792e6e70790100100044010000000000004401000000000000934e554d5059010076007b276465736372273a20273c6934272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202834392c292c207d20202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a07000000000000000100000002000000030000000400000005000000060000000700000005000000010000000200000004000000000000000100000004000000060000000000000003000000060000000400000006000000030000000100000002000000010000000200000004000000060000000200000000000000040000000000000003000000060000000500000004000000030000000600000005000000060000000300000003000000060000000300000001000000020000000400000001000000504b03042d000000000000002100df3b4502ffffffffffffffff0e0014006172635f7461726765742e6e70790100100044010000000000004401000000000000934e554d5059010076007b276465736372273a20273c6934272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202834392c292c207d20202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a0a00000002000000030000000400000005000000060000000700000008000000090000000b0000000c0000000d0000000e0000000f000000100000001100000012000000130000001400000015000000160000001700000018000000190000001a000000190000001a00000016000000170000000d0000000f000000110000001300000014000000150000000b0000000e00000014000000150000000b00000012000000180000001400000015000000180000000c0000000d0000000e00000010000000504b03042d000000000000002100affd4947ffffffffffffffff0e0014006172635f7765696768742e6e70790100100090030000000000009003000000000000934e554d5059010076007b276465736372273a20273c6638272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202834392c2032292c207d2020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a495ea7939ceaaabfd96627641b32f5bfead59e81ac3dfebf5ed52d3925a900c0f2e9787686f3efbf32bdacef78e0f5bf08367793297af3bf6cace852af2ff7bf5f5d8bd8c852f1bfcb51ba86f156f5bffff1b9e99865f0bf7068174b6dadf5bf01f60367d64ffdbf80dbbc4281ef01c0417a78092e54f3bf69f0d43f6187f7bfeef6fef2f13eeebfafd384bc1fbd01c09fc0ed54e95fd9bf4e6262e74ccee9bf1d385b1fa63afbbf2bc0e5e9ad9000c0390b998a69f1e3bffff77b09755cebbf34af0b882712dcbf7ac4c086bc98e8bf10417ce3df70f3bfe31539d47d85f6bf76fb3c240623e4bfe88b1d8d71f0efbffa030b6778d9e3bfdaf0c5292169eebf0665e279f7b9fabf2edb3eb02aedfebf82ab5eb1988802c0ec15bda9e71204c077a15f5e2600e8bf28c55edd3b04f0bfbcbfdafbfe33dabf2e4ca6ea6580e5bf98aff1cba023dfbfacc4b3287921eabf79da6fabd899f4bfa150cce10bcdf8bf8639976ca267d0bf9c85a992223ce0bf9c22d84eec7ed2bfc0a14c90e10ce5bf1089f10b1aaaebbfeb3a6ac5928af1bfe91958273badccbfed96b632baf8e2bf9cd7784fee3aeabf31e22de7fcd2f0bfe4f2f8613624d4bf5266b7f3c3a1e4bf43b93d8d1985f5bf6b2f9ac34cb8f9bf6f78674c7f09e2bf35654acb8a74e9bfb5d19e3f2a46edbfae3d8c10b3b7f1bf8021cae48753d6bfa1fd1fb56cb9e5bf2eeb810ebd0d02c09855e0060c9803c0e1be212daeede5bfbba77f89fff5edbff63b25753bfdd6bf4b8a4b2704e5e3bf00b7fbe32581cdbfbf6feab5a17ee4bfe814d4b99633c7bf1af22f718e5ce0bf6409be628cb4e8bf1ff98ddf6e5ef0bf4d277b052380d4bff67f76ef77a6e2bffecdcce93b52d7bffee8d13176c7e8bf33dc98c3e817f5bf5b52f5f91b4bf9bfb5cb25909616c4bf8db7ce00ee1bdabf0c2db1c9a319ebbff28a0793fa90f1bffcc08fa9d49dd4bfcecc80c150b5e2bfe84e312bea2ccfbf277954ce17a7dfbf4232fd3c448b00c05f5635179f7e03c09048d8d3146ddbbf0f11cfe89521e5bfae4cb6dec95be0bf8e3971a172ebeabfc1983b1761a7cabfa376afae4377e2bf504b03042d0000000000000021003aaaef7effffffffffffffff0b0014006261636b6f66662e6e707901001000ec00000000000000ec00000000000000934e554d5059010076007b276465736372273a20273c6934272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202832372c292c207d20202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a01000000ffffffff01000000010000000100000001000000010000000100000001000000010000000900000007000000030000000400000006000000020000000300000006000000080000000200000005000000080000000600000008000000050000000300000004000000504b03042d0000000000000021009a8125a8ffffffffffffffff120014006261636b6f66665f7765696768742e6e70790100100030020000000000003002000000000000934e554d5059010076007b276465736372273a20273c6638272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202832372c2032292c207d2020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a0006d687455bf1bf0006d687455bf1bf000000000000008000000000000000809fc52f9307a3d5bf9fc52f9307a3d5bfbf61c282d8a8e8bfbf61c282d8a8e8bf4e51c8584ccee0bf4e51c8584ccee0bf77d7fa9b79e1ebbf77d7fa9b79e1ebbfc277f85e8529e6bfc277f85e8529e6bf29220fa29846cdbf29220fa29846cdbfa582a5b086dee6bfa582a5b086dee6bfcccb15a29899eabfcccb15a29899eabf5bc5dc578299eabf5bc5dc578299eabfc39ceaf88e46cdbfc39ceaf88e46cdbf36ef49fbb45aa2bf36ef49fbb45aa2bfefdb4f6aa407debfefdb4f6aa407debfac7a00200bf9dbbfac7a00200bf9dbbf83ac5ac55116d1bf83ac5ac55116d1bf93d86b7d862fe0bf93d86b7d862fe0bf57eb7778ba0ed5bf57eb7778ba0ed5bf82aa0779de5bbdbf82aa0779de5bbdbfb910982b0460a2bfb910982b0460a2bf124ba39e8f03d9bf124ba39e8f03d9bfd25c2d45926ee7bfd25c2d45926ee7bf079f7b7ea822c5bf079f7b7ea822c5bf5a9c6fb56f5da2bf5a9c6fb56f5da2bf96de4884f92debbf96de4884f92debbfdba8c4ea6349e3bfdba8c4ea6349e3bf522ff36bea35e0bf522ff36bea35e0bf504b03042d000000000000002100e11204bfffffffffffffffff0e001400656e645f7765696768742e6e70790100100058010000000000005801000000000000934e554d5059010076007b276465736372273a20273c6638272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202832372c292c207d20202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a3923c4d95b3d00c0e6806457e43eeebfdc317e103488f4bf5371136dde73fbbf1b6916589886f7bfd4e4ddba7b40b8bff645e9a86036f9bfb924f43f45c8f2bfc7146dc2df6cf2bf5a26bd7c3e6cfcbf84c455d47fdc04c05178111f1771f6bfcdc0ed14b406fcbf1760aa728108ffbf812d1e7ff50afdbffcdcd481c8cdf8bfceaee4d5d0c501c0cd4007470f7afebff0ca5ef7ce5ae3bf61f2da31341bf5bfdfcf7bf0e2dfb3bfa6829fd700bdfbbfd8b9b8b8b5dafbbfaa911840cbfff2bf4c7292eae26ca2bfe0e23a31488c02c0c300108e8da1ffbf504b03042d0000000000000021001433e8b1ffffffffffffffff0f001400706169725f7765696768742e6e70790100100080020000000000008002000000000000934e554d5059010076007b276465736372273a20273c6638272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a2028382c2038292c207d202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a0000000000000000ce001406f81ed6bf8ef77f20f13ffb3fe38ccfbf2924d83fce001406f81ec63fce001406f81ed63fce001406f81ed63fce001406f81ed6bfce001406f81ed63f00000000000000008216564a6229943f6f3887068c61e33f158ba95f8229e33fce001406f81ed63fa4c66ce1d299e13f6f3887068c61e3bf8ef77f20f13ffbbf8516564a622994bf00000000000000002c16a7a0422de23f2c16a7a0422de23f31f0d9c33f97d33f9a008f043a97e03fa4c66ce1d299e1bfe38ccfbf2924d8bf6f3887068c61e3bf2c16a7a0422de2bf0000000000000000242c516deceee2bfe38ccfbf2924d8bf4d7188bd4bbacebfca3bfc71cdcae3bfce001406f81ec6bf158ba95f8229e3bf2c16a7a0422de2bf242c516deceee23f0000000000000000ce001406f81ec6bf6d250d3050f3e03f1f380a655ffce3bfce001406f81ed6bfce001406f81ed6bf32f0d9c33f97d3bfe38ccfbf2924d83fce001406f81ec63f0000000000000000ce001406f81ed63fce001406f81ed6bfce001406f81ed6bfa4c66ce1d299e1bf9a008f043a97e0bf4c7188bd4bbace3f6d250d3050f3e0bfce001406f81ed6bf00000000000000000881bcb01971e2bfce001406f81ed63f6f3887068c61e33fa4c66ce1d299e13fca3bfc71cdcae33f1f380a655ffce33fce001406f81ed63f0881bcb01971e23f0000000000000000504b01022d032d000000000000002100d2878722f0000000f00000000e00000000000000000000008001000000006172635f7374617274732e6e7079504b01022d032d00000000000000210037764fd944010000440100001000000000000000000000008001300100006172635f61637469766974792e6e7079504b01022d032d000000000000002100df3b450244010000440100000e00000000000000000000008001b60200006172635f7461726765742e6e7079504b01022d032d000000000000002100affd494790030000900300000e000000000000000000000080013a0400006172635f7765696768742e6e7079504b01022d032d0000000000000021003aaaef7eec000000ec0000000b000000000000000000000080010a0800006261636b6f66662e6e7079504b01022d032d0000000000000021009a8125a830020000300200001200000000000000000000008001330900006261636b6f66665f7765696768742e6e7079504b01022d032d000000000000002100e11204bf58010000580100000e00000000000000000000008001a70b0000656e645f7765696768742e6e7079504b01022d032d0000000000000021001433e8b180020000800200000f000000000000000000000080013f0d0000706169725f7765696768742e6e7079504b05060000000008000800e4010000001000000000'),
	(3, '\x504b03042d0000000000000021001fd4af21ffffffffffffffff0e0014006172635f7374617274732e6e707901001000b400000000000000b400000000000000934e554d5059010076007b276465736372273a20273c6934272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202831332c292c207d20202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a000000000100000006000000070000000800000008000000090000000a0000000b0000000c0000000d0000000d0000000e000000504b03042d0000000000000021001789f5d1ffffffffffffffff100014006172635f61637469766974792e6e707901001000b800000000000000b800000000000000934e554d5059010076007b276465736372273a20273c6934272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202831342c292c207d20202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a0400000000000000010000000200000003000000040000000300000000000000020000000100000001000000020000000300000000000000504b03042d0000000000000021006be97d76ffffffffffffffff0e0014006172635f7461726765742e6e707901001000b800000000000000b800000000000000934e554d5059010076007b276465736372273a20273c6934272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202831342c292c207d20202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a07000000020000000300000004000000050000000600000008000000090000000a0000000b0000000b0000000a0000000800000009000000504b03042d0000000000000021005ac360a3ffffffffffffffff0e0014006172635f7765696768742e6e70790100100060010000000000006001000000000000934e554d5059010076007b276465736372273a20273c6638272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202831342c2032292c207d2020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a1c6e347ddbbbdabf9b6f4ea52cfcf1bf96d3a846ff1703c0f488bab8a799f5bfe6efe46acb1503c04c8f0618129af5bf7c9877c3111a03c0bcdca5e74399f5bfaa92a724f01803c0d365655e7a99f5bf2aa03966863ff6bf1f7a1d165ec600c0659dd8c35ee2f6bf8d77bb63e327d9bfec62bce959dff6bfcd1295540c24d9bfe807e8d511e4f6bfafce7adac824d9bf9a4b308282d4f6bf69ecb311f70bd9bf61fcc06b4f73f3bf0a5fed6f550ec7bf163e4044827cf3bfc84eb727150dc7bfc0d21490af7af3bff39958294d12c7bfbe359c536a78f3bf2fbc28f89b10c7bf504b03042d0000000000000021004b330ad2ffffffffffffffff0b0014006261636b6f66662e6e707901001000b000000000000000b000000000000000934e554d5059010076007b276465736372273a20273c6934272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202831322c292c207d20202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a01000000ffffffff01000000010000000100000001000000010000000600000005000000020000000400000003000000504b03042d000000000000002100606baff5ffffffffffffffff120014006261636b6f66665f7765696768742e6e70790100100040010000000000004001000000000000934e554d5059010076007b276465736372273a20273c6638272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202831322c2032292c207d2020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a040091ecf003e3bf040091ecf003e3bf000000000000008000000000000000809b207fce872ce2bf9b207fce872ce2bf135860dc3030e2bf135860dc3030e2bf4532a4197635e2bf4532a4197635e2bfce2077bf572ee2bfce2077bf572ee2bf241ec103fa44e2bf241ec103fa44e2bf71eeaea11749e2bf71eeaea11749e2bf259047039a59e2bf259047039a59e2bfe1972d1e4557e2bfe1972d1e4557e2bfd831ca7de65ee2bfd831ca7de65ee2bfcaf283fa4557e2bfcaf283fa4557e2bf504b03042d0000000000000021007163955effffffffffffffff0e001400656e645f7765696768742e6e707901001000e000000000000000e000000000000000934e554d5059010076007b276465736372273a20273c6638272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202831322c292c207d20202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a3b71c15dcfbcffbf39f178e7d63af6bf8781b8ce1a51ffbf431da955ef52ffbfaeaa15653ea2dbbfa08134c70252ffbf4d8059e9535dffbfc27b18ddef4004c0d9246ce4673f04c0bca6e7ae5e3e04c050250de6270fccbf548b7529493f04c0504b03042d00000000000000210089d34430ffffffffffffffff0f001400706169725f7765696768742e6e70790100100048010000000000004801000000000000934e554d5059010076007b276465736372273a20273c6638272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a2028352c2035292c207d202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000504b01022d032d0000000000000021001fd4af21b4000000b40000000e00000000000000000000008001000000006172635f7374617274732e6e7079504b01022d032d0000000000000021001789f5d1b8000000b80000001000000000000000000000008001f40000006172635f61637469766974792e6e7079504b01022d032d0000000000000021006be97d76b8000000b80000000e00000000000000000000008001ee0100006172635f7461726765742e6e7079504b01022d032d0000000000000021005ac360a360010000600100000e00000000000000000000008001e60200006172635f7765696768742e6e7079504b01022d032d0000000000000021004b330ad2b0000000b00000000b00000000000000000000008001860400006261636b6f66662e6e7079504b01022d032d000000000000002100606baff540010000400100001200000000000000000000008001730500006261636b6f66665f7765696768742e6e7079504b01022d032d0000000000000021007163955ee0000000e00000000e00000000000000000000008001f7060000656e645f7765696768742e6e7079504b01022d032d00000000000000210089d3443048010000480100000f0000000000000000000000800117080000706169725f7765696768742e6e7079504b05060000000008000800e4010000a00900000000'),
	(4, '\x504b03042d000000000000002100d2878722ffffffffffffffff0e0014006172635f7374617274732e6e707901001000f000000000000000f000000000000000934e554d5059010076007b276465736372273a20273c6934272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202832382c292c207d20202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a0000000001000000090000000a0000000d0000001000000011000000140000001600000017000000190000001b0000001d0000001e00000020000000230000002400000025000000270000002700000028000000290000002a0000002c0000002d0000002d0000003000000031000000504b03042d00000000000000210037764fd9ffffffffffffffff100014006172635f61637469766974792e6e70790100100044010000000000004401000000000000934e554d5059010076007b276465736372273a20273c6934272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202834392c292c207d20202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a07000000000000000100000002000000030000000400000005000000060000000700000005000000010000000200000004000000000000000100000004000000060000000000000003000000060000000400000006000000030000000100000002000000010000000200000004000000060000000200000000000000040000000000000003000000060000000500000004000000030000000600000005000000060000000300000003000000060000000300000001000000020000000400000001000000504b03042d000000000000002100df3b4502ffffffffffffffff0e0014006172635f7461726765742e6e70790100100044010000000000004401000000000000934e554d5059010076007b276465736372273a20273c6934272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202834392c292c207d20202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a0a00000002000000030000000400000005000000060000000700000008000000090000000b0000000c0000000d0000000e0000000f000000100000001100000012000000130000001400000015000000160000001700000018000000190000001a000000190000001a00000016000000170000000d0000000f000000110000001300000014000000150000000b0000000e00000014000000150000000b00000012000000180000001400000015000000180000000c0000000d0000000e00000010000000504b03042d0000000000000021006a3e0621ffffffffffffffff0e0014006172635f7765696768742e6e70790100100090030000000000009003000000000000934e554d5059010076007b276465736372273a20273c6638272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202834392c2032292c207d2020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a63f31246b97eabbfed03cdb7c2a3f2bfa686b6ee72b2fabfee72f03b0c70fdbf852140ca542fedbf592fca0c1ab1f3bf9b3825012535f2bf0e2721037930f5bf14183d0e5f15f0bf84f8d79641fef2bfe3e86b1f90caedbf9e0cec5c5ce4f3bf8ff2d44542daf9bfe2a6e6ae4fb9ffbf14b45aa2f0ccf0bf877cb80a5f97f4bf4f881edc129bebbf79b0ab5b5695ffbf1c0b16161af5d6bf326e2edda738e7bff736c6b0b308f8bf8d5570582322fdbfbf636683466fe1bfa7405e87ee65e7bf9c08200da3c8dbbfa834fc207ae2e7bfbe2b89632c75f0bf0618c3b0c532f3bf2d619d6a4face6bf2dcff85c976ff0bf8b90782cc09de0bfe5c0e4c6e89beabff1dbe99e3115f7bf64a44707a0dffabfb80a0234083800c0dc009fdad49601c0ccb8db290a6debbfd6bc889d679ff0bfd68ff4e7d07dd4bfd1d8b544c5d3e1bfab75e5ba6c0cdcbf2febdef75e04e8bf6c8f3a354223f2bfdf57989db0edf5bfb1c3f3f0b497cfbf9663e59a646fdbbfe3f5ae312012cdbfa5fabf5b6777e1bf6c80c4df670fefbfaa2edef10783f2bff732068106b2c4bfd3932bdfc1bedebf8319aa5e832eeebf36fb50b19512f2bf29be4fe3890bd2bf6e0f148ced03e3bf036fa6636020f3bf763704ccceeaf6bf954a8826a2b7dfbf32023c1779d2e5bf8ca7a6996588e9bf1c801a349803efbf3426f63b741ad4bf734367b8620be4bf21218779443cffbfb58660e3eefc00c03c0fc917b4efebbf0e687f94bce0f0bfa65bde3ff737d0bf727d55e1b061dfbf790aaf0bdbbfcabf432b0f95116ee2bfcb9a1aa717dfcabf0cd73284eeb5e0bf2003bf128931edbfff61fa11a781f1bf0e3909330d3bcebf53befb3a4047debfe3a39d28a71bd5bf963a7266ee4be6bfcef62946b169f0bf41bf87ae1f34f4bff34473f1de11c4bf3824259b79acd5bf9ccb983b8375edbf3d466726a4a3f1bf28ad458f99add0bff4cebc3053d7dfbf0bdd7aa55d15cebf43f028f538aedabf9f8b76da7b74fdbf1a5510c1f54601c077791bc68b86d9bfa39905e7edb9e2bfc9a1192412b3ddbf3d0179acb1d7e8bf30764345c387d1bf44f8f5f1c0f6e2bf504b03042d0000000000000021003aaaef7effffffffffffffff0b0014006261636b6f66662e6e707901001000ec00000000000000ec00000000000000934e554d5059010076007b276465736372273a20273c6934272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202832372c292c207d20202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a01000000ffffffff01000000010000000100000001000000010000000100000001000000010000000900000007000000030000000400000006000000020000000300000006000000080000000200000005000000080000000600000008000000050000000300000004000000504b03042d0000000000000021008ba2d3f6ffffffffffffffff120014006261636b6f66665f7765696768742e6e70790100100030020000000000003002000000000000934e554d5059010076007b276465736372273a20273c6638272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202832372c2032292c207d2020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200ae0cd0b6da3e1edbfe0cd0b6da3e1edbf000000000000008000000000000000803bf70ad4c398d3bf3bf70ad4c398d3bfaba2255821dae4bfaba2255821dae4bfb8d7bac09e83dabfb8d7bac09e83dabfbbdd13f4b594e7bfbbdd13f4b594e7bf9a67cd6966ade2bf9a67cd6966ade2bfc6207fd87d8fcabfc6207fd87d8fcabf371efeff7fb8e4bf371efeff7fb8e4bf90b9e33fc5d7e6bf90b9e33fc5d7e6bf0fddb6e6a4d7e6bf0fddb6e6a4d7e6bff42b3d467c8fcabff42b3d467c8fcabf02510d229a9ea0bf02510d229a9ea0bf8d74d52d2d51dabf8d74d52d2d51dabf47b75e3b6402d6bf47b75e3b6402d6bf62fa5ae296ffcebf62fa5ae296ffcebfeee98f004096d4bfeee98f004096d4bfb2e6fa909926d3bfb2e6fa909926d3bf4f3c3ba99b72babf4f3c3ba99b72babf540075f389a4a0bf540075f389a4a0bfa850678c21f9cbbfa850678c21f9cbbfeeb5ce87873ae5bfeeb5ce87873ae5bf600d8d9a962ec3bf600d8d9a962ec3bf7aa94d493aa3a0bf7aa94d493aa3a0bf47b1080aa79fe8bf47b1080aa79fe8bfdc8f541fd930e1bfdc8f541fd930e1bf48e6fe3e319cd4bf48e6fe3e319cd4bf504b03042d000000000000002100402a7700ffffffffffffffff0e001400656e645f7765696768742e6e70790100100058010000000000005801000000000000934e554d5059010076007b276465736372273a20273c6638272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202832372c292c207d20202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200ad7e7d43f51befcbfce019e12ff9aebbfb6be517eb0b3f2bf3dd26135903af8bfd5b67d39676ef4bf1c1dc584cf0db9bf9749eebebf38f6bf01e55e446f1ff1bf25eb994ce3c0f0bfb0dd40296239f9bf1b264e4e9a5202c07f8a26cd5e71f4bfc53c720685bff8bff813f384b202fbbfa7cef8d6bbf2f8bf031e9d5aa393f6bfb9cc85352060fdbf44032d236602fbbf2ea0af884b9de1bfb866edcdd438f3bf8655ff294d57bbbf505acd59472df9bf44eb3f92929ef8bf7258e41efd45f1bf7d61370e78f3a1bf160d86627e6900c068703d897395f9bf504b03042d000000000000002100cba890a4ffffffffffffffff0f001400706169725f7765696768742e6e70790100100080020000000000008002000000000000934e554d5059010076007b276465736372273a20273c6638272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a2028382c2038292c207d202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a0000000000000000bac52cd56602d1bf7a3cf230cc6ff63f95c18ae81590d23fbac52cd56602c13fbac52cd56602d13fbac52cd56602d13fbac52cd56602d1bfbac52cd56602d13f00000000000000002d1c7f6c9df5aa3fa6c7c78975bfdc3fa6c7c78975bfdc3fbac52cd56602d13f722421534911db3fa6c7c78975bfdcbf7a3cf230cc6ff6bf2d1c7f6c9df5aabf00000000000000006b927e9e6295da3f6b927e9e6295da3f504a39efb420ce3f9728c33f9a83d93f9728c33f9a83d9bf95c18ae81590d2bfa6c7c78975bfdcbf6b927e9e6295dabf00000000000000002cb44a9705f4dbbf95c18ae81590d2bfc0b386a298a0c7bfe1f1a57af177ddbfbac52cd56602c1bfa6c7c78975bfdcbf6b927e9e6295dabf2cb44a9705f4db3f0000000000000000bac52cd56602c1bffe8b77d03711da3f121ef3f41eceddbfbac52cd56602d1bfbac52cd56602d1bf514a39efb420cebf95c18ae81590d23fbac52cd56602c13f0000000000000000bac52cd56602d13fbac52cd56602d1bfbac52cd56602d1bf722421534911dbbf9728c33f9a83d9bfbfb386a298a0c73ffe8b77d03711dabfbac52cd56602d1bf000000000000000068f79a8c595cdcbfbac52cd56602d13fa6c7c78975bfdc3f9728c33f9a83d93fe1f1a57af177dd3f121ef3f41ecedd3fbac52cd56602d13f68f79a8c595cdc3f0000000000000000504b01022d032d000000000000002100d2878722f0000000f00000000e00000000000000000000008001000000006172635f7374617274732e6e7079504b01022d032d00000000000000210037764fd944010000440100001000000000000000000000008001300100006172635f61637469766974792e6e7079504b01022d032d000000000000002100df3b450244010000440100000e00000000000000000000008001b60200006172635f7461726765742e6e7079504b01022d032d0000000000000021006a3e062190030000900300000e000000000000000000000080013a0400006172635f7765696768742e6e7079504b01022d032d0000000000000021003aaaef7eec000000ec0000000b000000000000000000000080010a0800006261636b6f66662e6e7079504b01022d032d0000000000000021008ba2d3f630020000300200001200000000000000000000008001330900006261636b6f66665f7765696768742e6e7079504b01022d032d000000000000002100402a770058010000580100000e00000000000000000000008001a70b0000656e645f7765696768742e6e7079504b01022d032d000000000000002100cba890a480020000800200000f000000000000000000000080013f0d0000706169725f7765696768742e6e7079504b05060000000008000800e4010000001000000000'),
	(5, '\x504b03042d000000000000002100d2878722ffffffffffffffff0e0014006172635f7374617274732e6e707901001000f000000000000000f000000000000000934e554d5059010076007b276465736372273a20273c6934272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202832382c292c207d20202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a0000000001000000090000000a0000000d0000001000000011000000140000001600000017000000190000001b0000001d0000001e00000020000000230000002400000025000000270000002700000028000000290000002a0000002c0000002d0000002d0000003000000031000000504b03042d00000000000000210037764fd9ffffffffffffffff100014006172635f61637469766974792e6e70790100100044010000000000004401000000000000934e554d5059010076007b276465736372273a20273c6934272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202834392c292c207d20202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a07000000000000000100000002000000030000000400000005000000060000000700000005000000010000000200000004000000000000000100000004000000060000000000000003000000060000000400000006000000030000000100000002000000010000000200000004000000060000000200000000000000040000000000000003000000060000000500000004000000030000000600000005000000060000000300000003000000060000000300000001000000020000000400000001000000504b03042d000000000000002100df3b4502ffffffffffffffff0e0014006172635f7461726765742e6e70790100100044010000000000004401000000000000934e554d5059010076007b276465736372273a20273c6934272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202834392c292c207d20202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a0a00000002000000030000000400000005000000060000000700000008000000090000000b0000000c0000000d0000000e0000000f000000100000001100000012000000130000001400000015000000160000001700000018000000190000001a000000190000001a00000016000000170000000d0000000f000000110000001300000014000000150000000b0000000e00000014000000150000000b00000012000000180000001400000015000000180000000c0000000d0000000e00000010000000504b03042d0000000000000021006a3e0621ffffffffffffffff0e0014006172635f7765696768742e6e70790100100090030000000000009003000000000000934e554d5059010076007b276465736372273a20273c6638272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202834392c2032292c207d2020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a63f31246b97eabbfed03cdb7c2a3f2bfa686b6ee72b2fabfee72f03b0c70fdbf852140ca542fedbf592fca0c1ab1f3bf9b3825012535f2bf0e2721037930f5bf14183d0e5f15f0bf84f8d79641fef2bfe3e86b1f90caedbf9e0cec5c5ce4f3bf8ff2d44542daf9bfe2a6e6ae4fb9ffbf14b45aa2f0ccf0bf877cb80a5f97f4bf4f881edc129bebbf79b0ab5b5695ffbf1c0b16161af5d6bf326e2edda738e7bff736c6b0b308f8bf8d5570582322fdbfbf636683466fe1bfa7405e87ee65e7bf9c08200da3c8dbbfa834fc207ae2e7bfbe2b89632c75f0bf0618c3b0c532f3bf2d619d6a4face6bf2dcff85c976ff0bf8b90782cc09de0bfe5c0e4c6e89beabff1dbe99e3115f7bf64a44707a0dffabfb80a0234083800c0dc009fdad49601c0ccb8db290a6debbfd6bc889d679ff0bfd68ff4e7d07dd4bfd1d8b544c5d3e1bfab75e5ba6c0cdcbf2febdef75e04e8bf6c8f3a354223f2bfdf57989db0edf5bfb1c3f3f0b497cfbf9663e59a646fdbbfe3f5ae312012cdbfa5fabf5b6777e1bf6c80c4df670fefbfaa2edef10783f2bff732068106b2c4bfd3932bdfc1bedebf8319aa5e832eeebf36fb50b19512f2bf29be4fe3890bd2bf6e0f148ced03e3bf036fa6636020f3bf763704ccceeaf6bf954a8826a2b7dfbf32023c1779d2e5bf8ca7a6996588e9bf1c801a349803efbf3426f63b741ad4bf734367b8620be4bf21218779443cffbfb58660e3eefc00c03c0fc917b4efebbf0e687f94bce0f0bfa65bde3ff737d0bf727d55e1b061dfbf790aaf0bdbbfcabf432b0f95116ee2bfcb9a1aa717dfcabf0cd73284eeb5e0bf2003bf128931edbfff61fa11a781f1bf0e3909330d3bcebf53befb3a4047debfe3a39d28a71bd5bf963a7266ee4be6bfcef62946b169f0bf41bf87ae1f34f4bff34473f1de11c4bf3824259b79acd5bf9ccb983b8375edbf3d466726a4a3f1bf28ad458f99add0bff4cebc3053d7dfbf0bdd7aa55d15cebf43f028f538aedabf9f8b76da7b74fdbf1a5510c1f54601c077791bc68b86d9bfa39905e7edb9e2bfc9a1192412b3ddbf3d0179acb1d7e8bf30764345c387d1bf44f8f5f1c0f6e2bf504b03042d0000000000000021003aaaef7effffffffffffffff0b0014006261636b6f66662e6e707901001000ec00000000000000ec00000000000000934e554d5059010076007b276465736372273a20273c6934272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202832372c292c207d20202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a01000000ffffffff01000000010000000100000001000000010000000100000001000000010000000900000007000000030000000400000006000000020000000300000006000000080000000200000005000000080000000600000008000000050000000300000004000000504b03042d0000000000000021008ba2d3f6ffffffffffffffff120014006261636b6f66665f7765696768742e6e70790100100030020000000000003002000000000000934e554d5059010076007b276465736372273a20273c6638272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202832372c2032292c207d2020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200ae0cd0b6da3e1edbfe0cd0b6da3e1edbf000000000000008000000000000000803bf70ad4c398d3bf3bf70ad4c398d3bfaba2255821dae4bfaba2255821dae4bfb8d7bac09e83dabfb8d7bac09e83dabfbbdd13f4b594e7bfbbdd13f4b594e7bf9a67cd6966ade2bf9a67cd6966ade2bfc6207fd87d8fcabfc6207fd87d8fcabf371efeff7fb8e4bf371efeff7fb8e4bf90b9e33fc5d7e6bf90b9e33fc5d7e6bf0fddb6e6a4d7e6bf0fddb6e6a4d7e6bff42b3d467c8fcabff42b3d467c8fcabf02510d229a9ea0bf02510d229a9ea0bf8d74d52d2d51dabf8d74d52d2d51dabf47b75e3b6402d6bf47b75e3b6402d6bf62fa5ae296ffcebf62fa5ae296ffcebfeee98f004096d4bfeee98f004096d4bfb2e6fa909926d3bfb2e6fa909926d3bf4f3c3ba99b72babf4f3c3ba99b72babf540075f389a4a0bf540075f389a4a0bfa850678c21f9cbbfa850678c21f9cbbfeeb5ce87873ae5bfeeb5ce87873ae5bf600d8d9a962ec3bf600d8d9a962ec3bf7aa94d493aa3a0bf7aa94d493aa3a0bf47b1080aa79fe8bf47b1080aa79fe8bfdc8f541fd930e1bfdc8f541fd930e1bf48e6fe3e319cd4bf48e6fe3e319cd4bf504b03042d000000000000002100402a7700ffffffffffffffff0e001400656e645f7765696768742e6e70790100100058010000000000005801000000000000934e554d5059010076007b276465736372273a20273c6638272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202832372c292c207d20202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200ad7e7d43f51befcbfce019e12ff9aebbfb6be517eb0b3f2bf3dd26135903af8bfd5b67d39676ef4bf1c1dc584cf0db9bf9749eebebf38f6bf01e55e446f1ff1bf25eb994ce3c0f0bfb0dd40296239f9bf1b264e4e9a5202c07f8a26cd5e71f4bfc53c720685bff8bff813f384b202fbbfa7cef8d6bbf2f8bf031e9d5aa393f6bfb9cc85352060fdbf44032d236602fbbf2ea0af884b9de1bfb866edcdd438f3bf8655ff294d57bbbf505acd59472df9bf44eb3f92929ef8bf7258e41efd45f1bf7d61370e78f3a1bf160d86627e6900c068703d897395f9bf504b03042d000000000000002100cba890a4ffffffffffffffff0f001400706169725f7765696768742e6e70790100100080020000000000008002000000000000934e554d5059010076007b276465736372273a20273c6638272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a2028382c2038292c207d202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a0000000000000000bac52cd56602d1bf7a3cf230cc6ff63f95c18ae81590d23fbac52cd56602c13fbac52cd56602d13fbac52cd56602d13fbac52cd56602d1bfbac52cd56602d13f00000000000000002d1c7f6c9df5aa3fa6c7c78975bfdc3fa6c7c78975bfdc3fbac52cd56602d13f722421534911db3fa6c7c78975bfdcbf7a3cf230cc6ff6bf2d1c7f6c9df5aabf00000000000000006b927e9e6295da3f6b927e9e6295da3f504a39efb420ce3f9728c33f9a83d93f9728c33f9a83d9bf95c18ae81590d2bfa6c7c78975bfdcbf6b927e9e6295dabf00000000000000002cb44a9705f4dbbf95c18ae81590d2bfc0b386a298a0c7bfe1f1a57af177ddbfbac52cd56602c1bfa6c7c78975bfdcbf6b927e9e6295dabf2cb44a9705f4db3f0000000000000000bac52cd56602c1bffe8b77d03711da3f121ef3f41eceddbfbac52cd56602d1bfbac52cd56602d1bf514a39efb420cebf95c18ae81590d23fbac52cd56602c13f0000000000000000bac52cd56602d13fbac52cd56602d1bfbac52cd56602d1bf722421534911dbbf9728c33f9a83d9bfbfb386a298a0c73ffe8b77d03711dabfbac52cd56602d1bf000000000000000068f79a8c595cdcbfbac52cd56602d13fa6c7c78975bfdc3f9728c33f9a83d93fe1f1a57af177dd3f121ef3f41ecedd3fbac52cd56602d13f68f79a8c595cdc3f0000000000000000504b01022d032d000000000000002100d2878722f0000000f00000000e00000000000000000000008001000000006172635f7374617274732e6e7079504b01022d032d00000000000000210037764fd944010000440100001000000000000000000000008001300100006172635f61637469766974792e6e7079504b01022d032d000000000000002100df3b450244010000440100000e00000000000000000000008001b60200006172635f7461726765742e6e7079504b01022d032d0000000000000021006a3e062190030000900300000e000000000000000000000080013a0400006172635f7765696768742e6e7079504b01022d032d0000000000000021003aaaef7eec000000ec0000000b000000000000000000000080010a0800006261636b6f66662e6e7079504b01022d032d0000000000000021008ba2d3f630020000300200001200000000000000000000008001330900006261636b6f66665f7765696768742e6e7079504b01022d032d000000000000002100402a770058010000580100000e00000000000000000000008001a70b0000656e645f7765696768742e6e7079504b01022d032d000000000000002100cba890a480020000800200000f000000000000000000000080013f0d0000706169725f7765696768742e6e7079504b05060000000008000800e4010000001000000000'),
	(6, '\x504b03042d000000000000002100948b2c55ffffffffffffffff0e0014006172635f7374617274732e6e707901001000fc00000000000000fc00000000000000934e554d5059010076007b276465736372273a20273c6934272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202833312c292c207d20202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a0000000001000000090000000a0000000f000000120000001400000017000000190000001a0000001c0000001e000000200000002100000022000000240000002500000028000000290000002b0000002d0000002d0000002d0000002e0000002f000000300000003200000033000000330000003700000038000000504b03042d0000000000000021003c6bd377ffffffffffffffff100014006172635f61637469766974792e6e70790100100060010000000000006001000000000000934e554d5059010076007b276465736372273a20273c6934272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202835362c292c207d20202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a0700000000000000010000000200000003000000040000000500000006000000070000000500000000000000010000000200000003000000040000000000000001000000040000000400000006000000000000000300000006000000040000000600000003000000010000000200000001000000020000000400000006000000050000000200000000000000040000000400000000000000030000000600000005000000000000000400000003000000060000000500000006000000030000000300000006000000030000000100000002000000030000000400000001000000504b03042d000000000000002100822d153fffffffffffffffff0e0014006172635f7461726765742e6e70790100100060010000000000006001000000000000934e554d5059010076007b276465736372273a20273c6934272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202835362c292c207d20202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a0a00000002000000030000000400000005000000060000000700000008000000090000000b0000000c0000000d0000000e0000000f000000100000001100000012000000130000001400000015000000160000001700000018000000190000001a0000001b0000001c0000001d0000001c0000001d000000190000001a0000000b0000000e0000001100000013000000140000001600000017000000180000000b0000000c0000001000000017000000180000000b000000150000001b00000017000000180000001b0000000d0000000e0000000f0000001000000012000000504b03042d00000000000000210077a4c006ffffffffffffffff0e0014006172635f7765696768742e6e70790100100000040000000000000004000000000000934e554d5059010076007b276465736372273a20273c6638272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202835362c2032292c207d2020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a5970f036a0a6a2bf4bf328e5b334f2bfae5431bac189f7bf7a67f79e6a88fbbf703b13428d76eabf72a7dd6e912bf2bf73316424ac09f0bf0ea16dad52ccf3bf8ee32c393c59ebbf0aaa31f97894f1bf66e4a8be6e59ebbf6efbcecb3394f1bf1ff611046efef6bfd3014a2638a9fdbf6df808051937efbf5293c7054af8f3bfaa8c7c6b8404e9bf1db62f19c121febf2c51d47358c3cdbfb22b65616ac6e4bf680f3f7253c3fdbf1a91822bfee000c0a458d4c02a07f6bf5e62a88e75f7fabfdb1253075409dfbfa268bc15f709e7bfac218a4f8e72f6bfef59252c695afabf4a8370ff5d7ed9bf1b54add8278ee4bf1d6aa012a671f0bfe97c66f74e70f4bf4f80e02d5987e0bfc49388c9ee67eabfd7bc475139deddbfe2f0988115bee6bfb9981fe37870f8bff4219a4ff557fcbf591da26679b6f6bf7534e5e93613fbbf893d78cf8afdf8bf55503eb433fcfcbfd2a4286e1fafe3bf58155f27d57eebbf4df2b33409f5d3bf5e27e0a0ffb3e2bf967ef54abe5cd9bfc1d16ffe577de4bf91926bede40becbf64e0f8f9af62f2bffa8d96ba2307c4bf0928b84ffda2d9bfaf7cc2f07c60ccbfa0b2d8d7b4f8e0bfad46e2128088e6bfe125f524cd0deebf32454d483168c6bf83c976db43f5debf65bbe049c87ae5bf999af35b1500edbf524e1c795825d1bf9f398315a561e0bfe6d514181495eabf0f824d8f47a7f1bf9a2a9965d647cbbf0e62d6dd8927e4bf5ba0f6c10e0edcbf622f0e73548ce5bffddcf9c1eaa9e9bf4a01c3459ed3f0bfd0aecac25838cfbf547c4f131e3adfbf5b3fedddec54f0bf96c8674a693cf4bf3f55d88b1a62f5bf0b689e70c360f9bfd1f8ed322bdfe2bf586924ece0aeeabfcc43895de20dd1bf1dd04a356c40e1bf80567e7cae20c2bf07ad8fe3bfdde1bf844dee50d2d6f9bf5060b4357bd5fdbf70ef3f1899eec7bfa41c0a3e3e95dbbfb90f5e3aea9de2bf408094f39f6deabf4274ee9f4131d0bf59687dd61bd2e0bfc8cb2b71b0adc7bf590abb600041e3bfc141c74f6d14f2bfdd580ad32a71f6bf59965ed8e6a9b7bfa3868428e589d5bff094a20d32f9e7bf7705d9c6e7c8efbf058d341ccabccbbff1a2261b5b51dfbf0e05f97aa7b0c1bf9363e92fbf77d8bffb3b269b2184fbbfdb227d34363a00c0ae0e91ae4d27d5bf8c665be9f318e2bf62c3de9479dffbbfa5fb797154c7ffbf67805198b49cdcbfaad21d25531de6bf1819ad72c2fec3bf75b3a6708cc0ddbf504b03042d000000000000002100fb257f46ffffffffffffffff0b0014006261636b6f66662e6e707901001000f800000000000000f800000000000000934e554d5059010076007b276465736372273a20273c6934272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202833302c292c207d20202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a01000000ffffffff01000000010000000100000001000000010000000100000001000000010000000900000007000000020000000300000004000000050000000600000002000000030000000600000006000000080000000200000005000000080000000600000008000000050000000300000004000000504b03042d0000000000000021004a6532a3ffffffffffffffff120014006261636b6f66665f7765696768742e6e70790100100060020000000000006002000000000000934e554d5059010076007b276465736372273a20273c6638272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202833302c2032292c207d2020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a33546d7e4988eebf33546d7e4988eebf0000000000000080000000000000008090d9830c6738d8bf90d9830c6738d8bf4296b1a2da05e3bf4296b1a2da05e3bf0bb68e12bfe9debf0bb68e12bfe9debfae04ba492ba6e7bfae04ba492ba6e7bf2f0265d6d64ae3bf2f0265d6d64ae3bf60d2d8e523c0cebf60d2d8e523c0cebf0cf62d1f35e3e5bf0cf62d1f35e3e5bf5cb0d6711bd6e7bf5cb0d6711bd6e7bf3b3b7e9e10d6e7bf3b3b7e9e10d6e7bff937e0e00cc0cebff937e0e00cc0cebf1f4ee29c0359a1bf1f4ee29c0359a1bfb5c57c95bb1e9ebfb5c57c95bb1e9ebf0ec67ef19b44dcbf0ec67ef19b44dcbf259ffe5f50299ebf259ffe5f50299ebfbba000dab989d9bfbba000dab989d9bf662f1324f888cbbf662f1324f888cbbffeb3d8facad3d6bffeb3d8facad3d6bf3917132aa60cd5bf3917132aa60cd5bfafc5575a1e399ebfafc5575a1e399ebf50a2be3975d4b7bf50a2be3975d4b7bf193f4677f9a1b7bf193f4677f9a1b7bf37b52d60f1d2d6bf37b52d60f1d2d6bfafd454c5494ce8bfafd454c5494ce8bfc4f3da9e8b12c8bfc4f3da9e8b12c8bf3099a636c39eb7bf3099a636c39eb7bf52d1a94da279e9bf52d1a94da279e9bf040cfd594a5ce0bf040cfd594a5ce0bfc67bdca1b62fddbfc67bdca1b62fddbf504b03042d00000000000000210028f1a897ffffffffffffffff0e001400656e645f7765696768742e6e70790100100070010000000000007001000000000000934e554d5059010076007b276465736372273a20273c6638272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202833302c292c207d20202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a75e495a863c6fbbfb874bed27d04e9bfc13080ac5890f2bf7d05b83a2c05f6bfe0e702aeae3cf4bfa5a81ab23f9cb2bf07bc6cb99361f5bfa8541a66435af0bff3099da89034f3bf8b924aa24c6df8bf14d8c4782a2c02c0a75b36024532f4bf324367c9201bf3bf94f80d29a77df6bf639962aad54dfbbf6e501aca9326babf35e4ec2f02c4fbbfad9602b17701f6bf7d326ef91ebafbbfd681f143bda4fabf20537acbc131edbf34bad24cf5f7e1bfb394f443780af4bf22533640e931adbf4b74478bb55affbf801a482de563f8bf867307dc7caef4bf6ee85be172b491bf808bb6675133febfd1067a569c88fbbf504b03042d000000000000002100da5b3526ffffffffffffffff0f001400706169725f7765696768742e6e70790100100080020000000000008002000000000000934e554d5059010076007b276465736372273a20273c6638272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a2028382c2038292c207d202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a00000000000000008b94042226dbd3bff164c7951df9ee3f058f0f10bef6d43fb555460c2d6ab83f8b94042226dbd33f8b94042226dbd33f8b94042226dbd3bf8b94042226dbd33f0000000000000000ab2e86c1442c9a3f3c242744d2d2df3fbded038ea005df3f8b94042226dbd33fa6c7c78975bfdc3fbded038ea005dfbff164c7951df9eebfa92e86c1442c9abf00000000000000000aee73ded81ddd3f68f79a8c595cdc3fbac52cd56602d13f6b927e9e6295da3f68f79a8c595cdcbf058f0f10bef6d4bf3c242744d2d2dfbf0aee73ded81dddbf00000000000000004aff16d7043bd6bf058f0f10bef6d4bf93f04f5b7d37cdbf59e0be635828e0bfb455460c2d6ab8bfbded038ea005dfbf68f79a8c595cdcbf4bff16d7043bd63f0000000000000000b455460c2d6ab8bf2cb44a9705f4db3f71b564a66009e0bf8b94042226dbd3bf8b94042226dbd3bfbac52cd56602d1bf058f0f10bef6d43fb555460c2d6ab83f00000000000000008b94042226dbd33f8b94042226dbd3bf8b94042226dbd3bfa6c7c78975bfdcbf6b927e9e6295dabf93f04f5b7d37cd3f2cb44a9705f4dbbf8b94042226dbd3bf0000000000000000121ef3f41eceddbf8b94042226dbd33fbded038ea005df3f68f79a8c595cdc3f59e0be635828e03f71b564a66009e03f8b94042226dbd33f121ef3f41ecedd3f0000000000000000504b01022d032d000000000000002100948b2c55fc000000fc0000000e00000000000000000000008001000000006172635f7374617274732e6e7079504b01022d032d0000000000000021003c6bd377600100006001000010000000000000000000000080013c0100006172635f61637469766974792e6e7079504b01022d032d000000000000002100822d153f60010000600100000e00000000000000000000008001de0200006172635f7461726765742e6e7079504b01022d032d00000000000000210077a4c00600040000000400000e000000000000000000000080017e0400006172635f7765696768742e6e7079504b01022d032d000000000000002100fb257f46f8000000f80000000b00000000000000000000008001be0800006261636b6f66662e6e7079504b01022d032d0000000000000021004a6532a360020000600200001200000000000000000000008001f30900006261636b6f66665f7765696768742e6e7079504b01022d032d00000000000000210028f1a89770010000700100000e00000000000000000000008001970c0000656e645f7765696768742e6e7079504b01022d032d000000000000002100da5b352680020000800200000f00000000000000000000008001470e0000706169725f7765696768742e6e7079504b05060000000008000800e4010000081100000000'),
	(8, '\x504b03042d000000000000002100d6aaee3dffffffffffffffff0e0014006172635f7374617274732e6e70790100100000010000000000000001000000000000934e554d5059010076007b276465736372273a20273c6934272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202833322c292c207d20202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a0000000001000000090000000b0000001100000014000000170000001b0000001e00000020000000220000002400000027000000280000002b0000002c0000002d0000002e0000002f0000002f0000002f0000002f00000030000000310000003200000033000000340000003600000037000000380000003a0000003d000000504b03042d000000000000002100a5fe1f4cffffffffffffffff100014006172635f61637469766974792e6e70790100100074010000000000007401000000000000934e554d5059010076007b276465736372273a20273c6934272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202836312c292c207d20202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a07000000000000000100000002000000030000000400000005000000060000000700000001000000050000000000000001000000030000000400000005000000060000000000000001000000040000000100000004000000060000000000000001000000030000000600000001000000040000000600000001000000030000000100000002000000010000000200000001000000040000000600000004000000000000000300000006000000040000000500000004000000010000000500000003000000060000000300000004000000010000000600000003000000010000000300000004000000000000000100000004000000504b03042d000000000000002100b60b4763ffffffffffffffff0e0014006172635f7461726765742e6e70790100100074010000000000007401000000000000934e554d5059010076007b276465736372273a20273c6934272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202836312c292c207d20202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a0a0000000200000003000000040000000500000006000000070000000800000009000000030000000b00000002000000030000000c0000000d0000000e000000080000000f000000100000001100000012000000130000001400000015000000160000001700000018000000190000001a0000001b000000030000001c0000001d0000001e0000001d0000001e000000190000001a0000001b000000130000001500000017000000180000001a0000000b0000000d000000160000000b0000000c000000140000001c0000000d00000016000000180000001c000000120000000c0000000d0000000f0000001000000011000000504b03042d000000000000002100242f6ff6ffffffffffffffff0e0014006172635f7765696768742e6e70790100100050040000000000005004000000000000934e554d5059010076007b276465736372273a20273c6638272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202836312c2032292c207d2020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a721a251daf57aabf50069d441a77edbf10e89847d4fb00c0304a6cd0748bf8bfb8d37babd837f3bf11759401abf2edbfb5012c47fcf1f1bf6655fa25d9bdf6bfdc737873dd9bfdbfbbc4310baaeeebbf72e74730f39cfdbfe9bdf9af9beeebbf68499e7e3f3601c0792a791a447ff8bf3ab1cc779f4ffebf56b6d889b127efbfc0b261f3110aecbfb43316a3d8edfbbf640cf1dd523df9bf34733fb3cffef4bf3aabd121e54decbf19b595b8dee6d0bfb63acd94977806c0bf776ab57dc201c0701089cc911dfebf4177d7a10edff9bff931f6f6b827ffbff4402d126106efbf3fddd8b269fef1bf0ca66ed422c6c2bfb8b422d2dab106c08d00c1603dbb01c0b2981955eea304c055db52f7158cfabff2e3f4176fe5f7bf06bc5eb276f2ecbf56f3e476bc50e4bfed8103436ca7d7bf5521e47a8f92ffbfaf313245d4d9efbf305b5ee938e6febf01c2acbeb5a7fabfc00f0d80ed1604c00217cfa73588f8bf6e0f79ae598302c0ccc811aaec4af6bf5468ed31d87401c0b84a15a57c7df9bff220a19201def5bfc387ef677e9ff1bf8eb43cd1110200c09ed799349b5ff0bf7943620d7992f2bf4e6b0fd492b5cebf0c655c90d82cebbfac32f93ad2afe2bfbc562baad06dfebf7c9cc0a35690edbfd639ac1b3746fcbf8ec797d1e014ebbfa0013d9eeecefebf71688b736b90fabfb01fcf05dd4ff1bf18e3f87e49b5babf129c601cfa48edbfb269fdc6f3cbe4bf4a25ea25e429d4bf07ba91d0abace3bffce22241b621ecbf9cb0bfebafa4e3bf41a398b3552fd0bf03f9689764afe1bf124665a9a07fe6bf652704a83405dcbfb415140729e1ffbf370dc9ae833bf0bf16575eb6ae0bfbbf0e02fc06d09fe8bf3bda5e56459d02c0f9ab7254e594f5bf08907122074601c0219a1d86da1ff9bfdc83be455d5c00c038769d1d3214f1bf18088d10da64f0bf9020cbda3591babf7cd26f4a9b6bfebffc9349e4eb8bedbf2160d827e260e8bfd23d4689b119c2bf030293219045f0bfac30ff2859fda3bf3241b33cfb92e8bfd30e50e7f415e0bfc2323174775feabf5588a9ba0614cabf27eb3f9369d0f5bfa166819584afd8bf13f5ae66c427fbbf073e9d67fbd7e8bfeecb64c6b308f0bfdc9b4e21d60a99bf5b66bd0c180cf1bfd7dd25472b67b6bf1f703607caf1f4bfefd684dc46b3f0bf2461618aaca1f2bfa35808bc2e2fcfbfad12c7e690f5f0bfe112788e8710b5bf03722634c71106c06ba5cd9e85f203c00269acceab1302c08540792fcf82f4bfd8edbe4243a1f0bf49ab7c4ebd73afbfdca98062f368f6bfda4776477ff9e9bf72b8f42f8b36e1bf240c23b50973d1bfbafb14f6682800c0f7eede932cabf0bf504b03042d0000000000000021008c816ad4ffffffffffffffff0b0014006261636b6f66662e6e707901001000fc00000000000000fc00000000000000934e554d5059010076007b276465736372273a20273c6934272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202833312c292c207d20202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a01000000ffffffff0100000001000000010000000100000001000000010000000100000001000000090000000700000005000000060000000700000002000000030000000600000003000000060000000800000002000000030000000500000008000000030000000600000008000000050000000300000004000000504b03042d0000000000000021007f3ca5b5ffffffffffffffff120014006261636b6f66665f7765696768742e6e70790100100070020000000000007002000000000000934e554d5059010076007b276465736372273a20273c6638272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202833312c2032292c207d2020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a362e71cb8432f0bf362e71cb8432f0bf0000000000000080000000000000008037be5f621d1bd8bf37be5f621d1bd8bfe56e12f36bf4e5bfe56e12f36bf4e5bfb0278604e87cdfbfb0278604e87cdfbf2c5849b9478de7bf2c5849b9478de7bf470566aa9b5de1bf470566aa9b5de1bf5c1d7ed99d7ec7bf5c1d7ed99d7ec7bfec094d3ead34e7bfec094d3ead34e7bfec8a583859a2e8bfec8a583859a2e8bfc9df926559a2e8bfc9df926559a2e8bf3afb9260a440c7bf3afb9260a440c7bfddca338cbe94c6bfddca338cbe94c6bfc432439989b8e3bfc432439989b8e3bfcb15fcd0c4ba14bfcb15fcd0c4ba14bf2dae7a4134e1d0bf2dae7a4134e1d0bfe6450e884d46e3bfe6450e884d46e3bfbec908f4c72dc6bfbec908f4c72dc6bf2626d345f8841fbf2626d345f8841fbffacda564a30ca2bffacda564a30ca2bfd256a3805b02bbbfd256a3805b02bbbfea41506a8717babfea41506a8717babf6c7559dc6ed3c8bf6c7559dc6ed3c8bfcea8c57d2045bcbfcea8c57d2045bcbfc95f16e2e2d8e9bfc95f16e2e2d8e9bf2ebfe66757c0cbbf2ebfe66757c0cbbf3deb0ca13dda8abf3deb0ca13dda8abf16ba80ad4317babf16ba80ad4317babfd42ec6406ab1eabfd42ec6406ab1eabf517992d733d2dbbf517992d733d2dbbf0210bc64508cdfbf0210bc64508cdfbf504b03042d000000000000002100899a8d11ffffffffffffffff0e001400656e645f7765696768742e6e70790100100078010000000000007801000000000000934e554d5059010076007b276465736372273a20273c6638272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202833312c292c207d20202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a4252cead8d37febf1b48bac4110aecbf9c13f53ad00bf4bf74e326deb8e7f8bff9ad7ee342e4f5bfc29b07161c04bbbfffa9d5b57be5f5bfb9e78c9ddcf4f0bfafd01c12afb3f4bf8469897e3556fabfb56ca918b15303c020479f29f1dcf3bf27097c44b617b6bf61437782c0c1ffbfa92ba0882ff5f0bf26bf534b1d44f8bf340317d16f4501c037c356b434abf8bf326dfcd478d8f8bf8221ddef2c73eebfd72fd7e581b5e3bfba179ab148adf5bf2112b2b92602fcbf77fcf7b0268dc5bf4a00944110d000c05abb23cbc35ffcbfd6c31731301bf6bf50dcf44c2355f6bfccc6ccfb257f9bbfc8810bd445dcffbff9b1adfc56c7fdbf504b03042d0000000000000021001501301cffffffffffffffff0f001400706169725f7765696768742e6e70790100100080020000000000008002000000000000934e554d5059010076007b276465736372273a20273c6638272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a2028382c2038292c207d202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a0000000000000000000000000000000042dbdd987af60040058f0f10bef6d43fb555460c2d6ab83f8b94042226dbd33f8b94042226dbd33f8b94042226dbd3bf00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000003c242744d2d2dfbf42dbdd987af600c0000000000000000000000000000000002cb44a9705f4db3f722421534911db3fbac52cd56602d13f6b927e9e6295da3f722421534911dbbf058f0f10bef6d4bf00000000000000002cb44a9705f4dbbf000000000000000035bb5c8aeb4cd5bf058f0f10bef6d4bf93f04f5b7d37cdbfac34b690c190dfbfb455460c2d6ab8bf0000000000000000722421534911dbbf35bb5c8aeb4cd53f0000000000000000b455460c2d6ab8bf2cb44a9705f4db3f89e5d78d694cdfbf8b94042226dbd3bf0000000000000000bac52cd56602d1bf058f0f10bef6d43fb555460c2d6ab83f00000000000000008b94042226dbd33f8b94042226dbd3bf8b94042226dbd3bf00000000000000006b927e9e6295dabf93f04f5b7d37cd3f2cb44a9705f4dbbf8b94042226dbd3bf0000000000000000121ef3f41eceddbf8b94042226dbd33f3c242744d2d2df3f722421534911db3fac34b690c190df3f89e5d78d694cdf3f8b94042226dbd33f121ef3f41ecedd3f0000000000000000504b01022d032d000000000000002100d6aaee3d00010000000100000e00000000000000000000008001000000006172635f7374617274732e6e7079504b01022d032d000000000000002100a5fe1f4c74010000740100001000000000000000000000008001400100006172635f61637469766974792e6e7079504b01022d032d000000000000002100b60b476374010000740100000e00000000000000000000008001f60200006172635f7461726765742e6e7079504b01022d032d000000000000002100242f6ff650040000500400000e00000000000000000000008001aa0400006172635f7765696768742e6e7079504b01022d032d0000000000000021008c816ad4fc000000fc0000000b000000000000000000000080013a0900006261636b6f66662e6e7079504b01022d032d0000000000000021007f3ca5b570020000700200001200000000000000000000008001730a00006261636b6f66665f7765696768742e6e7079504b01022d032d000000000000002100899a8d1178010000780100000e00000000000000000000008001270d0000656e645f7765696768742e6e7079504b01022d032d0000000000000021001501301c80020000800200000f00000000000000000000008001df0e0000706169725f7765696768742e6e7079504b05060000000008000800e4010000a01100000000'),
	(9, '\x504b03042d000000000000002100d6aaee3dffffffffffffffff0e0014006172635f7374617274732e6e70790100100000010000000000000001000000000000934e554d5059010076007b276465736372273a20273c6934272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202833322c292c207d20202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a0000000001000000090000000b0000001100000014000000170000001b0000001e00000020000000220000002400000027000000280000002b0000002c0000002d0000002e0000002f0000002f0000002f0000002f00000030000000310000003200000033000000340000003600000037000000380000003a0000003d000000504b03042d000000000000002100a5fe1f4cffffffffffffffff100014006172635f61637469766974792e6e70790100100074010000000000007401000000000000934e554d5059010076007b276465736372273a20273c6934272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202836312c292c207d20202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a07000000000000000100000002000000030000000400000005000000060000000700000001000000050000000000000001000000030000000400000005000000060000000000000001000000040000000100000004000000060000000000000001000000030000000600000001000000040000000600000001000000030000000100000002000000010000000200000001000000040000000600000004000000000000000300000006000000040000000500000004000000010000000500000003000000060000000300000004000000010000000600000003000000010000000300000004000000000000000100000004000000504b03042d000000000000002100b60b4763ffffffffffffffff0e0014006172635f7461726765742e6e70790100100074010000000000007401000000000000934e554d5059010076007b276465736372273a20273c6934272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202836312c292c207d20202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a0a0000000200000003000000040000000500000006000000070000000800000009000000030000000b00000002000000030000000c0000000d0000000e000000080000000f000000100000001100000012000000130000001400000015000000160000001700000018000000190000001a0000001b000000030000001c0000001d0000001e0000001d0000001e000000190000001a0000001b000000130000001500000017000000180000001a0000000b0000000d000000160000000b0000000c000000140000001c0000000d00000016000000180000001c000000120000000c0000000d0000000f0000001000000011000000504b03042d000000000000002100242f6ff6ffffffffffffffff0e0014006172635f7765696768742e6e70790100100050040000000000005004000000000000934e554d5059010076007b276465736372273a20273c6638272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202836312c2032292c207d2020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a721a251daf57aabf50069d441a77edbf10e89847d4fb00c0304a6cd0748bf8bfb8d37babd837f3bf11759401abf2edbfb5012c47fcf1f1bf6655fa25d9bdf6bfdc737873dd9bfdbfbbc4310baaeeebbf72e74730f39cfdbfe9bdf9af9beeebbf68499e7e3f3601c0792a791a447ff8bf3ab1cc779f4ffebf56b6d889b127efbfc0b261f3110aecbfb43316a3d8edfbbf640cf1dd523df9bf34733fb3cffef4bf3aabd121e54decbf19b595b8dee6d0bfb63acd94977806c0bf776ab57dc201c0701089cc911dfebf4177d7a10edff9bff931f6f6b827ffbff4402d126106efbf3fddd8b269fef1bf0ca66ed422c6c2bfb8b422d2dab106c08d00c1603dbb01c0b2981955eea304c055db52f7158cfabff2e3f4176fe5f7bf06bc5eb276f2ecbf56f3e476bc50e4bfed8103436ca7d7bf5521e47a8f92ffbfaf313245d4d9efbf305b5ee938e6febf01c2acbeb5a7fabfc00f0d80ed1604c00217cfa73588f8bf6e0f79ae598302c0ccc811aaec4af6bf5468ed31d87401c0b84a15a57c7df9bff220a19201def5bfc387ef677e9ff1bf8eb43cd1110200c09ed799349b5ff0bf7943620d7992f2bf4e6b0fd492b5cebf0c655c90d82cebbfac32f93ad2afe2bfbc562baad06dfebf7c9cc0a35690edbfd639ac1b3746fcbf8ec797d1e014ebbfa0013d9eeecefebf71688b736b90fabfb01fcf05dd4ff1bf18e3f87e49b5babf129c601cfa48edbfb269fdc6f3cbe4bf4a25ea25e429d4bf07ba91d0abace3bffce22241b621ecbf9cb0bfebafa4e3bf41a398b3552fd0bf03f9689764afe1bf124665a9a07fe6bf652704a83405dcbfb415140729e1ffbf370dc9ae833bf0bf16575eb6ae0bfbbf0e02fc06d09fe8bf3bda5e56459d02c0f9ab7254e594f5bf08907122074601c0219a1d86da1ff9bfdc83be455d5c00c038769d1d3214f1bf18088d10da64f0bf9020cbda3591babf7cd26f4a9b6bfebffc9349e4eb8bedbf2160d827e260e8bfd23d4689b119c2bf030293219045f0bfac30ff2859fda3bf3241b33cfb92e8bfd30e50e7f415e0bfc2323174775feabf5588a9ba0614cabf27eb3f9369d0f5bfa166819584afd8bf13f5ae66c427fbbf073e9d67fbd7e8bfeecb64c6b308f0bfdc9b4e21d60a99bf5b66bd0c180cf1bfd7dd25472b67b6bf1f703607caf1f4bfefd684dc46b3f0bf2461618aaca1f2bfa35808bc2e2fcfbfad12c7e690f5f0bfe112788e8710b5bf03722634c71106c06ba5cd9e85f203c00269acceab1302c08540792fcf82f4bfd8edbe4243a1f0bf49ab7c4ebd73afbfdca98062f368f6bfda4776477ff9e9bf72b8f42f8b36e1bf240c23b50973d1bfbafb14f6682800c0f7eede932cabf0bf504b03042d0000000000000021008c816ad4ffffffffffffffff0b0014006261636b6f66662e6e707901001000fc00000000000000fc00000000000000934e554d5059010076007b276465736372273a20273c6934272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202833312c292c207d20202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a01000000ffffffff0100000001000000010000000100000001000000010000000100000001000000090000000700000005000000060000000700000002000000030000000600000003000000060000000800000002000000030000000500000008000000030000000600000008000000050000000300000004000000504b03042d0000000000000021007f3ca5b5ffffffffffffffff120014006261636b6f66665f7765696768742e6e70790100100070020000000000007002000000000000934e554d5059010076007b276465736372273a20273c6638272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202833312c2032292c207d2020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a362e71cb8432f0bf362e71cb8432f0bf0000000000000080000000000000008037be5f621d1bd8bf37be5f621d1bd8bfe56e12f36bf4e5bfe56e12f36bf4e5bfb0278604e87cdfbfb0278604e87cdfbf2c5849b9478de7bf2c5849b9478de7bf470566aa9b5de1bf470566aa9b5de1bf5c1d7ed99d7ec7bf5c1d7ed99d7ec7bfec094d3ead34e7bfec094d3ead34e7bfec8a583859a2e8bfec8a583859a2e8bfc9df926559a2e8bfc9df926559a2e8bf3afb9260a440c7bf3afb9260a440c7bfddca338cbe94c6bfddca338cbe94c6bfc432439989b8e3bfc432439989b8e3bfcb15fcd0c4ba14bfcb15fcd0c4ba14bf2dae7a4134e1d0bf2dae7a4134e1d0bfe6450e884d46e3bfe6450e884d46e3bfbec908f4c72dc6bfbec908f4c72dc6bf2626d345f8841fbf2626d345f8841fbffacda564a30ca2bffacda564a30ca2bfd256a3805b02bbbfd256a3805b02bbbfea41506a8717babfea41506a8717babf6c7559dc6ed3c8bf6c7559dc6ed3c8bfcea8c57d2045bcbfcea8c57d2045bcbfc95f16e2e2d8e9bfc95f16e2e2d8e9bf2ebfe66757c0cbbf2ebfe66757c0cbbf3deb0ca13dda8abf3deb0ca13dda8abf16ba80ad4317babf16ba80ad4317babfd42ec6406ab1eabfd42ec6406ab1eabf517992d733d2dbbf517992d733d2dbbf0210bc64508cdfbf0210bc64508cdfbf504b03042d000000000000002100899a8d11ffffffffffffffff0e001400656e645f7765696768742e6e70790100100078010000000000007801000000000000934e554d5059010076007b276465736372273a20273c6638272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a202833312c292c207d20202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a4252cead8d37febf1b48bac4110aecbf9c13f53ad00bf4bf74e326deb8e7f8bff9ad7ee342e4f5bfc29b07161c04bbbfffa9d5b57be5f5bfb9e78c9ddcf4f0bfafd01c12afb3f4bf8469897e3556fabfb56ca918b15303c020479f29f1dcf3bf27097c44b617b6bf61437782c0c1ffbfa92ba0882ff5f0bf26bf534b1d44f8bf340317d16f4501c037c356b434abf8bf326dfcd478d8f8bf8221ddef2c73eebfd72fd7e581b5e3bfba179ab148adf5bf2112b2b92602fcbf77fcf7b0268dc5bf4a00944110d000c05abb23cbc35ffcbfd6c31731301bf6bf50dcf44c2355f6bfccc6ccfb257f9bbfc8810bd445dcffbff9b1adfc56c7fdbf504b03042d0000000000000021001501301cffffffffffffffff0f001400706169725f7765696768742e6e70790100100080020000000000008002000000000000934e554d5059010076007b276465736372273a20273c6638272c2027666f727472616e5f6f72646572273a2046616c73652c20277368617065273a2028382c2038292c207d202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020200a0000000000000000000000000000000042dbdd987af60040058f0f10bef6d43fb555460c2d6ab83f8b94042226dbd33f8b94042226dbd33f8b94042226dbd3bf00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000003c242744d2d2dfbf42dbdd987af600c0000000000000000000000000000000002cb44a9705f4db3f722421534911db3fbac52cd56602d13f6b927e9e6295da3f722421534911dbbf058f0f10bef6d4bf00000000000000002cb44a9705f4dbbf000000000000000035bb5c8aeb4cd5bf058f0f10bef6d4bf93f04f5b7d37cdbfac34b690c190dfbfb455460c2d6ab8bf0000000000000000722421534911dbbf35bb5c8aeb4cd53f0000000000000000b455460c2d6ab8bf2cb44a9705f4db3f89e5d78d694cdfbf8b94042226dbd3bf0000000000000000bac52cd56602d1bf058f0f10bef6d43fb555460c2d6ab83f00000000000000008b94042226dbd33f8b94042226dbd3bf8b94042226dbd3bf00000000000000006b927e9e6295dabf93f04f5b7d37cd3f2cb44a9705f4dbbf8b94042226dbd3bf0000000000000000121ef3f41eceddbf8b94042226dbd33f3c242744d2d2df3f722421534911db3fac34b690c190df3f89e5d78d694cdf3f8b94042226dbd33f121ef3f41ecedd3f0000000000000000504b01022d032d000000000000002100d6aaee3d00010000000100000e00000000000000000000008001000000006172635f7374617274732e6e7079504b01022d032d000000000000002100a5fe1f4c74010000740100001000000000000000000000008001400100006172635f61637469766974792e6e7079504b01022d032d000000000000002100b60b476374010000740100000e00000000000000000000008001f60200006172635f7461726765742e6e7079504b01022d032d000000000000002100242f6ff650040000500400000e00000000000000000000008001aa0400006172635f7765696768742e6e7079504b01022d032d0000000000000021008c816ad4fc000000fc0000000b000000000000000000000080013a0900006261636b6f66662e6e7079504b01022d032d0000000000000021007f3ca5b570020000700200001200000000000000000000008001730a00006261636b6f66665f7765696768742e6e7079504b01022d032d000000000000002100899a8d1178010000780100000e00000000000000000000008001270d0000656e645f7765696768742e6e7079504b01022d032d0000000000000021001501301c80020000800200000f00000000000000000000008001df0e0000706169725f7765696768742e6e7079504b05060000000008000800e4010000a01100000000');
INSERT INTO poconf_store.evaluation VALUES
	(1, 'claims', 'claims', '{"rename": {}, "silent": [], "overlap": false, "midnight": "exact", "timezone": null, "date_only": [], "lifecycle": "all", "tolerance": 0.0, "granularity": "day", "known_order": []}', '2026-12-24 19:37:52.34578+00', 30, 30, 0.4666666666666667, 0.9061353461353463, 0.5333333333333333);
INSERT INTO poconf_store.evaluation_score VALUES
	(1, 'uniform', 0.373899840210436, 0.3662869758107853, 0, 0.46132716049382716, 0.4638888888888889, '[{"low": 0.0, "high": 0.1, "observed": 0.4666666666666667, "predicted": 0.0027777777777777775, "case_count": 30}]', 0, 0, 0, 0.9972222222222222),
	(1, 'certain-only', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0, NULL),
	(1, 'trace', 0.373899840210436, 0.3662869758107853, 0, 0.46132716049382716, 0.4638888888888889, '[{"low": 0.0, "high": 0.1, "observed": 0.4666666666666667, "predicted": 0.0027777777777777775, "case_count": 30}]', 30, 0, 0, 0.9972222222222222),
	(1, '2gram', 0.373899840210436, 0.3662869758107853, 0, 0.46132716049382716, 0.4638888888888889, '[{"low": 0.0, "high": 0.1, "observed": 0.4666666666666667, "predicted": 0.0027777777777777775, "case_count": 30}]', 30, 0, 0, 0.9972222222222222),
	(1, '3gram', 0.373899840210436, 0.3662869758107853, 0, 0.46132716049382716, 0.4638888888888889, '[{"low": 0.0, "high": 0.1, "observed": 0.4666666666666667, "predicted": 0.0027777777777777775, "case_count": 30}]', 30, 0, 0, 0.9972222222222222),
	(1, '4gram', 0.373899840210436, 0.3662869758107853, 0, 0.46132716049382716, 0.4638888888888889, '[{"low": 0.0, "high": 0.1, "observed": 0.4666666666666667, "predicted": 0.0027777777777777775, "case_count": 30}]', 30, 0, 0, 0.9972222222222222),
	(1, 'weak-order', 0.373899840210436, 0.3662869758107853, 0, 0.46132716049382716, 0.4638888888888889, '[{"low": 0.0, "high": 0.1, "observed": 0.4666666666666667, "predicted": 0.0027777777777777775, "case_count": 30}]', 30, 0, 0, 0.9972222222222222),
	(1, 'learned', 0.37393205354362447, 0.3662645373031632, 0, 0.46142873217891955, 0.46394300958071816, '[{"low": 0.0, "high": 0.1, "observed": 0.4666666666666667, "predicted": 0.002723657085948533, "case_count": 30}]', 0, 0, 0, 0.9972763429140514);
INSERT INTO poconf_store.hotspot VALUES
	(1, 4, 1.0354584397524045, false),
	(1, 5, 0.035458439752404265, false),
	(1, 7, 0.001345350532679451, false),
	(1, 8, 7.001345350532679, false),
	(1, 10, 2.5000245591244945, false),
	(1, 11, 2.5000245591244945, false),
	(1, 13, 1.1594057382446836, false),
	(1, 14, 0.15940573824468354, false),
	(1, 16, 5, false),
	(1, 19, 0.01648382667146293, false),
	(1, 22, 0.05806983120026333, false),
	(1, 23, 0.05806983120026333, false),
	(2, 4, 0.005601890555620113, false),
	(2, 5, 0.005601890555620113, false),
	(3, 1, 0.01743559932612441, true),
	(3, 2, 0.01743559932612441, true),
	(3, 4, 0.01426084737367423, true),
	(3, 5, 0.014260847373674229, true),
	(3, 7, 0.014529910982351138, true),
	(3, 8, 0.014529910982351138, true),
	(3, 10, 0.0204007035035004, true),
	(3, 11, 0.0204007035035004, true),
	(3, 13, 0.013399395375294224, true),
	(3, 14, 0.01339939537529422, true),
	(4, 4, 1.0354584397524045, false),
	(4, 5, 0.035458439752404265, false),
	(4, 7, 0.001345350532679451, false),
	(4, 8, 10.001345350532679, false),
	(4, 10, 2.5125011162123783, false),
	(4, 11, 2.5125011162123783, false),
	(4, 13, 1.2477401747436478, false),
	(4, 14, 1.2477401747436478, false),
	(4, 16, 7, false),
	(4, 19, 0.01648382667146293, false),
	(4, 22, 0.0607904711702084, false),
	(4, 23, 0.0607904711702084, false),
	(6, 4, 0.014333183970012247, false),
	(6, 5, 0.014333183970012247, false),
	(8, 1, 5.598253907225036, true),
	(8, 4, 1.7691499667531931, false),
	(8, 5, 0.7691499667531941, true),
	(8, 7, 0.023433853665864098, true),
	(8, 8, 10.023433853665864, false),
	(8, 10, 1.1659043004512073, false),
	(8, 11, 1.1659043004512073, false),
	(8, 13, 2.1162889195908923, true),
	(8, 14, 2.1162889195908923, true),
	(8, 16, 5.613878907225036, true),
	(8, 17, 0.015625, true),
	(8, 19, 2.5097550913442923, false),
	(8, 22, 4.5557516909435536e-06, true),
	(8, 23, 4.5557516909435536e-06, true);
INSERT INTO poconf_store.log VALUES
	(2, 'repairs', true, 1, 3, 15, '{}', '2026-12-24 19:36:48.297017+00'),
	(1, 'claims', true, 2, 30, 179, '{}', '2026-12-24 19:36:48.119738+00');
INSERT INTO poconf_store.log_activity VALUES
	(1, 1, 'Register', NULL, 1),
	(1, 2, 'Check cover', NULL, 1),
	(1, 3, 'Assess', NULL, 1),
	(1, 4, 'Decide', NULL, 1),
	(1, 5, 'Pay', NULL, 1),
	(1, 6, 'Close', NULL, 1),
	(1, 7, 'Ask', NULL, 1),
	(1, 8, 'Hear back', NULL, 1),
	(2, 1, 'Register', NULL, 1),
	(2, 2, 'Check cover', NULL, 1),
	(2, 3, 'Assess', NULL, 1),
	(2, 4, 'Decide', NULL, 1),
	(2, 5, 'Close', NULL, 1);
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
	(2, 1, 'R1', '{}'),
	(2, 2, 'R2', '{}'),
	(2, 3, 'R3', '{}'),
	(1, 26, 'K26', '{}'),
	(1, 27, 'K27', '{}'),
	(1, 28, 'K28', '{}'),
	(1, 29, 'K29', '{}'),
	(1, 30, 'K30', '{}');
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
	(1, '2024-05-06 08:10:00+00', 2, 1, 1, 0, NULL, NULL, '{"Start Timestamp": "2024-05-06 08:00:00"}'),
	(2, '2024-05-06 08:30:00+00', 2, 1, 2, 0, NULL, NULL, '{"Start Timestamp": "2024-05-06 08:10:00"}'),
	(3, '2024-05-06 09:00:00+00', 2, 1, 3, 0, NULL, NULL, '{"Start Timestamp": "2024-05-06 08:30:00"}'),
	(4, '2024-05-06 09:20:00+00', 2, 1, 4, 0, NULL, NULL, '{"Start Timestamp": "2024-05-06 09:00:00"}'),
	(5, '2024-05-06 09:35:00+00', 2, 1, 5, 0, NULL, NULL, '{"Start Timestamp": "2024-05-06 09:30:00"}'),
	(6, '2024-05-06 08:10:00+00', 2, 2, 1, 0, NULL, NULL, '{"Start Timestamp": "2024-05-06 08:00:00"}'),
	(7, '2024-05-06 08:30:00+00', 2, 2, 2, 0, NULL, NULL, '{"Start Timestamp": "2024-05-06 08:10:00"}'),
	(8, '2024-05-06 09:00:00+00', 2, 2, 4, 0, NULL, NULL, '{"Start Timestamp": "2024-05-06 08:40:00"}'),
	(9, '2024-05-06 09:10:00+00', 2, 2, 3, 0, NULL, NULL, '{"Start Timestamp": "2024-05-06 08:30:00"}'),
	(10, '2024-05-06 09:35:00+00', 2, 2, 5, 0, NULL, NULL, '{"Start Timestamp": "2024-05-06 09:30:00"}'),
	(11, '2024-05-06 08:10:00+00', 2, 3, 1, 0, NULL, NULL, '{"Start Timestamp": "2024-05-06 08:00:00"}'),
	(12, '2024-05-06 08:50:00+00', 2, 3, 2, 0, NULL, NULL, '{"Start Timestamp": "2024-05-06 08:15:00"}'),
	(13, '2024-05-06 09:00:00+00', 2, 3, 3, 0, NULL, NULL, '{"Start Timestamp": "2024-05-06 08:20:00"}'),
	(14, '2024-05-06 09:20:00+00', 2, 3, 4, 0, NULL, NULL, '{"Start Timestamp": "2024-05-06 09:00:00"}'),
	(15, '2024-05-06 09:35:00+00', 2, 3, 5, 0, NULL, NULL, '{"Start Timestamp": "2024-05-06 09:30:00"}'),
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
	(179, '2024-03-31 13:45:00+00', 1, 30, 6, 3600, NULL, NULL, '{"site": "North", "amount": "4200"}');
INSERT INTO poconf_store.log_load VALUES
	(1, 1, 'claims.csv', 'ae57d53cb00bf777c88894b25c708af8cf19e99a080c938bbb1b660bb70983cb', '{"case": "case_id", "format": "csv", "activity": "activity", "encoding": "utf-8", "last_day": "2024-03-26", "delimiter": ",", "first_day": "2024-03-02", "positions": [1, 146], "timestamp": "timestamp", "skipped_count": 0, "date_attributes": [], "log_attribute_keys": []}', '2026-12-24 19:36:48.119738+00'),
	(2, 1, 'repairs.csv', '222a1ea64a222b6b26318e43b7d6c8b1cfee2a044b171d47e464e0cf6dc33e90', '{"case": "Case ID", "start": "Start Timestamp", "format": "csv", "activity": "Activity", "encoding": "utf-8", "last_day": "2024-05-06", "timezone": "UTC", "delimiter": ",", "first_day": "2024-05-06", "positions": [1, 15], "timestamp": "Complete Timestamp", "skipped_count": 0, "date_attributes": [], "log_attribute_keys": []}', '2026-12-24 19:36:48.297017+00'),
	(1, 2, 'claims_later.csv', 'e790fa25ea9f04a16510efbec893a3627d35d64136311286b78d8ab876911923', '{"case": "case_id", "format": "csv", "activity": "activity", "encoding": "utf-8", "last_day": "2024-03-31", "delimiter": ",", "first_day": "2024-03-25", "positions": [147, 179], "timestamp": "timestamp", "skipped_count": 0, "date_attributes": [], "log_attribute_keys": []}', '2026-12-24 19:37:49.684637+00');
INSERT INTO poconf_store.model VALUES
	('fb9088b397cc55ddeef5eb32a822bab07f36a986081eed7ab7c5a81b28905932', '{"finals": [[[1, 1]]], "places": ["p0", "p1", "p2", "p3", "p4", "p5", "p6", "p7"], "initial": [[0, 1]], "transitions": [{"label": null, "consumes": [[6, 1]], "produces": [[7, 1]]}, {"label": "Assess", "consumes": [[3, 1]], "produces": [[5, 1]]}, {"label": "Check cover", "consumes": [[2, 1]], "produces": [[4, 1]]}, {"label": "Close", "consumes": [[7, 1]], "produces": [[1, 1]]}, {"label": "Decide", "consumes": [[4, 1], [5, 1]], "produces": [[6, 1]]}, {"label": "Pay", "consumes": [[6, 1]], "produces": [[7, 1]]}, {"label": "Register", "consumes": [[0, 1]], "produces": [[2, 1], [3, 1]]}]}', '\x504b03042d0000000800000021002a37384fffffffffffffffff0b001400736f75726365732e6e707901001000a40000000000000056000000000000009bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a06e9369a2aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91a963a9a3a0ab50a14002e06206084622620660662162066856276200600504b03042d00000008000000210036bb6096ffffffffffffffff0a0014006c6162656c732e6e707901001000a40000000000000053000000000000009bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a06e9369a2aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91a963a9a3a0ab50a14002e5606086084621060066226206681d200504b03042d00000008000000210080c62a62ffffffffffffffff0b001400746172676574732e6e707901001000a40000000000000057000000000000009bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a06e9369a2aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91a963a9a3a0ab50a14002e460606062620660662162866056236206687d200504b03042d00000008000000210092c72427ffffffffffffffff0d001400616363657074696e672e6e707901001000880000000000000049000000000000009bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a05e9364a8aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91a163a9a3a0ab50a14002e063060640000504b01022d032d0000000800000021002a37384f56000000a40000000b0000000000000000000000800100000000736f75726365732e6e7079504b01022d032d00000008000000210036bb609653000000a40000000a00000000000000000000008001930000006c6162656c732e6e7079504b01022d032d00000008000000210080c62a6257000000a40000000b0000000000000000000000800122010000746172676574732e6e7079504b01022d032d00000008000000210092c7242749000000880000000d00000000000000000000008001b6010000616363657074696e672e6e7079504b05060000000004000400e50000003e0200000000', 5),
	('27a657b56f0b0765b7f1de52cab154407235bfd2949d0b73566671cb734da84f', '{"finals": [[[1, 1]]], "places": ["p0", "p1", "p2", "p3", "p4", "p5", "p6", "p7", "p8"], "initial": [[0, 1]], "transitions": [{"label": null, "consumes": [[6, 1]], "produces": [[7, 1]]}, {"label": "Ask", "consumes": [[5, 1]], "produces": [[5, 1], [8, 1]]}, {"label": "Assess", "consumes": [[3, 1]], "produces": [[5, 1]]}, {"label": "Check cover", "consumes": [[2, 1]], "produces": [[4, 1]]}, {"label": "Close", "consumes": [[7, 1]], "produces": [[1, 1]]}, {"label": "Decide", "consumes": [[4, 1], [5, 1]], "produces": [[6, 1]]}, {"label": "Hear back", "consumes": [[8, 1]], "produces": []}, {"label": "Pay", "consumes": [[6, 1]], "produces": [[7, 1]]}, {"label": "Register", "consumes": [[0, 1]], "produces": [[2, 1], [3, 1]]}]}', NULL, 5);
INSERT INTO poconf_store.ngram_count VALUES
	(1, 17, '{-1,7}'),
	(1, 25, '{-1}'),
	(1, 3, '{0,5}'),
	(1, 3, '{0}'),
	(1, 6, '{1,2}'),
	(1, 9, '{1,4}'),
	(1, 16, '{1}'),
	(1, 1, '{2,0}'),
	(1, 3, '{2,1}'),
	(1, 5, '{2,4}'),
	(1, 9, '{2}'),
	(1, 2, '{3,6}'),
	(1, 15, '{3}'),
	(1, 1, '{4,0}'),
	(1, 3, '{4,3}'),
	(1, 8, '{4,6}'),
	(1, 16, '{4}'),
	(1, 2, '{5,4}'),
	(1, 1, '{5,6}'),
	(1, 4, '{5}'),
	(1, 8, '{6,3}'),
	(1, 11, '{6}'),
	(1, 11, '{7,1}'),
	(1, 3, '{7,2}'),
	(1, 17, '{7}'),
	(2, 20, '{-1,7}'),
	(2, 28, '{-1}'),
	(2, 3, '{0,5}'),
	(2, 3, '{0}'),
	(2, 6, '{1,2}'),
	(2, 10, '{1,4}'),
	(2, 17, '{1}'),
	(2, 1, '{2,0}'),
	(2, 4, '{2,1}'),
	(2, 5, '{2,4}'),
	(2, 11, '{2}'),
	(2, 2, '{3,6}'),
	(2, 18, '{3}'),
	(2, 1, '{4,0}'),
	(2, 5, '{4,3}'),
	(2, 8, '{4,6}'),
	(2, 18, '{4}'),
	(2, 2, '{5,4}'),
	(2, 1, '{5,6}'),
	(2, 4, '{5}'),
	(2, 8, '{6,3}'),
	(2, 11, '{6}'),
	(2, 11, '{7,1}'),
	(2, 5, '{7,2}'),
	(2, 20, '{7}'),
	(3, 3, '{-1}'),
	(4, 17, '{-1,7}'),
	(4, 25, '{-1}'),
	(4, 3, '{0,5}'),
	(4, 3, '{0}'),
	(4, 6, '{1,2}'),
	(4, 9, '{1,4}'),
	(4, 16, '{1}'),
	(4, 1, '{2,0}'),
	(4, 3, '{2,1}'),
	(4, 5, '{2,4}'),
	(4, 9, '{2}'),
	(4, 2, '{3,6}'),
	(4, 15, '{3}'),
	(4, 1, '{4,0}'),
	(4, 3, '{4,3}'),
	(4, 8, '{4,6}'),
	(4, 16, '{4}'),
	(4, 2, '{5,4}'),
	(4, 1, '{5,6}'),
	(4, 4, '{5}'),
	(4, 8, '{6,3}'),
	(4, 11, '{6}'),
	(4, 11, '{7,1}'),
	(4, 3, '{7,2}'),
	(4, 17, '{7}'),
	(5, 17, '{-1,7}'),
	(5, 25, '{-1}'),
	(5, 3, '{0,5}'),
	(5, 3, '{0}'),
	(5, 6, '{1,2}'),
	(5, 9, '{1,4}'),
	(5, 16, '{1}'),
	(5, 1, '{2,0}'),
	(5, 3, '{2,1}'),
	(5, 5, '{2,4}'),
	(5, 9, '{2}'),
	(5, 2, '{3,6}'),
	(5, 15, '{3}'),
	(5, 1, '{4,0}'),
	(5, 3, '{4,3}'),
	(5, 8, '{4,6}'),
	(5, 16, '{4}'),
	(5, 2, '{5,4}'),
	(5, 1, '{5,6}'),
	(5, 4, '{5}'),
	(5, 8, '{6,3}'),
	(5, 11, '{6}'),
	(5, 11, '{7,1}'),
	(5, 3, '{7,2}'),
	(5, 17, '{7}'),
	(6, 24, '{-1,7}'),
	(6, 33, '{-1}'),
	(6, 5, '{0,5}'),
	(6, 5, '{0}'),
	(6, 1, '{1,0}'),
	(6, 6, '{1,2}'),
	(6, 1, '{1,3}'),
	(6, 11, '{1,4}'),
	(6, 21, '{1}'),
	(6, 1, '{2,0}'),
	(6, 5, '{2,1}'),
	(6, 5, '{2,4}'),
	(6, 12, '{2}'),
	(6, 1, '{3,4}'),
	(6, 2, '{3,6}'),
	(6, 24, '{3}'),
	(6, 2, '{4,0}'),
	(6, 5, '{4,3}'),
	(6, 10, '{4,6}'),
	(6, 21, '{4}'),
	(6, 3, '{5,4}'),
	(6, 2, '{5,6}'),
	(6, 6, '{5}'),
	(6, 13, '{6,3}'),
	(6, 15, '{6}'),
	(6, 14, '{7,1}'),
	(6, 6, '{7,2}'),
	(6, 24, '{7}'),
	(7, 24, '{-1,7}'),
	(7, 33, '{-1}'),
	(7, 5, '{0,5}'),
	(7, 5, '{0}'),
	(7, 1, '{1,0}'),
	(7, 6, '{1,2}'),
	(7, 1, '{1,3}'),
	(7, 11, '{1,4}'),
	(7, 21, '{1}'),
	(7, 1, '{2,0}'),
	(7, 5, '{2,1}'),
	(7, 5, '{2,4}'),
	(7, 12, '{2}'),
	(7, 1, '{3,4}'),
	(7, 2, '{3,6}'),
	(7, 24, '{3}'),
	(7, 2, '{4,0}'),
	(7, 5, '{4,3}'),
	(7, 10, '{4,6}'),
	(7, 21, '{4}'),
	(7, 3, '{5,4}'),
	(7, 2, '{5,6}'),
	(7, 6, '{5}'),
	(7, 13, '{6,3}'),
	(7, 15, '{6}'),
	(7, 14, '{7,1}'),
	(7, 6, '{7,2}'),
	(7, 24, '{7}'),
	(8, 24, '{-1,7}'),
	(8, 30, '{-1}'),
	(8, 24, '{7}'),
	(9, 24, '{-1,7}'),
	(9, 30, '{-1}'),
	(9, 24, '{7}');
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
	(2, 1, 1, 1, '{7,2,1,4,3}'),
	(2, 2, 2, 1, '{7,2,1,4,3}'),
	(2, 3, 3, 1, '{7,2,4,1,3}'),
	(3, 1, 1, 2, '{4,1,0,3,2}'),
	(3, 2, 1, 1, '{4,1,3,0,2}'),
	(4, 1, 1, 1, '{7,2,1,0,5,4,6,3}'),
	(4, 2, 2, 1, '{7,2,1,4,6,3}'),
	(4, 3, 3, 1, '{7,1,4,3}'),
	(4, 4, 4, 1, '{7,1,4,6,3}'),
	(4, 5, 5, 1, '{7,1,1,2,0,5,4,3,6}'),
	(4, 6, 6, 1, '{7,1,2,4,3}'),
	(4, 7, 7, 1, '{7,2,1,4,6,3}'),
	(4, 8, 8, 1, '{7,2,1,4,6,3}'),
	(4, 9, 9, 1, '{7,1,2,0,5,4,6,3}'),
	(4, 10, 10, 1, '{7,1,2,4,3}'),
	(4, 11, 11, 4, '{7,1,2,4,6,3}'),
	(4, 12, 12, 1, '{7,2,1,0,5,3,4}'),
	(4, 13, 13, 1, '{7,2,1,4,6,3}'),
	(4, 14, 14, 1, '{7,1,4,6,3}'),
	(4, 15, 15, 2, '{7,1,4,0,5,6,3}'),
	(4, 16, 16, 1, '{7,1,4,3,6}'),
	(4, 17, 17, 1, '{7,1,4,6,3}'),
	(4, 18, 18, 2, '{7,1,4,6,3}'),
	(4, 19, 19, 1, '{7,2,1,4,3,6}'),
	(4, 20, 20, 2, '{7,2,1,4,6,3}'),
	(4, 21, 21, 1, '{7,1,2,4,3}'),
	(4, 22, 22, 1, '{7,1,2,4,6,3}'),
	(4, 23, 23, 1, '{7,1,3,4}'),
	(4, 24, 24, 1, '{7,2,1,0,5,4,6,3}'),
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
	(6, 1, 1, 1, '{7,2,1,4,3}'),
	(6, 2, 2, 1, '{7,2,1,4,3}'),
	(6, 3, 3, 1, '{7,2,4,1,3}'),
	(7, 1, 1, 1, '{7,2,1,4,3}'),
	(7, 2, 2, 1, '{7,2,1,4,3}'),
	(7, 3, 3, 1, '{7,2,4,1,3}'),
	(8, 1, 1, 1, '{7,1,1,2,0,5,4,3,6}'),
	(8, 2, 2, 1, '{7,2,1,0,5,4,6,3}'),
	(8, 3, 3, 1, '{7,1,2,4,3}'),
	(8, 4, 4, 1, '{7,2,1,4,6,3}'),
	(8, 5, 5, 1, '{7,1,4,6,3}'),
	(8, 6, 6, 1, '{7,2,1,0,5,3,4}'),
	(8, 7, 7, 1, '{7,1,2,0,5,4,6,3}'),
	(8, 8, 7, 1, '{7,2,1,0,5,4,6,3}'),
	(8, 9, 8, 1, '{7,1,2,4,3}'),
	(8, 10, 9, 1, '{7,2,1,4,3,6}'),
	(8, 11, 10, 4, '{7,1,2,4,6,3}'),
	(8, 12, 10, 2, '{7,2,1,4,6,3}'),
	(8, 13, 11, 1, '{7,1,2,4,3}'),
	(8, 14, 12, 1, '{7,1,2,4,6,3}'),
	(8, 15, 13, 1, '{7,2,1,4,6,3}'),
	(8, 16, 14, 2, '{7,2,1,4,6,3}'),
	(8, 17, 15, 1, '{7,1,3,4}'),
	(8, 18, 16, 1, '{7,1,4,3}'),
	(8, 19, 17, 2, '{7,1,4,0,5,6,3}'),
	(8, 20, 18, 1, '{7,1,4,6,3}'),
	(8, 21, 19, 1, '{7,1,4,3,6}'),
	(8, 22, 20, 2, '{7,1,4,6,3}'),
	(8, 23, 21, 1, '{7,1,4,6,3}'),
	(9, 1, 1, 1, '{7,1,1,2,0,5,4,3,6}'),
	(9, 2, 2, 1, '{7,2,1,0,5,4,6,3}'),
	(9, 3, 3, 1, '{7,1,2,4,3}'),
	(9, 4, 4, 1, '{7,2,1,4,6,3}'),
	(9, 5, 5, 1, '{7,1,4,6,3}'),
	(9, 6, 6, 1, '{7,2,1,0,5,3,4}'),
	(9, 7, 7, 1, '{7,1,2,0,5,4,6,3}'),
	(9, 8, 7, 1, '{7,2,1,0,5,4,6,3}'),
	(9, 9, 8, 1, '{7,1,2,4,3}'),
	(9, 10, 9, 1, '{7,2,1,4,3,6}'),
	(9, 11, 10, 4, '{7,1,2,4,6,3}'),
	(9, 12, 10, 2, '{7,2,1,4,6,3}'),
	(9, 13, 11, 1, '{7,1,2,4,3}'),
	(9, 14, 12, 1, '{7,1,2,4,6,3}'),
	(9, 15, 13, 1, '{7,2,1,4,6,3}'),
	(9, 16, 14, 2, '{7,2,1,4,6,3}'),
	(9, 17, 15, 1, '{7,1,3,4}'),
	(9, 18, 16, 1, '{7,1,4,3}'),
	(9, 19, 17, 2, '{7,1,4,0,5,6,3}'),
	(9, 20, 18, 1, '{7,1,4,6,3}'),
	(9, 21, 19, 1, '{7,1,4,3,6}'),
	(9, 22, 20, 2, '{7,1,4,6,3}'),
	(9, 23, 21, 1, '{7,1,4,6,3}');
INSERT INTO poconf_store.recording_result VALUES
	(1, 1, 1),
	(1, 2, 0),
	(1, 3, 5),
	(1, 4, 5),
	(1, 5, 4),
	(1, 6, 0),
	(1, 7, 0),
	(1, 8, 0),
	(1, 9, 1),
	(1, 10, 0),
	(1, 11, 0),
	(1, 12, 0),
	(1, 13, 3),
	(1, 14, 0),
	(1, 15, 5),
	(1, 16, 1),
	(1, 17, 6),
	(1, 18, 7),
	(1, 19, 5),
	(1, 20, 5),
	(1, 21, 2),
	(1, 22, 0),
	(2, 1, 0),
	(2, 2, 0),
	(2, 3, 2),
	(3, 1, 0),
	(3, 2, 2),
	(4, 1, 1),
	(4, 2, 0),
	(4, 3, 5),
	(4, 4, 5),
	(4, 5, 4),
	(4, 6, 0),
	(4, 7, 0),
	(4, 8, 0),
	(4, 9, 1),
	(4, 10, 0),
	(4, 11, 0),
	(4, 12, 3),
	(4, 13, 0),
	(4, 14, 5),
	(4, 15, 6),
	(4, 16, 7),
	(4, 17, 5),
	(4, 18, 5),
	(4, 19, 2),
	(4, 20, 0),
	(4, 21, 0),
	(4, 22, 0),
	(4, 23, 7),
	(4, 24, 1),
	(5, 1, 1),
	(5, 2, 0),
	(5, 3, 5),
	(5, 4, 5),
	(5, 5, 4),
	(5, 6, 0),
	(5, 7, 0),
	(5, 8, 0),
	(5, 9, 0),
	(5, 10, 1),
	(5, 11, 0),
	(5, 12, 0),
	(5, 13, 0),
	(5, 14, 3),
	(5, 15, 0),
	(5, 16, 7),
	(5, 17, 5),
	(5, 18, 6),
	(5, 19, 7),
	(5, 20, 5),
	(5, 21, 5),
	(5, 22, 1),
	(5, 23, 2),
	(5, 24, 0),
	(6, 1, 0),
	(6, 2, 0),
	(6, 3, 2),
	(8, 1, 2),
	(8, 2, 0),
	(8, 3, 0),
	(8, 4, 0),
	(8, 5, 1),
	(8, 6, 2),
	(8, 7, 0),
	(8, 8, 0),
	(8, 9, 0),
	(8, 10, 1),
	(8, 11, 0),
	(8, 12, 0),
	(8, 13, 0),
	(8, 14, 0),
	(8, 15, 0),
	(8, 16, 0),
	(8, 17, 3),
	(8, 18, 1),
	(8, 19, 3),
	(8, 20, 1),
	(8, 21, 2),
	(8, 22, 1),
	(8, 23, 1),
	(9, 1, 2);
INSERT INTO poconf_store.thin_tie VALUES
	(3, 0, 3, 3, 0, 3),
	(3, 1, 3, 3, 0, 3),
	(3, 3, 2, 3, 0, 3),
	(3, 4, 1, 3, 0, 3),
	(8, 1, 4, 30, 0, 23.324319471763857),
	(8, 1, 0, 7, 0, 5),
	(8, 6, 3, 6, 18, 0.4676442421119114),
	(8, 2, 4, 4, 16, 0.32782613930316984);
INSERT INTO poconf_store.tie_pattern VALUES
	(1, 1, 0.00016851833699932188, 0.5394067895391719, '{0,1,2,5,7}', '{7,1,2,0,5}'),
	(1, 1, 0, 0.8468914225581617, '{0,2}', '{2,0}'),
	(1, 1, 0, 0.9472462566504994, '{1,2}', '{1,2}'),
	(1, 1, 0.0021407325426490297, 0.6079192738477597, '{1,2,3,4,6}', '{1,2,4,6,3}'),
	(1, 1, 9.735326183092524e-05, 0.6584391906586753, '{1,2,7}', '{7,1,2}'),
	(1, 1, 0.0015275974880835882, 0.8976802351453026, '{1,3,4,6}', '{1,4,6,3}'),
	(1, 1, 0.0006419582867313235, 0.9747178798368077, '{1,3,4,7}', '{7,1,4,3}'),
	(1, 1, 0.00041169115610240205, 0.9748701383794032, '{1,4,6}', '{1,4,6}'),
	(1, 1, 0.00038596686422962304, 0.980138517833689, '{1,4,6,7}', '{7,1,4,6}'),
	(1, 2, 5.5901264992027527e-05, 0.9790425338655881, '{1,7}', '{7,1}'),
	(1, 1, 0.0009062773842565513, 0.9534224841719502, '{2,4}', '{2,4}'),
	(1, 2, 0.00037111573449434044, 0.9863823082221836, '{2,7}', '{7,2}'),
	(1, 1, 0.0002660055708460342, 0.9848063393148966, '{3,4}', '{4,3}'),
	(1, 1, 0.0011610124978146026, 0.8969571189998341, '{3,4,6}', '{4,6,3}'),
	(1, 3, 0.0029921704522739064, 0.9199414605293127, '{3,6}', '{6,3}'),
	(1, 1, 0.0001317018898560016, 0.9903901992390676, '{4,6}', '{4,6}'),
	(2, 1, 0, 0.5738023664274113, '{1,2}', '{1,2}'),
	(2, 1, 0.0002228203751129187, 0.9943981094443799, '{1,4}', '{1,4}'),
	(3, 3, 0.004337650013606681, 0.97566376406136, '{0,1,2,3,4}', '{4,1,0,3,2}'),
	(4, 1, 0.00016851833699932188, 0.5394067895391719, '{0,1,2,5,7}', '{7,1,2,0,5}'),
	(4, 1, 0, 0.8468914225581617, '{0,2}', '{2,0}'),
	(4, 1, 0, 0.9472462566504994, '{1,2}', '{1,2}'),
	(4, 1, 0.0021407325426490297, 0.6079192738477597, '{1,2,3,4,6}', '{1,2,4,6,3}'),
	(4, 1, 9.735326183092524e-05, 0.6584391906586753, '{1,2,7}', '{7,1,2}'),
	(4, 1, 0.0015275974880835882, 0.8976802351453026, '{1,3,4,6}', '{1,4,6,3}'),
	(4, 1, 0.0006419582867313235, 0.9747178798368077, '{1,3,4,7}', '{7,1,4,3}'),
	(4, 1, 0.00041169115610240205, 0.9748701383794032, '{1,4,6}', '{1,4,6}'),
	(4, 1, 0.00038596686422962304, 0.980138517833689, '{1,4,6,7}', '{7,1,4,6}'),
	(4, 3, 0.00011448837184700956, 0.9851214759204104, '{1,7}', '{7,1}'),
	(4, 1, 0.0019332912948964603, 0.9309049154400993, '{2,3,4}', '{2,4,3}'),
	(4, 2, 0.0011914822879024057, 0.9661866822210686, '{2,4}', '{2,4}'),
	(4, 2, 0.00037111573449434044, 0.9863823082221836, '{2,7}', '{7,2}'),
	(4, 1, 0.0002660055708460342, 0.9848063393148966, '{3,4}', '{4,3}'),
	(4, 1, 0.0011610124978146026, 0.8969571189998341, '{3,4,6}', '{4,6,3}'),
	(4, 3, 0.0029921704522739064, 0.9199414605293127, '{3,6}', '{6,3}'),
	(4, 1, 0.0001317018898560016, 0.9903901992390676, '{4,6}', '{4,6}'),
	(6, 1, 0, 0.5981255683712251, '{1,2}', '{1,2}'),
	(6, 1, 0.0005651097522917612, 0.9856668160299878, '{1,4}', '{1,4}'),
	(8, 1, 0.005639496773963991, 0.18929707796410347, '{0,1,1,2,3,4,5,6}', '{2,0,5,1,1,4,6,3}'),
	(8, 1, 0.002833966479955914, 0.5917341514704482, '{0,1,2,3,4,5}', '{2,0,5,1,4,3}'),
	(8, 2, 0.0026642708168061755, 0.8737738905526455, '{0,1,2,3,4,5,6}', '{2,0,5,1,4,6,3}'),
	(8, 1, 0.005118195121810281, 0.2265625, '{0,1,2,3,4,5,6,7}', '{7,0,5,2,1,4,6,3}'),
	(8, 2, 0.0014207339572083226, 0.9625556950313002, '{0,1,3,4,5,6}', '{1,4,0,5,6,3}'),
	(8, 3, 0.029061526217557303, 0.5899635286721745, '{1,2,3,4}', '{2,1,4,3}'),
	(8, 9, 0.02277041818081036, 0.8129529385790727, '{1,2,3,4,6}', '{2,1,4,6,3}'),
	(8, 3, 0.007912378993776174, 0.8816203623198312, '{1,2,3,4,6,7}', '{7,2,1,4,6,3}'),
	(8, 1, 0.0015252301841886206, 0.9086153189029303, '{1,3,4}', '{1,3,4}'),
	(8, 5, 0.004426757777595485, 0.7669814431458624, '{1,3,4,6}', '{1,4,6,3}'),
	(8, 1, 0.0010457260396591944, 0.9719868238016369, '{1,3,4,6,7}', '{7,1,4,6,3}'),
	(8, 1, 0.007290045183639491, 0.8338620582599743, '{1,3,4,7}', '{7,1,4,3}');
INSERT INTO poconf_store.tie_tally VALUES
	(5, 0, 0, 0, 0.8468914225581617, '{0,2}', '{2,0}'),
	(5, 0, 0, 0, 0.05275374334950057, '{1,2}', '{2,1}'),
	(5, 0, 0, 0, 2.955364427761231, '{1,7}', '{7,1}'),
	(5, 0, 1, 0, 0.1531085774418384, '{0,2}', '{0,2}'),
	(5, 0, 1, 0, 0.9472462566504994, '{1,2}', '{1,2}'),
	(5, 0, 0, 0, 0.06762663555786286, '{2,4}', '{4,2}'),
	(5, 0, 0, 0, 1.9727646164443673, '{2,7}', '{7,2}'),
	(5, 0, 0, 0, 0.9848063393148966, '{3,4}', '{4,3}'),
	(5, 0, 0, 0, 2.759824381587938, '{3,6}', '{6,3}'),
	(5, 0, 2, 0.0011914822879024057, 1.9323733644421373, '{2,4}', '{2,4}'),
	(5, 0, 1, 0.0002660055708460342, 0.015193660685103484, '{3,4}', '{3,4}'),
	(5, 0, 0, 0, 0.009609800760932393, '{4,6}', '{6,4}'),
	(5, 0, 3, 0.0029921704522739064, 0.24017561841206164, '{3,6}', '{3,6}'),
	(5, 0, 1, 0.0001317018898560016, 0.9903901992390676, '{4,6}', '{4,6}'),
	(5, 0, 3, 0.00011448837184700956, 0.04463557223876874, '{1,7}', '{1,7}'),
	(5, 0, 2, 0.00037111573449434044, 0.027235383555632743, '{2,7}', '{2,7}'),
	(5, 0, 0, 0, 0.3345474611527679, '{1,2,7}', '{7,2,1}'),
	(5, 0, 0, 0, 0.0002367049192853993, '{1,4,6}', '{6,4,1}'),
	(5, 0, 0, 0, 0.002715238586665414, '{1,4,6}', '{4,6,1}'),
	(5, 0, 0, 0, 0.004625971303722549, '{1,2,7}', '{2,7,1}'),
	(5, 0, 0, 0, 0.6584391906586753, '{1,2,7}', '{7,1,2}'),
	(5, 0, 0, 0, 0.010227146379145643, '{2,3,4}', '{4,3,2}'),
	(5, 0, 0, 0, 0.00043964291798840975, '{2,3,4}', '{3,4,2}'),
	(5, 0, 0, 0, 0.0017576067329550828, '{1,2,7}', '{1,7,2}'),
	(5, 0, 0, 0, 0.04547746581724289, '{2,3,4}', '{4,2,3}'),
	(5, 0, 0, 0, 0.9309049154400993, '{2,3,4}', '{2,4,3}'),
	(5, 0, 0, 0, 0.017145191169764415, '{3,4,6}', '{6,4,3}'),
	(5, 0, 0, 0, 0.8969571189998341, '{3,4,6}', '{4,6,3}'),
	(5, 0, 0, 0, 0.0037167654532643487, '{1,4,6}', '{6,1,4}'),
	(5, 0, 0, 0, 0.001809767790749738, '{2,3,4}', '{3,2,4}'),
	(5, 0, 1, 0.0019332912948964603, 0.01114106165477425, '{2,3,4}', '{2,3,4}'),
	(5, 0, 0, 0, 0.0015987036383397538, '{3,4,6}', '{6,3,4}'),
	(5, 0, 0, 0, 0.008651662870523701, '{1,4,6}', '{1,6,4}'),
	(5, 0, 0, 0, 0.000589776834485385, '{3,4,6}', '{3,6,4}'),
	(5, 0, 0, 0, 0.009809489790858028, '{1,4,6}', '{4,1,6}'),
	(5, 0, 0, 0, 0.08025940931127805, '{3,4,6}', '{4,3,6}'),
	(5, 0, 1, 0.00041169115610240205, 0.9748701383794032, '{1,4,6}', '{1,4,6}'),
	(5, 0, 1, 0.0011610124978146026, 0.003449800046298299, '{3,4,6}', '{3,4,6}'),
	(5, 0, 0, 0, 0.0001986125019717042, '{1,2,7}', '{2,1,7}'),
	(5, 0, 1, 9.735326183092524e-05, 0.0004311576499075977, '{1,2,7}', '{1,2,7}'),
	(5, 0, 0, 0, 1.90022983000011e-05, '{1,3,4,6}', '{6,4,3,1}'),
	(5, 0, 0, 0, 0.0010979939862584892, '{1,3,4,7}', '{7,4,3,1}'),
	(5, 0, 0, 0, 0.00021298226340647913, '{1,3,4,6}', '{4,6,3,1}'),
	(5, 0, 0, 0, 4.1620477457069e-05, '{1,3,4,7}', '{4,7,3,1}'),
	(5, 0, 0, 0, 8.972567968164406e-06, '{1,3,4,6}', '{6,3,4,1}'),
	(5, 0, 0, 0, 0.0002743538250701099, '{1,3,4,7}', '{7,3,4,1}'),
	(5, 0, 0, 0, 3.952894645029613e-06, '{1,3,4,6}', '{3,6,4,1}'),
	(5, 0, 0, 0, 0.00014856500721428762, '{1,4,6,7}', '{7,6,4,1}'),
	(5, 0, 0, 0, 1.541214209712713e-05, '{1,3,4,7}', '{3,7,4,1}'),
	(5, 0, 0, 0, 9.128880246325394e-06, '{1,4,6,7}', '{6,7,4,1}'),
	(5, 0, 0, 0, 7.683811924230045e-05, '{1,3,4,6}', '{4,3,6,1}'),
	(5, 0, 0, 0, 1.3439866759925265e-05, '{1,3,4,6}', '{3,4,6,1}'),
	(5, 0, 0, 0, 0.0006427473338384106, '{1,4,6,7}', '{7,4,6,1}'),
	(5, 0, 0, 0, 2.1247947360398505e-05, '{1,4,6,7}', '{4,7,6,1}'),
	(5, 0, 0, 0, 6.55309692591999e-05, '{1,3,4,7}', '{4,3,7,1}'),
	(5, 0, 0, 0, 1.4372012635998446e-05, '{1,3,4,7}', '{3,4,7,1}'),
	(5, 0, 0, 0, 8.512793447262685e-06, '{1,4,6,7}', '{6,4,7,1}'),
	(5, 0, 0, 0, 3.9711973482658125e-05, '{1,4,6,7}', '{4,6,7,1}'),
	(5, 0, 0, 0, 0.00012538065319056045, '{1,3,4,6}', '{6,4,1,3}'),
	(5, 0, 0, 0, 0.007244765923729798, '{1,3,4,7}', '{7,4,1,3}'),
	(5, 0, 0, 0, 0.0005848976843603485, '{1,3,4,6}', '{4,6,1,3}'),
	(5, 0, 0, 0, 0.0010859481528034656, '{1,3,4,7}', '{4,7,1,3}'),
	(5, 0, 0, 0, 0.001968740158393228, '{1,3,4,6}', '{6,1,4,3}'),
	(5, 0, 0, 0, 0.9747178798368077, '{1,3,4,7}', '{7,1,4,3}'),
	(5, 0, 0, 0, 0.008275538953082404, '{1,3,4,6}', '{1,6,4,3}'),
	(5, 0, 0, 0, 0.0024148842766347945, '{1,3,4,7}', '{1,7,4,3}'),
	(5, 0, 0, 0, 0.0030899139355911563, '{1,3,4,6}', '{4,1,6,3}'),
	(5, 0, 0, 0, 0.8976802351453026, '{1,3,4,6}', '{1,4,6,3}'),
	(5, 0, 0, 0, 0.00018684865059982525, '{1,3,4,7}', '{4,1,7,3}'),
	(5, 0, 0, 0, 0.0010324526548249088, '{1,3,4,7}', '{1,4,7,3}'),
	(5, 0, 0, 0, 6.206007884650474e-05, '{1,3,4,6}', '{6,3,1,4}'),
	(5, 0, 0, 0, 0.0018976083631913028, '{1,3,4,7}', '{7,3,1,4}'),
	(5, 0, 0, 0, 2.7340774036248446e-05, '{1,3,4,6}', '{3,6,1,4}'),
	(5, 0, 0, 0, 0.0023327833153828892, '{1,4,6,7}', '{7,6,1,4}'),
	(5, 0, 0, 0, 0.0004190139442223477, '{1,3,4,7}', '{3,7,1,4}'),
	(5, 0, 0, 0, 0.0005634369018944418, '{1,4,6,7}', '{6,7,1,4}'),
	(5, 0, 0, 0, 3.032474557752495e-05, '{1,3,4,6}', '{6,1,3,4}'),
	(5, 0, 0, 0, 0.009040222996013899, '{1,3,4,7}', '{7,1,3,4}'),
	(5, 0, 0, 0, 0.0007475796781067485, '{1,3,4,6}', '{1,6,3,4}'),
	(5, 0, 0, 0, 0.00011544043547988408, '{1,3,4,7}', '{1,7,3,4}'),
	(5, 0, 0, 0, 1.8825469187447202e-05, '{1,3,4,6}', '{3,1,6,4}'),
	(5, 0, 0, 0, 0.009035705773822934, '{1,4,6,7}', '{7,1,6,4}'),
	(5, 0, 0, 0, 0.00034799292189364604, '{1,3,4,6}', '{1,3,6,4}'),
	(5, 0, 0, 0, 0.00011538275215756845, '{1,4,6,7}', '{1,7,6,4}'),
	(5, 0, 0, 0, 1.6324031763515895e-05, '{1,3,4,7}', '{3,1,7,4}'),
	(5, 0, 0, 0, 1.8808958160702442e-05, '{1,4,6,7}', '{6,1,7,4}'),
	(5, 0, 0, 0, 4.5964215664450744e-05, '{1,3,4,7}', '{1,3,7,4}'),
	(5, 0, 0, 0, 4.755950730725907e-05, '{1,4,6,7}', '{1,6,7,4}'),
	(5, 0, 0, 0, 0.00011842727613821812, '{1,3,4,6}', '{4,3,1,6}'),
	(5, 0, 0, 0, 2.5973037303524958e-05, '{1,3,4,6}', '{3,4,1,6}'),
	(5, 0, 0, 0, 0.0033955236907174916, '{1,4,6,7}', '{7,4,1,6}'),
	(5, 0, 0, 0, 0.0005089691949407695, '{1,4,6,7}', '{4,7,1,6}'),
	(5, 0, 0, 0, 0.0004035460502631641, '{1,3,4,6}', '{4,1,3,6}'),
	(5, 0, 0, 0, 0.08365015194123214, '{1,3,4,6}', '{1,4,3,6}'),
	(5, 0, 0, 0, 0.0004723576274503403, '{1,3,4,6}', '{3,1,4,6}'),
	(5, 0, 0, 0, 0.980138517833689, '{1,4,6,7}', '{7,1,4,6}'),
	(5, 0, 1, 0.0015275974880835882, 0.002035525859722335, '{1,3,4,6}', '{1,3,4,6}'),
	(5, 0, 0, 0, 0.002235542013361688, '{1,4,6,7}', '{1,7,4,6}'),
	(5, 0, 0, 0, 8.757343251245743e-05, '{1,4,6,7}', '{4,1,7,6}'),
	(5, 0, 0, 0, 0.00048389657939387385, '{1,4,6,7}', '{1,4,7,6}'),
	(5, 0, 0, 0, 1.127528339817168e-05, '{1,3,4,7}', '{4,3,1,7}'),
	(5, 0, 0, 0, 2.4728539392119077e-06, '{1,3,4,7}', '{3,4,1,7}'),
	(5, 0, 0, 0, 1.464714465741104e-06, '{1,4,6,7}', '{6,4,1,7}'),
	(5, 0, 0, 0, 6.832857202929108e-06, '{1,4,6,7}', '{4,6,1,7}'),
	(5, 0, 0, 0, 1.657177222124635e-05, '{1,3,4,7}', '{4,1,3,7}'),
	(5, 0, 0, 0, 0.00021236868182156858, '{1,3,4,7}', '{1,4,3,7}'),
	(5, 0, 0, 0, 1.3576382223037245e-05, '{1,3,4,7}', '{3,1,4,7}'),
	(5, 0, 0, 0, 8.041527693645534e-06, '{1,4,6,7}', '{6,1,4,7}'),
	(5, 0, 1, 0.0006419582867313235, 1.7098131883034192e-05, '{1,3,4,7}', '{1,3,4,7}'),
	(5, 0, 0, 0, 9.09459475367195e-06, '{1,4,6,7}', '{1,6,4,7}'),
	(5, 0, 0, 0, 8.310134630341347e-06, '{1,4,6,7}', '{4,1,6,7}'),
	(5, 0, 1, 0.00038596686422962304, 0.00013264228232296683, '{1,4,6,7}', '{1,4,6,7}'),
	(5, 0, 0, 0, 0.02925975982676706, '{0,1,2,5,7}', '{7,0,5,2,1}'),
	(5, 0, 0, 0, 0.015061618026875619, '{0,1,2,5,7}', '{7,2,0,5,1}'),
	(5, 0, 0, 0, 0.023566666098915213, '{0,1,2,5,7}', '{7,1,5,0,2}'),
	(5, 0, 0, 0, 0.04391586026441864, '{0,1,2,5,7}', '{7,0,5,1,2}'),
	(5, 0, 0, 0, 0.1555780703743521, '{0,1,2,5,7}', '{7,1,0,5,2}'),
	(5, 0, 0, 0, 0.011524826857725996, '{1,2,3,4,6}', '{1,4,2,6,3}'),
	(5, 0, 0, 0, 0.2711723521486128, '{1,2,3,4,6}', '{2,1,4,6,3}'),
	(5, 0, 0, 0, 0.6079192738477597, '{1,2,3,4,6}', '{1,2,4,6,3}'),
	(5, 0, 0, 0, 0.03429145571850458, '{0,1,2,5,7}', '{7,2,1,0,5}'),
	(5, 0, 0, 0, 0.5394067895391719, '{0,1,2,5,7}', '{7,1,2,0,5}'),
	(5, 0, 0, 0, 0.05565588016660342, '{0,1,2,5,7}', '{7,1,0,2,5}'),
	(5, 0, 1, 0.00016851833699932188, 0.014591127502674108, '{0,1,2,5,7}', '{7,0,1,2,5}'),
	(5, 0, 0, 0, 0.025269141027507522, '{1,2,3,4,6}', '{2,1,4,3,6}'),
	(5, 0, 1, 0.0021407325426490297, 0.05353558244646781, '{1,2,3,4,6}', '{1,2,4,3,6}'),
	(9, 1, 0, 0, 0.02257460982662117, '{0,1,1,2,3,4,5,6}', '{2,0,5,1,4,6,3,1}'),
	(9, 1, 0, 0, 0.03900686381501831, '{0,1,1,2,3,4,5,6}', '{2,0,5,1,4,6,1,3}'),
	(9, 1, 0, 0, 0.036207943243953926, '{0,1,1,2,3,4,5,6}', '{2,0,5,1,4,1,6,3}'),
	(9, 1, 1, 0.005639496773963991, 0.18929707796410347, '{0,1,1,2,3,4,5,6}', '{2,0,5,1,1,4,6,3}'),
	(9, 1, 0, 0, 0.021331944512857415, '{0,1,1,2,3,4,5,6}', '{0,2,5,1,1,4,6,3}'),
	(9, 1, 0, 0, 0.1133320110917717, '{0,1,1,2,3,4,5,6}', '{2,1,0,5,1,4,6,3}'),
	(9, 1, 0, 0, 0.0481819047963037, '{0,1,1,2,3,4,5,6}', '{1,2,0,5,1,4,6,3}'),
	(9, 1, 0, 0, 0.02819223274087475, '{0,1,1,2,3,4,5,6}', '{2,0,1,5,1,4,6,3}'),
	(9, 1, 0, 0, 0.044157790544756756, '{0,1,1,2,3,4,5,6}', '{0,2,1,5,1,4,6,3}'),
	(9, 1, 0, 0, 0.16108679731078646, '{0,1,1,2,3,4,5,6}', '{1,0,2,5,1,4,6,3}'),
	(9, 1, 0, 0, 0.02797996518353525, '{0,1,1,2,3,4,5,6}', '{0,1,2,5,1,4,6,3}'),
	(9, 1, 0, 0, 0.011992899554662158, '{0,1,1,2,3,4,5,6}', '{2,1,1,0,5,4,6,3}'),
	(9, 1, 0, 0, 0.03395229487552337, '{0,1,1,2,3,4,5,6}', '{1,0,2,1,5,4,6,3}'),
	(9, 1, 0, 0, 0.021601045232975794, '{0,1,1,2,3,4,5,6}', '{1,1,0,2,5,4,6,3}'),
	(9, 1, 0, 0, 0.021500099111632524, '{0,1,1,2,3,4,5,6}', '{1,0,1,2,5,4,6,3}'),
	(9, 1, 0, 0, 0.012753105997351076, '{0,1,1,2,3,4,5,6}', '{2,0,5,1,4,1,3,6}'),
	(9, 1, 0, 0, 0.011967437099513482, '{0,1,1,2,3,4,5,6}', '{2,0,5,1,1,4,3,6}'),
	(9, 1, 0, 0, 0.010183971855838598, '{0,1,1,2,3,4,5,6}', '{1,0,2,5,1,4,3,6}');
INSERT INTO poconf_store.variant VALUES
	(1, 1, 1, true, '{0,3,5,11,15,6,9,13}', '{}'),
	(1, 2, 1, true, '{2,5,15,8,13,6}', '{}'),
	(1, 3, 1, true, '{2,7,9,15}', '{}'),
	(1, 4, 1, true, '{2,9,13,15,6}', '{}'),
	(1, 5, 1, true, '{2,15,2,0,5,10,8,6,13}', '{}'),
	(1, 6, 1, true, '{2,15,4,9,6}', '{}'),
	(1, 7, 1, true, '{4,15,2,8,6,13}', '{}'),
	(1, 8, 1, true, '{4,15,2,9,13,6}', '{}'),
	(1, 9, 1, false, '{14,2,4,0,10,8,12,6}', '{}'),
	(1, 10, 1, false, '{14,2,4,8,6}', '{}'),
	(1, 11, 1, false, '{14,2,4,8,12}', '{}'),
	(1, 12, 3, false, '{14,2,4,8,12,6}', '{}'),
	(1, 13, 1, true, '{14,2,5,0,10,6,9}', '{}'),
	(1, 14, 1, true, '{14,2,5,7,9,13}', '{}'),
	(1, 15, 1, true, '{14,2,7,9,13}', '{}'),
	(1, 16, 1, false, '{14,2,8}', '{}'),
	(1, 17, 1, false, '{14,2,8,0,10,12,6}', '{}'),
	(1, 18, 1, false, '{14,2,8,6,12}', '{}'),
	(1, 19, 1, true, '{14,2,8,6,13}', '{}'),
	(1, 20, 1, false, '{14,2,8,12,6}', '{}'),
	(1, 21, 1, false, '{14,4,2,8,6,12}', '{}'),
	(1, 22, 2, false, '{14,4,2,8,12,6}', '{}'),
	(2, 1, 1, true, '{14,2,5,8,6}', '{}'),
	(2, 2, 1, false, '{14,4,2,8,6}', '{}'),
	(2, 3, 1, true, '{14,4,2,9,6}', '{}'),
	(2, -1, 1, true, '{0,3,5,11,15,6,9,13}', '{}'),
	(2, -2, 1, true, '{2,5,15,8,13,6}', '{}'),
	(2, -3, 1, true, '{2,7,9,15}', '{}'),
	(2, -4, 1, true, '{2,9,13,15,6}', '{}'),
	(2, -5, 1, true, '{2,15,2,0,5,10,8,6,13}', '{}'),
	(2, -6, 1, true, '{2,15,4,9,6}', '{}'),
	(2, -7, 1, true, '{4,15,2,8,6,13}', '{}'),
	(2, -8, 1, true, '{4,15,2,9,13,6}', '{}'),
	(2, -9, 1, false, '{14,2,4,0,10,8,12,6}', '{}'),
	(2, -10, 1, false, '{14,2,4,8,6}', '{}'),
	(2, -11, 1, false, '{14,2,4,8,12}', '{}'),
	(2, -12, 3, false, '{14,2,4,8,12,6}', '{}'),
	(2, -13, 1, true, '{14,2,5,0,10,6,9}', '{}'),
	(2, -14, 1, true, '{14,2,5,7,9,13}', '{}'),
	(2, -15, 1, true, '{14,2,7,9,13}', '{}'),
	(2, -16, 1, false, '{14,2,8}', '{}'),
	(2, -17, 1, false, '{14,2,8,0,10,12,6}', '{}'),
	(2, -18, 1, false, '{14,2,8,6,12}', '{}'),
	(2, -19, 1, true, '{14,2,8,6,13}', '{}'),
	(2, -20, 1, false, '{14,2,8,12,6}', '{}'),
	(2, -21, 1, false, '{14,4,2,8,6,12}', '{}'),
	(2, -22, 2, false, '{14,4,2,8,12,6}', '{}'),
	(3, 1, 3, true, '{0,3,5,7,9}', '{}'),
	(4, 1, 1, true, '{0,3,5,11,15,6,9,13}', '{}'),
	(4, 2, 1, true, '{2,5,15,8,13,6}', '{}'),
	(4, 3, 1, true, '{2,7,9,15}', '{}'),
	(4, 4, 1, true, '{2,9,13,15,6}', '{}'),
	(4, 5, 1, true, '{2,15,2,0,5,10,8,6,13}', '{}'),
	(4, 6, 1, true, '{2,15,4,9,6}', '{}'),
	(4, 7, 1, true, '{4,15,2,8,6,13}', '{}'),
	(4, 8, 1, true, '{4,15,2,9,13,6}', '{}'),
	(4, 9, 1, false, '{14,2,4,0,10,8,12,6}', '{}'),
	(4, 10, 1, false, '{14,2,4,8,6}', '{}'),
	(4, 11, 4, false, '{14,2,4,8,12,6}', '{}'),
	(4, 12, 1, true, '{14,2,5,0,10,6,9}', '{}'),
	(4, 13, 1, true, '{14,2,5,7,9,13}', '{}'),
	(4, 14, 1, true, '{14,2,7,9,13}', '{}'),
	(4, 15, 2, false, '{14,2,8,0,10,12,6}', '{}'),
	(4, 16, 1, false, '{14,2,8,6,12}', '{}'),
	(4, 17, 1, true, '{14,2,8,6,13}', '{}'),
	(4, 18, 2, false, '{14,2,8,12,6}', '{}'),
	(4, 19, 1, false, '{14,4,2,8,6,12}', '{}'),
	(4, 20, 2, false, '{14,4,2,8,12,6}', '{}'),
	(4, 21, 1, true, '{2,15,4,7,9}', '{}'),
	(4, 22, 1, true, '{14,2,4,9,12,6}', '{}'),
	(4, 23, 1, false, '{14,2,6,8}', '{}'),
	(4, 24, 1, false, '{14,4,2,0,10,8,12,6}', '{}'),
	(5, 1, 1, true, '{0,3,5,11,15,6,9,13}', '{}'),
	(5, 2, 1, true, '{2,5,15,8,13,6}', '{}'),
	(5, 3, 1, true, '{2,7,9,15}', '{}'),
	(5, 4, 1, true, '{2,9,13,15,6}', '{}'),
	(5, 5, 1, true, '{2,15,2,0,5,10,8,6,13}', '{}'),
	(5, 6, 1, true, '{2,15,4,7,9}', '{}'),
	(5, 7, 1, true, '{2,15,4,9,6}', '{}'),
	(5, 8, 1, true, '{4,15,2,8,6,13}', '{}'),
	(5, 9, 1, true, '{4,15,2,9,13,6}', '{}'),
	(5, 10, 1, false, '{14,2,4,0,10,8,12,6}', '{}'),
	(5, 11, 1, false, '{14,2,4,8,6}', '{}'),
	(5, 12, 4, false, '{14,2,4,8,12,6}', '{}'),
	(5, 13, 1, true, '{14,2,4,9,12,6}', '{}'),
	(5, 14, 1, true, '{14,2,5,0,10,6,9}', '{}'),
	(5, 15, 1, true, '{14,2,5,7,9,13}', '{}'),
	(5, 16, 1, false, '{14,2,6,8}', '{}'),
	(5, 17, 1, true, '{14,2,7,9,13}', '{}'),
	(5, 18, 2, false, '{14,2,8,0,10,12,6}', '{}'),
	(5, 19, 1, false, '{14,2,8,6,12}', '{}'),
	(5, 20, 1, true, '{14,2,8,6,13}', '{}'),
	(5, 21, 2, false, '{14,2,8,12,6}', '{}'),
	(5, 22, 1, false, '{14,4,2,0,10,8,12,6}', '{}'),
	(5, 23, 1, false, '{14,4,2,8,6,12}', '{}'),
	(5, 24, 2, false, '{14,4,2,8,12,6}', '{}'),
	(6, 1, 1, true, '{14,2,5,8,6}', '{}'),
	(6, 2, 1, false, '{14,4,2,8,6}', '{}'),
	(6, 3, 1, true, '{14,4,2,9,6}', '{}'),
	(6, -1, 1, true, '{0,3,5,11,15,6,9,13}', '{}'),
	(6, -2, 1, true, '{2,5,15,8,13,6}', '{}'),
	(6, -3, 1, true, '{2,7,9,15}', '{}'),
	(6, -4, 1, true, '{2,9,13,15,6}', '{}'),
	(6, -5, 1, true, '{2,15,2,0,5,10,8,6,13}', '{}'),
	(6, -6, 1, true, '{2,15,4,7,9}', '{}'),
	(6, -7, 1, true, '{2,15,4,9,6}', '{}'),
	(6, -8, 1, true, '{4,15,2,8,6,13}', '{}'),
	(6, -9, 1, true, '{4,15,2,9,13,6}', '{}'),
	(6, -10, 1, false, '{14,2,4,0,10,8,12,6}', '{}'),
	(6, -11, 1, false, '{14,2,4,8,6}', '{}'),
	(6, -12, 4, false, '{14,2,4,8,12,6}', '{}'),
	(6, -13, 1, true, '{14,2,4,9,12,6}', '{}'),
	(6, -14, 1, true, '{14,2,5,0,10,6,9}', '{}'),
	(6, -15, 1, true, '{14,2,5,7,9,13}', '{}'),
	(6, -16, 1, false, '{14,2,6,8}', '{}'),
	(6, -17, 1, true, '{14,2,7,9,13}', '{}'),
	(6, -18, 2, false, '{14,2,8,0,10,12,6}', '{}'),
	(6, -19, 1, false, '{14,2,8,6,12}', '{}'),
	(6, -20, 1, true, '{14,2,8,6,13}', '{}'),
	(6, -21, 2, false, '{14,2,8,12,6}', '{}'),
	(6, -22, 1, false, '{14,4,2,0,10,8,12,6}', '{}'),
	(6, -23, 1, false, '{14,4,2,8,6,12}', '{}'),
	(6, -24, 2, false, '{14,4,2,8,12,6}', '{}'),
	(7, 1, 1, true, '{14,2,5,8,6}', '{}'),
	(7, 2, 1, false, '{14,4,2,8,6}', '{}'),
	(7, 3, 1, true, '{14,4,2,9,6}', '{}'),
	(7, -1, 1, true, '{0,3,5,11,15,6,9,13}', '{}'),
	(7, -2, 1, true, '{2,5,15,8,13,6}', '{}'),
	(7, -3, 1, true, '{2,7,9,15}', '{}'),
	(7, -4, 1, true, '{2,9,13,15,6}', '{}'),
	(7, -5, 1, true, '{2,15,2,0,5,10,8,6,13}', '{}'),
	(7, -6, 1, true, '{2,15,4,7,9}', '{}'),
	(7, -7, 1, true, '{2,15,4,9,6}', '{}'),
	(7, -8, 1, true, '{4,15,2,8,6,13}', '{}'),
	(7, -9, 1, true, '{4,15,2,9,13,6}', '{}'),
	(7, -10, 1, false, '{14,2,4,0,10,8,12,6}', '{}'),
	(7, -11, 1, false, '{14,2,4,8,6}', '{}'),
	(7, -12, 4, false, '{14,2,4,8,12,6}', '{}'),
	(7, -13, 1, true, '{14,2,4,9,12,6}', '{}'),
	(7, -14, 1, true, '{14,2,5,0,10,6,9}', '{}'),
	(7, -15, 1, true, '{14,2,5,7,9,13}', '{}'),
	(7, -16, 1, false, '{14,2,6,8}', '{}'),
	(7, -17, 1, true, '{14,2,7,9,13}', '{}'),
	(7, -18, 2, false, '{14,2,8,0,10,12,6}', '{}'),
	(7, -19, 1, false, '{14,2,8,6,12}', '{}'),
	(7, -20, 1, true, '{14,2,8,6,13}', '{}'),
	(7, -21, 2, false, '{14,2,8,12,6}', '{}'),
	(7, -22, 1, false, '{14,4,2,0,10,8,12,6}', '{}'),
	(7, -23, 1, false, '{14,4,2,8,6,12}', '{}'),
	(7, -24, 2, false, '{14,4,2,8,12,6}', '{}'),
	(8, 1, 1, true, '{14,0,5,3,3,11,9,7,13}', '{1,5,2,5,5,6,6,7,6,8}'),
	(8, 2, 1, true, '{14,1,5,11,3,7,9,13}', '{0,4,0,5,0,6,0,7,1,5,1,6,1,7,2,5,2,6,2,7,3,5,3,6,3,7}'),
	(8, 3, 1, true, '{14,2,5,7,9}', '{}'),
	(8, 4, 1, true, '{14,2,5,7,9,13}', '{}'),
	(8, 5, 1, true, '{14,2,7,9,13}', '{}'),
	(8, 6, 1, true, '{14,4,3,1,11,7,9}', '{1,3,3,4,4,5,4,6}'),
	(8, 7, 2, true, '{14,4,3,1,11,9,13,7}', '{1,3,3,4,4,5,5,6,6,7}'),
	(8, 8, 1, true, '{14,4,3,9,7}', '{1,3,3,4}'),
	(8, 9, 1, true, '{14,4,3,9,7,13}', '{1,3,3,4,4,5}'),
	(8, 10, 6, true, '{14,4,3,9,13,7}', '{1,3,3,4,4,5}'),
	(8, 11, 1, true, '{14,4,9,3,7}', '{1,4,2,4}'),
	(8, 12, 1, true, '{14,4,9,3,13,7}', '{1,4,2,4,4,5}'),
	(8, 13, 1, true, '{14,5,3,9,7,13}', '{0,2,0,3,1,3,3,4,3,5}'),
	(8, 14, 2, true, '{14,5,3,9,13,7}', '{0,2,0,3,0,4,1,3,1,4,3,5,4,5}'),
	(8, 15, 1, true, '{14,6,3,9}', '{1,3}'),
	(8, 16, 1, true, '{14,7,9,3}', '{0,3}'),
	(8, 17, 2, true, '{14,8,3,1,11,13,7}', '{1,3,3,4,4,5,5,6}'),
	(8, 18, 1, true, '{14,8,3,7,13}', '{1,3,1,4}'),
	(8, 19, 1, true, '{14,8,3,7,13}', '{1,3,3,4}'),
	(8, 20, 2, true, '{14,8,3,13,7}', '{1,3,3,4}'),
	(8, 21, 1, true, '{14,9,13,3,7}', '{0,3,0,4,1,4,2,4}'),
	(9, 1, 1, true, '{14,0,5,3,3,11,9,7,13}', '{1,5,2,5,5,6,6,7,6,8}'),
	(9, 2, 1, true, '{14,1,5,11,3,7,9,13}', '{0,4,0,5,0,6,0,7,1,5,1,6,1,7,2,5,2,6,2,7,3,5,3,6,3,7}'),
	(9, 3, 1, true, '{14,2,5,7,9}', '{}'),
	(9, 4, 1, true, '{14,2,5,7,9,13}', '{}'),
	(9, 5, 1, true, '{14,2,7,9,13}', '{}'),
	(9, 6, 1, true, '{14,4,3,1,11,7,9}', '{1,3,3,4,4,5,4,6}'),
	(9, 7, 2, true, '{14,4,3,1,11,9,13,7}', '{1,3,3,4,4,5,5,6,6,7}'),
	(9, 8, 1, true, '{14,4,3,9,7}', '{1,3,3,4}'),
	(9, 9, 1, true, '{14,4,3,9,7,13}', '{1,3,3,4,4,5}'),
	(9, 10, 6, true, '{14,4,3,9,13,7}', '{1,3,3,4,4,5}'),
	(9, 11, 1, true, '{14,4,9,3,7}', '{1,4,2,4}'),
	(9, 12, 1, true, '{14,4,9,3,13,7}', '{1,4,2,4,4,5}'),
	(9, 13, 1, true, '{14,5,3,9,7,13}', '{0,2,0,3,1,3,3,4,3,5}'),
	(9, 14, 2, true, '{14,5,3,9,13,7}', '{0,2,0,3,0,4,1,3,1,4,3,5,4,5}'),
	(9, 15, 1, true, '{14,6,3,9}', '{1,3}'),
	(9, 16, 1, true, '{14,7,9,3}', '{0,3}'),
	(9, 17, 2, true, '{14,8,3,1,11,13,7}', '{1,3,3,4,4,5,5,6}'),
	(9, 18, 1, true, '{14,8,3,7,13}', '{1,3,1,4}'),
	(9, 19, 1, true, '{14,8,3,7,13}', '{1,3,3,4}'),
	(9, 20, 2, true, '{14,8,3,13,7}', '{1,3,3,4}'),
	(9, 21, 1, true, '{14,9,13,3,7}', '{0,3,0,4,1,4,2,4}');
INSERT INTO poconf_store.variant_result VALUES
	(1, 1, 1, 8, 2.8573324964312685, 1.2347387111128514, 0, 0.931403404938175, 0.931403404938175, 1, 7, 18, true, false, 'exact', NULL, '{1,3,5,7}', '{0.8846702933942014,0.11329951254816051,0.002020739164648821,9.454892989199143e-06}', '{10,11,13,14,16,22,23}', '{0.08429898619206169,0.08429898619206175,0.019333671642589548,0.019333671642589548,0.9999999999999999,0.013736697721774464,0.013736697721774464}', '{0.4836317099704458,0.13961660033931872,0.04958435876122395}', '{8,16,24}', '{21,3,6,1,16,12,18,9,21,3,1,16,6,12,18,9,21,3,1,6,16,12,18,9}', 1, 7, false, '{0.08429898619206169,0.08429898619206175,0.019333671642589548,0.019333671642589548,0,0.013736697721774464,0.013736697721774464}', '\x0f0000000500000001416b7cfbf3e18d3fbc670c7e8916263f0500000000520739bf237ca63f0000000000000000050000000096da2d3e45f69d3f0000000000000000050000000085934a72ed7eac3f00000000000000000500000000c7c61d72fbe9c33f0000000000000000050000000084f40907d242e13f00000000000000000500000000ddafae30dc21983f00000000000000000500000000e45ccd26a0d88e3f0000000000000000050000000023b9af51a68ea13f000000000000000003000000017a070d4cc1426c3f55c955ada305533f03000000000ba1a71b6853433f00000000000000000300000000ff2e3072e18bb43f00000000000000000300000000ed98806adfb3ec3f00000000000000000300000000163beef572315a3f00000000000000000300000000bc646e4d828e913f0000000000000000070000000000000001000000020000000500000007000000000000000500000001000000020000000700000000000000050000000200000001000000070000000100000000000000020000000500000007000000010000000000000005000000020000000700000001000000020000000000000005000000070000000100000005000000000000000200000007000000020000000000000005000000010000000700000002000000010000000000000005000000030000000400000006000000030000000600000004000000040000000300000006000000040000000600000003000000060000000300000004000000060000000400000003000000'),
	(1, 2, 1, 6, 1.0791812460476249, 0.03324629789897865, 0.9834780584709548, 0.9980443354177071, 0.9980443354177071, 0, 4, 17, true, false, 'exact', NULL, '{0,2,4}', '{0.9834780584709548,0.01642073410860128,0.0001012074204440224}', '{13,14,22,23}', '{0.009609800760932395,0.009609800760932395,0.007013348188556933,0.007013348188556933}', '{0.6516601668165398,0.33181789165441494,0.006779023842135408}', '{6,12,19}', '{21,3,6,12,18,9,21,6,3,12,18,9,21,3,6,14,18,13,9}', 0, 4, false, '{0.009609800760932395,0.009609800760932395,0.007013348188556933,0.007013348188556933}', '\x080000000300000001bb5c7a01a0413c3faa438a4d4485193f03000000008b41fcdbefcb5c3f0000000000000000030000000072dcad6654082a3f000000000000000003000000007b3763b7aef2723f000000000000000003000000003a14c910ef11e53f000000000000000003000000001c1a27c13969d53f00000000000000000200000001d05780c946b1ef3f53ef979e2e43213f0200000000eb0bea9f4dae833f000000000000000001000000020000000700000001000000070000000200000002000000010000000700000002000000070000000100000007000000010000000200000007000000020000000100000004000000060000000600000004000000'),
	(1, 3, 1, 4, 1.380211241711606, 5.052242908401648, 0, 0.6113659301229502, 0.6113659301229502, 5, 11, 13, true, false, 'exact', NULL, '{5,7,9,11}', '{0.9747178798368075,0.02444525897950057,0.0008343883297526695,2.4728539392119073e-06}', '{4,5,8,10,11,13,14,22,23}', '{0.008956845884030246,0.008956845884030248,1.0000000000000004,0.002376306876133329,0.002376306876133329,0.010595872623490054,0.010595872623490056,0.004192428817169918,0.004192428817169918}', '{0.9747178798368077,0.009040222996013899,0.007244765923729798}', '{5,11,17}', '{21,8,3,12,9,21,8,3,14,9,13,21,8,5,12,4,9}', 5, 11, false, '{0.008956845884030246,0.008956845884030248,0,0.002376306876133329,0.002376306876133329,0.010595872623490054,0.010595872623490056,0.004192428817169918,0.004192428817169918}', '\x180000000400000001152a19adbeedf13eb97467ec2209453f04000000001466ad6c3619083f00000000000000000400000000f3981316e9d52b3f000000000000000004000000008eecc6986bea503f0000000000000000040000000066ac809413431e3f00000000000000000400000000a996bc1f61c8633f00000000000000000400000000806bc1c3c378ec3e00000000000000000400000000b55ac7ebf21df13e000000000000000004000000004a6979d469bec43e00000000000000000400000000e4174060ea23ee3e00000000000000000400000000e96cdf2fe3753b3f00000000000000000400000000569a1d572a29f03e000000000000000004000000004b7900847360f13e00000000000000000400000000b201f0af997d283f0000000000000000040000000064017d265fa5e73e00000000000000000400000000723db87ab52d113f0000000000000000040000000077d54af3cbca513f00000000000000000400000000ad5157b734d2053f000000000000000004000000003171ee30ae83823f00000000000000000400000000ae37178de330ef3f00000000000000000400000000f4cd127725175f3f00000000000000000400000000ad16cab4e4fa313f00000000000000000400000000fc7f5a0bb0ac7d3f000000000000000004000000001ca3c71052fd513f0000000000000000010000000300000004000000070000000100000003000000070000000400000001000000040000000300000007000000010000000400000007000000030000000100000007000000030000000400000001000000070000000400000003000000030000000100000004000000070000000300000001000000070000000400000003000000040000000100000007000000030000000400000007000000010000000300000007000000010000000400000003000000070000000400000001000000040000000100000003000000070000000400000001000000070000000300000004000000030000000100000007000000040000000300000007000000010000000400000007000000010000000300000004000000070000000300000001000000070000000100000003000000040000000700000001000000040000000300000007000000030000000100000004000000070000000300000004000000010000000700000004000000010000000300000007000000040000000300000001000000'),
	(1, 4, 1, 5, 1.380211241711606, 5.043727076299648, 0, 0.684767057731272, 0.684767057731272, 5, 11, 16, true, false, 'exact', NULL, '{5,7,8,9,10,11}', '{0.9801385178336893,0.01643502686839814,0.002896220217277332,0.00048427820662157173,4.449215954793607e-05,1.4647144657411045e-06}', '{4,5,8,13,14,19,22,23}', '{0.004361105971671041,0.004361105971671041,0.9999999999999996,0.009875254338109497,0.009875254338109495,0.0029407123768252666,0.003216109274805902,0.0032161092748059015}', '{0.980138517833689,0.009035705773822934,0.0033955236907174916}', '{6,13,20}', '{21,8,3,12,18,9,21,8,3,14,18,13,9,21,8,5,12,4,18,9}', 5, 11, false, '{0.004361105971671041,0.004361105971671041,0,0.009875254338109497,0.009875254338109495,0.0029407123768252666,0.003216109274805902,0.0032161092748059015}', '\x18000000040000000123697f87bc62213f3a1e280f734b393f0400000000ba41affb6fb63f3f000000000000000004000000000172cf959f12e33e00000000000000000400000000bb725d3a54ef083f000000000000000004000000009355c27a4550623f00000000000000000400000000af739196343f1e3f000000000000000004000000003835f134786de13e0000000000000000040000000026aa531df4f4163f0000000000000000040000000009f3837cb9a8dc3e00000000000000000400000000b552d9040dd2043f000000000000000004000000007d3202068bad403f00000000000000000400000000baad06d3b347f63e00000000000000000400000000e02e892643dde03e000000000000000004000000004bc443c3fdb8f33e000000000000000004000000005dda2196e692b83e00000000000000000400000000cef2296c45dae13e00000000000000000400000000c25493887376423f00000000000000000400000000655257bf0725e33e00000000000000000400000000d0a8f4734b5def3f0000000000000000040000000034d95be64f81823f00000000000000000400000000f9a58ae6edd06b3f000000000000000004000000005e80a363c10f453f00000000000000000400000000fb0c8b81331c633f00000000000000000400000000f251d3b10379233f0000000000000000010000000400000006000000070000000100000004000000070000000600000001000000060000000400000007000000010000000600000007000000040000000100000007000000040000000600000001000000070000000600000004000000040000000100000006000000070000000400000001000000070000000600000004000000060000000100000007000000040000000600000007000000010000000400000007000000010000000600000004000000070000000600000001000000060000000100000004000000070000000600000001000000070000000400000006000000040000000100000007000000060000000400000007000000010000000600000007000000010000000400000006000000070000000400000001000000070000000100000004000000060000000700000001000000060000000400000007000000040000000100000006000000070000000400000006000000010000000700000006000000010000000400000007000000060000000400000001000000'),
	(1, 5, 1, 9, 0.9030899869919435, 2.1561721637560596, 0, 0.8865172545391548, 0.8865172545391548, 2, 4, 19, true, false, 'exact', NULL, '{2,4}', '{0.9219139181219701,0.07808608187802986}', '{4,10,11,16}', '{1,0.07808608187802987,0.07808608187802987,1.0000000000000002}', '{0.7479042024407235,0.13783467218033285,0.06334746405356087}', '{9,18,28}', '{21,4,3,6,1,16,12,18,9,21,4,3,1,6,16,12,18,9,21,4,3,6,1,16,12,10,18,11}', 2, 4, false, '{0,0.07808608187802987,0.07808608187802987,0}', '\x06000000020000000102e0f3a82417a43f0000000000000000020000000000c270b58dbeee3f0000000000000000020000000191c56cd60f99c33f000000000000000002000000009dce640abc19eb3f00000000000000000200000001d65cf00f73fdb33f752b30c73d234a3f020000000067f4019e5180ed3f0000000000000000010000000700000007000000010000000000000002000000020000000000000003000000060000000600000003000000'),
	(1, 6, 1, 5, 0.6020599913279624, 0.09850675894074648, 0.9509062553956567, 0.9929638029328038, 0.9929638029328038, 0, 4, 14, true, false, 'exact', NULL, '{0,2,4}', '{0.9509062553956567,0.04893410973831353,0.00015963486602985343}', '{13,14,22,23}', '{0.046577515828049865,0.046577515828049865,0.0026758636423233682,0.0026758636423233682}', '{0.9509062553956567,0.046417880962020014,0.002516228776293515}', '{5,11,17}', '{21,3,6,12,9,21,3,13,6,14,9,23,3,22,6,12,9}', 0, 4, false, '{0.046577515828049865,0.046577515828049865,0.0026758636423233682,0.0026758636423233682}', '\x0400000002000000018f7ba25ab1eb653f38d1edd6f04e0d3f0200000000855da54e14eaef3f000000000000000002000000016f4499de6f82ee3fe680fddc67b24d3f020000000018b96b1602d9a73f00000000000000000100000007000000070000000100000002000000040000000400000002000000'),
	(1, 7, 1, 6, 0.6020599913279624, 0.18935881545129032, 0.9064256084696838, 0.9888612461499241, 0.9888612461499241, 0, 4, 17, true, false, 'exact', NULL, '{0,2,4}', '{0.9064256084696838,0.09246937533498732,0.0011050161953289192}', '{10,11,22,23}', '{0.08104476826701588,0.08104476826701588,0.013634639458629255,0.013634639458629255}', '{0.9064256084696837,0.07993975207168696,0.012529623263300337}', '{6,13,20}', '{21,6,3,12,18,9,21,6,3,12,10,18,11,23,6,22,3,12,18,9}', 0, 4, false, '{0.08104476826701588,0.08104476826701588,0.013634639458629255,0.013634639458629255}', '\x040000000200000001e35e8a547aec8b3feffb92d1e065283f020000000084d6ad164e90ef3f00000000000000000200000001cffe379559bfb43f03b5701c8fe3503f0200000000260059cd1468ed3f00000000000000000200000007000000070000000200000003000000060000000600000003000000'),
	(1, 8, 1, 6, 1.0791812460476249, 0.0816513867270359, 0.961578135523616, 0.9951969772513508, 0.9951969772513508, 0, 6, 17, true, false, 'exact', NULL, '{0,2,3,4,5,6}', '{0.961578135523616,0.03422724517322666,0.0036532200763416153,0.0004738069162071461,6.354537692273326e-05,4.046933685913716e-06}', '{4,5,13,14,19,22,23}', '{0.01276143329680884,0.01276143329680884,0.008888367789809101,0.008888367789809101,0.0037167654532643487,0.013600744097003488,0.013600744097003488}', '{0.961578135523616,0.01329200285578718,0.009709756088135067}', '{6,13,20}', '{21,6,3,12,18,9,23,6,22,3,12,18,9,21,5,6,12,4,18,9}', 0, 6, false, '{0.01276143329680884,0.01276143329680884,0.008888367789809101,0.008888367789809101,0.0037167654532643487,0.013600744097003488,0.013600744097003488}', '\x080000000200000001317dc8f8b4da8b3f55851411b33e283f02000000000cde1c2c9590ef3f0000000000000000030000000110f845dc2232ef3f1be82f0d08fb3a3f0300000000d9e8ad88f6b7813f0000000000000000030000000073c9bc6eff16843f00000000000000000300000000b430c79d443e663f00000000000000000300000000b59132429f726e3f000000000000000003000000009b4f36c67f062f3f000000000000000002000000070000000700000002000000010000000400000006000000010000000600000004000000040000000100000006000000040000000600000001000000060000000100000004000000060000000400000001000000'),
	(1, 9, 1, 8, 0, 1, 0, 0.9444444444444444, 0.9444444444444444, 1, 1, 18, false, false, 'exact', NULL, '{1}', '{1}', '{16}', '{1}', '{1}', '{8}', '{21,3,6,1,16,12,18,9}', 1, 1, false, '{0}', '\x'),
	(1, 10, 1, 5, 0, 0, 1, 1, 1, 0, 0, 14, false, false, 'exact', NULL, '{0}', '{1}', '{}', '{}', '{1}', '{5}', '{21,3,6,12,9}', 0, 0, false, '{}', '\x'),
	(1, 11, 1, 5, 0, 0, 1, 1, 1, 0, 0, 7, false, false, 'exact', NULL, '{0}', '{1}', '{}', '{}', '{1}', '{5}', '{21,3,6,12,18}', 0, 0, true, '{}', '\x'),
	(1, 12, 3, 6, 0, 0, 1, 1, 1, 0, 0, 17, false, false, 'exact', NULL, '{0}', '{1}', '{}', '{}', '{1}', '{6}', '{21,3,6,12,18,9}', 0, 0, false, '{}', '\x'),
	(1, 13, 1, 7, 0.6020599913279624, 1.030387321370207, 0, 0.9313075119086529, 0.9313075119086529, 1, 3, 15, true, false, 'exact', NULL, '{1,3}', '{0.9848063393148966,0.015193660685103484}', '{13,14,16}', '{0.015193660685103484,0.015193660685103484,1}', '{0.9328541184417174,0.05195222087317923,0.014392138208782138}', '{7,14,22}', '{21,3,6,1,16,12,9,21,6,3,1,16,12,9,21,3,6,14,1,16,9,13}', 1, 3, false, '{0.015193660685103484,0.015193660685103484,0}', '\x0400000002000000016d50b261d74fee3f0000000000000000020000000032f9dae48902ab3f00000000000000000200000001e708fe9dda1d8f3fd0ca323ad56e313f0200000000dd0788958883ef3f00000000000000000100000002000000020000000100000003000000040000000400000003000000'),
	(1, 14, 1, 6, 2.0791812460476247, 0.27211207342384064, 0.8790916259963725, 0.9839934074456564, 0.9839934074456564, 0, 7, 17, true, false, 'exact', NULL, '{0,2,3,4,5,6,7}', '{0.8790916259963725,0.10818708468190422,0.0033861325146824443,0.0035401463590562835,0.0038976385012046864,0.0013508750537232215,0.000546496893056709}', '{4,5,7,8,10,11,13,14,19}', '{0.004603343128301233,0.004603343128301233,0.001345350532679451,0.001345350532679451,0.08597927580636341,0.08597927580636337,0.02969196431580157,0.029691964315801563,0.007830267908943839}', '{0.6079192738477597,0.2711723521486128,0.05353558244646781}', '{6,12,19}', '{21,3,6,12,18,9,21,6,3,12,18,9,21,3,6,12,10,18,11}', 0, 7, false, '{0.004603343128301233,0.004603343128301233,0.001345350532679451,0.001345350532679451,0.08597927580636341,0.08597927580636337,0.02969196431580157,0.029691964315801563,0.007830267908943839}', '\x050000000500000001dd4d8f0f0469ab3f213c53087189613f05000000002218f91e1374e33f0000000000000000050000000024669113549a873f00000000000000000500000000d99f3e5927e0993f0000000000000000050000000026b10348e35ad13f000000000000000001000000020000000400000003000000060000000100000002000000040000000600000003000000010000000400000002000000060000000300000002000000010000000400000003000000060000000200000001000000040000000600000003000000'),
	(1, 15, 1, 5, 1.380211241711606, 5.209207669937819, 0, 0.6744245206288864, 0.6744245206288864, 5, 11, 16, true, false, 'exact', NULL, '{5,7,8,9,10,11}', '{0.8976802351453026,0.09906894794295196,0.001968740158393228,0.001250783084670982,2.7340774036248446e-05,3.952894645029613e-06}', '{4,5,8,10,11,13,14,19}', '{0.004775711471592902,0.004775711471592901,1,0.08719437183787432,0.08719437183787433,0.00963963026079803,0.00963963026079803,0.001996080932429476}', '{0.8976802351453026,0.08365015194123214,0.008275538953082404}', '{6,13,20}', '{21,8,3,12,18,9,21,8,3,12,10,18,11,21,8,3,14,18,13,9}', 5, 11, false, '{0.004775711471592902,0.004775711471592901,0,0.08719437183787432,0.08719437183787433,0.00963963026079803,0.00963963026079803,0.001996080932429476}', '\x18000000040000000108e9ec9fceac603f6a652d503507593f0400000000b67c01385ace363f00000000000000000400000000279de4aa186ab53f0000000000000000040000000088de86e6cbb9ec3f00000000000000000400000000773a6222277f483f00000000000000000400000000f8374809c4f2803f000000000000000004000000006dafd98fd8f43e3f0000000000000000040000000077a951646cbdf33e00000000000000000400000000c2d56188153cfb3e000000000000000004000000002cd1e738792fec3e0000000000000000040000000060ab71af3babfc3e000000000000000004000000008f8f09686394d03e0000000000000000040000000057809b1661723a3f00000000000000000400000000784ea0e90450693f000000000000000004000000003fa5a31c850b1f3f0000000000000000040000000057de40d68424143f000000000000000004000000000db981367a2a433f00000000000000000400000000373e40b67fea2b3f00000000000000000400000000e50bf3a53cccff3e0000000000000000040000000025220753bf20603f00000000000000000400000000f3ec3f09c844103f000000000000000004000000009df6fb591cd1e23e00000000000000000400000000478f299c136f203f000000000000000004000000006611f7fee3ecf33e0000000000000000010000000300000004000000060000000100000003000000060000000400000001000000040000000300000006000000010000000400000006000000030000000100000006000000030000000400000001000000060000000400000003000000030000000100000004000000060000000300000001000000060000000400000003000000040000000100000006000000030000000400000006000000010000000300000006000000010000000400000003000000060000000400000001000000040000000100000003000000060000000400000001000000060000000300000004000000030000000100000006000000040000000300000006000000010000000400000006000000010000000300000004000000060000000300000001000000060000000100000003000000040000000600000001000000040000000300000006000000030000000100000004000000060000000300000004000000010000000600000004000000010000000300000006000000040000000300000001000000'),
	(1, 16, 1, 3, 0, 1, 0, 0.6666666666666667, 0.6666666666666667, 1, 1, 3, false, false, 'exact', NULL, '{1}', '{1}', '{13}', '{1}', '{1}', '{3}', '{21,3,13}', 1, 1, true, '{0}', '\x'),
	(1, 17, 1, 7, 0, 6, 0, 0.6470588235294117, 0.6470588235294117, 6, 6, 17, false, false, 'exact', NULL, '{6}', '{1}', '{8,16}', '{1,1}', '{1}', '{8}', '{21,8,3,12,1,16,18,9}', 6, 6, false, '{0,0}', '\x'),
	(1, 18, 1, 5, 0, 7, 0, 0.5625, 0.5625, 7, 7, 16, false, false, 'exact', NULL, '{7}', '{1}', '{8,10,11}', '{1,1,1}', '{1}', '{7}', '{21,8,3,12,10,18,11}', 7, 7, false, '{0,0,0}', '\x'),
	(1, 19, 1, 5, 0.3010299956639812, 5.162089536534032, 0, 0.6773694039666229, 0.6773694039666229, 5, 7, 16, true, false, 'exact', NULL, '{5,7}', '{0.9189552317329841,0.08104476826701588}', '{8,10,11}', '{1,0.08104476826701588,0.08104476826701588}', '{0.9189552317329841,0.08104476826701588}', '{6,13}', '{21,8,3,12,18,9,21,8,3,12,10,18,11}', 5, 7, false, '{0,0.08104476826701588,0.08104476826701588}', '\x020000000200000001cffe379559bfb43f593c1b8fe410533f0200000000260059cd1468ed3f000000000000000003000000060000000600000003000000'),
	(1, 20, 1, 5, 0, 5, 0, 0.6875, 0.6875, 5, 5, 16, false, false, 'exact', NULL, '{5}', '{1}', '{8}', '{1}', '{1}', '{6}', '{21,8,3,12,18,9}', 5, 5, false, '{0}', '\x'),
	(1, 21, 1, 6, 0, 2, 0, 0.8823529411764706, 0.8823529411764706, 2, 2, 17, false, false, 'exact', NULL, '{2}', '{1}', '{10,11}', '{1,1}', '{1}', '{7}', '{21,6,3,12,10,18,11}', 2, 2, false, '{0,0}', '\x'),
	(1, 22, 2, 6, 0, 0, 1, 1, 1, 0, 0, 17, false, false, 'exact', NULL, '{0}', '{1}', '{}', '{}', '{1}', '{6}', '{21,6,3,12,18,9}', 0, 0, false, '{}', '\x'),
	(2, 1, 1, 5, 0.3010299956639812, 0, 1, 1, 1, 0, 0, 10, true, false, 'exact', NULL, '{0}', '{1}', '{}', '{}', '{0.5738023664274113,0.42619763357258866}', '{5,10}', '{21,3,6,12,9,21,6,3,12,9}', 0, 0, false, '{}', '\x0200000002000000015d8ac5c7965ce23f0000000000000000020000000046eb7470d246db3f000000000000000001000000020000000200000001000000'),
	(2, 2, 1, 5, 0, 0, 1, 1, 1, 0, 0, 10, false, false, 'exact', NULL, '{0}', '{1}', '{}', '{}', '{1}', '{5}', '{21,6,3,12,9}', 0, 0, false, '{}', '\x'),
	(2, 3, 1, 5, 0.3010299956639812, 0.011203781111240227, 0.9943981094443799, 0.998879621888876, 0.998879621888876, 0, 2, 10, true, false, 'exact', NULL, '{0,2}', '{0.9943981094443799,0.005601890555620113}', '{4,5}', '{0.005601890555620113,0.005601890555620113}', '{0.9943981094443799,0.005601890555620113}', '{5,11}', '{21,6,3,12,9,21,5,6,12,4,9}', 0, 2, false, '{0.005601890555620113,0.005601890555620113}', '\x0200000002000000012692e8fb1bd2ef3f0923af729c342d3f02000000000bedb60b02f2763f000000000000000001000000040000000400000001000000'),
	(3, 1, 3, 5, 2.0791812460476247, 0.05335097104062961, 0.9780798296370945, 0.994664902895937, 0.994664902895937, 0, 6, 10, true, false, 'exact', NULL, '{0,2,4,6}', '{0.9780798296370945,0.017501129775163,0.00408276601807577,0.0003362745696667541}', '{1,2,4,5,7,8,10,11,13,14}', '{0.00581186644204147,0.00581186644204147,0.004753615791224744,0.004753615791224743,0.004843303660783713,0.004843303660783713,0.0068002345011668,0.0068002345011667995,0.0044664651250980745,0.004466465125098074}', '{0.97566376406136,0.0029895942309946643,0.002419471352246944}', '{5,11,17}', '{12,3,0,9,6,12,3,0,11,6,10,12,2,3,9,1,6}', 0, 6, false, '{0.00581186644204147,0.00581186644204147,0.004753615791224744,0.004753615791224743,0.004843303660783713,0.004843303660783713,0.0068002345011668,0.0068002345011667995,0.0044664651250980745,0.004466465125098074}', '\x0100000005000000014925d136a338ef3f3c3e996979b0573f0400000001000000000000000300000002000000'),
	(4, 1, 1, 8, 2.8573324964312685, 1.2347387111128514, 0, 0.931403404938175, 0.931403404938175, 1, 7, 18, true, false, 'exact', NULL, '{1,3,5,7}', '{0.8846702933942014,0.11329951254816051,0.002020739164648821,9.454892989199143e-06}', '{10,11,13,14,16,22,23}', '{0.08429898619206169,0.08429898619206175,0.019333671642589548,0.019333671642589548,0.9999999999999999,0.013736697721774464,0.013736697721774464}', '{0.4836317099704458,0.13961660033931872,0.04958435876122395}', '{8,16,24}', '{21,3,6,1,16,12,18,9,21,3,1,16,6,12,18,9,21,3,1,6,16,12,18,9}', 1, 7, false, '{0.08429898619206169,0.08429898619206175,0.019333671642589548,0.019333671642589548,0,0.013736697721774464,0.013736697721774464}', '\x0f0000000500000001416b7cfbf3e18d3fbc670c7e8916263f0500000000520739bf237ca63f0000000000000000050000000096da2d3e45f69d3f0000000000000000050000000085934a72ed7eac3f00000000000000000500000000c7c61d72fbe9c33f0000000000000000050000000084f40907d242e13f00000000000000000500000000ddafae30dc21983f00000000000000000500000000e45ccd26a0d88e3f0000000000000000050000000023b9af51a68ea13f000000000000000003000000017a070d4cc1426c3f55c955ada305533f03000000000ba1a71b6853433f00000000000000000300000000ff2e3072e18bb43f00000000000000000300000000ed98806adfb3ec3f00000000000000000300000000163beef572315a3f00000000000000000300000000bc646e4d828e913f0000000000000000070000000000000001000000020000000500000007000000000000000500000001000000020000000700000000000000050000000200000001000000070000000100000000000000020000000500000007000000010000000000000005000000020000000700000001000000020000000000000005000000070000000100000005000000000000000200000007000000020000000000000005000000010000000700000002000000010000000000000005000000030000000400000006000000030000000600000004000000040000000300000006000000040000000600000003000000060000000300000004000000060000000400000003000000'),
	(4, 2, 1, 6, 1.0791812460476249, 0.03324629789897865, 0.9834780584709548, 0.9980443354177071, 0.9980443354177071, 0, 4, 17, true, false, 'exact', NULL, '{0,2,4}', '{0.9834780584709548,0.01642073410860128,0.0001012074204440224}', '{13,14,22,23}', '{0.009609800760932395,0.009609800760932395,0.007013348188556933,0.007013348188556933}', '{0.6516601668165398,0.33181789165441494,0.006779023842135408}', '{6,12,19}', '{21,3,6,12,18,9,21,6,3,12,18,9,21,3,6,14,18,13,9}', 0, 4, false, '{0.009609800760932395,0.009609800760932395,0.007013348188556933,0.007013348188556933}', '\x080000000300000001bb5c7a01a0413c3faa438a4d4485193f03000000008b41fcdbefcb5c3f0000000000000000030000000072dcad6654082a3f000000000000000003000000007b3763b7aef2723f000000000000000003000000003a14c910ef11e53f000000000000000003000000001c1a27c13969d53f00000000000000000200000001d05780c946b1ef3f53ef979e2e43213f0200000000eb0bea9f4dae833f000000000000000001000000020000000700000001000000070000000200000002000000010000000700000002000000070000000100000007000000010000000200000007000000020000000100000004000000060000000600000004000000'),
	(4, 3, 1, 4, 1.380211241711606, 5.052242908401648, 0, 0.6113659301229502, 0.6113659301229502, 5, 11, 13, true, false, 'exact', NULL, '{5,7,9,11}', '{0.9747178798368075,0.02444525897950057,0.0008343883297526695,2.4728539392119073e-06}', '{4,5,8,10,11,13,14,22,23}', '{0.008956845884030246,0.008956845884030248,1.0000000000000004,0.002376306876133329,0.002376306876133329,0.010595872623490054,0.010595872623490056,0.004192428817169918,0.004192428817169918}', '{0.9747178798368077,0.009040222996013899,0.007244765923729798}', '{5,11,17}', '{21,8,3,12,9,21,8,3,14,9,13,21,8,5,12,4,9}', 5, 11, false, '{0.008956845884030246,0.008956845884030248,0,0.002376306876133329,0.002376306876133329,0.010595872623490054,0.010595872623490056,0.004192428817169918,0.004192428817169918}', '\x180000000400000001152a19adbeedf13eb97467ec2209453f04000000001466ad6c3619083f00000000000000000400000000f3981316e9d52b3f000000000000000004000000008eecc6986bea503f0000000000000000040000000066ac809413431e3f00000000000000000400000000a996bc1f61c8633f00000000000000000400000000806bc1c3c378ec3e00000000000000000400000000b55ac7ebf21df13e000000000000000004000000004a6979d469bec43e00000000000000000400000000e4174060ea23ee3e00000000000000000400000000e96cdf2fe3753b3f00000000000000000400000000569a1d572a29f03e000000000000000004000000004b7900847360f13e00000000000000000400000000b201f0af997d283f0000000000000000040000000064017d265fa5e73e00000000000000000400000000723db87ab52d113f0000000000000000040000000077d54af3cbca513f00000000000000000400000000ad5157b734d2053f000000000000000004000000003171ee30ae83823f00000000000000000400000000ae37178de330ef3f00000000000000000400000000f4cd127725175f3f00000000000000000400000000ad16cab4e4fa313f00000000000000000400000000fc7f5a0bb0ac7d3f000000000000000004000000001ca3c71052fd513f0000000000000000010000000300000004000000070000000100000003000000070000000400000001000000040000000300000007000000010000000400000007000000030000000100000007000000030000000400000001000000070000000400000003000000030000000100000004000000070000000300000001000000070000000400000003000000040000000100000007000000030000000400000007000000010000000300000007000000010000000400000003000000070000000400000001000000040000000100000003000000070000000400000001000000070000000300000004000000030000000100000007000000040000000300000007000000010000000400000007000000010000000300000004000000070000000300000001000000070000000100000003000000040000000700000001000000040000000300000007000000030000000100000004000000070000000300000004000000010000000700000004000000010000000300000007000000040000000300000001000000'),
	(4, 4, 1, 5, 1.380211241711606, 5.043727076299648, 0, 0.684767057731272, 0.684767057731272, 5, 11, 16, true, false, 'exact', NULL, '{5,7,8,9,10,11}', '{0.9801385178336893,0.01643502686839814,0.002896220217277332,0.00048427820662157173,4.449215954793607e-05,1.4647144657411045e-06}', '{4,5,8,13,14,19,22,23}', '{0.004361105971671041,0.004361105971671041,0.9999999999999996,0.009875254338109497,0.009875254338109495,0.0029407123768252666,0.003216109274805902,0.0032161092748059015}', '{0.980138517833689,0.009035705773822934,0.0033955236907174916}', '{6,13,20}', '{21,8,3,12,18,9,21,8,3,14,18,13,9,21,8,5,12,4,18,9}', 5, 11, false, '{0.004361105971671041,0.004361105971671041,0,0.009875254338109497,0.009875254338109495,0.0029407123768252666,0.003216109274805902,0.0032161092748059015}', '\x18000000040000000123697f87bc62213f3a1e280f734b393f0400000000ba41affb6fb63f3f000000000000000004000000000172cf959f12e33e00000000000000000400000000bb725d3a54ef083f000000000000000004000000009355c27a4550623f00000000000000000400000000af739196343f1e3f000000000000000004000000003835f134786de13e0000000000000000040000000026aa531df4f4163f0000000000000000040000000009f3837cb9a8dc3e00000000000000000400000000b552d9040dd2043f000000000000000004000000007d3202068bad403f00000000000000000400000000baad06d3b347f63e00000000000000000400000000e02e892643dde03e000000000000000004000000004bc443c3fdb8f33e000000000000000004000000005dda2196e692b83e00000000000000000400000000cef2296c45dae13e00000000000000000400000000c25493887376423f00000000000000000400000000655257bf0725e33e00000000000000000400000000d0a8f4734b5def3f0000000000000000040000000034d95be64f81823f00000000000000000400000000f9a58ae6edd06b3f000000000000000004000000005e80a363c10f453f00000000000000000400000000fb0c8b81331c633f00000000000000000400000000f251d3b10379233f0000000000000000010000000400000006000000070000000100000004000000070000000600000001000000060000000400000007000000010000000600000007000000040000000100000007000000040000000600000001000000070000000600000004000000040000000100000006000000070000000400000001000000070000000600000004000000060000000100000007000000040000000600000007000000010000000400000007000000010000000600000004000000070000000600000001000000060000000100000004000000070000000600000001000000070000000400000006000000040000000100000007000000060000000400000007000000010000000600000007000000010000000400000006000000070000000400000001000000070000000100000004000000060000000700000001000000060000000400000007000000040000000100000006000000070000000400000006000000010000000700000006000000010000000400000007000000060000000400000001000000'),
	(4, 5, 1, 9, 0.9030899869919435, 2.1561721637560596, 0, 0.8865172545391548, 0.8865172545391548, 2, 4, 19, true, false, 'exact', NULL, '{2,4}', '{0.9219139181219701,0.07808608187802986}', '{4,10,11,16}', '{1,0.07808608187802987,0.07808608187802987,1.0000000000000002}', '{0.7479042024407235,0.13783467218033285,0.06334746405356087}', '{9,18,28}', '{21,4,3,6,1,16,12,18,9,21,4,3,1,6,16,12,18,9,21,4,3,6,1,16,12,10,18,11}', 2, 4, false, '{0,0.07808608187802987,0.07808608187802987,0}', '\x06000000020000000102e0f3a82417a43f0000000000000000020000000000c270b58dbeee3f0000000000000000020000000191c56cd60f99c33f000000000000000002000000009dce640abc19eb3f00000000000000000200000001d65cf00f73fdb33f752b30c73d234a3f020000000067f4019e5180ed3f0000000000000000010000000700000007000000010000000000000002000000020000000000000003000000060000000600000003000000'),
	(4, 6, 1, 5, 0.6020599913279624, 0.09850675894074648, 0.9509062553956567, 0.9929638029328038, 0.9929638029328038, 0, 4, 14, true, false, 'exact', NULL, '{0,2,4}', '{0.9509062553956567,0.04893410973831353,0.00015963486602985343}', '{13,14,22,23}', '{0.046577515828049865,0.046577515828049865,0.0026758636423233682,0.0026758636423233682}', '{0.9509062553956567,0.046417880962020014,0.002516228776293515}', '{5,11,17}', '{21,3,6,12,9,21,3,13,6,14,9,23,3,22,6,12,9}', 0, 4, false, '{0.046577515828049865,0.046577515828049865,0.0026758636423233682,0.0026758636423233682}', '\x0400000002000000018f7ba25ab1eb653f38d1edd6f04e0d3f0200000000855da54e14eaef3f000000000000000002000000016f4499de6f82ee3fe680fddc67b24d3f020000000018b96b1602d9a73f00000000000000000100000007000000070000000100000002000000040000000400000002000000'),
	(5, 18, 2, 7, 0, 6, 0, 0.6470588235294117, 0.6470588235294117, 6, 6, 17, false, false, 'exact', NULL, '{6}', '{1}', '{8,16}', '{1,1}', '{1}', '{8}', '{21,8,3,12,1,16,18,9}', 6, 6, false, '{0,0}', '\x'),
	(4, 7, 1, 6, 0.6020599913279624, 0.18935881545129032, 0.9064256084696838, 0.9888612461499241, 0.9888612461499241, 0, 4, 17, true, false, 'exact', NULL, '{0,2,4}', '{0.9064256084696838,0.09246937533498732,0.0011050161953289192}', '{10,11,22,23}', '{0.08104476826701588,0.08104476826701588,0.013634639458629255,0.013634639458629255}', '{0.9064256084696837,0.07993975207168696,0.012529623263300337}', '{6,13,20}', '{21,6,3,12,18,9,21,6,3,12,10,18,11,23,6,22,3,12,18,9}', 0, 4, false, '{0.08104476826701588,0.08104476826701588,0.013634639458629255,0.013634639458629255}', '\x040000000200000001e35e8a547aec8b3feffb92d1e065283f020000000084d6ad164e90ef3f00000000000000000200000001cffe379559bfb43f03b5701c8fe3503f0200000000260059cd1468ed3f00000000000000000200000007000000070000000200000003000000060000000600000003000000'),
	(4, 8, 1, 6, 1.0791812460476249, 0.0816513867270359, 0.961578135523616, 0.9951969772513508, 0.9951969772513508, 0, 6, 17, true, false, 'exact', NULL, '{0,2,3,4,5,6}', '{0.961578135523616,0.03422724517322666,0.0036532200763416153,0.0004738069162071461,6.354537692273326e-05,4.046933685913716e-06}', '{4,5,13,14,19,22,23}', '{0.01276143329680884,0.01276143329680884,0.008888367789809101,0.008888367789809101,0.0037167654532643487,0.013600744097003488,0.013600744097003488}', '{0.961578135523616,0.01329200285578718,0.009709756088135067}', '{6,13,20}', '{21,6,3,12,18,9,23,6,22,3,12,18,9,21,5,6,12,4,18,9}', 0, 6, false, '{0.01276143329680884,0.01276143329680884,0.008888367789809101,0.008888367789809101,0.0037167654532643487,0.013600744097003488,0.013600744097003488}', '\x080000000200000001317dc8f8b4da8b3f55851411b33e283f02000000000cde1c2c9590ef3f0000000000000000030000000110f845dc2232ef3f1be82f0d08fb3a3f0300000000d9e8ad88f6b7813f0000000000000000030000000073c9bc6eff16843f00000000000000000300000000b430c79d443e663f00000000000000000300000000b59132429f726e3f000000000000000003000000009b4f36c67f062f3f000000000000000002000000070000000700000002000000010000000400000006000000010000000600000004000000040000000100000006000000040000000600000001000000060000000100000004000000060000000400000001000000'),
	(4, 9, 1, 8, 0, 1, 0, 0.9444444444444444, 0.9444444444444444, 1, 1, 18, false, false, 'exact', NULL, '{1}', '{1}', '{16}', '{1}', '{1}', '{8}', '{21,3,6,1,16,12,18,9}', 1, 1, false, '{0}', '\x'),
	(4, 10, 1, 5, 0, 0, 1, 1, 1, 0, 0, 14, false, false, 'exact', NULL, '{0}', '{1}', '{}', '{}', '{1}', '{5}', '{21,3,6,12,9}', 0, 0, false, '{}', '\x'),
	(4, 11, 4, 6, 0, 0, 1, 1, 1, 0, 0, 17, false, false, 'exact', NULL, '{0}', '{1}', '{}', '{}', '{1}', '{6}', '{21,3,6,12,18,9}', 0, 0, false, '{}', '\x'),
	(4, 12, 1, 7, 0.6020599913279624, 1.030387321370207, 0, 0.9313075119086529, 0.9313075119086529, 1, 3, 15, true, false, 'exact', NULL, '{1,3}', '{0.9848063393148966,0.015193660685103484}', '{13,14,16}', '{0.015193660685103484,0.015193660685103484,1}', '{0.9328541184417174,0.05195222087317923,0.014392138208782138}', '{7,14,22}', '{21,3,6,1,16,12,9,21,6,3,1,16,12,9,21,3,6,14,1,16,9,13}', 1, 3, false, '{0.015193660685103484,0.015193660685103484,0}', '\x0400000002000000016d50b261d74fee3f0000000000000000020000000032f9dae48902ab3f00000000000000000200000001e708fe9dda1d8f3fd0ca323ad56e313f0200000000dd0788958883ef3f00000000000000000100000002000000020000000100000003000000040000000400000003000000'),
	(4, 13, 1, 6, 2.0791812460476247, 0.27211207342384064, 0.8790916259963725, 0.9839934074456564, 0.9839934074456564, 0, 7, 17, true, false, 'exact', NULL, '{0,2,3,4,5,6,7}', '{0.8790916259963725,0.10818708468190422,0.0033861325146824443,0.0035401463590562835,0.0038976385012046864,0.0013508750537232215,0.000546496893056709}', '{4,5,7,8,10,11,13,14,19}', '{0.004603343128301233,0.004603343128301233,0.001345350532679451,0.001345350532679451,0.08597927580636341,0.08597927580636337,0.02969196431580157,0.029691964315801563,0.007830267908943839}', '{0.6079192738477597,0.2711723521486128,0.05353558244646781}', '{6,12,19}', '{21,3,6,12,18,9,21,6,3,12,18,9,21,3,6,12,10,18,11}', 0, 7, false, '{0.004603343128301233,0.004603343128301233,0.001345350532679451,0.001345350532679451,0.08597927580636341,0.08597927580636337,0.02969196431580157,0.029691964315801563,0.007830267908943839}', '\x050000000500000001dd4d8f0f0469ab3f213c53087189613f05000000002218f91e1374e33f0000000000000000050000000024669113549a873f00000000000000000500000000d99f3e5927e0993f0000000000000000050000000026b10348e35ad13f000000000000000001000000020000000400000003000000060000000100000002000000040000000600000003000000010000000400000002000000060000000300000002000000010000000400000003000000060000000200000001000000040000000600000003000000'),
	(4, 14, 1, 5, 1.380211241711606, 5.209207669937819, 0, 0.6744245206288864, 0.6744245206288864, 5, 11, 16, true, false, 'exact', NULL, '{5,7,8,9,10,11}', '{0.8976802351453026,0.09906894794295196,0.001968740158393228,0.001250783084670982,2.7340774036248446e-05,3.952894645029613e-06}', '{4,5,8,10,11,13,14,19}', '{0.004775711471592902,0.004775711471592901,1,0.08719437183787432,0.08719437183787433,0.00963963026079803,0.00963963026079803,0.001996080932429476}', '{0.8976802351453026,0.08365015194123214,0.008275538953082404}', '{6,13,20}', '{21,8,3,12,18,9,21,8,3,12,10,18,11,21,8,3,14,18,13,9}', 5, 11, false, '{0.004775711471592902,0.004775711471592901,0,0.08719437183787432,0.08719437183787433,0.00963963026079803,0.00963963026079803,0.001996080932429476}', '\x18000000040000000108e9ec9fceac603f6a652d503507593f0400000000b67c01385ace363f00000000000000000400000000279de4aa186ab53f0000000000000000040000000088de86e6cbb9ec3f00000000000000000400000000773a6222277f483f00000000000000000400000000f8374809c4f2803f000000000000000004000000006dafd98fd8f43e3f0000000000000000040000000077a951646cbdf33e00000000000000000400000000c2d56188153cfb3e000000000000000004000000002cd1e738792fec3e0000000000000000040000000060ab71af3babfc3e000000000000000004000000008f8f09686394d03e0000000000000000040000000057809b1661723a3f00000000000000000400000000784ea0e90450693f000000000000000004000000003fa5a31c850b1f3f0000000000000000040000000057de40d68424143f000000000000000004000000000db981367a2a433f00000000000000000400000000373e40b67fea2b3f00000000000000000400000000e50bf3a53cccff3e0000000000000000040000000025220753bf20603f00000000000000000400000000f3ec3f09c844103f000000000000000004000000009df6fb591cd1e23e00000000000000000400000000478f299c136f203f000000000000000004000000006611f7fee3ecf33e0000000000000000010000000300000004000000060000000100000003000000060000000400000001000000040000000300000006000000010000000400000006000000030000000100000006000000030000000400000001000000060000000400000003000000030000000100000004000000060000000300000001000000060000000400000003000000040000000100000006000000030000000400000006000000010000000300000006000000010000000400000003000000060000000400000001000000040000000100000003000000060000000400000001000000060000000300000004000000030000000100000006000000040000000300000006000000010000000400000006000000010000000300000004000000060000000300000001000000060000000100000003000000040000000600000001000000040000000300000006000000030000000100000004000000060000000300000004000000010000000600000004000000010000000300000006000000040000000300000001000000'),
	(4, 15, 2, 7, 0, 6, 0, 0.6470588235294117, 0.6470588235294117, 6, 6, 17, false, false, 'exact', NULL, '{6}', '{1}', '{8,16}', '{1,1}', '{1}', '{8}', '{21,8,3,12,1,16,18,9}', 6, 6, false, '{0,0}', '\x'),
	(4, 16, 1, 5, 0, 7, 0, 0.5625, 0.5625, 7, 7, 16, false, false, 'exact', NULL, '{7}', '{1}', '{8,10,11}', '{1,1,1}', '{1}', '{7}', '{21,8,3,12,10,18,11}', 7, 7, false, '{0,0,0}', '\x'),
	(4, 17, 1, 5, 0.3010299956639812, 5.162089536534032, 0, 0.6773694039666229, 0.6773694039666229, 5, 7, 16, true, false, 'exact', NULL, '{5,7}', '{0.9189552317329841,0.08104476826701588}', '{8,10,11}', '{1,0.08104476826701588,0.08104476826701588}', '{0.9189552317329841,0.08104476826701588}', '{6,13}', '{21,8,3,12,18,9,21,8,3,12,10,18,11}', 5, 7, false, '{0,0.08104476826701588,0.08104476826701588}', '\x020000000200000001cffe379559bfb43f593c1b8fe410533f0200000000260059cd1468ed3f000000000000000003000000060000000600000003000000'),
	(4, 18, 2, 5, 0, 5, 0, 0.6875, 0.6875, 5, 5, 16, false, false, 'exact', NULL, '{5}', '{1}', '{8}', '{1}', '{1}', '{6}', '{21,8,3,12,18,9}', 5, 5, false, '{0}', '\x'),
	(4, 19, 1, 6, 0, 2, 0, 0.8823529411764706, 0.8823529411764706, 2, 2, 17, false, false, 'exact', NULL, '{2}', '{1}', '{10,11}', '{1,1}', '{1}', '{7}', '{21,6,3,12,10,18,11}', 2, 2, false, '{0,0}', '\x'),
	(4, 20, 2, 6, 0, 0, 1, 1, 1, 0, 0, 17, false, false, 'exact', NULL, '{0}', '{1}', '{}', '{}', '{1}', '{6}', '{21,6,3,12,18,9}', 0, 0, false, '{}', '\x'),
	(4, 21, 1, 5, 1.0791812460476249, 0.16496502765396007, 0.9284481139957134, 0.9882167837390029, 0.9882167837390029, 0, 6, 14, true, false, 'exact', NULL, '{0,2,4,6}', '{0.9284481139957134,0.06065207683192909,0.010868990522021657,3.081865033587817e-05}', '{10,11,13,14,22,23}', '{0.012476557087883791,0.012476557087883791,0.06728531676915118,0.0672853167691512,0.002720639969945071,0.002720639969945071}', '{0.9284481139957136,0.045321601146616965,0.011086725155062998}', '{5,11,17}', '{21,3,6,12,9,21,3,13,6,14,9,21,3,6,14,9,13}', 0, 6, false, '{0.012476557087883791,0.012476557087883791,0.06728531676915118,0.0672853167691512,0.002720639969945071,0.002720639969945071}', '\x080000000200000001cc4b3e769849663fff67cca96db70e3f0200000000b5c18967b6e9ef3f00000000000000000300000001848c99fb1fd1863f4a79a7b8cfac5f3f03000000002507f01af9c9ed3f00000000000000000300000000953e605eb7a65d3f00000000000000000300000000e0ca65f4fbcf3c3f0000000000000000030000000032b0c788d248a73f00000000000000000300000000ebb3d659f8f1843f000000000000000001000000070000000700000001000000020000000300000004000000020000000400000003000000030000000200000004000000030000000400000002000000040000000200000003000000040000000300000002000000'),
	(4, 22, 1, 6, 0.3010299956639812, 0.04209823945962597, 0.9789508802701871, 0.9975236329729632, 0.9975236329729632, 0, 2, 17, true, false, 'exact', NULL, '{0,2}', '{0.9789508802701871,0.021049119729812986}', '{13,14}', '{0.021049119729812986,0.021049119729812986}', '{0.9789508802701871,0.021049119729812986}', '{6,13}', '{21,3,6,12,18,9,21,3,13,6,14,18,9}', 0, 2, false, '{0.021049119729812986,0.021049119729812986}', '\x020000000200000001e3d3e4cb9053ef3f557bdbbbf1b0323f0200000000ae836583e68d953f000000000000000002000000040000000400000002000000'),
	(4, 23, 1, 4, 0, 7, 0, 0.46153846153846156, 0.46153846153846156, 7, 7, 13, false, false, 'exact', NULL, '{7}', '{1}', '{8,13,14}', '{1,1,1}', '{1}', '{6}', '{21,8,3,14,9,13}', 7, 7, false, '{0,0,0}', '\x'),
	(4, 24, 1, 8, 0, 1, 0, 0.9444444444444444, 0.9444444444444444, 1, 1, 18, false, false, 'exact', NULL, '{1}', '{1}', '{16}', '{1}', '{1}', '{8}', '{21,6,3,1,16,12,18,9}', 1, 1, false, '{0}', '\x'),
	(5, 1, 1, 8, 2.8573324964312685, 1.2347387111128514, 0, 0.931403404938175, 0.931403404938175, 1, 7, 18, true, false, 'exact', NULL, '{1,3,5,7}', '{0.8846702933942014,0.11329951254816051,0.002020739164648821,9.454892989199143e-06}', '{10,11,13,14,16,22,23}', '{0.08429898619206169,0.08429898619206175,0.019333671642589548,0.019333671642589548,0.9999999999999999,0.013736697721774464,0.013736697721774464}', '{0.4836317099704458,0.13961660033931872,0.04958435876122395}', '{8,16,24}', '{21,3,6,1,16,12,18,9,21,3,1,16,6,12,18,9,21,3,1,6,16,12,18,9}', 1, 7, false, '{0.08429898619206169,0.08429898619206175,0.019333671642589548,0.019333671642589548,0,0.013736697721774464,0.013736697721774464}', '\x0f0000000500000001416b7cfbf3e18d3fbc670c7e8916263f0500000000520739bf237ca63f0000000000000000050000000096da2d3e45f69d3f0000000000000000050000000085934a72ed7eac3f00000000000000000500000000c7c61d72fbe9c33f0000000000000000050000000084f40907d242e13f00000000000000000500000000ddafae30dc21983f00000000000000000500000000e45ccd26a0d88e3f0000000000000000050000000023b9af51a68ea13f000000000000000003000000017a070d4cc1426c3f55c955ada305533f03000000000ba1a71b6853433f00000000000000000300000000ff2e3072e18bb43f00000000000000000300000000ed98806adfb3ec3f00000000000000000300000000163beef572315a3f00000000000000000300000000bc646e4d828e913f0000000000000000070000000000000001000000020000000500000007000000000000000500000001000000020000000700000000000000050000000200000001000000070000000100000000000000020000000500000007000000010000000000000005000000020000000700000001000000020000000000000005000000070000000100000005000000000000000200000007000000020000000000000005000000010000000700000002000000010000000000000005000000030000000400000006000000030000000600000004000000040000000300000006000000040000000600000003000000060000000300000004000000060000000400000003000000'),
	(5, 2, 1, 6, 1.0791812460476249, 0.03324629789897865, 0.9834780584709548, 0.9980443354177071, 0.9980443354177071, 0, 4, 17, true, false, 'exact', NULL, '{0,2,4}', '{0.9834780584709548,0.01642073410860128,0.0001012074204440224}', '{13,14,22,23}', '{0.009609800760932395,0.009609800760932395,0.007013348188556933,0.007013348188556933}', '{0.6516601668165398,0.33181789165441494,0.006779023842135408}', '{6,12,19}', '{21,3,6,12,18,9,21,6,3,12,18,9,21,3,6,14,18,13,9}', 0, 4, false, '{0.009609800760932395,0.009609800760932395,0.007013348188556933,0.007013348188556933}', '\x080000000300000001bb5c7a01a0413c3faa438a4d4485193f03000000008b41fcdbefcb5c3f0000000000000000030000000072dcad6654082a3f000000000000000003000000007b3763b7aef2723f000000000000000003000000003a14c910ef11e53f000000000000000003000000001c1a27c13969d53f00000000000000000200000001d05780c946b1ef3f53ef979e2e43213f0200000000eb0bea9f4dae833f000000000000000001000000020000000700000001000000070000000200000002000000010000000700000002000000070000000100000007000000010000000200000007000000020000000100000004000000060000000600000004000000'),
	(5, 3, 1, 4, 1.380211241711606, 5.052242908401648, 0, 0.6113659301229502, 0.6113659301229502, 5, 11, 13, true, false, 'exact', NULL, '{5,7,9,11}', '{0.9747178798368075,0.02444525897950057,0.0008343883297526695,2.4728539392119073e-06}', '{4,5,8,10,11,13,14,22,23}', '{0.008956845884030246,0.008956845884030248,1.0000000000000004,0.002376306876133329,0.002376306876133329,0.010595872623490054,0.010595872623490056,0.004192428817169918,0.004192428817169918}', '{0.9747178798368077,0.009040222996013899,0.007244765923729798}', '{5,11,17}', '{21,8,3,12,9,21,8,3,14,9,13,21,8,5,12,4,9}', 5, 11, false, '{0.008956845884030246,0.008956845884030248,0,0.002376306876133329,0.002376306876133329,0.010595872623490054,0.010595872623490056,0.004192428817169918,0.004192428817169918}', '\x180000000400000001152a19adbeedf13eb97467ec2209453f04000000001466ad6c3619083f00000000000000000400000000f3981316e9d52b3f000000000000000004000000008eecc6986bea503f0000000000000000040000000066ac809413431e3f00000000000000000400000000a996bc1f61c8633f00000000000000000400000000806bc1c3c378ec3e00000000000000000400000000b55ac7ebf21df13e000000000000000004000000004a6979d469bec43e00000000000000000400000000e4174060ea23ee3e00000000000000000400000000e96cdf2fe3753b3f00000000000000000400000000569a1d572a29f03e000000000000000004000000004b7900847360f13e00000000000000000400000000b201f0af997d283f0000000000000000040000000064017d265fa5e73e00000000000000000400000000723db87ab52d113f0000000000000000040000000077d54af3cbca513f00000000000000000400000000ad5157b734d2053f000000000000000004000000003171ee30ae83823f00000000000000000400000000ae37178de330ef3f00000000000000000400000000f4cd127725175f3f00000000000000000400000000ad16cab4e4fa313f00000000000000000400000000fc7f5a0bb0ac7d3f000000000000000004000000001ca3c71052fd513f0000000000000000010000000300000004000000070000000100000003000000070000000400000001000000040000000300000007000000010000000400000007000000030000000100000007000000030000000400000001000000070000000400000003000000030000000100000004000000070000000300000001000000070000000400000003000000040000000100000007000000030000000400000007000000010000000300000007000000010000000400000003000000070000000400000001000000040000000100000003000000070000000400000001000000070000000300000004000000030000000100000007000000040000000300000007000000010000000400000007000000010000000300000004000000070000000300000001000000070000000100000003000000040000000700000001000000040000000300000007000000030000000100000004000000070000000300000004000000010000000700000004000000010000000300000007000000040000000300000001000000'),
	(5, 4, 1, 5, 1.380211241711606, 5.043727076299648, 0, 0.684767057731272, 0.684767057731272, 5, 11, 16, true, false, 'exact', NULL, '{5,7,8,9,10,11}', '{0.9801385178336893,0.01643502686839814,0.002896220217277332,0.00048427820662157173,4.449215954793607e-05,1.4647144657411045e-06}', '{4,5,8,13,14,19,22,23}', '{0.004361105971671041,0.004361105971671041,0.9999999999999996,0.009875254338109497,0.009875254338109495,0.0029407123768252666,0.003216109274805902,0.0032161092748059015}', '{0.980138517833689,0.009035705773822934,0.0033955236907174916}', '{6,13,20}', '{21,8,3,12,18,9,21,8,3,14,18,13,9,21,8,5,12,4,18,9}', 5, 11, false, '{0.004361105971671041,0.004361105971671041,0,0.009875254338109497,0.009875254338109495,0.0029407123768252666,0.003216109274805902,0.0032161092748059015}', '\x18000000040000000123697f87bc62213f3a1e280f734b393f0400000000ba41affb6fb63f3f000000000000000004000000000172cf959f12e33e00000000000000000400000000bb725d3a54ef083f000000000000000004000000009355c27a4550623f00000000000000000400000000af739196343f1e3f000000000000000004000000003835f134786de13e0000000000000000040000000026aa531df4f4163f0000000000000000040000000009f3837cb9a8dc3e00000000000000000400000000b552d9040dd2043f000000000000000004000000007d3202068bad403f00000000000000000400000000baad06d3b347f63e00000000000000000400000000e02e892643dde03e000000000000000004000000004bc443c3fdb8f33e000000000000000004000000005dda2196e692b83e00000000000000000400000000cef2296c45dae13e00000000000000000400000000c25493887376423f00000000000000000400000000655257bf0725e33e00000000000000000400000000d0a8f4734b5def3f0000000000000000040000000034d95be64f81823f00000000000000000400000000f9a58ae6edd06b3f000000000000000004000000005e80a363c10f453f00000000000000000400000000fb0c8b81331c633f00000000000000000400000000f251d3b10379233f0000000000000000010000000400000006000000070000000100000004000000070000000600000001000000060000000400000007000000010000000600000007000000040000000100000007000000040000000600000001000000070000000600000004000000040000000100000006000000070000000400000001000000070000000600000004000000060000000100000007000000040000000600000007000000010000000400000007000000010000000600000004000000070000000600000001000000060000000100000004000000070000000600000001000000070000000400000006000000040000000100000007000000060000000400000007000000010000000600000007000000010000000400000006000000070000000400000001000000070000000100000004000000060000000700000001000000060000000400000007000000040000000100000006000000070000000400000006000000010000000700000006000000010000000400000007000000060000000400000001000000'),
	(5, 5, 1, 9, 0.9030899869919435, 2.1561721637560596, 0, 0.8865172545391548, 0.8865172545391548, 2, 4, 19, true, false, 'exact', NULL, '{2,4}', '{0.9219139181219701,0.07808608187802986}', '{4,10,11,16}', '{1,0.07808608187802987,0.07808608187802987,1.0000000000000002}', '{0.7479042024407235,0.13783467218033285,0.06334746405356087}', '{9,18,28}', '{21,4,3,6,1,16,12,18,9,21,4,3,1,6,16,12,18,9,21,4,3,6,1,16,12,10,18,11}', 2, 4, false, '{0,0.07808608187802987,0.07808608187802987,0}', '\x06000000020000000102e0f3a82417a43f0000000000000000020000000000c270b58dbeee3f0000000000000000020000000191c56cd60f99c33f000000000000000002000000009dce640abc19eb3f00000000000000000200000001d65cf00f73fdb33f752b30c73d234a3f020000000067f4019e5180ed3f0000000000000000010000000700000007000000010000000000000002000000020000000000000003000000060000000600000003000000'),
	(5, 6, 1, 5, 1.0791812460476249, 0.16496502765396007, 0.9284481139957134, 0.9882167837390029, 0.9882167837390029, 0, 6, 14, true, false, 'exact', NULL, '{0,2,4,6}', '{0.9284481139957134,0.06065207683192909,0.010868990522021657,3.081865033587817e-05}', '{10,11,13,14,22,23}', '{0.012476557087883791,0.012476557087883791,0.06728531676915118,0.0672853167691512,0.002720639969945071,0.002720639969945071}', '{0.9284481139957136,0.045321601146616965,0.011086725155062998}', '{5,11,17}', '{21,3,6,12,9,21,3,13,6,14,9,21,3,6,14,9,13}', 0, 6, false, '{0.012476557087883791,0.012476557087883791,0.06728531676915118,0.0672853167691512,0.002720639969945071,0.002720639969945071}', '\x080000000200000001cc4b3e769849663fff67cca96db70e3f0200000000b5c18967b6e9ef3f00000000000000000300000001848c99fb1fd1863f4a79a7b8cfac5f3f03000000002507f01af9c9ed3f00000000000000000300000000953e605eb7a65d3f00000000000000000300000000e0ca65f4fbcf3c3f0000000000000000030000000032b0c788d248a73f00000000000000000300000000ebb3d659f8f1843f000000000000000001000000070000000700000001000000020000000300000004000000020000000400000003000000030000000200000004000000030000000400000002000000040000000200000003000000040000000300000002000000'),
	(5, 7, 1, 5, 0.6020599913279624, 0.09850675894074648, 0.9509062553956567, 0.9929638029328038, 0.9929638029328038, 0, 4, 14, true, false, 'exact', NULL, '{0,2,4}', '{0.9509062553956567,0.04893410973831353,0.00015963486602985343}', '{13,14,22,23}', '{0.046577515828049865,0.046577515828049865,0.0026758636423233682,0.0026758636423233682}', '{0.9509062553956567,0.046417880962020014,0.002516228776293515}', '{5,11,17}', '{21,3,6,12,9,21,3,13,6,14,9,23,3,22,6,12,9}', 0, 4, false, '{0.046577515828049865,0.046577515828049865,0.0026758636423233682,0.0026758636423233682}', '\x0400000002000000018f7ba25ab1eb653f38d1edd6f04e0d3f0200000000855da54e14eaef3f000000000000000002000000016f4499de6f82ee3fe680fddc67b24d3f020000000018b96b1602d9a73f00000000000000000100000007000000070000000100000002000000040000000400000002000000'),
	(5, 8, 1, 6, 0.6020599913279624, 0.18935881545129032, 0.9064256084696838, 0.9888612461499241, 0.9888612461499241, 0, 4, 17, true, false, 'exact', NULL, '{0,2,4}', '{0.9064256084696838,0.09246937533498732,0.0011050161953289192}', '{10,11,22,23}', '{0.08104476826701588,0.08104476826701588,0.013634639458629255,0.013634639458629255}', '{0.9064256084696837,0.07993975207168696,0.012529623263300337}', '{6,13,20}', '{21,6,3,12,18,9,21,6,3,12,10,18,11,23,6,22,3,12,18,9}', 0, 4, false, '{0.08104476826701588,0.08104476826701588,0.013634639458629255,0.013634639458629255}', '\x040000000200000001e35e8a547aec8b3feffb92d1e065283f020000000084d6ad164e90ef3f00000000000000000200000001cffe379559bfb43f03b5701c8fe3503f0200000000260059cd1468ed3f00000000000000000200000007000000070000000200000003000000060000000600000003000000'),
	(5, 9, 1, 6, 1.0791812460476249, 0.0816513867270359, 0.961578135523616, 0.9951969772513508, 0.9951969772513508, 0, 6, 17, true, false, 'exact', NULL, '{0,2,3,4,5,6}', '{0.961578135523616,0.03422724517322666,0.0036532200763416153,0.0004738069162071461,6.354537692273326e-05,4.046933685913716e-06}', '{4,5,13,14,19,22,23}', '{0.01276143329680884,0.01276143329680884,0.008888367789809101,0.008888367789809101,0.0037167654532643487,0.013600744097003488,0.013600744097003488}', '{0.961578135523616,0.01329200285578718,0.009709756088135067}', '{6,13,20}', '{21,6,3,12,18,9,23,6,22,3,12,18,9,21,5,6,12,4,18,9}', 0, 6, false, '{0.01276143329680884,0.01276143329680884,0.008888367789809101,0.008888367789809101,0.0037167654532643487,0.013600744097003488,0.013600744097003488}', '\x080000000200000001317dc8f8b4da8b3f55851411b33e283f02000000000cde1c2c9590ef3f0000000000000000030000000110f845dc2232ef3f1be82f0d08fb3a3f0300000000d9e8ad88f6b7813f0000000000000000030000000073c9bc6eff16843f00000000000000000300000000b430c79d443e663f00000000000000000300000000b59132429f726e3f000000000000000003000000009b4f36c67f062f3f000000000000000002000000070000000700000002000000010000000400000006000000010000000600000004000000040000000100000006000000040000000600000001000000060000000100000004000000060000000400000001000000'),
	(5, 10, 1, 8, 0, 1, 0, 0.9444444444444444, 0.9444444444444444, 1, 1, 18, false, false, 'exact', NULL, '{1}', '{1}', '{16}', '{1}', '{1}', '{8}', '{21,3,6,1,16,12,18,9}', 1, 1, false, '{0}', '\x'),
	(5, 11, 1, 5, 0, 0, 1, 1, 1, 0, 0, 14, false, false, 'exact', NULL, '{0}', '{1}', '{}', '{}', '{1}', '{5}', '{21,3,6,12,9}', 0, 0, false, '{}', '\x'),
	(5, 12, 4, 6, 0, 0, 1, 1, 1, 0, 0, 17, false, false, 'exact', NULL, '{0}', '{1}', '{}', '{}', '{1}', '{6}', '{21,3,6,12,18,9}', 0, 0, false, '{}', '\x'),
	(5, 13, 1, 6, 0.3010299956639812, 0.04209823945962597, 0.9789508802701871, 0.9975236329729632, 0.9975236329729632, 0, 2, 17, true, false, 'exact', NULL, '{0,2}', '{0.9789508802701871,0.021049119729812986}', '{13,14}', '{0.021049119729812986,0.021049119729812986}', '{0.9789508802701871,0.021049119729812986}', '{6,13}', '{21,3,6,12,18,9,21,3,13,6,14,18,9}', 0, 2, false, '{0.021049119729812986,0.021049119729812986}', '\x020000000200000001e3d3e4cb9053ef3f557bdbbbf1b0323f0200000000ae836583e68d953f000000000000000002000000040000000400000002000000'),
	(5, 14, 1, 7, 0.6020599913279624, 1.030387321370207, 0, 0.9313075119086529, 0.9313075119086529, 1, 3, 15, true, false, 'exact', NULL, '{1,3}', '{0.9848063393148966,0.015193660685103484}', '{13,14,16}', '{0.015193660685103484,0.015193660685103484,1}', '{0.9328541184417174,0.05195222087317923,0.014392138208782138}', '{7,14,22}', '{21,3,6,1,16,12,9,21,6,3,1,16,12,9,21,3,6,14,1,16,9,13}', 1, 3, false, '{0.015193660685103484,0.015193660685103484,0}', '\x0400000002000000016d50b261d74fee3f0000000000000000020000000032f9dae48902ab3f00000000000000000200000001e708fe9dda1d8f3fd0ca323ad56e313f0200000000dd0788958883ef3f00000000000000000100000002000000020000000100000003000000040000000400000003000000'),
	(5, 15, 1, 6, 2.0791812460476247, 0.27211207342384064, 0.8790916259963725, 0.9839934074456564, 0.9839934074456564, 0, 7, 17, true, false, 'exact', NULL, '{0,2,3,4,5,6,7}', '{0.8790916259963725,0.10818708468190422,0.0033861325146824443,0.0035401463590562835,0.0038976385012046864,0.0013508750537232215,0.000546496893056709}', '{4,5,7,8,10,11,13,14,19}', '{0.004603343128301233,0.004603343128301233,0.001345350532679451,0.001345350532679451,0.08597927580636341,0.08597927580636337,0.02969196431580157,0.029691964315801563,0.007830267908943839}', '{0.6079192738477597,0.2711723521486128,0.05353558244646781}', '{6,12,19}', '{21,3,6,12,18,9,21,6,3,12,18,9,21,3,6,12,10,18,11}', 0, 7, false, '{0.004603343128301233,0.004603343128301233,0.001345350532679451,0.001345350532679451,0.08597927580636341,0.08597927580636337,0.02969196431580157,0.029691964315801563,0.007830267908943839}', '\x050000000500000001dd4d8f0f0469ab3f213c53087189613f05000000002218f91e1374e33f0000000000000000050000000024669113549a873f00000000000000000500000000d99f3e5927e0993f0000000000000000050000000026b10348e35ad13f000000000000000001000000020000000400000003000000060000000100000002000000040000000600000003000000010000000400000002000000060000000300000002000000010000000400000003000000060000000200000001000000040000000600000003000000'),
	(5, 16, 1, 4, 0, 7, 0, 0.46153846153846156, 0.46153846153846156, 7, 7, 13, false, false, 'exact', NULL, '{7}', '{1}', '{8,13,14}', '{1,1,1}', '{1}', '{6}', '{21,8,3,14,9,13}', 7, 7, false, '{0,0,0}', '\x'),
	(5, 17, 1, 5, 1.380211241711606, 5.209207669937819, 0, 0.6744245206288864, 0.6744245206288864, 5, 11, 16, true, false, 'exact', NULL, '{5,7,8,9,10,11}', '{0.8976802351453026,0.09906894794295196,0.001968740158393228,0.001250783084670982,2.7340774036248446e-05,3.952894645029613e-06}', '{4,5,8,10,11,13,14,19}', '{0.004775711471592902,0.004775711471592901,1,0.08719437183787432,0.08719437183787433,0.00963963026079803,0.00963963026079803,0.001996080932429476}', '{0.8976802351453026,0.08365015194123214,0.008275538953082404}', '{6,13,20}', '{21,8,3,12,18,9,21,8,3,12,10,18,11,21,8,3,14,18,13,9}', 5, 11, false, '{0.004775711471592902,0.004775711471592901,0,0.08719437183787432,0.08719437183787433,0.00963963026079803,0.00963963026079803,0.001996080932429476}', '\x18000000040000000108e9ec9fceac603f6a652d503507593f0400000000b67c01385ace363f00000000000000000400000000279de4aa186ab53f0000000000000000040000000088de86e6cbb9ec3f00000000000000000400000000773a6222277f483f00000000000000000400000000f8374809c4f2803f000000000000000004000000006dafd98fd8f43e3f0000000000000000040000000077a951646cbdf33e00000000000000000400000000c2d56188153cfb3e000000000000000004000000002cd1e738792fec3e0000000000000000040000000060ab71af3babfc3e000000000000000004000000008f8f09686394d03e0000000000000000040000000057809b1661723a3f00000000000000000400000000784ea0e90450693f000000000000000004000000003fa5a31c850b1f3f0000000000000000040000000057de40d68424143f000000000000000004000000000db981367a2a433f00000000000000000400000000373e40b67fea2b3f00000000000000000400000000e50bf3a53cccff3e0000000000000000040000000025220753bf20603f00000000000000000400000000f3ec3f09c844103f000000000000000004000000009df6fb591cd1e23e00000000000000000400000000478f299c136f203f000000000000000004000000006611f7fee3ecf33e0000000000000000010000000300000004000000060000000100000003000000060000000400000001000000040000000300000006000000010000000400000006000000030000000100000006000000030000000400000001000000060000000400000003000000030000000100000004000000060000000300000001000000060000000400000003000000040000000100000006000000030000000400000006000000010000000300000006000000010000000400000003000000060000000400000001000000040000000100000003000000060000000400000001000000060000000300000004000000030000000100000006000000040000000300000006000000010000000400000006000000010000000300000004000000060000000300000001000000060000000100000003000000040000000600000001000000040000000300000006000000030000000100000004000000060000000300000004000000010000000600000004000000010000000300000006000000040000000300000001000000'),
	(5, 19, 1, 5, 0, 7, 0, 0.5625, 0.5625, 7, 7, 16, false, false, 'exact', NULL, '{7}', '{1}', '{8,10,11}', '{1,1,1}', '{1}', '{7}', '{21,8,3,12,10,18,11}', 7, 7, false, '{0,0,0}', '\x'),
	(5, 20, 1, 5, 0.3010299956639812, 5.162089536534032, 0, 0.6773694039666229, 0.6773694039666229, 5, 7, 16, true, false, 'exact', NULL, '{5,7}', '{0.9189552317329841,0.08104476826701588}', '{8,10,11}', '{1,0.08104476826701588,0.08104476826701588}', '{0.9189552317329841,0.08104476826701588}', '{6,13}', '{21,8,3,12,18,9,21,8,3,12,10,18,11}', 5, 7, false, '{0,0.08104476826701588,0.08104476826701588}', '\x020000000200000001cffe379559bfb43f593c1b8fe410533f0200000000260059cd1468ed3f000000000000000003000000060000000600000003000000'),
	(5, 21, 2, 5, 0, 5, 0, 0.6875, 0.6875, 5, 5, 16, false, false, 'exact', NULL, '{5}', '{1}', '{8}', '{1}', '{1}', '{6}', '{21,8,3,12,18,9}', 5, 5, false, '{0}', '\x'),
	(5, 22, 1, 8, 0, 1, 0, 0.9444444444444444, 0.9444444444444444, 1, 1, 18, false, false, 'exact', NULL, '{1}', '{1}', '{16}', '{1}', '{1}', '{8}', '{21,6,3,1,16,12,18,9}', 1, 1, false, '{0}', '\x'),
	(5, 23, 1, 6, 0, 2, 0, 0.8823529411764706, 0.8823529411764706, 2, 2, 17, false, false, 'exact', NULL, '{2}', '{1}', '{10,11}', '{1,1}', '{1}', '{7}', '{21,6,3,12,10,18,11}', 2, 2, false, '{0,0}', '\x'),
	(5, 24, 2, 6, 0, 0, 1, 1, 1, 0, 0, 17, false, false, 'exact', NULL, '{0}', '{1}', '{}', '{}', '{1}', '{6}', '{21,6,3,12,18,9}', 0, 0, false, '{}', '\x'),
	(6, 1, 1, 5, 0.3010299956639812, 0, 1, 1, 1, 0, 0, 10, true, false, 'exact', NULL, '{0}', '{1}', '{}', '{}', '{0.5981255683712251,0.40187443162877484}', '{5,10}', '{21,3,6,12,9,21,6,3,12,9}', 0, 0, false, '{}', '\x0200000002000000014fc9613bd823e33f00000000000000000200000000616d3c894fb8d93f000000000000000001000000020000000200000001000000'),
	(6, 2, 1, 5, 0, 0, 1, 1, 1, 0, 0, 10, false, false, 'exact', NULL, '{0}', '{1}', '{}', '{}', '{1}', '{5}', '{21,6,3,12,9}', 0, 0, false, '{}', '\x'),
	(6, 3, 1, 5, 0.3010299956639812, 0.028666367940024494, 0.9856668160299878, 0.9971333632059975, 0.9971333632059975, 0, 2, 10, true, false, 'exact', NULL, '{0,2}', '{0.9856668160299878,0.014333183970012247}', '{4,5}', '{0.014333183970012247,0.014333183970012247}', '{0.9856668160299878,0.014333183970012247}', '{5,11}', '{21,6,3,12,9,21,5,6,12,4,9}', 0, 2, false, '{0.014333183970012247,0.014333183970012247}', '\x020000000200000001693d7322958aef3fdfa4cef37b84423f0200000000f6a53063b75a8d3f000000000000000001000000040000000400000001000000'),
	(8, 1, 1, 9, 2.350248018334162, 2.1290351625692976, 0, 0.8479260598164787, 0.8479260598164787, 1, 4, 14, true, false, 'exact', NULL, '{1,2,3,4}', '{0.4445369254588865,0.0338322002075078,0.4696896606390273,0.051941213694578436}', '{1,4,5,16,19}', '{0.4932747121769049,1.0283561621567001,0.02835616215670086,0.4932747121769049,0.08577341390208622}', '{0.18929707796410347,0.16108679731078646,0.1133320110917717}', '{9,18,27}', '{21,6,1,16,3,4,12,18,9,21,3,0,6,15,4,12,18,9,21,6,3,0,15,4,12,18,9}', 1, 4, false, '{0.4932747121769049,0.028356162156700115,0.02835616215670086,0.4932747121769049,0.08577341390208622}', '\x120000000800000001a1c68afbe23ac83f58755ce37019773f0800000000e43322ff7d9ec43f000000000000000008000000003fa43aa15303bd3f0000000000000000080000000042ddb7724caba83f00000000000000000800000000deb68194d99ba63f000000000000000008000000000560cf28b5f8a33f000000000000000008000000005f292df8d889a23f0000000000000000080000000088a23af83162a13f00000000000000000800000000753c7eb66cde9c3f000000000000000008000000003342a0adc7a69c3f000000000000000008000000005c81b36bcc1d973f00000000000000000800000000c116579b951e963f000000000000000008000000003e4e2e3a1f04963f0000000000000000080000000030d62b900ad8953f000000000000000008000000005fc772e94c1e8a3f0000000000000000080000000024cef8babb8f883f0000000000000000080000000062beac376282883f000000000000000008000000002a81839055db843f0000000000000000020000000000000005000000010000000100000004000000060000000300000001000000000000000200000005000000010000000400000006000000030000000200000001000000000000000500000001000000040000000600000003000000010000000200000000000000050000000100000004000000060000000300000000000000020000000100000005000000010000000400000006000000030000000200000000000000050000000100000004000000060000000100000003000000020000000000000005000000010000000400000001000000060000000300000001000000000000000200000001000000050000000400000006000000030000000200000000000000010000000500000001000000040000000600000003000000000000000100000002000000050000000100000004000000060000000300000002000000000000000500000001000000040000000600000003000000010000000100000001000000000000000200000005000000040000000600000003000000010000000000000001000000020000000500000004000000060000000300000000000000020000000500000001000000010000000400000006000000030000000200000000000000050000000100000004000000010000000300000006000000020000000100000001000000000000000500000004000000060000000300000002000000000000000500000001000000010000000400000003000000060000000100000000000000020000000500000001000000040000000300000006000000'),
	(8, 2, 1, 8, 2.898725181589493, 1.66015625, 0.20703125, 0.850811298075923, 0.8911930964553268, 0, NULL, 13, true, false, 'sample', NULL, '{0,1,2,3,4,5}', '{0.20703125,0.0234375,0.68359375,0.078125,0.00390625,0.00390625}', '{1,4,5,10,11,13,14,16,17,19}', '{0.703125,0.04296875,0.04296875,0.01171875,0.01171875,0.00390625,0.00390625,0.71875,0.015625,0.10546875}', '{0.2618560971063772,0.21283190079589517,0.08795619551298077}', '{8,16,24}', '{21,1,16,6,3,12,18,9,21,6,1,16,3,12,18,9,21,3,0,15,6,12,18,9}', 0, 12, false, '{0.703125,0.04296875,0.04296875,0.01171875,0.01171875,0.00390625,0.00390625,0.71875,0.015625,0.10546875}', '\x0e0000000800000001000000000000cd3f46829a0ad1f6743f0800000000000000000000883f00000000000000000800000000000000000080c73f00000000000000000800000000000000000000bc3f00000000000000000800000000000000000000883f00000000000000000800000000000000000000a63f00000000000000000800000000000000000000b33f00000000000000000800000000000000000000903f00000000000000000800000000000000000000b03f00000000000000000800000000000000000000a63f00000000000000000800000000000000000000883f00000000000000000800000000000000000000883f00000000000000000800000000000000000000983f00000000000000000800000000000000000000903f000000000000000007000000000000000500000002000000010000000400000006000000030000000700000001000000000000000200000005000000040000000300000006000000070000000200000000000000050000000100000004000000060000000300000007000000010000000000000005000000020000000400000006000000030000000700000002000000000000000500000001000000040000000300000006000000070000000500000000000000020000000100000004000000060000000300000007000000010000000000000002000000050000000400000006000000030000000700000000000000050000000200000001000000040000000300000006000000070000000000000002000000050000000100000004000000060000000300000000000000050000000700000002000000010000000400000006000000030000000700000001000000020000000000000005000000040000000600000003000000070000000200000001000000000000000500000004000000060000000300000007000000000000000500000001000000020000000400000006000000030000000700000001000000050000000000000002000000040000000600000003000000'),
	(8, 3, 1, 5, 1.380211241711606, 0.8376554519897489, 0.5845845944064046, 0.9162344548010251, 0.9162344548010251, 0, 4, 10, true, false, 'exact', NULL, '{0,2,4}', '{0.5845845944064046,0.4120030851923164,0.003412320401279041}', '{4,5,7,8,10,11,13,14}', '{0.010301313139865351,0.010301313139865351,0.0022021003225849733,0.0022021003225849733,0.0324348457985907,0.0324348457985907,0.3738894667338335,0.3738894667338335}', '{0.5738742675833113,0.3590338795662193,0.02196262185355004}', '{5,11,17}', '{21,6,3,12,9,21,6,13,3,14,9,21,6,3,10,12,11}', 0, 4, false, '{0.010301313139865351,0.010301313139865351,0.0022021003225849733,0.0022021003225849733,0.0324348457985907,0.0324348457985907,0.3738894667338335,0.3738894667338335}', '\x1800000004000000012b2969912d5de23f61860db3d27f843f04000000008425b93c69fad63f00000000000000000400000000c6b3619a5e7d963f00000000000000000400000000812d7abb4bef853f00000000000000000400000000322655d8da18853f000000000000000004000000003b4b0e36eabf843f00000000000000000400000000f87c743130dd733f00000000000000000400000000f56dd7da144f653f0000000000000000040000000045c4c69b230a623f000000000000000004000000004832dc6d9556543f000000000000000004000000004817f7dd19644e3f00000000000000000400000000a4a4464edf90453f0000000000000000040000000044639c07ae2c393f0000000000000000040000000045d0a273f89a353f000000000000000004000000009d7ce187e960313f000000000000000004000000005076802adca61e3f0000000000000000040000000009e823ee608f1d3f00000000000000000400000000e93c41222adf123f00000000000000000400000000f2bb7a902f51103f00000000000000000400000000e64083112fec073f00000000000000000400000000b1c86a9ab9af043f000000000000000004000000007e1f17e6dec8013f000000000000000004000000001735b5254a5bfa3e00000000000000000400000000fba65674fdf2f33e0000000000000000020000000100000004000000030000000200000004000000010000000300000002000000010000000300000004000000010000000200000004000000030000000200000004000000030000000100000001000000040000000200000003000000020000000300000001000000040000000200000003000000040000000100000001000000040000000300000002000000010000000200000003000000040000000400000002000000010000000300000001000000030000000200000004000000040000000100000002000000030000000100000003000000040000000200000003000000020000000100000004000000040000000100000003000000020000000300000002000000040000000100000004000000020000000300000001000000040000000300000002000000010000000300000001000000020000000400000004000000030000000100000002000000030000000100000004000000020000000300000004000000020000000100000003000000040000000100000002000000'),
	(8, 4, 1, 6, 2.0791812460476247, 0.25994152034181883, 0.8513658756264096, 0.9763689526961983, 0.9763689526961983, 0, 5, 11, true, false, 'exact', NULL, '{0,1,2,3,4,5}', '{0.8513658756264096,0.06122284885043012,0.06447158837364499,0.022099131800482015,0.0007246774025136034,0.00011587794651966523}', '{4,5,7,8,10,11,13,14,19}', '{0.017468690823842753,0.017468690823842753,0.002321566772781021,0.002321566772781021,0.004958230515963189,0.004958230515963189,0.06350334275960659,0.06350334275960659,0.08343785859743176}', '{0.8383007332368376,0.05299770817059479,0.03922626587184896}', '{6,12,19}', '{21,6,3,12,18,9,21,6,3,12,9,19,21,6,13,3,14,18,9}', 0, 5, false, '{0.017468690823842753,0.017468690823842753,0.002321566772781021,0.002321566772781021,0.004958230515963189,0.004958230515963189,0.06350334275960659,0.06350334275960659,0.08343785859743176}', '\x0500000005000000019ae12e0f5cd3ea3f9c32248afa796f3f0500000000a318b6fe8322ab3f0000000000000000050000000061a920127715a43f00000000000000000500000000f08ab7faac4b8c3f00000000000000000500000000dc103fbae5c18a3f000000000000000002000000010000000400000006000000030000000200000001000000040000000300000006000000020000000400000001000000060000000300000002000000040000000100000003000000060000000100000002000000040000000600000003000000'),
	(8, 5, 1, 5, 1.380211241711606, 1.1015359531278768, 0, 0.8898464046872123, 0.8898464046872123, 1, 6, 10, true, false, 'exact', NULL, '{1,2,3,4,5,6}', '{0.9200222022052654,0.06354185979088342,0.011647447403123621,0.004487651207150668,0.0002679520585900765,3.2887334986796195e-05}', '{4,5,8,10,11,13,14,19}', '{0.0042068357716883165,0.0042068357716883165,1.0000000000000002,0.00404974379815505,0.00404974379815505,0.00848019782758467,0.00848019782758467,0.06806239833302088}', '{0.9200222022052653,0.05816417217562798,0.004236773684310777}', '{6,12,19}', '{21,3,8,12,18,9,21,3,8,12,9,19,21,13,3,8,14,18,9}', 1, 6, false, '{0.0042068357716883165,0.0042068357716883165,0,0.00404974379815505,0.00404974379815505,0.00848019782758467,0.00848019782758467,0.06806239833302088}', '\x180000000400000001b118c266d270ed3faeff1daa2dcf573f0400000000f22296c2b1c7ad3f00000000000000000400000000257ba246945a713f00000000000000000400000000f6f8a920ac926d3f000000000000000004000000009aa5826f5260643f00000000000000000400000000dd1898cd959e613f00000000000000000400000000585b8dda4ff65c3f0000000000000000040000000054f02f827076593f0000000000000000040000000096cf009b0873583f000000000000000004000000001092d353dc64543f000000000000000004000000003ece29faeb21503f0000000000000000040000000056d458110bcc413f00000000000000000400000000124de53c4e393b3f00000000000000000400000000b1ce28d1f9f4363f00000000000000000400000000574ba17ea96e283f000000000000000004000000006a204d350e0c263f000000000000000004000000000d0793c70109223f000000000000000004000000004415ca190a4c193f000000000000000004000000007be6e25fc08f173f00000000000000000400000000381804ba457e173f000000000000000004000000008edc8536ef2f173f00000000000000000400000000e553404cd8a6103f000000000000000004000000003cdfcb39103e013f00000000000000000400000000d18f5d199578f83e0000000000000000010000000400000006000000030000000100000004000000030000000600000004000000010000000600000003000000010000000600000004000000030000000100000003000000040000000600000004000000060000000100000003000000060000000100000004000000030000000600000004000000010000000300000004000000010000000300000006000000040000000600000003000000010000000100000006000000030000000400000003000000010000000400000006000000010000000300000006000000040000000400000003000000060000000100000004000000030000000100000006000000060000000300000001000000040000000600000001000000030000000400000006000000040000000300000001000000030000000400000001000000060000000600000003000000040000000100000003000000040000000600000001000000030000000600000001000000040000000300000006000000040000000100000003000000010000000600000004000000'),
	(8, 6, 1, 7, 1.0791812460476247, 2.0117333322894555, 0.04809527245266937, 0.8323555556425454, 0.8323555556425454, 0, 4, 12, true, false, 'exact', NULL, '{0,2,4}', '{0.04809527245266937,0.8979427889499333,0.053961938597397216}', '{1,4,5,10,11,16}', '{0.6501690522016346,0.29623985553547605,0.29623985553547605,0.059457758407617384,0.059457758407617384,0.6501690522016346}', '{0.5917341514704482,0.2742052514816352,0.03495226257342437}', '{7,15,23}', '{21,6,1,16,3,12,9,21,6,5,0,15,12,4,9,21,6,1,16,3,10,12,11}', 0, 4, false, '{0.6501690522016346,0.29623985553547605,0.29623985553547605,0.059457758407617384,0.059457758407617384,0.6501690522016346}', '\x0c000000060000000186bd8f757cefe23fdc0b2e2b4237673f06000000003653e02e948cd13f00000000000000000600000000b71e595143e5a13f00000000000000000600000000fce784246347a13f000000000000000006000000001b2d08945a3e903f00000000000000000600000000397e22a039628d3f00000000000000000600000000a13084abb990873f000000000000000006000000003260ea26e4cc853f00000000000000000600000000618189ac8a47793f0000000000000000060000000083f848e653976f3f0000000000000000060000000075facdc97bdc5a3f00000000000000000600000000abaddf2664d0553f0000000000000000020000000000000005000000010000000400000003000000020000000000000005000000040000000100000003000000020000000000000005000000010000000300000004000000020000000100000000000000050000000400000003000000020000000000000005000000040000000300000001000000010000000200000000000000050000000400000003000000020000000000000005000000030000000100000004000000020000000000000001000000050000000400000003000000020000000000000005000000030000000400000001000000020000000100000000000000050000000300000004000000010000000200000000000000050000000300000004000000020000000000000001000000050000000300000004000000'),
	(8, 7, 2, 8, 0.8450980400142567, 1.8802665028159813, 0.059866748592009286, 0.8553641151680014, 0.8553641151680014, 0, 2, 13, true, false, 'exact', NULL, '{0,2}', '{0.059866748592009286,0.9401332514079906}', '{1,4,5,16}', '{0.8870239224103594,0.053109328997631454,0.053109328997631454,0.8870239224103594}', '{0.8737738905526453,0.042007643602422415,0.03028353977595072}', '{8,16,25}', '{21,6,1,16,3,12,18,9,21,6,3,0,15,12,18,9,21,6,5,0,15,12,4,18,9}', 0, 2, false, '{0.8870239224103594,0.053109328997631454,0.053109328997631454,0.8870239224103594}', '\x070000000700000001a6b680a9f4f5eb3fc2ecd38061d3553f0700000000c7aae89e0682a53f00000000000000000700000000d27fc7f3a5029f3f0000000000000000070000000081e4763fa849923f00000000000000000700000000cb50bf104e9c8d3f00000000000000000700000000c2abff2bd5228b3f000000000000000007000000009ce6f380fb22813f000000000000000002000000000000000500000001000000040000000600000003000000020000000100000000000000050000000400000006000000030000000200000000000000050000000400000001000000060000000300000001000000020000000000000005000000040000000600000003000000020000000000000005000000040000000600000001000000030000000200000000000000010000000500000004000000060000000300000002000000000000000500000004000000060000000300000001000000'),
	(8, 8, 1, 5, 0.6020599913279623, 0.7743527237736845, 0.6128236381131579, 0.9225647276226315, 0.9225647276226315, 0, 2, 10, true, false, 'exact', NULL, '{0,2}', '{0.6128236381131579,0.38717636188684224}', '{4,5,13,14}', '{0.010798930139658153,0.010798930139658153,0.3763774317471841,0.3763774317471841}', '{0.6015959364051207,0.376377431747184,0.011227701708037063}', '{5,11,16}', '{21,6,3,12,9,21,6,13,3,14,9,21,3,6,12,9}', 0, 2, false, '{0.010798930139658153,0.010798930139658153,0.3763774317471841,0.3763774317471841}', '\x0400000004000000011587081f4640e33ff85c160dee6f833f0400000000ca9f135e9116d83f00000000000000000400000000677f299d8cfe863f000000000000000004000000003dc240debf1d863f000000000000000002000000010000000400000003000000020000000400000001000000030000000100000002000000040000000300000002000000040000000300000001000000'),
	(8, 9, 1, 6, 0.6989700043360187, 1.4596999948131966, 0, 0.8673000004715276, 0.8673000004715276, 1, 3, 11, true, false, 'exact', NULL, '{1,3}', '{0.7701500025934018,0.22984999740659823}', '{4,5,13,14,19}', '{0.03275450219094429,0.03275450219094429,0.1970954952156539,0.1970954952156539,1}', '{0.7560398835285004,0.1970954952156539,0.0213783715493756}', '{6,13,20}', '{21,6,3,12,9,19,21,6,13,3,14,9,19,21,6,5,12,9,19,4}', 1, 3, false, '{0.03275450219094429,0.03275450219094429,0.1970954952156539,0.1970954952156539,0}', '\x050000000500000001f73fc78d7a31e83f3f75b09420f8773f0500000000b2f011d96c3ac93f00000000000000000500000000fed0953a36e4953f000000000000000005000000009b4d691fc4e58c3f000000000000000005000000006e077c685e4c873f000000000000000002000000010000000400000003000000060000000200000004000000010000000300000006000000020000000400000003000000060000000100000001000000020000000400000003000000060000000200000004000000030000000100000006000000'),
	(8, 10, 6, 6, 0.6989700043360187, 0.11877535188408052, 0.9406123240579598, 0.9892022407378108, 0.9892022407378108, 0, 2, 11, true, false, 'exact', NULL, '{0,2}', '{0.9406123240579598,0.05938767594204026}', '{4,5,13,14}', '{0.016049423655750544,0.016049423655750544,0.0433382522862897,0.0433382522862897}', '{0.9261775971103229,0.04333825228628972,0.014434726947637137}', '{6,13,19}', '{21,6,3,12,18,9,21,6,13,3,14,18,9,21,3,6,12,18,9}', 0, 2, false, '{0.016049423655750544,0.016049423655750544,0.0433382522862897,0.0433382522862897}', '\x050000000500000001eb0d3c333fa3ed3f5e1c1dc25b415e3f0500000000db8778706e30a63f00000000000000000500000000b8965541f48f8d3f00000000000000000500000000307d9957ead1843f0000000000000000050000000002a356ac3519783f000000000000000002000000010000000400000006000000030000000200000004000000010000000600000003000000010000000200000004000000060000000300000002000000040000000600000001000000030000000200000004000000060000000300000001000000'),
	(8, 11, 1, 5, 0.9030899869919434, 0.7891208048163747, 0.6055141649722876, 0.9210879195183626, 0.9210879195183626, 0, 4, 10, true, false, 'exact', NULL, '{0,2,4}', '{0.6055141649722876,0.39441126764723755,7.456738047488557e-05}', '{4,5,10,11,13,14}', '{0.010670125562130763,0.010670125562130763,7.456738047488557e-05,7.456738047488557e-05,0.3838157094655817,0.3838157094655817}', '{0.5944203820280914,0.37188817813964337,0.01109378294419616}', '{5,11,16}', '{21,6,3,12,9,21,6,13,3,14,9,21,3,6,12,9}', 0, 4, false, '{0.010670125562130763,0.010670125562130763,7.456738047488557e-05,7.456738047488557e-05,0.3838157094655817,0.3838157094655817}', '\x080000000400000001095e9ce47d05e33f23154545db94833f04000000001a3eb81204cdd73f000000000000000004000000007f55795756b8863f000000000000000004000000004124ab0238da853f00000000000000000400000000257f0934187e853f00000000000000000400000000a424b0d9a57a4f3f000000000000000004000000007662154d6a133a3f00000000000000000400000000132c8ad7218c133f00000000000000000200000001000000040000000300000002000000040000000100000003000000010000000200000004000000030000000200000004000000030000000100000001000000040000000200000003000000040000000200000001000000030000000400000001000000020000000300000004000000020000000300000001000000'),
	(8, 20, 2, 5, 0.6020599913279623, 1.0164551309608274, 0, 0.8983544869039173, 0.8983544869039173, 1, 3, 10, true, false, 'exact', NULL, '{1,3}', '{0.9917724345195863,0.008227565480413727}', '{4,5,8,13,14}', '{0.0036603764046223442,0.0036603764046223442,1,0.004567189075791382,0.004567189075791382}', '{0.9917724345195862,0.004567189075791381,0.002318551270105801}', '{6,13,20}', '{21,3,8,12,18,9,21,13,3,8,14,18,9,21,8,5,12,18,4,9}', 1, 3, false, '{0.0036603764046223442,0.0036603764046223442,0,0.004567189075791382,0.004567189075791382}', '\x040000000400000001e5bf6a8b99bcef3f2e703f72ff63353f0400000000ab58717b0bb5723f00000000000000000400000000c16f22bc5afe623f0000000000000000040000000045f475c405fc553f000000000000000001000000040000000600000003000000040000000100000006000000030000000400000006000000010000000300000004000000060000000300000001000000'),
	(8, 12, 1, 6, 0.9999999999999998, 0.1289516732257624, 0.9355674389700593, 0.9882771206158398, 0.9882771206158398, 0, 4, 11, true, false, 'exact', NULL, '{0,2,3,4}', '{0.9355674389700593,0.06435997515840267,5.862057719510522e-05,1.3965294342937882e-05}', '{4,5,13,14,19}', '{0.015977309386813916,0.015977309386813916,0.04846921693746972,0.04846921693746972,5.862057719510521e-05}', '{0.9212101313128819,0.043105811675952475,0.014357307657177623}', '{6,13,19}', '{21,6,3,12,18,9,21,6,13,3,14,18,9,21,3,6,12,18,9}', 0, 4, false, '{0.015977309386813916,0.015977309386813916,0.04846921693746972,0.04846921693746972,5.862057719510521e-05}', '\x0a0000000500000001377257ab8d7aed3fa07d0733b85a603f05000000004addd406f711a63f0000000000000000050000000059fec4365d678d3f000000000000000005000000009975fa3254b5843f000000000000000005000000001fdc08271ff8773f000000000000000005000000002c5585984fec733f00000000000000000500000000d6738be489c42f3f000000000000000005000000009344478af32b283f00000000000000000500000000430f06b2ebbb0e3f00000000000000000500000000dcf27d708f49ed3e00000000000000000200000001000000040000000600000003000000020000000400000001000000060000000300000001000000020000000400000006000000030000000200000004000000060000000100000003000000020000000400000006000000030000000100000001000000040000000200000006000000030000000400000002000000010000000600000003000000040000000100000002000000060000000300000004000000020000000600000001000000030000000400000002000000060000000300000001000000'),
	(8, 13, 1, 6, 1.2552725051033058, 0.22570192333116756, 0.8681575790744961, 0.9794816433335303, 0.9794816433335303, 0, 5, 11, true, false, 'exact', NULL, '{0,1,2,3,4,5}', '{0.8681575790744961,0.05517457466310044,0.059802259086266414,0.016596110857006952,0.00021288367113769186,5.659264799253973e-05}', '{4,5,7,8,13,14,19}', '{0.017066533982123936,0.017066533982123936,0.006245505509371211,0.006245505509371211,0.05362528309003865,0.05362528309003865,0.07182727816809989}', '{0.8449860573549707,0.05342035703942091,0.039539089529159625}', '{6,12,19}', '{21,6,3,12,18,9,21,6,3,12,9,19,21,6,13,3,14,18,9}', 0, 5, false, '{0.017066533982123936,0.017066533982123936,0.006245505509371211,0.006245505509371211,0.05362528309003865,0.05362528309003865,0.07182727816809989}', '\x1200000006000000016b4c3d33200aeb3ffe3a6357a0eb6a3f0600000000da93d9bce959ab3f000000000000000006000000007ef9e1b0773ea43f000000000000000006000000006787ef7f46ba973f000000000000000006000000007a13936471858c3f00000000000000000600000000000b26c8adfe823f00000000000000000600000000d4b46bb4b705773f00000000000000000600000000716042e465fc753f0000000000000000060000000052a7b8d4b8bd5c3f00000000000000000600000000e15e8babbabf583f00000000000000000600000000bacc5abbe5564a3f0000000000000000060000000086fadda7a649373f00000000000000000600000000de5554c97cfa1e3f000000000000000006000000005086feafe2730f3f000000000000000006000000008d9a953487d2053f000000000000000006000000005e4a95fbe633023f00000000000000000600000000f882d952857de43e00000000000000000600000000d2978c56a0ced53e0000000000000000070000000200000001000000040000000600000003000000070000000200000001000000040000000300000006000000070000000200000004000000010000000600000003000000070000000100000002000000040000000600000003000000070000000200000004000000010000000300000006000000070000000200000004000000060000000100000003000000020000000700000001000000040000000600000003000000070000000200000004000000060000000300000001000000070000000100000002000000040000000300000006000000070000000200000004000000030000000600000001000000070000000200000004000000030000000100000006000000020000000700000001000000040000000300000006000000020000000700000004000000010000000600000003000000020000000700000004000000060000000100000003000000020000000700000004000000010000000300000006000000020000000700000004000000060000000300000001000000020000000700000004000000030000000600000001000000020000000700000004000000030000000100000006000000'),
	(8, 14, 2, 6, 1.2552725051033058, 0.14761712340140284, 0.9246159358116346, 0.9865802615089634, 0.9865802615089634, 0, 5, 11, true, false, 'exact', NULL, '{0,1,2,3,4,5}', '{0.9246159358116346,0.007581539688346247,0.06369134254134443,0.00383814157964893,0.00022672800370853303,4.631237531736659e-05}', '{4,5,7,8,13,14,19}', '{0.0159184124489889,0.0159184124489889,0.006332340530563446,0.006332340530563446,0.04582481189949281,0.04582481189949281,0.011465993643312545}', '{0.8999375148022613,0.04211041076795905,0.024678421009373095}', '{6,13,19}', '{21,6,3,12,18,9,21,6,13,3,14,18,9,21,3,6,12,18,9}', 0, 5, false, '{0.0159184124489889,0.0159184124489889,0.006332340530563446,0.006332340530563446,0.04582481189949281,0.04582481189949281,0.011465993643312545}', '\x120000000600000001869d50c249ccec3f05d37ee4eaf2623f0600000000de9623ea7e8fa53f000000000000000006000000003bd49bcc4c45993f0000000000000000060000000003d9fd11e93a843f0000000000000000060000000061af96060085783f000000000000000006000000000ddd5e186d6a773f000000000000000006000000008f3244e70184703f0000000000000000060000000016aa29f7450a6d3f00000000000000000600000000b1170d54dfeb673f000000000000000006000000000a238ef7039f443f000000000000000006000000004c3f6186ead92c3f000000000000000006000000007376e6eb1c7f203f0000000000000000060000000054bf3068c2bf103f0000000000000000060000000092b5f0fde3000a3f00000000000000000600000000189cbf9889dc063f00000000000000000600000000e4c16063f262033f0000000000000000060000000053b03d3a31a1f83e00000000000000000600000000d2b8f50978b6c63e0000000000000000070000000200000001000000040000000600000003000000070000000200000004000000010000000600000003000000070000000100000002000000040000000600000003000000070000000200000004000000060000000100000003000000020000000700000001000000040000000600000003000000070000000200000004000000060000000300000001000000070000000200000006000000010000000400000003000000070000000200000006000000040000000100000003000000070000000200000001000000060000000400000003000000070000000100000002000000060000000400000003000000070000000200000006000000040000000300000001000000020000000700000004000000010000000600000003000000020000000700000004000000060000000100000003000000020000000700000006000000010000000400000003000000020000000700000006000000040000000100000003000000020000000700000004000000060000000300000001000000020000000700000001000000060000000400000003000000020000000700000006000000040000000300000001000000'),
	(8, 15, 1, 4, 0.4771212547196623, 3.063807522418214, 0, 0.6595769419535318, 0.6595769419535318, 3, 5, 9, true, false, 'exact', NULL, '{3,5}', '{0.9680962387908927,0.031903761209107304}', '{8,10,11,13,14}', '{1,1,1,0.031903761209107304,0.031903761209107304}', '{0.9086153189029302,0.059480919887962336,0.0319037612091073}', '{6,12,19}', '{21,3,10,8,12,11,21,10,3,8,12,11,21,10,13,3,8,14,11}', 3, 5, false, '{0,0,0,0.031903761209107304,0.031903761209107304}', '\x03000000030000000173a5ea6e6013ed3f6b38a37047fd583f030000000031414f7b4874ae3f000000000000000003000000009e670696b055a03f0000000000000000010000000300000004000000030000000100000004000000030000000400000001000000'),
	(8, 16, 1, 4, 1.0791812460476247, 1.3390973700255406, 0, 0.8512114033304955, 0.8512114033304955, 1, 5, 9, true, false, 'exact', NULL, '{1,3,5}', '{0.8338620582599743,0.16272719846728134,0.0034107432727444867}', '{4,5,8,10,11,13,14}', '{0.00650176378084368,0.00650176378084368,1,0.053209144288941045,0.053209144288941045,0.1098377769429856,0.1098377769429856}', '{0.8338620582599741,0.10470931574472406,0.04361111401705721}', '{5,11,17}', '{21,3,8,12,9,21,13,3,8,14,9,21,3,10,8,12,11}', 1, 5, false, '{0.00650176378084368,0.00650176378084368,0,0.053209144288941045,0.053209144288941045,0.1098377769429856,0.1098377769429856}', '\x0c00000004000000013e42b37bffaeea3fe4c8669a2adc7d3f0400000000f0cab5ce3aceba3f00000000000000000400000000e309e4283254a63f000000000000000004000000009672e1ec97a17a3f00000000000000000400000000748ba63fa5d7773f000000000000000004000000001bcb98e09e93693f0000000000000000040000000036181694a1245c3f00000000000000000400000000822c88551f03383f00000000000000000400000000a2ced72e58381a3f000000000000000004000000000940680417e3173f00000000000000000400000000a904e9f4dbcc0f3f00000000000000000400000000c65652fcc34a033f0000000000000000070000000100000004000000030000000700000004000000010000000300000007000000010000000300000004000000070000000400000003000000010000000700000003000000010000000400000007000000030000000400000001000000040000000700000001000000030000000300000007000000010000000400000004000000070000000300000001000000040000000300000007000000010000000300000007000000040000000100000003000000040000000700000001000000'),
	(8, 17, 2, 7, 0.7781512503836435, 3.0525259079631777, 0, 0.7456228410030685, 0.7456228410030685, 3, 5, 12, true, false, 'exact', NULL, '{3,5}', '{0.9737370460184112,0.026262953981588864}', '{1,4,5,8,13,14,16}', '{0.9888186490128892,0.006866907375053663,0.006866907375053663,0.9999999999999999,0.030577397593645944,0.030577397593645944,0.9888186490128892}', '{0.9625556950313005,0.01695327472604621,0.011181350987110749}', '{8,17,26}', '{21,3,8,12,1,16,18,9,21,13,1,16,3,8,14,18,9,21,13,3,0,15,8,14,18,9}', 3, 5, false, '{0,0.006866907375053663,0.006866907375053663,0,0.030577397593645944,0.030577397593645944,0}', '\x060000000600000001919dd79941cdee3f0c507b78fd46473f0600000000d6ac0802335c913f00000000000000000600000000589584863fe6863f00000000000000000600000000d56d38cc2027763f00000000000000000600000000b242d32add02643f0000000000000000060000000037268d7562e5573f0000000000000000010000000400000000000000050000000600000003000000040000000000000005000000010000000600000003000000040000000100000000000000050000000600000003000000040000000000000005000000060000000100000003000000040000000000000001000000050000000600000003000000040000000000000005000000060000000300000001000000'),
	(8, 18, 1, 5, 0.9030899869919434, 1.0804939424173194, 0, 0.891950605758268, 0.891950605758268, 1, 4, 10, true, false, 'exact', NULL, '{1,2,3,4}', '{0.931340144484874,0.0588796970204057,0.007726230087246842,0.002053928407473398}', '{4,5,8,13,14,19}', '{0.003980637279053571,0.003980637279053571,1,0.00579952121566667,0.00579952121566667,0.0609336254278791}', '{0.931340144484874,0.0588796970204057,0.004288893687388805}', '{6,12,19}', '{21,3,8,12,18,9,21,3,8,12,9,19,21,13,3,8,14,18,9}', 1, 4, false, '{0.003980637279053571,0.003980637279053571,0,0.00579952121566667,0.00579952121566667,0.0609336254278791}', '\x0800000004000000015d76c0d889cded3f0dd1de4c69ad503f04000000005aba33ca7a25ae3f00000000000000000400000000e543f9213b91713f00000000000000000400000000486b23d412d6613f00000000000000000400000000391f25f507c0583f000000000000000004000000003b58c73216a5543f000000000000000004000000005fc3dbf7453d373f00000000000000000400000000545b65149bbb283f00000000000000000100000004000000060000000300000001000000040000000300000006000000040000000100000006000000030000000400000006000000010000000300000004000000010000000300000006000000040000000600000003000000010000000400000003000000060000000100000004000000030000000100000006000000'),
	(8, 19, 1, 5, 0.6020599913279623, 2.067415270076271, 0, 0.7932584729923728, 0.7932584729923728, 2, 4, 10, true, false, 'exact', NULL, '{2,4}', '{0.9662923649618647,0.03370763503813543}', '{4,5,8,13,14,19}', '{0.008916273656465468,0.008916273656465468,1,0.024791361381669964,0.024791361381669964,1}', '{0.9662923649618645,0.02479136138166996,0.005819517877347814}', '{6,13,20}', '{21,3,8,12,9,19,21,13,3,8,14,9,19,21,8,5,12,9,19,4}', 2, 4, false, '{0.008916273656465468,0.008916273656465468,0,0.024791361381669964,0.024791361381669964,0}', '\x040000000400000001b2573cf7ddebee3f119157489458553f04000000000a2c6e19e862993f000000000000000004000000008f1b63ef34d6773f0000000000000000040000000062b770195e5e693f000000000000000001000000040000000300000006000000040000000100000003000000060000000400000003000000060000000100000004000000030000000100000006000000'),
	(8, 21, 1, 5, 1.2552725051033058, 1.0519957614170707, 0, 0.894800423858293, 0.894800423858293, 1, 6, 10, true, false, 'exact', NULL, '{1,2,3,4,5,6}', '{0.9719868238016369,0.007665780565458631,0.016733371858220155,0.003594118225030328,1.8645288189054294e-05,1.260261464932164e-06}', '{4,5,8,10,11,13,14,19,22,23}', '{0.007535690960490806,0.007535690960490806,1,1.260261464932164e-06,1.260261464932164e-06,0.012825794208911775,0.012825794208911775,0.01126115905195389,4.5557516909435536e-06,4.5557516909435536e-06}', '{0.9719868238016366,0.009128720854947934,0.004634230591605931}', '{6,13,20}', '{21,3,8,12,18,9,21,13,3,8,14,18,9,21,8,5,12,18,4,9}', 1, 6, false, '{0.007535690960490806,0.007535690960490806,0,1.260261464932164e-06,1.260261464932164e-06,0.012825794208911775,0.012825794208911775,0.01126115905195389,4.5557516909435536e-06,4.5557516909435536e-06}', '\x120000000500000001c8de8b1c841aef3f17b304c91722513f050000000067e4352c14b2823f000000000000000005000000006f4154cd57fb723f00000000000000000500000000e3d4684b473e6f3f00000000000000000500000000472f0d164b786d3f0000000000000000050000000096cbec16b7e8693f0000000000000000050000000001b4d76f89f8653f000000000000000005000000000400450717e7323f00000000000000000500000000595603c8e1ad303f0000000000000000050000000016aa3c6492bd293f0000000000000000050000000094da0f007682143f00000000000000000500000000529875202ec1123f00000000000000000500000000581d62e7ea010f3f00000000000000000500000000da8bb605c2b1f63e00000000000000000500000000d86db526438ced3e0000000000000000050000000051e7467db31bd33e00000000000000000500000000e1a70146f3a1d23e00000000000000000500000000eab97d22c824b53e0000000000000000070000000100000004000000060000000300000007000000040000000100000006000000030000000700000004000000060000000100000003000000070000000100000006000000040000000300000007000000060000000100000004000000030000000700000006000000040000000100000003000000070000000400000006000000030000000100000004000000070000000100000006000000030000000600000007000000010000000400000003000000070000000600000004000000030000000100000004000000060000000700000001000000030000000600000007000000040000000100000003000000040000000700000006000000010000000300000006000000040000000700000001000000030000000400000007000000060000000300000001000000040000000600000007000000030000000100000006000000070000000400000003000000010000000600000004000000070000000300000001000000'),
	(9, 1, 1, 9, 2.350248018334162, 2.1290351625692976, 0, 0.8479260598164787, 0.8479260598164787, 1, 4, 14, true, false, 'exact', NULL, '{1,2,3,4}', '{0.4445369254588865,0.0338322002075078,0.4696896606390273,0.051941213694578436}', '{1,4,5,16,19}', '{0.4932747121769049,1.0283561621567001,0.02835616215670086,0.4932747121769049,0.08577341390208622}', '{0.18929707796410347,0.16108679731078646,0.1133320110917717}', '{9,18,27}', '{21,6,1,16,3,4,12,18,9,21,3,0,6,15,4,12,18,9,21,6,3,0,15,4,12,18,9}', 1, 4, false, '{0.4932747121769049,0.028356162156700115,0.02835616215670086,0.4932747121769049,0.08577341390208622}', '\x120000000800000001a1c68afbe23ac83f58755ce37019773f0800000000e43322ff7d9ec43f000000000000000008000000003fa43aa15303bd3f0000000000000000080000000042ddb7724caba83f00000000000000000800000000deb68194d99ba63f000000000000000008000000000560cf28b5f8a33f000000000000000008000000005f292df8d889a23f0000000000000000080000000088a23af83162a13f00000000000000000800000000753c7eb66cde9c3f000000000000000008000000003342a0adc7a69c3f000000000000000008000000005c81b36bcc1d973f00000000000000000800000000c116579b951e963f000000000000000008000000003e4e2e3a1f04963f0000000000000000080000000030d62b900ad8953f000000000000000008000000005fc772e94c1e8a3f0000000000000000080000000024cef8babb8f883f0000000000000000080000000062beac376282883f000000000000000008000000002a81839055db843f0000000000000000020000000000000005000000010000000100000004000000060000000300000001000000000000000200000005000000010000000400000006000000030000000200000001000000000000000500000001000000040000000600000003000000010000000200000000000000050000000100000004000000060000000300000000000000020000000100000005000000010000000400000006000000030000000200000000000000050000000100000004000000060000000100000003000000020000000000000005000000010000000400000001000000060000000300000001000000000000000200000001000000050000000400000006000000030000000200000000000000010000000500000001000000040000000600000003000000000000000100000002000000050000000100000004000000060000000300000002000000000000000500000001000000040000000600000003000000010000000100000001000000000000000200000005000000040000000600000003000000010000000000000001000000020000000500000004000000060000000300000000000000020000000500000001000000010000000400000006000000030000000200000000000000050000000100000004000000010000000300000006000000020000000100000001000000000000000500000004000000060000000300000002000000000000000500000001000000010000000400000003000000060000000100000000000000020000000500000001000000040000000300000006000000');
INSERT INTO poconf_store.weak_order_count VALUES
	(1, 7, 2, 13, 17),
	(1, 5, 4, 4, 5),
	(1, 6, 2, 0, 14),
	(1, 2, 3, 15, 16),
	(1, 4, 1, 0, 25),
	(1, 7, 0, 4, 5),
	(1, 1, 5, 4, 5),
	(1, 1, 3, 20, 23),
	(1, 3, 0, 0, 5),
	(1, 6, 3, 11, 19),
	(1, 7, 1, 20, 25),
	(1, 4, 2, 0, 17),
	(1, 3, 1, 0, 23),
	(1, 7, 6, 19, 20),
	(1, 7, 4, 23, 25),
	(1, 6, 5, 0, 4),
	(1, 4, 7, 0, 25),
	(1, 4, 5, 1, 5),
	(1, 0, 6, 4, 4),
	(1, 6, 0, 0, 4),
	(1, 3, 4, 0, 23),
	(1, 6, 7, 0, 20),
	(1, 0, 2, 0, 4),
	(1, 1, 0, 4, 5),
	(1, 1, 4, 20, 25),
	(1, 1, 6, 16, 20),
	(1, 4, 6, 14, 20),
	(1, 4, 3, 18, 23),
	(1, 7, 3, 22, 23),
	(1, 2, 6, 13, 14),
	(1, 5, 2, 0, 4),
	(1, 5, 1, 0, 5),
	(1, 3, 2, 0, 16),
	(1, 0, 1, 0, 5),
	(1, 2, 4, 15, 17),
	(1, 1, 2, 8, 17),
	(1, 5, 6, 4, 4),
	(1, 3, 5, 0, 5),
	(1, 0, 3, 5, 5),
	(1, 0, 7, 0, 5),
	(1, 5, 0, 0, 5),
	(1, 5, 3, 5, 5),
	(1, 0, 5, 4, 5),
	(1, 1, 7, 0, 25),
	(1, 7, 5, 4, 5),
	(1, 2, 0, 2, 4),
	(1, 3, 6, 2, 19),
	(1, 0, 4, 4, 5),
	(1, 3, 7, 0, 23),
	(1, 6, 4, 0, 20),
	(1, 2, 1, 5, 17),
	(1, 6, 1, 0, 20),
	(1, 5, 7, 0, 5),
	(1, 2, 5, 3, 4),
	(1, 4, 0, 1, 5),
	(1, 2, 7, 0, 17),
	(2, 7, 2, 16, 20),
	(2, 5, 4, 4, 5),
	(2, 6, 2, 0, 14),
	(2, 2, 3, 18, 19),
	(2, 4, 1, 0, 28),
	(2, 7, 0, 4, 5),
	(2, 1, 5, 4, 5),
	(2, 1, 3, 23, 26),
	(2, 3, 0, 0, 5),
	(2, 6, 3, 11, 19),
	(2, 7, 1, 23, 28),
	(2, 4, 2, 0, 20),
	(2, 3, 1, 0, 26),
	(2, 7, 6, 19, 20),
	(2, 7, 4, 26, 28),
	(2, 6, 5, 0, 4),
	(2, 4, 7, 0, 28),
	(2, 4, 5, 1, 5),
	(2, 0, 6, 4, 4),
	(2, 6, 0, 0, 4),
	(2, 3, 4, 0, 26),
	(2, 6, 7, 0, 20),
	(2, 0, 2, 0, 4),
	(2, 1, 0, 4, 5),
	(2, 1, 4, 22, 28),
	(2, 1, 6, 16, 20),
	(2, 4, 6, 14, 20),
	(2, 4, 3, 21, 26),
	(2, 7, 3, 25, 26),
	(2, 2, 6, 13, 14),
	(2, 5, 2, 0, 4),
	(2, 5, 1, 0, 5),
	(2, 3, 2, 0, 19),
	(2, 0, 1, 0, 5),
	(2, 2, 4, 18, 20),
	(2, 1, 2, 8, 20),
	(2, 5, 6, 4, 4),
	(2, 3, 5, 0, 5),
	(2, 0, 3, 5, 5),
	(2, 0, 7, 0, 5),
	(2, 5, 0, 0, 5),
	(2, 5, 3, 5, 5),
	(2, 0, 5, 4, 5),
	(2, 1, 7, 0, 28),
	(2, 7, 5, 4, 5),
	(2, 2, 0, 2, 4),
	(2, 3, 6, 2, 19),
	(2, 0, 4, 4, 5),
	(2, 3, 7, 0, 26),
	(2, 6, 4, 0, 20),
	(2, 2, 1, 7, 20),
	(2, 6, 1, 0, 20),
	(2, 5, 7, 0, 5),
	(2, 2, 5, 3, 4),
	(2, 4, 0, 1, 5),
	(2, 2, 7, 0, 20),
	(3, 2, 3, 0, 3),
	(3, 4, 1, 0, 3),
	(3, 1, 3, 0, 3),
	(3, 3, 0, 0, 3),
	(3, 4, 2, 0, 3),
	(3, 3, 1, 0, 3),
	(3, 3, 4, 0, 3),
	(3, 0, 2, 0, 3),
	(3, 1, 0, 0, 3),
	(3, 1, 4, 0, 3),
	(3, 4, 3, 0, 3),
	(3, 3, 2, 0, 3),
	(3, 0, 1, 0, 3),
	(3, 2, 4, 0, 3),
	(3, 1, 2, 0, 3),
	(3, 0, 3, 0, 3),
	(3, 2, 0, 0, 3),
	(3, 0, 4, 0, 3),
	(3, 2, 1, 0, 3),
	(3, 4, 0, 0, 3),
	(4, 7, 2, 13, 17),
	(4, 5, 4, 4, 5),
	(4, 6, 2, 0, 14),
	(4, 2, 3, 15, 16),
	(4, 4, 1, 0, 25),
	(4, 7, 0, 4, 5),
	(4, 1, 5, 4, 5),
	(4, 1, 3, 20, 23),
	(4, 3, 0, 0, 5),
	(4, 6, 3, 11, 19),
	(4, 7, 1, 20, 25),
	(4, 4, 2, 0, 17),
	(4, 3, 1, 0, 23),
	(4, 7, 6, 19, 20),
	(4, 7, 4, 23, 25),
	(4, 6, 5, 0, 4),
	(4, 4, 7, 0, 25),
	(4, 4, 5, 1, 5),
	(4, 0, 6, 4, 4),
	(4, 6, 0, 0, 4),
	(4, 3, 4, 0, 23),
	(4, 6, 7, 0, 20),
	(4, 0, 2, 0, 4),
	(4, 1, 0, 4, 5),
	(4, 1, 4, 20, 25),
	(4, 1, 6, 16, 20),
	(4, 4, 6, 14, 20),
	(4, 4, 3, 18, 23),
	(4, 7, 3, 22, 23),
	(4, 2, 6, 13, 14),
	(4, 5, 2, 0, 4),
	(4, 5, 1, 0, 5),
	(4, 3, 2, 0, 16),
	(4, 0, 1, 0, 5),
	(4, 2, 4, 15, 17),
	(4, 1, 2, 8, 17),
	(4, 5, 6, 4, 4),
	(4, 3, 5, 0, 5),
	(4, 0, 3, 5, 5),
	(4, 0, 7, 0, 5),
	(4, 5, 0, 0, 5),
	(4, 5, 3, 5, 5),
	(4, 0, 5, 4, 5),
	(4, 1, 7, 0, 25),
	(4, 7, 5, 4, 5),
	(4, 2, 0, 2, 4),
	(4, 3, 6, 2, 19),
	(4, 0, 4, 4, 5),
	(4, 3, 7, 0, 23),
	(4, 6, 4, 0, 20),
	(4, 2, 1, 5, 17),
	(4, 6, 1, 0, 20),
	(4, 5, 7, 0, 5),
	(4, 2, 5, 3, 4),
	(4, 4, 0, 1, 5),
	(4, 2, 7, 0, 17),
	(5, 0, 1, 0, 5),
	(5, 0, 2, 0, 4),
	(5, 0, 3, 5, 5),
	(5, 0, 4, 4, 5),
	(5, 0, 5, 4, 5),
	(5, 0, 6, 4, 4),
	(5, 0, 7, 0, 5),
	(5, 1, 0, 4, 5),
	(5, 1, 2, 8, 17),
	(5, 1, 3, 20, 23),
	(5, 1, 4, 20, 25),
	(5, 1, 5, 4, 5),
	(5, 1, 6, 16, 20),
	(5, 1, 7, 0, 25),
	(5, 2, 0, 2, 4),
	(5, 2, 1, 5, 17),
	(5, 2, 3, 15, 16),
	(5, 2, 4, 15, 17),
	(5, 2, 5, 3, 4),
	(5, 2, 6, 13, 14),
	(5, 2, 7, 0, 17),
	(5, 3, 0, 0, 5),
	(5, 3, 1, 0, 23),
	(5, 3, 2, 0, 16),
	(5, 3, 4, 0, 23),
	(5, 3, 5, 0, 5),
	(5, 3, 6, 2, 19),
	(5, 3, 7, 0, 23),
	(5, 4, 0, 1, 5),
	(5, 4, 1, 0, 25),
	(5, 4, 2, 0, 17),
	(5, 4, 3, 18, 23),
	(5, 4, 5, 1, 5),
	(5, 4, 6, 14, 20),
	(5, 4, 7, 0, 25),
	(5, 5, 0, 0, 5),
	(5, 5, 1, 0, 5),
	(5, 5, 2, 0, 4),
	(5, 5, 3, 5, 5),
	(5, 5, 4, 4, 5),
	(5, 5, 6, 4, 4),
	(5, 5, 7, 0, 5),
	(5, 6, 0, 0, 4),
	(5, 6, 1, 0, 20),
	(5, 6, 2, 0, 14),
	(5, 6, 3, 11, 19),
	(5, 6, 4, 0, 20),
	(5, 6, 5, 0, 4),
	(5, 6, 7, 0, 20),
	(5, 7, 0, 4, 5),
	(5, 7, 1, 20, 25),
	(5, 7, 2, 13, 17),
	(5, 7, 3, 22, 23),
	(5, 7, 4, 23, 25),
	(5, 7, 5, 4, 5),
	(5, 7, 6, 19, 20),
	(6, 7, 2, 19, 23),
	(6, 5, 4, 5, 7),
	(6, 6, 2, 0, 16),
	(6, 2, 3, 21, 23),
	(6, 4, 1, 0, 33),
	(6, 7, 0, 6, 7),
	(6, 1, 5, 6, 7),
	(6, 1, 3, 30, 33),
	(6, 3, 0, 0, 7),
	(6, 6, 3, 16, 24),
	(6, 7, 1, 27, 33),
	(6, 4, 2, 0, 23),
	(6, 3, 1, 0, 33),
	(6, 7, 6, 23, 24),
	(6, 7, 4, 31, 33),
	(6, 6, 5, 0, 6),
	(6, 4, 7, 0, 33),
	(6, 4, 5, 2, 7),
	(6, 0, 6, 6, 6),
	(6, 6, 0, 0, 6),
	(6, 3, 4, 1, 33),
	(6, 6, 7, 0, 24),
	(6, 0, 2, 0, 5),
	(6, 1, 0, 6, 7),
	(6, 1, 4, 27, 33),
	(6, 1, 6, 20, 24),
	(6, 4, 6, 18, 24),
	(6, 4, 3, 26, 33),
	(6, 7, 3, 32, 33),
	(6, 2, 6, 15, 16),
	(6, 5, 2, 0, 5),
	(6, 5, 1, 0, 7),
	(6, 3, 2, 0, 23),
	(6, 0, 1, 0, 7),
	(6, 2, 4, 19, 23),
	(6, 1, 2, 10, 23),
	(6, 5, 6, 6, 6),
	(6, 3, 5, 0, 7),
	(6, 0, 3, 7, 7),
	(6, 0, 7, 0, 7),
	(6, 5, 0, 0, 7),
	(6, 5, 3, 7, 7),
	(6, 0, 5, 6, 7),
	(6, 1, 7, 0, 33),
	(6, 7, 5, 6, 7),
	(6, 2, 0, 3, 5),
	(6, 3, 6, 2, 24),
	(6, 0, 4, 5, 7),
	(6, 3, 7, 0, 33),
	(6, 6, 4, 0, 24),
	(6, 2, 1, 8, 23),
	(6, 6, 1, 0, 24),
	(6, 5, 7, 0, 7),
	(6, 2, 5, 4, 5),
	(6, 4, 0, 2, 7),
	(6, 2, 7, 0, 23),
	(7, 7, 2, 19, 23),
	(7, 5, 4, 5, 7),
	(7, 6, 2, 0, 16),
	(7, 2, 3, 21, 23),
	(7, 4, 1, 0, 33),
	(7, 7, 0, 6, 7),
	(7, 1, 5, 6, 7),
	(7, 1, 3, 30, 33),
	(7, 3, 0, 0, 7),
	(7, 6, 3, 16, 24),
	(7, 7, 1, 27, 33),
	(7, 4, 2, 0, 23),
	(7, 3, 1, 0, 33),
	(7, 7, 6, 23, 24),
	(7, 7, 4, 31, 33),
	(7, 6, 5, 0, 6),
	(7, 4, 7, 0, 33),
	(7, 4, 5, 2, 7),
	(7, 0, 6, 6, 6),
	(7, 6, 0, 0, 6),
	(7, 3, 4, 1, 33),
	(7, 6, 7, 0, 24),
	(7, 0, 2, 0, 5),
	(7, 1, 0, 6, 7),
	(7, 1, 4, 27, 33),
	(7, 1, 6, 20, 24),
	(7, 4, 6, 18, 24),
	(7, 4, 3, 26, 33),
	(7, 7, 3, 32, 33),
	(7, 2, 6, 15, 16),
	(7, 5, 2, 0, 5),
	(7, 5, 1, 0, 7),
	(7, 3, 2, 0, 23),
	(7, 0, 1, 0, 7),
	(7, 2, 4, 19, 23),
	(7, 1, 2, 10, 23),
	(7, 5, 6, 6, 6),
	(7, 3, 5, 0, 7),
	(7, 0, 3, 7, 7),
	(7, 0, 7, 0, 7),
	(7, 5, 0, 0, 7),
	(7, 5, 3, 7, 7),
	(7, 0, 5, 6, 7),
	(7, 1, 7, 0, 33),
	(7, 7, 5, 6, 7),
	(7, 2, 0, 3, 5),
	(7, 3, 6, 2, 24),
	(7, 0, 4, 5, 7),
	(7, 3, 7, 0, 33),
	(7, 6, 4, 0, 24),
	(7, 2, 1, 8, 23),
	(7, 6, 1, 0, 24),
	(7, 5, 7, 0, 7),
	(7, 2, 5, 4, 5),
	(7, 4, 0, 2, 7),
	(7, 2, 7, 0, 23),
	(8, 7, 2, 16, 20),
	(8, 5, 4, 5, 7),
	(8, 6, 2, 0, 16),
	(8, 2, 3, 18, 20),
	(8, 4, 1, 0, 30),
	(8, 7, 0, 6, 7),
	(8, 1, 5, 0, 7),
	(8, 1, 3, 0, 30),
	(8, 3, 0, 0, 7),
	(8, 6, 3, 16, 24),
	(8, 7, 1, 30, 30),
	(8, 4, 2, 0, 20),
	(8, 3, 1, 0, 30),
	(8, 7, 6, 23, 24),
	(8, 7, 4, 28, 30),
	(8, 6, 5, 0, 6),
	(8, 4, 7, 0, 30),
	(8, 4, 5, 2, 7),
	(8, 0, 6, 6, 6),
	(8, 6, 0, 0, 6),
	(8, 3, 4, 1, 30),
	(8, 6, 7, 0, 24),
	(8, 0, 2, 0, 5),
	(8, 1, 0, 0, 7),
	(8, 1, 4, 0, 30),
	(8, 1, 6, 0, 24),
	(8, 4, 6, 18, 24),
	(8, 4, 3, 23, 30),
	(8, 7, 3, 29, 30),
	(8, 2, 6, 15, 16),
	(8, 5, 2, 0, 5),
	(8, 5, 1, 0, 7),
	(8, 3, 2, 0, 20),
	(8, 0, 1, 0, 7),
	(8, 2, 4, 16, 20),
	(8, 1, 2, 0, 20),
	(8, 5, 6, 6, 6),
	(8, 3, 5, 0, 7),
	(8, 0, 3, 7, 7),
	(8, 0, 7, 0, 7),
	(8, 5, 0, 0, 7),
	(8, 5, 3, 7, 7),
	(8, 0, 5, 6, 7),
	(8, 1, 7, 0, 30),
	(8, 7, 5, 6, 7),
	(8, 2, 0, 3, 5),
	(8, 3, 6, 2, 24),
	(8, 0, 4, 5, 7),
	(8, 3, 7, 0, 30),
	(8, 6, 4, 0, 24),
	(8, 2, 1, 0, 20),
	(8, 6, 1, 0, 24),
	(8, 5, 7, 0, 7),
	(8, 2, 5, 4, 5),
	(8, 4, 0, 2, 7),
	(8, 2, 7, 0, 20),
	(9, 7, 2, 16, 20),
	(9, 5, 4, 5, 7),
	(9, 6, 2, 0, 16),
	(9, 2, 3, 18, 20),
	(9, 4, 1, 0, 30),
	(9, 7, 0, 6, 7),
	(9, 1, 5, 0, 7),
	(9, 1, 3, 0, 30),
	(9, 3, 0, 0, 7),
	(9, 6, 3, 16, 24),
	(9, 7, 1, 30, 30),
	(9, 4, 2, 0, 20),
	(9, 3, 1, 0, 30),
	(9, 7, 6, 23, 24),
	(9, 7, 4, 28, 30),
	(9, 6, 5, 0, 6),
	(9, 4, 7, 0, 30),
	(9, 4, 5, 2, 7),
	(9, 0, 6, 6, 6),
	(9, 6, 0, 0, 6),
	(9, 3, 4, 1, 30),
	(9, 6, 7, 0, 24),
	(9, 0, 2, 0, 5),
	(9, 1, 0, 0, 7),
	(9, 1, 4, 0, 30),
	(9, 1, 6, 0, 24),
	(9, 4, 6, 18, 24),
	(9, 4, 3, 23, 30),
	(9, 7, 3, 29, 30),
	(9, 2, 6, 15, 16),
	(9, 5, 2, 0, 5),
	(9, 5, 1, 0, 7),
	(9, 3, 2, 0, 20),
	(9, 0, 1, 0, 7),
	(9, 2, 4, 16, 20),
	(9, 1, 2, 0, 20),
	(9, 5, 6, 6, 6),
	(9, 3, 5, 0, 7),
	(9, 0, 3, 7, 7),
	(9, 0, 7, 0, 7),
	(9, 5, 0, 0, 7),
	(9, 5, 3, 7, 7),
	(9, 0, 5, 6, 7),
	(9, 1, 7, 0, 30),
	(9, 7, 5, 6, 7),
	(9, 2, 0, 3, 5),
	(9, 3, 6, 2, 24),
	(9, 0, 4, 5, 7),
	(9, 3, 7, 0, 30),
	(9, 6, 4, 0, 24),
	(9, 2, 1, 0, 20),
	(9, 6, 1, 0, 24),
	(9, 5, 7, 0, 7),
	(9, 2, 5, 4, 5),
	(9, 4, 0, 2, 7),
	(9, 2, 7, 0, 20);
SELECT pg_catalog.setval('poconf_queue.procrastinate_events_id_seq', 44, true);
SELECT pg_catalog.setval('poconf_queue.procrastinate_jobs_id_seq', 25, true);
SELECT pg_catalog.setval('poconf_queue.procrastinate_periodic_defers_id_seq', 1, false);
SELECT pg_catalog.setval('poconf_queue.procrastinate_workers_id_seq', 7, true);
SELECT pg_catalog.setval('poconf_store.analysis_analysis_id_seq', 9, true);
SELECT pg_catalog.setval('poconf_store.evaluation_evaluation_id_seq', 1, true);
SELECT pg_catalog.setval('poconf_store.log_log_id_seq', 2, true);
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
ALTER TABLE ONLY poconf_store.cause
    ADD CONSTRAINT cause_pkey PRIMARY KEY (analysis_id, cause_no);
ALTER TABLE ONLY poconf_store.cause_search
    ADD CONSTRAINT cause_search_pkey PRIMARY KEY (analysis_id);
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
ALTER TABLE ONLY poconf_store.thin_tie
    ADD CONSTRAINT thin_tie_pkey PRIMARY KEY (analysis_id, earlier, later);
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
