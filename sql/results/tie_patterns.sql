-- Folds the batches' tallies into one row for each distinct tie, with its likeliest order.
WITH spent AS (
    -- They stay if cases failed, because resume may add a batch's.
    DELETE FROM poconf_store.tie_tally
    WHERE analysis_id = :analysis_id AND NOT EXISTS (
        SELECT FROM poconf_store.variant_result WHERE analysis_id = :analysis_id AND method = 'failed'
        UNION ALL
        SELECT FROM poconf_store.rule_verdict WHERE analysis_id = :analysis_id AND method = 'failed'
    )
),
tallies AS (
    SELECT * FROM poconf_store.tie_tally WHERE analysis_id = :analysis_id
),
orders AS (
    SELECT
        codes,
        ordering,
        sum(occurrences) AS occurrences,
        sum(fitness_variance ORDER BY batch_no) AS fitness_variance,
        sum(probability_sum ORDER BY batch_no) AS probability_sum
    FROM tallies
    GROUP BY codes, ordering
),
ranked AS (
    SELECT
        codes,
        ordering,
        probability_sum,
        sum(occurrences) OVER whole_tie AS occurrences,
        sum(fitness_variance) OVER whole_tie AS fitness_variance,
        row_number() OVER whole_tie AS rank
    FROM orders
    -- Single precision keeps rounding from choosing among equally likely orders.
    WINDOW whole_tie AS (
        PARTITION BY codes ORDER BY (probability_sum + 1e-30)::real DESC, ordering
        ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING
    )
)
INSERT INTO poconf_store.tie_pattern
    (analysis_id, codes, occurrences, fitness_variance, ordering, probability)
SELECT :analysis_id, codes, occurrences, fitness_variance, ordering, least(probability_sum / occurrences, 1)
FROM ranked
WHERE rank = 1;
