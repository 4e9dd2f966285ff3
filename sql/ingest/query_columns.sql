-- The columns of the user's query, with the name of each one's base type.
SELECT a.attname AS name, base.typname AS type
FROM pg_attribute a
JOIN pg_type declared ON declared.oid = a.atttypid
JOIN pg_type base ON base.oid = coalesce(nullif(declared.typbasetype, 0), declared.oid)
WHERE a.attrelid = 'pg_temp.poconf_query'::regclass AND a.attnum > 0
ORDER BY a.attnum
