-- Makes ingests of one log name take turns, until the transaction ends.
SELECT pg_advisory_xact_lock(hashtextextended('poconf log ' || :name, 0))
