"""Logs that come as rows and columns."""
