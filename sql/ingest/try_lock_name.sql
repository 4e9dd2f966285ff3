-- Takes the lock of lock_name.sql if it is free, and says whether it was.
SELECT pg_try_advisory_xact_lock(hashtextextended('poconf log ' || :name, 0))
