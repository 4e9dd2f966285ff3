-- Counts a lost worker against the batch that it held, unless the server has been restarted since
-- the worker's last heartbeat: then the silence is not the batch's doing.
UPDATE poconf_store.batch
SET attempts = attempts + 1
WHERE analysis_id = :analysis_id AND batch_no = :batch_no
    AND EXISTS (
        SELECT
        FROM poconf_queue.procrastinate_workers
        WHERE id = :worker_id AND last_heartbeat > pg_postmaster_start_time()
    );
