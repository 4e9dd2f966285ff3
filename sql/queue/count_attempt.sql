-- Counts a lost worker against the batch that it held.
UPDATE poconf_store.batch
SET attempts = attempts + 1
WHERE analysis_id = :analysis_id AND batch_no = :batch_no;
