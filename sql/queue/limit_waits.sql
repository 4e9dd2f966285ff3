-- For the rest of the transaction: wait only briefly for the locks of a process that may be
-- frozen, and lose our own if we freeze.
SELECT
    set_config('lock_timeout', CAST(CAST(:stall_seconds * 250 AS integer) AS text), true),
    set_config(
        'idle_in_transaction_session_timeout',
        CAST(CAST(:stall_seconds * 1000 AS integer) AS text),
        true
    );
