-- What poconf-db needs of a database before it creates its schemas there.
SELECT
    current_database() AS name,
    current_user AS role,
    current_setting('server_encoding') AS encoding,
    has_database_privilege(current_database(), 'TEMPORARY') AS has_temp,
    has_database_privilege(current_database(), 'CREATE') AS may_create;
