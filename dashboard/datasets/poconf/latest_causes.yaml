table_name: latest_causes
schema: poconf
columns:
- {column_name: log, verbose_name: Log, type: TEXT, expression: log_name || ' / ' || model_name}
- {column_name: analysis_id, verbose_name: Analysis, type: INTEGER}
- {column_name: what, verbose_name: Finding, type: TEXT, expression: 'coalesce(rule, activity || '' '' || replace(finding, ''_'', '' ''), ''Deviating at all'')'}
- {column_name: attribute, verbose_name: Goes with, type: TEXT}
- {column_name: value, verbose_name: Value, type: TEXT}
- {column_name: case_count, verbose_name: Cases, type: INTEGER}
- {column_name: rate, verbose_name: Rate, type: DOUBLE PRECISION}
- {column_name: rate_elsewhere, verbose_name: Elsewhere, type: DOUBLE PRECISION}
- {column_name: explained_count, verbose_name: Explains, type: DOUBLE PRECISION}
- {column_name: examples, verbose_name: For example, type: TEXT, expression: 'array_to_string(example_cases, '', '')'}
metrics: []
database_uuid: e3a47872-cac8-5e31-8833-f9edc81aef82
uuid: 6f511e91-3360-5883-873d-15d1cd4f7747
version: 1.0.0
