"""XES logs."""
