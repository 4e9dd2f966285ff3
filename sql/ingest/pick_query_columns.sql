-- Sets each row's case, activity and time apart from its attributes. A tab parts a date from its
-- time of day. Columns of type char(n) lose their padding, as they do when compared.
-- The parts of a case id are joined as by `joined_ids`.
INSERT INTO pg_temp.query_row
SELECT
    row_no,
    CASE
        WHEN cardinality(CAST(:case_parts AS text[])) = 1
            THEN rtrim(cells ->> :case, CASE WHEN :case = ANY(:padded) THEN ' ' ELSE '' END)
        ELSE (
            SELECT string_agg(replace(replace(part, '\', '\\'), '+', '\+'), '+' ORDER BY part_no)
            FROM unnest(CAST(:case_parts AS text[])) WITH ORDINALITY AS parts (name, part_no)
            CROSS JOIN LATERAL coalesce(
                rtrim(cells ->> name, CASE WHEN name = ANY(:padded) THEN ' ' ELSE '' END), ''
            ) AS part
            HAVING bool_and(part ~ '\S')
        )
    END,
    CASE WHEN getdatabaseencoding() = 'UTF8' THEN normalize(activity) ELSE activity END,
    nullif(rtrim(cells ->> CAST(:lifecycle AS text)), ''),
    coalesce(cells ->> :timestamp || coalesce(E'\t' || (cells ->> CAST(:clock AS text)), ''), ''),
    coalesce(cells ->> CAST(:order_by AS text), ''),
    jsonb_strip_nulls(
        cells - CAST(:no_attributes AS text[])
    )
FROM pg_temp.query_result
CROSS JOIN LATERAL (
    SELECT btrim(cells ->> :activity, E' \t\r\n')
) trimmed (activity)
