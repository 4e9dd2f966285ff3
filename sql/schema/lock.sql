-- Lets one transaction at a time create or upgrade the schema.
SELECT pg_advisory_xact_lock(hashtextextended('poconf-db schema', 0));
