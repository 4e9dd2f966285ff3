"""The method, as kernels. Arrays in, results out: no SQL, no files.

The first stage finds a variant's orders and how likely each is. It starts at `orders.py`, uses
`lattice/` and `chains/`, and knows no model, so any check can build on it.

The second stage aligns those orders with a model. It starts at `solver.py`. Its methods are in
`exact/`, `approximate/`, `bounds/` and `search/`, and what they share is in `alignment/`.
"""
