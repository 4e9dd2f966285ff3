-- Numbers what is counted: a level is a stretch of numbers, or else one value.
--
-- :attributes lists the attributes to use. A quantity's `starts` are the lowest numbers of its
-- levels, which count on from its `first_level`. The values follow, from :first_value_level.
CREATE TEMP TABLE cause_levels ON COMMIT DROP AS
WITH used AS (
    SELECT
        v.*,
        q.first_level - 1 + width_bucket(CASE WHEN q.has_decimal_comma THEN v.with_comma ELSE v.with_point END, q.starts) AS level
    FROM cause_values v
    JOIN jsonb_to_recordset(CAST(:attributes AS jsonb))
        AS q (attribute text, has_decimal_comma boolean, starts double precision[], first_level integer) USING (attribute)
)
SELECT attribute, value, codes, level
FROM used
WHERE level IS NOT NULL
UNION ALL
SELECT attribute, value, codes, :first_value_level - 1 + row_number() OVER (ORDER BY attribute COLLATE "C", value COLLATE "C")::integer
FROM used
WHERE level IS NULL AND record_count >= :fewest_cases AND NOT is_of_one_case AND NOT is_unfit;
