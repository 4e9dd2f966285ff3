-- What it takes to tell categories, quantities, ids and free text apart.
SELECT
    attribute AS name,
    count(*) AS value_count,
    sum(record_count)::bigint AS record_count,
    max(record_count) AS commonest_record_count,
    count(*) FILTER (WHERE is_of_one_case) AS lone_value_count,
    coalesce(sum(record_count) FILTER (WHERE is_of_one_case), 0)::bigint AS lone_record_count,
    coalesce(sum(record_count) FILTER (WHERE is_unfit), 0)::bigint AS unfit_record_count,
    CASE WHEN bool_and(only_sequence IS NOT NULL)
        THEN count(DISTINCT only_sequence) FILTER (WHERE NOT is_of_one_case)
        ELSE 0 END AS fixed_sequence_count,
    greatest(count(with_point), count(with_comma)) AS number_count,
    count(with_comma) > count(with_point) AS has_decimal_comma,
    bool_or(value ~ '^0[0-9]+$') AS has_leading_zeros,
    bool_and(with_point = trunc(with_point)) IS TRUE AS is_whole,
    min(with_point) AS lowest,
    max(with_point) AS highest
FROM cause_values
GROUP BY attribute
ORDER BY attribute COLLATE "C";
