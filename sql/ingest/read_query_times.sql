-- Reads a column of dates or timestamps, in the time zone of the transaction. Clock times near a
-- change of the zone's offset are left out, to be read as a file's are.
INSERT INTO pg_temp.query_time
SELECT written_time, occurred_at, extract(timezone FROM occurred_at)
FROM (
    SELECT DISTINCT written_time
    FROM pg_temp.query_row
    WHERE written_time ~ '^\d{4}-[^B]+$'
        AND written_time COLLATE "C" BETWEEN '0001-01-03' AND '9999-12-30'
) finite
CROSS JOIN LATERAL (SELECT written_time::timestamptz) chosen (occurred_at)
WHERE NOT :is_naive
    OR extract(timezone FROM occurred_at - interval '24 hours')
        = extract(timezone FROM occurred_at + interval '24 hours')
