"""Estimators: counts to weights."""
