"""Lattices, alignments and sampling. Arrays in, results out: no SQL, no files."""
