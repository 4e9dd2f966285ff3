-- Runs the user's query. Columns of type char(n) lose their padding, as they do when compared.
INSERT INTO pg_temp.query_row
SELECT
    row_no,
    rtrim(cells ->> :case, CASE WHEN :case = ANY(:padded) THEN ' ' ELSE '' END),
    CASE WHEN getdatabaseencoding() = 'UTF8' THEN normalize(activity) ELSE activity END,
    nullif(rtrim(cells ->> CAST(:lifecycle AS text)), ''),
    coalesce(cells ->> :timestamp || coalesce(' ' || (cells ->> CAST(:clock AS text)), ''), ''),
    coalesce(cells ->> CAST(:order_by AS text), ''),
    jsonb_strip_nulls(
        cells - ARRAY[:case, :activity, :timestamp, CAST(:clock AS text)]
    )
FROM (
    SELECT row_number() OVER () AS row_no, to_jsonb(q.*) AS cells
    FROM pg_temp.poconf_query q
) numbered
CROSS JOIN LATERAL (
    SELECT btrim(cells ->> :activity, E' \t\r\n')
) trimmed (activity)
