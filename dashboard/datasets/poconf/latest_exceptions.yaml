table_name: latest_exceptions
schema: poconf
columns:
- {column_name: log, verbose_name: Log, type: TEXT, expression: log_name || ' / ' || model_name}
- {column_name: analysis_id, verbose_name: Analysis, type: INTEGER}
- {column_name: case_id, verbose_name: Case, type: TEXT}
- {column_name: check_name, verbose_name: Check, type: TEXT}
- {column_name: verdict, verbose_name: Verdict, type: TEXT}
- {column_name: probability, verbose_name: Probability, type: DOUBLE PRECISION}
- {column_name: sureness, verbose_name: Sureness, type: DOUBLE PRECISION, expression: 'CASE verdict WHEN ''violated'' THEN 2 ELSE coalesce(probability, 0) END'}
- {column_name: detail, verbose_name: What is wrong, type: TEXT}
- {column_name: novelty, verbose_name: New, type: TEXT, expression: CASE WHEN changed_since_review THEN 'changed' WHEN is_new THEN 'new' ELSE '' END}
- {column_name: review, verbose_name: Review, type: TEXT}
- {column_name: last_note, verbose_name: Note, type: TEXT, expression: 'coalesce(note, '''')'}
metrics:
- {metric_name: open, verbose_name: Open, expression: count(*) FILTER (WHERE review = 'open'), d3format: ',d'}
- {metric_name: new, verbose_name: New, expression: count(*) FILTER (WHERE is_new), d3format: ',d'}
- {metric_name: accepted, verbose_name: Accepted, expression: count(*) FILTER (WHERE review = 'accepted'), d3format: ',d'}
- {metric_name: confirmed, verbose_name: Confirmed, expression: count(*) FILTER (WHERE review = 'confirmed'), d3format: ',d'}
database_uuid: e3a47872-cac8-5e31-8833-f9edc81aef82
uuid: 4ce49378-5b6c-5514-9b34-b83105b5a79b
version: 1.0.0
