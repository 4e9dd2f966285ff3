slice_name: Open exceptions
viz_type: big_number_total
params: {viz_type: big_number_total, metric: open, y_axis_format: ',d', header_font_size: 0.6}
dataset_uuid: 4ce49378-5b6c-5514-9b34-b83105b5a79b
uuid: 4a217a00-d693-5468-940d-3c94b576625f
version: 1.0.0
