-- Each distinct value of each attribute, and what it looks like.
--
-- A number may be text, with a point or a comma before its decimals. A value is unfit to name a
-- group of cases if it is long, a sentence, a date, a time, or a nested list or object.
CREATE TEMP TABLE cause_values ON COMMIT DROP AS
SELECT
    attribute,
    value,
    codes,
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
        array_agg(code) AS codes,
        sum(record_count) AS record_count,
        min(first_case) = max(last_case) AS is_of_one_case,
        CASE WHEN min(lowest_sequence) = max(highest_sequence) THEN min(lowest_sequence) END AS only_sequence
    FROM cause_pairs
    CROSS JOIN jsonb_each_text(CAST('{"' || json || '}' AS jsonb)) a
    GROUP BY 1, 2
) counted
CROSS JOIN btrim(value, ' $€£¥%') AS digits
WHERE lower(btrim(value)) NOT IN ('', 'nan', 'nat', 'null');
