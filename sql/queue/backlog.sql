-- What a pool of workers needs to know: how many jobs wait (counted up to :most), whether any
-- analysis is unfinished, and which workers are registered. NULL for :queue means all analyses.
SELECT
    (
        SELECT count(*)
        FROM (
            SELECT
            FROM poconf_queue.procrastinate_jobs
            WHERE status = 'todo' AND queue_name = coalesce(CAST(:queue AS text), queue_name)
            LIMIT :most
        ) AS waiting
    ) AS waiting_jobs,
    EXISTS (
        SELECT
        FROM poconf_store.analysis
        WHERE status IN ('queued', 'running')
            AND analysis_id = coalesce(CAST(:analysis_id AS integer), analysis_id)
    ) AS is_unfinished,
    array(SELECT id FROM poconf_queue.procrastinate_workers) AS worker_ids;
