"""The first stage: which orders each case can have, and how likely each is. It knows no model."""
