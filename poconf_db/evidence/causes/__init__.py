"""Finds the attribute values that go with deviations. `search` runs the steps."""
