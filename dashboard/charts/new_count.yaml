slice_name: New exceptions
viz_type: big_number_total
params: {viz_type: big_number_total, metric: new, y_axis_format: ',d', header_font_size: 0.6}
dataset_uuid: b35e68e9-a036-53ac-9947-148ced54f088
uuid: 82d07fea-2941-5c49-a1c8-f85f9c53a134
version: 1.0.0
