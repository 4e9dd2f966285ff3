table_name: latest_findings
schema: poconf
columns:
- {column_name: log, verbose_name: Log, type: TEXT, expression: log_name || ' / ' || model_name}
- {column_name: analysis_id, verbose_name: Analysis, type: INTEGER}
- {column_name: what, verbose_name: Finding, type: TEXT, expression: 'activity || '' '' || replace(finding, ''_'', '' '')'}
- {column_name: expected_count, verbose_name: Expected count, type: DOUBLE PRECISION}
- {column_name: doubt, verbose_name: Note, type: TEXT, expression: CASE WHEN is_doubtful THEN 'doubtful' ELSE '' END}
metrics: []
database_uuid: e3a47872-cac8-5e31-8833-f9edc81aef82
uuid: 73ccb4f5-8c73-56fa-90b2-e91c8b25e1b1
version: 1.0.0
