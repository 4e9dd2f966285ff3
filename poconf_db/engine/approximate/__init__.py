"""Answers with an interval, for variants past the budget."""
