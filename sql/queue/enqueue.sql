-- Queues one job for each of an analysis's batches, to be taken in the order given.
-- Needs poconf_queue on the search path.
SELECT procrastinate_defer_jobs_v1(array(
    SELECT (
        CAST(:queue AS text), 'run_batch', 0, NULL, NULL,
        jsonb_build_object('analysis_id', CAST(:analysis_id AS integer), 'batch_no', b.batch_no),
        NULL
    )::procrastinate_job_to_defer_v1
    FROM unnest(CAST(:batch_nos AS integer[])) WITH ORDINALITY AS b (batch_no, place)
    ORDER BY b.place
));
