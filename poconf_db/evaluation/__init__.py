"""Scores estimators against the recorded order."""
