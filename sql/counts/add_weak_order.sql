-- Adds up the slices of weak_order.sql.
INSERT INTO poconf_store.weak_order_count
    (analysis_id, earlier, later, ordered_case_count, both_case_count)
SELECT :analysis_id, earlier, later, sum(ordered_case_count), sum(both_case_count)
FROM sliced_pairs
GROUP BY earlier, later;
