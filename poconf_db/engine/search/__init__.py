"""Aligns one order at a time, on a model that does not compile."""
