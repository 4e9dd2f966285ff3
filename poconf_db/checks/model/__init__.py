"""The check against a process model: how well each order aligns with it."""
