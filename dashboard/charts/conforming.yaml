slice_name: Probability of conforming
viz_type: big_number_total
params: {viz_type: big_number_total, metric: conforming, y_axis_format: .4f, header_font_size: 0.6}
dataset_uuid: b35e68e9-a036-53ac-9947-148ced54f088
uuid: 8d7be9ca-b446-5fb7-ab0c-b5f063af4c80
version: 1.0.0
