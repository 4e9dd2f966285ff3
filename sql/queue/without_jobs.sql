-- Unfinished analyses that no job will ever finish: those of no batches, or whose jobs were lost.
SELECT a.analysis_id
FROM poconf_store.analysis a
WHERE a.status IN ('queued', 'running')
    AND NOT EXISTS (
        SELECT
        FROM poconf_queue.procrastinate_jobs j
        WHERE j.queue_name = CAST(:queue_prefix AS text) || a.analysis_id
    );
