-- The :most tied sets that cause the most variance of fitness, each with its share of it.
-- A variance too small to move the fitness of one case by 0.01 counts as none.
-- A set of one repeated activity has only one order, and is left out.
SELECT
    coalesce(ordering, codes) AS codes,
    occurrences,
    probability,
    CASE WHEN fitness_variance > 1e-4 THEN fitness_variance / sum(fitness_variance) OVER () ELSE 0 END AS share,
    count(*) OVER () AS pattern_count
FROM poconf_store.tie_pattern
WHERE analysis_id = :analysis_id AND codes[1] <> ANY (codes)
ORDER BY share DESC, occurrences DESC, codes
LIMIT :most;
