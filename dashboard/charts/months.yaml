slice_name: Cases by the month in which they start
viz_type: echarts_timeseries_bar
params:
  viz_type: echarts_timeseries_bar
  x_axis: started_on
  time_grain_sqla: P1M
  metrics: [cases]
  y_axis_format: ',d'
  x_axis_time_format: '%b %Y'
  show_legend: false
  rich_tooltip: true
  row_limit: 10000
  adhoc_filters:
  - {expressionType: SIMPLE, clause: WHERE, subject: started_on, operator: IS NOT NULL}
dataset_uuid: 2e18184c-d537-51d2-8767-7386702d6052
uuid: 8b651a94-553e-5203-8347-46687d29528d
version: 1.0.0
