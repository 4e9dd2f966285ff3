-- Deletes an analysis's jobs, waiting or taken. Needs poconf_queue on the search path.
DELETE FROM procrastinate_jobs
WHERE id IN (SELECT id FROM procrastinate_jobs WHERE queue_name = :queue ORDER BY id FOR UPDATE);
