table_name: latest_analyses
schema: poconf
columns:
- {column_name: log, verbose_name: Log, type: TEXT, expression: log_name || ' / ' || model_name}
- {column_name: analysis_id, verbose_name: Analysis, type: INTEGER}
- {column_name: finished_at, verbose_name: Finished, type: TIMESTAMP WITH TIME ZONE, is_dttm: true}
- {column_name: estimator, verbose_name: Estimator, type: TEXT}
- {column_name: order_evidence, verbose_name: Order evidence, type: TEXT}
- {column_name: running_case_count, verbose_name: Running, type: INTEGER}
- {column_name: failed_case_count, verbose_name: Failed, type: INTEGER}
metrics:
- {metric_name: cases, verbose_name: Cases, expression: sum(case_count), d3format: ',d'}
- {metric_name: fitness, verbose_name: Expected fitness, expression: avg(expected_fitness), d3format: .4f}
- {metric_name: conforming, verbose_name: Probability of conforming, expression: avg(conformance_probability), d3format: .4f}
database_uuid: e3a47872-cac8-5e31-8833-f9edc81aef82
uuid: b35e68e9-a036-53ac-9947-148ced54f088
version: 1.0.0
