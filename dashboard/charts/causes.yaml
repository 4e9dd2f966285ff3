slice_name: What goes with the findings
viz_type: table
params:
  viz_type: table
  query_mode: raw
  all_columns: [what, attribute, value, case_count, rate, rate_elsewhere, explained_count, examples]
  order_by_cols: ['["explained_count", false]']
  row_limit: 100
  allow_render_html: false
  show_cell_bars: false
  color_pn: false
  table_timestamp_format: '%Y-%m-%d %H:%M'
  column_config:
    case_count: {d3NumberFormat: ',d', d3SmallNumberFormat: ',d', showCellBars: false}
    rate: {d3NumberFormat: .1%, d3SmallNumberFormat: .1%, showCellBars: false}
    rate_elsewhere: {d3NumberFormat: .1%, d3SmallNumberFormat: .1%, showCellBars: false}
    explained_count: {d3NumberFormat: ',.0f', d3SmallNumberFormat: ',.0f', showCellBars: true}
dataset_uuid: 6f511e91-3360-5883-873d-15d1cd4f7747
uuid: cfe7c8ae-4bc9-5a47-92da-6dd1e2e41297
version: 1.0.0
