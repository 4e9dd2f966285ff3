slice_name: Share of cases that conform
viz_type: table
params:
  viz_type: table
  query_mode: raw
  all_columns: [conforming_proven, conforming_range, conformance_probability, order_evidence]
  order_by_cols: []
  row_limit: 10
  allow_render_html: false
  show_cell_bars: false
  color_pn: false
  column_config:
    conformance_probability: {d3NumberFormat: .1%, d3SmallNumberFormat: .1%, showCellBars: false}
dataset_uuid: b35e68e9-a036-53ac-9947-148ced54f088
uuid: 8d7be9ca-b446-5fb7-ab0c-b5f063af4c80
version: 1.0.0
