table_name: latest_case_results
schema: poconf
main_dttm_col: started_at
columns:
- {column_name: log, verbose_name: Log, type: TEXT, expression: log_name || ' / ' || model_name}
- {column_name: analysis_id, verbose_name: Analysis, type: INTEGER}
- {column_name: case_id, verbose_name: Case, type: TEXT}
- {column_name: started_at, verbose_name: Started, type: TIMESTAMP WITH TIME ZONE, is_dttm: true}
- {column_name: event_count, verbose_name: Events, type: INTEGER}
- {column_name: expected_fitness, verbose_name: Expected fitness, type: DOUBLE PRECISION}
- {column_name: conformance_probability, verbose_name: Probability of conforming, type: DOUBLE PRECISION}
- {column_name: fitness_at_least, verbose_name: Fitness at least, type: DOUBLE PRECISION}
- {column_name: fitness_at_most, verbose_name: Fitness at most, type: DOUBLE PRECISION}
- {column_name: is_running, verbose_name: Running, type: BOOLEAN}
metrics:
- {metric_name: fitness, verbose_name: Expected fitness, expression: avg(expected_fitness), d3format: .1%}
- {metric_name: conforming, verbose_name: Probability of conforming, expression: avg(conformance_probability), d3format: .1%}
database_uuid: e3a47872-cac8-5e31-8833-f9edc81aef82
uuid: 2e18184c-d537-51d2-8767-7386702d6052
version: 1.0.0
