"""What stands behind a figure: how far the log supports it, and what goes with a finding."""
