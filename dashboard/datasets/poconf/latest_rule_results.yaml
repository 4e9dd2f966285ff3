table_name: latest_rule_results
schema: poconf
columns:
- {column_name: log, verbose_name: Log, type: TEXT, expression: log_name || ' / ' || model_name}
- {column_name: analysis_id, verbose_name: Analysis, type: INTEGER}
- {column_name: rule, verbose_name: Rule, type: TEXT}
- {column_name: triggered_case_count, verbose_name: Applies to, type: INTEGER}
- {column_name: violated_case_count, verbose_name: Broken for certain, type: INTEGER}
- {column_name: depends_case_count, verbose_name: Depends on a tie, type: INTEGER}
- {column_name: pending_case_count, verbose_name: Pending, type: INTEGER}
- {column_name: unknown_case_count, verbose_name: Unknown, type: INTEGER}
- {column_name: expected_violations, verbose_name: Expected to break it, type: DOUBLE PRECISION}
- {column_name: violations_range, verbose_name: Range, type: TEXT, expression: 'to_char(violations_low, ''FM9,999,999,990'') || '' to '' || to_char(violations_high, ''FM9,999,999,990'')'}
- {column_name: order_evidence, verbose_name: Order evidence, type: TEXT}
metrics: []
database_uuid: e3a47872-cac8-5e31-8833-f9edc81aef82
uuid: c7f560d0-0db6-5f13-a77f-4808b1a6b7ed
version: 1.0.0
