-- Examples of new case ids that an export may have spoiled: a rounded number, a mark for NULL, and
-- an id with a twin in another spelling, as 1001.0 has in 1001. Only so many are tried for a twin.
WITH new_case AS NOT MATERIALIZED (
    SELECT case_id FROM poconf_store.log_case WHERE log_id = :log_id AND case_no > :case_count
),

spellings AS (
    (
        SELECT
            case_id,
            lower(regexp_replace(
                btrim(case_id), '^0+(?=\d)|(?<=\d)[.,]0+(?=\+|$)|(?<=\d),(?=\d{3})', '', 'g'
            )) AS twin
        FROM new_case
        WHERE case_id COLLATE "C" ~ '^[0 ]|[.,A-Z]| $'
        LIMIT :most
    )
    UNION ALL
    (SELECT case_id, case_id || '.0' FROM new_case WHERE :case_count > 0 LIMIT :most)
)

(
    SELECT case_id, NULL AS twin
    FROM new_case
    WHERE case_id LIKE '%E+__' AND case_id ~ '^\d([.,]\d+)?E\+\d\d$'
    LIMIT 1
)
UNION ALL
(SELECT case_id, NULL FROM new_case WHERE case_id = '\N')
UNION ALL
(
    SELECT case_id, twin
    FROM spellings s
    -- One step in the index, as in find_cases.sql.
    WHERE twin <> case_id AND twin = (
        SELECT CASE WHEN c.log_id = :log_id THEN c.case_id END
        FROM poconf_store.log_case c
        WHERE (c.log_id, c.case_id) >= (:log_id, s.twin)
        ORDER BY c.log_id, c.case_id
        LIMIT 1
    )
    LIMIT 1
)
