-- Lets one transaction at a time hand jobs back, so that no loss is counted twice.
SELECT pg_advisory_xact_lock(hashtextextended('poconf-db recovery', 0));
