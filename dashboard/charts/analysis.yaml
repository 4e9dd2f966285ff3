slice_name: Analysis
viz_type: table
params:
  viz_type: table
  query_mode: raw
  all_columns: [analysis_id, finished_at, estimator, order_evidence, running_case_count, failed_case_count]
  order_by_cols: []
  row_limit: 10
  allow_render_html: false
  show_cell_bars: false
  color_pn: false
  table_timestamp_format: '%Y-%m-%d %H:%M'
  column_config:
    analysis_id: {d3NumberFormat: d, d3SmallNumberFormat: d, showCellBars: false}
    running_case_count: {d3NumberFormat: ',d', d3SmallNumberFormat: ',d', showCellBars: false}
    failed_case_count: {d3NumberFormat: ',d', d3SmallNumberFormat: ',d', showCellBars: false}
dataset_uuid: b35e68e9-a036-53ac-9947-148ced54f088
uuid: 27f29ab8-247d-5182-842a-824d312b5434
version: 1.0.0
