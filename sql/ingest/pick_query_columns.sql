-- Sets each row's case, activity and time apart from its attributes. A tab parts a date from its
-- time of day. Columns of type char(n) lose their padding, as they do when compared.
INSERT INTO pg_temp.query_row
SELECT
    row_no,
    rtrim(cells ->> :case, CASE WHEN :case = ANY(:padded) THEN ' ' ELSE '' END),
    CASE WHEN getdatabaseencoding() = 'UTF8' THEN normalize(activity) ELSE activity END,
    nullif(rtrim(cells ->> CAST(:lifecycle AS text)), ''),
    coalesce(cells ->> :timestamp || coalesce(E'\t' || (cells ->> CAST(:clock AS text)), ''), ''),
    coalesce(cells ->> CAST(:order_by AS text), ''),
    jsonb_strip_nulls(
        cells - ARRAY[:case, :activity, :timestamp, CAST(:clock AS text)]
    )
FROM pg_temp.query_result
CROSS JOIN LATERAL (
    SELECT btrim(cells ->> :activity, E' \t\r\n')
) trimmed (activity)
