slice_name: Findings
viz_type: table
params:
  viz_type: table
  query_mode: raw
  all_columns: [what, expected_count, doubt]
  order_by_cols: ['["doubt", true]', '["expected_count", false]']
  row_limit: 100
  allow_render_html: false
  show_cell_bars: false
  color_pn: false
  table_timestamp_format: '%Y-%m-%d %H:%M'
  column_config:
    expected_count: {d3NumberFormat: ',.1~f', d3SmallNumberFormat: ',.1~f', showCellBars: true}
  adhoc_filters:
  - {expressionType: SIMPLE, clause: WHERE, subject: expected_count, operator: '>=', comparator: 0.05}
dataset_uuid: 73ccb4f5-8c73-56fa-90b2-e91c8b25e1b1
uuid: df0795c8-9413-5d61-afe5-4a3e3d3446dc
version: 1.0.0
