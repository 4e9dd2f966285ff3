-- Folds the batches' tallies into one row for each distinct tied set, with its likeliest order.
WITH tallies AS (
    DELETE FROM poconf_store.tie_tally WHERE analysis_id = :analysis_id RETURNING *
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
        sum(occurrences) OVER whole_set AS occurrences,
        sum(fitness_variance) OVER whole_set AS fitness_variance,
        row_number() OVER whole_set AS rank
    FROM orders
    -- Single precision keeps rounding from choosing among equally likely orders.
    WINDOW whole_set AS (
        PARTITION BY codes ORDER BY (probability_sum + 1e-30)::real DESC, ordering
        ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING
    )
)
INSERT INTO poconf_store.tie_pattern
    (analysis_id, codes, occurrences, fitness_variance, ordering, probability)
SELECT :analysis_id, codes, occurrences, fitness_variance, ordering, least(probability_sum / occurrences, 1)
FROM ranked
WHERE rank = 1;
