slice_name: Exceptions by check
viz_type: table
params:
  viz_type: table
  query_mode: aggregate
  groupby: [check_name]
  metrics: [open, new, accepted, confirmed]
  order_desc: true
  row_limit: 1000
  allow_render_html: false
  show_cell_bars: false
  color_pn: false
  column_config:
    open: {d3NumberFormat: ',d', d3SmallNumberFormat: ',d', showCellBars: false}
    new: {d3NumberFormat: ',d', d3SmallNumberFormat: ',d', showCellBars: false}
    accepted: {d3NumberFormat: ',d', d3SmallNumberFormat: ',d', showCellBars: false}
    confirmed: {d3NumberFormat: ',d', d3SmallNumberFormat: ',d', showCellBars: false}
dataset_uuid: 4ce49378-5b6c-5514-9b34-b83105b5a79b
uuid: 12677423-3459-5b97-b5e9-09cbda55d8e4
version: 1.0.0
