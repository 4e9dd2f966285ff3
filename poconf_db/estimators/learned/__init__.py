"""The learned estimator. docs/learned.md describes its steps, and `training.py` runs them."""
