-- In a partial order, the file may have an event before one that is known to precede it. File order
-- then settles nothing, so such a case is taken for one tie here, and goes to the workers.
UPDATE rule_events SET block = 0, is_tied = true
WHERE case_no IN (
    SELECT case_no
    FROM (SELECT case_no, block - lag(block) OVER (PARTITION BY case_no ORDER BY step) AS rise FROM rule_events) e
    WHERE rise < 0
);
