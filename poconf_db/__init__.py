"""Probabilistic conformance checking for event logs with tied timestamps."""
