-- Tells the planner about a new analysis. Without this it takes the analysis for one row, and may
-- join the result views in quadratic time.
ANALYZE (SKIP_LOCKED)
    poconf_store.analysis (analysis_id, log_id, model_name, status),
    poconf_store.analysis_case (analysis_id, case_no, variant_no, recording_no),
    poconf_store.variant_result (analysis_id, variant_no),
    poconf_store.recording_result (analysis_id, recording_no),
    poconf_store.hotspot (analysis_id, move),
    poconf_store.rule (analysis_id, rule_no, name),
    poconf_store.rule_verdict (analysis_id, rule_no, case_no, verdict),
    poconf_store.rule_kept (analysis_id, rule_no),
    poconf_store.activity_code (analysis_id, code);
