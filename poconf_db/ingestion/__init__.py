"""Turns a source into a stored log."""
