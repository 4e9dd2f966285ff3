-- What a supervisor needs to know. NULL for :analysis_id means all analyses.
WITH unfinished AS (
    SELECT analysis_id, CAST(:prefix AS text) || analysis_id AS queue_name
    FROM poconf_store.analysis
    WHERE status IN ('queued', 'running')
        AND analysis_id = coalesce(CAST(:analysis_id AS integer), analysis_id)
),
workers AS (
    SELECT id, last_heartbeat < now() - make_interval(secs => :stall_seconds) AS is_silent
    FROM poconf_queue.procrastinate_workers
)
SELECT
    (
        SELECT count(*)
        FROM poconf_queue.procrastinate_jobs
        WHERE status = 'todo' AND queue_name IN (SELECT queue_name FROM unfinished)
    ) AS waiting_jobs,
    EXISTS (SELECT FROM unfinished) AS is_unfinished,
    array(SELECT id FROM workers) AS worker_ids,
    EXISTS (SELECT FROM workers WHERE is_silent) OR EXISTS (
        SELECT FROM poconf_queue.procrastinate_jobs WHERE status = 'doing' AND worker_id IS NULL
    ) AS has_stalled,
    array(
        SELECT analysis_id
        FROM unfinished u
        WHERE NOT EXISTS (
            SELECT FROM poconf_queue.procrastinate_jobs j WHERE j.queue_name = u.queue_name
        )
        ORDER BY analysis_id
    ) AS without_jobs;
