-- Ends the sessions of workers that are silent or struck off. A frozen worker would otherwise keep
-- its locks for ever, and nobody could take over its batch.
SELECT pg_terminate_backend(s.pid)
FROM pg_stat_activity s
JOIN pg_roles r ON r.oid = s.usesysid
CROSS JOIN regexp_match(s.application_name, '^poconf-db worker ([0-9]{1,18}) ') AS m (parts)
WHERE s.datname = current_database()
    AND pg_has_role(s.usesysid, 'USAGE')
    AND (NOT r.rolsuper OR current_setting('is_superuser') = 'on')
    AND s.backend_start < statement_timestamp()
    AND m.parts IS NOT NULL
    AND NOT EXISTS (
        SELECT
        FROM poconf_queue.procrastinate_workers w
        WHERE w.id = m.parts[1]::bigint
            AND w.last_heartbeat >= now() - make_interval(secs => :stall_seconds)
    );
