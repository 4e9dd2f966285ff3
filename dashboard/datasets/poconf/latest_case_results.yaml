table_name: latest_case_results
schema: poconf
main_dttm_col: started_on
columns:
- {column_name: log, verbose_name: Log, type: TEXT, expression: log_name || ' / ' || model_name}
- {column_name: analysis_id, verbose_name: Analysis, type: INTEGER}
- {column_name: case_id, verbose_name: Case, type: TEXT}
- {column_name: started_on, verbose_name: Started, type: DATE, is_dttm: true}
- {column_name: event_count, verbose_name: Events, type: INTEGER}
- {column_name: expected_fitness, verbose_name: Expected fitness, type: DOUBLE PRECISION}
- {column_name: conformance_probability, verbose_name: Probability of conforming, type: DOUBLE PRECISION}
- {column_name: fitness_at_least, verbose_name: Fitness at least, type: DOUBLE PRECISION}
- {column_name: fitness_at_most, verbose_name: Fitness at most, type: DOUBLE PRECISION}
- {column_name: is_running, verbose_name: Running, type: BOOLEAN}
metrics:
- {metric_name: cases, verbose_name: Cases, expression: count(*), d3format: ',d'}
- {metric_name: at_least, verbose_name: At least, expression: 'avg(coalesce(fitness_at_least = 1, false)::integer) FILTER (WHERE expected_fitness IS NOT NULL)', d3format: .1%}
- {metric_name: at_most, verbose_name: At most, expression: 'avg(coalesce(fitness_at_most = 1, true)::integer) FILTER (WHERE expected_fitness IS NOT NULL)', d3format: .1%}
- {metric_name: conforming, verbose_name: Estimate, expression: avg(conformance_probability), d3format: .1%}
database_uuid: e3a47872-cac8-5e31-8833-f9edc81aef82
uuid: 2e18184c-d537-51d2-8767-7386702d6052
version: 1.0.0
