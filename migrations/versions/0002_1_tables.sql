-- poconf_db/store/tables.py explains these. No large table is rewritten.

ALTER TABLE poconf_store.analysis
    ADD activity_count integer,
    ADD files jsonb DEFAULT '{}' NOT NULL,
    ADD trained_event_count bigint,
    ADD order_evidence text,
    ADD fitness_at_least double precision,
    ADD fitness_at_most double precision,
    ADD running_case_count integer,
    ADD origin_id integer;

UPDATE poconf_store.analysis a
SET
    activity_count = (
        SELECT count(*) FROM poconf_store.activity_code n
        WHERE n.analysis_id = a.analysis_id AND n.log_activity_nos <> '{}'
    ),
    trained_event_count = last_position,
    fitness_at_least = min_fitness,
    fitness_at_most = max_fitness,
    running_case_count = CASE WHEN status = 'done' THEN 0 END;

ALTER TABLE poconf_store.analysis ALTER activity_count SET NOT NULL;

ALTER TABLE poconf_store.activity_code
    ADD log_move_cost integer DEFAULT 1 NOT NULL,
    ADD model_move_cost integer DEFAULT 1 NOT NULL;

ALTER TABLE poconf_store.variant ADD precedence integer[] DEFAULT '{}' NOT NULL;

ALTER TABLE poconf_store.analysis_case
    ADD positions bigint[],
    ADD start_times timestamp with time zone[];

ALTER TABLE poconf_store.variant_result
    ADD cost_at_least integer,
    ADD cost_at_most integer,
    ADD is_running boolean,
    ADD avoidable_counts double precision[],
    ADD ties bytea;

ALTER TABLE poconf_store.hotspot ADD is_doubtful boolean;

CREATE TABLE poconf_store.thin_tie (
    analysis_id integer NOT NULL,
    earlier integer NOT NULL,
    later integer NOT NULL,
    tied_case_count integer NOT NULL,
    known_case_count integer NOT NULL,
    doubt double precision NOT NULL,
    PRIMARY KEY (analysis_id, earlier, later)
);

ALTER TABLE poconf_store.evaluation ADD recorded_deviating_share double precision;
ALTER TABLE poconf_store.evaluation_score ADD deviating_share double precision;
