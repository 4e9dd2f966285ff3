"""An analysis from start to end: plan it, run its batches, finish it, refresh it."""
