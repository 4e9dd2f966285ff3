-- Each distinct value of each attribute, and what it looks like.
--
-- A number may be text, with a point or a comma before its decimals. A value is unfit to name a
-- group of cases if it is long, a sentence, a date, a time, or a nested list or object.
CREATE TEMP TABLE cause_values ON COMMIT DROP AS
SELECT
    attribute,
    value,
    record_count,
    is_of_one_case,
    only_sequence,
    length(value) > 100
        OR value ~ '^(\S+\s+){8}\S'
        OR value ~ '^([0-9]{4}[-/][0-9][0-9]?[-/][0-9]|[0-9][0-9]?[-/.][0-9][0-9]?[-/.][0-9]{4}|[0-9][0-9]?/[0-9][0-9]?/[0-9][0-9]|[0-9][0-9]?:[0-9][0-9](:|$))'
        OR value ~ '^(\{["}]|\[[]["{0-9])' AS is_unfit,
    CASE WHEN digits ~ '^[-+]?(([0-9]+|[1-9][0-9]?[0-9]?(,[0-9]{3})+)(\.[0-9]*)?|\.[0-9]+)([eE][-+]?[0-9][0-9]?)?$'
        THEN replace(digits, ',', '')::double precision END AS with_point,
    CASE WHEN digits ~ '^[-+]?([0-9]+|[1-9][0-9]?[0-9]?(\.[0-9]{3})+)(,[0-9]+)?$'
        THEN translate(digits, ',.', '.')::double precision END AS with_comma
FROM (
    SELECT
        a.key AS attribute,
        left(a.value, 101) AS value,
        count(*) AS record_count,
        min(r.case_no) = max(r.case_no) AS is_of_one_case,
        CASE WHEN min(r.sequence) = max(r.sequence) THEN min(r.sequence) END AS only_sequence
    FROM cause_records r
    CROSS JOIN jsonb_each_text(r.attributes) a
    GROUP BY 1, 2
) counted
CROSS JOIN btrim(value, ' $€£¥%') AS digits
WHERE lower(btrim(value)) NOT IN ('', 'nan', 'nat', 'null');
