"""Sums up finished analyses, and reads their results."""
