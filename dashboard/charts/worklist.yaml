slice_name: Open exceptions, surest first
viz_type: table
params:
  viz_type: table
  query_mode: raw
  all_columns: [case_id, check_name, verdict, probability, detail, novelty, last_note]
  order_by_cols: ['["sureness", false]', '["case_id", true]']
  row_limit: 500
  allow_render_html: false
  show_cell_bars: false
  color_pn: false
  column_config:
    probability: {d3NumberFormat: .0%, d3SmallNumberFormat: .0%, showCellBars: false}
  include_search: true
  page_length: 10
  adhoc_filters:
  - {expressionType: SIMPLE, clause: WHERE, subject: review, operator: '==', comparator: open}
dataset_uuid: 4ce49378-5b6c-5514-9b34-b83105b5a79b
uuid: df652f16-aa91-5c70-ac0d-737f7572557b
version: 1.0.0
