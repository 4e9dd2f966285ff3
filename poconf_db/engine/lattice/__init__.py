"""The orders of a variant and their probabilities, as a graph. It knows no model."""
