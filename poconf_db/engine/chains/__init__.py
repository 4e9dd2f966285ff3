"""Markov chains over the orders of a variant whose lattice is too large. It knows no model."""
