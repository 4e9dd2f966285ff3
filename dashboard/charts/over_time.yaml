slice_name: Share that conforms, by the month in which cases start
viz_type: echarts_timeseries_line
params:
  viz_type: echarts_timeseries_line
  x_axis: started_on
  time_grain_sqla: P1M
  metrics: [at_least, conforming, at_most]
  y_axis_format: .0%
  x_axis_time_format: '%b %Y'
  markerEnabled: true
  markerSize: 4
  show_legend: true
  rich_tooltip: true
  row_limit: 10000
  adhoc_filters:
  - {expressionType: SIMPLE, clause: WHERE, subject: started_on, operator: IS NOT NULL}
dataset_uuid: 2e18184c-d537-51d2-8767-7386702d6052
uuid: 7886afe7-f4d6-5d70-b671-2b8f8f5835bf
version: 1.0.0
