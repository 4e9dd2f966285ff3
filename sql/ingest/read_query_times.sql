-- Reads a column of dates or timestamps, in the time zone of the transaction.
-- Of an hour that a clock change repeats, PostgreSQL takes the second. Files get the first, which
-- is found by counting on from the day before.
INSERT INTO pg_temp.query_time
SELECT written_time, occurred_at, extract(timezone FROM occurred_at)
FROM (
    SELECT DISTINCT written_time
    FROM pg_temp.query_row
    WHERE written_time ~ '^\d{4}-[^B]+$'
        AND written_time COLLATE "C" BETWEEN '0001-01-03' AND '9999-12-30'
) finite
CROSS JOIN LATERAL (
    SELECT (written_time::timestamp - interval '24 hours')::timestamptz + interval '24 hours'
) earlier (counted_on)
CROSS JOIN LATERAL (
    SELECT CASE
        WHEN :is_naive AND counted_on::timestamp = written_time::timestamp THEN counted_on
        ELSE written_time::timestamptz
    END
) chosen (occurred_at)
