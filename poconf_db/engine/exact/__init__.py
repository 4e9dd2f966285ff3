"""Aligns all of a lattice's orders at once, on a compiled model."""
