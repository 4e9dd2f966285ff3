-- The server's version, the database's size and its readers. Works before there is a schema.
SELECT
    split_part(current_setting('server_version'), ' ', 1) AS server_version,
    pg_database_size(current_database()) AS size_bytes,
    array(
        SELECT rolname::text
        FROM pg_roles
        WHERE shobj_description(oid, 'pg_authid') = 'poconf-db reader of ' || current_database()
        ORDER BY 1
    ) AS readers;
