slice_name: Rules
viz_type: table
params:
  viz_type: table
  query_mode: raw
  all_columns: [rule, triggered_case_count, violated_case_count, depends_case_count, pending_case_count, unknown_case_count, expected_violations, violations_range, order_evidence]
  order_by_cols: ['["violated_case_count", false]', '["rule", true]']
  row_limit: 1000
  allow_render_html: false
  show_cell_bars: false
  color_pn: false
  column_config:
    triggered_case_count: {d3NumberFormat: ',d', d3SmallNumberFormat: ',d', showCellBars: false}
    violated_case_count: {d3NumberFormat: ',d', d3SmallNumberFormat: ',d', showCellBars: false}
    depends_case_count: {d3NumberFormat: ',d', d3SmallNumberFormat: ',d', showCellBars: false}
    pending_case_count: {d3NumberFormat: ',d', d3SmallNumberFormat: ',d', showCellBars: false}
    unknown_case_count: {d3NumberFormat: ',d', d3SmallNumberFormat: ',d', showCellBars: false}
    expected_violations: {d3NumberFormat: ',.0f', d3SmallNumberFormat: ',.0f', showCellBars: false}
dataset_uuid: c7f560d0-0db6-5f13-a77f-4808b1a6b7ed
uuid: cce9e902-ec41-51c4-bba3-a688a3d142ae
version: 1.0.0
