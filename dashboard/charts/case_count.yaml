slice_name: Cases
viz_type: big_number_total
params: {viz_type: big_number_total, metric: cases, y_axis_format: ',d', header_font_size: 0.6}
dataset_uuid: b35e68e9-a036-53ac-9947-148ced54f088
uuid: 3616f3bd-c0c6-5884-8a8f-7b96d18c944a
version: 1.0.0
