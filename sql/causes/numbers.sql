-- How the numbers of some attributes are spread. Up to :exact_count distinct numbers get a row
-- each. More are summed up in a thousand parts of equal weight.
SELECT attribute, min(number) AS lowest, max(number) AS highest, sum(weight)::bigint AS weight
FROM (
    SELECT
        attribute,
        number,
        weight,
        CASE WHEN count(*) OVER whole <= :exact_count THEN row_number() OVER rising
            ELSE div(1000 * sum(weight) OVER rising, sum(weight) OVER whole) END AS part
    FROM (
        SELECT
            attribute,
            CASE WHEN q.has_decimal_comma THEN with_comma ELSE with_point END AS number,
            sum(record_count) AS weight
        FROM cause_values
        JOIN unnest(CAST(:names AS text[]), CAST(:commas AS boolean[])) AS q (attribute, has_decimal_comma) USING (attribute)
        GROUP BY 1, 2
    ) numbers
    WHERE number IS NOT NULL
    WINDOW whole AS (PARTITION BY attribute), rising AS (PARTITION BY attribute ORDER BY number)
) parts
GROUP BY attribute, part
ORDER BY attribute, part;
