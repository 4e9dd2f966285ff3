slice_name: Expected fitness
viz_type: big_number_total
params: {viz_type: big_number_total, metric: fitness, y_axis_format: .4f, header_font_size: 0.6}
dataset_uuid: b35e68e9-a036-53ac-9947-148ced54f088
uuid: 811087e1-5d2a-57e2-bb77-f41bb3077b6a
version: 1.0.0
