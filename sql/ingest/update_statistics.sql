-- Tells the planner about a new log before autovacuum would. Only the columns that queries
-- filter and join on are sampled, and a table that another ingest is sampling is skipped.
-- Autovacuum never gets to a table as small as `log`, and a whole log would then count as one row.
ANALYZE (SKIP_LOCKED)
    poconf_store.log (log_id, name, is_current),
    poconf_store.log_event (log_id, case_no, activity_no, position, replaced_after),
    poconf_store.log_case (log_id, case_no),
    poconf_store.log_activity (log_id, activity_no, load_no)
