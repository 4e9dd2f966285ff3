slice_name: Cases that fit worst
viz_type: table
params:
  viz_type: table
  query_mode: raw
  all_columns: [case_id, started_on, event_count, expected_fitness, fitness_at_least, fitness_at_most, conformance_probability, is_running]
  order_by_cols: ['["expected_fitness", true]', '["case_id", true]']
  row_limit: 500
  allow_render_html: false
  show_cell_bars: false
  color_pn: false
  table_timestamp_format: '%Y-%m-%d'
  column_config:
    event_count: {d3NumberFormat: ',d', d3SmallNumberFormat: ',d', showCellBars: false}
    expected_fitness: {d3NumberFormat: .3f, d3SmallNumberFormat: .3f, showCellBars: false}
    fitness_at_least: {d3NumberFormat: .3f, d3SmallNumberFormat: .3f, showCellBars: false}
    fitness_at_most: {d3NumberFormat: .3f, d3SmallNumberFormat: .3f, showCellBars: false}
    conformance_probability: {d3NumberFormat: .1%, d3SmallNumberFormat: .1%, showCellBars: false}
  include_search: true
  page_length: 10
  adhoc_filters:
  - {expressionType: SIMPLE, clause: WHERE, subject: conformance_probability, operator: <, comparator: 0.9995}
dataset_uuid: 2e18184c-d537-51d2-8767-7386702d6052
uuid: fbd7d04b-fe6a-5a77-afb7-e1c4de2b3af0
version: 1.0.0
