-- Whether the schema has been created. It reads the catalogs with this statement's snapshot,
-- because to_regclass() can answer from a cache that is older than the lock just waited for.
SELECT EXISTS (
    SELECT
    FROM pg_catalog.pg_class c
    JOIN pg_catalog.pg_namespace n ON n.oid = c.relnamespace
    WHERE n.nspname = 'poconf_store' AND c.relname = 'alembic_version'
);
