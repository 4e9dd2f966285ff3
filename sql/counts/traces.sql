-- For each activity sequence, the certain cases that are it. Code -1 is the artificial start.
INSERT INTO poconf_store.ngram_count (analysis_id, codes, case_count)
SELECT
    analysis_id,
    -1 || ARRAY(SELECT event >> 1 FROM unnest(events) WITH ORDINALITY AS e (event, step) ORDER BY step),
    sum(case_count)
FROM poconf_store.variant
WHERE analysis_id = :analysis_id AND NOT is_uncertain
-- The log and that of --learn-from may both have a sequence.
GROUP BY analysis_id, events;
