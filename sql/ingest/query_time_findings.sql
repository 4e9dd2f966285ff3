-- What the user is told of a query's times, by the clock of the transaction's time zone.
SELECT
    min(occurred_at)::date AS first_day,
    max(occurred_at)::date AS last_day,
    count(*) AS times,
    count(*) FILTER (WHERE occurred_at::time = '00:00') AS midnights,
    count(*) FILTER (WHERE occurred_at = ANY(CAST(:placeholders AS timestamptz[]))) AS unknown
FROM pg_temp.query_row
JOIN pg_temp.query_time USING (written_time)
