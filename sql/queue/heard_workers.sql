-- The workers that were heard since the server started. The others' silence is no batch's doing.
SELECT id FROM poconf_queue.procrastinate_workers WHERE last_heartbeat > pg_postmaster_start_time();
