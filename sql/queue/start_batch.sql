-- Marks the analysis as running, and returns how many workers this batch has cost so far.
WITH started AS (
    UPDATE poconf_store.analysis
    SET status = 'running'
    WHERE analysis_id = :analysis_id AND status = 'queued'
)
SELECT attempts FROM poconf_store.batch WHERE analysis_id = :analysis_id AND batch_no = :batch_no;
