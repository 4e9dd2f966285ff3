slice_name: Resolved
viz_type: big_number_total
params: {viz_type: big_number_total, metric: resolved, y_axis_format: ',d', header_font_size: 0.6}
dataset_uuid: b35e68e9-a036-53ac-9947-148ced54f088
uuid: 41e9167e-d9c1-5b95-a9c1-1ccdb8378356
version: 1.0.0
