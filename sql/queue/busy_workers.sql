-- How many workers hold a batch and have been heard from lately.
SELECT count(*)
FROM poconf_queue.procrastinate_jobs j
JOIN poconf_queue.procrastinate_workers w ON w.id = j.worker_id
WHERE j.status = 'doing' AND w.last_heartbeat >= now() - make_interval(secs => :stall_seconds);
