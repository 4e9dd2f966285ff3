"""Proven bounds on the cost of a variant's orders, where they cannot all be aligned."""
