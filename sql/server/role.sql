-- What is needed to make :name a reader. Roles belong to the whole server, so a comment marks the
-- ones that are this database's readers, and no other is ever changed.
SELECT
    r.oid IS NOT NULL AS is_taken,
    shobj_description(r.oid, 'pg_authid') AS comment,
    'poconf-db reader of ' || current_database() AS mark,
    current_database() AS database,
    pg_get_userbyid(n.nspowner) AS owner
FROM pg_namespace n
LEFT JOIN pg_roles r ON r.rolname = :name
WHERE n.nspname = 'poconf';
